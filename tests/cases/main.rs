//! One named row for each case of each proof. The chapters show these tables.
//!
//! Expected values are worked out from the rules. Every rule of every language must have a row whose
//! name is the rule's in snake case: `e_add_l` for E-AddL.

mod exercising;
mod support;

mod arith;
mod bool;
mod expr;
mod imp;
mod janken;
mod lambda;
mod machine;
mod nano1;
mod nano2;
mod prop;
mod rewrite;
mod rpn;

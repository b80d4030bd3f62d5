//! The two algebras over which claims are checked.

use super::Algebra;
use crate::prelude::*;

/// The integers with `+`, `-` and `*`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integers;

syntax! {
    /// An operation on integers.
    #[derive(Clone, Copy, PartialEq, Eq, Hash)]
    pub enum Operator {
        /// `+`
        Add = closed("+"),
        /// `-`
        Sub = closed("-"),
        /// `*`
        Mul = closed("*"),
    }
}

// ANCHOR: integers
impl Algebra for Integers {
    type Val = BigInt;
    type Op = Operator;

    fn phi(f: &Operator, v1: &BigInt, v2: &BigInt) -> BigInt {
        match f {
            Operator::Add => v1 + v2,
            Operator::Sub => v1 - v2,
            Operator::Mul => v1 * v2,
        }
    }
}
// ANCHOR_END: integers

/// The free algebra, in which φ computes nothing and only records what it was given.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Free;

syntax! {
    /// A value of the free algebra.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Record {
        /// A value of which nothing is known but its name.
        Atom(a: Name) = closed("{a}"),
        /// Whatever `f` makes of two values.
        Applied(f: Name, v1: Rc<Record>, v2: Rc<Record>) = closed("⟨{f} {v1} {v2}⟩"),
    }
}

// ANCHOR: free
impl Algebra for Free {
    type Val = Record;
    type Op = Name;

    fn phi(f: &Name, v1: &Record, v2: &Record) -> Record {
        Record::Applied(f.clone(), v1.clone().into(), v2.clone().into())
    }
}
// ANCHOR_END: free

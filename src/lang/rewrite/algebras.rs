//! The two algebras over which claims are checked.

use crate::declare::*;
use crate::syntax::Phrase;
use std::hash::Hash;

// ANCHOR: algebra
/// Some values, some operations, and what the operations mean.
pub trait Algebra: Clone + Eq + Hash + 'static {
    /// The values.
    type Val: Phrase;
    /// The operations.
    type Op: Phrase;

    /// φ: the result of `f` on two values.
    fn phi(f: &Self::Op, v1: &Self::Val, v2: &Self::Val) -> Self::Val;
}
// ANCHOR_END: algebra

language! {
    /// An operation on integers.
    pub enum Operator as op {
        Add = "+",
        Sub = "-",
        Mul = "*",
    }

    a: Name;
    f: Name;

    /// A value of the free algebra: a name, or whatever `f` makes of two values.
    pub enum Record as v {
        Atom(a) = "{a}",
        Applied(f, v1, v2) = "⟨{f} {v1} {v2}⟩",
    }
}

/// The integers with `+`, `-` and `*`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integers;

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

// ANCHOR: free
impl Algebra for Free {
    type Val = Record;
    type Op = Name;

    fn phi(f: &Name, v1: &Record, v2: &Record) -> Record {
        Record::Applied(f.clone(), v1.clone().into(), v2.clone().into())
    }
}
// ANCHOR_END: free

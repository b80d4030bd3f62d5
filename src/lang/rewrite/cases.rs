//! What the checks range over.

use super::Exp::{self, *};
use super::{Free, Integers, Operator, Readable, Record};
use crate::prelude::*;

/// An algebra over which claims can be checked.
pub trait Checkable: Readable {
    /// The values from which cases are built.
    fn values() -> Vec<Self::Val>;

    /// The operations from which cases are built.
    fn operations() -> Vec<Self::Op>;

    /// What stands for `v` when it is the `n`th value of a case.
    fn nth_value(v: &Self::Val, _n: usize) -> Self::Val {
        v.clone()
    }

    /// What stands for `f` when it is the `n`th operation of a case.
    fn nth_operation(f: &Self::Op, _n: usize) -> Self::Op {
        f.clone()
    }
}

impl Checkable for Integers {
    fn values() -> Vec<BigInt> {
        vec![3.into(), (-2).into()]
    }

    fn operations() -> Vec<Operator> {
        Operator::ALL.into()
    }
}

/// No name occurs twice in a case, so one case stands for all those of its shape.
impl Checkable for Free {
    fn values() -> Vec<Record> {
        vec![Record::Atom("a".into())]
    }

    fn operations() -> Vec<Name> {
        vec!["f".into()]
    }

    fn nth_value(a: &Record, n: usize) -> Record {
        Record::Atom(format!("{a}{n}").as_str().into())
    }

    fn nth_operation(f: &Name, n: usize) -> Name {
        format!("{f}{n}").as_str().into()
    }
}

/// Every expression built from the algebra's values and operations.
pub fn expressions<Alg: Checkable>() -> Space<Exp<Alg>> {
    unnumbered().map(|e| Numbering::default().expression(&e))
}

pub(crate) fn unnumbered<Alg: Checkable>() -> Space<Exp<Alg>> {
    let leaves = Grammar::new().leaves(Alg::values().into_iter().map(Val));
    let with =
        |grammar: Grammar<_>, f: Alg::Op| grammar.binary(move |e1, e2| App(f.clone(), e1, e2));
    Alg::operations().into_iter().fold(leaves, with).space()
}

/// Counts the values and the operations of one case, from left to right.
#[derive(Default)]
pub(crate) struct Numbering {
    values: usize,
    operations: usize,
}

impl Numbering {
    pub fn value<Alg: Checkable>(&mut self, v: &Alg::Val) -> Alg::Val {
        self.values += 1;
        Alg::nth_value(v, self.values)
    }

    pub fn operation<Alg: Checkable>(&mut self, f: &Alg::Op) -> Alg::Op {
        self.operations += 1;
        Alg::nth_operation(f, self.operations)
    }

    pub fn expression<Alg: Checkable>(&mut self, e: &Exp<Alg>) -> Exp<Alg> {
        match e {
            Val(v) => Val(self.value::<Alg>(v)),
            App(f, e1, e2) => App(
                self.operation::<Alg>(f),
                self.expression(e1).into(),
                self.expression(e2).into(),
            ),
        }
    }
}

/// One claim, stated over each algebra. The report says how many cases were free.
pub fn in_both(integers: Claim, free: Claim) -> Claim {
    integers.and(free.noting("were over the free algebra"))
}

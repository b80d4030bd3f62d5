//! The terms on which claims are checked.

use super::Expr::{self, *};
use super::Step;
use super::Type::{self, Fun, Nat};
use crate::prelude::*;

const NAMES: [&str; 2] = ["x", "y"];
/// No closed term of fewer than nine nodes needs a fourth name.
const BINDERS: [&str; 3] = ["x", "y", "z"];

/// The closed terms built from 1, `x`, `y` and `z`. A binder shadows a name in scope or takes the
/// next unused one, which loses only renamings.
pub fn programs() -> Space<Expr> {
    // A sort is the number of names in scope.
    Space::family(0, |&bound: &usize, terms| {
        let leaves = BINDERS[..bound].iter().map(|&x| Var(x.into()));
        let mut forms = vec![Space::of(leaves.chain([one()]))];
        forms.extend([Add, App].map(|build| both(terms(bound), terms(bound), build)));
        for (position, &x) in BINDERS.iter().enumerate().take(bound + 1) {
            let body = terms(bound.max(position + 1));
            forms.extend([definitions(x, terms(bound), body.clone()), functions(x, body)]);
        }
        forms
    })
}

/// Closed applications of type `Nat`, built by reading the typing rules backwards. Every variable
/// has type `Nat` or `Nat -> Nat`. A program with two such typings is listed twice.
pub fn calls() -> Space<Expr> {
    let simple = [Nat, Fun(Nat.into(), Nat.into())];
    // A sort is the type of each name in scope, and the type wanted.
    let outermost: ([Option<Type>; 2], Type) = ([None, None], Nat);
    Space::family(None, move |sort: &Option<_>, terms| {
        let (gamma, tau) = sort.as_ref().unwrap_or(&outermost);
        let mut terms = |gamma: &[_; 2], tau: &Type| terms(Some((gamma.clone(), tau.clone())));
        let mut forms = Vec::new();
        for sigma in simple.iter().filter(|_| simple.contains(tau)) {
            let function = Fun(sigma.clone().into(), tau.clone().into());
            forms.push(both(terms(gamma, &function), terms(gamma, sigma), App));
        }
        if sort.is_none() {
            return forms;
        }
        if *tau == Nat {
            forms.extend([Space::of([one()]), both(terms(gamma, tau), terms(gamma, tau), Add)]);
        }
        for (position, &x) in NAMES.iter().enumerate() {
            let with = |sigma: &Type| {
                let mut inner = gamma.clone();
                inner[position] = Some(sigma.clone());
                inner
            };
            if gamma[position].as_ref() == Some(tau) {
                forms.push(Space::of([Var(x.into())]));
            }
            if let Fun(tau1, tau2) = tau {
                forms.push(functions(x, terms(&with(tau1), tau2)));
            } else {
                let sigma = &simple[position];
                forms.push(definitions(x, terms(gamma, sigma), terms(&with(sigma), tau)));
            }
        }
        forms
    })
}

/// Counts a case in the report if its run applies a function, again if one is the argument of a
/// call, and again if there are many calls.
pub fn note_calls(step: &Rules<Step>, e: &Expr, then: &mut Then) {
    let steps = step.run(e).path.steps;
    let arguments: Vec<&Expr> = steps.iter().filter_map(argument).collect();
    if !arguments.is_empty() {
        then.note("apply a function");
    }
    if arguments.iter().any(|v| matches!(v, Abs(..))) {
        then.note("pass a function to a function");
    }
    if arguments.len() >= 3 {
        then.note("make three calls or more");
    }
}

/// What is passed, if the step is a call.
fn argument(step: &Derivation<Step>) -> Option<&Expr> {
    match (step.premises.first(), &step.input) {
        (Some(premise), _) => argument(premise),
        (None, App(_, v)) => Some(v),
        (None, _) => None,
    }
}

fn one() -> Expr {
    Num(1u8.into())
}

fn both(
    first: Space<Expr>,
    second: Space<Expr>,
    build: impl Fn(Rc<Expr>, Rc<Expr>) -> Expr + 'static,
) -> Space<Expr> {
    first.pair(second).map(move |(e1, e2)| build(e1.into(), e2.into()))
}

fn definitions(x: &str, defined: Space<Expr>, bodies: Space<Expr>) -> Space<Expr> {
    let x = Name::from(x);
    both(defined, bodies, move |e1, e2| Let(x.clone(), e1, e2))
}

fn functions(x: &str, bodies: Space<Expr>) -> Space<Expr> {
    let x = Name::from(x);
    bodies.map(move |e| Abs(x.clone(), e.into()))
}

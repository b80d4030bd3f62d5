//! Simple types and their rules.

use super::syntax::{FUNCTION, application};
use crate::prelude::*;
use crate::syntax::{Form, Layout, Tree, open};
use {Annotated::*, Context::*, Type::*};

syntax! {
    /// A simple type.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Type {
        /// The type of numbers.
        Nat = closed("Nat"),
        /// The type of functions from `tau1` to `tau2`.
        Fun(tau1: Rc<Type>, tau2: Rc<Type>) = right(1, "{tau1} -> {tau2}"),
    }
}

syntax! {
    /// A context Γ: the types of the variables in scope.
    #[derive(Clone, Default, PartialEq, Eq, Hash)]
    pub enum Context {
        /// No variables.
        #[default]
        Empty = closed("∅"),
        /// One more, which hides any earlier entry of its name.
        Bind(gamma: Rc<Context>, x: Name, tau: Type) = Layout::chosen_by(entry),
    }
}

fn entry(fields: &[Tree]) -> Layout {
    match fields {
        [gamma, ..] if gamma.is("Empty") => open(1, "{x} : {tau}"),
        _ => open(1, "{gamma}, {x} : {tau}"),
    }
}

impl Context {
    /// `Γ(x)`: the type in the last entry for `x`.
    pub fn get(&self, x: &Name) -> Option<Type> {
        let mut gamma = self;
        while let Bind(rest, y, tau) = gamma {
            if y == x {
                return Some(tau.clone());
            }
            gamma = rest;
        }
        None
    }
}

syntax! {
    /// An expression with a guess at the type of each parameter, which T-Abs could not find for
    /// itself. The guesses are not printed.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Annotated {
        /// A natural number.
        Num(n: BigUint) = closed("{n}"),
        /// A variable.
        Var(x: Name) = closed("{x}"),
        /// A sum.
        Add(e1: Rc<Annotated>, e2: Rc<Annotated>) = left(1, "{e1} + {e2}"),
        /// A definition.
        Let(x: Name, e1: Rc<Annotated>, e2: Rc<Annotated>) = open(3, "let {x} = {e1} in {e2}"),
        /// A function, whose parameter is taken to have the type `tau`.
        Abs(x: Name, e: Rc<Annotated>, tau: Type) = FUNCTION,
        /// An application.
        App(e1: Rc<Annotated>, e2: Rc<Annotated>) = Layout::chosen_by(application),
    }
}

/// The judgment `Γ ⊢ e : τ`.
#[derive(Clone)]
pub struct Typing;

impl Judgment for Typing {
    type Context = Context;
    type Input = Annotated;
    type Output = Type;

    const NAME: &str = "type";
    const ARROW: &str = ":";
    const LAYOUT: &str = "{context} ⊢ {input} {arrow} {output}";

    fn notation() -> Vec<&'static [Form]> {
        vec![notation! { get(gamma, x) = closed("Γ({x})") }]
    }
}

pub(super) fn typing() -> Rules<Typing> {
    // ANCHOR: rules
    rules! { for Typing;
        "T-Num" : Num(n) => Nat;
        "T-Var" (let Some(tau) = gamma.get(x)) : gamma |- Var(x) => tau;
        "T-Add" (e1 => Nat) (e2 => Nat) : Add(e1, e2) => Nat;
        "T-Let" (e1 => tau1) (Bind(gamma, x, tau1) |- e2 => tau2)
            : gamma |- Let(x, e1, e2) => tau2;
        "T-Abs" (Bind(gamma, x, tau1) |- e => tau2)
            : gamma |- Abs(x, e, tau1) => Fun(tau1, tau2);
        "T-App" (e1 => Fun(tau1, tau2)) (e2 => tau1) : App(e1, e2) => tau2;
    }
    // ANCHOR_END: rules
}

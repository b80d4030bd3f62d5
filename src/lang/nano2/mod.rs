//! Nano2: Nano1 with functions, and simple types for it.

mod hints;
mod programs;
mod sugar;

pub use super::nano1::{Binding, Part, Substitution};
pub use programs::{calls, note_calls, programs};

use crate::declare::*;
use crate::semantics::RuleSet;

language! {
    "nano2": "nano1 with functions, called by value, and simple types" extends super::nano1;

    n: BigUint in [1];

    // ANCHOR: terms
    pub enum Expr or sugar::expression {
        Abs(x, e binding x) = open(3, "\\{x} -> {e}").typeset_as("λ{x} -> {e}"),
        App(e1, e2) = left(2, "{e1} {e2}").printed_by(application),
    }
    pub subset is_value = Abs(x, e);
    // ANCHOR_END: terms

    // ANCHOR: rules
    judgment step hint hints::stuck waiting_hint hints::waiting {
        "App-L" (e1 => e1_)                : App(e1, e2)       => App(e1_, e2);
        "App-R" (if is_value(v)) (e => e_) : App(v, e)         => App(v, e_);
        "App"   (if is_value(v))           : App(Abs(x, e), v) => substitute(e, x, v);
    }
    // ANCHOR_END: rules

    /// `e[x := v]`. A binder that would capture a free variable of `v` is renamed.
    pub fn substitute(e, x, v) -> e = left(9, "{e}[{x} := {v}]") { e.substitute(x, v) }
    fn capturing(e, x, v) -> e = left(9, "{e}[{x} := {v}]") { e.substitute_capturing(x, v) }

    pub enum Type as tau, "a type" {
        Nat = "Nat",
        Fun(tau1, tau2) = right(1, "{tau1} -> {tau2}") or "→",
    }
    /// The types of the variables in scope. An entry hides any earlier one of its name.
    pub enum Context as gamma {
        Empty = "∅",
        Bind(gamma, x, tau) = open(1, "{gamma}, {x} : {tau}").printed_by(entry) or "{x} : {tau}",
    }
    /// An expression with a guess at the type of each parameter, which T-Abs could not find.
    pub enum Annotated = Expr guessing Abs(tau);

    fn get(gamma, x) = "Γ({x})";

    // ANCHOR: typing
    /// Ask it about an [`Expr`] through [`type_of`] and [`has_type`].
    judgment typing: Typing as "type" = "{gamma} ⊢ {e: Annotated} : {tau}" {
        "T-Num" : Num(n) => Nat;
        "T-Var" (let Some(tau) = gamma.get(x)) : gamma |- Var(x) => tau;
        "T-Add" (e1 => Nat) (e2 => Nat) : Add(e1, e2) => Nat;
        "T-Let" (e1 => tau1) (Bind(gamma, x, tau1) |- e2 => tau2)
            : gamma |- Let(x, e1, e2) => tau2;
        "T-Abs" (Bind(gamma, x, tau1) |- e => tau2)
            : gamma |- Abs(x, e, tau1) => Fun(tau1, tau2);
        "T-App" (e1 => Fun(tau1, tau2)) (e2 => tau1) : App(e1, e2) => tau2;
    }
    // ANCHOR_END: typing

    parse_hint = super::nano1::hints::conditional;

    variant "by-name": "A strategy: a function is called without evaluating its argument."
        "App" : App(Abs(x, e), e2) => substitute(e, x, e2);
        without "App-R";
    variant "capturing": "Substitution never renames a binder."
        substitute = capturing;
    variant "app-any": "App does not wait for a value, and App-R stays."
        "App" : App(Abs(x, e), e2) => substitute(e, x, e2);
    variant "let-as-call": "A let may also turn into an application."
        "Let-Call" : Let(x, e1, e2) => App(Abs(x, e2), e1);
    variant "round-trip": "Let and App each hand the work to the other."
        "Let" (if is_value(v)) : Let(x, v, e)      => App(Abs(x, e), v);
        "App" (if is_value(v)) : App(Abs(x, e), v) => Let(x, v, e);
    variant "any-argument": "T-App accepts an argument of any type."
        "T-App" (e1 => Fun(tau1, tau2)) (e2 => tau3) : App(e1, e2) => tau2;
}

impl Semantics {
    /// The standard rules over any definition of substitution.
    pub fn substituting_by(substitute: Substitution<Expr>) -> Semantics {
        Semantics::given(substitute)
    }

    /// Its steps, with the rules for application changed to call by name.
    pub fn by_name(&self) -> Rules<Step> {
        use Expr::*;
        let substitute = self.substitute;
        let mut step = self.step.with(rules! { for Step;
            "App" : App(Abs(x, e), e2) => substitute(e, x, e2);
        });
        step.remove("App-R");
        step
    }
}

/// Reads a type, such as `(Nat -> Nat) -> Nat`.
pub fn parse_type(text: &str) -> Result<Type, ParseError> {
    whole(text, read)
}

/// A type that `typing` gives to `e`, in its context. Where any type would do, it has `Nat`.
pub fn type_of(typing: &Rules<Typing>, e: &Expr) -> Option<Type> {
    typing.infer(e, None)
}

/// Whether `typing` can give `e` the type `tau`, in its context.
pub fn has_type(typing: &Rules<Typing>, e: &Expr, tau: &Type) -> bool {
    typing.infer(e, Some(tau)).is_some()
}

/// [`Rules::annotate`], by the standard rules.
pub fn annotate(gamma: &Context, e: &Expr, wanted: Option<&Type>) -> Option<Annotated> {
    thread_local!(static TYPING: Rules<Typing> = Typing::rules());
    TYPING.with(|typing| typing.under(gamma.clone()).annotate(e, wanted))
}

/// A last argument that reaches right needs no parentheses, but is easier to read with them.
fn application(fields: &[Tree]) -> Layout {
    match fields {
        [_, e2] if e2.is("Abs") || e2.is("Let") => left(2, "{e1} {e2}").typeset_as("{e1} ({e2})"),
        _ => left(2, "{e1} {e2}"),
    }
}

fn entry(fields: &[Tree]) -> Layout {
    match fields {
        [gamma, ..] if gamma.is("Empty") => open(1, "{x} : {tau}"),
        _ => open(1, "{gamma}, {x} : {tau}"),
    }
}

//! The untyped λ-calculus, in which any redex may step.

mod elsa;
mod encodings;
mod lemmas;
pub(super) mod spellings;

pub use encodings::{apply, church, iterate, plus, succ, times, y_combinator};
pub use lemmas::{is_standard, is_value_redex, reducts, small_graph, splittings};
pub use lemmas::{strategy, terms_with_combinators};

use crate::declare::*;
use std::collections::BTreeSet;

/// A definition of `e[x := e1]`.
pub type Substitution = fn(e: &Term, x: &Name, e1: &Term) -> Term;

language! {
    "lambda": "the untyped λ-calculus, with full β-reduction";

    // ANCHOR: terms
    x: Name in [x, y];

    pub enum Term as e, "a term" in terms or spellings::term {
        Var(x) = "{x}",
        Abs(x, e binding x) = open(3, "\\{x} -> {e}").typeset_as("λ{x}. {e}"),
        App(e1, e2) = left(2, "{e1} {e2}").printed_by(application),
    }
    pub subset is_normal_form as nf, "normal" = Var(x) | Abs(x, nf) | App(ne, nf);
    pub subset is_neutral as ne, "neutral" = Var(x) | App(ne, nf);
    pub subset is_value as v, "a variable or a function" = Var(x) | Abs(x, e);
    // ANCHOR_END: terms

    /// The variables that occur outside every abstraction that binds them.
    pub fn free_variables(e) -> BTreeSet<Name> = "FV({e})" {
        Var(x) => only(x);
        Abs(x, e) => minus(free_variables(e), only(x));
        App(e1, e2) => union(free_variables(e1), free_variables(e2));
    }

    /// `e[x := e1]`. A binder that would capture a free variable of `e1` gets primes.
    pub fn substitute(e, x, e1) -> e = left(9, "{e}[{x} := {e1}]") { e.substitute(x, e1) }
    fn capturing(e, x, e1) -> e = left(9, "{e}[{x} := {e1}]") { e.substitute_capturing(x, e1) }

    /// The substitution that the rules use.
    given substitute: Substitution;

    // ANCHOR: rules
    judgment step: Step = "{e} → {e}" until _ {
        "Beta"              : App(Abs(x, e1), e2) => substitute(e1, x, e2);
        "App-L" (e1 => e1_) : App(e1, e2)         => App(e1_, e2);
        "App-R" (e2 => e2_) : App(e1, e2)         => App(e1, e2_);
        "Abs"   (e => e_)   : Abs(x, e)           => Abs(x, e_);
    }
    // ANCHOR_END: rules

    // ANCHOR: parallel
    /// It contracts any of the redexes that a term has, all at once.
    judgment parallel: Parallel = "{e} ⇒ {e}" {
        "P-Var"                          : Var(x)              => Var(x);
        "P-Abs"  (e => e_)               : Abs(x, e)           => Abs(x, e_);
        "P-App"  (e1 => e1_) (e2 => e2_) : App(e1, e2)         => App(e1_, e2_);
        "P-Beta" (e1 => e1_) (e2 => e2_) : App(Abs(x, e1), e2) => substitute(e1_, x, e2_);
    }
    // ANCHOR_END: parallel

    // ANCHOR: develop
    /// The complete development: every redex that `e` has is contracted, and none that this creates.
    pub fn develop(e) -> e {
        Var(x) => Var(x);
        Abs(x, e) => Abs(x, develop(e));
        App(Abs(x, e1), e2) => substitute(develop(e1), x, develop(e2));
        App(e1, e2) => App(develop(e1), develop(e2));
    }
    // ANCHOR_END: develop

    // ANCHOR: contexts
    /// A term with one hole.
    pub enum Context as c, "a context" {
        Hole = "□",
        Function(c, e) = left(2, "{c} {e}"),
        Argument(e, c) = left(2, "{e} {c}"),
        Body(x, c) = open(3, "\\{x} -> {c}").typeset_as("λ{x}. {c}"),
    }
    pub subset is_evaluation_context as k, "an evaluation context"
        = Hole | Function(k, e) | Argument(v, k);

    /// `c` with `e` in its hole. A binder around the hole captures, and is meant to.
    pub fn plug(c, e) -> e = left(9, "{c}[{e}]") {
        Hole => e;
        Function(c, e2) => App(plug(c, e), e2);
        Argument(e1, c) => App(e1, plug(c, e));
        Body(x, c) => Abs(x, plug(c, e));
    }
    // ANCHOR_END: contexts

    /// Whether it has the form `e1 e2`.
    pub fn is_application(e) -> bool = "{e} is an application" {
        App(e1, e2) => true;
        Var(x) | Abs(x, _) => false;
    }

    parse_hint = spellings::misread;
    abbreviations = elsa::numeral;
    leads = elsa::leads;
    check_file = elsa::check;

    // ANCHOR: strategies
    variant "normal-order": "A strategy: the leftmost outermost redex steps."
        "App-L" (if is_application(e1)) (e1 => e1_) : App(e1, e2) => App(e1_, e2);
        "App-R" (if is_neutral(ne)) (e2 => e2_)     : App(ne, e2) => App(ne, e2_);
    variant "applicative-order": "A strategy: the leftmost innermost redex steps, under λ too."
        "Beta" (if is_normal_form(nf1)) (if is_normal_form(nf2))
            : App(Abs(x, nf1), nf2) => substitute(nf1, x, nf2);
        "App-R" (if is_normal_form(nf)) (e2 => e2_) : App(nf, e2) => App(nf, e2_);
    variant "by-name": "A strategy: nothing steps inside an argument, or under λ."
        without "App-R";
        without "Abs";
    variant "by-value": "A strategy: an argument becomes a value first, and nothing steps under λ."
        "Beta"  (if is_value(v))             : App(Abs(x, e1), v) => substitute(e1, x, v);
        "App-R" (if is_value(v)) (e2 => e2_) : App(v, e2)         => App(v, e2_);
        without "Abs";
    // ANCHOR_END: strategies
    variant "eta": "An extension: a function that only passes its argument on steps to the one it calls."
        "Eta" (if !free_variables(e).contains(x)) : Abs(x, App(e, Var(x))) => e;
    variant "capturing": "A mistake: substitution never renames a binder."
        substitute = capturing;
}

/// A last argument that reaches right needs no parentheses, but is easier to read with them.
fn application(fields: &[Tree]) -> Layout {
    match fields {
        [_, e2] if e2.is("Abs") => left(2, "{e1} ({e2})"),
        _ => left(2, "{e1} {e2}"),
    }
}

//! Call by name, and the rules broken on purpose.

use super::Expr::{self, *};
use super::substitute::replace;
use super::{Semantics, Step, Substitution, Typing, is_value, substitute};
use crate::prelude::*;
use crate::semantics::{RuleSet, Variant};

pub(super) fn all() -> Vec<Variant<Semantics>> {
    vec![
        Variant::new("by-name", "A function is called without evaluating its argument.", |nano2| {
            nano2.step = nano2.by_name();
        }),
        Variant::new("capturing", "Substitution never renames a binder.", |nano2| {
            *nano2 = Semantics::substituting_by(|e, x, v| replace(e.clone(), x, v, &[].into()));
        }),
        Variant::new("app-any", "App does not wait for a value, and App-R stays.", |nano2| {
            nano2.step = nano2.step.with(call_at_once(substitute));
        }),
        Variant::new("let-as-call", "A let may also turn into an application.", |nano2| {
            nano2.step = nano2.step.with(rules! { for Step;
                "Let-Call" : Let(x, e1, e2) => App(Abs(x, e2), e1);
            });
        }),
        Variant::new("round-trip", "Let and App each hand the work to the other.", |nano2| {
            nano2.step = nano2.step.with(rules! { for Step;
                "Let" (if is_value(v)) : Let(x, v, e)      => App(Abs(x, e), v);
                "App" (if is_value(v)) : App(Abs(x, e), v) => Let(x, v, e);
            });
        }),
        Variant::new("any-argument", "T-App accepts an argument of any type.", |nano2| {
            use super::{Annotated::App, Type::Fun};
            nano2.typing = nano2.typing.with(rules! { for Typing;
                "T-App" (e1 => Fun(tau1, tau2)) (e2 => tau3) : App(e1, e2) => tau2;
            });
        }),
    ]
}

pub(super) fn by_name(step: &Rules<Step>, substitute: Substitution<Expr>) -> Rules<Step> {
    let mut step = step.with(call_at_once(substitute));
    step.remove("App-R");
    step
}

fn call_at_once(substitute: Substitution<Expr>) -> Rules<Step> {
    rules! { for Step;
        "App" : App(Abs(x, e), e2) => substitute(e, x, e2);
    }
}

//! Type inference. Unification proposes a type for each parameter, and the rules decide.

use super::Expr::{self, *};
use super::unify::{Guess, Guesses, Mismatch};
use super::{Annotated, Context, Type, Typing};
use crate::limits;
use crate::prelude::*;
use crate::semantics::{Miss, ProofTree, Sentence, WhyNot, run_out};

/// A type that `typing` gives to `e`, in its context. Where any type would do, it has `Nat`.
pub fn type_of(typing: &Rules<Typing>, e: &Expr) -> Option<Type> {
    typing.outputs(&annotate(typing.context(), e, None)?).into_iter().next()
}

/// Whether `typing` can give `e` the type `tau`, in its context.
pub fn has_type(typing: &Rules<Typing>, e: &Expr, tau: &Type) -> bool {
    annotate(typing.context(), e, Some(tau)).is_some_and(|e| typing.outputs(&e).contains(tau))
}

/// `e` with a guess for each parameter, made so that it has the `wanted` type if it can.
///
/// An ill-typed term gets guesses too, for the rules to reject. The answer is `None` only if a type
/// grows past [`limits::TYPE_NODES`], which counts as running out of fuel.
pub fn annotate(gamma: &Context, e: &Expr, wanted: Option<&Type>) -> Option<Annotated> {
    propose(gamma, e, wanted).map(|(annotated, _)| annotated)
}

pub(super) fn explain(typing: &Rules<Typing>, e: &Expr) -> Result<Vec<ProofTree>, WhyNot> {
    let Some((annotated, clash)) = propose(typing.context(), e, None) else {
        let reason = format!("out of fuel: a type grew past {} nodes", limits::TYPE_NODES);
        return Err(WhyNot::because(reason.into()));
    };
    // The rules would blame a guess that the reader never made, so a clash is the better reason.
    typing.explain(&annotated).map_err(|why| clash.map_or(why, Clash::why_not))
}

fn propose<'a>(
    gamma: &'a Context,
    e: &'a Expr,
    wanted: Option<&Type>,
) -> Option<(Annotated, Option<Clash<'a>>)> {
    let mut inference = Inference { gamma: Some(gamma), ..Inference::default() };
    let found = inference.infer(e);
    let too_large = wanted.is_some_and(|tau| {
        let wanted = inference.guesses.known(tau);
        inference.guesses.unify(found, wanted) == Err(Mismatch::TooLarge)
    });
    let gave_up = too_large || inference.gave_up;
    let Some(types) = inference.guesses.settle().filter(|_| !gave_up) else {
        run_out();
        return None;
    };
    let mut parameters = inference.parameters.iter().map(|&guess| Type::clone(&types[guess]));
    Some((with_types(e, &mut parameters)?, inference.clash))
}

/// Gives the functions of `e`, from left to right, the next of `types` each.
fn with_types(e: &Expr, types: &mut dyn Iterator<Item = Type>) -> Option<Annotated> {
    let mut within = |e: &Expr| with_types(e, types).map(Rc::new);
    Some(match e {
        Num(n) => Annotated::Num(n.clone()),
        Var(x) => Annotated::Var(x.clone()),
        Add(e1, e2) => Annotated::Add(within(e1)?, within(e2)?),
        Let(x, e1, e2) => Annotated::Let(x.clone(), within(e1)?, within(e2)?),
        App(e1, e2) => Annotated::App(within(e1)?, within(e2)?),
        Abs(x, body) => {
            let tau = types.next()?;
            Annotated::Abs(x.clone(), with_types(body, types)?.into(), tau)
        }
    })
}

#[derive(Default)]
struct Inference<'a> {
    gamma: Option<&'a Context>,
    guesses: Guesses,
    /// The variables that are bound around the current subterm, innermost last.
    scope: Vec<(&'a Name, Guess)>,
    /// The way from the root to the current subterm.
    path: Vec<usize>,
    /// The guess for each parameter, from left to right.
    parameters: Vec<Guess>,
    clash: Option<Clash<'a>>,
    gave_up: bool,
}

impl<'a> Inference<'a> {
    /// The most general type of `e`. Each `require` is an equation that a typing rule imposes.
    fn infer(&mut self, e: &'a Expr) -> Guess {
        match e {
            Num(_) => self.guesses.nat(),
            Var(x) => self.look_up(x).unwrap_or_else(|| {
                self.complain("T-Var", e, None);
                self.guesses.unknown()
            }),
            Add(e1, e2) => {
                let nat = self.guesses.nat();
                for (field, operand) in [(0, e1), (1, e2)] {
                    let found = self.part(field, None, operand);
                    self.require("T-Add", e, operand, found, nat);
                }
                nat
            }
            Let(x, e1, e2) => {
                let defined = self.part(1, None, e1);
                self.part(2, Some((x, defined)), e2)
            }
            Abs(x, body) => {
                let parameter = self.guesses.unknown();
                self.parameters.push(parameter);
                let result = self.part(1, Some((x, parameter)), body);
                self.guesses.fun(parameter, result)
            }
            App(e1, e2) => {
                let (parameter, result) = (self.guesses.unknown(), self.guesses.unknown());
                let (found, function) =
                    (self.part(0, None, e1), self.guesses.fun(parameter, result));
                self.require("T-App", e, e1, found, function);
                let found = self.part(1, None, e2);
                self.require("T-App", e, e2, found, parameter);
                result
            }
        }
    }

    /// The type of the subterm in a field, perhaps with one more variable in scope.
    fn part(&mut self, field: usize, bound: Option<(&'a Name, Guess)>, e: &'a Expr) -> Guess {
        let outer = self.scope.len();
        self.scope.extend(bound);
        self.path.push(field);
        let found = self.infer(e);
        self.path.pop();
        self.scope.truncate(outer);
        found
    }

    fn look_up(&mut self, x: &Name) -> Option<Guess> {
        let bound = self.scope.iter().rfind(|(y, _)| *y == x).map(|&(_, guess)| guess);
        bound.or_else(|| Some(self.guesses.known(&self.gamma?.get(x)?)))
    }

    fn require(&mut self, rule: &'static str, e: &'a Expr, of: &'a Expr, has: Guess, needs: Guess) {
        if self.gave_up {
            return;
        }
        match self.guesses.unify(has, needs) {
            Ok(()) => {}
            Err(Mismatch::TooLarge) => self.gave_up = true,
            Err(mismatch) => self.complain(rule, e, Some(Equation { of, has, needs, mismatch })),
        }
    }

    fn complain(&mut self, rule: &'static str, at: &'a Expr, equation: Option<Equation<'a>>) {
        if self.clash.is_none() {
            let (path, guesses) = (self.path.clone(), self.guesses.clone());
            self.clash = Some(Clash { rule, at, path, guesses, equation });
        }
    }
}

/// The first demand of a rule that could not be met, with what was known at the time.
struct Clash<'a> {
    rule: &'static str,
    at: &'a Expr,
    path: Vec<usize>,
    guesses: Guesses,
    /// There is none for an unbound variable.
    equation: Option<Equation<'a>>,
}

struct Equation<'a> {
    of: &'a Expr,
    has: Guess,
    needs: Guess,
    mismatch: Mismatch,
}

impl Clash<'_> {
    fn why_not(self) -> WhyNot {
        let start = Sentence::default().say("needs ");
        let reason = match self.equation {
            None => start.show(self.at.tree()).say(" to be in the context, but nothing binds it"),
            Some(Equation { of, has, needs, mismatch }) => {
                let named = &mut Vec::new();
                let [needs, has] = [needs, has].map(|guess| self.guesses.tree(guess, named));
                let reason = start.show(of.tree()).say(" to have type ").show(needs);
                let reason = reason.say(", but it has type ").show(has);
                match mismatch {
                    Mismatch::Circular => reason.say(", and no type is a part of itself"),
                    _ => reason,
                }
            }
        };
        let summary = Sentence::default().say("no type fits ").show(self.at.tree());
        let mut why = WhyNot::because(summary);
        (why.path, why.misses) = (self.path, vec![Miss::new(self.rule, reason)]);
        why
    }
}

//! Why a program fails, in a calculator's terms.

use super::Program::{self, *};
use super::State::{self, At};
use super::Symbol::*;
use super::{Big, Semantics, Stack};
use crate::semantics::{Explained, Rules, Sentence, WhyNot};
use crate::syntax::Syntax;

pub(super) const INFIX: &str =
    "this looks like infix, but in rpn an operator comes after its two operands";

/// What is wrong with a state that cannot step.
pub(super) fn stuck(state: &State) -> Option<Sentence> {
    let At(s, xs) = state;
    let hint = match (s.height(), xs) {
        (0, Empty) => "the program has ended with nothing on the stack".to_owned(),
        (h @ 2.., Empty) => format!("the program has ended with {h} numbers on the stack, not 1"),
        (1, _) if alternates(xs) => INFIX.to_owned(),
        (h @ ..2, Cons(Op(_), _)) => format!("an operator takes 2 numbers, and the stack has {h}"),
        _ if state.divides_by_zero() => "this divides by zero".to_owned(),
        _ => return None,
    };
    Some(hint.into())
}

pub(super) fn unfinished(xs: &Program) -> Option<Sentence> {
    let hint = "a program must leave exactly one number on the stack";
    (*xs == Empty).then(|| Sentence::default().say(hint))
}

/// The other judgments are about a state's program, and the height of its stack.
pub(super) fn derive(rpn: &Semantics, judgment: &str, At(s, xs): &State) -> Option<Explained> {
    let derived = match judgment {
        "ok" => rpn.ok.under(s.height()).explain(xs),
        "big" if *s == Stack::Nil => explain_big(&rpn.big, xs),
        "big" => Err(WhyNot::because(needs_a_program(xs))),
        _ => return None,
    };
    Some(derived.map_err(|why| mention_infix(why, xs)))
}

/// Adds the likely cause to the reason why a program such as `1 + 2` has no derivation.
fn mention_infix(mut why: WhyNot, xs: &Program) -> WhyNot {
    if matches!(xs, Cons(Num(_), rest) if alternates(rest)) {
        why.summary = why.summary.say(": ").say(INFIX);
    }
    why
}

/// A program fails where its shortest failing prefix does. Finding that by bisection saves doing
/// the arithmetic before it once more for each symbol after it.
fn explain_big(big: &Rules<Big>, xs: &Program) -> Explained {
    let length = xs.symbols().count();
    let prefix = |n: usize| Program::of(xs.symbols().take(n).cloned()).backwards();
    if big.holds(&prefix(length)) {
        return big.explain(&prefix(length));
    }
    let shortest = Vec::from_iter(0..length).partition_point(|&n| big.holds(&prefix(n)));
    big.explain(&prefix(shortest)).map_err(|mut why| {
        why.path.splice(..0, vec![0; length - shortest]);
        why
    })
}

fn needs_a_program(xs: &Program) -> Sentence {
    Sentence::default()
        .say("the big-step rules take a program and no stack, as in ")
        .show(xs.tree())
}

/// Whether it reads operator, number, operator, number and so on, to its end.
fn alternates(xs: &Program) -> bool {
    let symbols: Vec<_> = xs.symbols().collect();
    !symbols.is_empty() && symbols.chunks(2).all(|pair| matches!(pair, [Op(_), Num(_)]))
}

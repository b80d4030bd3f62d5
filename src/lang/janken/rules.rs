//! The small-step and big-step rules. Their context is the table, which figures leave out.

use super::Hand::{self, *};
use super::Table;
use super::Tournament::{self, *};
use crate::prelude::*;
use crate::syntax::Form;

const NOTATION: &[Form] = notation! { winner(table, v1, v2) = closed("match({v1}, {v2})") };

/// The judgment `e ↦ e'`.
#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = Table;
    type Input = Tournament;
    type Output = Tournament;

    const NAME: &str = "step";
    const ARROW: &str = "↦";

    fn notation() -> Vec<&'static [Form]> {
        vec![NOTATION, Hand::forms()]
    }

    fn is_value(e: &Tournament) -> bool {
        matches!(e, Value(_))
    }
}

/// The judgment `e ⇓ v`.
#[derive(Clone)]
pub struct Big;

impl Judgment for Big {
    type Context = Table;
    type Input = Tournament;
    type Output = Hand;

    const NAME: &str = "big";
    const ARROW: &str = "⇓";

    fn notation() -> Vec<&'static [Form]> {
        vec![NOTATION]
    }
}

pub(super) fn step() -> Rules<Step> {
    rules! { for Step;
        "Play-L" (e1 => e1_) : Play(e1, e2)        => Play(e1_, e2);
        "Play-R" (e2 => e2_) : Play(Value(v1), e2) => Play(Value(v1), e2_);
        "Play" : table |- Play(Value(v1), Value(v2)) => Value(winner(table, v1, v2));
    }
}

pub(super) fn big() -> Rules<Big> {
    rules! { for Big;
        "B-Rock"     : Value(Rock)     => Rock;
        "B-Paper"    : Value(Paper)    => Paper;
        "B-Scissors" : Value(Scissors) => Scissors;
        "B-Play" (e1 => v1) (e2 => v2) : table |- Play(e1, e2) => winner(table, v1, v2);
    }
}

pub(super) fn winner(table: &Table, v1: Hand, v2: Hand) -> Hand {
    table.winner(v1, v2)
}

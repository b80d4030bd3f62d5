use stepbook::lang::janken::{Hand, Table};
use stepbook::prelude::*;

pub use Tournament::*;
pub use stepbook::lang::janken::Hand::*;

syntax! {
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Tournament {
        Value(v: Hand) = closed("{v}"),
        Play(e1: Rc<Tournament>, e2: Rc<Tournament>) = tight(1, "Play {e1} {e2}"),
        Joker = closed("Joker"),
        Twice(e: Rc<Tournament>) = tight(1, "Twice {e}"),
        Mirror(e: Rc<Tournament>) = tight(1, "Mirror {e}"),
    }
}

#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = Table;
    type Input = Tournament;
    type Output = Tournament;

    const NAME: &str = "step";

    fn is_value(e: &Tournament) -> bool {
        matches!(e, Value(_))
    }
}

/// The rules of `janken`, to which yours are added.
pub fn old_rules() -> Rules<Step> {
    stepbook::rules_of!(stepbook::lang::janken, step for Step)
}

/// `match(v1, v2)`
pub fn winner(table: &Table, v1: Hand, v2: Hand) -> Hand {
    table.winner(v1, v2)
}

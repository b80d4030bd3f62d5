//! Hands and tournaments.

use crate::prelude::*;

// ANCHOR: terms
syntax! {
    /// What a player shows.
    #[derive(Clone, Copy, PartialEq, Eq, Hash)]
    pub enum Hand {
        /// It blunts scissors.
        Rock = closed("Rock"),
        /// It wraps rock.
        Paper = closed("Paper"),
        /// They cut paper.
        Scissors = closed("Scissors"),
    }
}

syntax! {
    /// A knock-out tournament.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Tournament {
        /// One hand, which has nobody left to play.
        Value(v: Hand) = closed("{v}"),
        /// A game between the winners of two tournaments.
        Play(e1: Rc<Tournament>, e2: Rc<Tournament>) = tight(1, "Play {e1} {e2}"),
    }
}
// ANCHOR_END: terms

impl Hand {
    /// All three.
    pub const ALL: [Hand; 3] = [Hand::Rock, Hand::Paper, Hand::Scissors];
}

/// Every tournament.
pub fn tournaments() -> Space<Tournament> {
    Grammar::new().leaves(Hand::ALL.map(Tournament::Value)).binary(Tournament::Play).space()
}

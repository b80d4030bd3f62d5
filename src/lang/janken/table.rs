//! Who wins a game.

use super::Hand::{self, *};
use crate::syntax::{Syntax, Tree};

/// A result for each of the nine games: `match(v1, v2)` is in row `v1` and column `v2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Table(pub [[Hand; 3]; 3]);

impl Table {
    // ANCHOR: game
    /// The table of the real game. In a draw, the hand that both players show goes through.
    #[rustfmt::skip]
    pub const GAME: Table = Table([
        //              Rock   Paper     Scissors
        /* Rock     */ [Rock,  Paper,    Rock    ],
        /* Paper    */ [Paper, Paper,    Scissors],
        /* Scissors */ [Rock,  Scissors, Scissors],
    ]);
    // ANCHOR_END: game

    /// `match(v1, v2)`, a name that Rust keeps for itself.
    pub fn winner(&self, v1: Hand, v2: Hand) -> Hand {
        self.0[v1 as usize][v2 as usize]
    }

    /// All 3⁹ ways to fill in the table.
    pub fn all() -> impl Iterator<Item = Table> {
        (0..3_usize.pow(9)).map(|mut digits| {
            let mut table = Table::GAME;
            for cell in table.0.as_flattened_mut() {
                *cell = Hand::ALL[digits % 3];
                digits /= 3;
            }
            table
        })
    }
}

impl Default for Table {
    fn default() -> Table {
        Table::GAME
    }
}

impl Syntax for Table {
    fn tree(&self) -> Tree {
        Vec::from(self.0.map(Vec::from)).tree()
    }
}

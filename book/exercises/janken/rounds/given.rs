use stepbook::lang::janken::{Hand, Table};

pub use stepbook::lang::janken::{Step, Tournament::*};

/// `match(v1, v2)`
pub fn winner(table: &Table, v1: Hand, v2: Hand) -> Hand {
    table.winner(v1, v2)
}

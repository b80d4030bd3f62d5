//! Contexts under which the claims of several chapters are checked.

use crate::lang::expr::Env;
use crate::lang::janken::{Hand::*, Table};
use crate::prelude::*;

// ANCHOR: environments
/// `x` has another value in each, and `y` is bound only in the last.
pub fn environments() -> [Env; 3] {
    let bind = |x: &str, n: i32, d: i32| (Name::from(x), BigRational::new(n.into(), d.into()));
    [
        Env::from([bind("x", 2, 1)]),
        Env::from([bind("x", 0, 1)]),
        Env::from([bind("x", -1, 3), bind("y", 0, 1)]),
    ]
}
// ANCHOR_END: environments

// ANCHOR: tables
/// The game's table, and three unfair ones.
pub fn tables() -> [Table; 4] {
    let left_wins = Table([[Rock; 3], [Paper; 3], [Scissors; 3]]);
    let right_wins = Table([[Rock, Paper, Scissors]; 3]);
    let no_pattern = Table([[Paper, Scissors, Rock], [Rock, Rock, Paper], [Paper, Rock, Rock]]);
    [Table::GAME, left_wins, right_wins, no_pattern]
}
// ANCHOR_END: tables

/// Tries a case under each table. A stepper knows only the game's, so none is offered for a failure
/// under another.
pub fn each_table(
    then: &mut Then,
    tables: impl IntoIterator<Item = Table>,
    mut body: impl FnMut(Table, &mut Then),
) {
    then.each(tables, |table, then| {
        if table != Table::GAME {
            then.runs(&());
        }
        body(table, then);
    });
}

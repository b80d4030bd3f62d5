// Has one rule, which asks a function.
// Expect: from a premise

use super::given::*;
use stepbook::lang::janken::{Table, Tournament};
use stepbook::prelude::*;

pub fn round() -> Rules<Step> {
    rules! { for Step; "Round" (if !Step::is_value(e)) : table |- e => next(e, table); }
}

fn next(e: &Tournament, table: &Table) -> Tournament {
    let Play(e1, e2) = e else { return e.clone() };
    match (&**e1, &**e2) {
        (Value(v1), Value(v2)) => Value(winner(table, *v1, *v2)),
        _ => Play(next(e1, table).into(), next(e2, table).into()),
    }
}

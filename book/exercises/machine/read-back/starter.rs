// Reading a state back as an expression. `iter()` gives the items of a stack, top first.

use stepbook::lang::machine::{Item, State};
use stepbook::lang::rewrite::{Exp, Integers};

pub fn read_back(State::Stacks(control, values): &State<Integers>) -> Option<Exp<Integers>> {
    match (control.iter().next(), values.iter().next()) {
        (Some(Item::Term(e)), None) => Some(e.clone()),
        _ => None,
    }
}

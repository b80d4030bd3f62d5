// The commands are Skip, Assign(x, a), Seq(c1, c2), If(b, c1, c2) and While(b, c).
// It may be easiest to build text, since every term prints as the parser reads it:
// parse_command(&format!("if {b} then _place := {n} end")).unwrap()

use stepbook::lang::imp::{Com::*, *};

pub fn flatten(c: &Com) -> Com {
    match c {
        Skip | Assign(..) => c.clone(),
        _ => todo!(),
    }
}

use stepbook::lang::imp::{Com::*, *};

/// Adds what is done at each place of `c`, and gives the place where it starts. Place 0 is the end.
fn compile(c: &Com, next: usize, places: &mut Vec<String>) -> usize {
    let branch = |b, yes, no| format!("if {b} then _place := {yes} else _place := {no} end");
    let action = match c {
        Skip => return next,
        Assign(..) => format!("{c}; _place := {next}"),
        Seq(c1, c2) => return compile(c1, compile(c2, next, places), places),
        If(b, c1, c2) => branch(b, compile(c1, next, places), compile(c2, next, places)),
        While(b, body) => {
            places.push(String::new());
            let test = places.len();
            places[test - 1] = branch(b, compile(body, test, places), next);
            return test;
        }
    };
    places.push(action);
    places.len()
}

pub fn flatten(c: &Com) -> Com {
    let mut places = Vec::new();
    let start = compile(c, 0, &mut places);
    let lap = (1..).zip(places).fold("skip".to_owned(), |others, (place, action)| {
        format!("if _place = {place} then {action} else {others} end")
    });
    parse_command(&format!("_place := {start}; while _place > 0 do {lap} end")).unwrap()
}

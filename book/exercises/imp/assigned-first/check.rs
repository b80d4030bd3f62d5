use super::answer::is_safe;
use super::given::*;
use stepbook::exercise::*;
use stepbook::lang::imp::{STEPS, Semantics, State, Store, commands, parse_command, tests};
use stepbook::prelude::*;
use stepbook::semantics::within_fuel;

/// Programs with any command at `@`, and whether they are safe.
const SETTLED: [(&str, bool); 7] = [
    ("x := 0; y := x; @", true),
    ("y := 0; if y < 1 then x := 1 else x := y end; while x < y do @; z := 0; y := z end", true),
    ("while true do @ end; z := x", false),
    ("if true then @ else skip end; z := x", false),
    ("if false then skip else @ end; z := y", false),
    ("x := 0; y := 0; while true do x := z; z := 0; @ end", false),
    ("x := 0; y := 0; while z < 0 do z := 0; @ end", false),
];

/// Branches that assign different variables, and reads of several of which only some are assigned.
const MIXED: [(&str, bool); 12] = [
    ("if true then x := 0; y := 0 else z := 0; x := 0 end; x := x", true),
    ("if true then x := 0 else y := 0 end; z := x", false),
    ("if true then x := 0 else y := 0 end; z := y", false),
    ("if true then x := 0 else y := 0; z := 0 end; z := x", false),
    ("if true then y := 0; z := 0 else x := 0 end; z := x", false),
    ("if true then x := 0 else skip; y := x end", false),
    ("x := 0; if x < y then skip else skip end", false),
    ("y := 0; if x < y then skip else skip end", false),
    ("x := 0; while x < y do skip end", false),
    ("y := 0; while x < y do skip end", false),
    ("x := 0; z := x + y", false),
    ("y := 0; z := x + y", false),
];

/// Programs that are safe exactly when the command at `@` is.
const ALIKE: [&str; 4] = [
    "if false then @ else x := 0 end",
    "if true then y := 0 else @ end",
    "while false do @ end",
    "z := 0; @; z := z",
];

pub fn check() -> Graded {
    holds("an accepted program does not get stuck under unset-stuck", || {
        let step = Semantics::variant("unset-stuck").unwrap().step;
        let claim = for_all(commands(), move |c, then| {
            let start = State::At(c.clone(), Store::new());
            if is_safe(c) {
                let outcome = within_fuel(|| step.walk(&start, STEPS, &mut |_| {}));
                then.holds(outcome != Some(Outcome::Stuck), "its run is free of stuck states");
            }
        });
        claim.sizes(1..=6).random(300, 14)
    })?;

    holds("every variable of a test counts as read", || {
        let programs = tests().map(|b| If(b, Skip.into(), Skip.into()));
        let claim = for_all(programs, |c, then| {
            compare(then, "the answer", &is_safe(c), &reads(c).is_empty());
        });
        claim.sizes(1..=5).random(50, 12)
    })?;

    let settled = SETTLED.map(|(around, wanted)| (around, Some(wanted)));
    for (around, wanted) in settled.into_iter().chain(ALIKE.map(|around| (around, None))) {
        holds("a program is accepted exactly when every path assigns before it reads", || {
            let claim = for_all(commands(), move |c, then| {
                let program = parse_command(&around.replace('@', &c.to_string())).unwrap();
                let what = format!("the answer for `{program}`");
                compare(then, &what, &is_safe(&program), &wanted.unwrap_or_else(|| is_safe(c)));
            });
            claim.sizes(1..=4).random(100, 14)
        })?;
    }
    MIXED.into_iter().try_for_each(|(program, wanted)| {
        let found = is_safe(&parse_command(program)?);
        require(found == wanted, format!("the answer for `{program}` should be `{wanted}`"))
    })
}

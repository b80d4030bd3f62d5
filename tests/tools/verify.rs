//! Hand-written reduction sequences, in the library and through `stepbook verify`.

use crate::support::{Scratch, command, run};
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog;
use stepbook::lang::LANGUAGES;
use stepbook::semantics::{Choice, Outcome};
use stepbook::sequence::{Slip, Verified, verify};
use stepbook::syntax::ParseError;

/// `setup` is a language, perhaps with a variant after it.
pub fn verified(setup: &str, text: &str) -> Result<Verified, ParseError> {
    let (language, choice) = match setup.split_once(' ') {
        Some((language, variant)) => (language, Choice::default().variant(variant)),
        None => (setup, Choice::default()),
    };
    let language = catalog::find(language).unwrap();
    verify(&language.open(&choice, language.checked_under).unwrap(), text)
}

#[rstest]
#[case::plain("expr", "3 * (3 + 4)\n-> 3 * 7 [E-MulR, E-Add]\n-> 21 [E-Mul]\nvalue", 2)]
#[case::every_arrow("expr", "1+1+1+1+1+1\n-> 2+1+1+1+1\n→ 3+1+1+1\n=> 4+1+1\n⇒ 5+1\n↦ 6", 5)]
#[case::autocorrected_arrows("expr", "1+1+1+1+1\n–> 2+1+1+1\n--> 3+1+1\n\u{f0e0} 4+1\n|-> 5", 4)]
#[case::stars("expr", "1+1+1+1+1\n->* 3+1+1\n→∗ 3+1+1\n=>^* 4+1\n-> * 5", 4)]
#[case::negative_after_arrow("expr", "1 - 4\n->-3", 1)]
#[case::axiom_first("expr", "3 * (3 + 4)\n-> 3 * 7 [E-Add, E-MulR]", 1)]
#[case::axiom_alone("expr", "3 * (3 + 4)\n-> 3 * 7 [E-Add]", 1)]
#[case::loose_names("expr", "3 * (3 + 4)\n-> 3 * 7 [e–mulr E_ADD]", 1)]
#[case::rules_of_a_star("expr", "3 * (3 + 4)\n->* 21 [E-Add, E-Mul]", 1)]
#[case::on_one_line("expr", "3 * (3 + 4) -> 3 * 7 [E-Add] -> 21", 2)]
#[case::arrows_at_line_ends("expr", "3 * (3 + 4) ->\n3 * 7 ->\n21", 2)]
#[case::wrapped("expr", "3 *\n(3 + 4)\n-> 3\n     * 7\n[E-Add]\n-> 21\n   Value.\n", 2)]
#[case::comments(
    "expr",
    "# mine\n\nx + y; # -> 3\n\n\t→\u{a0}2 +\u{200b} y /* [E-Add] */\nSTUCK",
    1
)]
#[case::variable_called_value("expr", "value\nstuck", 0)]
#[case::not_run_to_the_end("expr", "1 + 2 + 3\n-> 3 + 3", 1)]
#[case::either_choice("expr any-order", "(1 + 2) * (3 + 4)\n-> (1 + 2) * 7\n-> 3 * 7", 2)]
fn right_sequences(#[case] setup: &str, #[case] text: &str, #[case] steps: usize) {
    let verified = verified(setup, text).unwrap();
    assert_eq!(verified.mistake.map(|mistake| mistake.to_string()), None);
    assert_eq!(verified.steps.len(), steps);
}

#[rstest]
#[case::two_at_once(
    "expr",
    "3 * (3 + 4)\n\n-> 21",
    Slip::SeveralSteps,
    "line 3: this is 2 steps taken at once; the first gives `3 * 7`"
)]
#[case::right_before_left(
    "expr",
    "(1 + 2) * (3 + 4)\n-> (1 + 2) * 7",
    Slip::WrongOrder,
    "line 2: wrong order: `3 + 4` cannot step yet in `(1 + 2) * (3 + 4)`; the next step is at `1 + 2`\n  E-MulR needs `const(q)` in place of `1 + 2`"
)]
#[case::behind_a_stuck_operand(
    "expr",
    "1 + y / (1 + 1)\n-> 1 + y / 2",
    Slip::WrongOrder,
    "line 2: wrong order: `1 + 1` cannot step yet in `y / (1 + 1)`\n  E-DivR needs `const(q)` in place of `y`"
)]
#[case::arithmetic(
    "expr",
    "3 * (3 + 4)\n-> 3 * 8",
    Slip::WrongTerm,
    "line 2: no rule gives `3 * 8`; the step at `3 + 4` gives `3 * 7`, by E-MulR, E-Add"
)]
#[case::axiom_too_soon(
    "expr",
    "0 * (y + 1) + 1\n-> 0 + 1",
    Slip::WrongTerm,
    "line 2: `0 * (y + 1) + 1` is stuck, so it takes no step: no rule applies to `y`\n  E-Var needs `Γ(y) = q`, but `Γ` is `{x ↦ 2}`"
)]
#[case::no_change(
    "expr",
    "1 + 2\n-> (1 + 2)",
    Slip::WrongTerm,
    "line 2: this is the same term again, and a step must change it"
)]
#[case::past_a_value(
    "expr",
    "3\n-> 4",
    Slip::WrongTerm,
    "line 2: `3` is a value, so it takes no step"
)]
#[case::star_to_nowhere(
    "expr",
    "1 + 2\n->* 4",
    Slip::WrongTerm,
    "line 2: no steps lead from `1 + 2` to `4`; it runs to `3`"
)]
#[case::other_rule(
    "expr",
    "3 * (3 + 4)\n-> 3 * 7 [E-MulL, E-Add]",
    Slip::WrongRule,
    "line 2: the term is right, but E-MulL is the wrong rule: this step is by E-MulR, E-Add"
)]
#[case::no_axiom(
    "expr",
    "3 * (3 + 4)\n-> 3 * 7 [E-MulR]",
    Slip::WrongRule,
    "line 2: the term is right, but a rule is missing: this step is by E-MulR, E-Add"
)]
#[case::shuffled(
    "expr",
    "1 - 3 * (3 + 4)\n-> 1 - 3 * 7 [E-MulR, E-SubR, E-Add]",
    Slip::WrongRule,
    "line 2: the term is right, but the rules are out of order: this step is by E-SubR, E-MulR, E-Add"
)]
#[case::misspelt_rule(
    "expr",
    "1 + 2\n-> 3 [E-Ad]",
    Slip::WrongRule,
    "line 2: no step rule is called `E-Ad`; did you mean `E-Add`?"
)]
#[case::star_with_every_rule(
    "expr",
    "1 + 2\n->* 3 [E-Add, E-Sub]",
    Slip::WrongRule,
    "line 2: the term is right, but these steps do not use E-Sub"
)]
#[case::star_with_too_few(
    "expr",
    "3 * (3 + 4)\n->* 21 [E-Add]",
    Slip::WrongRule,
    "line 2: the term is right, but these steps also use E-Mul"
)]
#[case::early_value(
    "expr",
    "1 + 2\nvalue",
    Slip::NotFinished,
    "line 2: not finished yet: `1 + 2` can still step, by E-Add"
)]
#[case::early_stuck(
    "expr",
    "x + y\nstuck",
    Slip::NotFinished,
    "line 2: not finished yet: `x + y` can still step, by E-AddL, E-Var"
)]
#[case::no_steps_are_no_loop(
    "expr",
    "1 + 2\n->* 1 + 2\ndiverges",
    Slip::NotFinished,
    "line 3: not finished yet: go on until a term comes back, as `1 + 2` has not"
)]
#[case::value_called_stuck("expr", "3\nstuck", Slip::WrongEnding, "line 2: `3` is a value")]
fn wrong_sequences(#[case] setup: &str, #[case] text: &str, #[case] kind: Slip, #[case] why: &str) {
    let mistake = verified(setup, text).unwrap().mistake.unwrap();
    assert_eq!((mistake.kind, mistake.to_string().as_str()), (kind, why));
}

#[rstest]
#[case::empty("# nothing\n", 1, "starts with a term")]
#[case::arrow_first("\n-> 3", 2, "starts with a term")]
#[case::no_arrow("1 + 2\n3", 2, "expected an arrow")]
#[case::equals_sign("1 + 2\n= 3", 2, "expected an arrow")]
#[case::no_term("1 + 2\n->", 2, "expected an expression")]
#[case::half_a_term("1 + 2 + 3\n-> 3 +\n-> 6", 2, "expected an expression")]
#[case::open_bracket("1 + 2\n-> 3 [E-Add", 2, "no closing `]`")]
#[case::after_brackets("1 + 2\n-> 3 [E-Add] so", 2, "after `]`")]
#[case::rules_too_soon("1 + 2 [E-Add]\n-> 3", 1, "not the first")]
#[case::after_the_end("1 + 2\nvalue\n-> 3", 3, "nothing may follow `value`")]
#[case::after_a_wrong_line("1 + 2\n-> 4\n-> )", 3, "expected an expression")]
fn unreadable_sequences(#[case] text: &str, #[case] line: usize, #[case] why: &str) {
    let error = verified("expr", text).unwrap_err();
    assert_eq!(error.line, line, "{error}");
    assert!(error.message.contains(why), "{error}");
}

#[test]
fn a_star_finds_its_way_through_a_huge_graph() {
    let term = |part: fn(usize) -> &'static str| (0..40).map(part).collect::<Vec<_>>().join(" * ");
    let (from, to) = (term(|_| "(1 + 1)"), term(|n| if n % 2 == 0 { "(1 + 1)" } else { "2" }));
    assert!(verified("expr any-order", &format!("{from}\n->* {to}")).unwrap().mistake.is_none());
}

/// A run is right as it is printed, and wrong with a step left out.
#[test]
fn runs_of_every_language() {
    for listing in LANGUAGES {
        let language = listing.open(&Choice::default(), listing.checked_under).unwrap();
        let mut shortened = 0;
        for start in (0..300).filter_map(|seed| language.sample(3 + seed as usize % 9, seed)) {
            let run = start.run(30);
            let mut lines = vec![start.to_string()];
            lines.extend(
                run.steps.iter().map(|step| {
                    format!("{} {} [{}]", listing.arrow, step.to, step.rules.join(", "))
                }),
            );
            lines.extend((run.outcome != Outcome::OutOfFuel).then(|| run.outcome.to_string()));
            let mistake = |lines: &[String]| verify(&language, &lines.join("\n")).unwrap().mistake;
            assert!(mistake(&lines).is_none(), "{lines:#?}\n{:?}", mistake(&lines));
            if run.steps.len() >= 2 && matches!(run.outcome, Outcome::Value | Outcome::Stuck) {
                lines.remove(1);
                let found = mistake(&lines).map(|mistake| (mistake.line, mistake.kind));
                assert_eq!(found, Some((2, Slip::SeveralSteps)), "{lines:#?}");
                shortened += 1;
            }
        }
        assert!(shortened > 0, "no sample of {} takes two steps", listing.name);
    }
}

#[test]
fn no_text_makes_it_panic() {
    let pieces =
        ["1", "x", "+", "(", ")", "->", "*", "[", "]", "E-Add", "\n", " ", "value", ";", "é", "/*"];
    let mut random = fastrand::Rng::with_seed(1);
    let mut read = 0;
    for listing in LANGUAGES {
        let language = listing.standard();
        for _ in 0..3000 {
            let text: String =
                (0..random.usize(..9)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            read += usize::from(verify(&language, &text).is_ok());
        }
    }
    assert!(read > 0);
}

#[rstest]
#[case::right("x + 1\n-> 3 + 1\n-> 4", 0, "right: both steps are right, and `4` is a value\n")]
#[case::unfinished("x + 1\n-> 3 + 1", 0, "right: the step is right, and `3 + 1` can still step\n")]
#[case::wrong(
    "x + 1\n-> 4",
    1,
    "wrong: line 2: this is 2 steps taken at once; the first gives `3 + 1`\n"
)]
#[case::unreadable("x + 1\n-> 3 +", 2, "")]
fn exit_codes(#[case] text: &str, #[case] code: i32, #[case] stdout: &str) {
    let ran = run(&mut command(&["verify", "expr", "-", "--env", "x=3"]), text.as_bytes());
    assert_eq!((ran.code, ran.stdout.as_str()), (Some(code), stdout));
    assert_eq!(ran.stderr.contains("line 2"), code == 2, "{}", ran.stderr);
}

#[test]
fn the_verdict_as_json() {
    let ran = run(&mut command(&["verify", "expr", "-", "--json"]), b"1 + 2\nvalue");
    let json: serde_json::Value = serde_json::from_str(&ran.stdout).unwrap();
    assert_eq!((&json["verdict"], &json["kind"]), (&"wrong".into(), &"not-finished".into()));
    assert_eq!(json["line"], 2);
}

#[rstest]
#[case::utf16("\u{feff}2 × 3\r\n→ 6\r\nvalue".encode_utf16().flat_map(u16::to_le_bytes).collect())]
#[case::windows_1252(b"2\xa0\xd7 3\r\n\x96> 6 [E\x96Mul]\r\nvalue\r\n".to_vec())]
#[case::utf8_with_a_mark("\u{feff}2 · 3\r⇒ 6\rvalue".into())]
fn files_from_other_programs(#[case] bytes: Vec<u8>) {
    let folder = Scratch::new();
    folder.write("answer.txt", bytes);
    let ran = folder.stepbook(&["verify", "expr", "answer.txt"]);
    assert_eq!(ran.stdout, "right: the step is right, and `6` is a value\n", "{}", ran.stderr);
}

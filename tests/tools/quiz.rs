//! `{{#quiz}}`: who decides the answers, and what is refused.

use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::support::Scratch;

/// The body of the page for a chapter, or the problem with it.
fn render(text: &str) -> Result<String, String> {
    let scratch = Scratch::book(&[("a.md", text)]);
    let ran = scratch.stepbook(&["book"]);
    if ran.code != Some(0) {
        return Err(ran.stderr.lines().skip(1).collect::<Vec<_>>().join("\n"));
    }
    assert_eq!(ran.stderr, "");
    let page = scratch.read("book/build/a.html");
    Ok(page[page.find("<main>").unwrap()..page.find("</main>").unwrap()].to_owned())
}

/// A quiz on line 1, with its choices on lines 3, 5, 7 and so on.
fn quiz(arguments: &str, choices: &[&str]) -> String {
    let items: String = choices.iter().map(|choice| format!("- {choice}\n  Because.\n")).collect();
    format!("{{{{#quiz {arguments}}}}}\n\n{items}")
}

/// `y` for each right choice, and `n` for each wrong one.
fn verdicts(page: &str) -> String {
    let choices = page.split("<details class=\"").skip(1);
    choices.map(|choice| if choice.starts_with("right") { 'y' } else { 'n' }).collect()
}

#[rstest]
#[case::next("next expr 'x + x' --env x=2", &["`x + 2`", "`(2)+x`", "`4`", "nothing"], "nynn")]
#[case::next_of_a_stuck_term("next expr 'x + x'", &["`2 + x`", "nothing"], "ny")]
#[case::variant("next expr 'x + x' --env x=2 --variant any-order", &["`x + 2`", "`2 + x`"], "yy")]
#[case::dropped_rule("next expr '1 + 1' --without E-Add", &["`2`", "nothing"], "ny")]
#[case::result("result expr '1 / 2 * 4'", &["`2`", "`1 / 8`", "value", "stuck"], "ynyn")]
#[case::stuck_result("result expr '1 / (1 - 1)'", &["`0`", "`1 / 0`", "stuck", "diverges"], "nyyn")]
#[case::machine_result("result machine '1 - 3'", &["`2`", "`-2`"], "ny")]
#[case::length("length expr '(1 + 2) * (3 + 4)'", &["2", "3", "4"], "nyn")]
#[case::redex("redex expr '(1 + 2) * (3 + 4)'", &["`1 + 2`", "`3 + 4`"], "yn")]
#[case::several_redexes("redex rewrite '(1 + 2) * (3 + 4)'", &["`1 + 2`", "`3 + 4`", "`1`"], "yyn")]
#[case::rule("rule expr '(1 + 2) * 3'", &["E-Add", "`E-MulL`", "[E-Mul]"], "nyn")]
#[case::big_rule("rule arith 'pred 1' --judgment big", &["B-PredZero", "B-PredSucc"], "ny")]
#[case::axiom("axiom expr '(1 + 2) * 3'", &["E-Add", "E-MulL"], "yn")]
#[case::is_step("is-step expr", &["`1 + 2` -> `3`", "`1 + 2 + 3` → `6`", "`3` -> `3`"], "ynn")]
#[case::is_stuck("is-stuck expr", &["`1`", "`1 / 0`", "`1 / (1 - 1)`"], "nyn")]
#[case::is_value("is-value arith", &["`succ 0`", "`succ true`", "`pred 0`"], "ynn")]
#[case::is_derivable("is-derivable arith --judgment big", &["`succ true`", "`pred 0`"], "ny")]
#[case::boxes_that_agree("next expr '1 + 1'", &["[ ] `1`", "[x] `2`"], "ny")]
fn the_implementation_decides(
    #[case] arguments: &str,
    #[case] choices: &[&str],
    #[case] expected: &str,
) {
    let page = render(&quiz(arguments, choices)).unwrap();
    assert_eq!(verdicts(&page), expected);
    assert_eq!(page.contains("More than one"), expected.matches('y').count() > 1);
}

#[rstest]
#[case::none_right("next expr '1 + 1'", &["`1`", "`3`"], 1, "no choice is right: the answer is `2`")]
#[case::none_stuck("is-stuck expr", &["`1`", "`1 + 1`"], 1, "no choice is right")]
#[case::wrong_tick("next expr '1 + 1'", &["`2`", "[x] `3`"], 5, "marked as right, but it is wrong")]
#[case::missing_tick("next expr '1 + 1'", &["[ ] `2`", "`3`"], 3, "marked as wrong, but it is right")]
#[case::bad_term("next expr '1 + 1'", &["`2`", "`3 +`"], 5, "expected")]
#[case::bare_term("next expr '1 + 1'", &["`2`", "3"], 5, "between backticks")]
#[case::bad_rule("rule expr '1 + 1'", &["E-Add", "E-Subb"], 5, "did you mean `E-Sub`")]
#[case::bad_count("length expr '1 + 1'", &["1", "two"], 5, "a number of steps")]
#[case::bad_arrow("is-step expr", &["`1` or `2`", "`1` -> `2`"], 3, "with `->` between")]
#[case::bad_kind("nxt expr 1", &["`1`", "`2`"], 1, "next")]
#[case::no_term("next expr", &["`1`", "`2`"], 1, "about a term")]
#[case::needless_term("is-stuck expr 1", &["`1`", "`y`"], 1, "takes no term")]
#[case::needless_judgment("next arith 0 --judgment big", &["`0`", "nothing"], 1, "--judgment")]
#[case::one_choice("next expr '1 + 1'", &["`2`"], 1, "two or more choices")]
#[case::no_question("", &["[x] Yes", "[ ] No"], 1, "asks nothing")]
fn a_faulty_quiz_stops_the_book(
    #[case] arguments: &str,
    #[case] choices: &[&str],
    #[case] line: usize,
    #[case] cause: &str,
) {
    let problem = render(&quiz(arguments, choices)).unwrap_err();
    assert!(problem.starts_with(&format!("book/src/a.md:{line}: ")), "{problem}");
    assert!(problem.contains(cause), "{problem}");
}

#[rstest]
#[case::unticked("{{#quiz}}\nWhy?\n- A\n  a\n- B\n  b\n", "1: no choice is right: tick one")]
#[case::unexplained("{{#quiz}}\nWhy?\n- [x] A\n  a\n- B\n", "5: this choice has no explanation")]
#[case::numbered("{{#quiz}}\nWhy?\n1. [x] A\n   a\n2. B\n   b\n", "3: a choice starts its line")]
#[case::list_of_another_section("{{#quiz}}\n## B\n- [x] A\n  a\n- B\n  b\n", "1: a quiz must be")]
#[case::list_of_another_quiz(
    "{{#quiz}}\n\n{{#quiz}}\nWhy?\n- [x] A\n  a\n- B\n  b\n",
    "1: a quiz must"
)]
#[case::quoted("> {{#quiz}}\n> - [x] A\n>   a\n> - B\n>   b\n", "1: a quiz cannot stand inside")]
fn a_misshapen_quiz_stops_the_book(#[case] text: &str, #[case] problem: &str) {
    let found = render(text).unwrap_err();
    assert!(found.starts_with(&format!("book/src/a.md:{problem}")), "{found}");
}

#[test]
fn a_written_quiz_is_markdown_throughout() {
    let text = "{{#quiz}}\nIs *it* so?\n- [ ] $x$ or `a < b`\n      No, **never**.\n\n  - One\n  - Two\n\
                - [x] Yes\n  {{#grammar expr}}\n\nAfter `a b`";
    let page = render(text).unwrap();
    assert_eq!(verdicts(&page), "ny");
    let in_order = [
        "class=\"quiz\"",
        "<em>it</em>",
        "<summary>",
        "<math>",
        "a &lt; b</code></span></p>",
        "</summary>",
        "<strong>never</strong>",
        "<li>Two</li>",
        "</details>",
        "class=\"grammar\"",
        "</details></div>",
        "</div>",
        "<p>After",
    ];
    let mut rest = page.as_str();
    for part in in_order {
        rest =
            rest.split_once(part).unwrap_or_else(|| panic!("no {part} in its place in {page}")).1;
    }
}

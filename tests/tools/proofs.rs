//! A declared proof cannot skip a case, and `audit` finds what nothing checks.

use crate::support::{Scratch, stepbook};
use pretty_assertions::assert_eq;
use rstest::rstest;

const CHAPTER: &str = "\
# Proof

{{#proof steps --rules step}}

**Cases [E-IfTrue] and [E-IfFalse].** Easy.

**Case [E-If].** By induction. ∎

{{#proof shapes --sort t}}
{{#proof shapes --cases easy hard}}

**Case $t = v$.** {True False} Easy.

**Case $t = \\kw{if}(t_1, t_2, t_3)$.** {If} It depends.

- *The guard is a value.* {easy} Step.
- *It is not.* {hard} Think. ∎

{{#proof runs --runs head --to to}}

**Case Refl.** None.

**Case Head.** Some. ∎

```rust,ignore
{{#include ../../../tests/tables.rs}}
```
";

const TABLES: &str = r#"
/// One `step` <each>.
#[rstest]
#[case::e_if_true("if(true, false, true)", "E-IfTrue")]
#[case::e_if_false("if(false, false, true)", "E-IfFalse")]
#[case::e_if_twice(
    "if(if(true, true, true), false, true)",
    "E-If E-IfTrue"
)]
#[case::an_example("true", "<b>")]
fn steps(#[case] t1: &str, #[case] its_rules: &str) {}

#[rstest]
#[case::r#true("true")]
#[case::false_("false")]
#[case::if_easy("if(true, true, true)")]
#[case::if_hard("if(if(true, true, true), true, true)")]
fn shapes(#[case] t: &str) {
    exercises(&[("easy", is_easy(t)), ("hard", !is_easy(t))]);
}

#[rstest]
#[case::refl("if(true, true, false)", "if(true, true, false)")]
#[case::head("if(false, true, true)", "true")]
fn runs(#[case] from: &str, #[case] to: &str) {}
"#;

/// A book with that chapter and its tables, in either of which `old` has become `new`.
fn book(old: &str, new: &str) -> Scratch {
    assert!(CHAPTER.contains(old) || TABLES.contains(old), "{old}");
    let scratch = Scratch::book(&[
        ("playground.md", "# Playground\n"),
        ("bool/index.md", &format!("{}\n{{{{#rules bool}}}}\n", CHAPTER.replacen(old, new, 1))),
    ]);
    scratch.write("src/lang/bool/mod.rs", "");
    scratch.write("tests/tables.rs", TABLES.replacen(old, new, 1));
    scratch
}

#[test]
fn a_whole_proof_is_typeset() {
    let scratch = book("", "");
    let ran = scratch.stepbook(&["book", "--out", "out"]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    assert_eq!(scratch.stepbook(&["audit"]).code, Some(0));
    let page = scratch.read("out/bool/index.html");
    for shown in [
        "<p>One <code>step</code> &lt;each&gt;.</p>",
        "<th scope=\"col\">its rules</th>",
        "<span class=\"case-lead\" id=\"case-2\"><strong>Case <a",
        "<a href=\"#case-2\"><span class=\"rule-name\">E-If</span> twice</a>",
        "../playground.html#lang=bool&amp;term=if%28true%2C%20false%2C%20true%29",
        "<summary>The test, in Rust</summary>",
        "#[case::e_if_true(",
    ] {
        assert!(page.contains(shown), "{shown} is not in {page}");
    }
    assert!(!page.contains("{True") && !page.contains("<td><b>"), "{page}");
}

#[rstest]
#[case::rule_without_prose(" and [E-IfFalse]", "", 3, "no **Case** for E-IfFalse")]
#[case::constructor_without_prose("{True False}", "{True}", 9, "no **Case** for False")]
#[case::subcase_without_prose(" {hard}", "", 10, "no **Case** for hard")]
#[case::case_after_the_end("None.", "None. ∎", 19, "no **Case** for Head")]
#[case::rule_without_row("#[case::e_if_false", "// #[case::e_if_false", 3, "E-IfFalse has no row")]
#[case::longer_rule_is_no_row("e_if_twice", "twice", 3, "E-If has no row")]
#[case::constructor_without_row("false_", "other", 9, "False has no row")]
#[case::subcase_without_row("if_easy", "if_plain", 10, "easy has no row")]
#[case::other_rule(
    "if(false, false, true)",
    "if(true, true, true)",
    3,
    "case E-IfFalse: the derivation for `if(true, true, true)` ends with E-IfTrue"
)]
#[case::rule_fires_but_is_not_last(
    "if(true, false, true)",
    "if(if(true, true, true), true, true)",
    3,
    "case E-IfTrue: the derivation"
)]
#[case::no_rule("if(false, false, true)", "false", 3, "case E-IfFalse: `false` has no derivation")]
#[case::no_term("if(false, false, true)", "if(", 3, "`if(` is no term of bool")]
#[case::other_constructor(
    "(\"false\")",
    "(\"if(false, false, false)\")",
    9,
    "case False: `if(false, false, false)` is built by If"
)]
#[case::refl_steps("\"if(true, true, false)\")", "\"true\")", 19, "case Refl: the run from")]
#[case::head_does_not(
    "if(false, true, true)",
    "true",
    19,
    "case Head: the run from `true` to `true` takes no step"
)]
#[case::no_run("\"true\")]\nfn runs", "\"false\")]\nfn runs", 19, "does not reach `false`")]
#[case::subcase_untested(", (\"hard\", !is_easy(t))", "", 10, "case hard: `shapes` must say")]
#[case::test_passed_over(
    "    exercises(",
    "    let later = || exercises(",
    10,
    "case easy: `shapes` must say"
)]
#[case::test_ignored("fn runs", "#[ignore]\nfn runs", 19, "lets it pass unrun")]
#[case::possible("--rules step", "--rules step --impossible E-If", 3, "has a derivation, by E-If")]
#[case::misspelt_tag("{If}", "{Iff}", 14, "did you mean `If`?")]
#[case::untagged_case(" {If}", "", 14, "none of the proof's cases")]
#[case::unknown_table("proof steps", "proof step", 3, "did you mean `steps`?")]
#[case::unknown_column("--to to", "--to to --on form", 19, "did you mean `from`?")]
#[case::unknown_judgment("--rules step", "--rules small", 3, "choose from step, big")]
#[case::unknown_sort("--sort t", "--sort e", 9, "choose from t, v")]
#[case::over_nothing(" --rules step", "", 3, "--rules")]
fn a_fault_stops_the_build(
    #[case] old: &str,
    #[case] new: &str,
    #[case] line: usize,
    #[case] cause: &str,
) {
    let ran = book(old, new).stepbook(&["book", "--out", "out"]);
    let place = format!("book/src/bool/index.md:{line}: ");
    let is_named = ran.stderr.lines().any(|it| it.starts_with(&place) && it.contains(cause));
    assert!(ran.code == Some(2) && is_named, "{}", ran.stderr);
}

#[test]
fn a_new_rule_shows_the_proof_that_needs_work() {
    let ran = book("--rules step", "--rules step --variant eager-then").stepbook(&["audit"]);
    let expected = "\
book/src/bool/index.md:3: the case E-Then has no row named after it in `steps`
book/src/bool/index.md:3: the proof has no **Case** for E-Then before its ∎
Chapters read: 2. Problems: 2.
";
    assert_eq!((ran.code, ran.stdout.as_str()), (Some(1), expected));
}

#[rstest]
#[case::undeclared(
    "{{#proof runs --runs head --to to}}",
    "",
    "21: this case is in no declared proof"
)]
#[case::unchecked(
    "# Proof\n",
    "# Proof\n> **Main lemma.** So.\n",
    "2: this statement has no block"
)]
#[case::unreported(
    "# Proof\n",
    "# Proof\n```rust,claim,name=so\nfn claim() {}\n```\n",
    "2: the page has no `{{#check bool/index#so}}`"
)]
fn only_an_audit_objects(#[case] old: &str, #[case] new: &str, #[case] cause: &str) {
    let scratch = book(old, new);
    assert_eq!(scratch.stepbook(&["book", "--out", "out"]).code, Some(0));
    let ran = scratch.stepbook(&["audit", "bool"]);
    assert!(ran.code == Some(1) && ran.stdout.contains(cause), "{ran:?}");
}

/// The id of some lemma of `bool`, and that of its chapter.
fn a_lemma() -> (String, String) {
    let listed = &stepbook(&["list", "bool", "--json"]).json()[0];
    let mut ids = listed["claims"].as_array().unwrap().iter().map(|it| it["id"].as_str().unwrap());
    let id = ids.find(|id| id.contains('#') && !id.contains("/index#")).expect("a lemma");
    (id.to_owned(), id.split('#').next().unwrap().to_owned())
}

#[test]
fn a_lemma_is_checked_alone_or_with_its_chapter() {
    let (lemma, chapter) = a_lemma();
    let check = |id: &str| stepbook(&["check", id, "--size", "7", "--json"]).json();
    let ([alone], [whole]) = (&check(&lemma)[..], &check(&chapter)[..]) else {
        panic!("one line each")
    };
    assert_eq!(
        [&alone["id"], &whole["id"], &whole["lemmas"][0]["id"]],
        [&*lemma, &chapter, &lemma]
    );
    assert_eq!(whole["lemmas"][0]["cases"], alone["cases"]);
    assert!(stepbook(&["check", &chapter, "--size", "7"]).stdout.contains(&format!("{lemma}: ")));
}

#[test]
fn a_lemma_is_folded_above_its_report() {
    let (lemma, chapter) = a_lemma();
    let name = &lemma[chapter.len() + 1..];
    let block = |tag: &str| format!("```rust,claim{tag}\nfn claim() {{}}\n```\n");
    let text =
        format!("# A\n{}{}{{{{#check #{name}}}}}\n", block(""), block(&format!(",name={name}")));
    let scratch = Scratch::book(&[
        ("bool/index.md", "# B\n{{#rules bool}}\n"),
        (&format!("{chapter}.md"), &text),
    ]);
    let ran = scratch.stepbook(&["book", "--out", "out"]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    let page = scratch.read(format!("out/{chapter}.html"));
    let (before, rest) =
        page.split_once(&format!("<details class=\"code lemma\" id=\"claim-{name}\">")).unwrap();
    let (folded, after) = rest.split_once("</details>").unwrap();
    assert_eq!([before, folded].map(|part| part.matches("fn claim()").count()), [1, 1]);
    assert!(after.contains("<div class=\"report holds lemma\">"), "{after}");
}

#[test]
fn a_counterexample_says_which_side_is_which() {
    let args = ["check", "bool/determinacy", "--variant", "eager-then", "--json"];
    let found = &stepbook(&args).json()[0];
    let reason =
        "by E-IfTrue it steps to `if(true, true, true)`, and by E-Then to `if(true, true, false)`";
    assert_eq!(found["reason"], reason);
    let rule = |side: usize| &found["sides"][side]["derivations"][0]["rule"];
    assert_eq!([rule(0), rule(1)], ["E-IfTrue", "E-Then"]);
    let text = stepbook(&args[..4]).stdout;
    assert!(text.contains(reason) && text.contains("─ E-Then"), "{text}");
}

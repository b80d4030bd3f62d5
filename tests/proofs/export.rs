//! `stepbook export`, and the exported files that book/proofs holds.

use crate::support::{CHECKOUT, Scratch, stepbook};
use crate::{coq, exported};
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::path::Path;
use std::process::Command;
use stepbook::lang::LANGUAGES;
use stepbook::semantics::Choice;
use stepbook_tools::export::files::Files;

#[test]
fn a_rule_is_a_constructor_with_its_name_and_notation() {
    let expected = "
Inductive step : term -> term -> Prop :=
  | E_IfTrue : forall t2 t3,
      If True_ t2 t3 → t2
  | E_IfFalse : forall t2 t3,
      If False_ t2 t3 → t3
  | E_If : forall t1 t2 t3 t1',
      t1 → t1' ->
      If t1 t2 t3 → If t1' t2 t3
where \"i '→' o\" := (step i o).
";
    assert!(exported("bool").contains(expected));
}

#[rstest]
#[case::subset_with_an_arm_for_each_constructor(
    "  | Abs x nf => is_normal_form nf\n  | App ne nf => is_neutral ne && is_normal_form nf\n  end"
)]
#[case::deep_equation("  | App (Abs x e1) e2 => substitute (develop e1) x (develop e2)\n")]
fn a_function_reads_as_it_is_declared(#[case] expected: &str) {
    assert!(exported("lambda").contains(expected));
}

#[test]
fn until_anything_does_not_make_every_term_final() {
    assert!(!exported("lambda").contains("is_final"));
}

#[rstest]
#[case::added_rule("bool --variant eager-then", "E_Then", true)]
#[case::dropped_rule("bool --without E-IfTrue", "E_IfTrue", false)]
#[case::other_function("nano1 --variant no-shadow", "Definition substitute := everywhere.", true)]
fn it_is_the_chosen_rules_that_are_exported(
    #[case] arguments: &str,
    #[case] text: &str,
    #[case] is_there: bool,
) {
    let standard = exported(arguments.split(' ').next().unwrap());
    assert_eq!(
        (exported(arguments).contains(text), standard.contains(text)),
        (is_there, !is_there)
    );
}

#[rstest]
#[case(&["bol", "--format", "coq"], "did you mean `bool`?")]
#[case(&["bool", "--format", "coq", "--variant", "eager"], "did you mean `eager-then`?")]
#[case(&["bool", "--format", "latex", "--without", "E-Iff"], "did you mean `E-If`?")]
#[case(&["bool", "--format", "latex", "--executable"], "goes with `--format coq`")]
fn bad_usage_is_explained(#[case] arguments: &[&str], #[case] expected: &str) {
    let ran = stepbook(&[&["export"], arguments].concat());
    assert_eq!((ran.code, ran.stdout.as_str()), (Some(2), ""));
    assert!(ran.stderr.contains(expected), "{}", ran.stderr);
}

/// The languages that have proofs, which a reader's own need not.
fn ours() -> impl Iterator<Item = &'static stepbook::catalog::Listing> {
    let files = Files::read(&Path::new(CHECKOUT).join("book")).unwrap();
    LANGUAGES.iter().filter(move |language| files.has_folder(language))
}

#[test]
#[ignore = "a reader who changes a language need not keep its proofs up"]
fn the_saved_rules_are_those_that_run() {
    let saved = Files::read(&Path::new(CHECKOUT).join("book")).unwrap();
    let mut now = Files(saved.0.clone());
    for language in ours() {
        assert_eq!(now.generate(language, &Choice::default()).unwrap(), [""; 0]);
    }
    now.0.retain(|module, _| !module.ends_with(".Run"));
    assert_eq!(now.0, saved.0, "run `cargo run -- prove --write`");
}

#[test]
#[ignore = "a reader who changes a language need not keep its proofs up"]
fn nothing_is_assumed_under_any_variant() {
    for language in ours() {
        for (variant, _) in language.variants() {
            let text = exported(&format!("{} --variant {variant}", language.name));
            assert!(!text.contains("Parameter"), "{text}");
        }
    }
}

#[test]
fn it_works_outside_a_checkout() {
    let ran = Scratch::new().stepbook(&["export", "rpn", "--format", "coq"]);
    assert!(ran.stdout.contains("Definition postfix") && ran.stderr.is_empty(), "{ran:?}");
}

#[test]
#[ignore = "needs Coq"]
fn a_judgment_may_lose_all_its_rules() {
    coq(&exported("bool --executable --without E-IfTrue --without E-IfFalse --without E-If"));
}

fn figures(language: &str) -> String {
    stepbook(&["export", language, "--format", "latex"]).stdout
}

#[test]
fn every_rule_has_its_figure_in_ascii() {
    for language in ours() {
        let text = figures(language.name);
        assert!(text.is_ascii() && !text.contains("[U+"), "{text}");
        for rule in language.standard().figures() {
            assert!(text.contains(&format!("\\textsc{{\\mbox{{{}}}}}", rule.name)), "{text}");
        }
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_compiles_every_language() {
    let body: String = ours().map(|language| figures(language.name)).collect();
    let preamble = r"\documentclass{article}\usepackage{amssymb}\tracinglostchars=3";
    let scratch = Scratch::new();
    scratch.write("all.tex", format!("{preamble}\n\\begin{{document}}\n{body}\\end{{document}}"));
    let mut pdflatex = Command::new("pdflatex");
    pdflatex.args(["-halt-on-error", "-interaction=nonstopmode", "all.tex"]);
    let ran = pdflatex.current_dir(scratch.path("")).output().expect("pdflatex is installed");
    assert!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stdout));
}

//! `stepbook prove`: its verdicts, on the book's proofs and on bad ones.

use crate::support::{CHECKOUT, Ran, Scratch, command, run, stepbook};
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use stepbook::lang::LANGUAGES;
use stepbook_tools::export::files::Files;
use stepbook_tools::prove::theorems;

const TRIVIAL: &str = "Theorem t : True.\nProof. exact I. Qed.";

/// A checkout whose only proofs are in bool/mine.v.
fn with_proofs(text: &str) -> Scratch {
    let scratch = Scratch::book(&[]);
    let prelude = fs::read(Path::new(CHECKOUT).join("book/proofs/Prelude.v")).unwrap();
    scratch.write("book/proofs/Prelude.v", prelude);
    scratch.write("book/proofs/bool/mine.v", text);
    scratch
}

/// Runs `prove` with a cache of the checkout's own.
fn prove(scratch: &Scratch, arguments: &[&str]) -> Ran {
    let mut prove = command(&[&["prove"], arguments].concat());
    run(prove.current_dir(scratch.path("")).env_remove("CARGO_TARGET_DIR"), b"")
}

#[test]
fn without_coq_it_says_how_to_get_it() {
    let ran = run(command(&["prove", "bool"]).env("PATH", ""), b"");
    assert_eq!((ran.code, ran.stdout.as_str()), (Some(2), ""));
    assert!(ran.stderr.contains("apt install coq"), "{}", ran.stderr);
}

#[test]
fn the_rules_are_written_for_editors_once() {
    let scratch = with_proofs("");
    let expected = "wrote book/proofs/bool/Rules.v\nwrote book/proofs/bool/Syntax.v\n";
    assert_eq!(prove(&scratch, &["--write"]).stdout, expected);
    assert_eq!(prove(&scratch, &["--write"]).stdout, "");
}

#[test]
fn a_chapter_shows_the_statement_and_folds_the_proof() {
    let scratch = with_proofs(
        "Lemma helper : 0 < 1. Proof. auto. Qed.\n(* Proves bool/determinacy *)\n\
         Theorem t : 0 < 1.\nProof. (* <b>Qed. </b> *)\n\n  exact helper. Qed.\nCheck t.\n",
    );
    let claim = "```rust,claim\nfn claim() {}\n```\n";
    scratch
        .write("book/src/SUMMARY.md", "- [Rules](bool/index.md)\n- [Claim](bool/determinacy.md)\n");
    scratch.write("book/src/bool/index.md", "# Booleans\n\n{{#rules bool}}\n");
    scratch.write(
        "book/src/bool/determinacy.md",
        format!("# Determinacy\n\n{claim}\n{{{{#check}}}}\n"),
    );
    let ran = scratch.stepbook(&["book"]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    let page = scratch.read("book/build/bool/determinacy.html");
    let (shown, folded) =
        page.split_once("class=\"coq\"").unwrap().1.split_once("<details").unwrap();
    assert!(shown.contains("t : 0 &lt; 1.") && !shown.contains("helper"), "{shown}");
    assert!(folded.contains("&lt;b&gt;Qed.") && folded.contains("exact helper."), "{folded}");
    assert!(!page.contains("Check t"));
}

#[rstest]
#[case::proved("Proves", TRIVIAL, "proved", "")]
#[case::admitted("Proves", "Theorem t : False.\nAdmitted.", "failed", "t : False")]
#[case::abandoned("Proves", "Theorem t : False.\nAbort.", "failed", "abandoned")]
#[case::unfinished("Proves", "Theorem t : False.\nProof. Qed.", "failed", "incomplete")]
#[case::axiom(
    "Proves",
    "Axiom oops : False. Theorem t : False. exact oops. Qed.",
    "failed",
    "oops : False"
)]
#[case::hidden_hypothesis(
    "Proves",
    "Section S. Hypothesis H : False. Theorem t : False. exact H. Qed. End S.",
    "failed",
    "Section Variables"
)]
#[case::endless_recursion(
    "Proves",
    "Unset Guard Checking. Fixpoint f (n : nat) : False := f n. Theorem t : False. exact (f 0). Qed.",
    "failed",
    "guarded"
)]
#[case::in_a_comment("Proves", "(* Theorem t : True. exact I. Qed. *)", "missing", "")]
#[case::against_the_chapter("Refutes", "Theorem t : ~ False. auto. Qed.", "disproved", "")]
#[case::not_a_negation("Refutes", TRIVIAL, "failed", "expected to have type")]
#[ignore = "needs Coq"]
fn only_a_whole_proof_counts(
    #[case] verb: &str,
    #[case] text: &str,
    #[case] verdict: &str,
    #[case] reason: &str,
) {
    let scratch = with_proofs(&format!("(* {verb} bool/determinacy *)\n{text}\n"));
    let ran = prove(&scratch, &["bool/determinacy", "--json"]);
    let line = &ran.json()[0];
    assert_eq!((&line["id"], &line["verdict"]), (&"bool/determinacy".into(), &verdict.into()));
    assert!(line["reason"].as_str().unwrap_or_default().contains(reason), "{line}");
    assert_eq!(ran.code, Some(i32::from(!["proved", "missing"].contains(&verdict))));
}

#[test]
#[ignore = "needs Coq"]
fn a_failure_names_its_chapter_and_line_and_spares_what_came_before() {
    let scratch = with_proofs(&format!(
        "(* Proves bool/determinacy *)\n{TRIVIAL}\n(* Proves bool/if-lifting *)\nLemma u : False.\n\
         Proof.\n  exact nonsense.\nQed.\n"
    ));
    let ran = prove(&scratch, &["bool/determinacy", "bool/if-lifting"]);
    let expected = "bool/determinacy: proved
bool/if-lifting: failed
  book/proofs/bool/mine.v:7, for the chapter book/src/bool/if-lifting.md
    The reference nonsense was not found in the current environment.
1 proved, 0 disproved, 1 failed, 0 missing.
";
    assert_eq!((ran.code, ran.stdout.as_str()), (Some(1), expected));
}

#[test]
#[ignore = "needs Coq"]
fn only_what_changed_is_checked_again() {
    let scratch = with_proofs(
        "From Stepbook Require Import bool.Rules.\n(* Proves bool/determinacy *)\n\
         Theorem t : forall t, ~ True_ → t.\nProof. inversion 1. Qed.\n",
    );
    // A stale or doctored copy of the rules is not what gets checked.
    scratch.write("book/proofs/bool/Rules.v", "nonsense.");
    let checked = |options: &[&str]| {
        let code = prove(&scratch, &[&["bool/determinacy"], options].concat()).code;
        (code.unwrap(), fs::read_dir(scratch.path("target/proofs")).unwrap().count())
    };
    assert_eq!(checked(&[]), (0, 4));
    assert_eq!(checked(&[]), (0, 4));
    assert_eq!(checked(&["--variant", "value-steps"]), (1, 5));
    assert_eq!(checked(&["--without", "E-If"]), (0, 7));
}

#[test]
#[ignore = "needs Coq"]
fn every_claim_has_its_theorem_and_every_theorem_its_claim() {
    let ran = stepbook(&["prove", "--json"]);
    let lines = ran.json();
    let open =
        lines.iter().filter(|line| line["verdict"] == "failed" || line["verdict"] == "missing");
    assert_eq!(Vec::from_iter(open.map(ToString::to_string)), [""; 0]);
    assert_eq!(ran.code, Some(0), "{ran:?}");
    let files = Files::read(&Path::new(CHECKOUT).join("book")).unwrap();
    let marked = BTreeSet::from_iter(theorems(&files).into_iter().map(|theorem| theorem.id));
    assert_eq!(marked, lines.iter().map(|line| line["id"].as_str().unwrap()).collect());
}

/// A theorem that survived would say less than its claim does.
#[rstest]
#[ignore = "needs Coq"]
fn a_proof_fails_where_a_variant_refutes_its_claim(#[values(0, 1)] half: usize) {
    let mut survivors = Vec::new();
    for language in LANGUAGES.iter().skip(half).step_by(2) {
        for change in stepbook(&["breaks", language.name, "--json"]).json() {
            let refuted = change["refutes"].as_array().unwrap().iter();
            let ids = Vec::from_iter(refuted.map(|claim| claim["id"].as_str().unwrap()));
            let Some(variant) = change["variant"].as_str().filter(|_| !ids.is_empty()) else {
                continue;
            };
            let ran = stepbook(&[&["prove", "--json", "--variant", variant], &ids[..]].concat());
            assert!(ran.json().len() >= ids.len(), "{ran:?}");
            for line in ran.json().iter().filter(|line| ids.contains(&line["id"].as_str().unwrap()))
            {
                // It must be a proof that fails, and not the rules or definitions before it.
                let file = line["file"].as_str().unwrap_or_default();
                let is_early =
                    ["/Rules.v", "/Equations.v", "/Definitions.v"].map(|end| file.ends_with(end));
                if line["verdict"] != "failed" || is_early.contains(&true) {
                    survivors.push(format!("--variant {variant}: {line}"));
                }
            }
        }
    }
    assert_eq!(survivors, [""; 0]);
}

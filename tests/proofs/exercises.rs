//! Exercises of the kind `coq`, in a course of their own.

use crate::support::{CHECKOUT, Scratch, command, run};
use std::fs;
use std::path::Path;

const START: &str = "From Stepbook Require Import bool.Syntax bool.Rules.\n";
const GIVEN: &str = "Inductive simple : term -> Prop := Simple : simple True_.\n\
                     Definition twice t := If t t t.\n";
const STATED: &str = "Theorem goal : forall t, simple t -> twice t → t.\n";
const PROOF: &str = "Proof. intros t []. apply E_IfTrue. Qed.\n";

/// It has the proof `bool/why` and the sequence `bool/run`, and no saved copy of the rules.
fn course() -> Scratch {
    let chapter = "# Tasks\n\n{{#exercise bool/why}}\n\n{{#exercise bool/run}}\n";
    let scratch = Scratch::book(&[("tasks.md", chapter)]);
    for file in ["book/proofs/Prelude.v", "book/proofs/bool/Definitions.v"] {
        scratch.write(file, fs::read(Path::new(CHECKOUT).join(file)).unwrap());
    }
    let write = |file: &str, text: &str| scratch.write(format!("book/exercises/bool/{file}"), text);
    let stated = |settings| format!("+++\nstars = 1\n{settings}\n+++\n# Title\nDo it.\n");
    write("why/exercise.md", &stated("kind = 'coq'"));
    write("why/starter.v", &format!("{START}{GIVEN}{STATED}Proof.\nAdmitted.\n"));
    write("why/solution.v", &proved());
    write("run/exercise.md", &stated("kind = 'sequence'\nstart = 'true'"));
    write("run/solution.txt", "true\nvalue\n");
    scratch
}

fn proved() -> String {
    format!("{START}{GIVEN}{STATED}{PROOF}")
}

/// The status and the feedback.
fn graded(scratch: &Scratch, answer: &str) -> (String, String) {
    scratch.write("upload/bool_why.v", answer);
    let ran = scratch.stepbook(&["grade", "--answers", "upload", "--json", "bool/why"]);
    let field = |name: &str| ran.json()[0][name].as_str().unwrap().to_owned();
    (field("status"), field("feedback"))
}

#[test]
#[ignore = "needs Coq"]
fn a_proof_passes_with_lemmas_libraries_and_other_words_for_the_same() {
    let scratch = course();
    let with_lemma = format!(
        "\u{feff}{START}Require Import Classical Program.Equality.\n{GIVEN}\
         (* Admitted. Axiom a : False. Unset Guard Checking. Load \"x\". *)\n\
         Section Mine. Variable u : term. Lemma pick : If True_ u u → u. constructor. Qed. End Mine.\n\
         Lemma goal (u : term) (H : simple u) : step (If u u u) u.\n\
         Proof. destruct H. Show. apply pick. Defined. (* no line break *)"
    );
    let by_short_names = proved().replace(START, "From Stepbook.bool Require Import Rules.\n");
    for answer in [with_lemma.replace('\n', "\r\n"), by_short_names] {
        assert_eq!(graded(&scratch, &answer), ("done".into(), String::new()), "{answer}");
    }
}

#[test]
#[ignore = "needs Coq"]
fn a_proof_of_something_else_or_from_an_assumption_fails_and_is_told_why() {
    let scratch = course();
    let after = |text: &str, proof: &str| format!("{START}{GIVEN}{text}\n{STATED}{proof}");
    let (changed, assumes) = ("changes the statement", "rests on an axiom");
    let (trivial, absurd) = ("Proof. easy. Qed.", "Proof. destruct (lie 0). Qed.");
    let endless = "Fixpoint lie (n : nat) : False := lie n.";
    let sealed = "Module Type L. Axiom lie : nat -> False. End L.\n\
                  Module M : L. Lemma lie : nat -> False. Admitted. End M. Import M.";
    let no_terms = proved().replace(":= Simple : simple True_", ":=").replace(PROOF, trivial);
    for (answer, told) in [
        (proved().replace("simple t ->", "False ->").replace(PROOF, trivial), changed),
        (proved().replace("goal", "other"), changed),
        (proved().replace("If t t t", "If True_ t t"), changed),
        (no_terms, changed),
        (after("Notation \"i '→' o\" := (i = i /\\ o = o).", trivial), changed),
        (after("Section S. Variable lie : nat -> False.", &format!("{absurd} End S.")), changed),
        (after("", "Proof. intros t H. Show. admit. Admitted."), "`goal` is admitted"),
        (after("Axiom lie : nat -> False.", absurd), assumes),
        (after("", "Proof. admit. Qed."), "v:6: this proof admits a goal"),
        (after("Axiom lie : False.", PROOF), "v:4: this adds an axiom"),
        (after(sealed, absurd), assumes),
        (after(&format!("Unset Guard Checking. {endless}"), absurd), "v:4: this switches off"),
        (after(&format!("#[bypass_check(guard)] {endless}"), absurd), "v:4: this switches off"),
        (format!("Time Load \"{}\".", scratch.path("solution").display()), "must stand alone"),
        (after("", "Proof.\nintros t []. apply E_IfFalse. Qed."), "v:7: Coq stops here"),
        (after("", "Proof. intros t []."), "ends in the middle"),
    ] {
        let (status, feedback) = graded(&scratch, &answer);
        assert!(status == "wrong" && feedback.contains(told), "{answer}\n{status}: {feedback}");
        assert!(!feedback.ends_with(" in"), "{feedback}");
    }
    scratch.write("book/exercises/bool/why/starter.v", format!("{START}{STATED}Admitted."));
    let (status, feedback) = graded(&scratch, &proved());
    assert!(status == "not-graded" && feedback.contains("starter.v:2"), "{status}: {feedback}");
}

#[test]
fn without_coq_a_proof_is_not_graded_and_the_rest_is() {
    let scratch = course();
    let without_coq =
        |args: &[&str]| run(command(args).current_dir(scratch.path("")).env("PATH", ""), b"");
    let ran = without_coq(&["grade"]);
    assert!(ran.code == Some(1) && ran.stdout.contains("Next: bool/run"), "{ran:?}");
    scratch.write("answers/bool_why.v", proved());
    scratch.write("answers/bool-run.txt", "true\nvalue\n");
    let grades = without_coq(&["grade", "--json"]).json();
    assert_eq!([&grades[0]["status"], &grades[1]["status"]], ["not-graded", "done"]);
    assert!(grades[0]["feedback"].as_str().unwrap().contains("Coq is not installed"));
    let ran = without_coq(&["grade", "--self-test"]);
    assert!(ran.code == Some(0) && ran.stdout.contains("not tested bool/why"), "{ran:?}");
}

#[test]
fn a_handout_has_the_starter_and_no_proof() {
    let scratch = course();
    assert_eq!(scratch.stepbook(&["handout", "out"]).code, Some(0));
    let files = fs::read_dir(scratch.path("out/book/exercises/bool/why")).unwrap();
    let mut names: Vec<_> = files.map(|file| file.unwrap().file_name()).collect();
    names.sort();
    assert_eq!(names, ["exercise.md", "starter.v"]);
}

#[test]
fn an_exercise_needs_no_hint() {
    let scratch = course();
    assert!(!scratch.stepbook(&["grade", "bool/run"]).stdout.contains("hint"));
    assert!(scratch.stepbook(&["grade", "bool/run", "--hint"]).stdout.contains("It has no hint."));
    let ran = scratch.stepbook(&["book", "--out", "pages"]);
    assert_eq!(ran.code, Some(0), "{ran:?}");
    let page = scratch.read("pages/tasks.html");
    assert!(page.contains("Prove in Coq") && !page.contains("class=\"hint\""));
}

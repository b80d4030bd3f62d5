//! `verify --judgment`, `derive --format outline`, and exercises of the kind `derivation`.

use crate::support::{Ran, Scratch, command, run, stepbook};
use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};

fn verify(args: &[&str], text: &str) -> Ran {
    run(&mut command(&[&["verify"], args, &["-"]].concat()), text.as_bytes())
}

#[rstest]
#[case::right("0 || 0 [B-Value]", 0, json!(["right", null, null]))]
#[case::wrong("succ 0 || 1 [B-Succ]\n  0 || 0 [B-Value]\n  1 || 1 [B-Value]", 1, json!(["wrong", 3, "extra-premise"]))]
#[case::unfinished("succ 0 || 1 [B-Succ]\n  ?", 1, json!(["unfinished", 2, "hole"]))]
#[case::unreadable("succ || 1 [B-Succ]", 2, Value::Null)]
fn the_exit_codes_are_those_of_sequences(
    #[case] text: &str,
    #[case] code: i32,
    #[case] fields: Value,
) {
    let ran = verify(&["arith", "--judgment", "big", "--json"], text);
    let found = ran.json().first().map(|it| json!([it["verdict"], it["line"], it["kind"]]));
    assert_eq!((ran.code, found.unwrap_or_default()), (Some(code), fields), "{ran:?}");
}

#[test]
fn each_of_several_derivations_that_derive_prints_is_checked() {
    let printed =
        stepbook(&["derive", "rewrite", "(1 + 2) * (3 + 4)", "--format", "outline"]).stdout;
    let args = ["rewrite", "--judgment", "step"];
    assert_eq!(verify(&args, &printed).stdout, "right: these are 2 derivations\n");
    assert_eq!(verify(&args, &printed.replace('7', "8")).code, Some(1));
    assert_eq!(
        verify(&[&args[..], &["--variant", "left-to-right"]].concat(), &printed).code,
        Some(1)
    );
}

#[test]
fn a_derivation_that_is_taken_for_a_sequence_is_told_its_flag() {
    let ran = verify(&["arith"], "pred 0 ⇓ 0 [B-PredZero]\n  0 ⇓ 0 [B-Value]");
    assert!(ran.code == Some(2) && ran.stderr.contains("`--judgment big`"), "{ran:?}");
}

#[test]
fn a_pipe_gets_the_tree_however_wide_it_is() {
    let tree = stepbook(&["derive", "nano2", &["1"; 30].join(" + "), "--judgment", "type"]).stdout;
    assert!(tree.contains('─') && tree.lines().any(|line| line.len() > 500), "{tree}");
}

#[rstest]
#[case::its_goal(
    "if(true, false, true) || false [B-IfTrue]\n false || false [B-Value]\n true || true [B-Value]",
    "done"
)]
#[case::another_goal("true || true [B-Value]", "wrong")]
#[case::a_hole("if(true, false, true) || false [B-IfTrue]\n ?", "wrong")]
fn an_exercise_takes_only_a_whole_derivation_of_its_goal(
    #[case] answer: &str,
    #[case] status: &str,
) {
    let scratch = Scratch::book(&[("tasks.md", "# Tasks\n\n{{#exercise bool/tree}}\n")]);
    let settings =
        "kind = 'derivation'\nstars = 1\njudgment = 'big'\ngoal = 'if(true, false, true) || ?'";
    scratch.write(
        "book/exercises/bool/tree/exercise.md",
        format!("+++\n{settings}\n+++\n# A tree\nDo it.\n"),
    );
    scratch.write("answers/bool-tree.txt", answer);
    let ran = scratch.stepbook(&["grade", "bool/tree", "--json"]);
    assert_eq!(ran.json()[0]["status"], status, "{ran:?}");
}

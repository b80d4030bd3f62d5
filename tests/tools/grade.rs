//! `stepbook grade`

use crate::course::{DOUBLE, RUN, course};
use crate::support::{CHECKOUT, Scratch, command};
use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Stdio;

fn results(scratch: &Scratch, file: &str) -> Value {
    serde_json::from_str(&scratch.read(file)).unwrap()
}

fn column(results: &Value, field: &str) -> Value {
    results["tests"].as_array().unwrap().iter().map(|test| test[field].clone()).collect()
}

#[test]
fn each_exercise_of_the_book_stands_in_exactly_one_chapter() {
    let book = crate::source::Book::scan(&Path::new(CHECKOUT).join("book"));
    let lines = book.chapters.iter().flat_map(|chapter| chapter.text.lines());
    let mut shown: Vec<&str> = lines
        .filter_map(|line| line.trim_end().strip_prefix("{{#exercise ")?.strip_suffix("}}"))
        .collect();
    let folder = Path::new(CHECKOUT).join("book/exercises");
    let mut present: Vec<String> = (walkdir::WalkDir::new(&folder).into_iter().flatten())
        .filter(|entry| entry.file_name() == "exercise.md")
        .map(|entry| crate::source::relative(entry.path().parent().unwrap(), &folder))
        .collect();
    shown.sort_unstable();
    present.sort_unstable();
    assert_eq!(shown, present);
}

#[test]
fn the_overview_tells_done_from_wrong_and_untouched() {
    let scratch = course();
    scratch.write("answers/bool-run.txt", RUN);
    scratch.write("answers/bool-slow.txt", "true");
    let ran = scratch.stepbook(&["grade"]);
    let expected = "\
done       bool/run     ★☆☆☆  1/1  The run
untouched  bool/double  ★★☆☆  0/5  The double
wrong      bool/slow    ★★★☆  0/3  The slow

bool/slow
    its steps number 0

Points: 1 of 9 (1 done, 1 wrong, 1 untouched)

Next: bool/slow, The slow
  The task is in the book, at tasks.html#exercise-bool-slow
  Your answer goes in answers/bool-slow.txt
";
    assert_eq!(ran.stdout.split("  For a hint").next(), Some(expected));
    assert_eq!(ran.code, Some(1));
}

#[test]
fn naming_an_exercise_starts_it_and_keeps_what_is_written() {
    let scratch = course();
    let ran = scratch.stepbook(&["grade", "double"]);
    assert!(ran.stdout.starts_with("untouched") && !ran.stdout.contains("Think of"), "{ran:?}");
    assert!(scratch.read("answers/bool-double.rs").contains("todo!()"));
    scratch.write("answers/bool-double.rs", DOUBLE);
    let ran = scratch.stepbook(&["grade", "answers/bool-double.rs", "--hint"]);
    assert!(ran.code == Some(0) && ran.stdout.contains("Think of double."), "{ran:?}");
    assert_eq!(scratch.read("answers/bool-double.rs"), DOUBLE);
}

#[test]
fn the_file_of_a_sequence_says_under_which_rules_it_runs() {
    let scratch = course();
    let file = "book/exercises/bool/run/exercise.md";
    scratch.write(file, scratch.read(file).replace("stars", "variant = 'looping'\nstars"));
    assert!(scratch.stepbook(&["grade", "run"]).stdout.starts_with("untouched"));
    assert!(scratch.read("answers/bool-run.txt").contains("in the variant `looping`"));
}

#[rstest]
#[case::another_start("true\nvalue", "must start from `if(true, false, true)`")]
#[case::a_star("if(true, false, true)\n->* false\nvalue", "write out every step")]
#[case::no_rules("if(true, false, true)\n-> false\nvalue", "now name the rules")]
#[case::no_ending("if(true, false, true)\n-> false [E-IfTrue]", "not finished yet")]
#[case::unreadable("if(true, false, true)\n-> fals", "line 2")]
fn a_sequence_must_be_the_whole_run(#[case] answer: &str, #[case] why: &str) {
    let scratch = course();
    scratch.write("answers/bool-run.txt", answer);
    let grade = &scratch.stepbook(&["grade", "run", "--json"]).json()[0];
    assert_eq!(grade["status"], "wrong");
    assert!(grade["feedback"].as_str().unwrap().contains(why), "{grade}");
}

#[rstest]
#[case::is_wrong("n * n", "wrong at 1")]
#[case::does_not_compile("n +", "answers/bool-double.rs does not compile")]
#[case::is_unsafe("unsafe { n.unchecked_add(n) }", "does not compile")]
#[case::panics("panic!(\"oh\")", "panicked at answers/bool-double.rs:1:32: oh")]
#[case::exits_with_0("std::process::exit(0)", "ended the program before")]
#[case::forges_a_pass(
    r#"println!("done"); std::fs::write("verdict", "done").unwrap(); std::process::exit(0)"#,
    "ended the program before"
)]
#[case::echoes_its_input(
    r#"let input = std::io::read_to_string(std::io::stdin()).unwrap();
    std::fs::write("verdict", input.split('"').nth(1).unwrap_or("")).unwrap();
    std::process::exit(0)"#,
    "ended the program before"
)]
#[case::recurses("double(n) + 1", "crashed")]
#[case::loops("loop {}", "still running after 1 s")]
#[case::is_slow(
    "std::thread::sleep(std::time::Duration::from_secs(60)); n + n",
    "still running after 1 s, and was stopped. It may be right but slow"
)]
#[case::floods("loop { println!(\"{n:1000}\") }", "printed too much")]
fn a_wild_answer_fails_alone(#[case] body: &str, #[case] why: &str) {
    let scratch = course();
    scratch.write("in/bool-run.txt", RUN);
    scratch.write("in/bool-double.rs", format!("pub fn double(n: u32) -> u32 {{ {body} }}"));
    let limit = if why.contains("still running") { "1" } else { "600" };
    let ran = scratch.stepbook(&[
        "grade",
        "--answers",
        "in",
        "--gradescope",
        "out.json",
        "--time-limit",
        limit,
    ]);
    let results = results(&scratch, "out.json");
    assert_eq!(column(&results, "status"), json!(["passed", "failed", "failed"]));
    assert_eq!(column(&results, "score"), json!([1, 0, 0]));
    assert!(results["tests"][1]["output"].as_str().unwrap().contains(why), "{results:#}");
    assert!(ran.code == Some(1) && ran.stdout.len() < 10_000, "{ran:?}");
}

#[test]
fn an_upload_is_graded_by_the_teachers_checks() {
    let scratch = course();
    scratch.write("in/my book/answers/bool-double.rs", "pub fn double(_: u32) -> u32 { 0 }");
    let lenient = "pub fn check() -> stepbook::exercise::Graded { Ok(()) }";
    scratch.write("in/my book/book/exercises/bool/double/check.rs", lenient);
    let grades = scratch.stepbook(&["grade", "double", "--answers", "in", "--json"]).json();
    assert_eq!(grades[0]["feedback"], "wrong at 1");
    assert!(!scratch.path("answers").exists());
}

#[rstest]
#[case::no_answers(course(), &["--answers", "nowhere"], "is not a folder", 3)]
#[case::no_such_exercise(course(), &["trible"], "no exercise is called", 0)]
#[case::no_book(Scratch::new(), &[], "no checkout", 0)]
fn results_are_written_when_grading_breaks(
    #[case] scratch: Scratch,
    #[case] args: &[&str],
    #[case] cause: &str,
    #[case] tests: usize,
) {
    let ran = scratch.stepbook(&[&["grade", "--gradescope", "new/out.json"], args].concat());
    let results = results(&scratch, "new/out.json");
    assert_eq!(ran.code, Some(2));
    assert!(results["output"].as_str().unwrap().contains(cause), "{results}");
    assert_eq!(column(&results, "status"), json!(vec!["failed"; tests]));
}

#[test]
fn a_broken_check_is_not_held_against_the_student() {
    let scratch = course();
    scratch.write("book/exercises/bool/slow/check.rs", "pub fn check(");
    scratch.write("answers/bool-slow.txt", "true");
    let ran = scratch.stepbook(&["grade", "slow", "--json"]);
    assert_eq!((ran.code, &ran.json()[0]["status"]), (Some(2), &json!("not-graded")));
}

#[cfg(target_os = "linux")]
#[test]
fn the_manuals_autograder_writes_what_gradescope_reads() {
    let scratch = course();
    scratch.write("submission/bool-run.txt", RUN);
    let script = include_str!("../../book/src/manual/gradescope/run_autograder")
        .replace("/autograder/source", ".")
        .replace("/autograder/", "")
        .replace("target/debug/stepbook", "\"$0\"");
    let mut shell = std::process::Command::new("bash");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_stepbook")]).current_dir(scratch.path(""));
    assert_eq!(crate::support::run(&mut shell, b"").code, Some(0));
    let expected = json!({
        "name": "bool/double: The double", "number": "2", "score": 0, "max_score": 5,
        "status": "failed", "output": "bool-double.rs is missing", "output_format": "text",
        "visibility": "visible",
    });
    let results = results(&scratch, "results/results.json");
    assert_eq!((&results["tests"][0]["score"], &results["tests"][1]), (&json!(1), &expected));
}

#[test]
fn feedback_can_be_hidden_until_marks_are_published() {
    let scratch = course();
    scratch.write("in/run.txt", "true");
    let hide = ["--gradescope", "out.json", "--visibility", "after-published"];
    scratch.stepbook(&[&["grade", "--answers", "in"], &hide[..]].concat());
    let results = results(&scratch, "out.json");
    assert_eq!(column(&results, "visibility"), json!(vec!["after_published"; 3]));
    assert_eq!(results["output"], "Took run.txt as the answer to bool/run");
}

#[test]
fn a_hidden_check_reaches_the_autograder_and_not_the_students() {
    let scratch = course();
    let hide = |name: &str, check: &str| {
        let text = format!("use stepbook::exercise::*; // xyzzy\npub fn check{check}");
        scratch.write(format!("book/exercises/bool/{name}/hidden.rs"), text);
    };
    hide("double", r#"() -> Graded { require(super::answer::double(9) == 18, "wrong at 9") }"#);
    hide("slow", r#"(_: &stepbook::lang::bool::Term) -> Graded { require(false, "never") }"#);
    scratch.write("in/bool-double.rs", "pub fn double(n: u32) -> u32 { 2 * n.min(5) }");
    scratch.write("in/bool-slow.txt", scratch.read("book/exercises/bool/slow/solution.txt"));
    let feedback = |handout: &[&str]| {
        assert_eq!(scratch.stepbook(&[&["handout"], handout].concat()).code, Some(0));
        let mut grade = command(&["grade", "double", "slow", "--answers", "../in", "--json"]);
        let ran = crate::support::run(grade.current_dir(scratch.path(handout[0])), b"");
        ran.json().iter().map(|grade| grade["feedback"].clone()).collect::<Vec<_>>()
    };
    assert_eq!(feedback(&["students"]), ["", ""]);
    assert!(!scratch.path("students/book/exercises/bool/double/hidden.rs").exists());
    let further = |why| format!("it passes check.rs, but not your teacher's further check\n{why}");
    assert_eq!(feedback(&["marker", "--autograder"]), ["wrong at 9", "never"].map(further));

    hide("double", "() -> Graded { xyzzy }");
    let ran = scratch.stepbook(&["grade", "double", "--answers", "in"]);
    assert!(ran.code == Some(2) && !ran.stdout.contains("xyzzy"), "{ran:?}");
    let ran = scratch.stepbook(&["grade", "double", "--self-test"]);
    assert!(ran.code == Some(1) && ran.stdout.contains("xyzzy"), "{ran:?}");
}

#[test]
fn watching_grades_each_save_until_all_is_done() {
    let scratch = course();
    let mut watch = command(&["grade", "run", "--watch"]);
    let mut child = watch.current_dir(scratch.path("")).stdout(Stdio::piped()).spawn().unwrap();
    let mut saves = ["true\nvalue", RUN].into_iter();
    let mut seen = Vec::new();
    for line in BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap) {
        if line.starts_with("Watching") {
            let Some(text) = saves.next() else {
                child.kill().unwrap();
                break;
            };
            scratch.write("saving", text);
            std::fs::rename(scratch.path("saving"), scratch.path("answers/bool-run.txt")).unwrap();
        }
        seen.extend(line.split_once(" bool/run  ").map(|(status, _)| status.trim().to_owned()));
    }
    assert_eq!(child.wait().unwrap().code(), Some(0));
    assert_eq!(seen, ["untouched", "wrong", "done"]);
}

#[rstest]
#[case::solution_fails("book/exercises/bool/run/solution.txt", "true", "the solution fails")]
#[case::wrong_passes("book/exercises/bool/run/wrong.txt", RUN, "wrong.txt passes")]
#[case::wrong_is_unreadable("book/exercises/bool/run/wrong.txt", "(", "not by the check")]
#[case::other_feedback("book/exercises/bool/run/wrong.txt", "# Expect: tea\ntrue", "lacks `tea`")]
#[case::in_no_chapter("book/src/tasks.md", "# Tasks", "no chapter shows it")]
#[case::twice("book/src/tasks.md", "{{#exercise bool/run}}\n\n{{#exercise bool/run}}", "twice")]
fn the_self_test_finds_a_faulty_exercise(
    #[case] file: &str,
    #[case] text: &str,
    #[case] why: &str,
) {
    let scratch = course();
    scratch.write(file, text);
    let ran = scratch.stepbook(&["grade", "--self-test", "run"]);
    assert!(ran.code == Some(1) && ran.stdout.contains(why), "{ran:?}");
}

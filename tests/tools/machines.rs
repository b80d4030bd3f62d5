//! Grading and blocks on any machine: whose fault a failure is, and what an answer is given.

use crate::block;
use crate::course::{DOUBLE, RUN, course};
use crate::limited::End;
use crate::support::{Scratch, command, run};
use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::Value;
use std::ffi::OsStr;

/// The status and the feedback of `answer`, handed in for `bool/double`.
fn graded(scratch: &Scratch, answer: &str, variables: &[(&str, &OsStr)]) -> (String, String) {
    scratch.write("in/bool-double.rs", answer);
    let mut grade = command(&["grade", "double", "--answers", "in", "--json"]);
    grade.args(["--time-limit", "600", "--gradescope", "out.json"]).current_dir(scratch.path(""));
    let ran = run(grade.envs(variables.iter().copied()), b"");
    let [status, feedback] =
        ["status", "feedback"].map(|field| ran.json()[0][field].as_str().unwrap().to_owned());
    assert_eq!(ran.code == Some(2), status == "not-graded", "{ran:?}");
    (status, feedback)
}

/// A right answer that does something else first.
fn double_after(statements: &str) -> String {
    format!("pub fn double(n: u32) -> u32 {{ {statements}; n + n }}")
}

#[track_caller]
fn assert_is((status, feedback): (String, String), expected: &str, words: &str) {
    assert!(status == expected && feedback.contains(words), "{status}: {feedback}");
}

#[rstest]
#[case::syntax("pub fn check(")]
#[case::a_library_that_is_not_there("use stepbook::gone::*; pub fn check() {}")]
fn a_check_that_fails_with_the_starter_is_not_the_students_fault(#[case] check: &str) {
    let scratch = course();
    scratch.write("book/exercises/bool/double/check.rs", check);
    assert_is(graded(&scratch, DOUBLE, &[]), "not-graded", "even with its starter");
}

#[test]
fn a_missing_temporary_folder_is_not_the_students_fault() {
    let scratch = course();
    let missing = scratch.path("missing");
    let variables = ["TMPDIR", "TMP", "TEMP"].map(|name| (name, missing.as_os_str()));
    assert_is(graded(&scratch, DOUBLE, &variables), "not-graded", "cannot make a folder in");
}

/// The linker is a script here, which stands in for a machine in trouble.
#[cfg(target_os = "linux")]
#[rstest]
#[case::full_disk("echo No space left on device >&2; exit 1", "cannot be built here")]
#[case::compiler_killed("kill -KILL $PPID", "the compiler was killed")]
#[case::program_cannot_start(
    r#"for word; do [ "$last" = -o ] && echo 'exit 126' >"$word"; last=$word; done; true"#,
    "the check cannot run here"
)]
fn a_fault_of_the_tools_is_not_the_students(#[case] linker: &str, #[case] cause: &str) {
    use std::os::unix::fs::PermissionsExt;
    let scratch = course();
    scratch.write("bin/cc", format!("#!/bin/sh\n{linker}\n"));
    std::fs::set_permissions(scratch.path("bin/cc"), PermissionsExt::from_mode(0o755)).unwrap();
    let path = format!("{}:{}", scratch.path("bin").display(), std::env::var("PATH").unwrap());
    assert_is(graded(&scratch, DOUBLE, &[("PATH", path.as_ref())]), "not-graded", cause);
}

#[cfg(unix)]
#[test]
fn a_check_that_is_killed_is_not_the_students_fault() {
    let kill = r#"std::process::Command::new("/bin/sh").args(["-c", "kill -KILL $PPID"]).status()"#;
    assert_is(graded(&course(), &double_after(kill), &[]), "not-graded", "was killed");
}

#[rstest]
#[case::stack_overflow(0xC000_00FD, End::Crashed)]
#[case::abort(0xC000_0409, End::Crashed)]
#[case::access_violation(0xC000_0005, End::Crashed)]
#[case::exit(1, End::Exited(1))]
#[case::exit_with_minus_one(u32::MAX, End::Exited(-1))]
fn a_crash_on_windows_is_told_from_an_exit(#[case] code: u32, #[case] end: End) {
    assert_eq!(End::of_code(code.cast_signed()), end);
}

#[rstest]
fn the_teachers_variables_reach_neither_the_compiler_nor_the_answer(
    #[values("OLDPWD", "CARGO_MANIFEST_DIR", "A_SECRET")] name: &str,
) {
    let scratch = course();
    let answer = double_after(&format!(
        "assert_eq!(option_env!({name:?}), None); assert_eq!(std::env::var_os({name:?}), None)"
    ));
    assert_is(graded(&scratch, &answer, &[(name, scratch.path("").as_ref())]), "done", "");
}

#[rstest]
#[case::include("include!(FILE);", DOUBLE)]
#[case::module("#[path = FILE] mod theirs; pub use theirs::*;", DOUBLE)]
#[case::in_an_error("compile_error!(include_str!(FILE));", "xyzzy")]
#[case::not_rust("include!(FILE);", r"By $\xyzzy$.")]
fn an_upload_cannot_include_a_solution(#[case] answer: &str, #[case] text: &str) {
    let scratch = course();
    scratch.write("solution", text);
    let solution = scratch.path("solution");
    let grade = graded(&scratch, &answer.replace("FILE", &format!("{solution:?}")), &[]);
    assert!(!grade.1.contains("xyzzy"), "{grade:?}");
    assert_is(grade, "wrong", "must stand alone");
}

#[test]
fn a_check_may_include_what_it_likes() {
    let (scratch, check) = (course(), "book/exercises/bool/double/check.rs");
    scratch.write("shared.rs", scratch.read(check));
    scratch.write(check, format!("include!({:?});", scratch.path("shared.rs")));
    assert_is(graded(&scratch, DOUBLE, &[]), "done", "");
}

#[cfg(unix)]
#[test]
fn only_under_root_is_an_answer_kept_from_the_results() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    let scratch = course();
    scratch.write("out.json", "");
    std::fs::create_dir(scratch.path("private")).unwrap();
    for (file, mode) in [("", 0o755), ("out.json", 0o666), ("private", 0o700)] {
        std::fs::set_permissions(scratch.path(file), PermissionsExt::from_mode(mode)).unwrap();
    }
    let is_root = scratch.path("").metadata().unwrap().uid() == 0;
    let answer = double_after(&format!(
        "assert_eq!(std::fs::File::options().write(true).open({:?}).is_err(), {is_root})",
        scratch.path("out.json")
    ));
    let private = scratch.path("private");
    assert_is(graded(&scratch, &answer, &[("TMPDIR", private.as_ref())]), "done", "");
}

#[test]
fn under_a_deadline_an_answer_that_never_ends_costs_no_other() {
    let scratch = course();
    for file in ["exercise.md", "starter.rs", "check.rs"] {
        let text = scratch.read(format!("book/exercises/bool/double/{file}"));
        scratch.write(format!("book/exercises/bool/last/{file}"), text);
    }
    scratch.write("in/bool-run.txt", RUN);
    scratch.write("in/bool-double.rs", double_after("loop { std::thread::park() }"));
    scratch.write("in/bool-last.rs", DOUBLE);
    let mut grade = command(&["grade", "--answers", "in", "--json", "--time-limit", "600"]);
    grade.args(["--deadline", "45"]).env("RAYON_NUM_THREADS", "1").current_dir(scratch.path(""));
    let grades = run(&mut grade, b"").json();
    let statuses: Vec<&Value> = grades.iter().map(|grade| &grade["status"]).collect();
    assert_eq!(statuses, ["done", "not-graded", "untouched", "done"], "{grades:?}");
    assert!(grades[1]["feedback"].as_str().unwrap().contains("deadline"), "{grades:?}");
}

#[test]
fn the_quick_kinds_are_graded_first() {
    let scratch = course();
    let results = format!("std::fs::read_to_string({:?}).unwrap()", scratch.path("out.json"));
    let answer = double_after(&format!("assert!({results}.contains(\"its steps number 0\"))"));
    scratch.write("in/bool-double.rs", answer);
    scratch.write("in/bool-slow.txt", "true");
    let mut grade = command(&["grade", "--answers", "in", "--json", "--gradescope", "out.json"]);
    let ran = run(grade.env("RAYON_NUM_THREADS", "1").current_dir(scratch.path("")), b"");
    assert_eq!(ran.json()[1]["status"], "done", "{ran:?}");
}

#[test]
fn the_command_that_compiles_a_block_fits_on_windows() {
    let failure = block::run("not Rust").unwrap_err();
    assert!(failure.contains("--crate-type=bin") && failure.len() < 16_000, "{failure}");
}

#[test]
fn a_block_may_name_the_libraries_of_the_package_and_mix_their_types() {
    let program = r#"
        use {num_traits::Zero, rstest::rstest, tempfile::TempDir, walkdir::WalkDir};
        #[derive(serde::Serialize)]
        struct Count(u8);
        fn main() {
            let zero: stepbook::prelude::BigRational = num_rational::Ratio::zero();
            pretty_assertions::assert_eq!(*zero.numer(), num_bigint::BigInt::from(0));
            assert_eq!(serde_json::to_string(&Count(1)).unwrap(), "1");
            // skeptic has an older version, which lacks this.
            let _ = pulldown_cmark::TagEnd::Paragraph;
        }"#;
    assert_eq!(block::run(program), Ok(()));
}

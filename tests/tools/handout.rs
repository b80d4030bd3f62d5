//! `stepbook handout`

use crate::course::{RUN, course};
use crate::support::{Scratch, command, run};
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::fs;
use std::path::PathBuf;

/// Each solution and wrong answer of the course has this word in it.
fn files_with_a_secret(scratch: &Scratch, folder: &str) -> Vec<PathBuf> {
    let paths = walkdir::WalkDir::new(scratch.path(folder)).into_iter().flatten();
    let has_secret = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).contains("xyzzy");
    paths.map(|it| it.into_path()).filter(|path| fs::read(path).is_ok_and(has_secret)).collect()
}

#[test]
fn a_handout_renders_and_grades_with_no_trace_of_a_solution() {
    let scratch = course();
    assert_eq!(scratch.stepbook(&["book", "--out", "tests/site"]).code, Some(0));
    assert!(
        files_with_a_secret(&scratch, "tests/site").iter().any(|it| it.ends_with("tasks.html"))
    );
    for file in [
        ".git/objects/pack",
        "book/build/tasks.html",
        "answers/bool-run.txt",
        "notes.md",
        "book/exercises/bool/run/solution.txt~",
        "book/exercises/bool/run/draft/mine.txt",
        "tests/tools/solutions.rs",
    ] {
        scratch.write(file, "xyzzy");
    }
    scratch.write("tests/tools/main.rs", "mod grade;\nmod solutions;\nmod verify;\n");

    assert_eq!(scratch.stepbook(&["handout", "out"]).code, Some(0));
    let in_handout = |args: &[&str]| run(command(args).current_dir(scratch.path("out")), b"");
    assert_eq!(in_handout(&["book"]).code, Some(0));
    assert_eq!(files_with_a_secret(&scratch, "out"), [] as [PathBuf; 0]);
    assert!(scratch.read("out/book/build/tasks.html").contains("Think of why."));
    assert_eq!(scratch.read("out/tests/tools/main.rs"), "mod grade;\nmod verify;\n");
    scratch.write("out/answers/bool-run.txt", RUN);
    assert_eq!(in_handout(&["grade", "run"]).code, Some(0));
}

#[rstest]
#[case::a_folder_in_use("mine", "is in use")]
#[case::a_file("mine/README.md", "is in use")]
#[case::the_checkout(".", "is in use")]
#[case::the_sources("book/src/copy", "among the sources")]
fn it_overwrites_nothing(#[case] folder: &str, #[case] cause: &str) {
    let scratch = course();
    scratch.write("README.md", "the book's");
    scratch.write("mine/README.md", "mine");
    let ran = scratch.stepbook(&["handout", folder]);
    assert!(ran.code == Some(2) && ran.stderr.contains(cause), "{ran:?}");
    assert_eq!(scratch.read("mine/README.md"), "mine");
}

#[test]
fn a_chapter_that_includes_a_solution_is_refused() {
    let scratch = course();
    scratch
        .write("book/src/tasks.md", "# Tasks\n\n{{#include ../exercises/bool/why/solution.md}}\n");
    let ran = scratch.stepbook(&["handout", "out"]);
    assert!(ran.stderr.contains("tasks.md:3: this includes book/exercises/bool/why"), "{ran:?}");
    assert!(!scratch.path("out").exists());
}

#[test]
fn a_script_that_was_saved_on_windows_is_handed_out_fit_to_run() {
    let scratch = course();
    scratch.write("book/src/setup.sh", "#!/bin/sh\r\ntrue\r\n");
    assert_eq!(scratch.stepbook(&["handout", "out"]).code, Some(0));
    assert_eq!(scratch.read("out/book/src/setup.sh"), "#!/bin/sh\ntrue\n");
}

#[cfg(unix)]
#[test]
fn a_link_to_a_solution_is_refused() {
    let scratch = course();
    let solution = scratch.path("book/exercises/bool/why/solution.md");
    std::os::unix::fs::symlink(solution, scratch.path("book/src/why.txt")).unwrap();
    assert!(scratch.stepbook(&["handout", "out"]).stderr.contains("why.txt is a link"));
}

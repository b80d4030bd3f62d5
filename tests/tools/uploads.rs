//! `stepbook grade --answers`: which file answers which exercise, and answers that share a program.

use crate::course::{DOUBLE, RUN, course};
use crate::support::{Ran, Scratch};
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

pub fn zipped<T: AsRef<[u8]>>(files: &[(&str, T)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A zip of one file, whose table of contents gives it this size.
pub fn claiming(size: u32, name: &str, text: &str) -> Vec<u8> {
    let mut zip = zipped(&[(name, text)]);
    let table = zip.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    zip[table + 24..][..4].copy_from_slice(&size.to_le_bytes());
    zip
}

/// Adds an exercise that is another of the course under a new id.
pub fn copy_exercise(scratch: &Scratch, from: &str, to: &str) {
    for file in std::fs::read_dir(scratch.path(format!("book/exercises/{from}"))).unwrap() {
        let (file, to) = (file.unwrap(), scratch.path(format!("book/exercises/{to}")));
        scratch.write(to.join(file.file_name()), std::fs::read(file.path()).unwrap());
    }
}

fn hand_in<T: AsRef<[u8]>>(scratch: &Scratch, files: &[(&str, T)], args: &[&str]) -> Ran {
    files.iter().for_each(|(name, bytes)| scratch.write(format!("in/{name}"), bytes));
    scratch.stepbook(&[&["grade", "--answers", "in"], args].concat())
}

#[track_caller]
fn assert_says(ran: &Ran, status: &str, words: &str) {
    assert!(ran.stdout.starts_with(status) && ran.stdout.contains(words), "{ran:?}");
}

#[rstest]
fn a_name_that_can_mean_only_one_exercise_is_taken_and_told(
    #[values(
        "bool-run (1).txt",
        "run.txt",
        "bool_run.txt",
        "bool/run.txt",
        "bool-run.txt.txt",
        "BoolRun.TXT",
        "bool-run",
        "bool%20run.txt",
        "bool-run/answer.txt",
        "bool/run/answer.txt",
        "Copy of run - Copy (2).txt",
        "ann bool.run final2.txt",
        "ann_3143_207797_bool-run-1.txt"
    )]
    name: &str,
) {
    let ran = hand_in(&course(), &[(name, RUN)], &["bool/run"]);
    assert_says(&ran, "done", &format!("Took {name} as the answer to bool/run"));
}

#[test]
fn rust_that_was_saved_as_text_is_rust() {
    let ran = hand_in(&course(), &[("double.rs.txt", DOUBLE)], &["double"]);
    assert_says(&ran, "done", "Took double.rs.txt");
}

#[rstest]
#[case::exact_wins(&[("a/b/bool-run.txt", RUN), ("run.txt", "true")], "done", "Not used: run.txt")]
#[case::alike(&[("run.txt", RUN), ("bool_run.txt", RUN)], "done", "Not used: run.txt")]
#[case::unlike(&[("run.txt", RUN), ("bool_run.txt", "true")], "not-graded", "two answers")]
#[case::a_document(&[("bool-run.docx", RUN)], "not-graded", "Not used: bool-run.docx")]
#[case::rich_text(&[("bool-run.txt", r"{\rtf1 true}")], "wrong", "save it as plain text")]
#[case::its_own_name_wins(&[("bool-run/a.txt", "true"), ("run.txt", RUN)], "done", "Not used: bool-run/a")]
#[case::only_in_its_folder(&[("bool-run/notes.md", RUN)], "untouched", "Not used: bool-run/notes.md")]
#[case::a_backup(&[("bool-run.txt~", "true"), ("run.txt", RUN)], "done", "Not used: bool-run.txt~")]
#[case::no_exercise(&[("rerun.txt", RUN)], "untouched", "Not used: rerun.txt")]
#[case::a_common_word(&[("how to run.pdf", RUN)], "untouched", "Not used: how to run.pdf")]
#[case::not_set(&[("bool-slow.txt", "true")], "untouched", "not being graded: bool-slow.txt")]
#[case::another_archive(&[("all.rar", RUN)], "not-graded", "only zips")]
#[case::a_broken_zip(&[("all.zip", RUN)], "not-graded", "all.zip cannot be opened")]
#[case::beside_a_broken_zip(&[("all.zip", ""), ("bool-run.txt", RUN)], "done", "Not used: all.zip")]
#[case::the_whole_book(
    &[("mine/book/book.toml", ""), ("mine/src/run.txt", RUN), ("mine/tests/release/bool-run.txt", RUN)],
    "untouched",
    "the book's own files in mine/src/ (1)"
)]
fn no_file_is_guessed_at_or_passed_over(
    #[case] files: &[(&str, &str)],
    #[case] status: &str,
    #[case] words: &str,
) {
    assert_says(&hand_in(&course(), files, &["bool/run"]), status, words);
}

#[rstest]
#[case::either("run.txt", ["not-graded", "untouched", "not-graded"])]
#[case::by_its_folder("work/arith/run.txt", ["untouched", "untouched", "done"])]
#[case::the_longer_name("bool-run-again (1).txt", ["untouched", "done", "untouched"])]
fn a_name_is_read_against_the_whole_course(#[case] name: &str, #[case] expected: [&str; 3]) {
    let scratch = course();
    copy_exercise(&scratch, "bool/run", "arith/run");
    copy_exercise(&scratch, "bool/run", "bool/run-again");
    scratch.write(format!("in/{name}"), RUN);
    let status = |id| hand_in::<&str>(&scratch, &[], &[id, "--json"]).json()[0]["status"].clone();
    assert_eq!(["bool/run", "bool/run-again", "arith/run"].map(status), expected);
}

#[rstest]
fn a_proof_need_not_have_coq_in_its_name(#[values("why.v", "bool_why.v")] name: &str) {
    let (scratch, starter) = (course(), "Theorem why : True. Admitted.");
    let exercise = "+++\nkind = 'coq'\nstars = 1\n+++\n# Why\nDo it.\n";
    scratch.write("book/exercises/bool/coq-why/exercise.md", exercise);
    scratch.write("book/exercises/bool/coq-why/starter.v", starter);
    let ran = hand_in(&scratch, &[(name, starter)], &["bool/coq-why"]);
    assert_says(&ran, "untouched", &format!("Took {name} as the answer to bool/coq-why"));
}

#[test]
fn a_zip_is_read_and_its_clutter_is_not_mentioned() {
    let scratch = course();
    let clutter = ["__MACOSX/answers/._bool-run.txt", "__MACOSX/bool-run.txt", "Thumbs.db"];
    let mut files = clutter.map(|name| (name, "true")).to_vec();
    files.push((r"answers\bool-run.txt", RUN));
    let inside = hand_in(&scratch, &[("all.ZIP", zipped(&files))], &["run"]);
    let itself = scratch.stepbook(&["grade", "run", "--answers", "in/all.ZIP"]);
    assert_eq!((inside.code, &inside.stdout), (Some(0), &itself.stdout));
    assert!(!inside.stdout.contains("Not used"), "{inside:?}");
}

#[rstest]
#[case::too_large(claiming(200_000_000, "bool-run.txt", RUN), "not-graded", "may hold 100 MB")]
#[case::larger_than_it_says(claiming(3, "bool-run.txt", RUN), "not-graded", "cannot read")]
#[case::a_long_answer(claiming(2_000_000, "bool-run.txt", RUN), "wrong", "over 1000000 bytes")]
#[case::leads_out(zipped(&[("../../bool-run.txt", RUN)]), "wrong", "points out of its zip")]
#[case::nested(
    (0..3).fold(zipped(&[("bool-run.txt", RUN)]), |zip, _| zipped(&[("in.zip", zip)])),
    "not-graded",
    "within 3 other zips"
)]
fn a_zip_is_kept_within_bounds(#[case] zip: Vec<u8>, #[case] status: &str, #[case] words: &str) {
    let scratch = course();
    assert_says(&hand_in(&scratch, &[("all.zip", zip)], &["run"]), status, words);
    assert!(!scratch.path("bool-run.txt").exists());
}

#[rstest]
#[case::folders(["ann/bool-run.txt", "bob/answers/run.txt"], 2, true)]
#[case::moodle(["a_1_assignsubmission_file/run.txt", "b_2_assignsubmission_file/slow.txt"], 2, true)]
#[case::canvas(["all/ann_1_7_bool-run.txt", "all/bob_2_8_bool-slow.txt"], 2, true)]
#[case::namesakes(["ann_1_7_bool-run.txt", "ann_2_8_bool-run.txt"], 2, true)]
#[case::numbered_by_one(["hw_1_1_bool-run.txt", "hw_2_1_bool-slow.txt"], 0, true)]
#[case::perhaps_weeks(["one/bool-run.txt", "two/bool-slow.txt"], 0, true)]
#[case::a_backup(["answers/bool-run.txt", "old/bool-run.txt"], 0, false)]
fn a_class_is_not_merged_into_one_student(
    #[case] names: [&str; 2],
    #[case] code: i32,
    #[case] points_to_class: bool,
) {
    let ran = hand_in(&course(), &names.map(|name| (name, RUN)), &["run"]);
    assert_eq!(
        (ran.code, ran.stderr.contains("--class")),
        (Some(code), points_to_class),
        "{ran:?}"
    );
}

#[test]
fn in_ones_own_folder_a_copy_is_no_answer() {
    let scratch = course();
    scratch.write("answers/bool-run (1).txt", RUN);
    assert_says(&scratch.stepbook(&["grade", "run"]), "untouched", "Not used: bool-run (1).txt");
}

/// The second answer must fare as it would alone, whatever the first is.
#[rstest]
#[case::syntax("pub fn double(", DOUBLE, ["wrong", "done"])]
#[case::types("pub fn double(n: u32) -> u32 { true }", DOUBLE, ["wrong", "done"])]
#[case::exits("pub fn double(_: u32) -> u32 { std::process::exit(0) }", DOUBLE, ["wrong", "done"])]
#[case::includes(DOUBLE, r#"include!("bool-double.rs");"#, ["done", "wrong"])]
#[case::exports_a_macro(
    "#[macro_export] macro_rules! twice { ($n:expr) => { $n * 2 } }
    pub fn double(n: u32) -> u32 { n + n }",
    "use super::{super::*}; pub fn double(n: u32) -> u32 { twice!(n) }",
    ["done", "wrong"]
)]
#[case::spoils_inference(
    "pub struct Any; impl PartialEq<Any> for u32 { fn eq(&self, _: &Any) -> bool { true } }
    impl PartialOrd<Any> for u32 {
        fn partial_cmp(&self, _: &Any) -> Option<std::cmp::Ordering> { None }
    }
    pub fn double(n: u32) -> u32 { n + n }",
    "pub fn double(n: u32) -> u32 { if n <= Default::default() { 0 } else { n + n } }",
    ["done", "done"]
)]
fn no_answer_affects_another(
    #[case] first: &str,
    #[case] second: &str,
    #[case] expected: [&str; 2],
) {
    let scratch = course();
    copy_exercise(&scratch, "bool/double", "bool/twice");
    let files = [("bool-double.rs", first), ("bool-twice.rs", second)];
    let grades = hand_in(&scratch, &files, &["double", "twice", "--json"]).json();
    assert_eq!([&grades[0]["status"], &grades[1]["status"]], expected, "{grades:?}");
}

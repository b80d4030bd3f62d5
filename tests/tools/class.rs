//! `stepbook grade --class`

use crate::course::{DOUBLE, RUN, course};
use crate::support::{Ran, Scratch};
use crate::uploads::{claiming, zipped};
use pretty_assertions::assert_eq;
use rstest::rstest;

fn mark(scratch: &Scratch, class: &str, exercises: &[&str]) -> Ran {
    scratch.stepbook(&[&["grade", "--class", class, "--csv", "marks.csv"], exercises].concat())
}

fn rows(scratch: &Scratch) -> Vec<String> {
    scratch.read("marks.csv").lines().skip(1).map(str::to_owned).collect()
}

#[test]
fn a_download_from_moodle_gives_a_table_and_feedback() {
    let scratch = course();
    let files = [
        ("Zoë Müller_1_assignsubmission_file/run (1).txt", RUN.into()),
        ("Zoë Müller_1_assignsubmission_file/bool-double.rs", DOUBLE.into()),
        ("Zoë Müller_1_assignsubmission_onlinetext/onlinetext.html", vec![]),
        ("Lee, Al_2_assignsubmission_file_/all.zip", zipped(&[("answers/bool-run.txt", RUN)])),
        ("Lee, Al_3_assignsubmission_file_bool-double.rs", "pub fn double(".into()),
        ("=1+1_4_assignsubmission_file/bool-run.txt", RUN.into()),
        ("=1+1_4_assignsubmission_file/broken.zip", "PK".into()),
        ("Huge_5_assignsubmission_file/all.zip", claiming(4_000_000_000, "bool-run.txt", RUN)),
        ("index.html", vec![]),
    ];
    scratch.write("class.zip", zipped(&files));
    let ran = mark(&scratch, "class.zip", &[]);
    let table = "\u{feff}student,bool/run,bool/double,bool/slow,total\r
'=1+1,1,,,\r
Huge,,,,\r
\"Lee, Al (2)\",1,0,0,1\r
\"Lee, Al (3)\",0,0,0,0\r
Zoë Müller,1,5,0,6\r
";
    assert_eq!((ran.code, scratch.read("marks.csv").as_str()), (Some(2), table));
    assert!(ran.stderr.contains("index.html") && ran.stderr.contains("3 of 3"), "{ran:?}");
    let feedback = scratch.read("marks-feedback/Zoë Müller.txt");
    for words in ["Took run (1).txt", "Not used: onlinetext.html", "Points: 6 of 9"] {
        assert!(feedback.contains(words) && ran.stdout.contains(words), "{feedback}{ran:?}");
    }
    assert!(scratch.read("marks-feedback/Lee, Al (3).txt").contains("does not compile"));
}

#[test]
fn in_a_download_from_canvas_the_last_attempt_counts() {
    let scratch = course();
    for (name, text) in [
        ("doeann_3143_207797_bool-run.txt", "true"),
        ("doeann_3143_207799_bool-run-2.txt", RUN),
        ("doeann_3143_207798_bool-run-1.txt", "true"),
        ("roe_bob_LATE_3144_207800_bool_run-1.txt", RUN),
        ("wu_3145_text.html", RUN),
    ] {
        scratch.write(format!("in/{name}"), text);
    }
    scratch.write("in/xi_3146_207801_all.zip", zipped(&[("bool-run.txt", RUN)]));
    scratch.write("in/xi_3146_207802_all-1.zip", zipped(&[("bool-run.txt", "true")]));
    let ran = mark(&scratch, "in", &["run"]);
    assert_eq!(rows(&scratch), ["doeann,1,1", "roe_bob,1,1", "wu,0,0", "xi,0,0"]);
    assert!(ran.code == Some(1) && ran.stdout.contains("roe_bob (late)"), "{ran:?}");
}

#[rstest]
#[case::folders(&["ann/bool-run.txt", "bob/answers/bool/run.txt"], &["ann,1,1", "bob,1,1"])]
#[case::wrapped(&["a/b/ann/run.txt", "a/b/bob/run.txt", "a/b/list.csv"], &["ann,1,1", "bob,1,1"])]
#[case::one_from_moodle(&["all/Ann_1_assignsubmission_file/bool-run.txt"], &["Ann,1,1"])]
#[case::no_answers(&["ann/bool-run.txt", "bob/essay.pdf"], &["ann,1,1", "bob,0,0"])]
#[case::dated(&["hw_2024_10_12_all/ann/run.txt", "hw_2024_10_12_all/bob/run.txt"], &["ann,1,1", "bob,1,1"])]
#[case::dated_students(&["a_12_10_2024/run.txt", "b_2024_01_x/run.txt"], &["a_12_10_2024,1,1", "b_2024_01_x,1,1"])]
#[case::an_id_like_a_year(&["ann_2024_207797_run.txt", "bob_12_2077_run.txt"], &["ann,1,1", "bob,1,1"])]
#[case::nameless(&["31_20771_run.txt", "LATE_32_20772_run.txt", "_33_20773_run.txt"], &["31,1,1", "32,1,1", "33,1,1"])]
#[case::accents(&["Fay/run.txt", "E\u{301}va/run.txt", "\u{c9}va/a.md"], &["\u{c9}va,1,1", "Fay,1,1"])]
#[case::odd_names(&["a;=1/run.txt", "@b/run.txt"], &["'@b,1,1", "\"a;=1\",1,1"])]
fn a_class_is_the_same_in_a_folder_and_in_a_zip(#[case] names: &[&str], #[case] expected: &[&str]) {
    let scratch = course();
    names.iter().for_each(|name| scratch.write(format!("in/{name}"), RUN));
    scratch.write("downloads/in.zip", zipped(&Vec::from_iter(names.iter().map(|it| (*it, RUN)))));
    for class in ["in", "downloads/in.zip", "downloads"] {
        let ran = mark(&scratch, class, &["run"]);
        assert_eq!(rows(&scratch), expected, "{class}: {ran:?}");
        std::fs::remove_file(scratch.path("marks.csv")).unwrap();
    }
}

#[test]
fn the_folders_of_a_lone_student_are_no_class() {
    let scratch = course();
    scratch.write("in/ann/answers/bool-run.txt", RUN);
    scratch.write("in/ann/old/notes.md", "");
    mark(&scratch, "in", &["run"]);
    assert_eq!(rows(&scratch), ["ann,1,1"]);
}

#[test]
fn every_student_gets_a_file_that_any_system_can_hold() {
    let scratch = course();
    let names = ["Ann/run.txt", "ann/run.txt", "con/run.txt", "a:b?/run.txt", "../run.txt"];
    scratch.write("in.zip", zipped(&names.map(|name| (name, RUN))));
    let ran = scratch.stepbook(&["grade", "run", "--class", "in.zip", "--json"]);
    let students: Vec<_> = ran.json().iter().map(|grade| grade["student"].clone()).collect();
    assert_eq!(students, ["a:b?", "Ann", "ann", "con"]);
    for (file, student) in [("Ann", "Ann"), ("ann (2)", "ann"), ("_con", "con"), ("a_b_", "a:b?")] {
        let feedback = scratch.read(format!("in-feedback/{file}.txt"));
        assert!(feedback.starts_with(&format!("\u{feff}{student}\n")), "{feedback}");
    }
}

#[test]
fn marking_again_replaces_its_own_files_and_keeps_the_teachers_edits() {
    let scratch = course();
    let again = |answer| {
        scratch.write("in/ann/bool-run.txt", answer);
        scratch.stepbook(&["grade", "run", "--class", "in", "--csv", "in/marks.csv"])
    };
    again("true");
    scratch.write("in/marks-feedback/ann.txt", "See me.");
    assert_eq!(again(RUN).code, Some(0));
    assert!(scratch.read("in/marks.csv").ends_with("total\r\nann,1,1\r\n"));
    assert!(!scratch.path("in/marks.old-1.csv").exists());
    assert_eq!(scratch.read("in/marks-feedback/ann.old-1.txt"), "See me.");
}

#[rstest]
#[case::nowhere("other/ann/bool-run.txt", "is not a folder or a zip")]
#[case::no_zip("in", "cannot be opened as a zip")]
#[case::nobody("in/list.csv", "holds no students")]
#[case::one_student("in/bool-run.txt", "--answers")]
#[case::one_students_folder("in/answers/bool-run.txt", "--answers")]
fn what_is_no_class_is_refused(#[case] file: &str, #[case] cause: &str) {
    let scratch = course();
    scratch.write(file, RUN);
    let ran = mark(&scratch, "in", &[]);
    assert!(ran.code == Some(2) && ran.stderr.contains(cause), "{ran:?}");
    assert!(!scratch.path("marks.csv").exists());
}

/// From three answers on, `given.rs` comes from a library, where a student could add no method.
#[test]
fn what_a_class_shares_changes_no_verdict() {
    let scratch = course();
    scratch.write("book/exercises/bool/double/given.rs", "pub struct Pair(pub u32, pub u32);");
    let method = "impl Pair { fn sum(self) -> u32 { self.0 + self.1 } }";
    for (student, items, body) in [
        ("a", "", "Pair(n, 2 * n).1"),
        ("b", method, "Pair(n, n).sum()"),
        ("c", "", "Pair(n, n).sum()"),
    ] {
        let answer =
            format!("use super::given::*; {items} pub fn double(n: u32) -> u32 {{ {body} }}");
        scratch.write(format!("in/{student}/bool-double.rs"), answer);
    }
    let ran = mark(&scratch, "in", &["double"]);
    assert_eq!(rows(&scratch), ["a,5,5", "b,5,5", "c,0,0"], "{ran:?}");
}

/// The linker is a script here, which counts its calls.
#[cfg(target_os = "linux")]
#[test]
fn a_student_costs_one_program_and_the_terms_of_all_cost_one() {
    use std::os::unix::fs::PermissionsExt;
    let (scratch, path) = (course(), std::env::var("PATH").unwrap());
    let count = format!(r#"echo >>"$(dirname "$0")/calls"; PATH="{path}" exec cc "$@""#);
    scratch.write("bin/cc", format!("#!/bin/sh\n{count}\n"));
    std::fs::set_permissions(scratch.path("bin/cc"), PermissionsExt::from_mode(0o755)).unwrap();
    crate::uploads::copy_exercise(&scratch, "bool/double", "bool/twice");
    let square = DOUBLE.replace('+', "*");
    for (student, double, term) in
        [("a", DOUBLE, "true"), ("b", &square, "false"), ("c", DOUBLE, "if(true, true, true)")]
    {
        scratch.write(format!("in/{student}/bool-double.rs"), double);
        scratch.write(format!("in/{student}/bool-twice.rs"), double);
        scratch.write(format!("in/{student}/bool-slow.txt"), term);
    }
    let mut grade = crate::support::command(&["grade", "--class", "in", "--csv", "marks.csv"]);
    grade.env("PATH", format!("{}:{path}", scratch.path("bin").display()));
    let ran = crate::support::run(grade.current_dir(scratch.path("")), b"");
    assert_eq!(rows(&scratch), ["a,0,5,0,5,10", "b,0,0,0,0,0", "c,0,5,0,5,10"], "{ran:?}");
    assert_eq!(scratch.read("bin/calls").len(), 3);
}

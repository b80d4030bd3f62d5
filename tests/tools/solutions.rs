//! The book's own solutions. A handout leaves this file out.

use crate::support::{CHECKOUT, Scratch, stepbook};
use std::fs;
use std::path::Path;
use walkdir::WalkDir;

#[test]
fn every_starter_and_wrong_answer_fails_and_every_solution_passes() {
    let ran = stepbook(&["grade", "--self-test", "--time-limit", "600"]);
    assert!(ran.code == Some(0) && ran.stdout.contains("sound"), "{}{}", ran.stdout, ran.stderr);
}

fn squeezed(path: &Path) -> String {
    String::from_utf8_lossy(&fs::read(path).unwrap()).split_whitespace().collect()
}

#[test]
fn no_solution_stands_anywhere_in_a_handout() {
    let scratch = Scratch::new();
    let ran = stepbook(&["handout", scratch.path("out").to_str().unwrap()]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    let files =
        |folder| WalkDir::new(folder).into_iter().flatten().filter(|it| it.path().is_file());
    // A very short term may well occur by chance.
    let solutions: Vec<_> = files(Path::new(CHECKOUT).join("book/exercises"))
        .filter(|file| file.path().file_stem().is_some_and(|stem| stem == "solution"))
        .map(|file| (squeezed(file.path()), file.into_path()))
        .filter(|(text, _)| text.len() >= 20)
        .collect();
    assert!(!solutions.is_empty());
    for file in files(scratch.path("out")) {
        let text = squeezed(file.path());
        for (solution, place) in &solutions {
            assert!(
                !text.contains(solution),
                "{} holds {}",
                file.path().display(),
                place.display()
            );
        }
    }
}

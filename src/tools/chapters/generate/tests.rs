//! One test for each block that runs, and a failing test for each problem.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::program;
use super::stage::Stage;
use crate::source::Book;

const KEYWORDS: &str = "_ abstract as async await become box break const continue crate do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref \
    return self static struct super trait true try type typeof unsafe unsized use virtual where while yield";

/// A generated test.
pub struct Test {
    /// Its modules and then its function, as in `expr::soundness::line_23`.
    pub name: Vec<String>,
    /// The file and line that it is about.
    pub place: String,
    /// The program to run, or the reason to fail.
    pub program: Result<String, String>,
}

/// The tests of `book`, whose blocks are staged in `out`.
pub fn list(book: &Book, out: &Path) -> Vec<Test> {
    let stage = Stage::new(out);
    let mut tests = Vec::new();
    let mut taken = BTreeSet::new();
    let mut add = |file: &str, line: usize, program| {
        let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
        let stem = stem.split_once("/src/").map_or(stem, |(_, path)| path);
        let modules: Vec<String> = stem.split('/').map(identifier).collect();
        let mut name = [modules.clone(), vec![format!("line_{line}")]].concat();
        for repeat in 2.. {
            if taken.insert(name.clone()) {
                break;
            }
            name[modules.len()] = format!("line_{line}_{repeat}");
        }
        tests.push(Test { name, place: format!("{file}:{line}"), program });
    };
    for chapter in book.files() {
        for block in &chapter.blocks {
            if let Some(program) = program::source(chapter, block, &stage) {
                add(&chapter.file, block.line, Ok(program));
            }
        }
    }
    for problem in book.problems() {
        add(&problem.file, problem.line, Err(problem.cause));
    }
    tests
}

/// The text of `book_tests.rs`. Each test hands its place and its program to `crate::block::test`.
pub fn source(tests: &[Test]) -> String {
    module(tests.iter().collect(), 0)
}

fn module(tests: Vec<&Test>, depth: usize) -> String {
    let mut text = String::new();
    let mut children: BTreeMap<&str, Vec<&Test>> = BTreeMap::new();
    for test in tests {
        let Test { name, place, program } = test;
        if depth + 1 < name.len() {
            children.entry(&name[depth]).or_default().push(test);
        } else {
            text += &format!(
                "#[test]\nfn {}() {{ crate::block::test({place:?}, {program:?}) }}\n",
                name[depth]
            );
        }
    }
    for (name, tests) in children {
        text += &format!("mod {name} {{\n{}}}\n", module(tests, depth + 1));
    }
    text
}

/// The name of a file or a folder, made fit to name a module.
fn identifier(name: &str) -> String {
    let is_kept =
        |c: char| c.is_ascii_alphanumeric() || (('à'..='ž').contains(&c) && c.is_alphabetic());
    let lower = name.to_lowercase();
    let words: Vec<&str> = lower.split(|c| !is_kept(c)).filter(|word| !word.is_empty()).collect();
    let name = words.join("_");
    if name.is_empty() || name.starts_with(|c: char| c.is_ascii_digit()) {
        format!("chapter_{name}")
    } else if name == "block" || KEYWORDS.split(' ').any(|keyword| keyword == name) {
        name + "_"
    } else {
        name
    }
}

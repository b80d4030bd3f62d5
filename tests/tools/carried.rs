//! The book that the program carries, and how the program behaves in another checkout.
//! `.ci/install` installs the package, and renders the carried book in an empty folder.

use std::fs;
use std::path::Path;

use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::generate::carried;
use crate::source::{Book, relative};
use crate::support::{CHECKOUT, Scratch};

fn listed(book: &Book) -> Vec<String> {
    carried::files(book).iter().map(|file| relative(file, &book.checkout)).collect()
}

/// This checkout, with nothing but what would be carried of it and a manifest.
fn copy() -> Scratch {
    let scratch = Scratch::new();
    for file in listed(&Book::scan(&Path::new(CHECKOUT).join("book"))) {
        scratch.write(&file, fs::read(Path::new(CHECKOUT).join(&file)).unwrap());
    }
    scratch.write("Cargo.toml", "");
    scratch
}

#[test]
fn what_is_carried_reads_as_the_checkout_does() {
    let (scratch, read) = (copy(), |root: &Path| {
        let book = Book::scan(&root.join("book"));
        let chapters = book.chapters.iter();
        let chapters =
            chapters.map(|c| (c.text.clone(), book.language(c).is_some(), c.problems.len()));
        chapters.collect::<Vec<_>>()
    });
    assert!(read(&scratch.path("")) == read(Path::new(CHECKOUT)));
}

#[test]
fn answers_build_output_and_clutter_are_never_carried() {
    let includes = "```text\n{{#include ../../notes.txt}}\n{{#include ../../answers/a.txt}}\n```\n";
    let scratch = Scratch::new();
    scratch.write("book/src/SUMMARY.md", "- [A](a.md)\n");
    scratch.write("book/src/a.md", includes);
    let others = "notes.txt private.txt answers/a.txt target/debug/x book/build/a.html \
                  book/exercises/l/target/exercise.md book/exercises/l/out/CACHEDIR.TAG \
                  book/theme/a.css book/theme/a.css~ book/theme/.a.css.swp \
                  book/theme/node_modules/x/x.js tests/browser/node_modules/x/x.js";
    others.split(' ').for_each(|file| scratch.write(file, "text"));
    let expected = "book/exercises/l/target/exercise.md book/src/SUMMARY.md book/src/a.md \
                    book/theme/a.css notes.txt";
    assert_eq!(listed(&Book::scan(&scratch.path("book"))).join(" "), expected);
}

#[test]
fn a_build_sees_every_change_to_what_it_carries_and_rewrites_nothing_else() {
    let scratch = Scratch::book(&[("a.md", "# A\n")]);
    let modified = || {
        carried::write(
            &Book::scan(&scratch.path("book")),
            &scratch.path("none"),
            &scratch.path("out"),
        )
        .unwrap();
        fs::metadata(scratch.path("out/carried.bin")).unwrap().modified().unwrap()
    };
    assert_eq!(modified(), modified());
    scratch.write("book/theme/new.css", "/* new */");
    modified();
    let bytes = fs::read(scratch.path("out/carried.bin")).unwrap();
    assert!(bytes.windows(9).any(|bytes| bytes == b"/* new */"));
    let book = Book::scan(&scratch.path("book"));
    assert!(carried::watched(&book).any(|path| path.ends_with("book/theme")));
}

#[test]
fn it_says_when_a_checkout_has_other_claims_or_rules() {
    let (scratch, chapter, rules) =
        (copy(), "book/src/bool/determinacy.md", "src/lang/bool/mod.rs");
    let warning = |arguments: &[&str]| {
        let ran = scratch.stepbook(arguments);
        assert_eq!(ran.code, Some(0), "{ran:?}");
        ran.stderr
    };
    let (check, trace) = (["check", "bool/determinacy", "--size", "1"], ["trace", "bool", "true"]);
    scratch.write(chapter, scratch.read(chapter).replacen('\n', "\n\nMore prose.\n", 1));
    scratch.write(rules, scratch.read(rules).replace("\r\n", "\n").replace('\n', "\r\n"));
    assert_eq!(warning(&check), "");

    scratch.write(chapter, scratch.read(chapter).replacen("fn claim(", "fn claim (", 1));
    assert!(warning(&check).contains(&format!("out of date: the code in {chapter} is not")));
    assert_eq!(warning(&trace), "");

    scratch.write(rules, "");
    assert!(warning(&check).contains(&format!("{chapter} and 1 more")));
    assert!(warning(&trace).contains(&format!("out of date: the code in {rules} is not")));
}

#[rstest]
#[case::grade(&["grade"], "there is no checkout of Stepbook")]
#[case::wasm(&["book", "--wasm"], "run it in a clone")]
fn a_command_that_needs_a_checkout_says_so(#[case] arguments: &[&str], #[case] cause: &str) {
    let scratch = Scratch::new();
    scratch.write("book/book.toml", "[book]\ntitle = \"Another project's book\"\n");
    let ran = scratch.stepbook(arguments);
    assert_eq!(ran.code, Some(2));
    assert!(ran.stderr.contains(cause), "{}", ran.stderr);
}

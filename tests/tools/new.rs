//! `stepbook new`

use crate::source::Book;
use crate::support::Scratch;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog::Listing;
use stepbook::semantics::{Choice, Outcome};

// Compiled from here, the template cannot fall behind the library, rustfmt or Clippy.
#[allow(unused_imports)]
#[path = "../../src/tools/coursework/templates/language.rs"]
mod template;

const SUMMARY: &str = "book/src/SUMMARY.md";
const CONTENTS: &str = "- [Booleans](bool/index.md)\n\n# Manual\n\n- [Help](manual/help.md)\n";

fn checkout() -> Scratch {
    let scratch = Scratch::book(&[("bool/index.md", "# Booleans"), ("manual/help.md", "# Help")]);
    scratch.write(SUMMARY, CONTENTS);
    scratch.write("src/lang/bool/mod.rs", "");
    scratch.write("src/lib.rs", "pub mod lang;\n");
    scratch.write("src/lang/mod.rs", "pub mod bool;\n");
    scratch.write("tests/cases/main.rs", "mod bool;\r\n");
    scratch
}

fn problems(scratch: &Scratch) -> Vec<String> {
    Book::scan(&scratch.path("book")).problems().iter().map(ToString::to_string).collect()
}

#[rstest]
#[case::standard(Choice::default(), Outcome::Value, "10")]
#[case::variant(Choice::default().variant("twins-only"), Outcome::Stuck, "1 + 2 + (3 + 4)")]
fn the_template_is_a_language(#[case] choice: Choice, #[case] outcome: Outcome, #[case] end: &str) {
    let language = Listing::of::<template::Semantics>().open(&choice, &[""; 0]).unwrap();
    let run = language.parse("(1 + 2) + (3 + 4)").unwrap().run(10);
    assert_eq!((run.outcome, run.end().to_string().as_str()), (outcome, end));
}

#[test]
fn languages_and_chapters_are_registered() {
    let scratch = checkout();
    for args in [["language", "sums"], ["language", "tally"], ["chapter", "bool/my-lemma"]] {
        let ran = scratch.stepbook(&["new", args[0], args[1]]);
        assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    }
    assert_eq!(scratch.read("src/lang/mod.rs"), "pub mod bool;\npub mod sums;\npub mod tally;\n");
    assert_eq!(scratch.read("tests/cases/main.rs"), "mod bool;\r\nmod sums;\r\nmod tally;\r\n");
    assert!(scratch.read("src/lang/sums/mod.rs").contains("\"sums\": \"sums of"));
    let expected = "\
- [Booleans](bool/index.md)
  - [My lemma](bool/my-lemma.md)

# More languages

- [The language sums](sums/index.md)
  - [Progress](sums/progress.md)

- [The language tally](tally/index.md)
  - [Progress](tally/progress.md)

# Manual

- [Help](manual/help.md)
";
    assert_eq!(scratch.read(SUMMARY), expected);
    assert_eq!(problems(&scratch), [""; 0]);
}

/// A claim fails its test unless it declares the very size of its smallest counterexample.
#[test]
fn a_machine_has_a_state_of_size_0() {
    let scratch = Scratch::book(&[("rpn/index.md", "# RPN")]);
    assert_eq!(scratch.stepbook(&["new", "chapter", "rpn/mine"]).code, Some(0));
    assert!(scratch.read("book/src/rpn/mine.md").contains(".sizes(0..=2)"));
}

#[rstest]
#[case::a_chapter("chapter", "bool/index", "book/src/bool/index.md exists")]
#[case::a_language("language", "bool", "src/lang/bool exists")]
#[case::a_folder_of_the_book("language", "manual", "book/src/manual exists")]
#[case::a_file_of_the_tables("language", "main", "tests/cases/main.rs exists")]
#[case::a_keyword("language", "while", "Rust reserves it")]
#[case::a_hyphen("language", "my-lang", "one word")]
#[case::no_language("chapter", "lemma", "write LANG/NAME")]
#[case::a_way_out("chapter", "bool/../../x", "write LANG/NAME")]
#[case::a_slip("chapter", "boool/x", "did you mean `bool`")]
fn a_bad_name_changes_nothing(#[case] what: &str, #[case] name: &str, #[case] cause: &str) {
    let scratch = checkout();
    let files = || -> Vec<_> {
        let entries = walkdir::WalkDir::new(scratch.path("")).sort_by_file_name().into_iter();
        entries.flatten().map(|it| (std::fs::read(it.path()).ok(), it.into_path())).collect()
    };
    let before = files();
    let ran = scratch.stepbook(&["new", what, name]);
    assert!(ran.code == Some(2) && ran.stderr.contains(cause), "{ran:?}");
    assert!(files() == before);
}

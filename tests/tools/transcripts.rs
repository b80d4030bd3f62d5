//! What the README and the manual show a command printing is what it prints.

use crate::support::{CHECKOUT, stepbook};
use pretty_assertions::assert_eq;
use rstest::rstest;

#[rstest]
#[case::readme("README.md")]
#[case::students("book/src/manual/students.md")]
#[case::commands("book/src/manual/commands.md")]
#[case::derivations("book/src/manual/derivations.md")]
#[case::elsa("book/src/manual/elsa.md")]
fn transcripts_are_true(#[case] file: &str) {
    let page = crate::source::decode(&std::fs::read(format!("{CHECKOUT}/{file}")).unwrap());
    let transcripts: Vec<_> = page.split("```console\n$ ").skip(1).collect();
    assert!(!transcripts.is_empty());
    for transcript in transcripts {
        let (line, shown) = transcript.split("```").next().unwrap().split_once('\n').unwrap();
        let args = line.trim_start_matches("cargo run -q --").trim_start_matches("stepbook");
        let args = shlex::split(args).unwrap();
        assert_eq!(stepbook(&args.iter().map(String::as_str).collect::<Vec<_>>()).stdout, shown);
    }
}

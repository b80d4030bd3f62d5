//! A kept result is used only while everything that it depends on is as it was.

use std::collections::BTreeMap;

use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::source::{Book, inputs};
use crate::support::Scratch;

fn chapter(language: &str, code: &str) -> String {
    format!("# Title\n\nProse.\n\n```rust,claim\nuse stepbook::lang::{language}::*;\n{code}\n```\n")
}

/// `big` extends `small`, and `apart` knows neither.
fn checkout() -> Scratch {
    let claim = "fn claim() { sizes(1..=5) }";
    let [small, big, apart] = ["small", "big", "apart"].map(|language| chapter(language, claim));
    let checkout =
        Scratch::book(&[("small/a.md", &small), ("big/a.md", &big), ("apart/a.md", &apart)]);
    for (file, text) in [
        ("Cargo.lock", "version = 4"),
        ("src/core/limits.rs", "const FUEL: usize = 100;"),
        ("src/lang/mod.rs", "pub mod small;\npub mod big;\npub mod apart;\n"),
        ("src/lang/small/mod.rs", "\"Rule\": A => B;"),
        ("src/lang/small/helpers.rs", "fn helper() -> u8 { 1 }"),
        ("src/lang/big/mod.rs", "extends small;"),
        ("src/lang/apart/mod.rs", "\"Rule\": C => D;"),
    ] {
        checkout.write(file, text);
    }
    checkout
}

fn fingerprints(checkout: &Scratch) -> BTreeMap<String, u64> {
    inputs::of(&Book::scan(&checkout.path("book")))
}

const ALL: &[&str] = &["apart/a", "big/a", "small/a"];

#[rstest]
#[case::a_rule("src/lang/big/mod.rs", ";", "; \"New\": B => A;", &["big/a"])]
#[case::an_inherited_rule("src/lang/small/mod.rs", "=> B", "=> A", &["big/a", "small/a"])]
#[case::a_helper("src/lang/small/helpers.rs", "1", "2", &["big/a", "small/a"])]
#[case::a_claim("book/src/small/a.md", "1..=5", "1..=6", &["small/a"])]
#[case::a_limit("src/core/limits.rs", "100", "10", ALL)]
#[case::a_dependency("Cargo.lock", "4", "5", ALL)]
#[case::prose("book/src/small/a.md", "Prose.", "Better\n\nprose.", &[])]
#[case::one_more_language("src/lang/mod.rs", "apart;", "apart;\npub mod mine;", &[])]
fn a_change_outdates_the_results_that_depend_on_it(
    #[case] file: &str,
    #[case] old: &str,
    #[case] new: &str,
    #[case] outdated: &[&str],
) {
    let checkout = checkout();
    let before = fingerprints(&checkout);
    assert!(checkout.read(file).contains(old));
    checkout.write(file, checkout.read(file).replace(old, new));
    let after = fingerprints(&checkout);
    assert_eq!(Vec::from_iter(after.keys()), ALL);
    assert_eq!(Vec::from_iter(after.keys().filter(|id| after[*id] != before[*id])), outdated);
}

#[rstest]
#[case::a_claim("book/src/big/a.md", &chapter("big", "const T: &str = include_str!(\"t.txt\");"))]
#[case::a_helper("src/lang/big/table.rs", "fn table() { std::fs::read(\"t.txt\"); }")]
fn nothing_is_kept_of_code_that_reads_a_file(#[case] file: &str, #[case] text: &str) {
    let checkout = checkout();
    checkout.write(file, text);
    assert_eq!(Vec::from_iter(fingerprints(&checkout).keys()), ["apart/a", "small/a"]);
}

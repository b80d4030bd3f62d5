//! The claims can fail, and between them they notice every rule.

use crate::source::{Book, Kind};
use crate::support::{CHECKOUT, stepbook};
use serde_json::Value;
use stepbook::catalog::Listing;
use stepbook::lang::LANGUAGES;

fn refuted(row: &Value) -> impl Iterator<Item = &Value> {
    row["refutes"].as_array().unwrap().iter().map(|cell| &cell["id"])
}

fn unnoticed_rules(language: &Listing, table: &[Value]) -> Vec<String> {
    let standard = language.standard();
    let dynamic = standard.judgments().iter().filter(|(name, _)| ["step", "big"].contains(name));
    let noticed = |rule: &str| {
        table.iter().any(|row| row["without"] == rule && refuted(row).next().is_some())
            || stepbook(&["check", language.name, "--without", rule]).code == Some(1)
    };
    dynamic
        .flat_map(|(_, rules)| rules)
        .filter(|rule| !noticed(rule.name))
        .map(|rule| format!("{}: every claim survives without {}", language.name, rule.name))
        .collect()
}

/// The test of a `rust,wrong` block sees to it that the block is refuted.
fn unbreakable_claims(language: &Listing, table: &[Value]) -> Vec<String> {
    let listed = &stepbook(&["list", language.name, "--json"]).json()[0];
    let book = Book::scan(format!("{CHECKOUT}/book").as_ref());
    let shows_a_wrong_definition = |id: &str| {
        book.chapters
            .iter()
            .any(|it| it.blocks.iter().any(|b| b.kind == Kind::Wrong && it.id_of(b) == id))
    };
    (listed["claims"].as_array().unwrap().iter())
        .filter(|claim| claim["expected"] == "holds")
        .map(|claim| claim["id"].as_str().unwrap())
        .filter(|id| !table.iter().flat_map(refuted).any(|other| other == id))
        .filter(|id| !shows_a_wrong_definition(id))
        .map(|id| format!("{id}: no variant, dropped rule or `rust,wrong` block refutes it"))
        .collect()
}

#[test]
fn every_rule_matters_and_every_claim_can_fail() {
    let mut gaps = Vec::new();
    for language in LANGUAGES {
        let table = stepbook(&["breaks", language.name, "--json"]).json();
        assert_eq!(table.len(), language.breakages().len(), "{}", language.name);
        gaps.extend(unnoticed_rules(language, &table));
        gaps.extend(unbreakable_claims(language, &table));
    }
    assert!(gaps.is_empty(), "\n{}", gaps.join("\n"));
}

#[test]
fn a_variant_is_searched_as_far_as_the_claim_is() {
    let table = stepbook(&["breaks", "nano1", "--json"]).json();
    let row = table.iter().find(|row| row["variant"] == "let-any").unwrap();
    assert!(refuted(row).any(|id| id == "nano1/step-shrinks"), "{row}");
}

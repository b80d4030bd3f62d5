//! Every rule of every language has a row in that language's tables.

use crate::support::CHECKOUT;
use pretty_assertions::assert_eq;
use stepbook::catalog::{self, Listing};
use stepbook::lang::LANGUAGES;

/// Word breaks do not count, so `e_is_zero` and `e_iszero` both name E-IsZero.
fn letters(name: &str) -> String {
    name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "")
}

fn rules_without_a_row(language: &Listing, tables: &str) -> Vec<&'static str> {
    let rows: Vec<String> = (tables.lines())
        .filter_map(|line| line.trim_start().strip_prefix("#[case::")?.split('(').next())
        .map(|row| letters(row.trim_start_matches("r#")))
        .collect();
    let standard = language.standard();
    standard.figures().map(|rule| rule.name).filter(|rule| !rows.contains(&letters(rule))).collect()
}

fn read(module: &str) -> String {
    std::fs::read_to_string(format!("{CHECKOUT}/tests/cases/{module}.rs")).unwrap_or_default()
}

#[test]
fn every_rule_has_a_row() {
    let modules = read("main");
    let mut gaps = Vec::new();
    for language in LANGUAGES {
        let name = language.name;
        if !modules.lines().any(|line| line == format!("mod {name};")) {
            gaps.push(format!("tests/cases/main.rs lacks `mod {name};`"));
        }
        for rule in rules_without_a_row(language, &read(name)) {
            gaps.push(format!("tests/cases/{name}.rs has no `#[case::…]` named after {rule}"));
        }
    }
    assert!(gaps.is_empty(), "\n{}", gaps.join("\n"));
}

#[test]
fn a_row_that_is_commented_out_is_missed() {
    let tables = read("expr").replace("#[case::e_add(", "// #[case::e_add(");
    assert_eq!(rules_without_a_row(catalog::find("expr").unwrap(), &tables), ["E-Add"]);
}

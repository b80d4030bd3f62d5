//! The appendices keep up with the chapters.

use crate::support::{CHECKOUT, Scratch};
use pretty_assertions::assert_eq;
use stepbook::lang::LANGUAGES;

fn read(chapter: &str) -> String {
    crate::source::decode(&std::fs::read(format!("{CHECKOUT}/book/src/{chapter}")).unwrap())
}

/// The path and the text of each chapter in a language's folder.
fn chapters() -> Vec<(String, String)> {
    let summary = read("SUMMARY.md");
    let paths = summary.split("](").skip(1).filter_map(|rest| rest.split(')').next());
    let in_a_language =
        |path: &&str| LANGUAGES.iter().any(|l| path.split('/').next() == Some(l.name));
    paths.filter(in_a_language).map(|path| (path.to_owned(), read(path))).collect()
}

#[test]
fn every_note_is_among_the_departures() {
    let departures = read("appendix/departures.md");
    let mut noted = chapters();
    noted.retain(|(_, text)| text.contains("> [!NOTE]"));
    assert!(!noted.is_empty());
    let mut missing: Vec<String> = noted.into_iter().map(|(path, _)| path).collect();
    missing.retain(|path| !departures.contains(&format!("](../{path}")));
    assert!(missing.is_empty(), "appendix/departures.md has no link to the notes in {missing:?}");
}

#[test]
fn the_index_ends_with_the_claims_that_it_left_out() {
    assert!(read("appendix/results.md").trim_end().ends_with("{{#unlisted}}"));

    let claim = |title| format!("# {title}\n\n```rust,claim\nfn claim() {{}}\n```\n");
    let scratch = Scratch::book(&[
        ("index.md", "# Index\n\n[Lemma 1](bool/listed.md#listed)\n\n{{#unlisted}}\n"),
        ("bool/index.md", "# No claim here\n"),
        ("bool/listed.md", &claim("Listed")),
        ("bool/forgotten.md", &claim("This & that")),
    ]);
    let ran = scratch.stepbook(&["book", "--out", "out"]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    let page = scratch.read("out/index.html");
    let rows = page.split("<tbody>").nth(1).unwrap().split("</tbody>").next().unwrap();
    assert_eq!(rows.matches("<tr>").count(), 1, "{rows}");
    assert!(rows.contains("href=\"bool/forgotten.html\">This &amp; that</a>"), "{rows}");
}

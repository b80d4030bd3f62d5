//! `{{#map}}`: which claim's proof uses which.

use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::support::Scratch;

fn claim(title: &str, tag: &str, rest: &str) -> String {
    format!("# {title}\n\n```rust,{tag}\nfn claim() {{}}\n```\n\n{rest}\n")
}

/// The map of a language `l` with the claims A, B and C, where C's chapter ends in `rest`.
fn map(rest: &str) -> String {
    let scratch = Scratch::book(&[
        ("k/far.md", &claim("Far", "claim", "")),
        ("l/index.md", "# L\n\n{{#map}}\n"),
        ("l/a.md", &claim("A", "claim", "## Proof")),
        ("l/b.md", &claim("`<B>`", "claim,refuted", "")),
        ("l/c.md", &claim("C", "claim", rest)),
    ]);
    scratch.write("src/lang/l/mod.rs", "");
    let ran = scratch.stepbook(&["book"]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    let page = scratch.read("book/build/l/index.html");
    page[page.find("<div class=\"map\">").unwrap()..page.find("</main>").unwrap()].to_owned()
}

fn between<'a>(text: &'a str, opening: &str, closing: &str) -> Vec<&'a str> {
    text.split(opening).skip(1).map(|rest| rest.split(closing).next().unwrap()).collect()
}

#[rstest]
#[case::twice("## Proof\n[x](a.md) [y](./a.md#proof) ∎", &["“C” uses “A”."])]
#[case::subsection("## Proof\nSo. ∎\n### Two\n[x][r] ∎\n\n[r]: ../l/a.md", &["“C” uses “A”."])]
#[case::no_end_mark("## Proof\n[x](a.md)\n## More\n[y](b.md)", &["“C” uses “A”."])]
#[case::another_language("## Proof\n[x](../k/far.md) ∎", &["“C” uses “Far (k)”."])]
#[case::outside_the_proof("[x](a.md)\n## Proof\nSo. ∎ [y](a.md)", &[])]
#[case::note("## Proof\n> [!NOTE]\n> [x](a.md)\n\nSo. ∎", &[])]
#[case::no_claim("## Proof\n[x](index.md) [y](c.md) [z](#proof) `[w](a.md)` ∎", &[])]
fn an_arrow_is_a_link_in_a_proof(#[case] rest: &str, #[case] expected: &[&str]) {
    let map = map(rest);
    let mut said = between(&map, "<title>", "</title>");
    said.retain(|title| title.contains(" uses "));
    assert_eq!(said, expected);
    assert_eq!(map.matches("class=\"edge\"").count(), expected.len());
}

#[test]
fn every_claim_is_a_link_and_a_false_one_is_dashed() {
    let map = map("## Proof\n[x](a.md) [y](../k/far.md) ∎");
    assert_eq!(between(&map, "href=\"", "\""), ["../k/far.html", "a.html", "c.html", "b.html"]);
    let boxes = between(&map, "<a ", "</a>");
    let dashed: Vec<bool> = boxes.iter().map(|node| node.contains("dasharray")).collect();
    assert_eq!(dashed, [false, false, false, true]);
    assert!(boxes[3].contains("&lt;B&gt;"), "{map}");
}

#[test]
fn a_map_outside_a_language_is_refused() {
    let ran = Scratch::book(&[("a.md", "{{#map}}\n")]).stepbook(&["book"]);
    assert!(ran.stderr.contains("a.md:1: this belongs in a language's folder"), "{}", ran.stderr);
}

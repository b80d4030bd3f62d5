//! A chapter's first use of a term leads to the glossary.

use crate::support::Scratch;
use pretty_assertions::assert_eq;
use rstest::rstest;

const GLOSSARY: &str = "# Glossary

Normal form (irreducible)
: A term that cannot step, as in \"1 < 2 | x\". A redex has none.

Form
: A shape.

Redex
: What steps.

Newman's lemma
: A lemma.

*Value*
: An answer.
";

fn render(chapters: &[(&str, &str)]) -> Scratch {
    let scratch = Scratch::book(chapters);
    let ran = scratch.stepbook(&["book"]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    scratch
}

/// The anchor and the text of each link to the glossary on a page.
fn links(scratch: &Scratch, page: &str) -> Vec<String> {
    let link = |rest: &str| {
        let (tag, rest) = rest.split_once("\">").unwrap();
        let anchor = tag.split(['#', '"']).nth(2).unwrap();
        format!("{anchor}: {}", rest.split("</a>").next().unwrap().replace('\n', " "))
    };
    let page = scratch.read(format!("book/build/{page}"));
    page.split("<a class=\"glossary\"").skip(1).map(link).collect()
}

#[rstest]
#[case::first_use_only("A redex, and a redex.", &["redex: redex"])]
#[case::capital_and_plural("Normal forms.", &["normal-form-irreducible: Normal forms"])]
#[case::other_spelling("Irreducible: a normal form.", &["normal-form-irreducible: Irreducible"])]
#[case::wrapped_in_a_quote("> A normal\n> form.", &["normal-form-irreducible: normal form"])]
#[case::apostrophe("By Newman's lemma.", &["newmans-lemma: Newman’s lemma"])]
#[case::in_a_table("| a |\n|---|\n| normal form |", &["normal-form-irreducible: normal form"])]
#[case::part_of_a_word("Inform a formula, free-form.", &[])]
#[case::everyday_word("A value.", &[])]
#[case::defined_here("A *redex* is a redex.", &[])]
#[case::not_in_prose(
    "## Redex\n\n`redex` $\\text{redex}$ [redex](a.md) <a href=\"a.html\">redex</a>\n\n\
     ```text\nredex\n```\n\n{{#quiz}}\n\nWhich?\n\n- [x] redex\n  A redex.\n- [ ] No.\n  No.\n\n\
     The first REDEX.",
    &["redex: REDEX"]
)]
fn terms_are_linked(#[case] text: &str, #[case] expected: &[&str]) {
    let scratch =
        render(&[("a.md", &format!("# A\n\n{text}\n")), ("appendix/glossary.md", GLOSSARY)]);
    assert_eq!(links(&scratch, "a.html"), expected);
}

#[test]
fn a_link_gives_the_meaning_and_leads_to_its_entry() {
    let text = "# A\n\nA normal form.\n";
    let scratch =
        render(&[("l/index.md", text), ("appendix/glossary.md", GLOSSARY), ("z.md", text)]);
    let link = "href=\"../appendix/glossary.html#normal-form-irreducible\" \
                title=\"A term that cannot step, as in “1 &lt; 2 | x”.\">";
    let page = scratch.read("book/build/l/index.html");
    assert!(page.contains(link), "{page}");
    let glossary = scratch.read("book/build/appendix/glossary.html");
    assert!(glossary.contains("<dt id=\"normal-form-irreducible\">"), "{glossary}");
    assert_eq!(links(&scratch, "appendix/glossary.html"), [""; 0]);
    assert_eq!(links(&scratch, "z.html"), [""; 0]);
}

#[test]
fn no_other_list_of_terms_is_a_glossary() {
    let scratch = render(&[("a.md", "# A\n\nA redex.\n"), ("terms.md", GLOSSARY)]);
    assert_eq!(links(&scratch, "a.html"), [""; 0]);
}

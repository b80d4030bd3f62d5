//! What the search box is given to search, and how a new index gets past a cache.

use std::collections::HashMap;
use std::fs;

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::support::Scratch;

fn entries(chapters: &[(&str, &str)]) -> Value {
    let scratch = Scratch::book(chapters);
    let ran = scratch.stepbook(&["book"]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    let page = scratch.read("book/build/index.html");
    let (_, name) = page.split_once("path_to_searchindex_js = \"").unwrap();
    let script = scratch.read(format!("book/build/{}", name.split('"').next().unwrap()));
    let (_, entries) = script.rsplit_once("\nindexTheBook(").unwrap();
    serde_json::from_str(entries.strip_suffix(");\n").unwrap()).unwrap()
}

#[test]
fn formulas_are_quoted_but_not_searched_and_figures_are_neither() {
    let text = "# Chapter\n\nIf $\\kw{succ}\\ t_1 \\to t'$, `a < b`.\n\n{{#grammar expr}}\n\n\
                ## A & B\n\n{{#quiz}}\nSo?\n- [x] Yes\n  Secret\n- No\n  Secret\n\nThe end.\n";
    let expected = json!([
        {
            "url": "a.html#chapter", "title": "Chapter", "trail": "Chapter",
            "text": "If succ t1 → t′, a < b.", "words": "If , a < b.",
        },
        {
            "url": "a.html#a--b", "title": "A & B", "trail": "Chapter » A &amp; B",
            "text": "The end.", "words": "The end.",
        },
    ]);
    assert_eq!(entries(&[("a.md", text)]), expected);
}

#[test]
fn solutions_and_tables_of_cases_are_left_out() {
    let text = "# Chapter\n\n<details class=\"solution\"><details>Deep</details>Secret</details>\n\n\
                ```text\n#[case::row(1)]\n```\n\n```text\nfn eval\n```\n";
    let entries = entries(&[("a.md", text)]);
    assert_eq!([&entries[0]["text"], &entries[0]["words"]], ["fn eval", "fn eval"]);
}

#[test]
fn a_rule_has_an_entry_that_leads_to_its_figure() {
    let expected = json!([{
        "url": "nano1/index.html#rule-Add-L", "title": "Add-L", "trail": "Chapter » Rule Add-L",
        "text": "If e1 ⇒ e1', then e1 + e2 ⇒ e1' + e2", "words": "Add-L",
    }]);
    assert_eq!(entries(&[("nano1/index.md", "{{#rules nano1 Add-L}}\n")]), expected);
}

#[rstest::rstest]
#[case::a_chapter("book/src/a.md", "searchindex-")]
#[case::the_contents("book/src/SUMMARY.md", "toc-")]
#[case::a_font("book/theme/fonts/charter-bold.woff2", "theme/page-")]
#[case::a_script("book/theme/reload.js", "theme/reload-")]
fn no_file_but_a_page_changes_under_its_name(#[case] edited: &str, #[case] renamed: &str) {
    let scratch = Scratch::book(&[("a.md", "# Chapter\n")]);
    let render = || {
        assert_eq!(scratch.stepbook(&["book"]).code, Some(0));
        let list = scratch.read("book/build/.stepbook-files");
        let read = |file| fs::read(scratch.path("book/build").join(file)).unwrap();
        list.lines().map(|file| (file.to_owned(), read(file.to_owned()))).collect::<HashMap<_, _>>()
    };
    let before = render();
    scratch.write(edited, [fs::read(scratch.path(edited)).unwrap(), b"\n# More\n".into()].concat());
    let after = render();

    for (file, contents) in before.iter().filter(|(file, _)| !file.ends_with(".html")) {
        assert!(after.get(file).is_none_or(|now| now == contents), "{file} changed");
    }
    let new = after.keys().find(|file| file.starts_with(renamed)).unwrap();
    assert!(!before.contains_key(new), "{new} has its old name");
    assert!(scratch.read("book/build/a.html").contains(new), "the page does not load {new}");
}

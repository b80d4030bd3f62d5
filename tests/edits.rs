//! Editing the code of a checkout while `serve` runs in it.

#[allow(dead_code, reason = "the tests of the tools use the rest")]
#[path = "support/served.rs"]
mod served;
#[allow(dead_code, reason = "the tests of the tools use the rest")]
#[path = "tools/support.rs"]
mod support;

use std::path::Path;
use std::time::Duration;
use std::{fs, thread};

use served::Served;
use support::{CHECKOUT, Scratch};

const CHAPTER: &str = r#"# Edits

```rust,claim
use stepbook::lang::janken::*;
use stepbook::prelude::*;

fn claim(janken: Semantics) -> Claim {
    for_all(tournaments(), move |e, then| {
        if let Tournament::Value(hand) = e {
            then.holds(janken.big.outputs(e) == [*hand], "a lone hand wins");
        }
    })
    .sizes(1..=3)
}
```

{{#check}}

## Proof

Each hand has its rule.
"#;

fn replace(file: &str, old: &str, new: &str) {
    let path = Path::new(CHECKOUT).join(file);
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains(old), "{file} lacks {old}");
    fs::write(path, text.replace(old, new)).unwrap();
}

/// Waits until what is at `path` passes the test.
fn expect(served: &Served, path: &str, shows: impl Fn(&str) -> bool) {
    let mut answers = (0..3000).map(|_| {
        thread::sleep(Duration::from_millis(200));
        served.get(path).1
    });
    assert!(answers.any(|answer| shows(&answer)), "{}", served.get("/-/status").1);
}

#[test]
#[ignore = "`.ci/release` runs it, in a copy of the checkout"]
fn saved_code_is_built_and_no_old_result_is_shown() {
    let src = Path::new(CHECKOUT).join("book/src");
    assert!(src.join("frozen").exists(), "this replaces the chapters: run it through .ci/release");
    fs::remove_dir_all(&src).unwrap();
    fs::create_dir_all(src.join("janken")).unwrap();
    fs::write(src.join("SUMMARY.md"), "- [Janken](janken/index.md)\n").unwrap();
    fs::write(src.join("janken/index.md"), "# Janken\n\n{{#rules janken big}}\n").unwrap();
    let served = Served::start_in(CHECKOUT.as_ref(), Scratch::new());
    let (chapter, rules) = ("book/src/janken/edits.md", "src/lang/janken/mod.rs");
    let page_shows = |words| expect(&served, "/janken/edits.html", |page| page.contains(words));

    fs::write(src.join("janken/edits.md"), CHAPTER).unwrap();
    replace("book/src/SUMMARY.md", "\n", "\n- [Edits](janken/edits.md)\n");
    page_shows("cases up to size 3");

    replace(chapter, "1..=3", "1..=5");
    page_shows("cases up to size 5");

    replace(rules, "=> Rock;", "=> Lizard;");
    expect(&served, "/-/status", |status| status.contains("Lizard") && status.contains("mod.rs"));
    page_shows("cases up to size 5");

    replace(rules, "=> Lizard;", "=> Paper;");
    page_shows("Refuted");
}

//! `stepbook book`: rendering, and what it refuses.

use std::fs;

use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};

use crate::support::{Scratch, command, run, stepbook};

/// Renders the book in `scratch`, and gives the body of the page of a.md.
#[track_caller]
fn render(scratch: &Scratch) -> String {
    let ran = scratch.stepbook(&["book"]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    let page = scratch.read("book/build/a.html");
    page[page.find("<main>").unwrap()..page.find("</main>").unwrap()].to_owned()
}

fn chapter(text: &str) -> Scratch {
    Scratch::book(&[("a.md", text)])
}

/// This is what makes a broken link, anchor, formula or directive fail `cargo test`.
#[test]
fn the_real_book_renders_and_needs_no_network() {
    let scratch = Scratch::new();
    let ran = stepbook(&["book", "--out", scratch.path("pages").to_str().unwrap()]);
    assert!(ran.code == Some(0), "{}", ran.stderr);
    assert_eq!(
        ran.stdout,
        format!("The book is at {}\n", scratch.path("pages").join("index.html").display())
    );
    let everything = scratch.read("pages/print.html");
    assert!(everything.contains("<math"));
    for remote in ["src=\"http", "src=\"//", "MathJax.js", "class=\"playground\""] {
        assert!(!everything.contains(remote), "the pages contain {remote}");
    }
}

#[rstest]
#[case::page("[x](gone.md)", "no page or file gone.md")]
#[case::anchor("[x](l/b.md#prof)", "no anchor `#prof`; the nearest is `#proof`")]
#[case::own_anchor("[x](#proof)", "a.md has no anchor `#proof`")]
#[case::outside("[x](../book.toml)", "leaves the book")]
#[case::image("![x](gone.png)", "no page or file gone.png")]
#[case::html("<a href='l/gone.html'>x</a>", "no page or file l/gone.html")]
#[case::reference("[x][y]", "`[y]` is not defined")]
#[case::rule("By [E-Nothing].", "`[E-Nothing]` names no rule")]
#[case::directive("{{#nothing a 'b c'}}", "nothing")]
#[case::directive_in_a_sentence("See {{#nothing}}", "line of its own")]
#[case::unclosed_directive("{{#nothing a", "must end with `}}`")]
#[case::unclosed_quotation("{{#nothing e'}}", "never closed")]
#[case::tex("$\\nothing$", "bad TeX in `\\nothing`")]
#[case::loose_dollar("$ x$", "not part of a formula")]
#[case::fence("```rs\n```", "unknown fence language")]
fn a_fault_stops_the_book(#[case] text: &str, #[case] cause: &str) {
    let scratch = Scratch::book(&[("a.md", &format!("# A\n\n{text}\n")), ("l/b.md", "## Proof\n")]);
    let ran = scratch.stepbook(&["book"]);
    assert_eq!(ran.code, Some(2));
    let [_, problem] = ran.stderr.lines().collect::<Vec<_>>()[..] else { panic!("{}", ran.stderr) };
    assert!(problem.starts_with("book/src/a.md:3: ") && problem.contains(cause), "{problem}");
    assert!(!scratch.path("book/build").exists());
}

#[test]
fn every_problem_is_reported_at_the_line_where_it_was_written() {
    let first = "{{#include ../part.txt}}\n\n[x](gone.md)\n\n> $$\n> a\n> \\nothing\n> $$\n";
    let scratch = Scratch::book(&[("a.md", first), ("b.md", "\n{{#nothing\n  more}}\n")]);
    scratch.write("book/part.txt", "One\n\ntwo\n\nthree\n");
    let stderr = scratch.stepbook(&["book"]).stderr;
    let places: Vec<_> =
        stderr.lines().skip(1).filter_map(|line| line.split(": ").next()).collect();
    assert_eq!(places, ["book/src/a.md:3", "book/src/a.md:7", "book/src/b.md:2"]);
}

#[test]
fn the_anchors_that_are_accepted_are_those_of_the_page() {
    let headings = "# The `eval` of $e_1'$ -- it's *total*\n## Proof\n## Proof\n## Été\n## X {#own}\n\n<p id=\"raw\"></p>\n\n";
    let page = render(&chapter(headings));
    let ids: Vec<&str> =
        page.split(" id=\"").skip(1).filter_map(|rest| rest.split('"').next()).collect();
    assert_eq!(ids.len(), 6);
    let links: String = ids.iter().map(|id| format!("[x](a.md#{id}) ")).collect();
    render(&chapter(&format!(
        "{headings}{links} [x](index.html#%C3%A9t%C3%A9) [x](mailto:x) e[x := 1]"
    )));
}

#[rstest]
#[case::paragraph("So $a_1 [b] \\text{*c* `d`} a_2$.")]
#[case::table("| A |\n|---|\n| $a_1 [b] \\vert \\text{*c* `d`}$ |")]
#[case::summary("<details><summary>Is $a_1 < \\text{*c*}$?</summary>\n</details>")]
#[case::quote_in_a_list("- > $$\n  > a_1 [b]\n  > \\text{*c* `d`}\n  > $$")]
fn markdown_leaves_a_formula_alone(#[case] text: &str) {
    let page = render(&chapter(text));
    assert!(page.contains("<msub><mi>a</mi><mn>1</mn></msub>") && page.contains("*c*"), "{page}");
    assert!(!["$", "&gt;", "<em>", "<code>"].iter().any(|stray| page.contains(stray)), "{page}");
}

#[test]
fn the_print_page_has_a_table_of_contents_and_says_where_each_subchapter_is() {
    let scratch = Scratch::book(&[("a.md", "# A\n"), ("l/b.md", "# B\n"), ("l/c.md", "# C\n")]);
    scratch.write("book/src/SUMMARY.md", "[A](a.md)\n\n- [B & co](l/b.md)\n  - [C](l/c.md)\n");
    render(&scratch);
    let page = scratch.read("book/build/print.html");
    assert!(page.contains("<a href=\"#c\"><span>1.1</span> C</a>"), "{page}");
    assert!(page.contains("<div class=\"place\"><span>1.1</span> B &amp; co</div>"), "{page}");
    assert_eq!(page.matches("class=\"place\"").count(), 1);
}

#[test]
fn the_manual_has_no_numbers_and_a_later_part_counts_on() {
    let scratch = Scratch::book(&["a.md", "b.md", "c.md", "d.md"].map(|path| (path, "# Title\n")));
    let summary =
        "- [A](a.md)\n\n# Manual\n\n- [B](b.md)\n\n# Mine\n\n- [C](c.md)\n  - [D](d.md)\n";
    scratch.write("book/src/SUMMARY.md", summary);
    let numbers = || {
        render(&scratch);
        let sidebar = scratch.read("book/build/toc.html");
        let numbered = sidebar.split("<strong aria-hidden=\"true\">").skip(1);
        Vec::from_iter(numbered.map(|it| it.split("</a>").next().unwrap().replace("</strong>", "")))
    };
    assert_eq!(numbers(), ["1. A", "2. C", "2.1. D"]);

    let settings = scratch.read("book/book.toml").replace("unnumbered-parts", "# unnumbered-parts");
    scratch.write("book/book.toml", settings);
    assert_eq!(numbers(), ["1. A", "2. B", "3. C", "3.1. D"]);
}

#[test]
fn macros_nest() {
    let page = render(&chapter(r"$\infer{E-A}{\infer{E-B}{}{\fn{eval}(e)}}{e \steps \kw{if}}$"));
    assert_eq!(page.matches("<mfrac").count(), 2);
    assert!(
        [">E-A<", ">E-B<", ">eval<", "→", "𝗂"].iter().all(|part| page.contains(part)),
        "{page}"
    );
}

#[test]
fn code_and_escapes_stay_text() {
    let text =
        "`{{#a}} $x$ {{#include b}}` \\{{#c}} \\$1\n\n```text\n{{#d}} $y$\n\\{{#include e}}\n```\n";
    let page = render(&chapter(text));
    assert!(page.contains("<code>{{#a}} $x$ {{#include b}}</code> {{#c}} $1"), "{page}");
    assert!(page.contains("{{#d}} $y$\n{{#include e}}\n"), "{page}");
}

#[test]
fn an_include_is_dedented_and_stays_in_its_list_item() {
    let scratch = chapter("1. One\n\n   ```text\n   {{#include ../my part.txt:a}}\n   ```\n");
    let part = "no\n  // ANCHOR: a\n  x\n  // ANCHOR: ab\n\n    y\n  // ANCHOR_END: ab\n  z\n  // ANCHOR_END: a\nno";
    scratch.write("book/my part.txt", part);
    let page = render(&scratch);
    assert!(page.contains(">x\n\n  y\nz\n</code></pre>\n</li>"), "{page}");
}

#[test]
fn a_chapter_saved_on_windows_renders_the_same() {
    let text = "# Été\n\n$$\nx\n$$\n";
    let scratch = chapter(text);
    let expected = render(&scratch);
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    scratch.write(
        "book/src/a.md",
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
    );
    assert_eq!(render(&scratch), expected);
}

#[rstest]
#[case::a_strangers_folder("mine", "did not make")]
#[case::the_checkout(".", "did not make")]
#[case::a_file("mine/notes.txt", "is a file")]
#[case::the_sources("book/src/pages", "among the book's sources")]
#[case::the_theme("book/theme/pages", "among the book's sources")]
fn out_refuses(#[case] out: &str, #[case] cause: &str) {
    let scratch = chapter("# A\n");
    scratch.write("mine/notes.txt", "mine");
    let ran = scratch.stepbook(&["book", "--out", out]);
    assert_eq!(ran.code, Some(2));
    assert!(ran.stderr.contains(cause), "{}", ran.stderr);
    assert_eq!(scratch.read("mine/notes.txt"), "mine");
}

#[test]
fn a_second_run_removes_its_stale_pages_and_nothing_else() {
    let scratch = Scratch::book(&[("a.md", "# A\n"), ("b.md", "# B\n")]);
    render(&scratch);
    assert!(scratch.path("book/build/b.html").exists());
    scratch.write("book/build/notes.txt", "mine");
    scratch.write("book/src/SUMMARY.md", "- [A](./a.md)\n");
    fs::remove_file(scratch.path("book/src/b.md")).unwrap();
    assert!(render(&scratch).contains("A</a></h1>"));
    assert!(!scratch.path("book/build/b.html").exists());
    assert_eq!(scratch.read("book/build/notes.txt"), "mine");
}

#[test]
fn pages_that_mdbook_left_are_replaced_and_nothing_beside_them_is_removed() {
    let scratch = chapter("# A\n");
    for file in [".nojekyll", "a.html", "notes.txt"] {
        scratch.write(format!("book/build/{file}"), "old");
    }
    assert_eq!(render(&scratch), render(&scratch));
    assert_eq!(scratch.read("book/build/notes.txt"), "old");
}

#[test]
fn it_works_from_a_subfolder_and_without_a_browser() {
    let scratch = chapter("# A\n");
    let mut command = command(&["book", "--open"]);
    command
        .current_dir(scratch.path("book/theme"))
        .env("PATH", "")
        .env("BROWSER", "no-such-browser");
    let ran = run(&mut command, b"");
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    assert!(scratch.path("book/build/index.html").exists());
}

#[test]
fn it_speaks_the_protocol_of_an_installed_mdbook() {
    assert_eq!(stepbook(&["preprocess", "supports", "html"]).code, Some(0));
    assert_eq!(stepbook(&["preprocess", "supports", "epub"]).code, Some(1));
    let scratch = chapter("$x$\n");
    let context = json!({"root": scratch.path("book"), "config": {}, "renderer": "html", "mdbook_version": "0.5.4"});
    let chapter = json!({"name": "A", "content": "$x$\n", "sub_items": [], "path": "a.md", "source_path": "a.md", "parent_names": []});
    let input = json!([context, {"items": [{"Chapter": chapter}]}]).to_string();
    let ran = run(&mut command(&["preprocess"]), input.as_bytes());
    let book: Value = serde_json::from_str(&ran.stdout).expect(&ran.stderr);
    let expected = "<span class=\"inline-math\"><math><mi>x</mi></math></span>\n";
    assert_eq!(book["items"][0]["Chapter"]["content"], expected);
}

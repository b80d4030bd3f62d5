//! A chapter of the release could show any of these files and anchors.

use std::path::Path;
use stepbook_chapters::source::Chapter;

#[test]
fn what_a_chapter_could_include_is_still_found() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("book/src/bool");
    let lines = include_str!("includes.txt").lines();
    let text = String::from_iter(
        lines.map(|it| format!("```text\n{{{{#include ../../../{it}}}}}\n```\n")),
    );
    let chapter = Chapter::scan("a.md".into(), "a.md".into(), &text, &folder);
    assert_eq!(chapter.problems, []);
}

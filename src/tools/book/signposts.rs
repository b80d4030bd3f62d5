//! What tells a reader where they are when there is no sidebar, as on a phone or on paper.

use std::path::Path;

use mdbook_preprocessor::book::{Book, BookItem, Chapter};

use super::html::escape;
use stepbook_chapters::source::relative;

/// Takes the numbers from the chapters of these `parts`, and closes the gap. In `SUMMARY.md` only
/// a book's first and last chapters can go without, and they can have no part.
pub fn number_without(parts: &[String], book: &mut Book) {
    fn renumber(item: &mut BookItem, first: Option<u32>) {
        let BookItem::Chapter(chapter) = item else { return };
        chapter.number =
            chapter.number.take().zip(first).map(|(old, first)| {
                [first].into_iter().chain(old.iter().skip(1).copied()).collect()
            });
        chapter.sub_items.iter_mut().for_each(|item| renumber(item, first));
    }
    let (mut count, mut is_numbered) = (0, true);
    for item in &mut book.items {
        match item {
            BookItem::PartTitle(title) => is_numbered = !parts.contains(title),
            BookItem::Chapter(Chapter { number: Some(_), .. }) if is_numbered => count += 1,
            _ => {}
        }
        renumber(item, is_numbered.then_some(count));
    }
}

/// Puts its number and its parent's name above each subchapter's title, and a table of contents,
/// which shows only in print, after the front page.
pub fn add(book: &mut Book) {
    if book.chapters().all(|chapter| chapter.sub_items.is_empty()) {
        return;
    }
    let front_page = book.chapters().next().and_then(|chapter| chapter.path.as_deref());
    let root = "../".repeat(front_page.map_or(0, |path| path.iter().count().saturating_sub(1)));
    let contents =
        format!("\n\n<div class=\"contents\"><p>Contents</p>{}</div>\n", list(&book.items, &root));
    let first = book.items.iter_mut().find_map(|item| match item {
        BookItem::Chapter(chapter) => Some(chapter),
        _ => None,
    });
    if let Some(first) = first {
        first.content += &contents;
    }
    book.for_each_chapter_mut(|chapter| {
        if let Some(parent) = chapter.parent_names.last() {
            let place =
                format!("<div class=\"place\">{}{}</div>\n\n", number(chapter), escape(parent));
            chapter.content.insert_str(0, &place);
        }
    });
}

fn list(items: &[BookItem], root: &str) -> String {
    let line = |item: &BookItem| match item {
        BookItem::Chapter(chapter @ Chapter { path: Some(path), .. }) => format!(
            "<li><a href=\"{root}{}\">{}{}</a>{}</li>",
            escape(&relative(&path.with_extension("html"), Path::new("."))),
            number(chapter),
            escape(&chapter.name),
            list(&chapter.sub_items, root),
        ),
        BookItem::PartTitle(title) => format!("<li class=\"part\">{}</li>", escape(title)),
        _ => String::new(),
    };
    match items {
        [] => String::new(),
        _ => format!("<ul>{}</ul>", items.iter().map(line).collect::<String>()),
    }
}

fn number(chapter: &Chapter) -> String {
    let number = chapter.number.as_ref().map(ToString::to_string);
    number.map_or(String::new(), |number| format!("<span>{}</span> ", number.trim_end_matches('.')))
}

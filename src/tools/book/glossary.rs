//! Links each chapter's first use of a term to the glossary, if the book has one.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::Path;

use mdbook_preprocessor::book::Book;
use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use super::source::markdown::MDBOOK;
use super::source::relative;
use super::{html, links};

const GLOSSARY: &str = "appendix/glossary";
/// The elements that hold no prose, that answer a click themselves, or that may be folded away.
const UNLINKED: &str = "a button code details h1 h2 h3 h4 h5 h6 kbd label math pre summary svg";

#[derive(Default)]
struct Entry {
    /// Such as `Confluence (confluent, Church–Rosser property)`.
    title: String,
    /// Its title is in italics.
    is_everyday_word: bool,
    meaning: String,
}

/// Adds links to the chapters that come before the glossary.
pub fn link(book: &mut Book) {
    let is_glossary = |path: &Path| relative(path, Path::new(".")) == format!("{GLOSSARY}.md");
    let glossary = book.chapters().find(|it| it.path.as_deref().is_some_and(is_glossary));
    let Some(entries) = glossary.map(|glossary| entries(&glossary.content)) else { return };
    let mut index = Index::new();
    for entry in &entries {
        entry.spellings().for_each(|it| index.entry(initial(it)).or_default().push((it, entry)));
    }
    let mut is_before = true;
    book.for_each_chapter_mut(|chapter| {
        let Some(path) = &chapter.path else { return };
        is_before &= !is_glossary(path);
        if is_before {
            let root = "../".repeat(relative(path, Path::new(".")).matches('/').count());
            chapter.content = linked(&chapter.content, &index, &root);
        }
    });
}

fn entries(glossary: &str) -> Vec<Entry> {
    let (mut entries, mut entry, mut text) = (Vec::new(), Entry::default(), String::new());
    for event in Parser::new_ext(glossary, MDBOOK) {
        match event {
            Event::Start(Tag::DefinitionListTitle) => text.clear(),
            Event::Text(more) | Event::Code(more) => text += &more,
            Event::SoftBreak => text.push(' '),
            Event::Start(Tag::Emphasis) if text.is_empty() && entry.title.is_empty() => {
                entry.is_everyday_word = true;
            }
            Event::End(TagEnd::DefinitionListTitle) => entry.title = std::mem::take(&mut text),
            Event::End(TagEnd::DefinitionListDefinition) => {
                entry.meaning.extend(text.split_inclusive(". ").next().map(str::trim));
                entries.push(std::mem::take(&mut entry));
            }
            _ => {}
        }
    }
    entries.retain(|entry| !entry.is_everyday_word);
    entries
}

impl Entry {
    fn spellings(&self) -> impl Iterator<Item = &str> {
        let (name, others) = self.title.split_once(" (").unwrap_or((&self.title, ""));
        others.trim_end_matches(')').split(", ").chain([name]).filter(|it| !it.is_empty())
    }
}

/// Each spelling with its entry, under its [`initial`]. Every word of the book is looked up here.
type Index<'a> = BTreeMap<Option<char>, Vec<(&'a str, &'a Entry)>>;

fn initial(text: &str) -> Option<char> {
    text.chars().next()?.to_lowercase().next()
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || "-_&".contains(c)
}

/// The length of `term`, or of its plural, at the start of `text`. A quote's lines may part it.
fn spelt(term: &str, text: &str) -> Option<usize> {
    let mut rest = text;
    for wanted in term.chars() {
        rest = match wanted {
            ' ' => rest.strip_prefix(char::is_whitespace)?.trim_start_matches([' ', '\n', '>']),
            '’' => rest.strip_prefix(['’', '\''])?,
            _ => rest.strip_prefix(|c: char| c.to_lowercase().eq(wanted.to_lowercase()))?,
        };
    }
    let rest = rest.strip_prefix('s').unwrap_or(rest);
    (!rest.starts_with(is_in_word)).then_some(text.len() - rest.len())
}

fn linked(markdown: &str, index: &Index, root: &str) -> String {
    let (mut page, mut done, mut met) = (String::new(), 0, BTreeSet::new());
    for (range, is_emphasised) in prose(markdown) {
        let mut unread = range.start;
        for (offset, _) in markdown[range.clone()].char_indices() {
            let start = range.start + offset;
            if start < unread || markdown[range.start..start].ends_with(is_in_word) {
                continue;
            }
            let text = &markdown[start..range.end];
            let found = index.get(&initial(text)).into_iter().flatten();
            let found = found.filter_map(|(term, entry)| Some((entry, spelt(term, text)?)));
            let Some((entry, length)) = found.max_by_key(|(_, length)| *length) else { continue };
            unread = start + length;
            // A term in italics is being defined on the spot.
            if met.insert(&entry.title) && !is_emphasised {
                let (id, meaning) = (links::slug(&entry.title), html::escape(&entry.meaning));
                page += &markdown[done..start];
                page += &html::inline(&format!(
                    "<a class=\"glossary\" href=\"{root}{GLOSSARY}.html#{id}\" title=\"{meaning}\">"
                ));
                page.extend([&text[..length], "</a>"]);
                done = unread;
            }
        }
    }
    page + &markdown[done..]
}

/// The stretches of plain text in which a link may stand, and whether each is in italics.
fn prose(markdown: &str) -> Vec<(Range<usize>, bool)> {
    let mut stretches: Vec<(Range<usize>, bool)> = Vec::new();
    let (mut barred, mut emphasis, mut goes_on) = (0, 0, false);
    let bars = |end: TagEnd| {
        use TagEnd::*;
        i32::from(matches!(end, Heading(_) | Link | Image | CodeBlock | DefinitionListTitle))
    };
    for (event, range) in Parser::new_ext(markdown, MDBOOK).into_offset_iter() {
        let is_text = matches!(event, Event::Text(_) | Event::SoftBreak) && barred <= 0;
        match (event, stretches.last_mut()) {
            (_, Some((stretch, _))) if is_text && goes_on => stretch.end = range.end,
            _ if is_text => stretches.push((range, emphasis > 0)),
            (Event::Start(Tag::Emphasis), _) => emphasis += 1,
            (Event::End(TagEnd::Emphasis), _) => emphasis -= 1,
            (Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_), _) => {
                barred += html::pieces(&markdown[range]).map(|(_, tag)| nesting(tag)).sum::<i32>();
            }
            (Event::Start(tag), _) => barred += bars(tag.to_end()),
            (Event::End(end), _) => barred -= bars(end),
            _ => {}
        }
        goes_on = is_text;
    }
    stretches
}

/// How a tag changes the number of open elements that take no link.
fn nesting(tag: &str) -> i32 {
    let name = tag.trim_start_matches(['<', '/']).split([' ', '\n', '>']).next();
    match UNLINKED.split(' ').any(|unlinked| Some(unlinked) == name) {
        true if tag.starts_with("</") => -1,
        is_unlinked => (is_unlinked && !tag.ends_with("/>")).into(),
    }
}

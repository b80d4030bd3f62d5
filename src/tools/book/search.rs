//! The search index. mdBook's would hold the pieces of every formula and figure, and would cut a
//! rule's name at its hyphen.

use crate::contents::find_language;
use std::fs;
use std::path::Path;

use anyhow::Result;
use mdbook_driver::config::Config;
use mdbook_preprocessor::book::{Book, Chapter};
use serde::Serialize;
use serde_json::json;
use stepbook_core::render::html::rule_id;

use super::html;

/// The classes of the elements that are not searched.
const SKIPPED: [&str; 6] = ["directive", "quiz", "hint", "solution", "place", "contents"];

/// Something that a search can find: a section, or a rule.
#[derive(Default, Serialize)]
struct Entry {
    url: String,
    title: String,
    /// The way to it from the table of contents, as HTML.
    trail: String,
    /// What a result quotes.
    text: String,
    /// What is searched, which leaves out the formulas.
    words: String,
}

/// Has mdBook make the search box and an index with nothing in it.
pub fn leave_to_us(config: &mut Config) -> Result<()> {
    config.set("output.html.search.chapter", json!({ "": { "enable": false } }))
}

/// Fills that index from the `pages` that were rendered for `book`.
pub fn fill_index(book: &Book, pages: &Path) -> Result<()> {
    let mut entries = Vec::new();
    for chapter in book.chapters() {
        let Some(path) = chapter.path.as_ref().map(|path| path.with_extension("html")) else {
            continue;
        };
        let page = fs::read_to_string(pages.join(&path))?;
        let main = page.split_once("<main>").and_then(|(_, rest)| rest.rsplit_once("</main>"));
        let main = main.map_or("", |(main, _)| main);
        let url = stepbook_chapters::source::relative(&path, Path::new("."));
        entries.extend(rules(chapter, &url, main));
        entries.extend(sections(chapter, &url, main));
    }
    let entries = serde_json::to_string(&entries)?;
    for file in fs::read_dir(pages)? {
        let file = file?;
        if is_index(&file.file_name().to_string_lossy()) {
            let (empty, script) = (fs::read_to_string(file.path())?, include_str!("search.js"));
            fs::write(file.path(), format!("{empty}\n{script}\nindexTheBook({entries});\n"))?;
        }
    }
    Ok(())
}

pub fn is_index(file: &str) -> bool {
    file.starts_with("searchindex") && file.ends_with(".js")
}

fn trail(chapter: &Chapter, last: Option<&str>) -> String {
    let names = chapter.parent_names.iter().chain([&chapter.name]).map(String::as_str);
    html::escape(&names.chain(last).collect::<Vec<_>>().join(" » "))
}

/// The rules whose own figures are on the page.
fn rules(chapter: &Chapter, url: &str, main: &str) -> Vec<Entry> {
    let Some(Ok(language)) = url.strip_suffix("/index.html").map(find_language) else {
        return Vec::new();
    };
    let (language, ids) = (language.standard(), html::attributes(main, "id"));
    let shown = language.figures().filter(|rule| ids.contains(&rule_id(rule.name)));
    let entries = shown.map(|rule| {
        let premises: Vec<String> = rule.premises.iter().map(ToString::to_string).collect();
        Entry {
            url: format!("{url}#{}", rule_id(rule.name)),
            title: rule.name.to_owned(),
            trail: trail(chapter, Some(&format!("Rule {}", rule.name))),
            text: match premises.is_empty() {
                true => rule.conclusion.to_string(),
                false => format!("If {}, then {}", premises.join(" and "), rule.conclusion),
            },
            words: rule.name.to_owned(),
        }
    });
    entries.collect()
}

/// The text under each heading, without what directives drew, tables of cases, and anything that
/// gives an answer away.
fn sections(chapter: &Chapter, url: &str, main: &str) -> Vec<Entry> {
    let mut sections = vec![Entry { url: url.to_owned(), ..Entry::default() }];
    let (mut in_heading, mut in_math) = (false, false);
    let (mut skipped, mut depth) = ("", 0);
    for (text, tag) in html::pieces(main) {
        let name = tag.trim_start_matches('<').split([' ', '>']).next().unwrap_or_default();
        if depth > 0 {
            depth +=
                i32::from(name == skipped) - i32::from(name.strip_prefix('/') == Some(skipped));
            continue;
        }
        let last = sections.len() - 1;
        let (section, text) = (&mut sections[last], html::unescape(text));
        match (in_heading, in_math) {
            (true, _) => section.title += &plain_letters(&text),
            (_, true) => section.text += &formula_piece(&text, tag),
            _ if matches!(name, "/script" | "/style") => {}
            _ if name == "/code" && text.contains("#[case::") => {}
            _ => {
                section.text += &text;
                section.words += &text;
            }
        }
        match name {
            "h1" | "h2" | "h3" => {
                let anchor = html::attributes(tag, "id").concat();
                sections.push(Entry { url: format!("{url}#{anchor}"), ..Entry::default() });
                in_heading = true;
            }
            "/h1" | "/h2" | "/h3" => in_heading = false,
            "math" | "/math" => in_math = name == "math",
            "div" | "details" if SKIPPED.contains(&&*html::attributes(tag, "class").concat()) => {
                (skipped, depth) = (name, 1);
            }
            "/td" | "/th" => {
                section.text.push(' ');
                section.words.push(' ');
            }
            _ => {}
        }
    }
    let tidy = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    for section in &mut sections {
        (section.text, section.words) = (tidy(&section.text), tidy(&section.words));
        let is_own = !section.title.is_empty() && section.title != chapter.name;
        section.trail = trail(chapter, is_own.then_some(&section.title));
    }
    sections.retain(|section| !(section.title.is_empty() && section.text.is_empty()));
    sections
}

/// The text that precedes the tag `next`, spaced so that a formula reads on one line.
fn formula_piece(text: &str, next: &str) -> String {
    let text = plain_letters(text);
    match next {
        "</mo>" if text == "," => ", ".to_owned(),
        "</mo>" if !"()[]{}′″¬∀∃.".contains(&text) => format!(" {text} "),
        _ if next.starts_with("<mspace width") => " ".to_owned(),
        _ => text,
    }
}

/// Unicode has an alphabet for each mathematical style, and an invisible "function application".
fn plain_letters(text: &str) -> String {
    let plain = |c: char| match u32::from(c) {
        code @ 0x1d400..=0x1d6a3 => {
            ('A'..='Z').chain('a'..='z').nth((code as usize - 0x1d400) % 52)
        }
        0x2061 => None,
        _ => Some(c),
    };
    text.chars().filter_map(plain).collect()
}

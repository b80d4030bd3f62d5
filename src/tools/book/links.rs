//! Checks relative links against the pages, and the ids that mdBook will give their headings.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use percent_encoding::percent_decode_str;
use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use super::html;
use stepbook_chapters::source::markdown::MDBOOK;

/// Everything that a link may point at.
pub struct Targets<'a> {
    src: &'a Path,
    /// The ids of each page, by its path without an extension.
    pages: BTreeMap<&'a str, &'a BTreeSet<String>>,
}

impl<'a> Targets<'a> {
    /// The files in `src`, and `pages` in the order of the book.
    pub fn new(src: &'a Path, pages: Vec<(&'a str, &'a BTreeSet<String>)>) -> Self {
        // mdBook makes the first chapter the front page too.
        let front_page = pages.first().map(|&(_, ids)| ("index", ids));
        Self { src, pages: front_page.into_iter().chain(pages).collect() }
    }

    /// Why `url`, on the page `from`, leads nowhere.
    pub fn check(&self, from: &str, url: &str) -> Result<(), String> {
        if is_external(url) {
            return Ok(());
        }
        let decode = |text| percent_decode_str(text).decode_utf8_lossy();
        let (address, anchor) = url.split_once('#').unwrap_or((url, ""));
        let (file, anchor) =
            (decode(address.split('?').next().unwrap_or_default()), decode(anchor));
        let path = match &*file {
            "" if url.is_empty() => return Err("it has no target".to_owned()),
            "" => format!("{from}.md"),
            file => join(from, file).ok_or("it leaves the book")?,
        };
        let page = path.strip_suffix(".md").or(path.strip_suffix(".html"));
        let keeps_state = matches!(page, Some("playground" | "practice"));
        match page.and_then(|page| self.pages.get(page)) {
            Some(ids) if anchor.is_empty() || ids.contains(&*anchor) => Ok(()),
            Some(_) if keeps_state && anchor.starts_with("lang=") => Ok(()),
            Some(ids) => {
                let nearest = ids.iter().min_by_key(|id| strsim::levenshtein(id, &anchor));
                let hint =
                    nearest.map(|id| format!("; the nearest is `#{id}`")).unwrap_or_default();
                Err(format!("{path} has no anchor `#{anchor}`{hint}"))
            }
            None if path == "print.html" => Ok(()),
            None if !path.ends_with(".md") && self.src.join(&path).is_file() => Ok(()),
            None => Err(format!("the book has no page or file {path}")),
        }
    }
}

/// The id of the chapter to which `url`, on the page `from`, would lead.
pub fn chapter(from: &str, url: &str) -> Option<String> {
    let file = percent_decode_str(url.split(['#', '?']).next()?).decode_utf8_lossy();
    let path = join(from, &file).filter(|_| !is_external(url))?;
    path.strip_suffix(".md").or(path.strip_suffix(".html")).map(str::to_owned)
}

fn is_external(url: &str) -> bool {
    let is_scheme =
        |word: &str| word.chars().all(|c| c.is_ascii_alphanumeric() || "+.-".contains(c));
    url.starts_with("//") || url.split_once(':').is_some_and(|(scheme, _)| is_scheme(scheme))
}

/// The path in the book of `file` as seen from the page `from`.
fn join(from: &str, file: &str) -> Option<String> {
    let mut parts: Vec<&str> = from.split('/').collect();
    parts.pop();
    for part in file.split('/') {
        match part {
            "." => {}
            ".." => {
                parts.pop()?;
            }
            part => parts.push(part),
        }
    }
    (!file.starts_with('/')).then(|| parts.join("/"))
}

/// The ids on the page that mdBook renders from `markdown`.
pub fn ids(markdown: &str) -> BTreeSet<String> {
    let mut written = BTreeSet::new();
    let mut derived = BTreeSet::new();
    let mut heading: Option<String> = None;
    let mut raw = String::new();
    for event in Parser::new_ext(markdown, MDBOOK) {
        match event {
            Event::Start(Tag::Heading { id: Some(id), .. }) => {
                written.insert(id.to_string());
            }
            Event::Start(Tag::Heading { .. } | Tag::DefinitionListTitle) => {
                heading = Some(String::new())
            }
            Event::Text(text) | Event::Code(text) => {
                heading.iter_mut().for_each(|title| *title += &text)
            }
            Event::End(TagEnd::Heading(_) | TagEnd::DefinitionListTitle) => {
                let Some(slug) = heading.take().as_deref().map(slug) else {
                    continue;
                };
                let numbered = (1..).map(|repeat| format!("{slug}-{repeat}"));
                let id =
                    [slug.clone()].into_iter().chain(numbered).find(|id| !derived.contains(id));
                derived.extend(id);
            }
            Event::Start(Tag::FootnoteDefinition(name)) => {
                written.insert(format!("footnote-{name}"));
            }
            Event::Html(text) | Event::InlineHtml(text) => raw += &text,
            _ => {}
        }
    }
    written.into_iter().chain(derived).chain(html::attributes(&raw, "id")).collect()
}

/// The id that mdBook makes of a heading.
pub fn slug(title: &str) -> String {
    let dashed = title.trim().to_lowercase().replace(char::is_whitespace, "-");
    dashed.chars().filter(|&c| c.is_alphanumeric() || c == '_' || c == '-').collect()
}

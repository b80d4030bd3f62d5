//! `{{#unlisted}}`: the claims to which a page has no link, so that an index misses none.

use pulldown_cmark::{Event, Parser, Tag};
use stepbook_core::render::html::escape;

use crate::book::{Page, links};
use stepbook_chapters::source::Chapter;
use stepbook_chapters::source::markdown::CHAPTER;

#[derive(clap::Args)]
pub struct Args {}

impl Args {
    pub fn expand(self, page: &Page) -> String {
        let target = |event| match event {
            Event::Start(Tag::Link { dest_url, .. }) => links::chapter(page.id(), &dest_url),
            _ => None,
        };
        let markdown = page.source_of(page.id()).unwrap_or_default();
        let linked: Vec<String> = Parser::new_ext(markdown, CHAPTER).filter_map(target).collect();
        let row = |chapter: &Chapter| {
            let (id, root) = (escape(chapter.id()), page.root());
            let title = escape(chapter.title.as_deref().unwrap_or(chapter.id()));
            format!(
                "<tr><td><code>{id}</code></td><td><a href=\"{root}{id}.html\">{title}</a></td></tr>"
            )
        };
        let is_unlisted = |chapter: &&Chapter| {
            chapter.claim().is_some() && !linked.iter().any(|id| id == chapter.id())
        };
        format!(
            "<div class=\"table-wrapper\"><table><thead><tr><th>Claim</th><th>Chapter</th></tr>\
             </thead><tbody>{}</tbody></table></div>",
            page.chapters().filter(is_unlisted).map(row).collect::<String>()
        )
    }
}

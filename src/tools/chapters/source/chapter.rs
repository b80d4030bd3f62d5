//! One Markdown file: its text, its title and its Rust blocks.

use std::ops::Range;
use std::path::Path;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag, TagEnd};

use super::include::{Expanded, Origin};
use super::markdown::{CHAPTER, Lines};
use super::{Block, Kind, Problem};

/// A chapter of the book, or the README.
pub struct Chapter {
    /// The file from the root of the checkout, such as `book/src/expr/soundness.md`.
    pub file: String,
    /// The file from the book's source folder, such as `expr/soundness.md`.
    pub path: String,
    /// The text of the first `# ` heading.
    pub title: Option<String>,
    /// The Markdown, with its includes expanded.
    pub text: String,
    /// The origin of each line of the text.
    pub origins: Vec<Origin>,
    /// The Rust blocks, in order.
    pub blocks: Vec<Block>,
    /// Whether an include failed.
    pub lacks_an_include: bool,
    /// What is wrong with the includes and the fences.
    pub problems: Vec<Problem>,
    lines: Lines,
}

impl Chapter {
    /// Scans `text`, whose includes start from `folder`.
    pub fn scan(file: String, path: String, text: &str, folder: &Path) -> Self {
        let Expanded { text, origins, failures } = Expanded::new(text, folder);
        let mut chapter = Self {
            lacks_an_include: !failures.is_empty(),
            problems: failures
                .into_iter()
                .map(|(line, cause)| Problem::new(&file, line, cause))
                .collect(),
            file,
            path,
            title: None,
            lines: Lines::new(&text),
            text: text.clone(),
            origins,
            blocks: Vec::new(),
        };
        chapter.read(&text);
        chapter.check_claims();
        chapter
    }

    /// The path without `.md`.
    pub fn id(&self) -> &str {
        self.path.rsplit_once('.').map_or(&self.path, |(id, _)| id)
    }

    /// The block that states the chapter's main claim.
    pub fn claim(&self) -> Option<&Block> {
        self.claim_named(None)
    }

    /// The block that states the claim with this name.
    pub fn claim_named(&self, name: Option<&str>) -> Option<&Block> {
        self.blocks.iter().find(|block| block.kind.is_claim() && block.name.as_deref() == name)
    }

    /// The id of the claim that `block` states or varies.
    pub fn id_of(&self, block: &Block) -> String {
        block.name.iter().fold(self.id().to_owned(), |id, name| id + "#" + name)
    }

    /// The line of the file on which an offset of the text was written.
    pub fn line_at(&self, offset: usize) -> usize {
        self.origins.get(self.lines.index(offset)).map_or(1, |origin| origin.line)
    }

    /// Records a problem at `line`.
    pub fn complain(&mut self, line: usize, cause: impl Into<String>) {
        self.problems.push(Problem::new(&self.file, line, cause));
    }

    fn read(&mut self, text: &str) {
        let mut content = String::new();
        let mut fence = None;
        for (event, range) in Parser::new_ext(text, CHAPTER).into_offset_iter() {
            let line = self.line_at(range.start);
            match event {
                Event::Start(Tag::Heading { .. }) => content.clear(),
                Event::End(TagEnd::Heading(HeadingLevel::H1)) => {
                    self.title.get_or_insert_with(|| content.clone());
                }
                Event::Text(part) | Event::Code(part) | Event::InlineMath(part) => content += &part,
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(tag))) => {
                    content.clear();
                    fence = Some(tag);
                }
                Event::End(TagEnd::CodeBlock) => {
                    if let Some(tag) = fence.take() {
                        self.read_fence(&tag, &content, range);
                    }
                }
                Event::Start(Tag::CodeBlock(CodeBlockKind::Indented)) => {
                    self.complain(line, "an indented code block names no language: use a fence");
                }
                Event::Html(html) if is_fence(html.trim_start()) => {
                    self.complain(
                        line,
                        "Markdown does not see a fence inside HTML: put a blank line before it",
                    );
                }
                Event::Html(html) | Event::InlineHtml(html) if html.contains("<pre") => {
                    self.complain(line, "code in `<pre>` is never tested: use a fence");
                }
                _ => {}
            }
        }
    }

    fn read_fence(&mut self, tag: &str, body: &str, range: Range<usize>) {
        let line = self.line_at(range.start);
        let first = self.lines.index(range.start) + 1;
        if self.text[range].lines().count() < body.lines().count() + 2 {
            self.complain(line, "this fence is never closed");
        }
        match Kind::from_tag(tag) {
            Ok(Some((kind, name))) => {
                self.blocks.push(Block::new(kind, name, line, body, &self.origins[first..]))
            }
            Ok(None) => {}
            Err(cause) => self.complain(line, cause),
        }
    }

    fn check_claims(&mut self) {
        for index in 0..self.blocks.len() {
            let block @ Block { kind, name, line, .. } = &self.blocks[index];
            let named = name.as_ref().map_or(String::new(), |name| format!(",name={name}"));
            let cause = match self.claim_named(name.as_deref()) {
                None if *kind == Kind::Wrong => {
                    format!(
                        "a `rust,wrong{named}` block needs a `rust,claim{named}` block in its chapter"
                    )
                }
                Some(first) if kind.is_claim() && !std::ptr::eq(first, block) => format!(
                    "a chapter states `rust,claim{named}` once, and this one already has it at line \
                     {}: give this block a `name=…` of its own",
                    first.line
                ),
                Some(_) if kind.is_claim() && self.title.is_none() => {
                    "a claim takes its title from a `# ` heading, and this chapter has none"
                        .to_owned()
                }
                _ => continue,
            };
            let line = *line;
            self.blocks[index].faults.push((line, cause));
        }
        let faults = self.blocks.iter().flat_map(|block| &block.faults);
        self.problems.extend(faults.map(|(line, cause)| Problem::new(&self.file, *line, cause)));
    }
}

fn is_fence(line: &str) -> bool {
    line.starts_with("```") || line.starts_with("~~~")
}

//! Reading Markdown the way mdBook will.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag};

/// The extensions that mdBook turns on.
pub const MDBOOK: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_FOOTNOTES)
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_TASKLISTS)
    .union(Options::ENABLE_HEADING_ATTRIBUTES)
    .union(Options::ENABLE_SMART_PUNCTUATION)
    .union(Options::ENABLE_DEFINITION_LIST)
    .union(Options::ENABLE_GFM);

/// The extensions of a chapter as it is written.
pub const CHAPTER: Options = MDBOOK.union(Options::ENABLE_MATH);

/// What surrounds a `{{#`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    /// Ordinary text or HTML.
    Prose,
    /// A code block.
    Fence,
    /// Inline code or an HTML comment.
    Verbatim,
}

/// The offset of each `{{#` in `text`, with what surrounds it.
pub fn directive_starts(text: &str) -> Vec<(usize, Context)> {
    let regions: Vec<(Range<usize>, Context)> = Parser::new_ext(text, CHAPTER)
        .into_offset_iter()
        .filter_map(|(event, range)| match event {
            Event::Start(Tag::CodeBlock(_)) => Some((range, Context::Fence)),
            Event::Code(_) => Some((range, Context::Verbatim)),
            Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) => {
                let is_comment = text[range.clone()].trim_start().starts_with("<!--");
                is_comment.then_some((range, Context::Verbatim))
            }
            _ => None,
        })
        .collect();
    let context = |offset| {
        let region = regions.iter().find(|(range, _)| range.contains(&offset));
        region.map_or(Context::Prose, |&(_, context)| context)
    };
    text.match_indices("{{#").map(|(offset, _)| (offset, context(offset))).collect()
}

/// What stands on the line before `offset`.
pub fn line_before(text: &str, offset: usize) -> &str {
    text[..offset].rsplit('\n').next().unwrap_or_default()
}

/// If `prefix` holds only the markers of quotes and lists, the margin that keeps a further line
/// inside them.
pub fn margin(prefix: &str) -> Option<String> {
    let is_marker = |word: &str| {
        let number = word.strip_suffix(['.', ')']);
        matches!(word, "" | "-" | "*" | "+") || number.is_some_and(|n| n.parse::<u32>().is_ok())
    };
    let blank = |c| if matches!(c, '>' | '\t') { c } else { ' ' };
    prefix.split([' ', '\t', '>']).all(is_marker).then(|| prefix.chars().map(blank).collect())
}

/// Finds the line of an offset.
pub struct Lines(Vec<usize>);

impl Lines {
    /// Indexes `text`.
    pub fn new(text: &str) -> Self {
        Self(text.match_indices('\n').map(|(offset, _)| offset).collect())
    }

    /// The line that holds `offset`, counting from 0.
    pub fn index(&self, offset: usize) -> usize {
        self.0.partition_point(|&end| end < offset)
    }
}

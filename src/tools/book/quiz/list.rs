//! Finds a quiz's choices in the Markdown.

use std::ops::Range;

use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use super::Fault;
use stepbook_chapters::source::markdown::CHAPTER;

/// An item of the list: a choice on its first line, and the explanation on the others.
pub struct Item {
    /// From the start of the line to the choice.
    pub marker: Range<usize>,
    /// Whether its box is ticked, if it has one.
    pub ticked: Option<bool>,
    /// The rest of the first line.
    pub choice: Range<usize>,
    /// The other lines.
    pub explanation: Range<usize>,
}

/// The items, two at least, of the first list between `start` and the next heading.
pub fn after(prose: &str, start: usize) -> Result<Vec<Item>, Fault> {
    let mut items = Vec::new();
    let mut depth = 0;
    for (event, range) in Parser::new_ext(&prose[start..], CHAPTER).into_offset_iter() {
        match (event, depth) {
            (Event::Start(Tag::Heading { .. }), 0) | (Event::End(TagEnd::List(_)), 1) => break,
            (Event::Start(Tag::Item), 1) => {
                items.push(item(prose, start + range.start..start + range.end)?);
                depth += 1;
            }
            (Event::Start(_), _) => depth += 1,
            (Event::End(_), _) => depth -= 1,
            _ => {}
        }
    }
    if items.len() < 2 {
        return Err((start - 1, "a quiz must be followed by a list of two or more choices".into()));
    }
    Ok(items)
}

fn item(prose: &str, range: Range<usize>) -> Result<Item, Fault> {
    let fault = |cause: &str| (range.start, cause.to_owned());
    let text = prose[range.clone()].trim_end();
    let (line, rest) = text
        .split_once('\n')
        .ok_or_else(|| fault("this choice has no explanation: write one on the lines below it"))?;
    // Under a wider marker, the explanation would become a code block once the list is gone.
    let boxed = line.strip_prefix("- ").or(line.strip_prefix("* "));
    let boxed = boxed.filter(|rest| rest.starts_with(|c: char| !c.is_whitespace()));
    let boxed = boxed.ok_or_else(|| fault("a choice starts its line, after `- `"))?;
    let (ticked, choice) = match boxed.split_at_checked("[x] ".len()) {
        Some(("[x] " | "[X] ", choice)) => (Some(true), choice.trim_start()),
        Some(("[ ] ", choice)) => (Some(false), choice.trim_start()),
        _ => (None, boxed),
    };
    let (line_end, end) = (range.start + line.len(), range.start + text.len());
    Ok(Item {
        marker: range.start..line_end - choice.len(),
        ticked,
        choice: line_end - choice.len()..line_end,
        explanation: end - rest.trim_start().len()..end,
    })
}

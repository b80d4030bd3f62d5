//! Finds the `{{#name arguments}}` calls in a chapter's prose.

use std::ops::Range;

use stepbook_chapters::source::markdown::{self, Context};

/// A directive as it is written.
pub struct Call {
    /// From `{{#` to `}}`.
    pub range: Range<usize>,
    /// What a new line needs in order to stay in the same quote or list item.
    pub margin: String,
    /// The name and the arguments, or why they cannot be read.
    pub words: Result<Vec<String>, &'static str>,
}

impl Call {
    /// Its arguments, if it is the directive `name`.
    pub fn arguments_of(&self, name: &str) -> Option<&[String]> {
        let (first, rest) = self.words.as_ref().ok()?.split_first()?;
        (first == name).then_some(rest)
    }
}

/// Puts filler in place of text that is not Markdown, such as the arguments of a directive.
pub fn hide(prose: &mut String, range: &Range<usize>) {
    prose.replace_range(range.clone(), &"x".repeat(range.len()));
}

/// The calls in `text`, in order.
pub fn find(text: &str) -> Vec<Call> {
    let mut calls: Vec<Call> = Vec::new();
    for (start, context) in markdown::directive_starts(text) {
        let is_inside_a_call = calls.last().is_some_and(|call| start < call.range.end);
        if context == Context::Prose && !text[..start].ends_with('\\') && !is_inside_a_call {
            calls.push(read(text, start));
        }
    }
    calls
}

fn read(text: &str, start: usize) -> Call {
    let inside = start + "{{#".len();
    let malformed = |cause| Call { range: start..inside, margin: String::new(), words: Err(cause) };
    let Some(margin) = markdown::margin(markdown::line_before(text, start)) else {
        return malformed("a directive must stand on a line of its own; write `\\{{#` to show one");
    };
    let mut arguments = String::new();
    let mut offset = inside;
    for line in text[inside..].split_inclusive('\n') {
        let content = line.strip_prefix(margin.trim_end()).unwrap_or(line).trim();
        if offset > inside && content.starts_with("{{#") {
            break;
        }
        if let Some(last) = content.strip_suffix("}}") {
            let words = split(&(arguments + last));
            return Call { range: start..offset + line.trim_end().len(), margin, words };
        }
        arguments = arguments + content + "\n";
        offset += line.len();
    }
    malformed("a directive must end with `}}` at the end of a line")
}

fn split(arguments: &str) -> Result<Vec<String>, &'static str> {
    // A shell would take a claim's `#name` for a comment.
    let arguments = match arguments.split_once(" #") {
        Some((name @ ("check" | "breaks"), rest)) if rest.starts_with(char::is_alphanumeric) => {
            &format!("{name} \\#{rest}")
        }
        _ => arguments,
    };
    match shlex::split(arguments) {
        None => Err(
            "a quotation mark in this directive is never closed; put a term with a prime in \"double quotes\"",
        ),
        Some(words) if words.is_empty() => Err("this directive has no name"),
        Some(words) => Ok(words),
    }
}

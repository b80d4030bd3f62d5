//! The parts of a chapter that make up its statements and proofs.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};

use crate::book::calls::{self, Call};
use stepbook_chapters::source::markdown::{self, CHAPTER};
use stepbook_chapters::source::{Block, Chapter};

const STATEMENTS: [&str; 6] = ["theorem", "lemma", "corollary", "proposition", "fact", "claim"];

pub enum Part<'a> {
    /// The bold lead of a boxed statement.
    Statement,
    /// A Rust block, and its code as the page shows it.
    Block(&'a Block, String),
    Directive(Call),
    /// The lead of a case.
    Case(Lead<'a>),
    /// `∎`
    End,
}

pub struct Lead<'a> {
    /// Its words outside formulas, of which any may name a case.
    pub words: Vec<&'a str>,
    /// The names between the braces that follow it, each of which must.
    pub tagged: Vec<&'a str>,
    /// Where its tag ends, or it does.
    pub end: usize,
}

/// The parts in order, each with its place in the chapter's text.
pub fn of(chapter: &Chapter) -> Vec<(Range<usize>, Part<'_>)> {
    let (text, mut prose, mut parts) = (&chapter.text, chapter.text.clone(), Vec::new());
    for call in calls::find(text) {
        calls::hide(&mut prose, &call.range);
        parts.push((call.range.clone(), Part::Directive(call)));
    }
    let (mut blocks, mut code) = (chapter.blocks.iter().peekable(), None);
    for (event, range) in Parser::new_ext(&prose, CHAPTER).into_offset_iter() {
        let part = match (event, &mut code) {
            (Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(tag))), _)
                if tag.starts_with("rust") =>
            {
                code = Some(String::new());
                None
            }
            (Event::Text(line), Some(code)) => {
                code.push_str(&line);
                None
            }
            (Event::End(TagEnd::CodeBlock), _) => {
                let line = chapter.line_at(range.start);
                code.take()
                    .and_then(|code| Some(Part::Block(blocks.next_if(|it| it.line == line)?, code)))
            }
            (Event::Text(words), _) if words.contains('∎') => Some(Part::End),
            (Event::Start(Tag::Strong | Tag::Emphasis), _) => lead(text, range.clone()),
            _ => None,
        };
        parts.extend(part.map(|part| (range, part)));
    }
    parts.sort_by_key(|(range, _)| range.start);
    parts
}

fn lead(text: &str, range: Range<usize>) -> Option<Part<'_>> {
    let is_bold = ["**", "__"].iter().any(|mark| text[range.clone()].starts_with(mark));
    let outside_formulas = text[range.clone()].trim_matches(['*', '_']).split('$').step_by(2);
    let separates = |c: char| !c.is_alphanumeric() && c != '-' && c != '_';
    let words: Vec<&str> = outside_formulas.flat_map(|piece| piece.split(separates)).collect();

    let braced = text[range.end..].trim_start().strip_prefix('{').and_then(|it| it.split_once('}'));
    let is_a_list = |names: &str| names.chars().all(|c| !separates(c) || " ,\n".contains(c));
    if let Some((names, rest)) = braced.filter(|(names, _)| is_a_list(names)) {
        let tagged = names.split(separates).filter(|name| !name.is_empty()).collect();
        return Some(Part::Case(Lead { words, tagged, end: text.len() - rest.len() }));
    }
    if is_bold && ["Case", "Cases"].contains(words.first()?) {
        return Some(Part::Case(Lead { words, tagged: Vec::new(), end: range.end }));
    }
    let opens_a_box = markdown::line_before(text, range.start).trim() == ">";
    let states = |word: &&str| STATEMENTS.contains(&word.to_lowercase().trim_end_matches('s'));
    (is_bold && opens_a_box && words.iter().any(states)).then_some(Part::Statement)
}

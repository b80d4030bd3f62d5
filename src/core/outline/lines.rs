//! The lines of an outline: which stands under which, and what each may state.

use super::labels::Label;
use super::read::Reader;
use super::statement::{CONTEXT, Part, Statement};
use super::words::{Fault, has_turnstile, is_among, nesting, spelled, spells, word};
use crate::limits;
use crate::syntax::Lexeme;
use std::collections::HashMap;

/// How deep one abbreviation may stand inside others.
const ABBREVIATIONS: usize = 100;

pub(super) struct Line {
    pub number: usize,
    pub depth: usize,
    /// The positions of the lines right below it.
    pub premises: Vec<usize>,
    pub label: Label,
    pub content: Content,
    pub words: Vec<Lexeme>,
}

pub(super) enum Content {
    /// Nothing but `?`.
    Hole,
    /// A judgment, in each way that it can be read.
    Readings(Vec<Statement>),
    /// No judgment, for this reason. It may be a side condition.
    Other(Fault),
}

impl Line {
    pub fn readings(&self) -> &[Statement] {
        if let Content::Readings(readings) = &self.content { readings } else { &[] }
    }
}

pub(super) fn read(reader: &Reader, text: &str) -> Result<Vec<Line>, Fault> {
    let whole = |message: String| Fault::new(0, message);
    if text.len() > limits::FILE_BYTES {
        return Err(whole(format!("an outline may be at most {} bytes long", limits::FILE_BYTES)));
    }
    let words = Vec::from_iter(reader.language.lexicon().lexemes(text));
    let rows = words.chunk_by(|_, next| !next.starts_line).filter(|row| !is_remark(row));
    let margin = rows.clone().map(|row| row[0].indent).min().unwrap_or(0);
    let (mut names, mut statements) = (HashMap::new(), Vec::new());
    for row in rows {
        match definition(reader, row, margin) {
            Some((name, text)) if names.insert(name.text.as_str(), text).is_some() => {
                return Err(Fault::at(name, format!("`{}` is defined twice", name.text)));
            }
            Some(_) => {}
            None => statements.push(row),
        }
    }
    let (mut lines, mut above) = (Vec::<Line>::new(), Vec::<(usize, usize)>::new());
    for row in statements {
        let (first, indent) = (&row[0], row[0].indent);
        if row.len() > 2 && row.iter().take(3).all(|word| is_among("- ─ = _", &word.text)) {
            let advice = "an outline has no bars: write the conclusion first, with its rule in \
                          brackets, and indent its premises below it";
            return Err(Fault::at(first, advice));
        }
        let closed = above.split_off(above.partition_point(|(outer, _)| *outer < indent));
        if closed.first().is_some_and(|(sibling, _)| *sibling != indent) {
            return Err(Fault::at(
                first,
                match above.is_empty() {
                    true => "the conclusion comes first, and its premises are indented below it",
                    false => {
                        "this line is indented unlike any above it: line up the premises of a rule"
                    }
                },
            ));
        }
        let position = lines.len();
        above.last().inspect(|(_, parent)| lines[*parent].premises.push(position));
        let (label, content, words) = line(reader, row, &names)?;
        let (number, depth) = (first.position.line, above.len());
        lines.push(Line { number, depth, premises: Vec::new(), label, content, words });
        above.push((indent, position));
        if let Some(Part::Term(context)) = lines[0].readings().first().map(|it| &it.parts[CONTEXT])
        {
            reader.ambient.get_or_init(|| context.clone());
        }
    }
    if lines.is_empty() {
        let form = reader.asked.form();
        return Err(whole(format!("there is no derivation here: start with `{form}   [RULE]`")));
    }
    Ok(lines)
}

/// A comment in another style than `#`, or a fence of Markdown.
fn is_remark(row: &[Lexeme]) -> bool {
    let start = spelled(&row[..row.len().min(3)]);
    ["-- ", "//", "```"].iter().any(|mark| start.starts_with(mark))
}

type Names<'a> = HashMap<&'a str, &'a [Lexeme]>;

/// `where Γ = x : Nat`. At the margin, `let` or no word at all will do.
fn definition<'w>(
    reader: &Reader,
    row: &'w [Lexeme],
    margin: usize,
) -> Option<(&'w Lexeme, &'w [Lexeme])> {
    let [name, equals, text @ ..] = &row[usize::from(is_among("where let", word(row, 0)))..] else {
        return None;
    };
    let is_statement = || {
        let has_rule = reader.labelled(row).iter().any(|it| matches!(it.1, Label::Rules(_)));
        has_rule
            || has_turnstile(row)
            || reader.statements(row, &reader.relations).is_ok()
            || is_among("let", word(row, 0)) && row.iter().any(|word| word.text == "in")
    };
    let is_definition = equals.text == "="
        && !text.is_empty()
        && spells(&row[row.len() - text.len() - 1..], "→").is_none()
        && name.text.starts_with(char::is_alphabetic)
        && (is_among("where", word(row, 0)) || row[0].indent == margin && !is_statement());
    is_definition.then_some((name, text))
}

/// The words with each abbreviation written out. A term gets parentheses, and a context none.
fn expand(
    reader: &Reader,
    words: &[Lexeme],
    names: &Names,
    depth: usize,
) -> Result<Vec<Lexeme>, Fault> {
    let mut expanded = Vec::new();
    for (at, name) in words.iter().enumerate() {
        // The subscript of `→β` is no variable.
        if at > 0
            && name.touches
            && is_among("β _β", &name.text)
            && spells(&words[at - 1..], "→").is_some()
            && words.get(at + 1).is_some_and(|next| !next.touches)
            && !words[..at - 1].iter().any(|it| it.text == name.text)
        {
            continue;
        }
        let Some(text) = names.get(name.text.as_str()) else {
            expanded.push(name.clone());
            continue;
        };
        if depth == ABBREVIATIONS {
            return Err(Fault::at(name, format!("`{}` is defined by way of itself", name.text)));
        }
        let mut text = expand(reader, text, names, depth + 1)?;
        if text.len() > limits::TERM_BYTES || !reader.budget.spend(4 * text.len()) {
            return Err(Fault::at(name, "the abbreviations are too long when written out"));
        }
        let (mut open, mut outside) = (0, Vec::new());
        for word in &text {
            open += nesting(&word.text).min(0);
            outside.extend((open == 0).then_some(word.text.as_str()));
            open += nesting(&word.text).max(0);
        }
        let is_context = outside.iter().any(|it| is_among(", : ↦ ∅ { [ ⟨ ▷ |> ::", it))
            && !outside.windows(2).any(|pair| pair == [":", "="])
            || word(&text, 1) == "=" && reader.asked.sorts[CONTEXT].is_store
            || word(&text, 0) == "<";
        text[0].touches = false;
        let bracket = |text: &str| {
            let mut bracket = name.clone();
            text.clone_into(&mut bracket.text);
            bracket
        };
        if text.len() == 1 || is_context {
            expanded.extend(text);
        } else {
            expanded.extend([bracket("(")].into_iter().chain(text).chain([bracket(")")]));
        }
    }
    Ok(expanded)
}

fn line(
    reader: &Reader,
    row: &[Lexeme],
    names: &Names,
) -> Result<(Label, Content, Vec<Lexeme>), Fault> {
    let (mut first_fault, is_bracketed) =
        (None, row.last().is_some_and(|it| is_among("] )", &it.text)));
    for (words, label) in reader.labelled(row) {
        let words = expand(reader, words, names, 0)?;
        if words.iter().all(|word| word.text == "?") {
            return Ok((label, Content::Hole, words));
        }
        // The judgment of the rule comes first, and any other only serves to name the mistake.
        let likely = match &label {
            Label::Rules(rules) => Vec::from_iter(rules.iter().map(|it| it.0.clone())),
            _ => Vec::new(),
        };
        let mut all = reader.relations.clone();
        all.sort_by_key(|it| it.text.name != reader.asked.text.name);
        let read = reader.statements(&words, &likely).or_else(|fault| {
            reader
                .statements(&words, &all)
                .map_err(|other| if likely.is_empty() { other } else { fault })
        });
        match read {
            Ok(readings) => return Ok((label, Content::Readings(readings), words)),
            // With no brackets, the last word of a side condition may happen to name a rule.
            Err(fault) if matches!(label, Label::Absent) && !is_bracketed => {
                first_fault.insert((label, fault, words))
            }
            Err(fault) => first_fault.get_or_insert((label, fault, words)),
        };
    }
    match first_fault {
        Some((label, fault, words)) if !reader.budget.is_spent() => {
            Ok((label, Content::Other(fault), words))
        }
        Some((_, fault, _)) => Err(fault),
        None => Err(Fault::at(&row[0], "expected a judgment before the rule, on the same line")),
    }
}

/// The text with blanks in place of any bullets, branches and numbers that start its lines.
pub(super) fn without_margins(text: &str) -> Option<String> {
    let is_mark = |word: &str| {
        let number = word.trim_start_matches('(').trim_end_matches(['.', ')', ':']);
        word.chars().all(|c| "-*+•◦▪‣–>|`\\│├└─".contains(c))
            && word != "|-"
            && !word.starts_with("---")
            && !word.starts_with("───")
            || number.len() < word.len() && number.split('.').all(|it| it.parse::<u32>().is_ok())
    };
    let blank = |line: &str| {
        let mut end = 0;
        for word in line.split_inclusive(char::is_whitespace) {
            if !word.ends_with(char::is_whitespace) || !is_mark(word.trim()) {
                break;
            }
            end += word.len();
        }
        let margin = line[..end].chars().map(|c| if c == '\t' { c } else { ' ' });
        margin.chain(line[end..].chars()).collect::<String>()
    };
    Some(Vec::from_iter(text.split('\n').map(blank)).join("\n")).filter(|blanked| blanked != text)
}

//! Printing a tree with the fewest parentheses that keep its structure.

use super::{Form, Kind, Tree};
use std::fmt;
use std::ops::Range;

/// Where printed text is going.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Text that the parser reads back.
    Plain,
    /// The page, which has stacked fractions and subscripts.
    Typeset,
}

/// One piece of a printed line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    /// What it is.
    pub kind: Kind,
    /// Its characters.
    pub text: String,
}

/// A printed tree, or a sentence about some.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    /// Its pieces, spaces included.
    pub tokens: Vec<Token>,
    /// The tokens of the marked subterm.
    pub mark: Option<Range<usize>>,
}

impl Tree {
    /// Prints it, marking the subterm that `mark` leads to: a child's position at each level.
    pub fn print(&self, style: Style, mark: Option<&[usize]>) -> Line {
        let mut printer = Printer { style, line: Line::default() };
        printer.tree(self, Hole::ANYTHING, mark);
        printer.line
    }
}

#[derive(Clone, Copy)]
struct Hole {
    least_level: u8,
    /// An operator comes next, which a form that reaches right would swallow.
    followed: bool,
}

impl Hole {
    const ANYTHING: Hole = Hole { least_level: 0, followed: false };
}

enum Piece {
    Text(&'static str),
    Field(usize),
}

struct Printer {
    style: Style,
    line: Line,
}

impl Printer {
    fn tree(&mut self, tree: &Tree, hole: Hole, mark: Option<&[usize]>) {
        let start = self.line.tokens.len();
        match tree {
            Tree::Leaf(kind, text) => self.push(*kind, text),
            Tree::Node(form, children) => self.node(form, children, hole, mark),
            Tree::Row(items) if items.is_empty() => self.text("∅"),
            Tree::Row(items) => {
                for (index, item) in items.iter().enumerate() {
                    self.text(if index == 0 { "" } else { ", " });
                    self.tree(item, Hole::ANYTHING, descend(mark, index));
                }
            }
        }
        if mark.is_some_and(<[usize]>::is_empty) {
            self.line.mark = Some(start..self.line.tokens.len());
        }
    }

    fn node(&mut self, form: &Form, children: &[Tree], hole: Hole, mark: Option<&[usize]>) {
        let layout = form.layout.choose.map_or(form.layout, |choose| choose(children));
        let template = match self.style {
            Style::Plain => layout.template,
            Style::Typeset => layout.typeset,
        };
        let pieces = pieces(template, form.fields);
        if let [Piece::Field(index)] = pieces[..] {
            return self.tree(&children[index], hole, descend(mark, index));
        }
        let wrapped = layout.level < hole.least_level || (layout.reaches_right && hole.followed);
        self.text(if wrapped { "(" } else { "" });
        for (position, piece) in pieces.iter().enumerate() {
            let [first, middle, last] = layout.holes;
            let inner = if position + 1 == pieces.len() {
                Hole { least_level: last, followed: hole.followed && !wrapped }
            } else {
                let least_level = if position == 0 { first } else { middle };
                Hole { least_level, followed: least_level > 0 }
            };
            match *piece {
                Piece::Text(text) if text.starts_with(" is ") => self.push(Kind::Prose, text),
                Piece::Text(text) if layout.spacious => self.spacious_text(text),
                Piece::Text(text) => self.text(text),
                Piece::Field(index) => self.tree(&children[index], inner, descend(mark, index)),
            }
        }
        self.text(if wrapped { ")" } else { "" });
    }

    /// Splits a template's own text into words, numbers, spaces and symbols.
    fn text(&mut self, mut text: &str) {
        let kind_of = |c: char| match c {
            ' ' => Kind::Space,
            'a'..='z' | 'A'..='Z' => Kind::Keyword,
            '0'..='9' => Kind::Number,
            _ => Kind::Symbol,
        };
        while let Some(first) = text.chars().next() {
            let kind = kind_of(first);
            let end = text.find(|c| kind_of(c) != kind).unwrap_or(text.len());
            self.push(kind, &text[..end]);
            text = &text[end..];
        }
    }

    fn spacious_text(&mut self, text: &str) {
        let start = self.line.tokens.len();
        self.text(text);
        if self.style == Style::Typeset && !text.contains(char::is_alphabetic) {
            let added = self.line.tokens[start..].iter_mut();
            added
                .filter(|token| token.kind == Kind::Space)
                .for_each(|token| token.kind = Kind::Gap);
        }
    }

    fn push(&mut self, kind: Kind, text: &str) {
        self.line.tokens.push(Token { kind, text: text.to_owned() });
    }
}

fn descend(mark: Option<&[usize]>, index: usize) -> Option<&[usize]> {
    mark?.strip_prefix(&[index])
}

/// Braces around anything but a field's name are ordinary text.
fn pieces(template: &'static str, fields: &[&str]) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut done = 0;
    for (brace, _) in template.match_indices('{') {
        let name = template[brace + 1..].split('}').next().unwrap_or_default();
        if let Some(index) = fields.iter().position(|field| *field == name) {
            pieces.extend((done < brace).then(|| Piece::Text(&template[done..brace])));
            pieces.push(Piece::Field(index));
            done = template.len().min(brace + name.len() + 2);
        }
    }
    pieces.extend((done < template.len()).then(|| Piece::Text(&template[done..])));
    pieces
}

impl Token {
    /// A metavariable's letter, subscript and number of primes: `tau1_` gives `("τ", "1", 1)`.
    pub(crate) fn metavariable(&self) -> (&str, &str, usize) {
        let unprimed = self.text.trim_end_matches('_');
        let stem = unprimed.trim_end_matches(|c: char| c.is_ascii_digit());
        let letter = match stem {
            "gamma" => "Γ",
            "op" => "⊙",
            "phi" => "φ",
            "sigma" => "σ",
            "tau" => "τ",
            other => other,
        };
        (letter, &unprimed[stem.len()..], self.text.len() - unprimed.len())
    }
}

impl fmt::Display for Token {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.kind != Kind::Meta {
            return out.write_str(&self.text);
        }
        let (letter, subscript, primes) = self.metavariable();
        write!(out, "{letter}{subscript}{}", "'".repeat(primes))
    }
}

impl fmt::Display for Line {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.tokens.iter().try_for_each(|token| token.fmt(out))
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.print(Style::Plain, None).fmt(out)
    }
}

//! Printing a tree with the fewest parentheses that keep its structure.

use super::{Form, Kind, Tree};
use smallvec::SmallVec;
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
        let mut printer = Printer { style, out: Vec::new(), mark: None };
        printer.tree(self, Hole::ANYTHING, mark);
        Line { tokens: printer.out, mark: printer.mark }
    }

    /// Its plain text, and the bytes of the subterm that `mark` leads to.
    pub fn text(&self, mark: Option<&[usize]>) -> (String, Option<Range<usize>>) {
        let mut printer = Printer { style: Style::Plain, out: String::new(), mark: None };
        printer.tree(self, Hole::ANYTHING, mark);
        (printer.out, printer.mark)
    }
}

/// Where a printer writes: to tokens, or straight to text, which is several times as fast.
trait Output {
    fn length(&self) -> usize;

    fn token(&mut self, kind: Kind, text: &str);

    /// A template's own text, whose spaces are of the kind `space`.
    fn template(&mut self, text: &str, space: Kind);
}

impl Output for String {
    fn length(&self) -> usize {
        self.len()
    }

    fn token(&mut self, kind: Kind, text: &str) {
        match kind {
            Kind::Meta => self.push_str(&Token { kind, text: text.to_owned() }.to_string()),
            _ => self.push_str(text),
        }
    }

    fn template(&mut self, text: &str, _: Kind) {
        self.push_str(text);
    }
}

impl Output for Vec<Token> {
    fn length(&self) -> usize {
        self.len()
    }

    fn token(&mut self, kind: Kind, text: &str) {
        self.push(Token { kind, text: text.to_owned() });
    }

    fn template(&mut self, mut text: &str, space: Kind) {
        let kind_of = |c: char| match c {
            ' ' => space,
            'a'..='z' | 'A'..='Z' => Kind::Keyword,
            '0'..='9' => Kind::Number,
            _ => Kind::Symbol,
        };
        while let Some(first) = text.chars().next() {
            let kind = kind_of(first);
            let end = text.find(|c| kind_of(c) != kind).unwrap_or(text.len());
            self.token(kind, &text[..end]);
            text = &text[end..];
        }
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

#[derive(Clone, Copy)]
pub(super) enum Piece {
    Text(&'static str),
    Field(usize),
}

struct Printer<Out> {
    style: Style,
    out: Out,
    mark: Option<Range<usize>>,
}

impl<Out: Output> Printer<Out> {
    fn tree(&mut self, tree: &Tree, hole: Hole, mark: Option<&[usize]>) {
        let start = self.out.length();
        match tree {
            Tree::Leaf(kind, text) => self.out.token(*kind, text),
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
            self.mark = Some(start..self.out.length());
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
                Piece::Text(text) if text.starts_with(" is ") => self.out.token(Kind::Prose, text),
                Piece::Text(text) if layout.spacious => self.spacious_text(text),
                Piece::Text(text) => self.text(text),
                Piece::Field(index) => self.tree(&children[index], inner, descend(mark, index)),
            }
        }
        self.text(if wrapped { ")" } else { "" });
    }

    fn text(&mut self, text: &str) {
        self.out.template(text, Kind::Space);
    }

    fn spacious_text(&mut self, text: &str) {
        let wide = self.style == Style::Typeset && !text.contains(char::is_alphabetic);
        self.out.template(text, if wide { Kind::Gap } else { Kind::Space });
    }
}

fn descend(mark: Option<&[usize]>, index: usize) -> Option<&[usize]> {
    mark?.strip_prefix(&[index])
}

/// Braces around anything but a field's name are ordinary text.
pub(super) fn pieces(template: &'static str, fields: &[&str]) -> SmallVec<[Piece; 8]> {
    let mut pieces = SmallVec::new();
    let (bytes, mut done) = (template.as_bytes(), 0);
    for brace in (0..bytes.len()).filter(|&at| bytes[at] == b'{') {
        let name = bytes[brace + 1..].split(|&byte| byte == b'}').next().unwrap_or_default();
        if let Some(index) = fields.iter().position(|field| field.as_bytes() == name) {
            if done < brace {
                pieces.push(Piece::Text(&template[done..brace]));
            }
            pieces.push(Piece::Field(index));
            done = template.len().min(brace + name.len() + 2);
        }
    }
    if done < template.len() {
        pieces.push(Piece::Text(&template[done..]));
    }
    pieces
}

impl Token {
    /// A metavariable's letter, subscript and number of primes: `tau1_` gives `("τ", "1", 1)`.
    pub(crate) fn metavariable(&self) -> (&str, &str, usize) {
        let unprimed = self.text.trim_end_matches('_');
        let stem = unprimed.trim_end_matches(|c: char| c.is_ascii_digit());
        let letter = match stem {
            "alpha" => "α",
            "delta" => "Δ",
            "gamma" => "Γ",
            "mu" => "μ",
            "rho" => "ρ",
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
        out.write_str(&self.text(None).0)
    }
}

//! Setting the cells of a table in the notation of a language.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use stepbook_core::catalog::{Listing, Opened};
use stepbook_core::render::html::{self, Linked, escape};
use stepbook_core::semantics::Choice;
use stepbook_core::syntax::{Kind, Style, Tree};

use super::Proof;
use super::table::Cell;
use crate::engine::setup::linked_under;

/// What a column holds. One cell cannot tell: `Add` is a rule, and could be a variable.
#[derive(Clone, Copy, PartialEq)]
pub enum Holds {
    Rules,
    English,
    Terms,
    /// Types, stacks and the like.
    Other,
}

pub struct Notation {
    opened: Opened,
    linked: Linked,
    keywords: Vec<String>,
    /// The playground's address, but for the term.
    address: String,
}

impl Notation {
    /// A `proof` about the same language chooses its rules and bindings.
    pub fn of(language: &Listing, proof: Option<&Proof>, root: &str) -> Notation {
        let (opened, choice, env) = match proof.filter(|it| it.language.name == language.name) {
            Some(proof) => (proof.opened.clone(), proof.setup().0, proof.setup().1.join(",")),
            None => (language.standard(), Choice::default(), language.checked_under.join(",")),
        };
        let forms = opened.grammar().into_iter().flat_map(|line| line.alternatives);
        let tokens = forms.flat_map(|form| form.print(Style::Typeset, None).tokens);
        let keywords = tokens.filter(|token| token.kind == Kind::Keyword).map(|token| token.text);
        let keywords = keywords.chain(["some", "none"].map(String::from)).collect();
        let (variant, without) =
            (choice.variant.clone().unwrap_or_default(), choice.without.join(","));
        let mut address = format!("{root}playground.html#lang={}", language.name);
        for (key, value) in [("variant", variant), ("without", without), ("env", env)] {
            if !value.is_empty() {
                address += &format!("&{key}={}", utf8_percent_encode(&value, NON_ALPHANUMERIC));
            }
        }
        Notation { linked: linked_under(language, &choice, root), opened, keywords, address }
    }

    /// What a column with these string literals holds.
    pub fn column(&self, texts: &[&str]) -> Holds {
        let words = || texts.iter().flat_map(|text| text.split_whitespace());
        let is_a_rule = |word: &str| self.opened.figures().any(|rule| rule.name == word);
        let is_english =
            |word: &str| word.len() > 2 && word.chars().all(|c| matches!(c, 'a'..='z' | '-'));
        let only_keywords = words().all(|word| self.is_keyword(word));
        if !only_keywords && words().all(is_a_rule) {
            Holds::Rules
        } else if !only_keywords && words().all(is_english) {
            Holds::English
        } else if !texts.is_empty() && texts.iter().all(|text| self.opened.parse(text).is_ok()) {
            Holds::Terms
        } else {
            Holds::Other
        }
    }

    /// A link that opens `term` in the playground.
    pub fn stepper(&self, term: &str) -> String {
        let address =
            format!("{}&term={}", self.address, utf8_percent_encode(term, NON_ALPHANUMERIC));
        let (address, term) = (escape(&address), escape(term));
        format!("<a href=\"{address}\" aria-label=\"Step through {term}\">step</a>")
    }

    pub fn cell(&self, cell: &Cell, holds: Holds) -> String {
        let set = match cell {
            Cell::Text(text) => match holds {
                Holds::Rules => self.linked.rules(&Vec::from_iter(text.split_whitespace())),
                Holds::English => escape(text),
                Holds::Terms => self.term(text).unwrap_or_else(|| self.tokens(text)),
                Holds::Other => self.tokens(text),
            },
            Cell::Group(name, cells) => {
                let item = |cell: &Cell| match cell {
                    Cell::Group(inner, _) if inner.is_empty() => {
                        format!("({})", self.cell(cell, holds))
                    }
                    _ => self.cell(cell, holds),
                };
                let items = cells.iter().map(item).collect::<Vec<_>>().join(", ");
                match name.as_str() {
                    "" | "Some" => items,
                    function => format!("<code>{}</code>({items})", escape(function)),
                }
            }
            Cell::Code(code) if code == "None" => String::new(),
            Cell::Code(code) if code.parse::<i64>().is_ok() || self.is_keyword(code) => {
                self.tokens(code)
            }
            Cell::Code(code) => {
                format!("<code>{}</code>", escape(code.trim_start_matches("Outcome::")))
            }
        };
        if set.is_empty() { "—".to_owned() } else { set }
    }

    /// A term as its language prints it, unless that would say more or less than the row does.
    fn term(&self, text: &str) -> Option<String> {
        let term = self.opened.parse(text).ok().filter(|_| !self.is_keyword(text))?;
        let is_faithful = term.to_string().replace(' ', "") == text.replace(' ', "");
        is_faithful.then(|| html::term_in_text(&term.tree()))
    }

    /// Any text, set a word or a symbol at a time.
    fn tokens(&self, text: &str) -> String {
        let characters: Vec<char> = text.replace('\\', "λ").chars().collect();
        let is_word = |c: &char| c.is_ascii_alphanumeric() || "_'".contains(*c);
        let token = |characters: &[char]| {
            let text = String::from_iter(characters);
            let kind = match characters[0] {
                _ if self.is_keyword(&text) => Kind::Keyword,
                first if first.is_ascii_alphabetic() => Kind::Name,
                _ => Kind::Symbol,
            };
            html::term(&Tree::leaf(kind, text))
        };
        characters.chunk_by(|a, b| is_word(a) == is_word(b)).map(token).collect()
    }

    fn is_keyword(&self, word: &str) -> bool {
        self.keywords.iter().any(|keyword| keyword == word)
    }
}

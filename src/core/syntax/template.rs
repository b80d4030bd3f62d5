//! A sort's templates, cut into the tokens and fields that its parser looks for.

use super::layout::ATOM;
use super::lex::{Class, Lexicon};
use super::print::{Piece, pieces};
use super::sort::{HandParser, Sort, Spelling};
use super::{Form, Layout};
use std::any::TypeId;
use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

/// Each of these is a token by itself, whatever it touches.
const PUNCTUATION: [char; 9] = ['(', ')', '[', ']', '{', '}', '⟨', '⟩', ','];

#[derive(Clone)]
pub(super) enum Item {
    Token {
        /// As the template has it.
        shown: &'static str,
        /// As the lexer gives it.
        spelled: String,
    },
    Field {
        position: usize,
        least_level: u8,
    },
}

/// One way to write one constructor.
#[derive(Clone)]
pub(super) struct Template {
    pub constructor: usize,
    pub items: Vec<Item>,
    pub level: u8,
    /// An error does not suggest its first token, as it suggests the usual spelling.
    pub is_unusual: bool,
}

/// All the ways to write the terms of one sort.
pub(super) struct Templates {
    pub sort: Sort,
    pub fields: Vec<Vec<Sort>>,
    pub operands: Vec<Template>,
    /// Those that start with a term of the sort itself, the tightest first.
    pub operators: Vec<Template>,
    keywords: Vec<String>,
    vocabulary: OnceCell<Rc<Vocabulary>>,
}

/// The tokens of a sort and of all the sorts inside it.
#[derive(Debug, Default)]
pub(crate) struct Vocabulary {
    /// The words that cannot be variables.
    pub keywords: Vec<String>,
    pub lexicon: Lexicon,
    /// Some form does, so a `;` at the end of a text is more than a full stop.
    pub ends_in_semicolon: bool,
}

thread_local! {
    static KNOWN: RefCell<HashMap<TypeId, Rc<Templates>>> = RefCell::default();
}

impl Templates {
    pub fn of(sort: Sort) -> Rc<Templates> {
        let cut = || Rc::new(Templates::new(sort));
        KNOWN.with_borrow_mut(|known| known.entry(sort.id).or_insert_with(cut).clone())
    }

    #[inline(never)]
    pub fn of_field(&self, constructor: usize, position: usize) -> Rc<Templates> {
        Templates::of(self.fields[constructor][position])
    }

    pub fn noun(&self) -> Option<&'static str> {
        self.sort.declared.as_ref()?.noun
    }

    pub fn by_hand(&self) -> &'static [HandParser] {
        self.sort.declared.as_ref().map_or(&[], |declared| declared.by_hand)
    }

    /// If not, its terms are single words, and any parentheses belong to the sort around them.
    pub fn has_fields(&self) -> bool {
        self.fields.iter().any(|fields| !fields.is_empty())
    }

    fn new(sort: Sort) -> Templates {
        let (fields, mut keywords) = ((sort.fields)(), Vec::new());
        let mut all: Vec<Template> = Vec::new();
        for (constructor, form) in sort.forms.iter().enumerate() {
            let usual = Template::new(constructor, form, form.layout, &mut keywords);
            let others = sort.declared.iter().flat_map(|declared| declared.spellings);
            all.push(usual.clone());
            for &(_, spelling) in others.filter(|(at, _)| *at == constructor) {
                let layout = match spelling {
                    Spelling::Layout(layout) => layout,
                    Spelling::Template(template) => Layout { template, ..form.layout },
                };
                let mut other = Template::new(constructor, form, layout, &mut keywords);
                let is_token = |item: &Item| matches!(item, Item::Token { .. });
                if form.arity() > 0 && other.items.iter().all(is_token) {
                    let (before, after) = usual.items.split_at(usual.first_token());
                    other.items =
                        [before, &other.items, after.get(1..).unwrap_or_default()].concat();
                }
                all.push(Template { is_unusual: true, ..other });
            }
        }
        let starts_with_itself = |template: &Template| {
            matches!(template.items[..], [Item::Field { position, .. }, _, ..]
                if fields.get(template.constructor).is_some_and(|it| it[position].id == sort.id))
        };
        let (mut operators, operands): (Vec<_>, Vec<_>) =
            all.into_iter().partition(starts_with_itself);
        // `f -1` is a subtraction, so juxtaposition comes last.
        operators.sort_by_key(|it| (it.is_juxtaposition(), ATOM - it.level));
        Templates { sort, fields, operands, operators, keywords, vocabulary: OnceCell::new() }
    }
}

impl Template {
    fn new(
        constructor: usize,
        form: &Form,
        layout: Layout,
        keywords: &mut Vec<String>,
    ) -> Template {
        let pieces = pieces(layout.template, form.fields);
        let mut items = Vec::new();
        for (at, piece) in pieces.iter().enumerate() {
            match *piece {
                Piece::Text(text) => {
                    text.split_whitespace().for_each(|word| tokens(word, &mut items, keywords));
                }
                Piece::Field(position) => {
                    // Between two tokens, any term can be read, whatever is printed there.
                    let is_text =
                        |at: usize| matches!(pieces[at], Piece::Text(it) if !it.trim().is_empty());
                    let least_level = match at {
                        _ if pieces.len() == 1 => 0,
                        0 => layout.holes[0],
                        _ if at + 1 == pieces.len() => layout.holes[2],
                        _ if is_text(at - 1) && is_text(at + 1) => 0,
                        _ => layout.holes[1],
                    };
                    items.push(Item::Field { position, least_level });
                }
            }
        }
        Template { constructor, items, level: layout.level, is_unusual: false }
    }

    pub fn first_token(&self) -> usize {
        self.items.iter().take_while(|item| matches!(item, Item::Field { .. })).count()
    }

    pub fn is_juxtaposition(&self) -> bool {
        self.first_token() > 1
    }

    /// Whether only parentheses tell its arguments apart for a reader, as in `Play e1 e2`.
    pub fn wants_atoms(&self) -> bool {
        let is_tight = |item: &Item| matches!(item, Item::Field { least_level: ATOM, .. });
        self.items.windows(2).any(|pair| pair.iter().all(is_tight))
    }
}

/// A word is reserved, unless it is written as a call: `add` in `add({e1}, {e2})` is not.
fn tokens(mut text: &'static str, items: &mut Vec<Item>, keywords: &mut Vec<String>) {
    while let Some(first) = text.chars().next() {
        let length = text.find(PUNCTUATION).unwrap_or(text.len()).max(first.len_utf8());
        let (shown, rest) = text.split_at(length);
        let lexemes = Vec::from_iter(Lexicon::of(&[shown], true).lexemes(shown));
        let spelled = String::from_iter(lexemes.iter().map(|lexeme| lexeme.text.as_str()));
        if matches!(&lexemes[..], [word] if word.class == Class::Word) && !rest.starts_with('(') {
            keywords.push(spelled.clone());
        }
        items.push(Item::Token { shown, spelled });
        text = rest;
    }
}

impl Sort {
    pub(crate) fn vocabulary(self) -> Rc<Vocabulary> {
        let gather = || {
            let sorts = Vec::from_iter(Sort::within([self]).into_iter().map(Templates::of));
            let templates = sorts.iter().flat_map(|it| it.operands.iter().chain(&it.operators));
            let ends_in_semicolon = templates
                .clone()
                .any(|it| matches!(it.items[..], [.., Item::Token { shown: ";", .. }]));
            let tokens = templates.flat_map(|it| &it.items).filter_map(|item| match item {
                Item::Token { shown, .. } => Some(*shown),
                Item::Field { .. } => None,
            });
            let keywords = sorts.iter().flat_map(|it| it.keywords.clone()).collect();
            Rc::new(Vocabulary {
                keywords,
                ends_in_semicolon,
                lexicon: Lexicon::of(&Vec::from_iter(tokens), self.declared.is_some()),
            })
        };
        Templates::of(self).vocabulary.get_or_init(gather).clone()
    }
}

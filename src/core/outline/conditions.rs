//! Side conditions that a reader has written out.
//!
//! The rule has run, so its own conditions are known to hold. A written one is compared with those,
//! and is a mistake only if it has the form of one and other terms in it.

use super::bindings::Bindings;
use super::read::Reader;
use super::statement::Part;
use super::words::{Care, Cutter, Piece, is_among, spelled, squeezed, symbols};
use crate::syntax::{Kind, Lexeme, Sort, Style, Syntax, Tree};
use num_rational::BigRational;

/// A longer line is not taken apart.
const LONGEST: usize = 400;

impl Reader {
    /// Whether the words are this condition. `None` if they are not of its form.
    pub fn states(&self, words: &[Lexeme], condition: &Tree, known: &Bindings) -> Option<bool> {
        let words =
            &words[words.iter().take_while(|it| is_among("since because if", &it.text)).count()..];
        let mut forms = vec![condition.clone()];
        if let Tree::Node(form, sides) = condition
            && (condition.is("=") || condition.is("==") || condition.is("!="))
        {
            forms.push(Tree::Node(form, sides.iter().rev().cloned().collect()));
        }
        let written = squeezed(&spelled(words));
        if forms.iter().any(|form| squeezed(&known.fill(form).to_string()) == written) {
            return Some(true);
        }
        let cutter = Cutter { budget: &self.budget, care: Care::Spelled };
        let mut verdicts = Vec::new();
        for form in forms.iter().filter(|_| words.len() <= LONGEST) {
            let (mut pieces, mut names) = (Vec::new(), Vec::new());
            for token in form.print(Style::Plain, None).tokens {
                if token.kind == Kind::Meta {
                    pieces.push(Piece::Field);
                    names.push(Tree::leaf(Kind::Meta, token.text));
                } else {
                    pieces.extend(symbols(&token.text));
                }
            }
            let cuts = cutter.cuts(words, &pieces);
            verdicts.extend(cuts.iter().filter_map(|cut| self.agrees(cut, &names, known)));
        }
        verdicts.into_iter().max()
    }

    /// Whether the fields are the metavariables' values. The order is let pass, as in `3 = 2 + 1`.
    fn agrees(&self, fields: &[&[Lexeme]], names: &[Tree], known: &Bindings) -> Option<bool> {
        let (mut written, mut actual) = (Vec::new(), Vec::new());
        for (words, name) in fields.iter().zip(names) {
            let (text, letter) = (spelled(words), name.to_string());
            let value = known.get(name)?;
            if text != value.to_string()
                && (letter.starts_with(&text) && !text.is_empty() || is_among("G gamma", &text))
            {
                continue;
            }
            written.push(self.printed(words, value)?);
            actual.push(value.to_string());
        }
        written.sort();
        actual.sort();
        Some(written == actual)
    }

    /// The words as they would be printed, if they are a term of the same sort as `like`.
    fn printed(&self, words: &[Lexeme], like: &Tree) -> Option<String> {
        if squeezed(&spelled(words)) == squeezed(&like.to_string()) {
            return Some(like.to_string());
        }
        let sorts = Sort::within(self.relations.iter().flat_map(|it| it.written));
        let sort = match like {
            Tree::Leaf(Kind::Number, _) => BigRational::sort(),
            Tree::Leaf(Kind::Name, _) => crate::syntax::Name::sort(),
            Tree::Node(form, _) if form.name.starts_with(char::is_uppercase) => {
                sorts.into_iter().find(|sort| sort.forms.contains(form))?
            }
            _ => self.asked.sorts[0],
        };
        let Part::Term(value) = self.part(sort, words).ok()? else { return None };
        Some((sort.tree)(&*value).to_string())
    }
}

//! Side conditions that a reader has written out.
//!
//! The rule has run, so its own conditions are known to hold. A written one is compared with those,
//! and is a mistake only if it has the form of one and other terms in it, or is false arithmetic.

use super::bindings::Bindings;
use super::read::{LETTERS, Reader};
use super::statement::Part;
use super::words::{Care, Cutter, Piece, is_among, spelled, spells, squeezed, symbols, word};
use crate::syntax::{Kind, Lexeme, Sort, Style, Syntax, Tree};
use num_rational::BigRational;

/// A longer line is not taken apart.
const LONGEST: usize = 400;

impl Reader {
    /// Whether the words are this condition. `None` if they are not of its form.
    pub fn states(&self, words: &[Lexeme], condition: &Tree, known: &Bindings) -> Option<bool> {
        let words = without_lead(words);
        self.spells_out(words, condition, known).or_else(|| {
            let lookup = Vec::from_iter(self.language.lexicon().lexemes(&as_lookup(words)?));
            self.spells_out(&lookup, condition, known)
        })
    }

    fn spells_out(&self, words: &[Lexeme], condition: &Tree, known: &Bindings) -> Option<bool> {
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
            verdicts.extend(cuts.iter().filter_map(|cut| self.agrees(words, cut, &names, known)));
        }
        verdicts.into_iter().max()
    }

    /// Whether the fields are the metavariables' values. A true `3 = 2 + 1` may change their order.
    fn agrees(
        &self,
        line: &[Lexeme],
        fields: &[&[Lexeme]],
        names: &[Tree],
        known: &Bindings,
    ) -> Option<bool> {
        let (mut written, mut actual) = (Vec::new(), Vec::new());
        for (words, name) in fields.iter().zip(names) {
            let (text, letter) = (spelled(words), name.to_string());
            let value = known.get(name)?;
            if text != value.to_string()
                && (letter.starts_with(&text) && !text.is_empty()
                    || text == "G"
                    || is_among(LETTERS, &text))
            {
                continue;
            }
            written.push(self.printed(words, value)?);
            actual.push(value.to_string());
        }
        let may_be_true = written == actual || !is_false_arithmetic(line);
        written.sort();
        actual.sort();
        Some(written == actual && may_be_true)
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

fn without_lead(words: &[Lexeme]) -> &[Lexeme] {
    &words[words.iter().take_while(|it| is_among("since because if where", &it.text)).count()..]
}

/// `x : τ`, `(x : τ) ∈ Γ` or `(Γ, y : τ')(x) = τ` as `Γ(x) = τ`.
fn as_lookup(words: &[Lexeme]) -> Option<String> {
    let is_call = |at: &usize| [0, 2, 3].map(|next| word(words, at + next)) == ["(", ")", "="];
    if let Some(at) = (0..words.len()).find(is_call) {
        let is_context = words[..at].iter().any(|it| it.text == ":");
        return is_context.then(|| format!("Γ{}", spelled(&words[at..])));
    }
    let entry = match words.split(|it| is_among("∈ in", &it.text)).next()? {
        [open, entry @ .., close] if open.text == "(" && close.text == ")" => entry,
        entry => entry,
    };
    (word(entry, 1) == ":").then(|| format!("Γ({}) = {}", entry[0].text, spelled(&entry[2..])))
}

/// Whether the words compare numbers falsely, as `6 / 2 = 4` does.
pub(super) fn is_false_arithmetic(words: &[Lexeme]) -> bool {
    use std::cmp::Ordering::{Equal, Greater, Less};
    let words = without_lead(words);
    let signs: [(&str, &[_]); 6] = [
        ("≠", &[Less, Greater]),
        ("≤", &[Less, Equal]),
        ("≥", &[Greater, Equal]),
        ("=", &[Equal]),
        ("<", &[Less]),
        (">", &[Greater]),
    ];
    let found = (0..words.len()).filter(|_| words.len() <= LONGEST).find_map(|at| {
        signs.iter().find_map(|(sign, holds)| Some((at, spells(&words[at..], sign)?, holds)))
    });
    found.is_some_and(|(at, length, holds)| {
        let (left, right) = (values(&words[..at]), values(&words[at + length..]));
        let mut orders = left.iter().flat_map(|a| right.iter().map(move |b| a.cmp(b))).peekable();
        orders.peek().is_some() && !orders.any(|order| holds.contains(&order))
    })
}

/// What a number or one operation may come to. A language may round, or stop subtracting at 0.
fn values(words: &[Lexeme]) -> Vec<BigRational> {
    let number = |words: &[Lexeme]| {
        BigRational::sort().read(&spelled(words)).ok()?.downcast_ref::<BigRational>().cloned()
    };
    let results = |at: usize| {
        let (a, b) = (number(&words[..at])?, number(&words[at + 1..])?);
        let zero = BigRational::default();
        match words[at].text.as_str() {
            "+" => Some(vec![a + b]),
            "*" => Some(vec![a * b]),
            "-" => Some(vec![&a - &b, (a - b).max(zero)]),
            "/" if b != zero => Some(vec![(&a / &b).floor(), (&a / &b).trunc(), a / b]),
            _ => None,
        }
    };
    (0..words.len()).filter_map(results).flatten().chain(number(words)).collect()
}

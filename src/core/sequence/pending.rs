//! Terms with substitutions still to be carried out, such as `1 + (y + 5)[y := 2]`.
//!
//! No grammar has them. Each is worked out on the term beside it, and the result's text takes the
//! place of both.

use super::source::{Fault, Source, is_name, nesting, symbol, word};
use crate::catalog::State;
use crate::syntax::{Lexeme, Name};

/// What may stand between the variable and its replacement.
const BECOMES: &str = ":= ≔ ↦ |-> -> → <- ← ⟼ =";
/// How deep substitutions may nest in each other's brackets.
const NESTING: usize = 20;

/// The two sides of what stands in the brackets of a substitution.
pub(super) enum Sides<'a> {
    /// A variable and its replacement.
    Clear(&'a Lexeme, &'a [Lexeme]),
    /// `[y/x]`. Most texts replace `x`, and some `y`.
    Names(&'a Lexeme, &'a Lexeme),
}

pub(super) fn sides<'a>(source: &Source, inside: &'a [Lexeme]) -> Option<Sides<'a>> {
    let is_variable = |x: &Lexeme| is_name(&x.text);
    if let Some(after) = symbol(inside, 1, BECOMES).filter(|_| is_variable(&inside[0])) {
        return Some(Sides::Clear(&inside[0], &inside[after..]));
    }
    let sides = match inside {
        [y, slash, x] if slash.text == "/" && is_variable(y) && is_variable(x) => {
            Sides::Names(y, x)
        }
        [v @ .., slash, x] | [x, slash, v @ ..] if slash.text == "/" && is_variable(x) => {
            Sides::Clear(x, v)
        }
        _ => return None,
    };
    // In `[App-L/App]` the slash separates rules.
    (!source.lists_a_rule(inside)).then_some(sides)
}

/// A lexeme, a part in parentheses, or a substitution.
enum Piece<'a> {
    /// Its text starts with a space, unless it touches the piece before.
    Text(String),
    Pending(&'a Lexeme, Sides<'a>),
}

impl Source<'_> {
    /// A term, and whether it was written with a substitution pending.
    pub fn term(&self, words: &[Lexeme], before: &Lexeme) -> Result<(State, bool), Fault> {
        self.term_within(words, before, 0)
    }

    fn term_within(
        &self,
        words: &[Lexeme],
        before: &Lexeme,
        depth: usize,
    ) -> Result<(State, bool), Fault> {
        // In a language that has brackets of its own, they belong to the term if they can.
        let fault = match self.parse(words, before) {
            Ok(term) => return Ok((term, false)),
            Err(fault) if fault.incomplete => return Err(fault),
            Err(fault) => fault,
        };
        let parts = self.parts(words);
        let Some((first, _)) = parts.iter().find(|(_, sides)| sides.is_some()) else {
            return Err(fault);
        };
        let first = *first;
        if depth == NESTING {
            return Err(Fault::at(first, format!("substitutions may nest {NESTING} deep")));
        }
        // Without its substitutions it is a term too, and a fault in that has its true place.
        let plain = parts.iter().filter(|(_, sides)| sides.is_none());
        self.parse(&Vec::from_iter(plain.map(|(word, _)| (*word).clone())), before)?;

        let (mut level, mut outer) = (Vec::new(), Vec::new());
        for (word, sides) in parts {
            let text = format!("{}{}", if word.touches { "" } else { " " }, word.text);
            match sides {
                Some(sides) => level.push(Piece::Pending(word, sides)),
                None if word.text == "(" => outer.push((std::mem::take(&mut level), text)),
                None if word.text == ")" && !outer.is_empty() => {
                    let inside = self.carry_out(level, depth)?;
                    let (around, open) = outer.pop().unwrap_or_default();
                    level = around;
                    level.push(Piece::Text(format!("{open}{inside})")));
                }
                None => level.push(Piece::Text(text)),
            }
        }
        Ok((self.read_again(&self.carry_out(level, depth)?, first)?, true))
    }

    /// Each lexeme, except that a whole substitution is its opening bracket with its sides.
    fn parts<'a>(&self, words: &'a [Lexeme]) -> Vec<(&'a Lexeme, Option<Sides<'a>>)> {
        let (mut parts, mut open) = (Vec::new(), Vec::new());
        for (at, lexeme) in words.iter().enumerate() {
            if nesting(&lexeme.text) > 0 {
                open.push((at, parts.len()));
            } else if nesting(&lexeme.text) < 0
                && let Some((start, parts_before)) = open.pop()
                && matches!([word(words, start), &lexeme.text], ["[", "]"] | ["{", "}"])
                && let Some(sides) = sides(self, &words[start + 1..at])
            {
                parts.truncate(parts_before);
                parts.push((&words[start], Some(sides)));
                continue;
            }
            parts.push((lexeme, None));
        }
        parts
    }

    /// The text of what stands within one pair of parentheses. A substitution applies to the
    /// operand before it, or else to the one after it.
    fn carry_out(&self, level: Vec<Piece>, depth: usize) -> Result<String, Fault> {
        let (mut pieces, mut level) = (Vec::new(), level.into_iter().peekable());
        while let Some(piece) = level.next() {
            let Piece::Pending(open, sides) = &piece else {
                pieces.push(piece);
                continue;
            };
            let touches_next =
                matches!(level.peek(), Some(Piece::Text(next)) if !next.starts_with(' '));
            let follows = matches!(pieces.last(), Some(Piece::Text(last)) if self.is_term(last));
            if !follows || touches_next && !open.touches {
                pieces.push(piece);
                continue;
            }
            let Some(Piece::Text(operand)) = pieces.pop() else { continue };
            let texts = pieces.iter().map(|piece| match piece {
                Piece::Text(text) => text.as_str(),
                Piece::Pending(..) => "",
            });
            let is_clear = open.touches && operand.ends_with(')');
            let before = if is_clear { String::new() } else { texts.collect() };
            pieces.push(Piece::Text(self.apply([&before, &operand, ""], open, sides, depth)?));
        }
        // These are last first.
        let mut texts: Vec<String> = Vec::new();
        for piece in pieces.into_iter().rev() {
            let text = match piece {
                Piece::Text(text) => text,
                Piece::Pending(open, sides) => {
                    let mut operand = texts.pop().unwrap_or_default();
                    let mut after = String::new();
                    if !self.is_term(&operand) {
                        operand.extend(texts.drain(..).rev());
                    } else if !operand.ends_with(')') {
                        after.extend(texts.iter().rev().map(String::as_str));
                    }
                    self.apply(["", &operand, &after], open, &sides, depth)?
                }
            };
            texts.push(text);
        }
        Ok(texts.into_iter().rev().collect())
    }

    /// The text of the operand's result. If the writer may have meant the text around it too, that
    /// must make no difference.
    fn apply(
        &self,
        [before, operand, after]: [&str; 3],
        open: &Lexeme,
        sides: &Sides,
        depth: usize,
    ) -> Result<String, Fault> {
        let result = self.substituted(&self.read_again(operand, open)?, open, sides, depth)?;
        let result = format!(" ({result})");
        if before.is_empty() && after.is_empty() {
            return Ok(result);
        }
        self.spend(before.len() + after.len(), open)?;
        let around = |middle: &str| self.language.parse(&format!("{before}{middle}{after}"));
        if let (Ok(narrow), Ok(wide)) = (around(&result), around(operand))
            && !self.substituted(&wide, open, sides, depth)?.is_like(&narrow)
        {
            let advice = "put parentheses around the term to which this substitution applies, \
                          with no space before the bracket";
            return Err(Fault::at(open, advice));
        }
        Ok(result)
    }

    fn substituted(
        &self,
        e: &State,
        open: &Lexeme,
        sides: &Sides,
        depth: usize,
    ) -> Result<State, Fault> {
        let replace = |x: &Lexeme, v: &[Lexeme]| {
            self.reread(v)?;
            self.parse(std::slice::from_ref(x), open)?;
            let (v, _) = self.term_within(v, open, depth + 1)?;
            match e.substituted(&Name::from(x.text.as_str()), &v) {
                Some(result) if result.fits_limits() => Ok(result),
                Some(_) => Err(Fault::at(open, "the result of this substitution is too large")),
                None => Err(Fault::at(open, "this language has no substitution")),
            }
        };
        match *sides {
            Sides::Clear(x, v) => replace(x, v),
            Sides::Names(y, x) if replace(y, std::slice::from_ref(x))?.is_like(e) => {
                replace(x, std::slice::from_ref(y))
            }
            Sides::Names(Lexeme { text: y, .. }, Lexeme { text: x, .. }) => {
                let advice = format!("write `[{x} := {y}]` or `[{y} := {x}]`");
                Err(Fault::at(open, format!("`[{y}/{x}]` is read both ways: {advice}")))
            }
        }
    }

    fn is_term(&self, text: &str) -> bool {
        text.ends_with(')') || self.language.parse(text).is_ok()
    }

    fn read_again(&self, text: &str, open: &Lexeme) -> Result<State, Fault> {
        self.spend(text.len(), open)?;
        let fault =
            |why| Fault::at(open, format!("this substitution cannot be carried out: {why}"));
        self.language.parse(text).map_err(|error| fault(error.message))
    }
}

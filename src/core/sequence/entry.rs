//! Finding where one term of a sequence ends, and where the rules after it begin.

use super::arrows::{self, Link};
use super::notes::{Note, remark_mark};
use super::source::{Fault, Source, is_among, is_name, line_end, nesting, touches, word};
use super::{ending, pending};
use crate::catalog::State;
use crate::syntax::Lexeme;

/// One way to divide a line into a term and rules.
pub(super) struct Reading {
    pub term: State,
    /// The term was written with a substitution pending.
    pub is_pending: bool,
    pub rules: Vec<String>,
    /// It takes words in parentheses for rules, and they are not.
    pub unclear: Option<Fault>,
    /// How many lexemes the term has.
    pub length: usize,
}

/// A term with what is written after it.
pub(super) struct Entry {
    /// There is at least one. The first has the longest term: `f (Add)` may be an application.
    pub readings: Vec<Reading>,
    /// Its lexemes, without the remarks.
    pub words: Vec<Lexeme>,
    /// The rules that its remarks name.
    pub remarked: Vec<String>,
    /// The position after it.
    pub next: usize,
}

impl Source<'_> {
    /// The entry at `from`, on the line that has `head`. It ends at an arrow or at a line that is
    /// not indented further, once it is complete: the arrow of `\x -> x` does not end it.
    pub fn entry(&self, all: &[Lexeme], head: usize, from: usize) -> Result<Entry, Fault> {
        let before = &all[from.saturating_sub(1)];
        let (mut words, mut remarked): (Vec<Lexeme>, _) = (Vec::new(), Vec::new());
        let (mut next, mut open) = (from, 0);
        while let Some(lexeme) = all.get(next) {
            let outdented = lexeme.starts_line && lexeme.indent <= all[head].indent;
            if let Some(after) = remark_mark(all, next)
                && !(open > 0 && lexeme.touches && touches(all, after))
                && !self.is_in_term(&words, &all[next..], outdented, before)?
            {
                next = line_end(all, next);
                if let Some(comment) = all[after..next].iter().find(|word| word.text == "/*") {
                    return Err(Fault::at(comment, "this comment has no closing `*/`"));
                }
                remarked.extend(self.rules_in_remark(&all[after..next]));
                continue;
            }
            let link = arrows::at(all, next).map(|arrow| arrow.link);
            let may_end = match link {
                Some(_) if open > 0 && !lexeme.starts_line => false,
                Some(Link::Same) => !self.takes(&words, lexeme, before)?,
                Some(_) => lexeme.starts_line || !arrows::awaits_a_body(&words),
                None if !lexeme.starts_line => false,
                None if ending::at(all, next).is_some() => true,
                // A state may stop at its turnstile, but not if the next line is its program.
                None => {
                    outdented
                        && lexeme.text != "["
                        && !is_among("⊢ |-", word(all, next.wrapping_sub(1)))
                }
            };
            if may_end {
                match self.readings(&words, before) {
                    Err(fault) if fault.incomplete && !(link.is_some() && lexeme.starts_line) => {}
                    readings => return Ok(Entry { readings: readings?, words, remarked, next }),
                }
                self.reread(&words)?;
            }
            open += nesting(&lexeme.text);
            // The second half of an arrow or of a remark's mark does not start another.
            let after = arrows::at(all, next).map(|arrow| arrow.after).or(remark_mark(all, next));
            let after = after.unwrap_or(next + 1);
            words.extend_from_slice(&all[next..after]);
            next = after;
        }
        Ok(Entry { readings: self.readings(&words, before)?, words, remarked, next })
    }

    /// Whether the term goes on with this `=`, as `let x` does.
    fn takes(&self, words: &[Lexeme], sign: &Lexeme, before: &Lexeme) -> Result<bool, Fault> {
        let mut names = words.iter().rev().take_while(|word| is_name(&word.text));
        if names.any(|word| is_among("let", &word.text)) {
            return Ok(true);
        }
        self.reread(words)?;
        let longer = self.term(&[words, std::slice::from_ref(sign)].concat(), before);
        Ok(longer.map_or_else(|fault| fault.incomplete, |_| true))
    }

    /// Whether the `--` or `//` with which `rest` starts is two operators, as in `1 -- 2`.
    fn is_in_term(
        &self,
        words: &[Lexeme],
        rest: &[Lexeme],
        outdented: bool,
        before: &Lexeme,
    ) -> Result<bool, Fault> {
        self.reread(words)?;
        if outdented && self.readings(words, before).is_ok() {
            return Ok(false);
        }
        let stops = |&at: &usize| {
            rest[at].starts_line
                || arrows::at(rest, at).is_some_and(|arrow| arrow.link != Link::Same)
                || remark_mark(rest, at).is_some() && !touches(rest, at)
        };
        let stop = (2..rest.len()).find(stops).unwrap_or(rest.len());
        let runs_into_a_number = touches(rest, 2) && word(rest, 2).starts_with(char::is_numeric);
        let has_operand = stop > 2 || stop < rest.len() && !stops_a_term(rest, stop);
        Ok(match self.readings(&[words, &rest[..stop]].concat(), before) {
            Ok(readings) => readings[0].length > words.len(),
            Err(fault) => fault.incomplete && has_operand || runs_into_a_number,
        })
    }

    /// Takes notes off the end, one by one, and sees each time whether a term is left.
    fn readings(&self, words: &[Lexeme], before: &Lexeme) -> Result<Vec<Reading>, Fault> {
        let (mut readings, mut rules, mut unclear) = (Vec::<Reading>::new(), Vec::new(), None);
        let (mut length, mut fault, mut has_likely_note) = (words.len(), None, false);
        for taken in 0.. {
            // An unfinished `p and` is not `p` with a separator after it.
            let is_unfinished = fault.as_ref().is_some_and(|it: &Fault| it.incomplete);
            let is_new =
                (readings.is_empty() || has_likely_note) && !(is_unfinished && rules.is_empty());
            match self.term(&words[..length], before) {
                Ok((term, is_pending)) if is_new => {
                    let (rules, unclear) = (rules.clone(), unclear.clone());
                    readings.push(Reading { term, is_pending, rules, unclear, length });
                }
                Err(latest) if !is_unfinished => {
                    fault = Some(latest);
                }
                _ => {}
            }
            let note = self.last_note(&words[..length]).filter(|note| note.start > 0);
            let is_rule_or_separator = |note: &Note| note.is_likely || note.names.is_empty();
            let Some(note) = note.filter(|it| readings.is_empty() || is_rule_or_separator(it))
            else {
                break;
            };
            if taken > 1 {
                self.reread(&words[..length])?;
            }
            (length, has_likely_note) = (note.start, has_likely_note || note.is_likely);
            if note.is_unclear {
                let advice = "these words name no rule; a remark starts with `--`";
                unclear = Some(Fault::at(&words[note.start], advice));
            }
            rules.splice(..0, note.names);
        }
        match fault {
            Some(fault) if readings.is_empty() => Err(self.bad_brackets(words, before, fault)),
            _ => Ok(readings),
        }
    }

    /// A better account of the `fault`, if it lies in the brackets after a good term.
    fn bad_brackets(&self, words: &[Lexeme], before: &Lexeme, fault: Fault) -> Fault {
        let open = words.iter().position(|word| word.span.start == fault.offset);
        let Some(open) = open.filter(|&open| word(words, open) == "[") else { return fault };
        let Some(close) = (open..words.len()).find(|&at| word(words, at) == "]") else {
            return Fault::at(&words[open], "this `[` has no closing `]`");
        };
        let is_pending = pending::sides(self, &words[open + 1..close]).is_some();
        match words.get(close + 1) {
            Some(more) if !is_pending && self.term(&words[..open], before).is_ok() => {
                Fault::at(more, "expected the end of the line after `]`; a remark starts with `--`")
            }
            _ => fault,
        }
    }
}

/// Whether an arrow, a remark, rules or the last line start at `at`.
fn stops_a_term(words: &[Lexeme], at: usize) -> bool {
    arrows::at(words, at).is_some()
        || remark_mark(words, at).is_some()
        || ending::at(words, at).is_some()
        || word(words, at) == "["
}

//! Reading a sequence line by line, with the lexer that reads every term.

use super::arrows::{self, Arrow, Link};
use super::ending::{self, Ending};
use super::entry::{Entry, Reading};
use super::notes::remark_mark;
use super::search::Budget;
use super::source::{Fault, Source, is_name, line_end, mentions, touches, word};
use super::{margins, names};
use crate::catalog::{Opened, State};
use crate::limits;
use crate::syntax::{Lexeme, Name, ParseError};

/// A sequence that is read, and not yet judged.
pub(super) struct Read {
    pub start: State,
    pub lines: Vec<Line>,
    pub ending: Option<Ending>,
}

/// An arrow and what follows it.
pub(super) struct Line {
    pub number: usize,
    /// [`Link::Same`] if it only carries out a substitution or renames a binder, whatever its arrow.
    pub link: Link,
    pub is_beta: bool,
    pub to: State,
    pub rules: Vec<String>,
    /// The line before it left a substitution pending.
    pub follows_pending: bool,
}

pub(super) fn sequence(language: &Opened, text: &str) -> Result<Read, ParseError> {
    if text.len() > limits::SEQUENCE_BYTES {
        let message = format!("a sequence may be at most {} bytes long", limits::SEQUENCE_BYTES);
        return Err(ParseError::new(text, 0, message));
    }
    language.after_definitions(text, lines)
}

fn lines(language: &Opened, text: &str) -> Result<Read, ParseError> {
    let read = |words: &[Lexeme]| {
        Reader { source: Source::new(language, text), words, budget: Budget::new() }.sequence()
    };
    let words = margins::without_carets(&Vec::from_iter(language.lexicon().lexemes(text)));
    let words = &words[after_remarks(&words)..];
    let read = match margins::unnumbered(words) {
        None => read(words),
        Some(bare) => {
            let [first, second] =
                if bare.is_sure { [&bare.words, words] } else { [words, &bare.words] };
            let further =
                |one: Fault, other: Fault| if other.offset > one.offset { other } else { one };
            read(first).or_else(|one| read(second).map_err(|other| further(one, other)))
        }
    };
    read.map_err(|fault| fault.placed_in(text))
}

fn after_remarks(words: &[Lexeme]) -> usize {
    let mut at = 0;
    while remark_mark(words, at).is_some() {
        at = line_end(words, at);
    }
    at
}

const NO_START: &str = "a sequence starts with a term";
const RULES_FIRST: &str = "rules go after the term that a step leads to, not the first";
/// How many lexemes at the end of a line may be an unmarked remark.
const STRAY_WORDS: usize = 8;

/// Positions count lexemes.
struct Reader<'a> {
    source: Source<'a>,
    words: &'a [Lexeme],
    /// For the searches that tell which of two readings was meant.
    budget: Budget,
}

impl Reader<'_> {
    fn sequence(mut self) -> Result<Read, Fault> {
        let words = self.words;
        let Some(first) = words.first() else {
            return Err(Fault { offset: 0, message: NO_START.into(), incomplete: false });
        };
        if arrows::at(words, 0).is_some() {
            return Err(Fault::at(first, NO_START));
        }
        let Entry { mut readings, mut next, remarked: early, .. } =
            self.source.entry(words, 0, 0)?;
        let mut last = readings.swap_remove(0);
        let mut read = Read { start: last.term.clone(), lines: Vec::new(), ending: None };
        read.ending = self.noted_ending(&mut last.rules, 0, next);
        if !last.rules.is_empty() {
            return Err(Fault::at(first, RULES_FIRST));
        }
        while let Some(lexeme) = words.get(next) {
            if let Some(after) = self.redundant(next, &last.term) {
                next = after;
                continue;
            }
            let Some(arrow) = arrows::at(words, next) else {
                let wanted = "expected an arrow such as `->`, or a last line `value` or `stuck`";
                let ending = self.source.ending(&words[next..], &last.term)?;
                read.ending = Some(ending.ok_or_else(|| Fault::at(lexeme, wanted))?);
                break;
            };
            let (arrow, entry) = self.after_arrow(next, arrow, &last.term)?;
            let mut reading = self.meant(entry.readings, &last.term, arrow.link);
            let stray =
                self.stray(&entry.words[..reading.length], &last.term, &reading.term, arrow.link);
            if let Some(fault) = reading.unclear.take().or(stray) {
                return Err(fault);
            } else if !early.is_empty() && !entry.remarked.is_empty() {
                // Each remark may then be about the step after it.
                return Err(Fault::at(first, RULES_FIRST));
            }
            read.ending = self.noted_ending(&mut reading.rules, next, entry.next);
            let remarked = entry.remarked.into_iter();
            let is_new = |name: &String| !reading.rules.iter().any(|it| names::are_same(it, name));
            reading.rules.extend(Vec::from_iter(remarked.filter(is_new)));
            if arrow.is_eta && reading.rules.is_empty() {
                reading.rules.push("Eta".to_owned());
            }
            read.lines.push(self.line(lexeme, arrow, &last, &reading)?);
            (last, next) = (reading, entry.next);
        }
        Ok(read)
    }

    /// The position after what adds nothing at `at`: the `last` term again, where each step has a
    /// line of its own, or the arrow of `-> stuck`.
    fn redundant(&self, at: usize, last: &State) -> Option<usize> {
        let words = self.words;
        if let Some(Arrow { link, after, .. }) = arrows::at(words, at) {
            let is_ending = link == Link::Step && ending::at(words, after).is_some();
            return (is_ending && !mentions(&last.tree(), word(words, after))).then_some(after);
        }
        let Entry { readings, next, .. } = self.source.entry(words, at, at).ok()?;
        let is_again = readings[0].term.is_like(last) && readings[0].rules.is_empty();
        (is_again && arrows::at(words, next).is_some()).then_some(next)
    }

    /// Where a term may be applied to another, `7 done` and the `v 7` of `→v 7` are terms. If the
    /// line is right without such words, they were hardly meant as part of it.
    fn stray(&mut self, words: &[Lexeme], from: &State, to: &State, link: Link) -> Option<Fault> {
        let (before, after) = (from.tree(), to.tree());
        let is_old = |it: &Lexeme| is_name(&it.text) && mentions(&before, &it.text);
        let is_new = |it: &Lexeme| is_name(&it.text) && !is_old(it) && mentions(&after, &it.text);
        let is_prose = |it: &Lexeme| it.text.len() > 1 && is_new(it);
        let (first, rest) = words.split_first()?;
        let opening = (is_prose(first) || first.touches && is_new(first)).then_some((first, rest));
        let closings = (1..words.len()).rev().take(STRAY_WORDS).filter_map(|at| {
            let (term, tail) = words.split_at(at);
            let is_apart = tail[0].text == "(" || is_name(&tail[0].text);
            (is_apart && tail.iter().any(is_prose) && !tail.iter().any(is_old))
                .then_some((&tail[0], term))
        });
        let (place, _) = opening.into_iter().chain(closings).find(|(place, term)| {
            let term = self.source.term(term, place);
            term.is_ok_and(|(term, _)| self.reaches(from, &term, link))
        })?;
        let advice = "this would be part of the term; leave it out, or start a remark with `--`";
        (!self.reaches(from, to, link)).then(|| Fault::at(place, advice))
    }

    /// The last term may have its outcome where its rules are, as in `3 / 0 (stuck)`.
    fn noted_ending(&self, rules: &mut Vec<String>, head: usize, next: usize) -> Option<Ending> {
        let outcome = ending::outcome(rules.last()?).filter(|_| next == self.words.len())?;
        rules.pop_if(|name| names::find(self.source.language, name).is_none())?;
        Some(Ending { line: self.words[head].position.line, outcome, misstated: None })
    }

    /// A machine's state can itself start with `*`, so a star is read both ways, first as its
    /// spacing suggests.
    fn after_arrow(
        &self,
        head: usize,
        arrow: Arrow,
        from: &State,
    ) -> Result<(Arrow, Entry), Fault> {
        let lettered = |it: Arrow| it.with_letter(self.words, |name| mentions(&from.tree(), name));
        let read = |arrow: Arrow| Ok((arrow, self.source.entry(self.words, head, arrow.after)?));
        let plain = lettered(arrow);
        let Some(starred) = plain.with_star(self.words).map(lettered) else { return read(plain) };
        let [first, second] =
            if touches(self.words, plain.after) { [starred, plain] } else { [plain, starred] };
        read(first).or_else(|fault: Fault| read(second).map_err(|_| fault))
    }

    /// Of several readings, the one whose term the rules lead to. If there is none the line is
    /// wrong either way, and a name counts as part of the term if it was one before.
    fn meant(&mut self, mut readings: Vec<Reading>, from: &State, link: Link) -> Reading {
        if readings.len() == 1 {
            return readings.swap_remove(0);
        }
        let tree = from.tree();
        let is_new = |it: &Reading| it.rules.iter().all(|name| !mentions(&tree, name));
        let meant = readings.iter().position(|reading| self.reaches(from, &reading.term, link));
        readings.swap_remove(meant.or(readings.iter().rposition(is_new)).unwrap_or(0))
    }

    fn line(
        &mut self,
        head: &Lexeme,
        Arrow { mut link, is_beta, .. }: Arrow,
        last: &Reading,
        reading: &Reading,
    ) -> Result<Line, Fault> {
        let (from, to) = (&last.term, &reading.term);
        let language = self.source.language;
        let is_rule =
            |name: &String| !names::is_no_step(name) || names::find(language, name).is_some();
        let named = Vec::from_iter(reading.rules.iter().filter(|name| is_rule(name)).cloned());
        if link == Link::Same && !from.is_like(to) {
            if head.text == "=" && self.words[1].span == head.span && is_name(&self.words[0].text) {
                return Err(Fault::at(
                    &self.words[0],
                    "a sequence starts with its term, not a name",
                ));
            }
            let has_binders = from.substituted(&Name::from(""), from).is_some();
            if !has_binders || self.leads(from, to) {
                let wanted = "expected an arrow such as `->`: a step is not written with `=`";
                return Err(Fault::at(head, wanted));
            }
        } else if link == Link::Step && !is_beta && from.is_like(to) {
            // A term that steps to itself takes a step if it says so, or has nothing else to do.
            let settles = last.is_pending || named.len() < reading.rules.len();
            let is_step = self.is_step(from, to) && !(settles && named.is_empty());
            let may_unfold = language.has_definitions() && named.is_empty();
            if !is_step && (last.is_pending || may_unfold || from.tree() != to.tree()) {
                link = Link::Same;
            }
        }
        let is_no_step = link == Link::Same;
        let rules = if is_no_step || !named.is_empty() { named } else { reading.rules.clone() };
        let (number, follows_pending) = (head.position.line, last.is_pending);
        Ok(Line { number, link, is_beta, to: to.clone(), rules, follows_pending })
    }

    fn reaches(&mut self, from: &State, to: &State, link: Link) -> bool {
        match link {
            Link::Same | Link::Step => from.is_like(to) || self.is_step(from, to),
            Link::Steps | Link::NormalForm => self.leads(from, to),
        }
    }

    fn is_step(&mut self, from: &State, to: &State) -> bool {
        self.budget.moves(from).is_ok_and(|moves| moves.iter().any(|step| step.to.is_like(to)))
    }

    /// Whether it may, for all that the limits allow to be seen.
    fn leads(&mut self, from: &State, to: &State) -> bool {
        !matches!(self.budget.path(from, to, |_| true), Ok(None))
    }
}

//! Checking a file in the format of Elsa, the checker in which many courses set homework.
//!
//! `tokens` and `read` give its definitions and blocks, and `steps` judges each step. Those that
//! keep names work on `named` terms. The others `search` among `nameless` ones.

mod named;
mod nameless;
mod read;
mod search;
mod steps;
mod tokens;

pub(super) use named::numeral;
pub(super) use search::leads;

use super::Term;
use crate::semantics::{Finding, Ruling};
use crate::syntax::{Binding, Name};
use named::{NormalForm, quoted};
use read::{Body, Line, Part};
use std::collections::{BTreeMap, HashMap};
use steps::{Judge, Verdict};

/// A finding for each block, and for each definition that is at fault. `None` if the text is not
/// meant as an Elsa file.
pub(super) fn check(text: &str) -> Option<Vec<Finding>> {
    let parts = read::file(text)?;
    let mut file = File { judge: Judge::new(), faulty: BTreeMap::new(), seen: HashMap::new() };
    let mut findings = Vec::new();
    // Every block sees every definition.
    let (blocks, others): (Vec<_>, Vec<_>) =
        parts.iter().enumerate().partition(|(_, part)| matches!(part.body, Body::Block(..)));
    for (position, part) in others.into_iter().chain(blocks) {
        let found = file.part(part).map(|(line, Verdict(ruling, why))| {
            Finding::new(part.keyword, &part.name.to_string(), line, ruling, why)
        });
        findings.extend(found.map(|finding| (position, finding)));
    }
    findings.sort_by_key(|(position, _)| *position);
    Some(findings.into_iter().map(|(_, finding)| finding).collect())
}

struct File {
    judge: Judge,
    /// The names whose meaning is not known, each with the line that is to blame.
    faulty: BTreeMap<Name, usize>,
    /// The line of each name so far. That of a block has `true`.
    seen: HashMap<(bool, Name), usize>,
}

impl File {
    fn part(&mut self, part: &Part) -> Option<(usize, Verdict)> {
        let is_block = part.keyword != "let";
        let key = (is_block, part.name.clone());
        let earlier = self.seen.get(&key).copied();
        self.seen.entry(key).or_insert(part.line);
        let fault = match (&part.body, earlier) {
            (Body::Unreadable(error, defined), _) => {
                self.faulty.extend(defined.iter().map(|name| (name.clone(), part.line)));
                return Some((error.line, Verdict(Ruling::Unreadable, error.to_string())));
            }
            (_, Some(line)) => {
                let (kind, what) = match is_block {
                    true => ("duplicate-block", "block"),
                    false => ("duplicate-definition", "definition"),
                };
                Verdict::wrong(kind, format!("the {what} on line {line} has this name too"))
            }
            (Body::Block(start, lines), None) => return Some(self.block(part, start, lines)),
            (Body::Definition(term), None) => self.define(&part.name, term).err()?,
        };
        if !is_block {
            self.faulty.insert(part.name.clone(), part.line);
        }
        Some((part.line, fault))
    }

    fn define(&mut self, name: &Name, term: &Term) -> Result<(), Verdict> {
        let free = term.free_variables();
        let is_known = |x: &Name| self.judge.is_defined(x) || self.faulty.contains_key(x);
        let why = match free.iter().find(|x| !is_known(x)) {
            Some(x) if x == name => {
                format!("`{x}` uses its own name; for recursion, use a fixed-point combinator")
            }
            Some(x) => format!("`{name}` uses `{x}`, which is neither bound nor defined before it"),
            None => {
                match free.iter().find_map(|x| self.faulty.get(x).copied()) {
                    Some(blamed) => drop(self.faulty.insert(name.clone(), blamed)),
                    None => self.judge.define(name, term),
                }
                return Ok(());
            }
        };
        Err(Verdict::wrong("unbound-variable", why))
    }

    /// The first mistake, or else the first step that is undecided.
    fn block(&mut self, part: &Part, start: &Term, lines: &[Line]) -> (usize, Verdict) {
        let terms = std::iter::once(start).chain(lines.iter().map(|line| &line.to));
        let mut used = terms.flat_map(Term::free_variables);
        if let Some((x, line)) = used.find_map(|x| self.faulty.get_key_value(&x)) {
            let why = format!("it uses `{x}`, so it cannot be checked until line {line} is mended");
            return (part.line, Verdict(Ruling::Undecided, why));
        }
        let (mut end, mut last, mut undecided) = (start, part.line, None);
        for Line { number, step, to } in lines {
            match self.judge.step(end, *step, to) {
                Ok(()) => {}
                Err(fault @ Verdict(Ruling::Undecided, _)) => {
                    undecided.get_or_insert((*number, fault));
                }
                Err(mistake) => return (*number, mistake),
            }
            (end, last) = (to, *number);
        }
        let is_eval = part.keyword == "eval";
        if is_eval && let Err(mut fault) = self.judge.is_in(NormalForm::Strong, end) {
            if fault.0 != Ruling::Undecided {
                fault.1 =
                    format!("an `eval` must end in a normal form, unlike a `conf`; {}", fault.1);
                return (last, Verdict(Ruling::Wrong("not-finished"), fault.1));
            }
            undecided.get_or_insert((last, fault));
        }
        let steps = match lines.len() {
            0 => "there are no steps".to_owned(),
            1 => "the step is right".to_owned(),
            2 => "both steps are right".to_owned(),
            count => format!("all {count} steps are right"),
        };
        let why = format!("{steps}, and it ends at {}{}", quoted(end), self.judge.also_called(end));
        undecided.unwrap_or((part.line, Verdict(Ruling::Right, why)))
    }
}

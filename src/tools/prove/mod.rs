//! Checking the proofs of book/proofs with Coq.

mod compiler;
mod theorems;

pub use compiler::{Compiler, Fault, NoCoq, installed};
pub use theorems::{Theorem, admitted, theorems};

use crate::export::files::{Files, path_of};
use anyhow::{Result, bail};
use compiler::Compiled;
use indicatif::ProgressBar;
use rayon::prelude::*;
use std::collections::BTreeMap;

/// What `Print Assumptions` says of a theorem that has none.
pub const NO_ASSUMPTIONS: &str = "Closed under the global context";

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Proved,
    Disproved,
    Failed,
    Missing,
}

impl Verdict {
    pub fn word(self) -> &'static str {
        ["proved", "disproved", "failed", "missing"][self as usize]
    }
}

pub struct Outcome {
    pub verdict: Verdict,
    /// The file and the line of the theorem, or of what went wrong.
    pub place: Option<(String, usize)>,
    pub reason: Option<String>,
}

/// Checks the theorem of each claim, and all that it requires.
pub fn prove(
    ids: &[&str],
    files: &Files,
    coq: &Compiler,
    bar: &ProgressBar,
) -> Result<Vec<Outcome>> {
    let all = theorems(files);
    let mut chosen = Vec::new();
    for id in ids {
        let mut marked = all.iter().filter(|theorem| theorem.id == *id);
        chosen.push(marked.next());
        if let Some(second) = marked.next() {
            bail!("{}:{}: {id} has a theorem already", path_of(second.module), second.lines.start);
        }
    }
    let modules: Vec<String> = chosen.iter().flatten().map(|found| found.module.into()).collect();
    let done = compile(&modules, files, coq, bar)?;
    let missing = || Outcome { verdict: Verdict::Missing, place: None, reason: None };
    let judged =
        |found: Option<&Theorem>| found.map_or_else(missing, |t| judge(t, &done[t.module]));
    Ok(chosen.into_iter().map(judged).collect())
}

/// Compiles the modules and all that they require, on every core.
pub fn compile(
    modules: &[String],
    files: &Files,
    coq: &Compiler,
    bar: &ProgressBar,
) -> Result<BTreeMap<String, Compiled>> {
    let needs =
        |module: String| Ok((files.with_requirements(std::slice::from_ref(&module))?, module));
    let mut waiting =
        files.with_requirements(modules)?.into_iter().map(needs).collect::<Result<Vec<_>>>()?;
    bar.set_length(waiting.len() as u64);
    let mut done: BTreeMap<String, Compiled> = BTreeMap::new();
    while !waiting.is_empty() {
        let is_ready = |(needs, own): &mut (Vec<String>, String)| {
            needs.iter().all(|module| module == own || done.contains_key(module))
        };
        let ready: Vec<_> = waiting.extract_if(.., is_ready).collect();
        let compile = |(needs, module): (Vec<String>, String)| {
            bar.set_message(path_of(&module));
            let before = needs.iter().filter_map(|other| Some((other, &done.get(other)?.library)));
            let libraries = before.map(|(name, found)| Ok((name.as_str(), found.as_deref()?)));
            let compiled = match libraries.collect::<Result<Vec<_>, &_>>() {
                Ok(required) => {
                    coq.compile(&module, &with_checks(&module, &files.0[&module]), &required)?
                }
                Err(fault) => Compiled { library: Err(Clone::clone(fault)), printed: Vec::new() },
            };
            bar.inc(1);
            Ok((module, compiled))
        };
        let compiled =
            ready.into_par_iter().with_max_len(1).map(compile).collect::<Result<Vec<_>>>()?;
        done.extend(compiled);
    }
    Ok(done)
}

/// A module's text, with a question about each theorem on the line where its proof ends. So lines
/// keep their numbers, and a theorem gets its verdict even if a later one fails.
fn with_checks(module: &str, source: &str) -> String {
    let mut text = source.to_owned();
    for theorem in theorems::in_file(module, source).iter().rev() {
        let (name, line) = (&theorem.name, theorem.lines.start);
        let negation =
            if theorem.refutes { format!(" Check ({name} : not _).") } else { String::new() };
        if let Some(end) = theorem.end {
            text.insert_str(
                end,
                &format!("{negation} Redirect \"{line}\" Print Assumptions {name}."),
            );
        }
    }
    text
}

fn judge(theorem: &Theorem, compiled: &Compiled) -> Outcome {
    let own = (path_of(theorem.module), theorem.lines.start);
    let printed = compiled.printed.iter().find(|(name, _)| *name == own.1.to_string());
    let (place, reason) = match (printed.map(|(_, text)| text.trim()), &compiled.library) {
        (Some(NO_ASSUMPTIONS), _) => {
            let verdict = if theorem.refutes { Verdict::Disproved } else { Verdict::Proved };
            return Outcome { verdict, place: Some(own), reason: None };
        }
        (Some(assumed), _) if !assumed.is_empty() => {
            (own, format!("It rests on what is not proved.\n{assumed}"))
        }
        (_, Err(fault)) => {
            let is_own = fault.module == theorem.module && theorem.lines.contains(&fault.line);
            let lead = if is_own { "" } else { "Coq stops here, before it reaches the theorem.\n" };
            ((path_of(&fault.module), fault.line), format!("{lead}{}", fault.message))
        }
        (_, Ok(_)) => (own, "The proof is abandoned.".to_owned()),
    };
    Outcome { verdict: Verdict::Failed, place: Some(place), reason: Some(reason) }
}

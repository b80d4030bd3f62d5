//! `stepbook prove`

use super::check::select;
use super::out::{self, BAD, GOOD, QUIET};
use crate::contents::contents;
use crate::export::files::Files;
use crate::options::RuleOptions;
use crate::prove::{Compiler, Outcome, Verdict, prove};
use crate::sources::{self, Sources};
use anyhow::Result;
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::json;
use std::io::Write;
use std::process::ExitCode;
use stepbook_core::check::{self, Entry};
use stepbook_core::semantics::Choice;

/// Have Coq check the proofs of the book's claims, against the rules as they are now
#[derive(clap::Args)]
pub struct Args {
    /// Claims such as expr/soundness, or languages [default: all]
    #[arg(value_name = "ID or LANG")]
    names: Vec<String>,
    #[command(flatten)]
    rules: RuleOptions,
    /// Print one JSON object for each claim
    #[arg(long)]
    json: bool,
    /// Check nothing, but bring the exported rules in book/proofs up to date, for Coq editors
    #[arg(long, conflicts_with_all = ["variant", "without", "json"])]
    write: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let (sources, choice) = (Sources::find()?, args.rules.choice());
    let claims = select(&args.names, &choice)?;
    let mut files = Files::read(&sources.root)?;
    for language in contents().languages {
        let is_chosen = claims.iter().any(|claim| claim.language() == language.name);
        if files.has_folder(language) || (args.write && is_chosen && !args.names.is_empty()) {
            files
                .generate(language, &if is_chosen { choice.clone() } else { Choice::default() })?;
        }
    }
    let mut out = out::stdout();
    if args.write {
        for path in files.save(&sources::find()?)? {
            writeln!(out, "wrote {path}")?;
        }
        return Ok(ExitCode::SUCCESS);
    }

    let coq = Compiler::find(&sources.root)?;
    let style = ProgressStyle::with_template("{bar:30} {pos} of {len} files  {wide_msg}")?;
    let bar = ProgressBar::no_length().with_style(style);
    let outcomes = prove(&Vec::from_iter(claims.iter().map(|claim| claim.id)), &files, &coq, &bar);
    bar.finish_and_clear();
    let results: Vec<_> = claims.into_iter().zip(outcomes?).collect();
    for (claim, outcome) in &results {
        match args.json {
            true => writeln!(out, "{}", as_json(claim, outcome))?,
            false => write_text(&mut out, claim, outcome)?,
        }
    }
    if !args.json {
        writeln!(out, "{}", summary(&results, &choice))?;
    }
    Ok(ExitCode::from(u8::from(results.iter().any(|(claim, found)| is_surprise(claim, found)))))
}

fn is_surprise(claim: &Entry, outcome: &Outcome) -> bool {
    let is_false = claim.expected == check::Verdict::Refuted;
    let expected = if is_false { Verdict::Disproved } else { Verdict::Proved };
    ![expected, Verdict::Missing].contains(&outcome.verdict)
}

fn chapter(claim: &Entry) -> String {
    format!("book/src/{}.md", claim.chapter())
}

fn write_text(out: &mut dyn Write, claim: &Entry, outcome: &Outcome) -> Result<()> {
    let style = match outcome.verdict {
        Verdict::Missing => QUIET,
        _ if is_surprise(claim, outcome) => BAD,
        _ => GOOD,
    };
    writeln!(out, "{style}{}: {}{style:#}", claim.id, outcome.verdict.word())?;
    if let Some((file, line)) = outcome.place.as_ref().filter(|_| is_surprise(claim, outcome)) {
        writeln!(out, "  {file}:{line}, for the chapter {}", chapter(claim))?;
        let reason = outcome.reason.as_deref().unwrap_or("The chapter says the opposite.");
        writeln!(out, "    {}", reason.replace('\n', "\n    "))?;
    }
    Ok(())
}

fn summary(results: &[(&Entry, Outcome)], choice: &Choice) -> String {
    let count = |verdict| results.iter().filter(|(_, found)| found.verdict == verdict).count();
    let all = [Verdict::Proved, Verdict::Disproved, Verdict::Failed, Verdict::Missing];
    let counts = all.map(|verdict| format!("{} {}", count(verdict), verdict.word())).join(", ");
    if count(Verdict::Failed) == 0 || *choice == Choice::default() {
        return format!("{counts}.");
    }
    format!(
        "{counts}. A failed proof need not mean a false claim: `stepbook check` looks for a counterexample."
    )
}

fn as_json(claim: &Entry, outcome: &Outcome) -> serde_json::Value {
    let (file, line) = outcome.place.clone().unzip();
    json!({
        "id": claim.id,
        "expected": claim.expected,
        "verdict": outcome.verdict.word(),
        "chapter": chapter(claim),
        "file": file,
        "line": line,
        "reason": outcome.reason,
    })
}

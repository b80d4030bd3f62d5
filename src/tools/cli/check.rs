//! `stepbook check`

use super::out::{self, BAD, GOOD, QUIET};
use super::trace;
use crate::contents::{contents, find_language};
use crate::options::RuleOptions;
use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::{Map, json};
use std::io::Write;
use std::process::ExitCode;
use std::time::{Duration, Instant};
use stepbook_core::catalog::Trace;
use stepbook_core::check::{Entry, Report, Settings, Verdict};
use stepbook_core::semantics::{Choice, Unknown};

/// Search for counterexamples to the book's claims
#[derive(clap::Args)]
pub struct Args {
    /// Claims such as expr/soundness, or languages [default: all]
    #[arg(value_name = "ID or LANG")]
    names: Vec<String>,
    /// Try every case up to this size, and no random ones
    #[arg(long, value_name = "N")]
    size: Option<usize>,
    /// Choose other random cases
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    rules: RuleOptions,
    /// Print one JSON object for each claim
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let mut settings = Settings::default();
    (settings.choice, settings.size, settings.seed) = (args.rules.choice(), args.size, args.seed);
    let claims = select(&args.names, &settings.choice)?;
    let mut out = out::stdout();
    let (mut surprises, mut expected, mut unchecked) = (0, 0, 0);
    for claim in &claims {
        let report = check_showing_progress(claim, &settings).context(claim.id)?;
        let language = find_language(claim.language()).ok();
        let case = report.counterexample.as_ref();
        let trace = language
            .zip(case)
            .and_then(|(language, case)| language.trace_of(&settings.choice, case));
        surprises += usize::from(!report.is_as_expected());
        unchecked += usize::from(says_nothing(&report));
        expected += usize::from(report.is_as_expected() && !says_nothing(&report));
        if args.json {
            writeln!(out, "{}", as_json(&report, trace.as_ref()))?;
        } else {
            write_text(&mut out, &report, trace.as_ref())?;
        }
    }
    if !args.json {
        writeln!(out, "{}", summary(claims.len(), expected, unchecked))?;
    }
    Ok(ExitCode::from(u8::from(surprises > 0)))
}

fn says_nothing(report: &Report) -> bool {
    matches!(report.verdict, Verdict::BoundTooSmall | Verdict::Vacuous)
}

fn summary(claims: usize, expected: usize, unchecked: usize) -> String {
    let cause = "the size is too small, or no case met the hypothesis";
    let evidence = "A check is evidence; the proofs are in the book.";
    match (claims - unchecked, unchecked) {
        (0, 0) => "Nothing was checked: there are no claims.".to_owned(),
        (0, _) => format!("Nothing was checked: {cause}."),
        (checked, 0) => format!("{expected} of {checked} as expected. {evidence}"),
        (checked, _) => format!(
            "{expected} of {checked} as expected. Nothing was checked for {unchecked} more: {cause}. \
             {evidence}"
        ),
    }
}

/// The bar goes to standard error, if that is a terminal and the check runs long.
fn check_showing_progress(claim: &Entry, settings: &Settings) -> Result<Report> {
    const PATIENCE: Duration = Duration::from_secs(1);
    let style = ProgressStyle::with_template(
        "{msg} {wide_bar} {human_pos} of {human_len} cases, {eta} left",
    )?;
    let (bar, start) = (ProgressBar::no_length().with_style(style), Instant::now());
    let bar = bar.with_message(claim.id);
    let report = claim.check_with_progress(settings, &|done, total| {
        if start.elapsed() > PATIENCE {
            bar.set_length(total);
            bar.set_position(done);
        }
    });
    bar.finish_and_clear();
    Ok(report?)
}

/// With no names, a variant or a dropped rule selects the languages that have it.
fn select(names: &[String], choice: &Choice) -> Result<Vec<&'static Entry>> {
    let fits = |language: &str| {
        find_language(language).is_ok_and(|found| found.open(choice, &[""; 0]).is_ok())
    };
    if names.is_empty() {
        let all = choice == &Choice::default();
        let claims: Vec<_> =
            contents().claims.iter().filter(|claim| all || fits(claim.language())).collect();
        return if claims.is_empty() && !all { Err(unknown_anywhere(choice)) } else { Ok(claims) };
    }
    let mut claims: Vec<&Entry> = Vec::new();
    for name in names {
        let id = name.trim_end_matches(".md").trim_start_matches("book/src/").trim_end_matches('/');
        let named: Vec<_> = contents()
            .claims
            .iter()
            .filter(|claim| claim.id == id || claim.language() == id)
            .collect();
        let known = contents().claims.iter().flat_map(|claim| [claim.language(), claim.id]);
        let first = named.first().ok_or_else(|| Unknown::new("claim or language", name, known))?;
        if let Ok(language) = find_language(first.language()) {
            language.open(choice, &[""; 0])?;
        }
        claims.retain(|earlier| named.iter().all(|claim| claim.id != earlier.id));
        claims.extend(named);
    }
    Ok(claims)
}

fn unknown_anywhere(choice: &Choice) -> anyhow::Error {
    let all: Vec<Choice> =
        contents().languages.iter().flat_map(|language| language.breakages()).collect();
    let variants: Vec<&str> = all.iter().filter_map(|other| other.variant.as_deref()).collect();
    let rules: Vec<&str> =
        all.iter().flat_map(|other| &other.without).map(String::as_str).collect();
    if let Some(name) = choice.variant.as_deref().filter(|name| !variants.contains(name)) {
        return Unknown::new("variant", name, variants).into();
    }
    match choice.without.iter().find(|name| !rules.contains(&name.as_str())) {
        Some(name) => Unknown::new("rule", name, rules).into(),
        None => anyhow::anyhow!(
            "no one language has all of these rules and variants; name the one you mean"
        ),
    }
}

fn write_text(out: &mut dyn Write, report: &Report, trace: Option<&Trace>) -> Result<()> {
    let text = report.to_string();
    let (verdict, details) = text.split_once('\n').unwrap_or((&text, ""));
    let style = match report.is_as_expected() {
        true if says_nothing(report) => QUIET,
        true => GOOD,
        false => BAD,
    };
    writeln!(out, "{style}{verdict}{style:#}\n{details}")?;
    if let Some(trace) = trace {
        trace::write_text(out, trace, "    ")?;
    }
    Ok(())
}

fn as_json(report: &Report, trace: Option<&Trace>) -> serde_json::Value {
    let counts = |counts: &[(&str, u64)]| {
        counts.iter().map(|&(name, n)| (name.into(), n.into())).collect::<Map<_, _>>()
    };
    let case = report.counterexample.as_ref();
    json!({
        "id": report.id,
        "expected": report.expected,
        "verdict": report.verdict,
        "size": case.map_or(report.size, |case| case.size),
        "cases": report.cases,
        "random": report.random,
        "relevant": report.relevant,
        "fired": counts(&report.fired),
        "notes": counts(&report.notes),
        "counterexample": case.map(|case| &case.case),
        "reason": case.map(|case| &case.reason),
        "trace": trace.map(trace::json_steps),
        "undecided": report.undecided.as_ref().map(|case| &case.case),
    })
}

//! `stepbook check`

use super::out::{self, BAD, GOOD, QUIET};
use super::{derive, trace};
use crate::contents::{contents, find_language};
use crate::options::RuleOptions;
use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::{Map, Value, json};
use std::io::Write;
use std::process::ExitCode;
use std::time::{Duration, Instant};
use stepbook_core::catalog::Trace;
use stepbook_core::check::{Entry, Evidence, Report, Settings, Side, Verdict};
use stepbook_core::render::text;
use stepbook_core::semantics::{Choice, Unknown};

/// Search for counterexamples to the book's claims
#[derive(clap::Args)]
pub struct Args {
    /// Chapters such as expr/soundness, one lemma as CHAPTER#NAME, or languages [default: all]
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
    /// Print one JSON object for each chapter, with those of its lemmas inside
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let mut settings = Settings::default();
    (settings.choice, settings.size, settings.seed) = (args.rules.choice(), args.size, args.seed);
    let claims = select(&args.names, &settings.choice)?;
    let mut out = out::stdout();
    let (mut surprises, mut expected, mut unchecked) = (0, 0, 0);
    // A chapter has one line of JSON, which holds those of its lemmas.
    for chapter in chapters(&claims) {
        let mut lines = Vec::new();
        for claim in chapter {
            let report = check_showing_progress(claim, &settings).or_else(|refusal| {
                // The size was chosen for the main claim, and a lemma may have far more cases.
                if claim.id == chapter[0].id {
                    return Err(refusal);
                }
                let mut own = settings.clone();
                own.size = None;
                check_showing_progress(claim, &own)
            });
            let report = report.context(claim.id)?;
            let language = find_language(claim.language()).ok();
            let found = language.zip(report.counterexample.as_ref());
            let trace =
                found.and_then(|(language, case)| language.trace_of(&settings.choice, case));
            let env = found.map(|(language, case)| case.bindings(language.checked_under));
            surprises += usize::from(!report.is_as_expected());
            unchecked += usize::from(says_nothing(&report));
            expected += usize::from(report.is_as_expected() && !says_nothing(&report));
            if args.json {
                lines.push(as_json(&report, trace.as_ref(), env));
            } else {
                write_text(&mut out, &report, trace.as_ref(), env)?;
            }
        }
        if let Some((line, lemmas)) = lines.split_first_mut() {
            line["lemmas"] = json!(lemmas);
            writeln!(out, "{line}")?;
        }
    }
    if !args.json {
        writeln!(out, "{}", summary(claims.len(), expected, unchecked))?;
    }
    Ok(ExitCode::from(u8::from(surprises > 0)))
}

/// Each main claim with the lemmas of its chapter that follow it, and each other lemma alone.
fn chapters<'a>(claims: &'a [&'static Entry]) -> impl Iterator<Item = &'a [&'static Entry]> {
    let runs = claims.chunk_by(|a, b| a.chapter() == b.chapter() && b.name().is_some());
    runs.flat_map(|run| run.chunks(if run[0].name().is_none() { run.len() } else { 1 }))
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

/// A chapter or a language may be given by its path.
pub fn id(name: &str) -> &str {
    name.trim_end_matches(".md").trim_start_matches("book/src/").trim_end_matches('/')
}

/// With no names, a variant or a dropped rule selects the languages that have it.
pub fn select(names: &[String], choice: &Choice) -> Result<Vec<&'static Entry>> {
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
        let id = &*id(name).replace(".md#", "#");
        let is_named = |claim: &&Entry| [claim.id, claim.chapter(), claim.language()].contains(&id);
        let named: Vec<_> = contents().claims.iter().filter(is_named).collect();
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

fn write_text(
    out: &mut dyn Write,
    report: &Report,
    trace: Option<&Trace>,
    env: Option<Vec<&str>>,
) -> Result<()> {
    let text = report.to_string();
    let (verdict, details) = text.split_once('\n').unwrap_or((&text, ""));
    let style = match report.is_as_expected() {
        true if says_nothing(report) => QUIET,
        true => GOOD,
        false => BAD,
    };
    writeln!(out, "{style}{verdict}{style:#}\n{details}")?;
    let sides = report.counterexample.iter().flat_map(|case| &case.sides);
    let evidence: Vec<String> =
        sides.filter_map(|side| side.evidence.as_ref()).map(as_text).collect();
    if let Some(env) = env.filter(|env| trace.is_some() && !env.is_empty()) {
        writeln!(out, "  {QUIET}with --env {}{QUIET:#}", env.join(" --env "))?;
    }
    for side in &evidence {
        writeln!(out)?;
        side.lines().try_for_each(|line| writeln!(out, "    {line}"))?;
    }
    match trace {
        _ if !evidence.is_empty() => writeln!(out)?,
        Some(trace) => trace::write_text(out, trace, "    ")?,
        None => {}
    }
    Ok(())
}

fn as_text(evidence: &Evidence) -> String {
    match evidence {
        Evidence::Derivations(trees) => {
            trees.iter().map(text::proof_tree).collect::<Vec<_>>().join("\n")
        }
        Evidence::NoDerivation(_, why) => format!("no derivation: {why}"),
        Evidence::Run { start, arrow, steps, outcome } => {
            let steps =
                steps.iter().map(|(rules, to)| format!("{arrow} {to}   [{}]\n", rules.join(", ")));
            let ending = outcome.map_or(String::new(), |outcome| outcome.to_string());
            format!("  {start}\n{}{ending}", steps.collect::<String>())
        }
    }
}

fn side_as_json(side: &Side) -> Value {
    let mut json = match &side.evidence {
        None => json!({}),
        Some(Evidence::Derivations(trees)) => {
            json!({ "derivations": trees.iter().map(derive::as_json).collect::<Value>() })
        }
        Some(Evidence::NoDerivation(_, why)) => {
            json!({ "derivations": [], "why": why.to_string() })
        }
        Some(Evidence::Run { start, steps, outcome, .. }) => {
            let steps =
                steps.iter().map(|(rules, to)| json!({ "rules": rules, "term": to.to_string() }));
            json!({ "input": start.to_string(), "steps": steps.collect::<Value>(), "outcome": outcome })
        }
    };
    json["words"] = side.words.to_string().into();
    json
}

fn as_json(report: &Report, trace: Option<&Trace>, env: Option<Vec<&str>>) -> Value {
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
        "sides": case.map(|case| case.sides.iter().map(side_as_json).collect::<Value>()),
        "env": env,
        "trace": trace.map(trace::json_steps),
        "undecided": report.undecided.as_ref().map(|case| &case.case),
    })
}

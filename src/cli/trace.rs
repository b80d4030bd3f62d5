//! `stepbook trace`

use super::options::{self, Setup};
use super::out::{self, BAD, GOOD, MARK, QUIET};
use super::term_file;
use anyhow::Result;
use serde::Serialize;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use stepbook::catalog::Trace;
use stepbook::limits;
use stepbook::semantics::Outcome;
use stepbook::syntax::{Style, Token};

/// Run terms step by step
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    setup: Setup,
    /// The term to run
    #[arg(allow_hyphen_values = true, value_parser = options::term)]
    #[arg(required_unless_present = "file", conflicts_with = "file")]
    term: Option<String>,
    /// Run each term of a file; - is standard input
    #[arg(long, value_name = "FILE")]
    file: Option<PathBuf>,
    /// The most steps to take
    #[arg(long, value_name = "N", default_value_t = limits::FUEL)]
    fuel: usize,
    /// Print one JSON object for each term
    #[arg(long)]
    json: bool,
}

/// A bad term is reported, and the others still run.
pub fn run(args: Args) -> Result<ExitCode> {
    let language = args.setup.open()?;
    let terms = match &args.file {
        Some(path) => term_file::read(path, &language)?,
        None => vec![Ok(language.parse(args.term.as_deref().unwrap_or_default())?)],
    };
    let mut out = out::stdout();
    let mut code = ExitCode::SUCCESS;
    for (position, term) in terms.into_iter().enumerate() {
        match term.map(|term| term.run(args.fuel)) {
            Ok(trace) if args.json => write_json(&mut out, &trace)?,
            Ok(trace) => {
                out.write_all(if position == 0 { b"" } else { b"\n" })?;
                write_text(&mut out, &trace, "")?;
            }
            Err(error) => {
                out::complain(&error);
                code = ExitCode::from(2);
            }
        }
    }
    Ok(code)
}

#[derive(Serialize)]
struct JsonTrace<'a> {
    input: String,
    steps: Vec<JsonStep<'a>>,
    outcome: Outcome,
    result: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    why: Option<String>,
}

#[derive(Serialize)]
pub struct JsonStep<'a> {
    rules: &'a [&'static str],
    term: String,
}

pub fn json_steps(trace: &Trace) -> Vec<JsonStep<'_>> {
    trace
        .steps
        .iter()
        .map(|step| JsonStep { rules: &step.rules, term: step.to.to_string() })
        .collect()
}

fn write_json(out: &mut dyn Write, trace: &Trace) -> Result<()> {
    let json = JsonTrace {
        input: trace.start.to_string(),
        steps: json_steps(trace),
        outcome: trace.outcome,
        result: trace.end().result().to_string(),
        why: trace.why().map(|why| why.to_string()),
    };
    Ok(writeln!(out, "{}", serde_json::to_string(&json)?)?)
}

/// Each state with the rules that led to it, and carets under the part that steps next.
pub fn write_text(out: &mut dyn Write, trace: &Trace, indent: &str) -> io::Result<()> {
    let why = trace.why();
    for (position, state) in trace.states().enumerate() {
        let mark =
            trace.steps.get(position).map(|step| &step.redex).or(why.as_ref().map(|why| &why.path));
        let line = state.tree().print(Style::Plain, mark.map(Vec::as_slice));
        match position.checked_sub(1).map(|last| trace.steps[last].rules.join(", ")) {
            None => writeln!(out, "{indent}  {line}")?,
            Some(rules) => {
                writeln!(out, "{indent}{} {line}   {QUIET}[{rules}]{QUIET:#}", state.arrow())?
            }
        }
        // A machine's rules always apply to its whole state, so marking that says nothing.
        if let Some(mark) = line.mark.filter(|_| state.stacks().is_empty()) {
            let width =
                |tokens: &[Token]| tokens.iter().map(|token| token.text.chars().count()).sum();
            let (gap, carets) = (
                " ".repeat(width(&line.tokens[..mark.start])),
                "^".repeat(width(&line.tokens[mark])),
            );
            writeln!(out, "{indent}  {gap}{MARK}{carets}{MARK:#}")?;
        }
    }
    let detail = match trace.outcome {
        Outcome::Value => trace.end().result().to_string(),
        Outcome::Stuck => {
            why.iter().map(|why| why.to_string().replace('\n', &format!("\n{indent}"))).collect()
        }
        Outcome::Diverges => "this term has come up before".to_owned(),
        Outcome::OutOfFuel => {
            format!("stopped after {} steps, at the limit on steps or on growth", trace.steps.len())
        }
    };
    let style = if trace.outcome == Outcome::Value { GOOD } else { BAD };
    writeln!(out, "{indent}{style}{}:{style:#} {detail}", trace.outcome)
}

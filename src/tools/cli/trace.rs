//! `stepbook trace`

use super::out::{self, BAD, GOOD, MARK, QUIET};
use super::term_file;
use crate::options::{self, Setup};
use anyhow::Result;
use serde::Serialize;
use serde_json::to_string;
use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use stepbook_core::catalog::{Move, State, Trace};
use stepbook_core::limits;
use stepbook_core::semantics::Outcome;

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
    /// Print only the first state, the last, and the number of steps
    #[arg(long, conflicts_with = "json")]
    brief: bool,
    /// Print one JSON object for each term
    #[arg(long)]
    json: bool,
}

/// A bad term is reported, and the others still run.
pub fn run(args: Args) -> Result<ExitCode> {
    let language = args.setup.open()?;
    let mut out = out::stdout();
    let mut traced = 0;
    let mut trace = |start: &State| {
        traced += 1;
        if args.json {
            return write_json(&mut out, start, args.fuel);
        }
        out.write_all(if traced == 1 { b"" } else { b"\n" })?;
        let mut text = Text::new(&mut out, start, "");
        let take = if args.brief { Text::pass } else { Text::step };
        let outcome = follow(start, args.fuel, |step| take(&mut text, step))?;
        text.end(outcome, args.fuel)
    };
    let Some(path) = &args.file else {
        trace(&language.parse(args.term.as_deref().unwrap_or_default())?)?;
        return Ok(ExitCode::SUCCESS);
    };
    let (name, mut any_bad) = (term_file::name(path), false);
    for term in language.parse_each(&term_file::text(path)?) {
        match term {
            Ok(start) => trace(&start)?,
            Err(error) => {
                out::complain(&format_args!("{name}: {error}"));
                any_bad = true;
            }
        }
    }
    if traced == 0 && !any_bad {
        writeln!(io::stderr(), "{name} holds no terms").ok();
    }
    Ok(ExitCode::from(if any_bad { 2 } else { 0 }))
}

/// Writes each step as it is taken, so that a long run is never held in memory.
fn follow(
    start: &State,
    fuel: usize,
    mut write: impl FnMut(Move) -> io::Result<()>,
) -> io::Result<Outcome> {
    let mut written = Ok(());
    let outcome = start.walk(fuel, &mut |step| {
        if written.is_ok() {
            written = write(step);
        }
    });
    written.map(|()| outcome)
}

#[derive(Serialize)]
pub struct JsonStep<'a> {
    rules: &'a [&'static str],
    term: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    store: Option<BTreeMap<String, String>>,
}

/// Numbers are strings, since they may be too long for a reader of JSON.
fn json_store(state: &State) -> Option<BTreeMap<String, String>> {
    Some(state.store()?.iter().map(|(x, value)| (x.to_string(), value.to_string())).collect())
}

fn json_step(step: &Move) -> JsonStep<'_> {
    JsonStep { rules: &step.rules, term: step.to.to_string(), store: json_store(&step.to) }
}

pub fn json_steps(trace: &Trace) -> Vec<JsonStep<'_>> {
    trace.steps.iter().map(json_step).collect()
}

fn write_json(out: &mut dyn Write, start: &State, fuel: usize) -> io::Result<()> {
    write!(out, r#"{{"input":{},"steps":["#, to_string(&start.to_string())?)?;
    let (mut end, mut comma) = (start.clone(), "");
    let outcome = follow(start, fuel, |step| {
        write!(out, "{comma}{}", to_string(&json_step(&step))?)?;
        (end, comma) = (step.to, ",");
        Ok(())
    })?;
    let result = to_string(&end.result().to_string())?;
    write!(out, r#"],"outcome":{},"result":{result}"#, to_string(&outcome)?)?;
    if let Some(store) = json_store(&end) {
        write!(out, r#","store":{}"#, to_string(&store)?)?;
    }
    if let known @ [_, ..] = &end.known_as()[..] {
        write!(out, r#","equals":{}"#, to_string(known)?)?;
    }
    if outcome == Outcome::Stuck {
        write!(out, r#","why":{}"#, to_string(&end.why_not().to_string())?)?;
    }
    writeln!(out, "}}")
}

/// Each state with the rules that led to it, and carets under the part that steps next.
pub fn write_text(out: &mut dyn Write, trace: &Trace, indent: &str) -> io::Result<()> {
    let mut text = Text::new(out, &trace.start, indent);
    trace.steps.iter().try_for_each(|step| text.step(step.clone()))?;
    text.end(trace.outcome, limits::MOST_FUEL)
}

/// A run being written. A state waits for the next step, which says where its carets go.
struct Text<'a> {
    out: &'a mut dyn Write,
    indent: &'a str,
    is_machine: bool,
    state: State,
    rules: Vec<&'static str>,
    steps: usize,
    /// Whether steps were passed over on the way to `state`.
    is_brief: bool,
}

impl<'a> Text<'a> {
    fn new(out: &'a mut dyn Write, start: &State, indent: &'a str) -> Self {
        let is_machine = !start.stacks().is_empty();
        let (state, rules) = (start.clone(), Vec::new());
        Text { out, indent, is_machine, state, rules, steps: 0, is_brief: false }
    }

    fn pass(&mut self, step: Move) -> io::Result<()> {
        if self.steps == 0 {
            self.write_state(None)?;
        }
        (self.state, self.is_brief, self.steps) = (step.to, true, self.steps + 1);
        Ok(())
    }

    fn step(&mut self, step: Move) -> io::Result<()> {
        self.write_state(Some(&step.redex))?;
        (self.state, self.rules, self.steps) = (step.to, step.rules, self.steps + 1);
        Ok(())
    }

    fn write_state(&mut self, mark: Option<&[usize]>) -> io::Result<()> {
        let Text { out, indent, is_machine, state, rules, steps, is_brief } = self;
        let (line, mark) = state.tree().text(mark);
        if *steps == 0 {
            writeln!(out, "{indent}  {line}")?;
        } else if *is_brief {
            let (arrow, plural) = (state.arrow(), if *steps == 1 { "" } else { "s" });
            writeln!(out, "{indent}{arrow}* {line}   {QUIET}// {steps} step{plural}{QUIET:#}")?;
        } else {
            let (arrow, rules) = (state.arrow(), rules.join(", "));
            writeln!(out, "{indent}{arrow} {line}   {QUIET}[{rules}]{QUIET:#}")?;
        }
        // A machine's rules always apply to its whole state, so marking that says nothing.
        let Some(mark) = mark.filter(|_| !*is_machine) else { return Ok(()) };
        let gap = " ".repeat(line[..mark.start].chars().count());
        let carets = "^".repeat(line[mark].chars().count());
        writeln!(out, "{indent}  {gap}{MARK}{carets}{MARK:#}")
    }

    fn end(mut self, outcome: Outcome, fuel: usize) -> io::Result<()> {
        let why = (outcome == Outcome::Stuck).then(|| self.state.why_not());
        self.write_state(why.as_ref().map(|why| why.path.as_slice()))?;
        let Text { out, indent, state, steps, .. } = self;
        let detail = match (outcome, why) {
            (_, Some(why)) => why.to_string().replace('\n', &format!("\n{indent}")),
            (Outcome::Value, _) => state.result().to_string(),
            (Outcome::Diverges, _) => "this term has come up before".to_owned(),
            _ if steps == fuel && fuel < limits::MOST_FUEL => {
                format!("stopped after {steps} steps, at the limit on steps, which --fuel raises")
            }
            _ => format!("stopped after {steps} steps, at the limit on steps or on growth"),
        };
        let style = if outcome == Outcome::Value { GOOD } else { BAD };
        let remark = state.remark().map(|it| format!("   -- {it}")).unwrap_or_default();
        writeln!(out, "{indent}{style}{outcome}:{style:#} {detail}{remark}")
    }
}

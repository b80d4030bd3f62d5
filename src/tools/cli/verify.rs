//! `stepbook verify`

use super::out::{self, BAD, GOOD, MARK};
use super::{findings, term_file};
use crate::options::Setup;
use anyhow::{Result, anyhow, bail};
use serde_json::json;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use stepbook_core::outline::{self, Remark, Verdict};
use stepbook_core::sequence::{Slip, verify};

/// Check a hand-written reduction sequence or derivation
#[derive(clap::Args)]
#[command(after_help = "\
A sequence looks like this. The rules and the last line are optional, and ->* takes any number of steps.

     3 * (3 + 4)
  -> 3 * 7   [E-MulR, E-Add]
  -> 21      [E-Mul]
  value: 21

What `trace` prints is a sequence too. For lambda, the file may also be an Elsa file.

With --judgment, the file holds a derivation: a conclusion and its rule on a line, and its premises
indented below it. A ? is a hole. `derive --format outline` prints this form.

  pred 0 || 0   [B-PredZero]
    0 || 0      [B-Value]")]
pub struct Args {
    #[command(flatten)]
    setup: Setup,
    /// The file that holds the sequence or derivation; - is standard input
    file: PathBuf,
    /// Check a derivation of this judgment, such as step, big or type; `stepbook list` names them
    #[arg(long, value_name = "NAME")]
    judgment: Option<String>,
    /// Print the verdict as a JSON object
    #[arg(long)]
    json: bool,
}

/// Reports the first line that is wrong.
pub fn run(args: Args) -> Result<ExitCode> {
    if let Some(judgment) = &args.judgment {
        return derivation(&args, judgment);
    }
    let language = args.setup.open()?;
    let name = term_file::name(&args.file);
    let text = term_file::text(&args.file)?;
    if let Some(found) = language.check_file(&text) {
        return findings::report(&found, &name, &args.setup.rules.choice(), args.json);
    }
    let verified = verify(&language, &text);
    let reads_as = |name: &&str| {
        outline::verify(&language, name, &text)
            .is_ok_and(|it| it.lines.iter().all(|it| it.rule.is_some()))
    };
    let mut judgments = language.judgments().iter().map(|(name, _)| *name);
    if verified.is_err()
        && let Some(judgment) = judgments.find(reads_as)
    {
        bail!("{name} looks like a derivation, and not a sequence: add `--judgment {judgment}`");
    }
    let verified = verified.map_err(|error| anyhow!("{name}: {error}"))?;
    // A line that is past the limits is not known to be wrong.
    if let Some(mistake) = verified.mistake.as_ref().filter(|m| m.kind == Slip::Undecided) {
        bail!("{name}: {mistake}");
    }
    let mut out = out::stdout();
    match (&verified.mistake, args.json) {
        (None, false) => writeln!(out, "{GOOD}right:{GOOD:#} {verified}")?,
        (Some(mistake), false) => writeln!(out, "{BAD}wrong:{BAD:#} {mistake}")?,
        (None, true) => {
            writeln!(out, "{}", json!({ "verdict": "right", "why": verified.to_string() }))?
        }
        (Some(mistake), true) => {
            let (line, kind, why) = (mistake.line, mistake.kind, mistake.to_string());
            writeln!(
                out,
                "{}",
                json!({ "verdict": "wrong", "line": line, "kind": kind, "why": why })
            )?
        }
    }
    Ok(ExitCode::from(u8::from(verified.mistake.is_some())))
}

/// Reports every mistake and every hole.
fn derivation(args: &Args, judgment: &str) -> Result<ExitCode> {
    let name = term_file::name(&args.file);
    let checked = outline::verify(&args.setup.open()?, judgment, &term_file::text(&args.file)?)
        .map_err(|error| match error.line() {
            Some(_) => anyhow!("{name}: {error}"),
            None => anyhow!(error),
        })?;
    let (verdict, mut out) = (checked.verdict(), out::stdout());
    match verdict {
        Verdict::Undecided => bail!("{name}: {checked}"),
        _ if args.json => {
            let as_json =
                |it: &Remark| json!({ "line": it.line, "kind": it.kind, "why": it.to_string() });
            let right = || json!({ "why": checked.summary().to_string() });
            let mut json = checked.flaw().map_or_else(right, as_json);
            json["verdict"] = json!(verdict);
            json["remarks"] = checked.remarks.iter().map(as_json).collect();
            writeln!(out, "{json}")?
        }
        Verdict::Right => writeln!(out, "{GOOD}right:{GOOD:#} {checked}")?,
        Verdict::Unfinished => writeln!(out, "{MARK}unfinished:{MARK:#} {checked}")?,
        Verdict::Wrong => writeln!(out, "{BAD}wrong:{BAD:#} {checked}")?,
    }
    Ok(ExitCode::from(u8::from(verdict != Verdict::Right)))
}

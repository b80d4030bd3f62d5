//! `stepbook verify`

use super::out::{self, BAD, GOOD};
use super::{findings, term_file};
use crate::options::Setup;
use anyhow::{Result, anyhow, bail};
use serde_json::json;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use stepbook_core::sequence::{Slip, verify};

/// Check a hand-written reduction sequence
#[derive(clap::Args)]
#[command(after_help = "\
A sequence looks like this. The rules and the last line are optional, and ->* takes any number of steps.

     3 * (3 + 4)
  -> 3 * 7   [E-MulR, E-Add]
  -> 21      [E-Mul]
  value: 21

What `trace` prints is a sequence too. For lambda, the file may also be an Elsa file.")]
pub struct Args {
    #[command(flatten)]
    setup: Setup,
    /// The file that holds the sequence; - is standard input
    file: PathBuf,
    /// Print the verdict as a JSON object
    #[arg(long)]
    json: bool,
}

/// Reports the first line that is wrong.
pub fn run(args: Args) -> Result<ExitCode> {
    let language = args.setup.open()?;
    let name = term_file::name(&args.file);
    let text = term_file::text(&args.file)?;
    if let Some(found) = language.check_file(&text) {
        return findings::report(&found, &name, &args.setup.rules.choice(), args.json);
    }
    let verified = verify(&language, &text).map_err(|error| anyhow!("{name}: {error}"))?;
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

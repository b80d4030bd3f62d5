//! What `stepbook verify` prints for a file in a language's own format.

use super::out::{self, BAD, GOOD, MARK};
use anyhow::Result;
use serde_json::json;
use std::io::Write;
use std::process::ExitCode;
use stepbook_core::semantics::{Choice, Finding, Ruling};

/// A line for each part of the `file`. The gravest ruling gives the exit code.
pub fn report(findings: &[Finding], file: &str, choice: &Choice, json: bool) -> Result<ExitCode> {
    if *choice != Choice::default() {
        out::warn(&format!("{file} names its own steps, so --variant and --without do nothing"));
    }
    if findings.is_empty() {
        out::warn(&format!("{file} has no mistake, but it has no `eval` or `conf` to check"));
    }
    let mut out = out::stdout();
    for Finding { keyword, name, line, ruling, why, .. } in findings {
        let verdict = ruling.word();
        if json {
            let mut object = json!({
                "keyword": keyword, "name": name, "verdict": verdict, "line": line, "why": why
            });
            if let Ruling::Wrong(kind) = ruling {
                object["kind"] = json!(kind);
            }
            writeln!(out, "{object}")?;
        }
        match ruling {
            Ruling::Unreadable => out::complain(&format_args!("{file}: {why}")),
            _ if json => {}
            Ruling::Right => writeln!(out, "{GOOD}{verdict}:{GOOD:#} {keyword} {name}: {why}")?,
            _ => {
                let style = if *ruling == Ruling::Undecided { MARK } else { BAD };
                writeln!(out, "{style}{verdict}:{style:#} {keyword} {name}: line {line}: {why}")?
            }
        }
    }
    Ok(ExitCode::from(match findings.iter().map(|finding| finding.ruling).max() {
        None | Some(Ruling::Right) => 0,
        Some(Ruling::Wrong(_)) => 1,
        Some(Ruling::Undecided | Ruling::Unreadable) => 2,
    }))
}

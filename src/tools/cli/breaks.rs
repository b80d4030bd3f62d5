//! `stepbook breaks`

use super::out::{self, QUIET, STRONG};
use crate::breakage::{column, true_claims};
use crate::contents::find_language;
use anyhow::Result;
use serde_json::json;
use std::io::Write;
use std::process::ExitCode;

const MEANT: [&str; 2] = ["A strategy:", "An extension:"];

/// Show which claims each variant and each dropped rule refutes
#[derive(clap::Args)]
pub struct Args {
    /// The language; `stepbook list` names them
    #[arg(value_name = "LANG")]
    language: String,
    /// Print one JSON object for each change to the rules
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let language = find_language(&args.language)?;
    let columns: Vec<_> =
        true_claims(language).map(|claim| (claim.id, column(language, claim))).collect();
    let mut out = out::stdout();
    for (row, choice) in language.breakages().iter().enumerate() {
        let refuted: Vec<_> =
            columns.iter().filter_map(|(id, cells)| Some((id, cells[row].as_ref()?))).collect();
        if args.json {
            let cells: Vec<_> = refuted
                .iter()
                .map(|(id, found)| json!({ "id": id, "counterexample": found.case, "size": found.size }))
                .collect();
            let (variant, without) = (&choice.variant, choice.without.first());
            writeln!(
                out,
                "{}",
                json!({ "variant": variant, "without": without, "refutes": cells })
            )?;
            continue;
        }
        let is_chosen = |(name, _): &(&str, _)| choice.variant.as_deref() == Some(name);
        match language.variants().into_iter().find(is_chosen) {
            // What such a variant refutes is no sign of a mistake.
            Some((name, about)) if MEANT.iter().any(|start| about.starts_with(start)) => {
                writeln!(out, "{STRONG}--variant {name}{STRONG:#}  {QUIET}{about}{QUIET:#}")?;
            }
            Some((name, _)) => writeln!(out, "{STRONG}--variant {name}{STRONG:#}")?,
            None => writeln!(out, "{STRONG}--without {}{STRONG:#}", choice.without.concat())?,
        }
        for (id, found) in &refuted {
            writeln!(out, "  {id}: {}", found.case)?;
        }
        if refuted.is_empty() {
            writeln!(out, "  {QUIET}no small counterexample to any claim{QUIET:#}")?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

//! `stepbook export`

use super::out;
use crate::contents::find_language;
use crate::export::files::{Files, module_name};
use crate::export::latex;
use crate::options::RuleOptions;
use crate::sources::Sources;
use anyhow::{Result, ensure};
use std::io::Write;
use std::process::ExitCode;

/// Print a language's grammar and rules for Coq or LaTeX
#[derive(clap::Args)]
pub struct Args {
    /// The language; `stepbook list` names them
    #[arg(value_name = "LANG")]
    language: String,
    /// What to write
    #[arg(long, value_enum)]
    format: Format,
    #[command(flatten)]
    rules: RuleOptions,
    /// For Coq, add a function that runs each judgment, and a proof that it agrees with the rules
    #[arg(long)]
    executable: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// One file that needs only Coq's standard library
    Coq,
    /// Figures, for the amssymb package
    Latex,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let (language, choice) = (find_language(&args.language)?, args.rules.choice());
    let text = if args.format == Format::Latex {
        ensure!(!args.executable, "`--executable` goes with `--format coq`");
        latex::figures(&language.open(&choice, &[""; 0])?)
    } else {
        let mut files = Files::read(&Sources::find()?.root)?;
        ensure!(files.0.contains_key("Prelude"), "book/proofs/Prelude.v is missing");
        let folder = module_name(language.name);
        for assumed in files.generate(language, &choice)? {
            let advice = format!("For proofs, define it in book/proofs/{folder}/Functions.v");
            out::warn(&format!("{assumed}, so it is only a Parameter. {advice}"));
        }
        let module = format!("{folder}.{}", if args.executable { "Run" } else { "Rules" });
        ensure!(
            files.0.contains_key(&module),
            "judgments that call each other cannot be run in Coq"
        );
        files.joined(&module)?
    };
    write!(out::stdout(), "{text}")?;
    Ok(ExitCode::SUCCESS)
}

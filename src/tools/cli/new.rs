//! `stepbook new`

use super::out::{self, GOOD, STRONG};
use crate::coursework::{self, scaffold::Plan};
use anyhow::Result;
use std::io::Write;
use std::process::ExitCode;

/// Start a chapter or a language from a small working example
#[derive(clap::Args)]
pub struct Args {
    #[command(subcommand)]
    what: What,
}

#[derive(clap::Subcommand)]
enum What {
    /// A chapter with a claim, in the table of contents
    Chapter {
        /// Its language and its name, as in bool/my-lemma
        #[arg(value_name = "LANG/NAME")]
        id: String,
    },
    /// A language with its rules, its page, a claim and a table of cases
    Language {
        /// One word of small letters and digits
        name: String,
    },
}

pub fn run(args: Args) -> Result<ExitCode> {
    let checkout = coursework::checkout()?;
    let (plan, claims) = match &args.what {
        What::Chapter { id } => (Plan::chapter(&checkout, id)?, id.trim_end_matches(".md")),
        What::Language { name } => (Plan::language(&checkout, name)?, name.as_str()),
    };
    plan.carry_out(&checkout)?;
    let mut out = out::stdout();
    for (file, _) in &plan.created {
        writeln!(out, "{GOOD}created{GOOD:#}   {file}")?;
    }
    for (file, _) in &plan.extended {
        writeln!(out, "{GOOD}listed in{GOOD:#} {file}")?;
    }
    writeln!(out, "\n{STRONG}Next:{STRONG:#}\n  cargo run -- check {claims}")?;
    writeln!(out, "  cargo run -- book --open")?;
    Ok(ExitCode::SUCCESS)
}

//! `stepbook handout`

use super::out;
use crate::coursework::{self, handout};
use anyhow::Result;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

/// Write a student's copy of the project, without the solutions
#[derive(clap::Args)]
pub struct Args {
    /// A new or empty folder
    dir: PathBuf,
    /// Keep the hidden checks, for marking; not for students
    #[arg(long)]
    autograder: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let count = handout::write(&coursework::checkout()?, &args.dir, args.autograder)?;
    let dir = args.dir.display();
    writeln!(out::stdout(), "Wrote {count} files to {dir}, with no solutions and no history.")?;
    if args.autograder {
        writeln!(out::stdout(), "It has the hidden checks, so keep it from the students.")?;
    }
    Ok(ExitCode::SUCCESS)
}

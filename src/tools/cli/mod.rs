//! The command line: one module a command.

mod audit;
mod book;
mod breaks;
mod check;
mod derive;
mod export;
mod findings;
mod grade;
mod graph;
mod handout;
mod list;
mod new;
mod out;
mod preprocess;
mod prove;
mod serve;
mod term_file;
mod trace;
mod verify;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use stepbook_core::limits::STACK_BYTES;

use crate::sources::Runs;

#[derive(Parser)]
#[command(name = "stepbook", version)]
#[command(about = "A book on operational semantics in which every lemma and theorem runs")]
#[command(after_help = "Exit codes: 0 done, 1 a check or an answer failed, 2 bad input or usage.")]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Book(book::Args),
    Serve(serve::Args),
    List(list::Args),
    Trace(trace::Args),
    Derive(derive::Args),
    Graph(graph::Args),
    Check(check::Args),
    Verify(verify::Args),
    Grade(grade::Args),
    Handout(handout::Args),
    New(new::Args),
    Breaks(breaks::Args),
    Audit(audit::Args),
    Export(export::Args),
    Prove(prove::Args),
    #[command(hide = true)]
    Preprocess(preprocess::Args),
    #[command(hide = true)]
    Answer,
}

impl Command {
    fn runs(&self) -> Option<Runs> {
        match self {
            Self::Book(_) | Self::List(_) | Self::Check(_) | Self::Breaks(_) => {
                Some(Runs::RulesAndClaims)
            }
            // The server's first rendering says so.
            Self::Serve(_) | Self::Answer => None,
            _ => Some(Runs::Rules),
        }
    }
}

/// Runs the command that the arguments name.
pub fn main() -> ExitCode {
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(run);
    let result = thread
        .map_err(Into::into)
        .and_then(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
    result.unwrap_or_else(|error| {
        out::complain(&error);
        ExitCode::from(2)
    })
}

fn run() -> anyhow::Result<ExitCode> {
    let command = Cli::parse().command;
    if let Some(warning) = command.runs().and_then(crate::sources::out_of_date) {
        out::warn(&warning);
    }
    match command {
        Command::Book(args) => book::run(args),
        Command::Serve(args) => serve::run(args),
        Command::List(args) => list::run(args),
        Command::Trace(args) => trace::run(args),
        Command::Derive(args) => derive::run(args),
        Command::Graph(args) => graph::run(args),
        Command::Check(args) => check::run(args),
        Command::Breaks(args) => breaks::run(args),
        Command::Audit(args) => audit::run(args),
        Command::Export(args) => export::run(args),
        Command::Prove(args) => prove::run(args),
        Command::Verify(args) => verify::run(args),
        Command::Grade(args) => grade::run(args),
        Command::Handout(args) => handout::run(args),
        Command::New(args) => new::run(args),
        Command::Preprocess(args) => preprocess::run(args),
        Command::Answer => crate::serve::answer::run(),
    }
}

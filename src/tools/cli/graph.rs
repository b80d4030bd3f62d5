//! `stepbook graph`

use super::out;
use crate::diagram::reduction;
use crate::options::{self, Setup};
use anyhow::Result;
use std::io::Write;
use std::process::ExitCode;

/// Draw every path from a term
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    setup: Setup,
    /// The term
    #[arg(allow_hyphen_values = true, value_parser = options::term)]
    term: String,
    /// How to write it
    #[arg(long, value_enum, default_value = "svg")]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A picture that any browser shows
    Svg,
    /// For Graphviz
    Dot,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let start = args.setup.open()?.parse(&args.term)?;
    let text = match args.format {
        Format::Svg => reduction::to_draw(&start)?.svg(),
        Format::Dot => reduction::to_export(&start)?.dot(),
    };
    out::stdout().write_all(text.as_bytes())?;
    Ok(ExitCode::SUCCESS)
}

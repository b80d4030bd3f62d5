//! The `stepbook` program.

mod book;
mod breakage;
mod claims;
mod cli;
mod coursework;
mod diagram;
mod engine;
mod serve;

fn main() -> std::process::ExitCode {
    cli::main()
}

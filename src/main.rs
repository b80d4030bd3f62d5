//! The `stepbook` program.

mod book;
mod breakage;
mod claims;
mod cli;
mod diagram;
mod coursework;

fn main() -> std::process::ExitCode {
    cli::main()
}

//! The `stepbook` program.

mod book;
mod breakage;
mod claims;
mod cli;
mod diagram;

fn main() -> std::process::ExitCode {
    cli::main()
}

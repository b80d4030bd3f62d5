//! The `stepbook` program.

mod book;
mod claims;
mod cli;

fn main() -> std::process::ExitCode {
    cli::main()
}

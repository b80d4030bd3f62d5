//! The `stepbook` program.

mod book;
mod breakage;
mod claims;
mod cli;

fn main() -> std::process::ExitCode {
    cli::main()
}

//! The `stepbook` program.

mod book;
mod cli;

fn main() -> std::process::ExitCode {
    cli::main()
}

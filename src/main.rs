//! The `stepbook` program: the tools, given the languages, the claims and the book.

use stepbook::lang::LANGUAGES;
use stepbook_tools::contents::Contents;
use stepbook_tools::sources::Carried;

include!(concat!(env!("OUT_DIR"), "/claims.rs"));

fn main() -> std::process::ExitCode {
    Contents { languages: LANGUAGES, claims: CLAIMS, wrong: WRONG }.install();
    Carried::install(include!(concat!(env!("OUT_DIR"), "/carried.rs")));
    stepbook_tools::origin!().install();
    stepbook_tools::cli::main()
}

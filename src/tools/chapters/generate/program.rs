//! The program that skeptic compiles and runs for one block.

use super::claims;
use super::stage::Stage;
use crate::source::{Block, Chapter, Kind};

/// Code that never runs is an error, and so is a result that nobody looks at.
const LINTS: &str = "dead_code, unreachable_code, unreachable_patterns, unused_assignments, \
                     unused_macros, unused_must_use, unused_variables, path_statements";

/// The block sits in a private module, where `pub` does not excuse an unused function.
const FRAME: &str = r#"
#[allow(unused_imports)]
#[macro_use(assert_eq, assert_ne)]
extern crate pretty_assertions;

fn main() -> std::process::ExitCode {
    let thread = std::thread::Builder::new().name("block".into()).stack_size(256 << 20);
    let block = thread.spawn(chapter::stepbook_run).expect("a thread for the block");
    block.join().unwrap_or(std::process::ExitCode::FAILURE)
}
"#;

/// The program for `block`, or `None` if it is not one that runs.
pub fn source(chapter: &Chapter, block: &Block, stage: &Stage) -> Option<String> {
    let (items, call) = match block.kind {
        _ if !block.runs() => return None,
        Kind::Example => (stage.include(chapter, block), "main()"),
        Kind::Wrong => {
            let claim = chapter.claim_named(block.name.as_deref()).filter(|claim| claim.runs())?;
            // The parent's own test sees to its unused code.
            let items = format!(
                "#![allow(dead_code, unused_imports)]\n{}\n#[deny(dead_code)]\nmod wrong {{\n{}}}",
                stage.include(chapter, claim),
                claims::items(chapter, block, stage),
            );
            (items, "wrong::STEPBOOK_ENTRY.assert_as_expected()")
        }
        _ => (claims::items(chapter, block, stage), "STEPBOOK_ENTRY.assert_as_expected()"),
    };
    Some(format!(
        "#![deny({LINTS})]{FRAME}\nmod chapter {{\n{items}\n\
         pub fn stepbook_run() -> std::process::ExitCode {{ std::process::Termination::report({call}) }}\n}}\n"
    ))
}

//! `export`, `prove`, and the bridge between the rules in Rust and in Coq.
//!
//! The tests that need Coq run with `cargo test --test proofs -- --include-ignored`.

mod bridge;
mod exercises;
mod export;
mod own_language;
mod prove;
#[allow(dead_code)]
#[path = "../tools/support.rs"]
mod support;
mod table;

use std::process::Command;
use support::{Scratch, stepbook};

/// What `stepbook export` prints for Coq, given a language and options.
fn exported(arguments: &str) -> String {
    let ran =
        stepbook(&Vec::from_iter("export --format coq".split(' ').chain(arguments.split(' '))));
    assert_eq!((ran.code, ran.stderr.as_str()), (Some(0), ""));
    ran.stdout
}

/// What Coq prints for a file that it accepts.
fn coq(source: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("Exported.v", source);
    let run = |command: &[&str]| {
        let mut coq = Command::new(command[0]);
        coq.args(&command[1..])
            .args(["-noglob", "Exported.v"])
            .current_dir(scratch.path(""))
            .output()
    };
    let ran = run(&["coqc"]).or_else(|_| run(&["rocq", "compile"])).expect("Coq is installed");
    assert!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stderr));
    String::from_utf8(ran.stdout).unwrap()
}

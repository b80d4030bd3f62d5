//! Runs one generated test of the book.

use std::panic;
use std::sync::Once;

/// Compiles and runs `program`, or fails for the reason given in its stead.
pub fn test(place: &str, program: Result<&str, &str>) {
    let cause = match program {
        Ok(program) if passes(program) => return,
        Ok(_) => "this block failed",
        Err(cause) => cause,
    };
    eprintln!("{place}: {cause}");
    // Unlike `panic!`, this adds no second place and no backtrace to the message.
    panic::resume_unwind(Box::new(format!("{place}: {cause}")));
}

fn passes(program: &str) -> bool {
    static QUIET: Once = Once::new();
    // skeptic prints what the compiler or the block said, and then panics with a command line
    // several screens long. Leave that out.
    QUIET.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !info.payload_as_str().is_some_and(|text| text.starts_with("Command failed:")) {
                report(info);
            }
        }));
    });
    let (root, out, target) =
        (env!("CARGO_MANIFEST_DIR"), env!("OUT_DIR"), env!("STEPBOOK_TARGET"));
    panic::catch_unwind(|| skeptic::rt::run_test(root, out, target, program)).is_ok()
}

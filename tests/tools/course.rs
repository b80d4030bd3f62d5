//! A small course in a scratch checkout, so that no test spoils one of the book's exercises.

use crate::support::Scratch;

pub const DOUBLE: &str = "pub fn double(n: u32) -> u32 { n + n }";
pub const RUN: &str = "if(true, false, true)\n-> false [E-IfTrue]\nvalue\n";

const DOUBLE_CHECK: &str = r#"
use stepbook::exercise::*;

pub fn check() -> Graded {
    (0..5).try_for_each(|n| require(super::answer::double(n) == 2 * n, format!("wrong at {n}")))
}"#;

const SLOW_CHECK: &str = r#"
use stepbook::{exercise::*, lang::bool::*, prelude::*};

pub fn check(t: &Term) -> Graded {
    let steps = Semantics::standard().step.run(t).path.steps.len();
    require(steps == 2, format!("its steps number {steps}"))
}"#;

/// One exercise of each kind: `bool/run`, `bool/double`, `bool/slow` and `bool/why`.
pub fn course() -> Scratch {
    let calls =
        ["run", "double", "slow", "why"].map(|it| format!("{{{{#exercise bool/{it}}}}}\n\n"));
    let scratch = Scratch::book(&[("tasks.md", &format!("# Tasks\n\n{}", calls.concat()))]);
    let write = |file: &str, text: &str| scratch.write(format!("book/exercises/bool/{file}"), text);
    for (name, settings) in [
        ("run", "kind = 'sequence'\nstars = 1\nstart = 'if(true, false, true)'"),
        ("double", "kind = 'rust'\nstars = 2\npoints = 5"),
        ("slow", "kind = 'term'\nstars = 3"),
        ("why", "kind = 'proof'\nstars = 4"),
    ] {
        let text =
            format!("+++\n{settings}\n+++\n# The {name}\nDo it.\n## Hint\nThink of {name}.\n");
        write(&format!("{name}/exercise.md"), &text);
    }
    write("run/solution.txt", &format!("# xyzzy\n{RUN}"));
    write("double/starter.rs", "pub fn double(n: u32) -> u32 { todo!() }");
    write("double/check.rs", DOUBLE_CHECK);
    write("double/solution.rs", &format!("// xyzzy\n{DOUBLE}"));
    write(
        "double/wrong.rs",
        "// xyzzy\n// Expect: wrong at 1\npub fn double(n: u32) -> u32 { n * n }",
    );
    write("slow/check.rs", SLOW_CHECK);
    write("slow/solution.txt", "# xyzzy\nif(if(true, true, true), true, true)");
    write("why/solution.md", "By xyzzy.");
    scratch
}

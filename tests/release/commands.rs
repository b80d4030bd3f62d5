//! Each line of a record is a command that the release ran, and what came of it.
//!
//! | Field | Holds |
//! |---|---|
//! | `args` | The arguments. `OUT` is a new folder, and `FILES` is `files/`. |
//! | `input` | Standard input. |
//! | `code` | The exit code. |
//! | `json`, `text` | Standard output, as its lines of JSON or as text. |
//! | `lists_grow` | Whether a later book may list more. |
//! | `files` | The files that it leaves. |

use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::promise::{is_kept, records};
use crate::support::{CHECKOUT, Scratch, command, run};

/// How the command now differs from its record, if it does.
fn difference(record: &Value) -> Option<String> {
    let scratch = Scratch::new();
    let placed = |text: &str| match text.split_once('/') {
        Some(("OUT", file)) => scratch.path(file).display().to_string(),
        Some(("FILES", file)) => format!("tests/release/files/{file}"),
        _ => text.to_owned(),
    };
    let args = record["args"].as_array().unwrap().iter().map(|it| placed(it.as_str().unwrap()));
    let input = record["input"].as_str().unwrap_or_default();
    let ran = run(command(&[]).args(args), input.as_bytes());

    let parsed = |text: &str| serde_json::from_str(text).unwrap_or_else(|_| Value::from(text));
    let mut found = record.clone();
    found["code"] = json!(ran.code);
    found["json"] = ran.stdout.lines().map(parsed).collect();
    found["text"] = ran.stdout.as_str().into();
    for (file, contents) in found["files"].as_object_mut().into_iter().flatten() {
        let text = fs::read_to_string(Path::new(CHECKOUT).join(placed(file)));
        *contents = text.map_or(Value::Null, |text| parsed(&text));
    }
    let is_same = is_kept(record, &found, record["lists_grow"] == true);
    (!is_same).then(|| format!("the release: {record}\ntoday: {ran:?}\n"))
}

fn replay(records: impl Iterator<Item = Value>) {
    let outcomes: Vec<_> = records.map(|record| difference(&record)).collect();
    assert!(!outcomes.is_empty(), "there is no such record");
    let differences: Vec<String> = outcomes.into_iter().flatten().collect();
    assert!(differences.is_empty(), "\n{}", differences.join("\n"));
}

#[rstest::rstest]
fn a_command_answers_as_it_did(
    #[values("list", "trace", "derive", "graph", "verify", "check", "breaks", "grade")] name: &str,
) {
    replay(records(include_str!("commands.jsonl")).filter(|record| record["args"][0] == name));
}

#[test]
#[ignore = "`.ci/release` runs it, in a copy of the checkout that has the frozen language"]
fn the_frozen_checkout_works() {
    let is_the_copy = Path::new(CHECKOUT).join("book/src/frozen/everything.md").exists();
    assert!(is_the_copy, "this adds files to the checkout, so run it through .ci/release");
    replay(records(include_str!("checkout.jsonl")));
}

//! Compares the public API of the `stepbook` library in the current folder with the release's.
//!
//! An API is a set of facts, one a line. Each fact of the release must still hold, and some kinds
//! may not be added. The usual tools for this do not follow a re-export into another crate.

mod crates;
mod facts;
mod signature;

use std::collections::BTreeSet;
use std::process::ExitCode;

use crates::Crates;

const RELEASE: &str = include_str!("release.txt");
const ACCEPTED: &str = include_str!("accepted.txt");

fn main() -> ExitCode {
    let crates = match Crates::document() {
        Ok(crates) => crates,
        Err(cause) => {
            eprintln!("error: {cause}");
            return ExitCode::from(2);
        }
    };
    if std::env::args().any(|argument| argument == "--list") {
        facts::gather(&crates, &BTreeSet::new()).facts.iter().for_each(|fact| println!("{fact}"));
        return ExitCode::SUCCESS;
    }

    let released: BTreeSet<&str> = RELEASE.lines().collect();
    let paths: BTreeSet<&str> =
        released.iter().filter_map(|line| line.split(": ").next()).collect();
    let api = facts::gather(&crates, &paths);
    let mut breaks = Vec::new();
    for fact in released.iter().filter(|fact| !api.facts.contains(**fact)) {
        let path = fact.split_inclusive(": ").next().unwrap_or(fact);
        let now = api.facts.iter().filter(|it| it.starts_with(path) && !released.contains(&***it));
        breaks.push((format!("- {fact}"), now.map(|it| format!("\n    now {it}")).collect()));
    }
    for (path, why) in &api.closed {
        let parent = path.rsplit_once("::").map_or("", |(parent, _)| parent);
        if paths.contains(parent) && !paths.contains(path.as_str()) {
            breaks.push((format!("+ {path}"), format!("\n    {why}")));
        }
    }
    breaks.retain(|(line, _): &(String, String)| !ACCEPTED.lines().any(|it| it == line));
    if breaks.is_empty() {
        println!("The API keeps to the {} facts of the release's.", released.len());
        return ExitCode::SUCCESS;
    }
    breaks.iter().for_each(|(line, remark)| println!("{line}{remark}"));
    println!(
        "\nEach line with - or + can break a program that was written against the release.\n\
         If one cannot, add it to tests/release/api/accepted.txt, and say why."
    );
    ExitCode::FAILURE
}

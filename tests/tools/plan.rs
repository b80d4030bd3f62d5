//! The plan of a course in the teachers' manual, held to the exercises as they are.

use crate::support::{CHECKOUT, Scratch, stepbook};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

const PAGE: &str = "book/src/manual/teachers.md";

fn read(file: &str) -> String {
    fs::read_to_string(Path::new(CHECKOUT).join(file)).expect(file)
}

/// The cells of the table that has this heading, without its last row, which must be their sum.
fn rows(heading: &str) -> Vec<Vec<String>> {
    let page = read(PAGE);
    let lines = page.lines().skip_while(|line| !line.contains(&format!("| {heading} |"))).skip(2);
    let cells = |line: &str| line.trim_matches('|').split('|').map(|it| it.trim().into()).collect();
    let mut rows: Vec<Vec<_>> = lines.take_while(|line| !line.is_empty()).map(cells).collect();
    let total = rows.pop().expect(heading);
    assert_eq!(points(&total), rows.iter().map(|row| points(row)).sum::<u64>(), "{heading}");
    rows
}

fn points(row: &[String]) -> u64 {
    row.last().unwrap().parse().unwrap()
}

#[test]
fn each_exercise_of_the_plan_is_set_once_for_its_purpose_and_its_points() {
    let (mut seen, nothing) = (BTreeSet::new(), Scratch::new());
    let graded =
        stepbook(&["grade", "--json", "--answers", nothing.path("").to_str().unwrap()]).json();
    let mut worth = |cell: &str, kinds: &[&str]| -> u64 {
        let points = |id: &str| {
            let statement = read(&format!("book/exercises/{id}/exercise.md"));
            assert!(kinds.iter().any(|it| statement.contains(&format!("kind = \"{it}\""))), "{id}");
            assert!(seen.insert(id.to_owned()), "{id} is set twice");
            graded
                .iter()
                .find(|it| it["id"] == id)
                .map_or(0, |it| it["max_score"].as_u64().unwrap())
        };
        cell.split(", ").map(|id| id.trim_matches('`')).map(points).sum()
    };
    let weeks = rows("Homework");
    assert_eq!(weeks.len(), 10);
    for week in &weeks {
        worth(&week[2], &["sequence", "derivation", "proof"]);
        assert_eq!(worth(&week[3], &["term", "rust"]), points(week), "week {}", week[0]);
        for (part, _) in
            week[2..4].iter().flat_map(|it| it.split('`')).filter_map(|id| id.split_once('/'))
        {
            assert!(week[1].contains(&format!("../{part}/index.md")), "week {}", week[0]);
        }
    }
    for week in rows("In Coq") {
        assert_eq!(worth(&week[1], &["coq"]), points(&week), "week {}", week[0]);
    }
    let [homework, project] =
        [weeks, rows("They hand in")].map(|rows| rows.iter().map(|row| points(row)).sum::<u64>());
    assert!(read(PAGE).contains(&format!("worth {homework} points, and the project {project}.")));
}

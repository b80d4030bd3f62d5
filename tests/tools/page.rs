//! Answering in the page: an exercise's box against `grade`, and the questions of practice.

use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};
use std::collections::BTreeSet;
use stepbook::lang::LANGUAGES;

use crate::engine::{ask, text};
use crate::support::Scratch;

/// What the first box in some HTML sends to the engine.
fn box_in(html: &str) -> Value {
    let opening = "<div class=\"answer-box\"><script type=\"application/json\">";
    let (_, data) = html.split_once(opening).expect(html);
    serde_json::from_str(data.split_once("</script>").unwrap().0).unwrap()
}

fn mark(asked: &Value, answer: &str) -> Value {
    ask(asked["setup"].clone(), json!({ "mark": { "task": asked["task"], "answer": answer } }))
}

fn draw(language: &str, question: &str, seed: &str, term: Option<&str>) -> Value {
    let draw = json!({ "ask": question, "seed": seed, "term": term });
    ask(json!({ "language": language }), json!({ "draw": draw }))
}

/// Renders an exercise, and gives each answer to its box and to `grade`.
fn page_and_grade_agree(settings: &str, answers: &[(&str, &str)]) {
    let scratch = Scratch::book(&[("tasks.md", "# Tasks\n\n{{#exercise expr/task}}\n")]);
    let statement = format!("+++\nstars = 1\n{settings}\n+++\n# Task\nDo it.\n## Hint\nThink.\n");
    scratch.write("book/exercises/expr/task/exercise.md", statement);
    let rendered = scratch.stepbook(&["book"]);
    assert_eq!(rendered.code, Some(0), "{rendered:?}");
    let asked = box_in(&scratch.read("book/build/tasks.html"));
    let starter = asked["starter"].as_str().unwrap();
    for &(answer, expected) in [(starter, "untouched")].iter().chain(answers) {
        assert_eq!(mark(&asked, answer)["mark"], expected, "{answer}");
        scratch.write(format!("answers/{}", asked["file"].as_str().unwrap()), answer);
        let status = match expected {
            "right" => "done",
            "untouched" => "untouched",
            _ => "wrong",
        };
        let graded = scratch.stepbook(&["grade", "expr/task", "--json"]);
        assert!(graded.stdout.contains(&format!("\"status\":\"{status}\"")), "{graded:?}");
    }
}

#[test]
fn a_sequence_gets_the_verdict_of_grade() {
    page_and_grade_agree(
        "kind = 'sequence'\nstart = 'x + y'\nenv = ['x=1', 'y=2']\nvariant = 'any-order'\nwithout = ['E-Add']\nvia = ['x + 2']",
        &[
            ("x + y\r\n-> x + 2 [E-Var]\r\n-> 1 + 2 [E-Var]\r\nstuck", "right"),
            ("x + y\n-> 1 + y [E-Var]\n-> 1 + 2 [E-Var]\nstuck", "wrong"),
            ("x + y\n->* 1 + 2\nstuck", "wrong"),
            ("1 + 2\nstuck", "wrong"),
            ("x + y\n-> x + 2", "unfinished"),
            ("x + y\n-> x + 2 [E-Var]", "unfinished"),
            ("x + y\n-> x +", "unreadable"),
        ],
    );
}

#[test]
fn a_derivation_gets_the_verdict_of_grade() {
    page_and_grade_agree(
        "kind = 'derivation'\njudgment = 'step'\ngoal = 'x + 2 -> ?'\nenv = ['x=1']",
        &[
            ("x + 2 -> 1 + 2 [E-AddL]\n\tx -> 1 [E-Var]", "right"),
            ("x + 2 -> 1 + 2 [E-AddR]\n  x -> 1 [E-Var]", "wrong"),
            ("x -> 1 [E-Var]", "wrong"),
            ("x + 2 -> 1 + 2 [E-AddL]\n  ?", "unfinished"),
            ("x + 2 -> ) [E-AddL]", "unreadable"),
        ],
    );
}

#[rstest]
#[case::a_half_written_premise("derive-step", "1 + 2 + 3 -> 3 + 3 [E-AddL]\n  1 + + ", "3 + 3")]
#[case::a_half_written_line("step", "1 + 2 + 3\n-> 3 + 3 [E-Add]\n-> 3 + + ", "3 + 3")]
#[case::markup("step", "1 + 2 + 3\n-> 3 + 3 [E-Add]\n-> <img> [<img>]", "3 + 3")]
fn what_can_be_read_is_typeset(#[case] question: &str, #[case] answer: &str, #[case] shown: &str) {
    let asked = box_in(draw("expr", question, "", Some("1 + 2 + 3"))["html"].as_str().unwrap());
    let marked = mark(&asked, answer);
    assert_eq!(marked["mark"], "unreadable");
    assert_eq!(marked["lines"], json!([answer.lines().count()]));
    assert!(text(marked["typeset"].as_str().unwrap()).contains(shown), "{marked}");
    assert!(!marked.to_string().contains("<img"), "{marked}");
}

#[test]
fn every_language_has_questions_whose_shown_answer_is_right() {
    for language in LANGUAGES {
        let standard = language.standard();
        let derivations = standard.judgments().iter().map(|(name, _)| format!("derive-{name}"));
        for question in ["step", "run"].map(String::from).into_iter().chain(derivations) {
            let drawn = draw(language.name, &question, "1", None);
            let html = drawn["html"].as_str();
            let html = html.unwrap_or_else(|| panic!("{} {question}: {drawn}", language.name));
            let mut answer = text(html.rsplit_once("<pre>").unwrap().1);
            for c in ["\n", "<", ">", "'", "\"", "&"] {
                answer = answer.replace(&stepbook::render::html::escape(c), c);
            }
            assert_eq!(mark(&box_in(html), &answer)["mark"], "right", "{answer}");
        }
    }
}

#[test]
fn seeds_differ_and_a_link_keeps_its_term_while_that_can_be_asked() {
    let term = |seed: &str, kept| draw("bool", "run", seed, kept)["term"].to_string();
    let terms = BTreeSet::from_iter(["1", "2", "3", "", "week 3 λ"].map(|seed| term(seed, None)));
    assert_eq!(terms.len(), 5);
    assert_eq!(term("1", Some("if(true, true, false)")), "\"if(true, true, false)\"");
    for unfit in ["true", "1 +"] {
        assert_eq!(term("1", Some(unfit)), term("1", None));
    }
}

#[test]
fn a_question_that_cannot_be_asked_is_refused() {
    let refusal = draw("bool", "rnu", "1", None);
    assert!(refusal["error"].as_str().unwrap().contains("no question is called `rnu`"));
    let setup = json!({ "language": "janken", "without": ["Play"] });
    let refusal = ask(setup, json!({ "draw": { "ask": "step", "seed": "1" } }));
    assert!(refusal["error"].as_str().unwrap().contains("no term that was drawn"), "{refusal}");
}

#[test]
fn an_answer_that_cannot_be_decided_is_not_graded() {
    let scratch = Scratch::book(&[("tasks.md", "# Tasks\n\n{{#exercise nano2/task}}\n")]);
    let start = r"(\x -> x x x) (\x -> x x x)";
    let statement =
        format!("+++\nstars = 1\nkind = 'sequence'\nstart = '{start}'\n+++\n# Task\nGo.\n");
    scratch.write("book/exercises/nano2/task/exercise.md", statement);
    scratch.write("answers/nano2-task.txt", format!("{start}\n->* 1\n"));
    let graded = scratch.stepbook(&["grade", "nano2/task", "--json"]);
    assert_eq!((graded.code, &graded.json()[0]["status"]), (Some(2), &json!("not-graded")));
}

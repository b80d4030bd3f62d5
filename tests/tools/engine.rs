//! The engine that answers the pages, asked as the server asks it.

use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};
use stepbook::lang::LANGUAGES;
use stepbook::render::html;
use stepbook::semantics::Outcome;

use crate::support::{Scratch, command, run};

fn answer(request: &[u8]) -> Value {
    let ran = run(&mut command(&["answer"]), request);
    assert_eq!(ran.code, Some(0), "{ran:?}");
    serde_json::from_str(&ran.stdout).unwrap()
}

pub fn ask(setup: Value, question: Value) -> Value {
    answer(json!({ "setup": setup, "ask": question }).to_string().as_bytes())
}

/// A stepper's rows and ending as text, and the data for its script.
fn stepper(answer: &Value) -> (Vec<String>, Value) {
    let html = answer["html"].as_str().unwrap_or_else(|| panic!("{answer}"));
    let (shown, data) = html.split_once("<script type=\"application/json\">").unwrap();
    let (rows, ending) = shown.split_once("</ol>").unwrap();
    let lines = rows.split_terminator("</li>").chain([ending]).map(text).collect();
    (lines, serde_json::from_str(data.strip_suffix("</script></div>").unwrap()).unwrap())
}

pub fn text(html: &str) -> String {
    let pieces = html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text));
    pieces.collect::<String>().trim().to_owned()
}

fn trace(language: &str, term: &str, choices: &[usize]) -> (Vec<String>, Value) {
    let question = json!({ "trace": { "term": term, "choices": choices } });
    stepper(&ask(json!({ "language": language }), question))
}

#[test]
fn in_every_language_a_stepper_shows_the_run() {
    for language in LANGUAGES {
        let standard = language.standard();
        let terms: Vec<_> = (3..9).filter_map(|size| standard.sample(size, 1)).collect();
        assert!(!terms.is_empty(), "{}", language.name);
        for term in terms {
            let run = term.run(200);
            let (lines, _) = trace(language.name, &term.to_string(), &[]);
            assert_eq!(lines.len(), run.steps.len() + 2, "{term}");
            for (line, state) in lines.iter().zip(run.states()) {
                let shown = state.program().map_or(state.tree(), |(_, program)| program);
                assert!(line.contains(&text(&html::term(&shown))), "{line} is not {state}");
            }
            let ending = match run.outcome {
                Outcome::Value => "Value:",
                Outcome::Stuck => "Stuck:",
                Outcome::Diverges => "Diverges:",
                Outcome::OutOfFuel => "Out of fuel:",
            };
            assert!(lines[lines.len() - 1].starts_with(ending), "{lines:?}");
        }
    }
}

#[test]
fn a_stepper_holds_every_path_and_shows_the_chosen_one() {
    let (lines, data) = trace("rewrite", "(1 + 2) * (3 + 4)", &[1]);
    let expected = [
        "(1 + 2) ∗ (3 + 4)",
        "→ (1 + 2) ∗ 7 R-Right, R-Op",
        "→ 3 ∗ 7 R-Left, R-Op",
        "→ 21 R-Op",
        "Value: 21",
    ];
    assert_eq!(lines, expected);
    let targets = |state: &Value| -> Value {
        state["moves"].as_array().unwrap().iter().map(|step| step["to"].clone()).collect()
    };
    let edges: Value = data["states"].as_array().unwrap().iter().map(targets).collect();
    assert_eq!(edges, json!([[4, 1], [2], [3], [], [2]]));
}

#[rstest]
#[case::commas("x=1,y=2")]
#[case::spaces(" x = 1  y = 2 ")]
#[case::semicolons("x=2/2; y=2.0;")]
fn bindings_share_one_line(#[case] env: &str) {
    let question = json!({ "trace": { "term": "x + y" } });
    let (lines, _) = stepper(&ask(json!({ "language": "expr", "env": env }), question));
    assert_eq!(lines.last().unwrap(), "Value: 3");
}

#[rstest]
#[case::language(json!({"language": "exp"}), json!({"trace": {"term": "1"}}), "language", "`expr`")]
#[case::rule(json!({"language": "expr", "without": ["E-Ad"]}), json!({"trace": {"term": "1"}}), "rules", "`E-Add`")]
#[case::decimal_comma(json!({"language": "expr", "env": "x=1,5"}), json!({"trace": {"term": "x"}}), "env", "x=1,5")]
#[case::term(json!({"language": "expr"}), json!({"trace": {"term": "1 +"}}), "term", "column 4")]
#[case::long_term(json!({"language": "expr"}), json!({"trace": {"term": vec!["x".repeat(200); 151].join("+")}}), "term", "too long")]
#[case::judgment(json!({"language": "expr"}), json!({"derive": {"term": "1", "judgment": "type"}}), "judgment", "`type`")]
#[case::sequence(json!({"language": "expr"}), json!({"verify": {"sequence": "1 + 1\n-> )"}}), "sequence", "line 2")]
#[case::claim(json!({"language": "expr"}), json!({"check": {"claim": "expr/sound"}}), "claim", "`expr/soundness`")]
#[case::size(json!({"language": "expr"}), json!({"check": {"claim": "expr/soundness", "size": 11}}), "size", "too many")]
#[case::question(json!({"language": "expr"}), json!({"compile": {}}), "request", "not a request")]
#[case::long_request(json!({"language": "expr"}), json!({"trace": {"term": " ".repeat(300_000)}}), "request", "256 KiB")]
fn a_refusal_names_the_input_and_the_cause(
    #[case] setup: Value,
    #[case] question: Value,
    #[case] field: &str,
    #[case] cause: &str,
) {
    let refusal = ask(setup, question);
    assert_eq!(refusal["field"], field, "{refusal}");
    assert!(refusal["error"].as_str().unwrap().contains(cause), "{refusal}");
}

#[test]
fn a_long_run_is_cut_off_before_it_swamps_a_page() {
    let wide = format!("+{}", "x".repeat(200)).repeat(100);
    let question = json!({ "trace": { "term": format!("1{}{wide}", "+1".repeat(60)) } });
    let answer = ask(json!({ "language": "expr" }), question);
    let (lines, _) = stepper(&answer);
    let undrawn = 60 - (lines.len() - 2);
    assert!(lines[lines.len() - 1].starts_with(&format!("Stuck after {undrawn} more steps: ")));
    assert!(answer["html"].as_str().unwrap().len() < 1_500_000);
}

#[test]
fn a_store_stands_beside_its_program_with_the_change_marked() {
    let question = json!({ "trace": { "term": "y := x" } });
    let (lines, data) = stepper(&ask(json!({ "language": "imp", "env": "x=5" }), question));
    assert_eq!(lines[2], "→ skip x ↦ 5 y ↦ 5 Assign");
    let store = |n: usize| data["states"][n]["moves"][0]["store"].as_str().unwrap().to_owned();
    assert!(!store(0).contains("<mark>"));
    assert_eq!(text(store(1).split_once("<mark>").unwrap().1), "y ↦ 5");
    assert_eq!(data["term"], "y := x");
}

#[test]
fn a_run_of_thousands_of_steps_has_its_ending_and_can_be_taken_up_on_the_way() {
    let (lines, data) = trace("imp", "while x < 300 do x := x + 1 end", &[]);
    let (drawn, ending) = (lines.len() - 2, &lines[lines.len() - 1]);
    let expected = format!("Value after {} more steps: ⟨skip, {{x ↦ 300}}⟩", 8 * 300 + 4 - drawn);
    assert_eq!(*ending, expected);
    let stop = data["states"][drawn]["rest"]["stops"].as_array().unwrap().last().unwrap();
    let (lines, _) = trace("imp", stop[1].as_str().unwrap(), &[]);
    assert_eq!(drawn + stop[0].as_u64().unwrap() as usize + lines.len() - 2, 8 * 300 + 4);
}

#[test]
fn a_run_that_does_not_end_is_out_of_fuel() {
    let (lines, _) = trace("imp", "while true do x := x + 1 end", &[]);
    assert!(lines[lines.len() - 1].starts_with("Out of fuel:"), "{:?}", lines.last());
}

#[test]
fn a_check_uses_the_chosen_rules() {
    let question = json!({ "check": { "claim": "expr/determinacy", "size": 3 } });
    assert_eq!(ask(json!({ "language": "expr" }), question.clone())["verdict"], "holds");
    let broken = json!({ "language": "expr", "variant": "any-order" });
    assert_eq!(ask(broken, question)["verdict"], "refuted");
}

#[rstest]
#[case::first_of_a_row("expr/context-lifting", "E-MulR", "With x=2 x", "→ 2 E-Var")]
#[case::state("rpn/big-to-small", "SS-Op", "∘ ⊢ ", "SS-Num")]
fn a_report_shows_the_run_of_its_counterexample(
    #[case] claim: &str,
    #[case] dropped: &str,
    #[case] start: &str,
    #[case] step: &str,
) {
    let setup = json!({ "language": claim.split('/').next(), "without": [dropped] });
    let report = ask(setup, json!({ "check": { "claim": claim } }));
    let (_, run) = report["html"].as_str().unwrap().split_once("<div class=\"stepper\">").unwrap();
    let (lines, _) = stepper(&json!({ "html": run.split_inclusive("</script></div>").next() }));
    assert!(lines[0].starts_with(start) && lines[1].ends_with(step), "{lines:?}");
}

#[test]
fn equal_redexes_get_different_buttons() {
    let (_, data) = trace("rewrite", "(1 + 1) * (1 + 1)", &[]);
    let label = |n: usize| text(data["states"][0]["moves"][n]["label"].as_str().unwrap());
    assert_eq!([label(0), label(1)], ["1 + 1 → 2 R-Left, R-Op", "1 + 1 → 2 R-Right, R-Op"]);
}

#[test]
fn wasm_away_from_the_source_says_what_it_needs() {
    let book = Scratch::book(&[("notes.md", "# Notes\n")]);
    let ran = book.stepbook(&["book", "--wasm"]);
    assert_eq!(ran.code, Some(2));
    assert!(ran.stderr.contains("clone of Stepbook's repository"), "{ran:?}");
}

#[test]
fn wasm_without_the_target_names_the_rustup_command() {
    let book = Scratch::book(&[("notes.md", "# Notes\n")]);
    book.write("Cargo.toml", "");
    book.write("src/wasm.rs", "");
    // Whatever is installed here, this stand-in for the compiler names no library folder.
    let mut without_target = command(&["book", "--wasm"]);
    without_target
        .env("RUSTC", env!("CARGO_BIN_EXE_stepbook"))
        .env_remove("CARGO_UNSTABLE_BUILD_STD");
    let ran = run(without_target.current_dir(book.path("")), b"");
    assert_eq!(ran.code, Some(2));
    assert!(ran.stderr.contains("`rustup target add wasm32-unknown-unknown`"), "{ran:?}");
}

//! Elsa files and definitions, on the command line and in a page.

use crate::support::{CHECKOUT, Ran, command, run};
use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};

const MIXED: &str = "let I = \\x -> x\neval good : I a =~> a\neval bad :\n  I a\n  =b> a\n";

fn verify(text: &str, flags: &[&str]) -> Ran {
    run(command(&["verify", "lambda", "-"]).args(flags), text.as_bytes())
}

fn page(question: Value) -> String {
    let request = json!({ "setup": { "language": "lambda" }, "ask": question });
    let answer = &run(&mut command(&["answer"]), request.to_string().as_bytes()).json()[0];
    answer["html"].as_str().unwrap_or_else(|| panic!("{answer}")).to_owned()
}

#[rstest]
#[case::right("eval a : x", 0)]
#[case::wrong(MIXED, 1)]
#[case::twice_defined("let I = \\x -> x let I = I eval a : I", 1)]
#[case::undecided(r"conf a : (\x -> f (x x)) (\x -> f (x x)) ((\x -> x) y) =p*> (\x -> f (x x)) (\x -> f (x x)) y", 2)]
#[case::unreadable("eval a : x =b> y eval b : (", 2)]
#[case::a_sequence("(\\x -> x) y\n=b> y\nvalue", 0)]
fn exit_codes(#[case] text: &str, #[case] code: i32) {
    assert_eq!(verify(text, &[]).code, Some(code));
    assert_eq!(verify(text, &["--json"]).code, Some(code));
}

#[test]
fn each_block_has_a_line() {
    let fields =
        |it: &Value| json!([it["keyword"], it["name"], it["verdict"], it["line"], it["kind"]]);
    let lines = Value::from_iter(verify(MIXED, &["--json"]).json().iter().map(fields));
    let due =
        json!([["eval", "good", "right", 2, null], ["eval", "bad", "wrong", 5, "definition"]]);
    assert_eq!(lines, due);
    let text = verify(MIXED, &["--variant", "by-name"]);
    assert!(text.stdout.contains("\nwrong: eval bad: line 5: `=b>` does not hold"), "{text:?}");
    assert!(text.stderr.contains("--variant"), "{text:?}");
}

#[test]
fn the_manual_s_file_is_right() {
    let manual = std::fs::read_to_string(format!("{CHECKOUT}/book/src/manual/elsa.md")).unwrap();
    let file = manual.split("```text").nth(1).unwrap().split("```").next().unwrap();
    assert_eq!(verify(file, &["--json"]).json()[0]["verdict"], "right");
}

#[test]
fn a_page_takes_the_same_text() {
    let html = page(json!({ "verify": { "sequence": format!("{MIXED}eval c : <b>") } }));
    for words in ["<b>Right:</b>", "<b>Wrong at line 5:</b>", "eval c : &lt;b&gt;"] {
        assert!(html.contains(words), "{html}");
    }
}

#[test]
fn a_result_says_what_it_equals() {
    let term = r"let one = \f x -> f x; (\n -> n) one";
    let traced = run(&mut command(&["trace", "lambda", term, "--json"]), b"");
    assert_eq!(traced.json()[0]["equals"], json!(["one", "the Church numeral 1"]));
    let text = run(&mut command(&["trace", "lambda", term]), b"").stdout;
    assert_eq!(verify(&text, &[]).code, Some(0), "{text}");
    let html = page(json!({ "trace": { "term": term } }));
    assert!(html.contains("this is <code>one</code> and the Church numeral 1"), "{html}");
    // The stepper asks again with this text, when the reader takes another path.
    assert!(html.contains(r#""term":"let one = "#), "{html}");
}

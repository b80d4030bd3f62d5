//! What the compiler tells a student who slips in `rules!` or `syntax!`.

use crate::course::{DOUBLE, course};
use rstest::rstest;

#[track_caller]
fn assert_told(code: &str, advice: &str) {
    let scratch = course();
    let imports = "use stepbook::lang::bool::{Step, Term::{self, *}}; use stepbook::prelude::*;";
    scratch.write("answers/bool-double.rs", format!("{imports}\n{code}\n{DOUBLE}"));
    let ran = scratch.stepbook(&["grade", "double"]);
    let first_error = ran.stdout.lines().find(|line| line.trim_start().starts_with("error"));
    assert!(first_error.is_some_and(|error| error.contains(advice)), "{}", ran.stdout);
}

#[rstest]
#[case::no_semicolon(r#""B" : True => False "C" : False => True;"#, "rule B: end it with `;`")]
#[case::comma(r#""B" : True => False,"#, "rule B: end it with `;`")]
#[case::thin_arrow(r#""B" : True -> False;"#, "rule B: write the arrow as `=>`")]
#[case::thin_arrow_above(r#""B" (t -> u) : If(t, a, b) => u;"#, "cannot read the premise (t -> u)")]
#[case::no_colon(r#""B" True => False;"#, "`:` before the conclusion")]
#[case::bare_name("B : True => False;", "its name in quotes")]
#[case::path(r#""B" : Term::True => False;"#, "rule B: write constructors without `::`")]
#[case::operator(r#""B" : If(t, a, b) => a - b;"#, "rule B: its result must be")]
#[case::guard(r#""B" : If(t, a, b) => a if a == b;"#, "rule B: a condition is a premise")]
#[case::twins(r#""A" : True => False;"#, "two rules are called A")]
#[case::misspelt(r#""B" : If(Ture, a, b) => a;"#, "Ture` is no constructor of")]
fn in_a_rule(#[case] rule: &str, #[case] advice: &str) {
    let sound = r#""A" (t => u) : If(t, a, b) => If(u, a, b);"#;
    assert_told(
        &format!("fn f() -> Rules<Step> {{ rules! {{ for Step; {sound} {rule} }} }}"),
        advice,
    );
}

#[rstest]
#[case::no_notation("B(e: Rc<E>),", "`B` needs its notation")]
#[case::no_field_name(r#"B(Rc<E>) = closed("b"),"#, "name each field of `B`")]
#[case::no_comma(r#"B = closed("b") C = closed("c")"#, "a comma after the notation of `B`")]
#[case::no_such_field(r#"B(e: Rc<E>) = closed("b({e1})"),"#, "the notation of `B` has a name")]
fn in_a_syntax(#[case] constructor: &str, #[case] advice: &str) {
    assert_told(
        &format!("syntax! {{ pub enum E {{ A = closed(\"a\"), {constructor} }} }}"),
        advice,
    );
}

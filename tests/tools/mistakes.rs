//! What the compiler tells a student who slips in `rules!`, `syntax!` or `language!`.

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

const SUMS: &str = r#"mod mine { use stepbook::declare::*; language! {
    "sums": "sums";
    n: BigUint; x: Name;
    pub enum Term as t {
        Num(n) = "{n}",
        Var(x) = "{x}",
        Add(t1, t2) = left(1, "{t1} + {t2}"),
        Let(x, t1, t2 binding x) = open(2, "let {x} = {t1} in {t2}"),
    }
    pub subset is_value as v = Num(n);
    judgment step: Step = "{t} → {t}" until v {
        "Left" (t1 => t1_) : Add(t1, t2) => Add(t1_, t2);
        "Let" (if is_value(v)) : Let(x, v, t2) => substitute(t2, x, v);
    }
} }"#;

/// The likeliest slips. Each is made in `SUMS`, and must be reported first, at its own line.
#[rstest]
#[case::unknown_metavariable(
    "Var(x) = \"{x}\"",
    "Var(y) = \"{y}\"",
    "nothing says what `y` stands for"
)]
#[case::misspelt_hole("{t1} + {t2}", "{t1} + {t3}", "`Add` has no field `t3`")]
#[case::field_left_out("{t1} + {t2}", "{t1} + t2", "leaves out `{t2}`")]
#[case::no_grouping("left(1, \"{t1} + {t2}\")", "\"{t1} + {t2}\"", "say how `Add` groups")]
#[case::no_comma("\"{n}\",", "\"{n}\"", "put a comma after the notation of `Num`")]
#[case::unknown_binder("binding x", "binding y", "names another field of `Let`")]
#[case::too_few_fields(": Add(t1, t2)", ": Add(t1)", "`Add` is declared as `Add(t1, t2)`")]
#[case::misspelt_constructor(": Add(t1, t2)", ": Ad(t1, t2)", "`Ad`")]
#[case::unbound_in_the_result("Add(t1_, t2)", "Add(t1_, t2_)", "cannot find value `t2_`")]
#[case::wrong_sort_in_the_result("substitute(t2, x, v)", "x", "needs a `mine::Term`")]
#[case::one_name_twice("\"Let\" (if", "\"Left\" (if", "two rules are called Left")]
#[case::subset_with_no_premise("(if is_value(v)) ", "", "needs the premise `(if is_value(v))`")]
#[case::unknown_judgment("(t1 => t1_)", "(Big: t1 => t1_)", "no judgment has the type `Big`")]
#[case::no_semicolon("Add(t1_, t2);", "Add(t1_, t2)", "rule Left: end it with `;`")]
#[case::no_values(" until v", "", "say where a run properly ends")]
fn in_a_language(#[case] right: &str, #[case] wrong: &str, #[case] advice: &str) {
    let line = 1 + SUMS.lines().position(|line| line.contains(right)).unwrap();
    let scratch = course();
    scratch
        .write("answers/bool-double.rs", format!("{}\n{DOUBLE}", SUMS.replacen(right, wrong, 1)));
    let told = scratch.stepbook(&["grade", "double"]).stdout;
    let mut lines = told.lines().skip_while(|line| !line.trim_start().starts_with("error"));
    let (error, place) = (lines.next().unwrap_or_default(), lines.next().unwrap_or_default());
    assert!(error.contains(advice) && place.contains(&format!("double.rs:{line}:")), "{told}");
}

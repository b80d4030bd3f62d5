//! `let NAME = TERM` before a term, in a file and in a sequence.

use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog::{self, Listing, Opened};
use stepbook::limits;
use stepbook::semantics::{Choice, Outcome};
use stepbook::sequence::{Slip, verify};

const FACTORIAL: &str = r"
let one = \f x -> f x
let three = \f x -> f (f (f x))
let iszero = \n -> n (\z x y -> y) (\x y -> x)
let pred = \n f x -> n (\g h -> h (g f)) (\u -> x) (\u -> u)
let Y = \f -> (\x -> f (x x)) (\x -> f (x x))
let fact = Y (\f n -> iszero n one
                (\g -> n (f (pred n) g)))
let six = \s z -> s (s (s (s (s (s z)))))
";

fn lambda() -> Opened {
    catalog::find("lambda").unwrap().standard()
}

#[rstest]
#[case::on_one_line(r"let I = \x -> x; I y", r"(\x -> x) y")]
#[case::on_lines("let I = \\x -> x\r\nlet J = I\r\nJ\r\ny", r"(\x -> x) y")]
#[case::an_indented_term("let I = \\x -> x\n  I y", r"(\x -> x) y")]
#[case::hidden_by_a_binder(r"let I = \x -> x; \I -> I", r"\I -> I")]
#[case::comments("-- é\nlet I = {- ; -} \\x -> x # {-\nI -- y -}", r"\x -> x")]
fn a_term_is_expanded(#[case] text: &str, #[case] expanded: &str) {
    let state = lambda().parse(text).unwrap();
    assert_eq!(state.to_string(), expanded);
    assert_eq!(lambda().parse(&state.source()).unwrap().source(), state.source());
}

#[rstest]
#[case("let a = b; a", (1, 1), "`a` uses `b`, which is neither bound nor defined")]
#[case("let f = \\x -> f x\nf", (1, 1), "cannot be recursive")]
#[case("let a = \\x -> x\nlet a = a\na", (2, 1), "`a` is defined twice")]
#[case(r"let a = \x -> x in a", (1, 1), "has no `in`")]
#[case("let a = \\x -> x\n  typo\na y", (1, 1), "`a` uses `typo`")]
#[case(r"let a# = \x -> x; a# b", (1, 6), "`#` in a name")]
#[case("let f x = x; f", (1, 7), "expected `=`")]
#[case(r"let a = \x -> x", (1, 16), "a term is due")]
#[case("let a = \\x -> x\n{- é -} a )", (2, 11), "found `)`")]
fn faults_have_their_place(#[case] text: &str, #[case] place: (usize, usize), #[case] words: &str) {
    let error = lambda().parse(text).unwrap_err();
    assert_eq!((error.line, error.column), place, "{error}");
    assert!(error.message.contains(words), "{error}");
}

#[test]
fn every_term_of_a_file_sees_every_definition() {
    let text = "I a\nlet I = \\x ->\n  x\nlet J = (\nI b; let K = c\n";
    let (language, mut read) = (lambda(), Vec::new());
    for term in language.parse_each(text) {
        read.push(term.map_or_else(|error| format!("line {}", error.line), |it| it.to_string()));
    }
    assert_eq!(read, [r"(\x -> x) a", "line 4", r"(\x -> x) b", "line 5"]);
}

#[test]
fn definitions_that_double_are_refused() {
    let doubling = String::from_iter((0..40).map(|n| format!("let d{} = d{n} d{n};", n + 1)));
    let error = lambda().parse(&format!(r"let d0 = \x -> x; {doubling} d40")).unwrap_err();
    assert!(error.message.contains(&limits::DEFINED_NODES.to_string()), "{error}");
}

#[rstest]
#[case(r"\f x -> x", &["the Church numeral 0"])]
#[case(r"\x x -> x", &["the Church numeral 0"])]
#[case(r"\x x -> x x", &[])]
#[case(r"\f x -> f", &[])]
#[case(r"let a = \f x -> f x; let b = a; \g y -> g y", &["a", "b", "the Church numeral 1"])]
fn what_a_term_is_known_as(#[case] text: &str, #[case] names: &[&str]) {
    assert_eq!(lambda().parse(text).unwrap().known_as(), names);
}

#[test]
fn the_factorial_of_three_runs_within_the_limits() {
    let run = lambda().parse(&format!("{FACTORIAL}fact three")).unwrap().run(limits::FUEL);
    assert_eq!(run.outcome, Outcome::Value);
    assert_eq!(run.end().remark().unwrap(), "this is `six` and the Church numeral 6");
}

#[rstest]
#[case::unfolded("  one a\n= (\\f x -> f x) a\n-> \\x -> a x -- by Beta\nvalue", None)]
#[case::unfolded_by_an_arrow("one a\n-> (\\f x -> f x) a\n--> \\x -> a x", None)]
#[case::remarks_are_checked("one a\n-> \\x -> a x -- by Abs", Some((11, Slip::WrongRule)))]
#[case::factorial("fact three ->* six\nvalue: six", None)]
#[case::by_beta("fact one =β one", None)]
#[case::wrong_factorial("fact three\n->* three", Some((11, Slip::WrongTerm)))]
#[case::in_one_step("fact one\n-> one", Some((11, Slip::SeveralSteps)))]
fn sequences(#[case] steps: &str, #[case] mistake: Option<(usize, Slip)>) {
    let verified = verify(&lambda(), &format!("{FACTORIAL}{steps}")).unwrap();
    assert_eq!(verified.mistake.as_ref().map(|it| (it.line, it.kind)), mistake, "{verified}");
}

#[test]
fn a_variant_is_not_judged_by_the_standard_rules() {
    let choice = Choice::default().variant("by-name");
    let by_name = catalog::find("lambda").unwrap().open(&choice, &[""; 0]).unwrap();
    assert!(verify(&by_name, r"f ((\x -> x) a) ->* f a").unwrap().mistake.is_some());
}

#[rstest]
#[case(r"\x -> f x →η f", None)]
#[case(r"\x -> f x =e> f", None)]
#[case(r"\x -> f x -> f [η]", None)]
#[case(r"(\x -> x) f →η f", Some(Slip::WrongRule))]
fn an_arrow_may_name_eta(#[case] text: &str, #[case] mistake: Option<Slip>) {
    let choice = Choice::default().variant("eta");
    let eta = catalog::find("lambda").unwrap().open(&choice, &[""; 0]).unwrap();
    assert_eq!(verify(&eta, text).unwrap().mistake.map(|it| it.kind), mistake);
}

mod own {
    use stepbook::declare::*;

    language! {
        "own": "a reader's language, with a `let` of its own";
        x: Name in [x, y];
        pub enum Term as e {
            Unit = "unit",
            Var(x) = "{x}",
            Let(x, e1, e2 binding x) = open(1, "let {x} = {e1} in {e2}"),
        }
        judgment step: Step = "{e} → {e}" until Unit {
            "Let" : Let(x, e1, e2) => substitute(e2, x, e1);
        }
        abbreviations = |_| None;
    }
}

#[test]
fn any_language_may_have_them() {
    let own = Listing::of::<own::Semantics>().standard();
    let run = own.parse("let u = unit; let x = u in x").unwrap().run(5);
    assert_eq!((run.steps.len(), run.end().known_as()), (1, vec!["u".to_owned()]));
    assert!(catalog::find("nano2").unwrap().standard().parse("let x = 1; x").is_err());
}

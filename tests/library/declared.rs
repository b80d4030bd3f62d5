//! What a declaration gives: parsers for any tokens, binders across sorts, inference, equations,
//! and languages that extend others.

use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog::{self, Listing};
use stepbook::semantics::Choice;

mod tokens {
    use stepbook::declare::*;

    language! {
        n: BigInt;
        x: Name;

        pub enum Expr as e, "an expression" {
            Num(n) = "{n}",
            Var(x) = "{x}",
            Yes = "#t",
            Size(e) = "|{e}|",
            Neg(e) = right(5, "-{e}"),
            IsZero(e) = tight(4, "zero? {e}"),
            Times(e1, e2) = left(3, "{e1} × {e2}"),
            Equal(e1, e2) = tight(2, "{e1} == {e2}"),
            Set(x, e) = right(0, "{x} = {e}"),
            Append(e1, e2) = right(1, "{e1} ++ {e2}"),
            Both(e1, e2) = left(1, "{e1} <-> {e2}"),
        }
        pub enum Statement as s {
            Do(e) = "{e};",
            Block(s1, s2) = "{ {s1} {s2} }",
        }
    }
}

mod scoped {
    use stepbook::declare::*;

    language! {
        x: Name;
        l: Name;

        pub enum Expr as e {
            Var(x) = "{x}",
            Field(e, l) = left(2, "{e}.{l}"),
            Pick(b, e1, e2) = open(1, "if {b} then {e1} else {e2}"),
            Rec(x1, x2, e1 binding x1 x2, e2 binding x1) = open(1, "rec {x1} {x2} = {e1} in {e2}"),
        }
        pub enum Test as b {
            Same(e1, e2) = "{e1} == {e2}",
            All(x, b binding x) = open(1, "all {x}: {b}"),
        }
    }
}

/// A sort and a judgment may have the names of constructors.
mod namesakes {
    use stepbook::declare::*;

    language! {
        "namesakes": "options";

        pub enum Val as v {
            None = "none",
            Some(v) = tight(1, "some {v}"),
        }
        pub enum Term as t {
            Val(v) = "{v}",
            Step(t) = "step({t})",
        }

        judgment step: Step = "{t} → {t}" until Val(v) {
            "Wrap" : Step(Val(v)) => Val(Some(v));
        }
    }

    #[test]
    fn they_do_not_clash() {
        let run = Semantics::standard().step.run(&parse("step(some none)").unwrap());
        assert_eq!(run.path.end().to_string(), "some (some none)");
    }
}

mod pairs {
    use stepbook::declare::*;
    use stepbook::lang::nano2::Substitution;

    language! {
        "pairs": "nano2 with pairs" extends stepbook::lang::nano2;

        pub enum Expr {
            Pair(e1, e2) = "({e1}, {e2})",
            Fst(e) = tight(2, "fst {e}"),
        }
        pub subset is_value = Pair(v1, v2);
        pub enum Type {
            Product(tau1, tau2) = tight(2, "{tau1} * {tau2}"),
        }

        judgment step {
            "Fst" (if is_value(v1)) (if is_value(v2)) : Fst(Pair(v1, v2)) => v1;
        }
        judgment typing {
            "T-Pair" (e1 => tau1) (e2 => tau2) : Pair(e1, e2) => Product(tau1, tau2);
            "T-Fst" (e => Product(tau1, tau2)) : Fst(e) => tau1;
        }
    }
}

fn read<T: stepbook::prelude::Syntax>(text: &str) -> T {
    stepbook::syntax::parse::whole(text, stepbook::syntax::read).unwrap()
}

#[rstest]
#[case::hash("#t", "#t")]
#[case::no_turnstile("|-1|", "|-1|")]
#[case::minus_before_a_name("- x", "-x")]
#[case::word_with_a_mark("zero? (x)", "zero? x")]
#[case::typeset_sign("a*b × c", "a × b × c")]
#[case::one_starts_the_other("x = y == z", "x = y == z")]
#[case::to_the_right("a++(b++c)", "a ++ b ++ c")]
#[case::holds_an_arrow("(a<->b)<->c", "a <-> b <-> c")]
fn any_token_can_be_read(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(read::<tokens::Expr>(text).to_string(), printed);
}

#[test]
fn a_form_may_end_in_a_semicolon() {
    assert_eq!(read::<tokens::Statement>("x = 1;").to_string(), "x = 1;");
    assert_eq!(read::<tokens::Statement>("{a;{b;c;}}").to_string(), "{ a; { b; c; } }");
}

#[test]
fn a_parser_by_hand_can_ask_for_any_token() {
    use stepbook::syntax::parse::*;
    let assigned = |text| whole(text, |input| terminated(name(""), token(":=")).parse_next(input));
    assert_eq!(assigned("x :=").unwrap().to_string(), "x");
    assert_eq!(assigned("x : =").unwrap_err().message, "expected `:=`, found `:`");
}

#[test]
fn two_spellings_that_start_alike_are_read_in_linear_time() {
    let text = format!("{}true{}", "if (".repeat(100), ") then true else false".repeat(100));
    assert_eq!(stepbook::syntax::nodes(&stepbook::lang::bool::parse(&text).unwrap()), 301);
}

#[rstest]
#[case::through_another_sort("if x == z then x else z", "if y == z then y else z")]
#[case::hidden("if all x: x == z then x else z", "if all x: x == z then y else z")]
#[case::renamed_in_another_sort(
    "if all y: x == y then z else z",
    "if all y': y == y' then z else z"
)]
#[case::one_binder_over_two("rec y z = y in x", "rec y' z = y' in y")]
#[case::a_binder_over_one_of_two("rec f x = x in x", "rec f x = x in y")]
#[case::a_label_is_no_variable("x.x", "y.x")]
fn substitution_follows_the_binders(#[case] before: &str, #[case] after: &str) {
    use stepbook::syntax::Substitute;
    let (e, y): (scoped::Expr, scoped::Expr) = (read(before), read("y"));
    assert_eq!(e.substitute(&"x".into(), &y).to_string(), after);
}

#[test]
fn terms_are_equal_up_to_renaming_in_every_sort() {
    use stepbook::syntax::Binding;
    let e = read::<scoped::Expr>;
    assert_eq!(
        e("rec f x = if all y: y == x then f else z in f"),
        e("rec g a = if all b: b == a then g else z in g")
    );
    assert_ne!(e("rec f x = f in f"), e("rec f x = x in f"));
    assert_eq!(Vec::from_iter(e("rec f x = x.l in x").free_variables()), ["x".into()]);
}

#[test]
fn sorts_that_refer_to_each_other_have_test_terms() {
    let tests = scoped::Test::space();
    assert_eq!([3, 4].map(|size| tests.count(size)), [4, 24]);
    for test in tests.up_to(6) {
        assert_eq!(read::<scoped::Test>(&test.to_string()), test);
    }
}

#[test]
fn an_extension_has_the_smaller_language_s_rules_binders_and_inference() {
    let pairs = Listing::of::<pairs::Semantics>().standard();
    let run = pairs.parse(r"let y = 1 + 1 in (\p -> fst p) (y, 3)").unwrap().run(9);
    assert_eq!(run.end().to_string(), "2");
    let (_, trees) = pairs.derive("type", r"\p -> fst p + 1", None).unwrap();
    assert_eq!(trees.unwrap()[0].conclusion.to_string(), r"∅ ⊢ \p -> fst p + 1 : Nat * Nat -> Nat");
}

fn typing(choice: Choice, text: &str, context: Option<&str>) -> String {
    let nano2 = catalog::find("nano2").unwrap().open(&choice, &[""; 0]).unwrap();
    let derived = nano2.derive("type", text, context).unwrap().1;
    derived.map_or_else(|why| why.to_string(), |trees| trees[0].conclusion.to_string())
}

#[test]
fn inference_follows_the_rules_as_they_are() {
    let text = r"(\x -> x) (\x -> x) + 1";
    assert!(typing(Choice::default(), text, None).starts_with("no type fits"));
    assert!(typing(Choice::default().variant("any-argument"), text, None).ends_with(": Nat"));
    assert_eq!(typing(Choice::default().without("T-App"), "1 2", None), "no rule applies to `1 2`");
}

#[test]
fn inference_tries_each_rule_that_fits() {
    use stepbook::lang::nano2::{Annotated::*, Type::*, *};
    use stepbook::prelude::Language;
    let typing = Semantics::standard().typing.with(stepbook::rules! { for Typing;
        "T-Call" : Num(n) => Fun(Nat, Nat);
    });
    assert_eq!(type_of(&typing, &parse(r"(\f -> f 1) 2").unwrap()), Some(Nat));
}

#[test]
fn derive_takes_a_context() {
    let context = Some("f : Nat -> Nat, x : Nat");
    assert_eq!(typing(Choice::default(), "f x", context), "f : Nat -> Nat, x : Nat ⊢ f x : Nat");
    let prop = catalog::find("prop").unwrap().standard();
    assert!(prop.derive("ok", "p ∧ q", Some("{p, q}")).unwrap().1.is_ok());
    assert!(prop.derive("ok", "p ∧ q", Some("p")).unwrap().1.is_err());
    let refusal = prop.derive("big", "⊤", Some("p")).unwrap_err().to_string();
    assert_eq!(refusal, "the judgment `big` has no context that can be written");
}

#[test]
fn equations_are_typeset_from_the_text_that_runs() {
    let equations = catalog::find("nano1").unwrap().standard().equations("substitute").unwrap();
    let shown = Vec::from_iter(equations[1..4].iter().map(|(equation, condition)| {
        format!("{equation} | {}", condition.as_ref().map(ToString::to_string).unwrap_or_default())
    }));
    assert_eq!(
        shown,
        [
            "y[x := v] = v | y = x",
            "y[x := v] = y | otherwise",
            "(e1 + e2)[x := v] = e1[x := v] + e2[x := v] | "
        ]
    );
}

#[test]
fn the_release_s_macros_give_each_language_s_own_rules() {
    macro_rules! same {
        ($language:ident, $sort:ident, $rules:ident $(, $substitute:ident)?) => {{
            use stepbook::lang::$language::{$sort::*, *};
            use stepbook::prelude::*;
            let (own, borrowed) = (Semantics::standard().step, stepbook::$rules!(Step $(, $substitute)?));
            assert_eq!(borrowed.names(), own.names());
            for term in Semantics::states().up_to(4) {
                assert_eq!(borrowed.successors(&term), own.successors(&term));
            }
        }};
    }
    same!(bool, Term, bool_rules);
    same!(arith, Term, arith_rules);
    same!(expr, Expr, expr_rules);
    same!(nano1, Expr, nano1_rules, substitute);
    same!(nano2, Expr, nano2_rules, substitute);
}

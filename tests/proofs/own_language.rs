//! Exporting languages that the book has never heard of.

use crate::coq;
use crate::support::CHECKOUT;
use std::path::Path;
use stepbook::catalog::Listing;
use stepbook::semantics::Choice;
use stepbook_tools::export::files::Files;

/// In the form of the first release, which declares neither subsets nor functions.
mod plain {
    use Term::*;
    use stepbook::prelude::*;
    use stepbook::semantics::{RuleSet, Variant};

    syntax! {
        #[derive(Clone, PartialEq, Eq, Hash)]
        pub enum Term {
            Num(n: BigInt) = closed("{n}"),
            Set(fun: Name, end: Rc<Term>) = closed("{end}"),
            Pair(t1: Rc<Term>, t2: Rc<Term>) = closed("({t1}, {t2})"),
        }
    }

    #[derive(Clone)]
    pub struct Step;

    impl Judgment for Step {
        type Context = ();
        type Input = Term;
        type Output = Term;
        const NAME: &str = "step";
        const ARROW: &str = "->";
    }

    fn half(n: &BigInt) -> Option<BigInt> {
        Some(n / 2)
    }

    pub struct Plain(Rules<Step>);

    impl Language for Plain {
        const NAME: &str = "plain";
        const ABOUT: &str = "a language for tests";
        type State = Term;
        type Step = Step;

        fn standard() -> Plain {
            Plain(rules! { for Step;
                "1st *"                         : Pair(t, _)           => t;
                "Set"                           : Set(x, end)          => end;
                "Twins"                         : Pair(Num(n), Num(n)) => Num(n * n + 1);
                "Half" (let Some(m) = half(n))  : Num(n)               => Num(m);
            })
        }

        fn step(&self) -> &Rules<Step> {
            &self.0
        }

        fn rule_sets(&mut self) -> Vec<&mut dyn RuleSet> {
            vec![&mut self.0]
        }

        fn parse(text: &str) -> Result<Term, ParseError> {
            use stepbook::syntax::parse::*;
            whole(text, |input: &mut Input| Ok(Num(natural(input)?.into())))
        }

        fn states() -> Space<Term> {
            Grammar::new().leaves([Num(1.into())]).binary(Pair).space()
        }

        fn variants() -> Vec<Variant<Plain>> {
            vec![Variant::new("rusty", "A condition in free Rust.", |plain| {
                plain.0 = plain.0.with(rules! { for Step;
                    "Odd" (if matches!(t, Num(_))) : t => t;
                });
            })]
        }
    }
}

/// Two sorts that hold each other, and two judgments that call each other.
#[allow(dead_code)]
mod circular {
    use stepbook::declare::*;

    language! {
        "circular": "a language for tests";

        pub enum Term as t {
            Unit = "unit",
            Pair(t1, t2) = "<{t1}, {t2}>",
            Do(c) = "do {c} end",
        }
        pub enum Command as c {
            Skip = "skip",
            Drop(t) = "drop {t}",
        }
        subset is_value as v = Unit | Pair(v, v);

        judgment step: Step = "{t} → {t}" until v {
            "Do" (Exec: c => c_) : Do(c) => Do(c_);
        }
        judgment exec: Exec = "{c} ⇒ {c}" {
            "Inside" (Step: t => t_) : Drop(t) => Drop(t_);
            "Drop" (if is_value(v))  : Drop(v) => Skip;
        }
    }
}

/// The executable export if there is one, and what it assumes.
fn export(language: Listing, choice: Choice) -> Result<(String, Vec<String>), String> {
    let mut files = Files::read(&Path::new(CHECKOUT).join("book")).unwrap();
    let assumed = files.generate(&language, &choice).map_err(|error| format!("{error:#}"))?;
    let modules = ["Run", "Rules"].map(|name| format!("{}.{name}", language.name));
    let last = modules.iter().find(|module| files.0.contains_key(*module)).unwrap();
    Ok((files.joined(last).unwrap(), assumed))
}

#[test]
fn a_function_in_rust_becomes_a_parameter_and_is_reported() {
    let (text, assumed) = export(Listing::of::<plain::Plain>(), Choice::default()).unwrap();
    assert!(text.contains("Parameter half : Z -> option Z."), "{text}");
    assert_eq!(assumed, ["the function `half` was not translated: it is written in Rust"]);
}

#[test]
fn a_rule_that_cannot_be_translated_is_named() {
    let error = export(Listing::of::<plain::Plain>(), Choice::default().variant("rusty"));
    let expected = "cannot put the rule Odd of plain into Coq: in `matches!(t, Num(_))`: \
                    only calls, operators, numbers and variables can be translated";
    assert_eq!(error, Err(expected.into()));
}

#[test]
#[ignore = "needs Coq"]
fn names_that_coq_keeps_for_itself_do_no_harm() {
    let (text, _) = export(Listing::of::<plain::Plain>(), Choice::default()).unwrap();
    let printed = coq(&format!("{text} Compute run_step 1 (Pair (Num 3) (Num 3))."));
    assert!(printed.contains("= Some [Num 3; Num 10]"), "{printed}");
}

#[test]
#[ignore = "needs Coq"]
fn a_language_with_a_store_and_six_judgments_runs_in_coq() {
    let (text, _) =
        export(Listing::of::<stepbook::lang::imp::Semantics>(), Choice::default()).unwrap();
    let countdown = r#"At (While (Compare (Var "x") Greater (Num 0)) (Assign "x" (Sub (Var "x") (Num 2))))
        [("x"%string, 5%Z)]"#;
    let results =
        format!("option_map (map (fun s => entry s \"x\"%string)) (run_big 9 ({countdown}))");
    let printed = coq(&format!("{text} Compute {results}."));
    assert!(printed.contains("= Some [Some (-1)%Z]"), "{printed}");
}

#[test]
#[ignore = "needs Coq"]
fn sorts_and_judgments_may_be_mutually_recursive() {
    let (text, _) = export(Listing::of::<circular::Semantics>(), Choice::default()).unwrap();
    let goal = "Do (Drop (Pair Unit (Pair Unit Unit))) → Do Skip";
    coq(&format!("{text} Goal {goal}. repeat constructor. Qed."));
}

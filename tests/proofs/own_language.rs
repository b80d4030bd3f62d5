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

/// The executable export, and what it assumes.
fn export(language: Listing, choice: Choice) -> Result<(String, Vec<String>), String> {
    let mut files = Files::read(&Path::new(CHECKOUT).join("book")).unwrap();
    let assumed = files.generate(&language, &choice).map_err(|error| format!("{error:#}"))?;
    Ok((files.joined(&format!("{}.Run", language.name)).unwrap(), assumed))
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

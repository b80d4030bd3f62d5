use super::answer;
use stepbook::exercise::*;
use stepbook::lang::bool::{Term::*, *};
use stepbook::prelude::*;
use stepbook::semantics::Choice;

pub fn check() -> Graded {
    survives("for the standard rules", Semantics::standard)?;

    notices("when true steps to false", || variant("value-steps"))?;
    notices("when B-IfFalse evaluates the then-branch", || variant("wrong-branch"))?;
    notices("when E-IfFalse ignores the guard, and so offers a second step", || {
        variant("either-branch")
    })?;
    notices("when E-If exchanges the branches", || {
        with_step(rules! { for Step; "E-If" (t1 => t1_) : If(t1, t2, t3) => If(t1_, t3, t2); })
    })?;
    notices("when B-IfTrue is dropped, so that a step can gain an answer", || without("B-IfTrue"))?;
    notices(
        "when any conditional also evaluates to false, so that a step can lose an answer",
        || {
            let mut language = Semantics::standard();
            language.big =
                language.big.with(rules! { for Big; "B-Doubt" : If(t1, t2, t3) => False; });
            language
        },
    )?;

    notices("when a step can lose the answer true, and that is all", || {
        at_the_top(rules! { for Big; "B-Doubt" : If(True, False, False) => True; })
    })?;
    notices("when a step can lose the answer false, and that is all", || {
        at_the_top(rules! { for Big; "B-Doubt" : If(True, True, True) => False; })
    })?;
    notices("when a step can gain the answer true, and that is all", || {
        at_the_top(
            rules! { for Big; "B-IfTrue" (t1 => True) (t2 => False) : If(t1, t2, t3) => False; },
        )
    })?;
    notices("when a step can gain the answer false, and that is all", || {
        at_the_top(
            rules! { for Big; "B-IfTrue" (t1 => True) (t2 => True) : If(t1, t2, t3) => True; },
        )
    })?;
    notices("when a step can gain a second answer, and that is all", || {
        at_the_top(rules! { for Big;
            "B-Doubt"                              : False               => True;
            "B-Sure"                               : If(True, False, t3) => False;
            "B-IfTrue" (if *t2 != False) (t2 => v) : If(True, t2, t3)    => v;
        })
    })?;
    notices("when the only bad step of a term is neither its first nor its last", || {
        with_step(rules! { for Step;
            "E-Slip" : If(True, True, False) => False;
            "E-Wait" : If(True, True, False) => If(True, True, False);
        })
    })?;
    survives("when E-If is dropped, as the steps that remain are right", || without("E-If"))?;
    survives("when the then-branch may step early", || variant("eager-then"))?;
    survives("when equal branches make the guard unnecessary", || variant("same-branches"))?;
    survives("when every term may also step to itself", || {
        with_step(rules! { for Step; "E-Wait" : t => t; })
    })?;
    survives("when all terms share a second answer, which is not a value", || {
        let mut language = Semantics::standard();
        language.big = language.big.with(rules! { for Big; "B-Junk" : t => If(True, True, True); });
        language
    })?;
    survives("when false has no answer, and chooses no branch", || {
        let mut language = without("E-IfFalse");
        language.big = language.big.with(rules! { for Big; "B-Value" : True => True; });
        language
    })
}

fn notices(setting: &str, language: fn() -> Semantics) -> Graded {
    refuted(&format!("your claim fails {setting}"), || stated(language()))
}

fn survives(setting: &str, language: fn() -> Semantics) -> Graded {
    holds(&format!("your claim holds {setting}"), || stated(language()))
}

fn stated(language: Semantics) -> Claim {
    answer::claim(language).sizes(1..=7).random(0, 0)
}

fn variant(name: &str) -> Semantics {
    Semantics::variant(name).unwrap()
}

fn without(rule: &str) -> Semantics {
    Choice::default().without(rule).apply().unwrap()
}

/// Without E-If, a wrong answer for a guard cannot turn into another for the whole.
fn at_the_top(rules: Rules<Big>) -> Semantics {
    let mut language = without("E-If");
    language.big = language.big.with(rules);
    language
}

fn with_step(rules: Rules<Step>) -> Semantics {
    let mut language = Semantics::standard();
    language.step = language.step.with(rules);
    language
}

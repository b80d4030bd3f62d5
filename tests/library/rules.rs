//! Rule sets as values, derivations, and the reasons when there are none.

use crate::toy::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::expr;
use stepbook::prelude::*;
use stepbook::semantics::{Choice, RuleSet};

#[test]
fn every_derivation_is_reported_and_each_output_once() {
    let term = t("[done + done]");
    let rules: Vec<_> = step().derivations(&term).iter().map(Derivation::rules).collect();
    assert_eq!(rules, [["In", "Left"], ["In", "Right"]]);
    assert_eq!(step().successors(&term), [t("[done]")]);
    assert_eq!(step().derivation(&term).unwrap().rules(), ["In", "Left"]);
}

#[test]
fn a_rule_is_replaced_in_its_place_and_a_new_one_goes_last() {
    let changed = step().without("Grow").with(rules! { for Step;
        "Any"  : t => Jam;
        "Left" : Or(t1, t2) => Tick(t1);
    });
    assert_eq!(changed.names(), ["Tick", "Left", "Right", "Spin", "In", "Out", "Any"]);
    assert_eq!(changed.successors(&t("done + spin")), [t("tick done"), Spin, Jam]);
}

#[test]
#[should_panic(expected = "did you mean `Tick`?")]
fn dropping_an_unknown_rule_is_refused() {
    let _ = step().without("Tik");
}

#[test]
fn a_rule_can_be_dropped_from_a_variant() {
    let names = |choice: Choice| choice.apply::<Toy>().map(|toy| toy.0.names().join(" "));
    let unjam = || Choice::default().variant("unjam");
    assert_eq!(names(unjam().without("In")).unwrap(), "Tick Left Right Spin Grow Out Unjam");
    assert_eq!(names(unjam().without("Unjam")), names(Choice::default()));
    assert!(names(Choice::default().without("Unjam")).is_err());
}

#[test]
fn a_figure_is_the_text_of_its_rule() {
    let figure = step().figures().into_iter().find(|figure| figure.name == "In").unwrap();
    let premises: Vec<_> = figure.premises.iter().map(ToString::to_string).collect();
    assert_eq!(
        (premises, figure.conclusion.to_string()),
        (vec!["t → t'".into()], "[t] → [t']".into())
    );
}

#[rstest]
#[case::unknown_rule(|d: &mut Derivation<Step>| d.rule = "Leap", "there is no rule Leap")]
#[case::other_rule(|d: &mut Derivation<Step>| d.rule = "Out", "Out does not give")]
#[case::other_output(|d: &mut Derivation<Step>| d.output = t("[jam]"), "In does not give")]
#[case::other_input(|d: &mut Derivation<Step>| d.input = t("[done + jam]"), "In does not give")]
#[case::no_premise(|d: &mut Derivation<Step>| d.premises.clear(), "In does not give")]
#[case::spare_premise(|d: &mut Derivation<Step>| d.premises.push(d.premises[0].clone()), "In does not give")]
#[case::wrong_premise(|d: &mut Derivation<Step>| Rc::make_mut(&mut d.premises[0]).rule = "Left", "Left does not give")]
fn a_forged_derivation_is_invalid(#[case] forge: fn(&mut Derivation<Step>), #[case] cause: &str) {
    let mut derivation = step().derivation(&t("[tick done]")).unwrap();
    assert_eq!(step().validate(&derivation), Ok(()));
    forge(&mut derivation);
    let error = step().validate(&derivation).unwrap_err().to_string();
    assert!(error.starts_with(cause), "{error}");
}

#[test]
fn a_derivation_belongs_to_its_context() {
    let rules = expr::Semantics::standard().step;
    let derivation = rules.under(expr::sample_env()).derivation(&expr::parse("x").unwrap());
    assert!(rules.validate(&derivation.unwrap()).is_err());
}

#[rstest]
#[case::unbound("1 + 2 * y", &[1, 1], "no rule applies to `y`\n  E-Var needs `Γ(y) = q`, but `Γ` is `∅`")]
#[case::value("3", &[], "no rule applies to `3`, which is a value")]
#[case::zero_divisor("1 / 0 + y", &[0], "no rule applies to `1 / 0`
  E-Div needs `q2 ≠ 0`, but `q2` is `0`")]
fn the_reason_names_the_subterm_and_the_premise(
    #[case] text: &str,
    #[case] path: &[usize],
    #[case] reason: &str,
) {
    let why = expr::Semantics::standard().step.why_not(&expr::parse(text).unwrap());
    assert_eq!((&why.path[..], why.to_string().as_str()), (path, reason));
}

#[test]
fn a_miss_names_the_part_that_does_not_match() {
    let misses = step().misses(&t("[tick done]"));
    let misses: Vec<_> =
        misses.iter().map(|miss| format!("{} {}", miss.rule, miss.reason)).collect();
    assert_eq!(misses, ["Out needs `done` in place of `tick done`"]);
}

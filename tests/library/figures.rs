//! From the text of a rule to its figure, and from a derivation to its drawing.

use crate::toy::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::expr;
use stepbook::prelude::*;
use stepbook::semantics::{Production, RuleSet};
use stepbook::syntax::{Tree, nodes};

const FEW: usize = 3;

fn shown(trees: &[Tree]) -> Vec<String> {
    trees.iter().map(Tree::to_string).collect()
}

fn inner(term: &Term) -> Option<Term> {
    if let Inside(inner) = term { Some(Term::clone(inner)) } else { None }
}

#[rstest]
#[case::comparison(rules! { for Step; "R" (if nodes(t) + 1 >= 2 * 3) : t => t; }, "nodes(t) + 1 ≥ 2 * 3")]
#[case::grouping(rules! { for Step; "R" (if (nodes(t) + 1) * 2 < 9) : t => t; }, "(nodes(t) + 1) * 2 < 9")]
#[case::logic(rules! { for Step; "R" (if *t == Jam || !t.show().is_empty() && *t != Done) : t => t; }, "t = jam or not is_empty(show(t)) and t ≠ done")]
#[case::constant(rules! { for Step; "R" (if nodes(t) < FEW) : t => t; }, "nodes(t) < FEW")]
#[case::cloning(rules! { for Step; "R" (let u = t.clone()) : t => u; }, "u = t")]
#[case::partial(rules! { for Step; "R" (let Some(u) = inner(t)) : t => u; }, "inner(t) = u")]
#[case::beyond_operators(rules! { for Step; "R" (if matches!(t, Jam)) : t => t; }, "matches!(t, Jam)")]
fn a_side_condition_reads_as_mathematics(#[case] rules: Rules<Step>, #[case] condition: &str) {
    assert_eq!(shown(&rules.figures()[0].premises), [condition]);
}

#[test]
fn a_grammar_lists_the_chosen_constructors() {
    let production = Production::of::<Term>("t").only(&["Done", "Or"]);
    assert_eq!(shown(&production.alternatives), ["done", "t1 + t2"]);
}

#[test]
fn an_instance_gives_each_metavariable_its_term() {
    let derivation = step().derivation(&t("[tick done]")).unwrap();
    let instance = step().instance(&derivation);
    let instance: Vec<_> = instance.iter().map(|(name, term)| format!("{name} = {term}")).collect();
    assert_eq!(instance, ["t = tick done", "t' = done"]);
    assert_eq!(format!("{derivation:?}"), "[tick done] → [done] [In, Tick]");
}

#[rstest]
#[case::root("1 + 2", &[])]
#[case::right_then_left("1 + (2 - 3) * 4", &[1, 0])]
fn the_redex_is_where_the_axiom_applies(#[case] text: &str, #[case] path: &[usize]) {
    let step = expr::Semantics::standard().step;
    assert_eq!(step.redex(&step.derivation(&expr::parse(text).unwrap()).unwrap()), path);
}

#[test]
fn a_drawing_fills_in_the_side_conditions() {
    let step = expr::Semantics::standard().step;
    let trees = step.explain(&expr::parse("6 / 3 + 1").unwrap()).unwrap();
    let [sum] = &trees[..] else { panic!("{trees:?}") };
    assert_eq!((sum.rule, shown(&sum.conditions)), ("E-AddL", vec![]));
    assert_eq!(
        (sum.premises[0].rule, shown(&sum.premises[0].conditions)),
        ("E-Div", vec!["3 ≠ 0".into()])
    );
}

#[test]
fn one_tree_is_drawn_for_each_output() {
    let rules =
        |text| step().explain(&t(text)).map(|trees| trees.iter().map(|tree| tree.rule).collect());
    assert_eq!(rules("done + jam").ok(), Some(vec!["Left", "Right"]));
    assert_eq!(rules("jam + jam").ok(), Some(vec!["Left"]));
    assert_eq!(rules("jam").unwrap_err().to_string(), "no rule applies to `jam`");
}

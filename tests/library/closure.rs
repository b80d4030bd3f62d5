//! Derivations of zero or more steps.

use crate::toy::*;
use pretty_assertions::assert_eq;
use stepbook::prelude::*;
use stepbook::render::text;

fn along<S: Steps<Term, Step>>(text: &str) -> S {
    S::along(&step().run(&t(text)).path)
}

fn proves_only_its_own_ends<S: Steps<Term, Step>>() {
    let (start, steps) = (t("tick tick done"), along::<S>("tick tick done"));
    assert_eq!(steps.proves(&step(), &start, &Done), Ok(()));
    assert!(steps.proves(&step(), &start, &t("tick done")).is_err());
    assert!(steps.proves(&step(), &t("tick done"), &Done).is_err());
    assert!(steps.proves(&step().without("Tick"), &start, &Done).is_err());
    assert_eq!(along::<S>("jam").proves(&step(), &Jam, &Jam), Ok(()));
}

#[test]
fn each_definition_proves_only_its_own_ends() {
    proves_only_its_own_ends::<TailSteps<Step>>();
    proves_only_its_own_ends::<HeadSteps<Step>>();
    proves_only_its_own_ends::<JoinedSteps<Step>>();
}

#[test]
fn a_gap_in_the_middle_is_found() {
    let joined = JoinedSteps::Trans(Rc::new(along("tick jam")), Rc::new(along("tick done")));
    let error = joined.proves(&step(), &t("tick jam"), &Done).unwrap_err();
    assert_eq!(error.to_string(), "the derivation has a gap between jam and tick done");
}

#[test]
fn the_rules_of_a_definition() {
    let shown = |figure: &stepbook::semantics::Figure| {
        let premises: Vec<_> = figure.premises.iter().map(ToString::to_string).collect();
        format!("{}: {} / {}", figure.name, premises.join(", "), figure.conclusion)
    };
    let figures: Vec<_> = HeadSteps::<Step>::figures("t").iter().map(shown).collect();
    assert_eq!(figures, ["Refl:  / t →* t", "Head: t → t', t' →* t'' / t →* t''"]);
}

#[test]
fn a_derivation_is_drawn_with_its_steps() {
    let drawn = text::proof_tree(&along::<TailSteps<Step>>("tick done").proof_tree(&step()));
    for part in ["Refl", "Tick", "Tail", "tick done →* tick done", "tick done →* done"] {
        assert!(drawn.contains(part), "{drawn}");
    }
}

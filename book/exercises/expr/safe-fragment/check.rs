use super::answer;
use stepbook::exercise::*;
use stepbook::lang::expr::{Operator, Semantics};
use stepbook::semantics::Choice;

pub fn check() -> Graded {
    let claim = |choice: Choice| {
        move || answer::claim(choice.apply::<Semantics>().unwrap()).sizes(1..=5).random(0, 0)
    };
    holds("your claim holds for the standard rules", claim(Choice::default()))?;
    for rule in "E-Var E-Add E-Sub E-Mul E-AddL E-AddR E-SubL E-SubR E-MulL E-MulR".split(' ') {
        let requirement = format!("your claim fails when {rule} is dropped");
        refuted(&requirement, claim(Choice::default().without(rule)))?;
    }
    let sub_swapped = Choice::default().variant("sub-swapped");
    let harmless = Operator::Div.rules().into_iter().fold(sub_swapped, Choice::without);
    holds("your claim survives a wrong E-Sub and the loss of division", claim(harmless))
}

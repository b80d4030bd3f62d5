//! Seeded random tests of every language in the catalog.

#[path = "../fuzz/reading.rs"]
mod reading;
#[path = "../fuzz/verifying.rs"]
mod verifying;

use fastrand::Rng;
use pretty_assertions::assert_eq;
use stepbook::catalog::{Listing, Opened, State};
use stepbook::lang::{LANGUAGES, arith, bool, janken, nano2, prop, rpn};
use stepbook::prelude::*;
use stepbook::semantics::Choice;
use stepbook::syntax::Style;

const SAMPLES: u64 = 100;

fn size(seed: u64) -> usize {
    1 + seed as usize % 20
}

fn opened(listing: &Listing, choice: &Choice) -> Opened {
    listing.open(choice, listing.checked_under).unwrap()
}

/// Random states, and those on their runs.
fn states(language: &Opened) -> Vec<State> {
    let starts = (0..SAMPLES).filter_map(|seed| language.sample(size(seed), seed));
    let states: Vec<State> =
        starts.flat_map(|start| Vec::from_iter(start.run(4).states().cloned())).collect();
    assert!(!states.is_empty());
    states
}

#[test]
fn printing_then_parsing_gives_the_same_term() {
    for listing in LANGUAGES {
        let language = opened(listing, &Choice::default());
        for state in states(&language) {
            let text = state.to_string();
            assert_eq!(state.tree().print(Style::Plain, None).to_string(), text);
            assert_eq!(language.parse(&text).map(|read| read.tree()), Ok(state.tree()));
        }
    }
}

#[test]
fn every_step_validates_in_every_variant() {
    for listing in LANGUAGES {
        let variants = listing.variants().into_iter().map(|v| Choice::default().variant(v.0));
        for choice in variants.chain([Choice::default()]) {
            let states = states(&opened(listing, &choice));
            assert!(states.iter().any(|state| !state.moves().is_empty()), "{}", listing.name);
            for state in states {
                assert_eq!(state.validate_moves(), Ok(()), "{state} in {choice:?}");
            }
        }
    }
}

fn assert_validates<T: 'static, J: Judgment>(
    rules: &Rules<J>,
    terms: Space<T>,
    input: impl Fn(T) -> J::Input,
) {
    let inputs = (0..SAMPLES * 16).filter_map(|seed| terms.sample(size(seed), seed)).map(input);
    let derivations: Vec<_> = inputs.flat_map(|input| rules.derivations(&input)).collect();
    assert!(derivations.iter().any(|derivation| derivation.rules().len() > 3), "{}", J::NAME);
    for derivation in derivations {
        assert_eq!(rules.validate(&derivation), Ok(()));
    }
}

#[test]
fn every_derivation_of_the_other_judgments_validates() {
    let (prop, rpn) = (prop::Semantics::standard(), rpn::Semantics::standard());
    assert_validates(&bool::Semantics::standard().big, bool::Semantics::states(), |t| t);
    assert_validates(&arith::Semantics::standard().big, arith::Semantics::states(), |t| t);
    assert_validates(&janken::Semantics::standard().big, janken::Semantics::states(), |e| e);
    assert_validates(&prop.big, prop::formulas(), |e| e);
    assert_validates(&prop.ok, prop::quantified_formulas(), |e| e);
    assert_validates(&rpn.big, rpn::programs(), |xs| xs.backwards());
    assert_validates(&rpn.ok, rpn::programs(), |xs| xs);
    let typing = nano2::Semantics::standard().typing;
    let annotated = |e| nano2::annotate(typing.context(), &e, None).unwrap();
    assert_validates(&typing, nano2::programs(), annotated);
}

/// `text` after a few slips of the keyboard.
pub fn mangled(text: &str, random: &mut Rng) -> String {
    let strays: Vec<char> = "()[],;.#/*->\\|:0x' \n\r\t\0é₁−λ→\u{200b}\u{2028}𝑥".chars().collect();
    let mut text: Vec<char> = text.chars().collect();
    for _ in 0..random.usize(..4) {
        let (at, other) = (random.usize(..=text.len()), random.usize(..=text.len()));
        match random.u8(..4) {
            0 => drop(text.drain(at..text.len().min(at + 3))),
            1 => {
                text = [&text[..at], &text[other..text.len().min(other + 8)], &text[at..]].concat()
            }
            _ => text.insert(at, strays[random.usize(..strays.len())]),
        }
    }
    text.into_iter().collect()
}

#[test]
fn no_text_makes_a_parser_or_verify_panic() {
    let random = &mut Rng::with_seed(8);
    for listing in LANGUAGES {
        let language = opened(listing, &Choice::default());
        let (mut terms, mut steps) = (0, 0);
        for start in (0..SAMPLES * 2).filter_map(|seed| language.sample(size(seed), seed)) {
            let lines: Vec<String> = start.run(2).states().map(State::to_string).collect();
            terms += reading::check(&language, &mangled(&lines.join("\n"), random));
            steps += verifying::check(&language, &mangled(&lines.join("\n-> "), random));
        }
        assert!(terms > 0 && steps > 0, "nothing of {} was read", listing.name);
    }
}

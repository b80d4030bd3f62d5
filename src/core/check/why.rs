//! Saying why a case is a counterexample, in the claim's own words and with evidence.

use crate::limits;
use crate::semantics::{Derivation, Judgment, Outcome, ProofTree, Rules, Sentence, WhyNot};
use crate::syntax::{Phrase, Syntax, Tree};

/// The sides of a failed conclusion, which [`Then::explain`](super::Then::explain) gathers.
///
/// Each method adds a phrase to the reason. In its `words`, `{}` stands for the result, and
/// `{rule}` for the last rule of the derivation, or of the run's first step.
#[derive(Default)]
pub struct Why(pub(super) Vec<Side>);

/// One phrase of a reason, and what bears it out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Side {
    /// What the claim says of it.
    pub words: Sentence,
    /// What the rules have to show for it.
    pub evidence: Option<Evidence>,
}

/// The words name the result from which the evidence follows.
impl PartialEq for Side {
    fn eq(&self, other: &Side) -> bool {
        self.words == other.words
    }
}

impl Eq for Side {}

/// What the rules did with a term.
#[derive(Clone, Debug)]
pub enum Evidence {
    /// A derivation for each result.
    Derivations(Vec<ProofTree>),
    /// A term, and why it has no derivation.
    NoDerivation(Tree, WhyNot),
    /// Some steps.
    Run {
        /// The first term.
        start: Tree,
        /// The step arrow.
        arrow: &'static str,
        /// The rules of each step, and where it leads.
        steps: Vec<(Vec<&'static str>, Tree)>,
        /// How it ended, if it was followed to its end.
        outcome: Option<Outcome>,
    },
}

impl Why {
    /// A result that the rules had no part in, such as an evaluator's.
    pub fn value(&mut self, words: &str, value: &impl Syntax) {
        self.add(words, vec![value.tree()], None, None);
    }

    /// One output of `input`, with its derivation. If it has none, this is [`Why::outputs`].
    pub fn derivation<J: Judgment>(
        &mut self,
        words: &str,
        rules: &Rules<J>,
        input: &J::Input,
        output: &J::Output,
    ) {
        let Some(found) = rules.derivations(input).into_iter().find(|d| d.output == *output) else {
            return self.outputs(words, rules, input);
        };
        let evidence = Evidence::Derivations(vec![rules.proof_tree(&found)]);
        self.add(words, vec![output.tree()], Some(found.rule), Some(evidence));
    }

    /// Every output of `input` with its derivation, or "nothing" and the reason for that.
    pub fn outputs<J: Judgment>(&mut self, words: &str, rules: &Rules<J>, input: &J::Input) {
        let (rule, evidence) = match rules.explain(input) {
            Ok(trees) => (trees.first().map(|tree| tree.rule), Evidence::Derivations(trees)),
            Err(why) => (None, Evidence::NoDerivation(input.tree(), why)),
        };
        let outputs = rules.outputs(input).iter().map(Syntax::tree).collect();
        self.add(words, outputs, rule, Some(evidence));
    }

    /// Where the run of `from` ends, with the run.
    pub fn run<T: Phrase, J: Judgment<Input = T, Output = T>>(
        &mut self,
        words: &str,
        step: &Rules<J>,
        from: &T,
    ) {
        let mut steps = Vec::new();
        let outcome = step.walk(from, limits::SHOWN_STEPS, &mut |step| steps.push(step));
        self.steps(words, from, &steps, Some(outcome));
    }

    /// A term that `from` reaches, with a shortest way there. If there is none, this is [`Why::run`].
    pub fn run_to<T: Phrase, J: Judgment<Input = T, Output = T>>(
        &mut self,
        words: &str,
        step: &Rules<J>,
        from: &T,
        to: &T,
    ) {
        match step.paths(from).into_iter().find(|path| path.end() == to) {
            Some(path) => self.steps(words, from, &path.steps, None),
            None => self.run(words, step, from),
        }
    }

    fn steps<T: Phrase, J: Judgment<Input = T, Output = T>>(
        &mut self,
        words: &str,
        from: &T,
        taken: &[Derivation<J>],
        outcome: Option<Outcome>,
    ) {
        let end = taken.last().map_or(from, |step| &step.output).tree();
        let steps = taken.iter().map(|step| (step.rules(), step.output.tree())).collect();
        let evidence = Evidence::Run { start: from.tree(), arrow: J::ARROW, steps, outcome };
        self.add(words, vec![end], taken.first().map(|step| step.rule), Some(evidence));
    }

    fn add(
        &mut self,
        words: &str,
        results: Vec<Tree>,
        rule: Option<&str>,
        evidence: Option<Evidence>,
    ) {
        let words = words.replace("{rule}", rule.unwrap_or("no rule"));
        let mut pieces = words.split("{}");
        let mut words = Sentence::default().say(pieces.next().unwrap_or_default());
        for piece in pieces {
            for (position, result) in results.iter().enumerate() {
                words = words.say(if position == 0 { "" } else { " and " }).show(result.clone());
            }
            words = words.say(if results.is_empty() { "nothing" } else { "" }).say(piece);
        }
        self.0.push(Side { words, evidence });
    }
}

//! Rules and derivations as things to draw.

use super::schema::{Bindings, Parts, Premise};
use super::search::Want;
use super::{Derivation, Judgment, Rules, WhyNot, watching_fuel};
use crate::limits;
use crate::syntax::{Syntax, Tree, weight};

/// A rule, with its metavariables.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Figure {
    /// The name beside the bar.
    pub name: &'static str,
    /// What stands above the bar.
    pub premises: Vec<Tree>,
    /// What stands below it.
    pub conclusion: Tree,
}

/// A derivation of any judgment.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ProofTree {
    /// The last rule.
    pub rule: &'static str,
    /// The derivations of its premises.
    pub premises: Vec<ProofTree>,
    /// Its side conditions, with the metavariables filled in.
    pub conditions: Vec<Tree>,
    /// What is derived.
    pub conclusion: Tree,
}

impl<J: Judgment> Rules<J> {
    /// A derivation, ready to draw.
    pub fn proof_tree(&self, derivation: &Derivation<J>) -> ProofTree {
        ProofTree {
            rule: derivation.rule,
            conditions: self.conditions(derivation),
            conclusion: derivation.conclusion(),
            premises: derivation.premises.iter().map(|premise| self.proof_tree(premise)).collect(),
        }
    }

    /// One derivation for each output of `input`, or the reason why there is none.
    pub fn explain(&self, input: &J::Input) -> Result<Vec<ProofTree>, WhyNot> {
        match watching_fuel(|| self.trees(Want::OneDerivationEach, input)) {
            Ok(trees) if trees.is_empty() => Err(self.why_not(input)),
            Ok(trees) if !can_be_drawn(&trees) => Err(WhyNot::because(
                "out of fuel: the derivation is too large to draw".to_owned().into(),
            )),
            Ok(trees) => Ok(trees.iter().map(|tree| self.proof_tree(tree)).collect()),
            Err(out_of_fuel) => Err(WhyNot::because(out_of_fuel.to_string().into())),
        }
    }

    /// What each metavariable of the last rule stands for, as far as its patterns say.
    pub fn instance(&self, derivation: &Derivation<J>) -> Vec<(Tree, Tree)> {
        self.with_bindings(derivation, |_, bindings| {
            bindings.values.iter().map(|&(name, value)| (name.clone(), value.clone())).collect()
        })
    }

    /// The way from the root of the input to the subterm at which the derivation's axiom applies.
    pub fn redex(&self, mut derivation: &Derivation<J>) -> Vec<usize> {
        let mut path = Vec::new();
        while let Some(premise) = derivation.premises.first() {
            let schema = self.table.find(derivation.rule).map(|rule| rule.schema());
            let Some(way) = schema.and_then(|s| s.path_to(s.judgments().next()?)) else { break };
            path.extend(way);
            derivation = premise;
        }
        path
    }

    fn conditions(&self, derivation: &Derivation<J>) -> Vec<Tree> {
        self.with_bindings(derivation, |premises, bindings| {
            let filled = |premise: &Premise| match premise {
                Premise::Condition(condition) => Some(bindings.fill(condition)),
                Premise::Judgment(_) => None,
            };
            premises.iter().filter_map(filled).collect()
        })
    }

    fn with_bindings<T>(
        &self,
        derivation: &Derivation<J>,
        read: impl FnOnce(&[Premise], &Bindings) -> Vec<T>,
    ) -> Vec<T> {
        let Some(rule) = self.table.find(derivation.rule) else { return Vec::new() };
        let schema = rule.schema();
        let nodes =
            std::iter::once(derivation).chain(derivation.premises.iter().map(AsRef::as_ref));
        let actual: Vec<Parts> = nodes.map(Derivation::parts).collect();
        let patterns = std::iter::once(&schema.conclusion).chain(schema.judgments());
        let mut bindings = Bindings::default();
        for (pattern, actual) in patterns.flatten().zip(actual.iter().flatten()) {
            bindings.bind(pattern, actual);
        }
        if !J::LAYOUT.contains("{context}") {
            bindings.values.retain(|(_, value)| **value != Tree::Row(Vec::new()));
        }
        read(&schema.premises, &bindings)
    }
}

/// A derivation shares its terms and its premises, but a drawing has every copy in full.
fn can_be_drawn<J: Judgment>(trees: &[Derivation<J>]) -> bool {
    let (mut nodes, mut area) = (limits::DRAWN_NODES, 0_usize);
    trees.iter().all(|tree| {
        extent(tree, &mut nodes).is_some_and(|(height, width)| {
            area = area.saturating_add(height.saturating_mul(width));
            area <= limits::DRAWN_AREA
        })
    })
}

/// A drawing's height in rules and width in nodes, unless it has more `nodes` than are left.
fn extent<J: Judgment>(tree: &Derivation<J>, nodes: &mut usize) -> Option<(usize, usize)> {
    let parts: [&dyn Syntax; 3] = [&tree.context, &tree.input, &tree.output];
    let own = parts.into_iter().map(weight).sum::<Option<usize>>()?;
    *nodes = nodes.checked_sub(own)?;
    let (mut height, mut width) = (0, 0);
    for premise in &tree.premises {
        let above = extent(premise, nodes)?;
        (height, width) = (height.max(above.0), width + above.1);
    }
    Some((height + 1, width.max(own)))
}

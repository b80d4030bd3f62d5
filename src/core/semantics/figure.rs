//! Rules and derivations as things to draw.

use super::derivation::Derived;
use super::schema::{Bindings, Premise};
use super::search::Want;
use super::{Derivation, Judgment, Rules, WhyNot, watching_fuel};
use crate::limits;
use crate::syntax::{Tree, weight};
use std::rc::Rc;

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
        draw(&*self.node(derivation))
    }

    /// One derivation for each output of `input`, or the reason why there is none.
    pub fn explain(&self, input: &J::Input) -> Result<Vec<ProofTree>, WhyNot> {
        match watching_fuel(|| self.trees(Want::OneDerivationEach, input)) {
            Ok(trees) if trees.is_empty() => Err(self.why_not(input)),
            Ok(trees) => draw_all(&Vec::from_iter(trees.iter().map(|tree| self.node(tree)))),
            Err(out_of_fuel) => Err(WhyNot::because(out_of_fuel.to_string().into())),
        }
    }

    /// What each metavariable of the last rule stands for.
    pub fn instance(&self, derivation: &Derivation<J>) -> Vec<(Tree, Tree)> {
        instance(&*self.node(derivation))
    }

    /// The way from the root of the input to the subterm at which the derivation's axiom applies.
    pub fn redex(&self, derivation: &Derivation<J>) -> Vec<usize> {
        redex(&*self.node(derivation)).into_iter().rev().collect()
    }
}

/// Last step first.
fn redex(node: &dyn Derived) -> Vec<usize> {
    let inside = || {
        let schema = node.about()?.schema();
        let (position, (_, parts)) =
            schema.judgments().enumerate().find(|(_, (steps, _))| *steps)?;
        schema.lift(parts, redex(&**node.premises().get(position)?))
    };
    inside().unwrap_or_else(|| Vec::from_iter(node.shape().program))
}

fn instance(node: &dyn Derived) -> Vec<(Tree, Tree)> {
    let Some(about) = node.about() else { return Vec::new() };
    let (actual, values) = (node.parts().map(|part| part.tree()), node.values());
    let hidden = usize::from(!node.shape().shows_context() && about.text.conclusion[0] == "_");
    let mut bindings = Bindings::default();
    let patterns = about.schema().conclusion.iter().zip(&actual).skip(hidden);
    for (pattern, actual) in patterns.chain(values.iter().map(|(name, value)| (name, value))) {
        bindings.bind(pattern, actual);
    }
    bindings.values.into_iter().map(|(name, value)| (name.clone(), value.clone())).collect()
}

fn draw(node: &dyn Derived) -> ProofTree {
    let premises = node.about().into_iter().flat_map(|about| &about.schema().premises);
    let instance = std::cell::LazyCell::new(|| instance(node));
    let filled = |premise: &Premise| match premise {
        Premise::Condition(condition) => Some(Bindings::of(&instance).fill(condition)),
        Premise::Judgment { .. } => None,
    };
    ProofTree {
        rule: node.rule(),
        conditions: premises.filter_map(filled).collect(),
        conclusion: node.shape().statement(node.parts().map(|part| part.tree())),
        premises: node.premises().iter().map(|premise| draw(&**premise)).collect(),
    }
}

/// A derivation shares its terms and its premises, but a drawing has every copy in full.
fn draw_all(trees: &[Rc<dyn Derived>]) -> Result<Vec<ProofTree>, WhyNot> {
    let (mut nodes, mut area) = (limits::DRAWN_NODES, 0_usize);
    let fits = trees.iter().all(|tree| {
        extent(&**tree, &mut nodes).is_some_and(|(height, width)| {
            area = area.saturating_add(height.saturating_mul(width));
            area <= limits::DRAWN_AREA
        })
    });
    if !fits {
        let reason = "out of fuel: the derivation is too large to draw";
        return Err(WhyNot::because(reason.to_owned().into()));
    }
    Ok(trees.iter().map(|tree| draw(&**tree)).collect())
}

/// A drawing's height in rules and width in nodes, unless it has more `nodes` than are left.
fn extent(tree: &dyn Derived, nodes: &mut usize) -> Option<(usize, usize)> {
    let own = tree.parts().into_iter().map(weight).sum::<Option<usize>>()?;
    *nodes = nodes.checked_sub(own)?;
    let (mut height, mut width) = (0, 0);
    for premise in tree.premises() {
        let above = extent(&*premise, nodes)?;
        (height, width) = (height.max(above.0), width + above.1);
    }
    Some((height + 1, width.max(own)))
}

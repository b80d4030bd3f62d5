//! A term of any language, and what can be done with it.

use super::Loaded;
use super::definitions::Origin;
use crate::semantics::{
    Derivation, Graph, Invalid, Judgment, Language, Miss, Outcome, ProofTree, Unknown, WhyNot,
};
use crate::syntax::{Name, Syntax, Tree};
use std::any::Any;
use std::collections::BTreeSet;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

/// A term or machine state, together with the rules by which it steps.
#[derive(Clone)]
pub struct State(Rc<dyn AnyState>, Option<Rc<Origin>>);

/// One step from a state.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Move {
    /// The rules of its derivation, from the conclusion up to the axiom.
    pub rules: Vec<&'static str>,
    /// The way to the redex, in the tree of the state that steps.
    pub redex: Vec<usize>,
    /// Where it leads.
    pub to: State,
}

/// A run of a [`State`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trace {
    /// The first state.
    pub start: State,
    /// The steps, each the first of its state's [`moves`](State::moves).
    pub steps: Vec<Move>,
    /// How it ended.
    pub outcome: Outcome,
}

impl Trace {
    /// The last state.
    pub fn end(&self) -> &State {
        self.steps.last().map_or(&self.start, |step| &step.to)
    }

    /// Every state, from the first to the last.
    pub fn states(&self) -> impl Iterator<Item = &State> {
        std::iter::once(&self.start).chain(self.steps.iter().map(|step| &step.to))
    }

    /// Why the last state is stuck, if it is.
    pub fn why(&self) -> Option<WhyNot> {
        (self.outcome == Outcome::Stuck).then(|| self.end().why_not())
    }
}

impl State {
    pub(super) fn new<L: Language>(loaded: Rc<Loaded<L>>, term: L::State) -> State {
        State(Rc::new(Typed { loaded, term }), None)
    }

    pub(super) fn coming_from(self, origin: Option<Rc<Origin>>) -> State {
        State(self.0, origin)
    }

    pub(super) fn origin(&self) -> Option<&Origin> {
        self.1.as_deref()
    }

    /// The definitions go along with each step.
    fn passing_on(&self, step: Move) -> Move {
        Move { to: step.to.coming_from(self.1.clone()), ..step }
    }

    pub(super) fn free_variables(&self) -> BTreeSet<Name> {
        self.0.free_variables()
    }

    pub(super) fn expanding(&self, name: &Name, definition: &State) -> Option<State> {
        self.0.expanding(name, definition.term())
    }

    pub(super) fn described(&self) -> Option<String> {
        self.0.described()
    }

    /// Its shape and notation.
    pub fn tree(&self) -> Tree {
        self.0.tree()
    }

    /// The language's step arrow.
    pub fn arrow(&self) -> &'static str {
        self.0.arrow()
    }

    /// Whether it is a value, or a final state.
    pub fn is_value(&self) -> bool {
        self.0.is_value()
    }

    /// Whether the two differ at most in how they are written, as in the names of bound variables.
    pub fn is_like(&self, other: &State) -> bool {
        self.0.is_like(other.0.as_ref())
    }

    /// It with `v` in place of `x`, if the language has substitution.
    pub(crate) fn substituted(&self, x: &Name, v: &State) -> Option<State> {
        self.0.substituted(x, v.0.as_ref())
    }

    /// See [`Language::leads`].
    pub(crate) fn leads(&self, to: &State, work: &mut usize) -> Option<bool> {
        self.0.leads(to.term(), work)
    }

    /// Whether it is within the [`limits`](crate::limits) on growth, and so safe to print.
    pub fn fits_limits(&self) -> bool {
        crate::syntax::fits_limits(self.0.term())
    }

    pub(super) fn term(&self) -> &dyn Any {
        self.0.any()
    }

    /// The nodes that it counts for, unless it has grown past the limits.
    pub(crate) fn weight(&self) -> Option<usize> {
        crate::syntax::weight(self.0.term())
    }

    /// What a run that ends here reports.
    pub fn result(&self) -> Tree {
        self.0.result()
    }

    /// For a machine, each stack with its label, top first.
    pub fn stacks(&self) -> Vec<(&'static str, Vec<Tree>)> {
        self.0.stacks()
    }

    /// If it has a store, each variable there with its value.
    pub fn store(&self) -> Option<Vec<(Tree, Tree)>> {
        let (position, tree) = (self.0.store_position()?, self.tree());
        let entries = tree.children().get(position)?.children().iter().flat_map(Tree::children);
        let pair = |entry: &Tree| match entry.children() {
            [x, value] => Some((x.clone(), value.clone())),
            _ => None,
        };
        entries.map(pair).collect()
    }

    /// If it is a program with a store and nothing else, the program and its position in the tree.
    pub fn program(&self) -> Option<(usize, Tree)> {
        match (self.0.store_position()?, self.tree().children()) {
            (0, [_, program]) => Some((1, program.clone())),
            (1, [program, _]) => Some((0, program.clone())),
            _ => None,
        }
    }

    /// Every step that it can take, one for each derivation.
    pub fn moves(&self) -> Vec<Move> {
        self.0.moves().into_iter().map(|step| self.passing_on(step)).collect()
    }

    /// The derivation of the move at this position in [`moves`](Self::moves).
    pub fn proof_of(&self, position: usize) -> Option<ProofTree> {
        self.0.proof_of(position)
    }

    /// Checks the derivation of each of its [`moves`](Self::moves) against the rules.
    pub fn validate_moves(&self) -> Result<(), Invalid> {
        self.0.validate_moves()
    }

    /// Why it cannot step, which must be so.
    pub fn why_not(&self) -> WhyNot {
        self.0.why_not()
    }

    /// The rules for its outermost constructor that do not apply to it.
    pub fn misses(&self) -> Vec<Miss> {
        self.0.misses()
    }

    /// Runs it for at most `fuel` steps.
    pub fn run(&self, fuel: usize) -> Trace {
        let mut steps = Vec::new();
        let outcome = self.walk(fuel, &mut |step| steps.push(step));
        Trace { start: self.clone(), steps, outcome }
    }

    /// Runs it for at most `fuel` steps, handing over each as it is taken.
    pub fn walk(&self, fuel: usize, visit: &mut dyn FnMut(Move)) -> Outcome {
        self.0.walk(fuel, &mut |step| visit(self.passing_on(step)))
    }

    /// Everything it reaches, up to `most_states`.
    pub fn graph(&self, most_states: usize) -> Graph<State> {
        self.0.graph(most_states)
    }

    /// A derivation of the named judgment for each output, or the reason why there is none.
    pub fn derive(&self, judgment: &str) -> Result<Result<Vec<ProofTree>, WhyNot>, Unknown> {
        self.0.derive(judgment)
    }
}

impl PartialEq for State {
    fn eq(&self, other: &State) -> bool {
        self.0.equals(other.0.as_ref())
    }
}

impl Eq for State {}

impl Hash for State {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.hash_into(hasher);
    }
}

impl fmt::Display for State {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.tree().fmt(out)
    }
}

impl fmt::Debug for State {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

trait AnyState: Any {
    fn tree(&self) -> Tree;
    fn arrow(&self) -> &'static str;
    fn is_value(&self) -> bool;
    fn result(&self) -> Tree;
    fn stacks(&self) -> Vec<(&'static str, Vec<Tree>)>;
    fn store_position(&self) -> Option<usize>;
    fn moves(&self) -> Vec<Move>;
    fn proof_of(&self, position: usize) -> Option<ProofTree>;
    fn validate_moves(&self) -> Result<(), Invalid>;
    fn why_not(&self) -> WhyNot;
    fn misses(&self) -> Vec<Miss>;
    fn walk(&self, fuel: usize, visit: &mut dyn FnMut(Move)) -> Outcome;
    fn graph(&self, most_states: usize) -> Graph<State>;
    fn derive(&self, judgment: &str) -> Result<Result<Vec<ProofTree>, WhyNot>, Unknown>;
    fn term(&self) -> &dyn Syntax;
    fn any(&self) -> &dyn Any;
    fn is_like(&self, other: &dyn Any) -> bool;
    fn substituted(&self, x: &Name, v: &dyn Any) -> Option<State>;
    fn free_variables(&self) -> BTreeSet<Name>;
    fn expanding(&self, name: &Name, definition: &dyn Any) -> Option<State>;
    fn described(&self) -> Option<String>;
    fn leads(&self, to: &dyn Any, work: &mut usize) -> Option<bool>;
    fn equals(&self, other: &dyn Any) -> bool;
    fn hash_into(&self, hasher: &mut dyn Hasher);
}

struct Typed<L: Language> {
    loaded: Rc<Loaded<L>>,
    term: L::State,
}

impl<L: Language> Typed<L> {
    fn as_move(&self, step: Derivation<L::Step>) -> Move {
        let (rules, redex) = (self.loaded.step.used_in(&step), self.loaded.step.redex(&step));
        Move { rules, redex, to: State::new(self.loaded.clone(), step.output) }
    }
}

impl<L: Language> AnyState for Typed<L> {
    fn tree(&self) -> Tree {
        self.term.tree()
    }

    fn arrow(&self) -> &'static str {
        L::Step::ARROW
    }

    fn is_value(&self) -> bool {
        self.loaded.step.is_finished(&self.term)
    }

    fn result(&self) -> Tree {
        L::result(&self.term)
    }

    fn stacks(&self) -> Vec<(&'static str, Vec<Tree>)> {
        L::stacks(&self.term)
    }

    fn store_position(&self) -> Option<usize> {
        let (store, _) = L::store()?;
        (L::State::sort().fields)().first()?.iter().position(|field| field.id == store.id)
    }

    fn moves(&self) -> Vec<Move> {
        self.loaded
            .step
            .derivations(&self.term)
            .into_iter()
            .map(|step| self.as_move(step))
            .collect()
    }

    fn proof_of(&self, position: usize) -> Option<ProofTree> {
        let rules = &self.loaded.step;
        rules.derivations(&self.term).get(position).map(|step| rules.proof_tree(step))
    }

    fn validate_moves(&self) -> Result<(), Invalid> {
        let rules = &self.loaded.step;
        rules.derivations(&self.term).iter().try_for_each(|step| rules.validate(step))
    }

    fn why_not(&self) -> WhyNot {
        self.loaded.step.why_not(&self.term)
    }

    fn misses(&self) -> Vec<Miss> {
        self.loaded.step.misses(&self.term)
    }

    fn walk(&self, fuel: usize, visit: &mut dyn FnMut(Move)) -> Outcome {
        self.loaded.step.walk(&self.term, fuel, &mut |step| visit(self.as_move(step)))
    }

    fn graph(&self, most_states: usize) -> Graph<State> {
        self.loaded
            .step
            .graph(&self.term, most_states)
            .map(|term| State::new(self.loaded.clone(), term))
    }

    fn derive(&self, judgment: &str) -> Result<Result<Vec<ProofTree>, WhyNot>, Unknown> {
        if judgment == L::Step::NAME {
            return Ok(self.loaded.step.explain(&self.term));
        }
        let known = self.loaded.common.judgments.iter().map(|(name, _)| *name);
        let unknown = || Unknown::new(&format!("judgment of {}", L::NAME), judgment, known);
        self.loaded.language.derive(judgment, &self.term).ok_or_else(unknown)
    }

    fn term(&self) -> &dyn Syntax {
        &self.term
    }

    fn any(&self) -> &dyn Any {
        &self.term
    }

    fn is_like(&self, other: &dyn Any) -> bool {
        other.downcast_ref::<Self>().is_some_and(|other| L::alike(&self.term, &other.term))
    }

    fn substituted(&self, x: &Name, v: &dyn Any) -> Option<State> {
        let v = &v.downcast_ref::<Self>()?.term;
        Some(State::new(self.loaded.clone(), self.loaded.language.substituted(&self.term, x, v)?))
    }

    fn free_variables(&self) -> BTreeSet<Name> {
        L::abbreviations().map(|it| (it.free_variables)(&self.term)).unwrap_or_default()
    }

    fn expanding(&self, name: &Name, definition: &dyn Any) -> Option<State> {
        let term = (L::abbreviations()?.expand)(&self.term, name, definition.downcast_ref()?);
        Some(State::new(self.loaded.clone(), term))
    }

    fn described(&self) -> Option<String> {
        (L::abbreviations()?.describe)(&self.term)
    }

    fn leads(&self, to: &dyn Any, work: &mut usize) -> Option<bool> {
        L::leads(&self.term, to.downcast_ref().filter(|_| self.loaded.common.is_standard)?, work)
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref::<Self>().is_some_and(|other| other.term == self.term)
    }

    fn hash_into(&self, mut hasher: &mut dyn Hasher) {
        self.term.hash(&mut hasher);
    }
}

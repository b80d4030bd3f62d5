//! The states that a stepper can reach without asking the engine, each drawn once.

use super::Stepper;
use super::rest::Rest;
use crate::engine::report;
use serde::Serialize;
use std::collections::HashMap;
use stepbook_core::catalog::{Move, State};
use stepbook_core::render::html::{self, Linked};
use stepbook_core::semantics::{ProofTree, watching_fuel};
use stepbook_core::syntax::Tree;

/// The longest term that a page shows, in bytes of its text.
const TERM_BYTES: usize = 30_000;
/// The most steps that are drawn at a time.
const STEPS: usize = 200;
/// No more of the run is drawn once its HTML passes this.
const RUN_BYTES: usize = 1_000_000;
/// Other paths are drawn, nearest first, until the HTML passes this.
const BRANCH_BYTES: usize = 250_000;
/// The most moves offered from one state.
const MOVES: usize = 16;
/// A derivation is drawn if it has at most this many rules, and its conclusions about this much text.
const DERIVATION: (usize, usize) = (60, 20_000);
/// A longer list of rules loses its middle.
const LISTED_RULES: usize = 12;

const OUT_OF_FUEL: &str = "<b>Out of fuel:</b> the run was cut off here.";
const OUT_OF_ROOM: &str = "<b>Out of fuel:</b> the rest of the run is too large for a page.";

/// A state. Its strings are HTML.
#[derive(Serialize)]
pub struct Node {
    /// Without any store. Its redexes carry the positions of their moves.
    pub term: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    stacks: Vec<(String, Vec<String>)>,
    pub moves: Vec<Edge>,
    /// Why there are no moves, if there are none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ending: Option<String>,
    /// How the run goes on, if it does and this is the last of it that is drawn.
    #[serde(skip_serializing_if = "Option::is_none")]
    rest: Option<Rest>,
    #[serde(skip)]
    depth: usize,
}

/// A step. Its strings are HTML.
#[derive(Serialize)]
pub struct Edge {
    /// The place of its result among the nodes, unless there was no room for that.
    to: Option<usize>,
    pub rules: String,
    derivation: String,
    /// That of its result, with the changes marked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub store: Option<String>,
    /// What tells it from the state's other moves, if there are any.
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<String>,
    #[serde(skip)]
    result: State,
}

pub struct Explored<'a> {
    /// The first is the start.
    pub nodes: Vec<Node>,
    /// The run: the place of each state, and which of its moves it takes.
    pub path: Vec<(usize, usize)>,
    places: HashMap<State, usize>,
    bytes: usize,
    fuel: usize,
    linked: &'a Linked,
}

/// Whether a page has room for the term.
pub fn is_showable(state: &State) -> bool {
    state.fits_limits() && state.to_string().len() <= TERM_BYTES
}

impl<'a> Explored<'a> {
    pub fn new(stepper: &Stepper, linked: &'a Linked) -> Self {
        let (nodes, path, places) = Default::default();
        let mut explored = Explored { nodes, path, places, bytes: 0, fuel: stepper.fuel, linked };
        explored.follow(stepper.start, stepper.choices);
        explored.branch_out();
        explored
    }

    fn follow(&mut self, start: &State, choices: &[usize]) {
        let mut state = start.clone();
        while !self.places.contains_key(&state) {
            let depth = self.path.len();
            let place = self.add(&state, depth);
            let moves = &self.nodes[place].moves;
            let choice = choices.get(depth).copied().filter(|&c| c < moves.len()).unwrap_or(0);
            self.path.push((place, choice));
            let Some(step) = moves.get(choice) else { return self.go_on(&state, place) };
            state = step.result.clone();
        }
        self.path.push((self.places[&state], 0));
    }

    /// Says how the run ends, if it was cut off at this state only for want of room.
    fn go_on(&mut self, state: &State, place: usize) {
        let rest = Rest::of(state, self.fuel.saturating_sub(self.nodes[place].depth));
        // A page that took up the run at its very start would get no further.
        let Some(rest) = rest.filter(|rest| rest.steps > 0 && place > 0) else { return };
        let (outcome, detail) = self.ending(&rest.end);
        let (steps, plural) = (rest.steps, if rest.steps == 1 { "" } else { "s" });
        let node = &mut self.nodes[place];
        node.ending = Some(format!("<b>{outcome}</b> after {steps} more step{plural}: {detail}"));
        node.rest = Some(rest);
    }

    /// The outcome of a state that cannot step, and its result or the reason.
    fn ending(&self, state: &State) -> (&'static str, String) {
        match state.is_value() {
            true => ("Value", html::term(&state.result()) + &report::remark(state)),
            false => ("Stuck", self.linked.why_not(&state.why_not())),
        }
    }

    fn branch_out(&mut self) {
        let mut place = 0;
        while place < self.nodes.len() {
            for choice in 0..self.nodes[place].moves.len() {
                let result = self.nodes[place].moves[choice].result.clone();
                let depth = self.nodes[place].depth + 1;
                let known = self.places.get(&result).copied();
                self.nodes[place].moves[choice].to =
                    known.or_else(|| (self.bytes < BRANCH_BYTES).then(|| self.add(&result, depth)));
            }
            place += 1;
        }
    }

    fn add(&mut self, state: &State, depth: usize) -> usize {
        let (moves, ending, marks) = match self.moves(state, depth) {
            Err(cut) => (Vec::new(), Some(cut.to_owned()), Vec::new()),
            Ok(moves) if !moves.is_empty() => {
                let marks = moves.iter().map(|step| step.redex.clone()).collect();
                (self.edges(state, moves), None, marks)
            }
            Ok(_) => {
                let (outcome, detail) = self.ending(state);
                let marks = Vec::from_iter((!state.is_value()).then(|| state.why_not().path));
                (Vec::new(), Some(format!("<b>{outcome}:</b> {detail}")), marks)
            }
        };
        let stacks = state.stacks().into_iter();
        let stacks: Vec<(String, Vec<String>)> = stacks
            .map(|(label, items)| (html::escape(label), items.iter().map(html::term).collect()))
            .collect();
        // A machine's rules apply to its whole state, so marking that would say nothing.
        let term = marked(state, if stacks.is_empty() { &marks } else { &[] });

        let drawn = moves.iter().flat_map(|step: &Edge| [&step.rules, &step.derivation]);
        let drawn = drawn.chain(moves.iter().flat_map(|step| &step.store));
        let drawn = drawn.chain(stacks.iter().flat_map(|(_, items)| items));
        self.bytes += 2 * term.len() + drawn.map(String::len).sum::<usize>();
        self.places.insert(state.clone(), self.nodes.len());
        self.nodes.push(Node { term, stacks, moves, ending, rest: None, depth });
        self.nodes.len() - 1
    }

    /// The moves to offer, or why the run is cut off.
    fn moves(&self, state: &State, depth: usize) -> Result<Vec<Move>, &'static str> {
        let mut moves = watching_fuel(|| state.moves()).map_err(|_| OUT_OF_FUEL)?;
        moves.truncate(MOVES);
        if moves.is_empty() {
            Ok(moves)
        } else if depth >= self.fuel.min(STEPS) {
            Err(OUT_OF_FUEL)
        } else if self.bytes > RUN_BYTES || !moves.iter().all(|step| is_showable(&step.to)) {
            Err(OUT_OF_ROOM)
        } else {
            Ok(moves)
        }
    }

    fn edges(&self, state: &State, moves: Vec<Move>) -> Vec<Edge> {
        let (length, has_choice) = (state.to_string().len(), moves.len() > 1);
        let edge = |(position, step): (usize, Move)| {
            let (most_rules, most_text) = DERIVATION;
            let fits = step.rules.len() <= most_rules && step.rules.len() * length <= most_text;
            let proof = if fits { state.proof_of(position) } else { None };
            Edge {
                to: None,
                rules: rule_list(&step.rules, self.linked),
                label: has_choice.then(|| label(&step, proof.as_ref())),
                derivation: proof.map_or_else(
                    || "<p>This derivation is too large for a page.</p>".to_owned(),
                    |proof| self.linked.proof_tree(&proof),
                ),
                store: store(&step.to, state),
                result: step.to,
            }
        };
        moves.into_iter().enumerate().map(edge).collect()
    }
}

/// A state, or its program if a [`store`] is drawn beside that.
fn marked(state: &State, marks: &[Vec<usize>]) -> String {
    let Some((position, program)) = state.program() else {
        return html::with_redexes(&state.tree(), marks);
    };
    let inside = |mark: &Vec<usize>| mark.strip_prefix(&[position]).unwrap_or_default().to_vec();
    html::with_redexes(&program, &Vec::from_iter(marks.iter().map(inside)))
}

/// The store beside a program, with a mark on each entry that the state `before` did not have.
pub fn store(state: &State, before: &State) -> Option<String> {
    state.program()?;
    let (entries, old) = (state.store()?, before.store()?);
    let entry = |entry @ (x, value): &(Tree, Tree)| {
        let tag = if old.contains(entry) { "span" } else { "mark" };
        format!("<{tag}>{} ↦ {}</{tag}> ", html::term(x), html::term(value))
    };
    let entries = String::from_iter(entries.iter().map(entry));
    Some(format!(
        "<span class=\"store\">{}</span>",
        if entries.is_empty() { "∅" } else { &entries }
    ))
}

fn rule_list(rules: &[&str], linked: &Linked) -> String {
    if rules.len() <= LISTED_RULES {
        return linked.rules(rules);
    }
    let (first, last) = (linked.rules(&rules[..3]), linked.rules(&rules[rules.len() - 3..]));
    format!("{first}, {} more, {last}", rules.len() - 6)
}

/// The axiom at the top of a step's derivation, and the rules that tell equal redexes apart. It goes
/// on a button, so nothing in it is a link.
fn label(step: &Move, mut proof: Option<&ProofTree>) -> String {
    while let Some(premise) = proof.and_then(|proof| proof.premises.first()) {
        proof = Some(premise);
    }
    let axiom = proof.map(|axiom| html::term(&axiom.conclusion)).unwrap_or_default();
    format!("{axiom} <span class=\"route\">{}</span>", rule_list(&step.rules, &Linked::default()))
}

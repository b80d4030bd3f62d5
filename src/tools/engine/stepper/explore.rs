//! The states that a stepper can reach without asking the engine, each drawn once.

use super::Stepper;
use serde::Serialize;
use std::collections::HashMap;
use stepbook_core::catalog::{Move, State};
use stepbook_core::render::html::{self, Linked};
use stepbook_core::semantics::{ProofTree, watching_fuel};

/// The longest term that a page shows, in bytes of its text.
const TERM_BYTES: usize = 30_000;
/// The run is cut off once its HTML passes this.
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
    /// Its redexes carry the positions of their moves.
    pub term: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    stacks: Vec<(String, Vec<String>)>,
    pub moves: Vec<Edge>,
    /// Why there are no moves, if there are none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ending: Option<String>,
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
            let Some(step) = moves.get(choice) else { return };
            state = step.result.clone();
        }
        self.path.push((self.places[&state], 0));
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
            Ok(_) if state.is_value() => {
                let value = html::term(&state.result());
                (Vec::new(), Some(format!("<b>Value:</b> {value}")), Vec::new())
            }
            Ok(_) => {
                let why = state.why_not();
                let reason = self.linked.why_not(&why);
                (Vec::new(), Some(format!("<b>Stuck:</b> {reason}")), vec![why.path])
            }
        };
        let stacks = state.stacks().into_iter();
        let stacks: Vec<(String, Vec<String>)> = stacks
            .map(|(label, items)| (html::escape(label), items.iter().map(html::term).collect()))
            .collect();
        // A machine's rules apply to its whole state, so marking that would say nothing.
        let term = html::with_redexes(&state.tree(), if stacks.is_empty() { &marks } else { &[] });

        let drawn = moves.iter().flat_map(|step: &Edge| [&step.rules, &step.derivation]);
        let drawn = drawn.chain(stacks.iter().flat_map(|(_, items)| items));
        self.bytes += 2 * term.len() + drawn.map(String::len).sum::<usize>();
        self.places.insert(state.clone(), self.nodes.len());
        self.nodes.push(Node { term, stacks, moves, ending, depth });
        self.nodes.len() - 1
    }

    /// The moves to offer, or why the run is cut off.
    fn moves(&self, state: &State, depth: usize) -> Result<Vec<Move>, &'static str> {
        let mut moves = watching_fuel(|| state.moves()).map_err(|_| OUT_OF_FUEL)?;
        moves.truncate(MOVES);
        if moves.is_empty() {
            Ok(moves)
        } else if depth >= self.fuel {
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
                result: step.to,
            }
        };
        moves.into_iter().enumerate().map(edge).collect()
    }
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

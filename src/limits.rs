//! Bounds on input and work. Past one, the answer is a refusal or `out-of-fuel`.

/// The most bytes in the text of one term.
pub const TERM_BYTES: usize = 100_000;
/// The deepest nesting of a term that is read. Each link of a chain like `1 + 1 + 1` counts.
pub const NESTING: usize = 1_200;
/// The most digits in a number that is read.
pub const DIGITS: usize = 5_000;
/// The steps a run may take, unless it is given other fuel.
pub const FUEL: usize = 10_000;
/// The steps shown of a counterexample's run.
pub const SHOWN_STEPS: usize = 30;
/// The most nodes to which a term may grow.
pub const GROWN_NODES: usize = 100_000;
/// The deepest nesting to which a term may grow, and the greatest height of a derivation.
pub const GROWN_NESTING: usize = 2_500;
/// The most digits to which a number may grow.
pub const GROWN_DIGITS: usize = 10_000;
/// A long number counts as one more node for each this many digits.
pub const DIGITS_IN_A_NODE: usize = 20;
/// The most nodes in all the terms of a run or a graph together. More [`FUEL`] raises it in step.
pub const RUN_NODES: usize = 10_000_000;
/// The most nodes in all the judgments of a derivation that is drawn.
pub const DRAWN_NODES: usize = 5_000_000;
/// The most nodes in a type.
pub const TYPE_NODES: usize = 5_000;
/// The most goals that one search for derivations may visit.
pub const GOALS: usize = 2_000_000;
/// The most states in a reduction graph, and the most paths listed from one term.
pub const STATES: usize = 10_000;
/// The most states in a reduction graph that is drawn as SVG.
pub const DRAWN_STATES: usize = 100;
/// The most steps in a reduction graph that is drawn as SVG.
pub const DRAWN_STEPS: usize = 250;
/// The most states in a reduction graph that is written as DOT.
pub const DOT_STATES: usize = 1_000;
/// The most steps in a path, when all paths from a term are listed.
pub const PATH_STEPS: usize = 200;
/// The most bytes in a hand-written reduction sequence.
pub const SEQUENCE_BYTES: usize = 1_000_000;
/// The most nodes, over all the terms visited, in checking one hand-written sequence.
pub const SEQUENCE_NODES: usize = 5_000_000;
/// The most cases that one check may enumerate.
pub const CASES: u128 = 10_000_000_000;

//! Bounds on input and work. Past one, the answer is a refusal or `out-of-fuel`.

// ANCHOR: reading
/// The most bytes in a file of terms.
pub const FILE_BYTES: usize = 5_000_000;
/// The most bytes in a hand-written reduction sequence, or in an Elsa file.
pub const SEQUENCE_BYTES: usize = 1_000_000;
/// The most bytes in the text of one term.
pub const TERM_BYTES: usize = 100_000;
/// The most bytes that are read again, in one text, to find where its terms end.
pub const REREAD_BYTES: usize = 10_000_000;
/// The deepest nesting of a term that is read. Each link of `1 + 1 + 1` counts.
pub const NESTING: usize = 1_200;
/// The most digits in a number that is read.
pub const DIGITS: usize = 5_000;
/// The most characters in a name that is read.
pub const NAME_LENGTH: usize = 200;
/// The most variables that `--env` may bind.
pub const BINDINGS: usize = 100;
/// The most definitions that may come with a term.
pub const DEFINITIONS: usize = 1_000;
/// The most nodes to which each of those may expand.
pub const DEFINED_NODES: usize = 20_000;
// ANCHOR_END: reading

// ANCHOR: running
/// The steps a run may take, unless it is given other fuel.
pub const FUEL: usize = 10_000;
/// The most steps a run takes, whatever fuel it is given.
pub const MOST_FUEL: usize = 200_000;
/// The most nodes to which a term may grow.
pub const GROWN_NODES: usize = 100_000;
/// The deepest nesting to which a term or a derivation may grow.
pub const GROWN_NESTING: usize = if IN_BROWSER { 1_500 } else { 2_500 };
/// The most digits to which a number may grow.
pub const GROWN_DIGITS: usize = 10_000;
/// The most nodes in a type.
pub const TYPE_NODES: usize = 5_000;
/// The most nodes in all the terms and environments of a run.
pub const RUN_NODES: usize = 30_000_000;
/// The most goals that one search for derivations may visit.
pub const GOALS: usize = 2_000_000;
/// The most nodes visited in checking one hand-written sequence.
pub const SEQUENCE_NODES: usize = 5_000_000;
/// The most nodes visited in checking one step of an Elsa file.
pub const ELSA_STEP_NODES: usize = 6_000_000;
/// The most nodes visited in checking all of its steps.
pub const ELSA_FILE_NODES: usize = 60_000_000;
/// The most cases that one check may enumerate.
pub const CASES: u128 = 10_000_000_000;
// ANCHOR_END: running

// ANCHOR: showing
/// The most states in a reduction graph, and the most paths listed from one term.
pub const STATES: usize = 10_000;
/// The most nodes in all the terms of a reduction graph.
pub const GRAPH_NODES: usize = 5_000_000;
/// The most states in a reduction graph that is drawn as SVG.
pub const DRAWN_STATES: usize = 100;
/// The most steps in a reduction graph that is drawn as SVG.
pub const DRAWN_STEPS: usize = 250;
/// The most states in a reduction graph that is written as DOT.
pub const DOT_STATES: usize = 1_000;
/// The most steps in a path, when all paths from a term are listed.
pub const PATH_STEPS: usize = 200;
/// The most nodes in all the judgments of a derivation that is drawn.
pub const DRAWN_NODES: usize = 5_000_000;
/// The greatest height of a drawn derivation times its width in nodes.
pub const DRAWN_AREA: usize = 20_000_000;
/// The steps shown of a counterexample's run.
pub const SHOWN_STEPS: usize = 30;
// ANCHOR_END: showing

/// A thread with this much stack holds the deepest terms that the limits allow.
pub const STACK_BYTES: usize = 64 << 20;

/// A browser gives WebAssembly a call stack of about 1 MB, which no setting can enlarge.
const IN_BROWSER: bool = cfg!(target_family = "wasm");

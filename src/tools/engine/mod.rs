//! The one function that answers what a reader types into a page.
//!
//! A request and its answer are JSON. The local server and the WebAssembly module only carry them.

pub mod report;
pub mod setup;
pub mod stepper;
pub mod task;

use crate::contents::{contents, find_language};
use serde::{Deserialize, Serialize};
use setup::Setup;
use stepbook_core::catalog::{Listing, Opened, State, Underived};
use stepbook_core::check::{Settings, Verdict};
use stepbook_core::render::html::{self, Linked};
use stepbook_core::semantics::{ProofTree, Unknown, WhyNot};
use stepbook_core::sequence::{self, Mistake};
use stepper::Stepper;
use task::practice::{Draw, Drawn};
use task::{Marked, Task};

/// The most bytes in a request.
pub const REQUEST_BYTES: usize = 256 << 10;
/// The most steps in a reader's run.
const FUEL: usize = stepbook_core::limits::FUEL;
/// Without a size, a claim is checked up to the last size that keeps to this many cases.
const USUAL_CASES: u128 = 3_000;
/// A size that has more cases than this is refused.
const MOST_CASES: u128 = 300_000;
/// The most rules in the derivations of one answer, and the longest term to derive them for.
/// Each rule nests two elements, and a browser's parser flattens what is deeper than 512.
const DERIVATION: (usize, usize) = (200, 1_000);

#[derive(Deserialize)]
struct Request {
    setup: Setup,
    /// How many folders below the front page the asking page is, for the links in the answer.
    #[serde(default)]
    depth: u8,
    ask: Question,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Question {
    Trace {
        term: String,
        #[serde(default)]
        choices: Vec<usize>,
    },
    Derive {
        term: String,
        judgment: String,
    },
    Verify {
        sequence: String,
    },
    Check {
        claim: String,
        size: Option<usize>,
    },
    Mark {
        task: Task,
        answer: String,
    },
    Draw(Draw),
}

#[derive(Serialize)]
#[serde(untagged)]
enum Answer {
    View { html: String },
    Checked { html: String, verdict: Verdict },
    Marked(Marked),
    Drawn(Drawn),
}

/// Plain text, never HTML.
#[derive(Serialize)]
struct Refusal {
    error: String,
    /// The input at fault.
    field: &'static str,
}

fn blame<E: ToString>(field: &'static str) -> impl Fn(E) -> Refusal {
    move |error| Refusal { error: error.to_string(), field }
}

/// Answers a request with `{"html": …}`, or refuses it with `{"error": …, "field": …}`.
pub fn answer(request: &[u8]) -> String {
    let json = match respond(request) {
        Ok(answer) => serde_json::to_string(&answer),
        Err(refusal) => serde_json::to_string(&refusal),
    };
    json.expect("answers hold only strings")
}

fn respond(request: &[u8]) -> Result<Answer, Refusal> {
    if request.len() > REQUEST_BYTES {
        return Err(blame("request")(too_long()));
    }
    let Request { setup, depth, ask } = serde_json::from_slice(request)
        .map_err(|error| blame("request")(format!("this is not a request: {error}")))?;
    let language = find_language(&setup.language).map_err(blame("language"))?;
    language.open(&setup.choice(), &[""; 0]).map_err(blame("rules"))?;
    let linked = setup::linked_under(language, &setup.choice(), &"../".repeat(depth.into()));
    let open = || setup.open(language).map_err(blame("env"));
    let html = match ask {
        Question::Trace { term, choices } => {
            let start = read(&open()?, &term)?;
            Stepper { setup: &setup, start: &start, fuel: FUEL, choices: &choices }.view(&linked)
        }
        Question::Derive { term, judgment } => derive(&open()?, &term, &judgment, &linked)?,
        Question::Verify { sequence } => verify(&open()?, &sequence, &linked)?,
        Question::Check { claim, size } => return check(language, &setup, &claim, size, &linked),
        Question::Mark { task, answer } => {
            return task
                .mark(&open()?, &answer, &linked)
                .map(Answer::Marked)
                .map_err(blame("task"));
        }
        Question::Draw(it) => {
            return it.draw(&setup, &open()?, &linked).map(Answer::Drawn).map_err(blame("ask"));
        }
    };
    Ok(Answer::View { html })
}

/// Why a request of more than [`REQUEST_BYTES`] is refused.
pub fn too_long() -> String {
    format!("this is too long: a page may send {} KiB at a time", REQUEST_BYTES >> 10)
}

fn read(opened: &Opened, term: &str) -> Result<State, Refusal> {
    let state = opened.parse(term).map_err(blame("term"))?;
    if !stepper::is_showable(&state) {
        return Err(blame("term")("this term is too long for a page; `stepbook trace` runs it"));
    }
    Ok(state)
}

fn derive(opened: &Opened, text: &str, judgment: &str, linked: &Linked) -> Result<String, Refusal> {
    fn rules(trees: &[ProofTree]) -> usize {
        trees.iter().map(|tree| 1 + rules(&tree.premises)).sum()
    }
    let (most_rules, longest_term) = DERIVATION;
    let too_large = || blame("term")("this is too large for a page; `stepbook derive` prints it");
    // A judgment may be about another sort than the one that steps.
    if opened.parse(text).map_or(text.len(), |term| term.to_string().len()) > longest_term {
        return Err(too_large());
    }
    let (term, derived) = opened.derive(judgment, text, None).map_err(|error| match error {
        Underived::Term(error) => blame("term")(error),
        other => blame("judgment")(other),
    })?;
    match derived {
        Ok(trees) if rules(&trees) > most_rules => Err(too_large()),
        Ok(trees) => Ok(trees.iter().map(|tree| linked.proof_tree(tree)).collect()),
        Err(why) => Ok(linked.no_derivation(&term, &why)),
    }
}

fn verify(opened: &Opened, text: &str, linked: &Linked) -> Result<String, Refusal> {
    if let Some(found) = opened.check_file(text) {
        return Ok(report::findings(&found));
    }
    let verified = sequence::verify(opened, text).map_err(blame("sequence"))?;
    let summary = verified.summary();
    Ok(match verified.mistake {
        None => {
            format!("<div class=\"accepted\"><b>Right:</b> {}.</div>", html::sentence(&summary))
        }
        Some(Mistake { line, misses, .. }) => {
            let mut why = WhyNot::because(summary);
            why.misses = misses;
            format!("<div class=\"refusal\"><b>Line {line}:</b> {}</div>", linked.why_not(&why))
        }
    })
}

fn check(
    language: &Listing,
    setup: &Setup,
    id: &str,
    size: Option<usize>,
    linked: &Linked,
) -> Result<Answer, Refusal> {
    let claims = || contents().claims.iter().filter(|claim| claim.language() == language.name);
    let unknown = || blame("claim")(Unknown::new("claim", id, claims().map(|claim| claim.id)));
    let claim = claims().find(|claim| claim.id == id).ok_or_else(unknown)?;
    let mut settings = Settings::default();
    settings.choice = setup.choice();
    settings.size = size.or_else(|| Some(claim.size_within(USUAL_CASES)));
    settings.most_cases = MOST_CASES;
    let found = claim.check(&settings).map_err(blame("size"))?;
    let html = report::view(language, &found, &settings.choice, linked);
    Ok(Answer::Checked { html, verdict: found.verdict })
}

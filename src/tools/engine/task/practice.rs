//! Drawing a question of practice from a seed.

use super::sequence::{Goal, Until};
use super::{BadTask, Mark, Task, derivation};
use crate::engine::setup::Setup;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use stepbook_core::catalog::{Opened, Trace};
use stepbook_core::outline;
use stepbook_core::render::html::{self, Linked, escape};
use stepbook_core::semantics::{Figure, Outcome, Unknown};
use stepbook_core::syntax::Tree;

/// How many terms are looked at, before the best of them has to do.
const TRIES: usize = 2_000;
/// After each so many, one more flaw is put up with.
const PATIENCE: usize = 300;
/// The sizes of the terms that are drawn.
const SIZES: RangeInclusive<u64> = 3..=16;
/// The most steps or rules that anyone is asked to write.
const FUEL: usize = 20;
/// A good question has an answer of about this many steps or rules. The seed picks the range.
const LENGTHS: [RangeInclusive<usize>; 3] = [3..=5, 4..=6, 5..=7];
/// A good run uses this many different rules, if there are so many.
const VARIETY: usize = 3;
/// A good question has a term of at most this many characters.
const WIDTH: usize = 64;

const DERIVE: &str = "derive-";
const NONE: &str = "no term that was drawn has an answer to write; ask another question";

#[derive(Deserialize)]
pub struct Draw {
    /// `step`, `run`, or `derive-` and the name of a judgment.
    ask: String,
    /// Any text.
    seed: String,
    /// What the seed drew before. It is kept if it can be, so a link outlives a change of samples.
    term: Option<String>,
}

#[derive(Serialize)]
pub struct Drawn {
    html: String,
    term: String,
}

struct Question {
    term: String,
    task: Task,
    /// HTML.
    wording: &'static str,
    subject: Tree,
    solution: String,
    /// How far it is from a good question.
    flaws: usize,
}

impl Draw {
    pub fn draw(
        &self,
        setup: &Setup,
        language: &Opened,
        linked: &Linked,
    ) -> Result<Drawn, BadTask> {
        let mut asks = vec!["step".to_owned(), "run".to_owned()];
        asks.extend(language.judgments().iter().map(|(name, _)| format!("{DERIVE}{name}")));
        if !asks.contains(&self.ask) {
            return Err(Unknown::new("question", &self.ask, asks.iter().map(String::as_str)).into());
        }
        let kept = self.term.as_ref().and_then(|term| self.pose(language, term));
        let Question { term, task, wording, subject, solution, .. } =
            kept.or_else(|| self.search(language)).ok_or(NONE)?;
        let subject = html::term(&subject);
        let given = match setup.env.trim() {
            "" => String::new(),
            env => format!("<p class=\"given\">With <code>{}</code></p>", escape(env)),
        };
        let rules = self.rules(language, linked);
        let html = format!(
            "<p>{wording}</p><div class=\"subject\">{subject}</div>{given}{}<details><summary>The rules</summary>{rules}</details><details class=\"solution\"><summary>An answer</summary>{}<pre><code>{}</code></pre></details>",
            task.answer_box(setup, language, None)?,
            task.mark(language, &solution, linked)?.typeset,
            escape(&solution)
        );
        Ok(Drawn { html, term })
    }

    /// Those of the judgment that is asked about come first.
    fn rules(&self, language: &Opened, linked: &Linked) -> String {
        let mut judgments = Vec::from_iter(language.judgments());
        judgments.sort_by_key(|(name, _)| self.ask.strip_prefix(DERIVE) != Some(name));
        let group = |(_, rules): &(_, Vec<Figure>)| {
            let figures = String::from_iter(rules.iter().map(|rule| linked.figure(rule, false)));
            format!("<div class=\"rules\">{figures}</div>")
        };
        judgments.into_iter().map(group).collect()
    }

    /// Every number here has 64 bits, so WebAssembly draws what the server draws.
    fn search(&self, language: &Opened) -> Option<Question> {
        let sample = |attempt| {
            let size = SIZES.start() + self.number(2 * attempt) % SIZES.count() as u64;
            language.sample(size as usize, self.number(2 * attempt + 1))
        };
        let terms = (1..=TRIES as u64).filter_map(sample).flat_map(|state| parts(&state.tree()));
        let mut best: Option<Question> = None;
        for (tried, term) in terms.take(TRIES).enumerate() {
            let is_better = |question: &Question| {
                best.as_ref().is_none_or(|best| question.flaws < best.flaws)
                    && question.can_be_answered(language)
            };
            best = self.pose(language, &term).filter(is_better).or(best);
            if best.as_ref().is_some_and(|best| best.flaws <= tried / PATIENCE) {
                break;
            }
        }
        best
    }

    /// The `n`th random number of the seed: FNV-1a, and then a round of SplitMix64. The standard
    /// library's hashes may change with its version.
    fn number(&self, n: u64) -> u64 {
        let hash = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        let mut z = self.seed.bytes().chain(n.to_le_bytes()).fold(0xcbf2_9ce4_8422_2325, hash);
        z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    fn off_length(&self, length: usize) -> usize {
        let wanted = &LENGTHS[(self.number(1) % LENGTHS.len() as u64) as usize];
        length.abs_diff(length.clamp(*wanted.start(), *wanted.end()))
    }

    /// The question about a term, if it has an answer that can be written.
    fn pose(&self, language: &Opened, term: &str) -> Option<Question> {
        let run = language.parse(term).ok().map(|start| start.run(FUEL));
        let step = language.judgments().first().map(|(name, _)| *name);
        let goes_on = |run: &Trace| matches!(run.outcome, Outcome::Diverges | Outcome::OutOfFuel);
        let mut question = match self.ask.strip_prefix(DERIVE) {
            // The search for the big step of an endless run would go as far as the limits.
            Some(judgment) if Some(judgment) != step && run.as_ref().is_some_and(goes_on) => None,
            Some(judgment) => self.about_a_derivation(language, term, judgment),
            None if self.ask == "step" => self.about_a_run(language, term, &run?, Until::Step),
            None => self.about_a_run(language, term, &run?, Until::End),
        }?;
        question.flaws += term.chars().count().saturating_sub(WIDTH).div_ceil(8);
        Some(question)
    }

    fn about_a_derivation(
        &self,
        language: &Opened,
        term: &str,
        judgment: &str,
    ) -> Option<Question> {
        let conclusion = outline::goal(language, judgment, term).ok()??;
        let solution = outline::solution(language, judgment, &conclusion).ok()??;
        let length = Some(solution.lines().count()).filter(|length| *length <= FUEL)?;
        let goal = derivation::Goal { judgment: judgment.to_owned(), conclusion };
        Some(Question {
            term: term.to_owned(),
            subject: goal.tree(language)?,
            task: Task::Derivation(goal),
            wording: "Derive this. Put what is missing in place of each <code>?</code>.",
            solution,
            flaws: self.off_length(length),
        })
    }

    fn about_a_run(
        &self,
        language: &Opened,
        term: &str,
        run: &Trace,
        until: Until,
    ) -> Option<Question> {
        let mut steps =
            run.steps.iter().map(|step| format!("-> {}   [{}]\n", step.to, step.rules.join(", ")));
        let first = steps.next()?;
        let (wording, solution) = match until {
            Until::Step => ("Write the next step of this term, with its rules.", first),
            _ if run.outcome == Outcome::OutOfFuel => return None,
            _ => (
                "Run this term. Write each step with its rules, and end with a line that says <code>value</code>, <code>stuck</code> or <code>diverges</code>.",
                format!("{first}{}{}\n", String::from_iter(steps), run.outcome),
            ),
        };
        // In many languages most terms get stuck, and few questions should.
        let wants_a_value = !self.number(0).is_multiple_of(4);
        let disappoints = wants_a_value && run.outcome != Outcome::Value;
        let used = BTreeSet::from_iter(run.steps.iter().flat_map(|step| &step.rules));
        let on_offer = language.judgments().first().map_or(0, |(_, rules)| rules.len());
        let is_monotonous = used.len() < on_offer.min(VARIETY);
        Some(Question {
            term: term.to_owned(),
            task: Task::Sequence(Goal { start: run.start.to_string(), via: Vec::new(), until }),
            wording,
            subject: run.start.tree(),
            solution: format!("{}\n{solution}", run.start),
            flaws: self.off_length(run.steps.len())
                + 2 * usize::from(disappoints)
                + usize::from(is_monotonous),
        })
    }
}

impl Question {
    /// A reader's own language may print a term that it reads as another.
    fn can_be_answered(&self, language: &Opened) -> bool {
        let marked = self.task.mark(language, &self.solution, &Linked::default());
        marked.is_ok_and(|marked| marked.mark == Mark::Right)
    }
}

/// A state and then its compound parts. A judgment may be about a part, such as a program's test,
/// and a machine's term alone stands for the state in which a run begins.
fn parts(tree: &Tree) -> Vec<String> {
    let compound = tree.children().iter().filter(|part| !part.children().is_empty());
    [tree.to_string()].into_iter().chain(compound.flat_map(parts)).collect()
}

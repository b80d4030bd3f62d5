//! What a reader answers in a page: an exercise in its chapter, or a question of practice.

pub mod derivation;
pub mod practice;
pub mod sequence;
mod written;

use super::setup::Setup;
use super::stepper::script;
use serde::{Deserialize, Serialize};
use serde_json::json;
use stepbook_core::catalog::Opened;
use stepbook_core::render::html::{Linked, escape};
use stepbook_core::syntax::{Kind, Style};

/// How often an answer that cannot be read is cut short, to find a part that can be typeset.
const CUTS: usize = 3;
/// A grammar has it for evaluation contexts, and no answer does.
const HOLE: char = '□';

/// What is asked. A page carries it, so it holds nothing of an answer.
#[derive(Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Task {
    Sequence(sequence::Goal),
    Derivation(derivation::Goal),
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    Right,
    Wrong,
    /// Right as far as it goes.
    Unfinished,
    /// A limit was reached first.
    Undecided,
    Unreadable,
    Untouched,
}

/// What a page is told of an answer.
#[derive(Serialize)]
pub struct Marked {
    mark: Mark,
    /// The verdict.
    html: String,
    /// The lines that the verdict blames.
    lines: Vec<usize>,
    /// As much of the answer as can be read.
    typeset: String,
}

/// A fault of the task, and never of the answer.
type BadTask = Box<dyn std::error::Error + Send + Sync>;

impl Task {
    /// The element that `answer.js` turns into a box to write in. `file` names the download.
    pub fn answer_box(
        &self,
        setup: &Setup,
        language: &Opened,
        file: Option<&str>,
    ) -> Result<String, BadTask> {
        let data = json!({
            "setup": setup,
            "task": self,
            "file": file,
            "starter": self.starter(language)?,
            "symbols": self.symbols(language)?,
        });
        Ok(format!("<div class=\"answer-box\">{}</div>", script(&data)))
    }

    pub fn mark(
        &self,
        language: &Opened,
        answer: &str,
        linked: &Linked,
    ) -> Result<Marked, BadTask> {
        let mut marked = self.mark_whole(language, answer, linked)?;
        if say_the_same(answer, &self.starter(language)?, "#") {
            if marked.mark != Mark::Unfinished {
                marked.html = "<div class=\"refusal\">This is as it began.</div>".to_owned();
            }
            return Ok(Marked { mark: Mark::Untouched, lines: Vec::new(), ..marked });
        }
        // The line that is being typed is seldom whole, and those above it are still worth showing.
        let mut lines = Vec::from_iter(answer.trim_end().split_inclusive('\n'));
        let mut unread = marked.unreadable_line();
        for _ in 0..CUTS {
            let Some(line) = unread else { break };
            lines.truncate(line.min(lines.len()).saturating_sub(1));
            let part = self.mark_whole(language, &lines.concat(), linked)?;
            (unread, marked.typeset) = (part.unreadable_line(), part.typeset);
        }
        Ok(marked)
    }

    fn mark_whole(
        &self,
        language: &Opened,
        text: &str,
        linked: &Linked,
    ) -> Result<Marked, BadTask> {
        match self {
            Task::Sequence(goal) => Ok(match goal.judge(language, text)? {
                Ok(judged) => written::marked(&judged, linked),
                Err(error) => Marked::unreadable(Some(error.line), &error.to_string()),
            }),
            Task::Derivation(goal) => Ok(match goal.judge(language, text) {
                Ok(checked) => derivation::marked(&checked, linked),
                Err(error) => Marked::unreadable(error.line(), &error.to_string()),
            }),
        }
    }

    /// What an answer holds at first.
    fn starter(&self, language: &Opened) -> Result<String, BadTask> {
        match self {
            Task::Sequence(goal) => Ok(format!("{}\n", goal.start)),
            Task::Derivation(goal) => Ok(goal.starter(language)?),
        }
    }

    /// Those that an answer may need and a keyboard lacks.
    fn symbols(&self, language: &Opened) -> Result<Vec<char>, BadTask> {
        let mut text = match self {
            Task::Sequence(goal) => language.parse(&goal.start)?.arrow().to_owned(),
            Task::Derivation(goal) => {
                // A premise may be of another judgment with the same arrow.
                let starter = goal.starter(language)?;
                let mut akin = language.declaration().judgments;
                akin.retain(|it| !it.arrow.is_empty() && starter.contains(it.arrow));
                starter + &String::from_iter(akin.iter().map(|it| it.layout))
            }
        };
        let forms = language.grammar().into_iter().flat_map(|production| production.alternatives);
        let tokens = forms.flat_map(|form| form.print(Style::Plain, None).tokens);
        let written = tokens.filter(|token| matches!(token.kind, Kind::Symbol | Kind::Keyword));
        text.extend(written.map(|token| token.text));
        let firsts = text.char_indices().filter(|&(at, c)| text.find(c) == Some(at));
        Ok(firsts.map(|(_, c)| c).filter(|c| !c.is_ascii() && *c != HOLE).collect())
    }
}

impl Marked {
    /// The first line of `error` is its cause, and any others point at the place.
    fn unreadable(line: Option<usize>, error: &str) -> Marked {
        let (cause, place) = error.split_once('\n').unwrap_or((error, ""));
        let (cause, place) = (with_code(&escape(cause)), escape(place));
        let html = format!(
            "<div class=\"refusal\"><b>This cannot be read:</b> {cause}.<pre>{place}</pre></div>"
        );
        Marked { mark: Mark::Unreadable, html, lines: Vec::from_iter(line), typeset: String::new() }
    }

    fn unreadable_line(&self) -> Option<usize> {
        self.lines.first().copied().filter(|_| self.mark == Mark::Unreadable)
    }
}

/// HTML in which pairs of backticks mark code.
fn with_code(html: &str) -> String {
    if html.matches('`').count() % 2 == 1 {
        return html.to_owned();
    }
    let tags = [""].into_iter().chain(["<code>", "</code>"].into_iter().cycle());
    tags.zip(html.split('`')).flat_map(|(tag, piece)| [tag, piece]).collect()
}

/// Whether two texts differ only in spacing, and in lines that start with `comment`.
pub fn say_the_same(one: &str, other: &str, comment: &str) -> bool {
    let code = |text: &str| -> String {
        let lines = text.lines().filter(|line| !line.trim_start().starts_with(comment));
        lines.flat_map(str::split_whitespace).collect()
    };
    code(one) == code(other)
}

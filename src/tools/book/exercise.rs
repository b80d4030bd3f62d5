//! `{{#exercise LANG/NAME}}`. Unlike the other directives it gives Markdown, since an exercise has
//! prose of its own, with formulas, links and directives.

use super::calls::{self, Call};
use super::finished::Finished;
use crate::contents::find_language;
use crate::coursework::exercise::{Exercise, FOLDER, Kind, STATEMENT, Section};
use crate::coursework::{answers, derivation, sequence};
use crate::engine::setup::Setup;
use crate::engine::task::{Task, derivation::Goal};
use anyhow::{Context, Error, Result, bail, ensure};
use stepbook_chapters::source::{Book, Chapter, Problem};
use stepbook_core::render::html;

const NAME: &str = "exercise";

/// Finishes the prose of an exercise as a chapter's would be.
type Typeset<'a> = &'a dyn Fn(&Chapter) -> Finished;

/// The id of each exercise that the book shows, in order, with its chapter's file and line.
pub fn places(book: &Book) -> Vec<(String, String)> {
    let mut places = Vec::new();
    for chapter in &book.chapters {
        for call in calls::find(&chapter.text) {
            if let Some([id]) = call.arguments_of(NAME) {
                let line = chapter.line_at(call.range.start);
                places.push((id.clone(), format!("{}:{line}", chapter.file)));
            }
        }
    }
    places
}

/// The exercise that `call` asks for, or `None` if it is another directive.
pub fn expand(book: &Book, chapter: &Chapter, typeset: Typeset, call: &Call) -> Option<Finished> {
    let arguments = call.arguments_of(NAME)?;
    let mut writer = Writer { chapter, typeset, finished: Finished::default() };
    let written = (|| {
        let [id] = arguments else { bail!("`exercise` takes one id, such as expr/negation") };
        ensure!(call.margin.is_empty(), "an exercise cannot stand inside a quote or a list");
        ensure!(!chapter.file.starts_with(FOLDER), "an exercise cannot hold another");
        writer.exercise(&Exercise::load(&book.checkout, id)?)
    })();
    if let Err(error) = written {
        let line = chapter.line_at(call.range.start);
        writer.finished.problems.push(Problem::new(&chapter.file, line, format!("{error:#}")));
    }
    Some(writer.finished)
}

struct Writer<'a> {
    chapter: &'a Chapter,
    typeset: Typeset<'a>,
    finished: Finished,
}

impl Writer<'_> {
    fn exercise(&mut self, exercise: &Exercise) -> Result<()> {
        let Exercise { id, title, .. } = exercise;
        self.add(&format!("<div class=\"exercise\">\n\n### {title} {{#{}}}", exercise.anchor()));
        self.add(&facts(exercise));
        self.prose(exercise, STATEMENT, &exercise.task);
        self.question(exercise)?;
        if exercise.settings.kind == Kind::Rust {
            if let Some(given) = exercise.optional_file("given.rs")? {
                self.listing("What is given", "rust,ignore", &given);
            }
            self.listing("The starter", "rust,ignore", &exercise.starter()?);
        }
        if exercise.settings.kind == Kind::Coq {
            self.listing("The starter", "coq", &exercise.starter()?);
        }
        if let Some(hint) = &exercise.hint {
            self.add("<details class=\"hint\"><summary>Hint</summary>");
            self.prose(exercise, STATEMENT, hint);
            self.add("</details>");
        }
        // A handout has no such file, and so no trace of it in its pages or its search index.
        if let Some(text) = exercise.optional_file("solution.md")? {
            self.add("<details class=\"solution\"><summary>Solution</summary>");
            self.prose(exercise, "solution.md", &Section { text, lines_before: 0 });
            self.add("</details>");
        }
        if exercise.is_graded() {
            let file = format!("{}/{}", answers::FOLDER, exercise.answer_name());
            self.add(&format!(
                "<p class=\"how\"><code>cargo run -- grade {id}</code> creates and grades <code>{file}</code>.</p>"
            ));
        }
        self.add("</div>");
        Ok(())
    }

    /// For the kinds that the engine alone can judge: what is asked, and the place to answer.
    fn question(&mut self, exercise: &Exercise) -> Result<()> {
        let settings = &exercise.settings;
        let task = match settings.kind {
            Kind::Sequence => {
                let (start, ending) = (exercise.start_advice(), exercise.ending_advice());
                self.add(&format!("{start} Write each step with its rules. {ending}"));
                Task::Sequence(sequence::goal(exercise)?)
            }
            Kind::Derivation => {
                let (judgment, conclusion) = derivation::goal(exercise)?;
                let goal = Goal { judgment: judgment.into(), conclusion: conclusion.into() };
                let tree = goal.tree(&exercise.language()?).context("its goal cannot be read")?;
                self.add(&format!("<div class=\"subject\">{}</div>", html::term(&tree)));
                Task::Derivation(goal)
            }
            _ => return Ok(()),
        };
        let language = find_language(exercise.part())?;
        let mut setup = Setup::new(language, &Default::default(), &settings.env);
        (setup.variant, setup.without) = (settings.variant.clone(), settings.without.clone());
        let answer = task.answer_box(&setup, &exercise.language()?, Some(&exercise.answer_name()));
        self.add(&answer.map_err(Error::from_boxed)?);
        Ok(())
    }

    fn add(&mut self, block: &str) {
        self.finished.markdown.extend([block, "\n\n"]);
    }

    /// Typesets a section as a part of this chapter, with its problems placed in its own file.
    fn prose(&mut self, exercise: &Exercise, file: &str, Section { text, lines_before }: &Section) {
        let (file, text) = (exercise.shown(file), "\n".repeat(*lines_before) + text);
        let part = Chapter::scan(file, self.chapter.path.clone(), &text, exercise.folder());
        let Finished { markdown, links, problems, .. } = (self.typeset)(&part);
        let cause =
            "nothing would run Rust in an exercise's text: put it in given.rs or the starter";
        let untested = part.blocks.iter().map(|block| Problem::new(&part.file, block.line, cause));
        self.finished.problems.extend(untested.chain(problems).chain(part.problems.clone()));
        self.finished.links.extend(links);
        self.add(markdown.trim_matches('\n'));
    }

    fn listing(&mut self, summary: &str, language: &str, code: &str) {
        let fence =
            "`".repeat(code.split(|c| c != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
        self.add(&format!("<details><summary>{summary}</summary>"));
        self.add(&format!("{fence}{language}\n{}\n{fence}", code.trim_end()));
        self.add("</details>");
    }
}

fn facts(exercise: &Exercise) -> String {
    let points = match exercise.points() {
        _ if !exercise.is_graded() => "not graded".to_owned(),
        1 => "1 point".to_owned(),
        points => format!("{points} points"),
    };
    let kind = match exercise.settings.kind {
        Kind::Sequence => "Write a sequence",
        Kind::Derivation => "Write a derivation",
        Kind::Term => "Find a term",
        Kind::Rust => "Write Rust",
        Kind::Coq => "Prove in Coq",
        Kind::Proof => "Pen and paper",
    };
    let (rating, stars) = (exercise.settings.stars, exercise.stars());
    format!(
        "<p class=\"facts\"><span class=\"stars\" role=\"img\" aria-label=\"{rating} of 4 stars\">{stars}</span> {kind}, {points}</p>"
    )
}

//! Grading a proof in Coq.
//!
//! Coq checks one file, in which the starter is a module type and the answer a module that must
//! have that type. So its kernel compares the statements and the definitions, whatever names and
//! notations the answer gives them. It is then asked what each theorem assumes.
//!
//! An `Err` here is a fault of the machine or of the exercise, and never of the answer.

use super::answers::Answer;
use super::bench::{Bench, LATE};
use super::limited::{End, Limits};
use super::mark::Mark;
use super::{Exercise, create};
use crate::contents::contents;
use crate::export::files::{Files, path_of};
use crate::export::{code, sentences};
use crate::prove::{self, Compiler, Fault, NO_ASSUMPTIONS};
use anyhow::{Context, Result, anyhow, bail, ensure};
use indicatif::ProgressBar;
use std::collections::BTreeMap;
use std::hash::{BuildHasher, RandomState};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::{env, fs};
use stepbook_core::semantics::Choice;

const MODULE: &str = "Graded";
const GIBIBYTES: u64 = 2;
/// With a string, a command that has one of these words reads or writes a file of that name.
const FILE_WORDS: [&str; 9] =
    ["Load", "LoadPath", "ML", "Cd", "Redirect", "Extraction", "Universes", "Dump", "Profile"];

/// Modules, each with the folder in which it lies compiled.
type Folders = Vec<(String, PathBuf)>;

/// The files of book/proofs with the rules as they are now, read when an answer first needs them.
pub(super) struct Library {
    book: PathBuf,
    files: OnceLock<Result<Files, String>>,
    /// By the modules that were asked for, since most answers ask for the same.
    compiled: Mutex<BTreeMap<Vec<String>, Folders>>,
}

impl Library {
    pub(super) fn of(checkout: &Path) -> Library {
        Library { book: checkout.join("book"), files: OnceLock::new(), compiled: Mutex::default() }
    }

    fn files(&self) -> Result<&Files> {
        let read = || -> Result<Files> {
            let mut files = Files::read(&self.book)?;
            for language in contents().languages {
                if files.has_folder(language) {
                    files.generate(language, &Choice::default())?;
                }
            }
            Ok(files)
        };
        let files = self.files.get_or_init(|| read().map_err(|error| format!("{error:#}")));
        files.as_ref().map_err(|cause| anyhow!("{cause}"))
    }

    /// All that `text` needs.
    fn compiled_for(&self, text: &str, coq: &Compiler) -> Result<Folders> {
        let files = self.files()?;
        let modules = required(text, files);
        let known = || self.compiled.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(folders) = known().get(&modules) {
            return Ok(folders.clone());
        }
        let done = prove::compile(&modules, files, coq, &ProgressBar::hidden())?;
        let broken = |Fault { module, line, message }| {
            anyhow!("Coq refuses {}:{line}, which this proof needs\n{message}", path_of(&module))
        };
        let folders =
            done.into_iter().map(|(module, it)| Ok((module, it.library.map_err(broken)?)));
        let folders: Folders = folders.collect::<Result<_>>()?;
        known().insert(modules, folders.clone());
        Ok(folders)
    }
}

/// The modules of ours that a `Require` in `text` can mean. Coq lets it name only their ends.
fn required(text: &str, files: &Files) -> Vec<String> {
    let (code, mut modules) = (code(text), Vec::new());
    for (_, words) in sentences(&code) {
        let Some(at) = words.iter().position(|word| *word == "Require") else { continue };
        let start = match words[..at] {
            [.., "From", library] => format!(".{library}."),
            _ => String::new(),
        };
        let is_meant = |module: &&String| {
            let full = format!(".Stepbook.{module}");
            full.starts_with(&start)
                && words[at..].iter().any(|end| full.ends_with(&format!(".{end}")))
        };
        modules.extend(files.0.keys().filter(is_meant).cloned());
    }
    modules
}

pub(super) fn mark(bench: &Bench, exercise: &Exercise, answer: &Answer) -> Result<Mark> {
    let coq = Compiler::find(&bench.proofs.book)?;
    let trial = Trial::new(exercise, answer)?;
    if let Some(why) = forbidden(answer) {
        return Ok(Mark::Wrong(why));
    }
    let libraries = bench.proofs.compiled_for(&trial.text, &coq)?;
    let libraries: Vec<_> = libraries.iter().map(|(name, at)| (&**name, &**at)).collect();
    let folder = tempfile::tempdir().context("cannot make a folder")?;
    // A library that is first required inside a module is loaded again when that module ends.
    let loads = libraries.iter().map(|(name, _)| format!("Require Stepbook.{name}. "));
    let text = loads.collect::<String>() + &trial.text;
    create(&folder.path().join(format!("{MODULE}.v")), text.as_bytes())?;
    let limits = Limits { time: bench.time_for_answer(), gibibytes: GIBIBYTES };
    let mut command = coq.command(|name| limits.command(name), MODULE, &libraries);
    // Coq finds its own library by many variables, and a proof can read none of them.
    command.envs(env::vars_os()).current_dir(&folder);
    let (end, printed) =
        limits.run_until(bench.latest(), &mut command, b"").context("cannot run Coq")?;
    let said =
        |about: &str| fs::read_to_string(folder.path().join(trial.file(about) + ".out")).ok();
    ensure!(end != End::OutOfTime || limits.time == bench.time_limit, LATE);
    ensure!(end != End::Killed, "Coq was killed, perhaps for lack of memory");
    // What the answer printed, as with `Show`, comes before any error.
    let error = printed.rfind(&format!("File \"./{MODULE}.v\""));
    let (shown, complaint) = printed.split_at(error.unwrap_or(printed.len()));
    let (fault, seconds) = (error.map(|_| Fault::read(MODULE, complaint)), limits.time.as_secs());
    if said("").is_none() {
        ensure!(end != End::OutOfTime, "Coq needs over {seconds} s here: raise --time-limit");
        let Some(Fault { line, message, .. }) = fault else {
            bail!("Coq cannot run here\n{shown}")
        };
        bail!("Coq refuses {}:{line}\n{message}", exercise.shown("starter.v"));
    }
    let shown = match trial.plain(shown) {
        shown if shown.is_empty() => shown,
        shown => format!("\nCoq printed:\n{shown}"),
    };
    Ok(match (end, fault) {
        (End::Exited(0), _) => trial
            .assumed(said)
            .or_else(|| left_over(answer))
            .map_or(Mark::Right, |why| Mark::Wrong(why + &shown)),
        (End::OutOfTime, _) => Mark::Unusable(format!(
            "Coq was still busy after {seconds} s: a tactic may be slow, or may never end. On a \
             slow machine, raise --time-limit"
        )),
        (End::Exited(_), Some(fault)) => Mark::Wrong(trial.refusal(fault) + &shown),
        (End::Flooded, _) => Mark::Unusable("the proof printed too much".to_owned()),
        _ => Mark::Unusable(format!("Coq did not get to the end of {}{shown}", answer.name)),
    })
}

/// A sentence that must not even be run, with its place and the reason.
fn forbidden(answer: &Answer) -> Option<String> {
    let (text, code) = (&answer.text, code(&answer.text));
    sentences(&code).into_iter().find_map(|(range, _)| {
        let words: Vec<_> = code[range.clone()].split(|c: char| !c.is_alphabetic()).collect();
        let has = |wanted: &str| words.iter().any(|word| word.ends_with(wanted));
        let why = if text[range.clone()].contains('"') && FILE_WORDS.into_iter().any(has) {
            "an answer must stand alone, but this reads or writes a file"
        } else if (has("Unset") && has("Checking")) || code[range.clone()].contains("bypass_check")
        {
            "this switches off one of Coq's checks, without which anything can be proved"
        } else {
            return None;
        };
        Some(format!("{}: {why}", place(answer, range.start)))
    })
}

/// An assumption on which no theorem rests. In a module type, the same words assume nothing.
fn left_over(answer: &Answer) -> Option<String> {
    let code = code(&answer.text);
    let mut sentences = sentences(&code)
        .into_iter()
        .take_while(|(_, words)| !words.starts_with(&["Module", "Type"]));
    sentences.find_map(|(range, words)| {
        let what = match words[..] {
            ["Axiom" | "Axioms" | "Parameter" | "Parameters" | "Conjecture", ..] => "adds an axiom",
            [.., "Admitted"] => "admits a lemma",
            _ => return None,
        };
        let place = place(answer, range.start);
        Some(format!("{place}: this {what}. Your proof does not need it, so take it out"))
    })
}

fn place(Answer { name, text }: &Answer, offset: usize) -> String {
    format!("{name}:{}", text[..offset].matches('\n').count() + 1)
}

/// The file that Coq checks.
struct Trial<'a> {
    answer: &'a Answer,
    /// Those that the starter admits.
    theorems: Vec<String>,
    /// Part of each name that the answer must not know, so that it cannot leave its module.
    secret: String,
    text: String,
    /// The lines of `text` that are the answer. The next ends its module, and one more compares.
    lines: Range<usize>,
}

impl<'a> Trial<'a> {
    fn new(exercise: &Exercise, answer: &'a Answer) -> Result<Self> {
        let starter = exercise.starter()?;
        let theorems = prove::admitted(&starter);
        ensure!(!theorems.is_empty(), "{} admits no theorem", exercise.shown("starter.v"));
        let secret = format!("_{:x}", RandomState::new().hash_one(&exercise.id));
        let mut text = format!(
            "Module Type Starter{secret}. {starter}\nEnd Starter{secret}.\n\
             Redirect \"{secret}\" Check Prop. Module Answer{secret}.\n"
        );
        let next_line = |text: &str| text.matches('\n').count() + 1;
        let first = next_line(&text);
        text += &format!("{}\n", answer.text);
        let lines = first..next_line(&text);
        text += &format!(
            "End Answer{secret}.\nModule Checked{secret} <: Starter{secret} := Answer{secret}.\n"
        );
        for name in &theorems {
            text +=
                &format!("Redirect \"{secret}{name}\" Print Assumptions Checked{secret}.{name}.\n");
        }
        Ok(Trial { answer, theorems, secret, text, lines })
    }

    /// Where Coq writes what it finds about a theorem. With no name, that it got past the starter.
    fn file(&self, theorem: &str) -> String {
        format!("{}{theorem}", self.secret)
    }

    /// Coq's words, with names as the student wrote them.
    fn plain(&self, message: &str) -> String {
        let mut message = message.trim().to_owned();
        for module in ["Starter", "Answer", "Checked"].map(|name| name.to_owned() + &self.secret) {
            for prefix in [format!("Stepbook.{MODULE}."), format!("{MODULE}."), String::new()] {
                message = message.replace(&format!("{prefix}{module}."), "");
            }
        }
        message.replace(&self.secret, "")
    }

    fn refusal(&self, Fault { line, message, .. }: Fault) -> String {
        let (name, message) = (&self.answer.name, self.plain(&message));
        if self.lines.contains(&line) {
            let admits = message.contains("given up goals");
            let what = if admits { "this proof admits a goal" } else { "Coq stops here" };
            format!("{name}:{}: {what}\n{message}", line + 1 - self.lines.start)
        } else if line == self.lines.end + 1 {
            // Coq ends with the name of the answer's module, which is gone.
            let message = message.replace("is missing in", "is missing");
            let message = message.trim_end();
            format!(
                "{name} changes the statement. Keep each theorem and definition of the starter, \
                 and give no new meaning to a name or a notation in them\n{message}"
            )
        } else {
            format!("{name} ends in the middle of a proof, a section or a sentence\n{message}")
        }
    }

    /// What is amiss with an answer that has the starter's statements, if anything.
    fn assumed(&self, said: impl Fn(&str) -> Option<String>) -> Option<String> {
        let (name, admitted) = (&self.answer.name, prove::admitted(&self.answer.text));
        self.theorems.iter().find_map(|theorem| match said(theorem).map(|said| self.plain(&said)) {
            Some(said) if said == NO_ASSUMPTIONS => None,
            Some(_) if admitted.contains(theorem) => Some(format!(
                "{name}: `{theorem}` is admitted. Finish its proof, and end it with `Qed`"
            )),
            Some(said) => Some(format!(
                "{name}: `{theorem}` rests on an axiom, or on a lemma that is admitted. It must \
                 assume nothing, not even an axiom of Coq's library\n{said}"
            )),
            None => Some(format!("{name} stops Coq before the end of the file")),
        })
    }
}

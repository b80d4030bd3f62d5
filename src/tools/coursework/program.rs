//! Compiling an exercise's check with one call of `rustc`, and running it.
//!
//! An `Err` here is a fault of the machine or of the exercise, and never of the answer.

use super::answers::Answer;
use super::bench::{Bench, LATE};
use super::limited::{End, Limits};
use super::mark::Mark;
use super::scratch::Scratch;
use super::toolchain::{Toolchain, modified};
use super::{Exercise, create};
use anyhow::{Context, Result, bail, ensure};
use std::fs;
use std::hash::{BuildHasher, DefaultHasher, Hash, Hasher, RandomState};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Answers are stored work, so their edition never changes.
const FLAGS: &str = "main.rs @libraries --crate-name exercise --edition 2024 --color never \
    -A warnings -C strip=symbols -C codegen-units=1 --emit link,dep-info=read";
const COMPILER: Limits = Limits { time: Duration::from_secs(120), gibibytes: 8 };
const ANSWER_GIBIBYTES: u64 = 1;
/// The file that a program makes just before it calls the check.
const STARTED: &str = "started";
/// The exit code of a program that the machine has denied a thread or a file.
const DENIED: i32 = 75;
const KEPT_PROGRAMS: usize = 8;
const SHOWN_ERRORS: usize = 2;
const SHOWN_OUTPUT_LINES: usize = 10;

pub(super) fn mark_rust(bench: &Bench, exercise: &Exercise, answer: &Answer) -> Result<Mark> {
    let program = Program::of_answers(bench, exercise, std::slice::from_ref(answer))?;
    let compiled = program.compile()?;
    let mut borrowed = program.borrowed(compiled.as_ref().err().map_or("", String::as_str))?;
    if compiled.is_err() || !borrowed.is_empty() {
        let by_the_check = probe(bench, exercise)?;
        borrowed.retain(|file| !by_the_check.contains(file));
    }
    let name = &answer.name;
    Ok(Mark::Unusable(match (borrowed.first(), compiled) {
        (Some(file), _) => format!("{name} must stand alone, but it includes {file}"),
        (None, Ok(binary)) => return program.run(&binary, "0"),
        (None, Err(errors)) if errors.contains(&format!("--> {}", exercise.shown("check.rs"))) => {
            let advice = "the check needs the `pub` functions of the starter, with their types";
            format!("{name} does not compile: {advice}\n{errors}")
        }
        (None, Err(errors)) => format!("{name} does not compile\n{errors}"),
    }))
}

/// Compiles the starter, which is known to be good, before an answer is blamed. Gives the files
/// that the exercise itself borrows.
fn probe(bench: &Bench, exercise: &Exercise) -> Result<Vec<String>> {
    let starter = Answer { name: exercise.shown("starter.rs"), text: exercise.starter()? };
    let program = Program::of_answers(bench, exercise, &[starter])?;
    match program.compile()? {
        Ok(_) => program.borrowed(""),
        Err(errors) => bail!("the exercise does not compile here, even with its starter\n{errors}"),
    }
}

/// An author's own answers share one program, which halves the work. `None` if it does not compile.
pub(super) fn mark_together(
    bench: &Bench,
    exercise: &Exercise,
    answers: &[Answer],
) -> Result<Option<Vec<Mark>>> {
    let program = Program::of_answers(bench, exercise, answers)?;
    let Ok(binary) = program.compile()? else { return Ok(None) };
    (0..answers.len()).map(|n| program.run(&binary, &n.to_string()).map(Some)).collect()
}

pub(super) fn mark_term(bench: &Bench, exercise: &Exercise, term: &str) -> Result<Mark> {
    let program = Program::of_terms(bench, exercise)?;
    match program.compile()? {
        Ok(binary) => program.run(&binary, term),
        Err(errors) => bail!("{} does not compile\n{errors}", exercise.shown("check.rs")),
    }
}

/// Copies of the sources, in a scratch folder where they have the paths that errors should show.
struct Program<'a> {
    bench: &'a Bench,
    exercise: &'a Exercise,
    sources: Vec<(String, String)>,
    scratch: Scratch,
}

impl<'a> Program<'a> {
    /// Its input is the position of the answer to check.
    fn of_answers(bench: &'a Bench, exercise: &'a Exercise, answers: &[Answer]) -> Result<Self> {
        let check = exercise.shown("check.rs");
        let (mut items, mut arms) = (String::new(), String::new());
        for (n, Answer { name, .. }) in answers.iter().enumerate() {
            // The answer comes last, so that its macros are out of the check's sight.
            items += &format!(
                "#[path = \"\"]\nmod attempt_{n} {{\n    use super::*;\n    \
                 #[path = {check:?}]\n    pub mod check;\n    \
                 #[path = {name:?}]\n    mod answer;\n}}\n"
            );
            arms += &format!("\"{n}\" => attempt_{n}::check::check(), ");
        }
        let sources = answers.iter().map(|answer| (answer.name.clone(), answer.text.clone()));
        let call = format!("match input {{ {arms}_ => unreachable!() }}");
        Self::new(bench, exercise, sources.collect(), &items, &call)
    }

    /// Its input is the term to check.
    fn of_terms(bench: &'a Bench, exercise: &'a Exercise) -> Result<Self> {
        let items = format!("#[path = {:?}]\nmod check;\n", exercise.shown("check.rs"));
        let language = format!("stepbook::lang::{}::Semantics", exercise.part());
        let parse = format!("<{language} as stepbook::prelude::Language>::parse");
        Self::new(bench, exercise, Vec::new(), &items, &format!("check::check(&{parse}(input)?)"))
    }

    fn new(
        bench: &'a Bench,
        exercise: &'a Exercise,
        mut sources: Vec<(String, String)>,
        items: &str,
        call: &str,
    ) -> Result<Self> {
        let mut main = "#![forbid(unsafe_code)]\n".to_owned();
        if let Some(given) = exercise.optional_file("given.rs")? {
            main += &format!("#[path = {:?}]\nmod given;\n", exercise.shown("given.rs"));
            sources.push((exercise.shown("given.rs"), given));
        }
        main += &format!(
            "{items}fn main() {{
    let served = stepbook::exercise::serve_verdict(|input| {{
        std::fs::File::create({STARTED:?})?;
        {call}
    }});
    eprintln!(\"{{}}\", served.unwrap_err());
    std::process::exit({DENIED})
}}
"
        );
        sources.push((exercise.shown("check.rs"), exercise.file("check.rs")?));
        sources.push(("main.rs".to_owned(), main));
        Ok(Program { bench, exercise, sources, scratch: Scratch::new(bench.is_own_work)? })
    }

    /// The binary, or the errors that the compiler finds in the sources.
    fn compile(&self) -> Result<Result<PathBuf, String>> {
        let toolchain = self.bench.toolchain()?;
        let kept = self.bench.is_own_work.then(|| self.kept_path(toolchain)).flatten();
        if let Some(kept) = kept.as_ref().filter(|kept| kept.exists()) {
            return Ok(Ok(kept.clone()));
        }
        for (path, text) in &self.sources {
            create(&self.scratch.path().join(path), text.as_bytes())?;
        }
        create(&self.scratch.path().join("libraries"), toolchain.arguments.as_bytes())?;
        // A kept program is built beside its place, so that it can arrive there all at once.
        let beside = kept.as_ref().and_then(|kept| tempfile::tempdir_in(kept.parent()?).ok());
        let folder = beside.as_ref().map_or(self.scratch.path(), |beside| beside.path());
        let binary = folder.join("program").with_extension(std::env::consts::EXE_EXTENSION);
        let limits = Limits { time: self.bench.in_time(COMPILER.time), ..COMPILER };
        let mut rustc = limits.command(&toolchain.rustc);
        self.scratch.host_compiler(rustc.args(FLAGS.split_whitespace()).arg("-o").arg(&binary));
        let (end, printed) = limits.run(&mut rustc, b"").context("cannot run rustc")?;
        let errors = first_errors(&printed);
        // An error of the linker or of the disk has neither a line nor a number.
        let is_about_sources = errors.contains("--> ") || errors.starts_with("error[E");
        match end {
            End::Exited(0) => {}
            End::Exited(1) | End::Flooded if is_about_sources => return Ok(Err(errors)),
            End::OutOfTime if limits.time < COMPILER.time => bail!(LATE),
            End::OutOfTime => bail!("the compiler was still busy after {:?}", COMPILER.time),
            End::Killed => bail!("the compiler was killed, perhaps for lack of memory"),
            _ => bail!("Rust programs cannot be built here\n{errors}"),
        }
        let Some((kept, _)) = kept.zip(beside.as_ref()) else { return Ok(Ok(binary)) };
        let moved = fs::rename(&binary, &kept);
        // Another grader may have been quicker, and Windows does not replace a running program.
        if !kept.exists() {
            moved.with_context(|| format!("cannot write {}", kept.display()))?;
        }
        forget_oldest(kept.parent().unwrap_or(&kept));
        Ok(Ok(kept))
    }

    /// The files from outside the scratch folder that went into somebody else's program.
    fn borrowed(&self, errors: &str) -> Result<Vec<String>> {
        if self.bench.is_own_work {
            return Ok(Vec::new());
        }
        let (folder, inside) = (self.scratch.path(), self.scratch.path().canonicalize()?);
        let mut files: Vec<String> = match fs::read(folder.join("read")) {
            // The compiler writes a Makefile, with an empty rule for each file that it read.
            Ok(list) => (String::from_utf8_lossy(&list).lines())
                .filter(|line| !line.starts_with('#'))
                .filter_map(|line| Some(line.strip_suffix(':')?.replace("\\ ", " ")))
                .collect(),
            // It gives up sooner on a file that is not Rust at all, and quotes that file.
            Err(_) => (errors.lines())
                .filter_map(|line| line.trim_start().strip_prefix("--> ")?.rsplitn(3, ':').last())
                .map(str::to_owned)
                .collect(),
        };
        files.retain(|file| {
            !folder.join(file).canonicalize().is_ok_and(|it| it.starts_with(&inside))
        });
        Ok(files)
    }

    /// Where to keep the binary, under a name that depends on all that goes into it.
    fn kept_path(&self, toolchain: &Toolchain) -> Option<PathBuf> {
        let draws_on_more = |text: &str| text.contains("include") || text.contains("env!");
        if self.sources.iter().any(|(_, text)| draws_on_more(text)) {
            return None;
        }
        let mut hasher = DefaultHasher::new();
        (&self.sources, &toolchain.stamp, FLAGS).hash(&mut hasher);
        let folder = toolchain.store.join(&self.exercise.id);
        fs::create_dir_all(&folder).ok()?;
        Some(folder.join(format!("{:016x}{}", hasher.finish(), std::env::consts::EXE_SUFFIX)))
    }

    /// The other half of this exchange is `stepbook::exercise::serve_verdict`.
    fn run(&self, binary: &Path, input: &str) -> Result<Mark> {
        let password = format!("{:x}", RandomState::new().hash_one(&self.exercise.id));
        let limits = Limits { time: self.bench.time_for_answer(), gibibytes: ANSWER_GIBIBYTES };
        let mut command = limits.command(binary);
        let home = self.scratch.host_answer(command.env("RAYON_NUM_THREADS", "1"), binary)?;
        let verdict = home.join("verdict");
        let input = serde_json::to_vec(&(&password, &verdict, input))?;
        let (end, printed) = limits.run(&mut command, &input).context("cannot run the check")?;
        let is_file = verdict.symlink_metadata().is_ok_and(|it| it.is_file());
        let verdict = is_file.then(|| fs::read_to_string(verdict).ok()).flatten();
        let verdict = verdict.unwrap_or_default();
        let with_output = |why: &str| {
            let lines = printed.trim().lines().take(SHOWN_OUTPUT_LINES);
            let quoted: String = lines.map(|line| format!("\n  {line}")).collect();
            format!("{why}{}{quoted}", if quoted.is_empty() { "" } else { "\nit printed:" })
        };
        ensure!(end != End::OutOfTime || limits.time == self.bench.time_limit, LATE);
        if end == End::Exited(DENIED) || !home.join(STARTED).exists() {
            bail!(with_output(&format!("the check cannot run here, as {}", binary.display())));
        }
        let why = match (end, verdict.strip_prefix("wrong: ")) {
            (End::Exited(0), _) if verdict == password => return Ok(Mark::Right),
            (End::Exited(_), Some(why)) => return Ok(Mark::Wrong(with_output(why))),
            (End::Exited(_), None) => {
                "the answer ended the program before the check was over".to_owned()
            }
            (End::Killed, _) => bail!("the check was killed, perhaps for lack of memory"),
            (End::Crashed, _) => {
                "the answer crashed: look for a recursion or a loop that never ends".to_owned()
            }
            (End::OutOfTime, _) => format!(
                "the answer was still running after {} s: look for a loop that never ends, or on \
                 a slow machine raise --time-limit",
                limits.time.as_secs()
            ),
            (End::Flooded, _) => {
                "the answer printed too much: it runs on thousands of cases".to_owned()
            }
        };
        Ok(Mark::Unusable(with_output(&why)))
    }
}

fn first_errors(printed: &str) -> String {
    let errors = printed.split("\n\n").filter(|error| !error.starts_with("error: aborting"));
    let errors = errors.filter(|error| error.starts_with("error")).take(SHOWN_ERRORS);
    let text = errors.collect::<Vec<_>>().join("\n\n");
    let lines = text.lines().filter(|line| !line.contains("this error originates in the macro"));
    if text.is_empty() { printed.to_owned() } else { lines.collect::<Vec<_>>().join("\n") }
}

fn forget_oldest(folder: &Path) {
    let files = fs::read_dir(folder).into_iter().flatten().flatten().map(|file| file.path());
    let mut files: Vec<PathBuf> = files.filter(|path| path.is_file()).collect();
    files.sort_by_cached_key(|path| std::cmp::Reverse(modified(path)));
    for old in files.iter().skip(KEPT_PROGRAMS) {
        fs::remove_file(old).ok();
    }
}

//! Compiling an exercise's check with one call of `rustc`, and running it.

use super::answers::Answer;
use super::judge::{Judge, Mark};
use super::limited::{End, Limits};
use super::toolchain::{Toolchain, modified};
use super::{Exercise, create};
use anyhow::{Context, Result, bail};
use std::ffi::OsString;
use std::fs;
use std::hash::{BuildHasher, DefaultHasher, Hash, Hasher, RandomState};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Answers are stored work, so their edition never changes.
const FLAGS: &str = "main.rs --crate-name exercise --edition 2024 --color never -A warnings \
    -C strip=symbols -C codegen-units=1";
const COMPILER: Limits = Limits { time: Duration::from_secs(120), gibibytes: 8 };
const ANSWER_GIBIBYTES: u64 = 1;
const KEPT_PROGRAMS: usize = 8;
const SHOWN_ERRORS: usize = 2;
const SHOWN_OUTPUT_LINES: usize = 10;

pub(super) fn mark_rust(judge: &Judge, exercise: &Exercise, answer: &Answer) -> Result<Mark> {
    let program = Program::of_answers(exercise, std::slice::from_ref(answer))?;
    match program.compile(judge)? {
        Ok(binary) => program.run(judge, &binary, "0"),
        Err(errors) if errors.contains(&format!("--> {}", exercise.shown("check.rs"))) => {
            let advice = "the check needs the `pub` functions of the starter, with their types";
            Ok(Mark::Unusable(format!("{} does not compile: {advice}\n{errors}", answer.name)))
        }
        Err(errors) => Ok(Mark::Unusable(format!("{} does not compile\n{errors}", answer.name))),
    }
}

/// An author's own answers share one program, which halves the work. `None` if it does not compile.
pub(super) fn mark_together(
    judge: &Judge,
    exercise: &Exercise,
    answers: &[Answer],
) -> Result<Option<Vec<Mark>>> {
    let program = Program::of_answers(exercise, answers)?;
    let Ok(binary) = program.compile(judge)? else { return Ok(None) };
    (0..answers.len()).map(|n| program.run(judge, &binary, &n.to_string()).map(Some)).collect()
}

pub(super) fn mark_term(judge: &Judge, exercise: &Exercise, term: &str) -> Result<Mark> {
    let program = Program::of_terms(exercise)?;
    match program.compile(judge)? {
        Ok(binary) => program.run(judge, &binary, term),
        Err(errors) => bail!("{} does not compile\n{errors}", exercise.shown("check.rs")),
    }
}

/// Copies of the sources, in a scratch folder where they have the paths that errors should show.
struct Program<'a> {
    exercise: &'a Exercise,
    sources: Vec<(String, String)>,
    scratch: tempfile::TempDir,
}

impl<'a> Program<'a> {
    /// Its input is the position of the answer to check.
    fn of_answers(exercise: &'a Exercise, answers: &[Answer]) -> Result<Self> {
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
        let call = format!("|n| match n {{ {arms}_ => unreachable!() }}");
        Self::new(exercise, sources.collect(), &items, &call)
    }

    /// Its input is the term to check.
    fn of_terms(exercise: &'a Exercise) -> Result<Self> {
        let items = format!("#[path = {:?}]\nmod check;\n", exercise.shown("check.rs"));
        let language = format!("stepbook::lang::{}::Semantics", exercise.part());
        let parse = format!("<{language} as stepbook::prelude::Language>::parse");
        Self::new(exercise, Vec::new(), &items, &format!("|term| check::check(&{parse}(term)?)"))
    }

    fn new(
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
            "{items}fn main() -> std::io::Result<()> {{\n    stepbook::exercise::serve_verdict({call})\n}}\n"
        );
        sources.push((exercise.shown("check.rs"), exercise.file("check.rs")?));
        sources.push(("main.rs".to_owned(), main));
        let scratch = tempfile::tempdir().context("cannot make a temporary folder")?;
        Ok(Program { exercise, sources, scratch })
    }

    /// The binary, or the compiler's errors.
    fn compile(&self, judge: &Judge) -> Result<Result<PathBuf, String>> {
        let toolchain = judge.toolchain()?;
        let kept = judge.keeps_programs.then(|| self.kept_path(toolchain)).flatten();
        if let Some(kept) = kept.as_ref().filter(|kept| kept.exists()) {
            return Ok(Ok(kept.clone()));
        }
        for (path, text) in &self.sources {
            create(&self.scratch.path().join(path), text.as_bytes())?;
        }
        // A kept program is built beside its place, so that it can arrive there all at once.
        let beside = kept.as_ref().and_then(|kept| tempfile::tempdir_in(kept.parent()?).ok());
        let folder = beside.as_ref().unwrap_or(&self.scratch).path();
        let binary = folder.join("program").with_extension(std::env::consts::EXE_EXTENSION);
        let joined = |key: &str, path: &Path| OsString::from_iter([key.as_ref(), path.as_os_str()]);
        let mut rustc = COMPILER.command(&toolchain.rustc);
        rustc.args(FLAGS.split(' ')).arg("-o").arg(&binary).current_dir(self.scratch.path());
        rustc.arg("--extern").arg(joined("stepbook=", &toolchain.library));
        rustc.arg("-L").arg(joined("dependency=", toolchain.dependencies()));
        match COMPILER.run(&mut rustc, b"").context("cannot run rustc")? {
            (End::Exited(status), _) if status.success() => {}
            (End::OutOfTime, _) => return Ok(Err("the compiler ran out of time".to_owned())),
            (_, printed) if is_fault_of_toolchain(&printed) => {
                bail!("Rust programs cannot be built here\n{}", first_errors(&printed))
            }
            (_, printed) => return Ok(Err(first_errors(&printed))),
        }
        let Some((kept, _)) = kept.zip(beside.as_ref()) else { return Ok(Ok(binary)) };
        fs::rename(&binary, &kept).with_context(|| format!("cannot write {}", kept.display()))?;
        forget_oldest(kept.parent().unwrap_or(&kept));
        Ok(Ok(kept))
    }

    /// Where to keep the binary, under a name that depends on all that goes into it.
    fn kept_path(&self, toolchain: &Toolchain) -> Option<PathBuf> {
        let draws_on_more = |text: &str| text.contains("include") || text.contains("env!");
        if self.sources.iter().any(|(_, text)| draws_on_more(text)) {
            return None;
        }
        let mut hasher = DefaultHasher::new();
        (&self.sources, &toolchain.stamp, FLAGS).hash(&mut hasher);
        let folder = toolchain.dependencies().with_file_name("exercises").join(&self.exercise.id);
        fs::create_dir_all(&folder).ok()?;
        Some(folder.join(format!("{:016x}{}", hasher.finish(), std::env::consts::EXE_SUFFIX)))
    }

    /// The other half of this exchange is `stepbook::exercise::serve_verdict`.
    fn run(&self, judge: &Judge, binary: &Path, input: &str) -> Result<Mark> {
        let password = format!("{:x}", RandomState::new().hash_one(&self.exercise.id));
        let verdict = self.scratch.path().join("verdict");
        fs::remove_file(&verdict).ok();
        let limits = Limits { time: judge.time_limit, gibibytes: ANSWER_GIBIBYTES };
        let mut command = limits.command(binary);
        command.current_dir(self.scratch.path()).env("RAYON_NUM_THREADS", "1");
        command.env("RUST_BACKTRACE", "0");
        let input = serde_json::to_vec(&(&password, &verdict, input))?;
        let (end, printed) = limits.run(&mut command, &input).context("cannot run the check")?;
        let verdict = verdict.is_file().then(|| fs::read_to_string(verdict).ok()).flatten();
        let verdict = verdict.unwrap_or_default();
        let with_output = |why: &str| {
            let lines = printed.trim().lines().take(SHOWN_OUTPUT_LINES);
            let quoted: String = lines.map(|line| format!("\n  {line}")).collect();
            format!("{why}{}{quoted}", if quoted.is_empty() { "" } else { "\nit printed:" })
        };
        let why = match (end, verdict.strip_prefix("wrong: ")) {
            (End::Exited(status), _) if status.success() && verdict == password => {
                return Ok(Mark::Right);
            }
            (End::Exited(_), Some(why)) => return Ok(Mark::Wrong(with_output(why))),
            (End::Exited(status), None) if status.code().is_some() => {
                "the answer ended the program before the check was over".to_owned()
            }
            (End::Exited(_), None) => {
                "the answer crashed: look for a recursion or a loop that never ends".to_owned()
            }
            (End::OutOfTime, _) => format!(
                "the answer was still running after {} s: look for a loop that never ends",
                limits.time.as_secs()
            ),
            (End::Flooded, _) => {
                "the answer printed too much: it runs on thousands of cases".to_owned()
            }
        };
        Ok(Mark::Unusable(with_output(&why)))
    }
}

/// A missing linker or a library from another compiler would fail every answer alike.
fn is_fault_of_toolchain(printed: &str) -> bool {
    let signs = ["error: linker `", "error: linking with `", "error[E0514]", "error[E0460]"];
    signs.iter().any(|sign| printed.starts_with(sign))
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

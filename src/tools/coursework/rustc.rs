//! One call of the compiler.
//!
//! An `Err` here is a fault of the machine, and never of the sources.

use super::bench::{Bench, LATE};
use super::binary::Binary;
use super::create;
use super::limited::{End, Limits};
use super::scratch::Scratch;
use super::toolchain::{Toolchain, modified};
use anyhow::{Context, Result, bail};
use std::collections::BTreeMap;
use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Answers are stored work, so their edition never changes.
const FLAGS: &str = "main.rs @libraries --crate-name exercise --edition 2024 --color never \
    -A warnings -C strip=symbols -C codegen-units=1 --emit link,dep-info=read";
const COMPILER: Limits = Limits { time: Duration::from_secs(120), gibibytes: 8 };
const KEPT_PROGRAMS: usize = 8;
const SHOWN_ERRORS: usize = 2;

pub(super) struct Crate {
    /// The text of each file, under its path.
    sources: BTreeMap<String, String>,
    role: Role,
}

pub(super) enum Role {
    Program,
    Library,
    /// A program that knows a library by a name.
    Using(String, PathBuf),
}

pub(super) struct Compiled {
    /// Or the errors that the compiler finds in the sources.
    pub binary: Result<Binary, String>,
    /// The files from elsewhere that went into somebody else's program.
    pub borrowed: Vec<String>,
}

/// What the compiler left.
struct Attempt {
    end: End,
    printed: String,
    binary: PathBuf,
    borrowed: Vec<String>,
}

impl Crate {
    pub fn new(main: String, mut sources: BTreeMap<String, String>) -> Crate {
        sources.insert("main.rs".to_owned(), format!("#![forbid(unsafe_code)]\n{main}"));
        Crate { sources, role: Role::Program }
    }

    pub fn with(self, role: Role) -> Crate {
        Crate { role, ..self }
    }

    /// The errors are for a student to read. One's own programs are kept, by exercise.
    pub fn compile_alone(&self, bench: &Bench, id: &str) -> Result<Compiled> {
        let (scratch, toolchain) = (Scratch::new(bench.is_own_work)?, bench.toolchain()?);
        let kept = bench.is_own_work.then(|| self.kept_path(toolchain, id)).flatten();
        let of_kept = |kept| Compiled { binary: Ok(Binary::kept(kept)), borrowed: Vec::new() };
        if let Some(kept) = kept.clone().filter(|kept| kept.exists()) {
            return Ok(of_kept(kept));
        }
        // A kept program is built beside its place, so that it can arrive there all at once.
        let beside = kept.as_ref().and_then(|kept| tempfile::tempdir_in(kept.parent()?).ok());
        let folder = beside.as_ref().map_or(scratch.path(), |beside| beside.path());
        let time = bench.in_time(COMPILER.time);
        let Attempt { end, printed, binary, borrowed } =
            self.attempt(bench, folder, time, "human")?;
        let errors = first_errors(&printed);
        // An error of the linker or of the disk has neither a line nor a number.
        let is_about_sources = errors.contains("--> ") || errors.starts_with("error[E");
        match end {
            End::Exited(0) => {}
            End::Exited(1) | End::Flooded if is_about_sources => {
                return Ok(Compiled { binary: Err(errors), borrowed });
            }
            End::OutOfTime if time < COMPILER.time => bail!(LATE),
            End::OutOfTime => bail!("the compiler was still busy after {:?}", COMPILER.time),
            End::Killed => bail!("the compiler was killed, perhaps for lack of memory"),
            _ => bail!("Rust programs cannot be built here\n{errors}"),
        }
        let Some((kept, _)) = kept.zip(beside.as_ref()) else {
            return Ok(Compiled { binary: Ok(Binary::passing(binary, scratch)), borrowed });
        };
        let moved = fs::rename(&binary, &kept);
        // Another grader may have been quicker, and Windows does not replace a running program.
        if !kept.exists() {
            moved.with_context(|| format!("cannot write {}", kept.display()))?;
        }
        forget_oldest(kept.parent().unwrap_or(&kept));
        Ok(of_kept(kept))
    }

    /// The errors are a line each, whatever their cause.
    pub fn compile_tersely(&self, bench: &Bench, time: Duration) -> Result<Compiled> {
        let scratch = Scratch::new(bench.is_own_work)?;
        let Attempt { end, printed, binary, borrowed } =
            self.attempt(bench, scratch.path(), time, "short")?;
        let binary = (end == End::Exited(0)).then(|| Binary::passing(binary, scratch));
        Ok(Compiled { binary: binary.ok_or(printed), borrowed })
    }

    /// The sources get a folder of their own, which is gone before any answer runs.
    fn attempt(&self, bench: &Bench, out: &Path, time: Duration, format: &str) -> Result<Attempt> {
        let (toolchain, sources) = (bench.toolchain()?, Scratch::new(bench.is_own_work)?);
        for (path, text) in &self.sources {
            create(&sources.path().join(path), text.as_bytes())?;
        }
        create(&sources.path().join("libraries"), toolchain.arguments.as_bytes())?;
        let limits = Limits { time, ..COMPILER };
        let mut rustc = limits.command(&toolchain.rustc);
        let mut binary = out.join(format!("program{EXE_SUFFIX}"));
        match &self.role {
            Role::Program => {}
            Role::Library => {
                binary.set_file_name("libshared.rlib");
                rustc.args(["--crate-type", "rlib", "-C", "metadata=shared"]);
            }
            Role::Using(name, file) => {
                rustc.arg("--extern").arg(format!("{name}={}", file.display()));
            }
        }
        rustc.args(FLAGS.split_whitespace()).args(["--error-format", format, "-o"]).arg(&binary);
        sources.host_compiler(&mut rustc);
        let (end, printed) = limits.run(&mut rustc, b"").context("cannot run rustc")?;
        let borrowed = match bench.is_own_work {
            true => Vec::new(),
            false => borrowed(sources.path(), &first_errors(&printed))?,
        };
        Ok(Attempt { end, printed, binary, borrowed })
    }

    /// Where to keep the binary, under a name that depends on all that goes into it.
    fn kept_path(&self, toolchain: &Toolchain, id: &str) -> Option<PathBuf> {
        if self.sources.values().any(|text| text.contains("include") || text.contains("env!")) {
            return None;
        }
        let mut hasher = DefaultHasher::new();
        (&self.sources, &toolchain.stamp, FLAGS).hash(&mut hasher);
        let folder = toolchain.store.join(id);
        fs::create_dir_all(&folder).ok()?;
        Some(folder.join(format!("{:016x}{EXE_SUFFIX}", hasher.finish())))
    }
}

/// The files from outside `folder` that the compiler read.
fn borrowed(folder: &Path, errors: &str) -> Result<Vec<String>> {
    let inside = folder.canonicalize()?;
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
    files.retain(|file| !folder.join(file).canonicalize().is_ok_and(|it| it.starts_with(&inside)));
    Ok(files)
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

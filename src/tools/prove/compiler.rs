//! Running Coq on one file, unless the cache holds the result for the same text and requirements.

use anyhow::{Context, Result};
use std::fmt::{self, Display};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::{env, fs};

/// No sentence of a proof may take longer than this.
const TIMEOUT: &str = "Default Timeout=120";

pub struct Compiler {
    command: &'static [&'static str],
    version: &'static str,
    cache: PathBuf,
}

/// The error of a machine that has no Coq.
#[derive(Debug)]
pub struct NoCoq;

impl Display for NoCoq {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(
            "Coq is not installed: neither `coqc` nor `rocq` is on the PATH. Install it with \
             `apt install coq` on Debian or Ubuntu, `brew install rocq` on macOS, or from \
             https://rocq-prover.org/install. Only `prove` and the exercises in Coq need it",
        )
    }
}

impl std::error::Error for NoCoq {}

/// The command that compiles a file, and its version.
pub fn installed() -> Result<&'static (&'static [&'static str], String), NoCoq> {
    static FOUND: OnceLock<Option<(&[&str], String)>> = OnceLock::new();
    let ask = |command: &'static [&'static str]| {
        let answer = Command::new(command[0]).args(&command[1..]).arg("--version").output().ok()?;
        answer.status.success().then(|| (command, String::from_utf8_lossy(&answer.stdout).into()))
    };
    FOUND.get_or_init(|| ask(&["coqc"]).or_else(|| ask(&["rocq", "compile"]))).as_ref().ok_or(NoCoq)
}

/// What Coq made of a file.
#[derive(Clone)]
pub struct Compiled {
    /// The folder that holds its library, or else the first error.
    pub library: Result<PathBuf, Fault>,
    /// The name and the text of each file that a `Redirect` wrote before any error.
    pub printed: Vec<(String, String)>,
}

#[derive(Clone)]
pub struct Fault {
    pub module: String,
    pub line: usize,
    pub message: String,
}

/// The library that a module such as `bool.Rules` belongs to, and its own name.
fn split(module: &str) -> (String, &str) {
    match module.rsplit_once('.') {
        Some((folder, name)) => (format!("Stepbook.{folder}"), name),
        None => ("Stepbook".to_owned(), module),
    }
}

impl Compiler {
    /// The installed Coq or Rocq, with a cache in the target folder beside the book's `root`.
    pub fn find(root: &Path) -> Result<Compiler> {
        let target = env::var_os("CARGO_TARGET_DIR").map(PathBuf::from);
        let cache =
            std::path::absolute(target.unwrap_or(root.with_file_name("target")).join("proofs"))?;
        let (command, version) = installed()?;
        fs::create_dir_all(&cache).context(format!("cannot make {}", cache.display()))?;
        Ok(Compiler { command, version, cache })
    }

    /// What compiles `module` in its current folder. `start` makes a command of Coq's name.
    pub fn command(
        &self,
        start: impl FnOnce(&'static str) -> Command,
        module: &str,
        required: &[(&str, &Path)],
    ) -> Command {
        let mut coq = start(self.command[0]);
        coq.args(&self.command[1..]).args(["-q", "-noglob", "-w", "-all"]);
        for (other, folder) in required {
            coq.arg("-Q").arg(folder).arg(split(other).0);
        }
        let (library, name) = split(module);
        coq.args(["-Q", ".", &library, &format!("{name}.v")]);
        coq
    }

    /// `required` has every module that this one needs, with the folder of its library.
    pub fn compile(
        &self,
        module: &str,
        text: &str,
        required: &[(&str, &Path)],
    ) -> Result<Compiled> {
        let mut hasher = DefaultHasher::new();
        (&self.version, module, text, required).hash(&mut hasher);
        let folder = self.cache.join(format!("{module}-{:016x}", hasher.finish()));
        let name = split(module).1;
        if folder.join(format!("{name}.vo")).is_file() {
            return Ok(Compiled { printed: printed(&folder)?, library: Ok(folder) });
        }
        // Only finished work gets its name, so an interrupted or a simultaneous run does no harm.
        let work = tempfile::tempdir_in(&self.cache)?;
        fs::write(work.path().join(format!("{name}.v")), text)?;
        let mut coq = self.command(Command::new, module, required);
        coq.args(["-set", TIMEOUT]);
        let ran = coq.current_dir(&work).stdin(Stdio::null()).output().context("cannot run Coq")?;
        let printed = printed(work.path())?;
        if !ran.status.success() {
            let complaint = String::from_utf8_lossy(&ran.stderr);
            return Ok(Compiled { printed, library: Err(Fault::read(module, &complaint)) });
        }
        match fs::rename(&work, &folder) {
            Err(error) if !folder.join(format!("{name}.vo")).is_file() => {
                Err(error).context(format!("cannot write {}", folder.display()))
            }
            _ => Ok(Compiled { printed, library: Ok(folder) }),
        }
    }
}

fn printed(folder: &Path) -> Result<Vec<(String, String)>> {
    let mut all = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if let Some(name) = entry.file_name().to_string_lossy().strip_suffix(".out") {
            all.push((name.to_owned(), fs::read_to_string(entry.path())?));
        }
    }
    Ok(all)
}

impl Fault {
    /// Reads `File "./name.v", line 7, characters 2-9:` and the message below it.
    pub fn read(module: &str, complaint: &str) -> Fault {
        let located = complaint.split_once(".v\", line").and_then(|(_, rest)| {
            // Rocq writes `lines 7-8` of a long sentence.
            let number = rest.trim_start_matches(['s', ' ']).split([',', '-']).next()?;
            Some((number.parse().ok()?, rest.split_once('\n')?.1))
        });
        let (line, message) = located.unwrap_or((1, complaint));
        let message = message.trim().trim_start_matches("Error:").trim();
        let message = if message.is_empty() { "Coq stopped without a message." } else { message };
        Fault { module: module.to_owned(), line, message: message.to_owned() }
    }
}

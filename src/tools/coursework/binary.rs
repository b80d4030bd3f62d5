//! Running a compiled check.
//!
//! An `Err` here is a fault of the machine, and never of the answer.

use super::bench::{Bench, LATE};
use super::limited::{End, Limits};
use super::mark::Mark;
use super::scratch::Scratch;
use anyhow::{Context, Result, bail, ensure};
use std::fs;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};

const GIBIBYTES: u64 = 1;
/// The file that a program makes just before it calls the check.
const STARTED: &str = "started";
/// The exit code of a program that the machine has denied a thread or a file.
const DENIED: i32 = 75;
const SHOWN_OUTPUT_LINES: usize = 10;

pub(super) struct Binary {
    path: PathBuf,
    _folder: Option<Scratch>,
}

/// The `main` of a program that judges its `input` by the expression `call`.
pub(super) fn main_function(call: &str) -> String {
    format!(
        "pub fn main() {{
    let served = stepbook::exercise::serve_verdict(|input| {{
        std::fs::File::create({STARTED:?})?;
        {call}
    }});
    eprintln!(\"{{}}\", served.unwrap_err());
    std::process::exit({DENIED})
}}
"
    )
}

impl Binary {
    pub fn kept(path: PathBuf) -> Binary {
        Binary { path, _folder: None }
    }

    /// One that goes when its folder does.
    pub fn passing(path: PathBuf, folder: Scratch) -> Binary {
        Binary { path, _folder: Some(folder) }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The other half of this exchange is `stepbook::exercise::serve_verdict`.
    pub fn run(&self, bench: &Bench, input: &str) -> Result<Mark> {
        let (binary, scratch) = (&self.path, Scratch::new(bench.is_own_work)?);
        let password = format!("{:x}", RandomState::new().hash_one(binary));
        let limits = Limits { time: bench.time_for_answer(), gibibytes: GIBIBYTES };
        let mut command = limits.command(binary);
        let home = scratch.host_answer(command.env("RAYON_NUM_THREADS", "1"), binary)?;
        let verdict = home.join("verdict");
        let input = serde_json::to_vec(&(&password, &verdict, input))?;
        let (end, printed) = limits
            .run_until(bench.latest(), &mut command, &input)
            .context("cannot run the check")?;
        let is_file = verdict.symlink_metadata().is_ok_and(|it| it.is_file());
        let verdict = is_file.then(|| fs::read_to_string(verdict).ok()).flatten();
        let verdict = verdict.unwrap_or_default();
        let with_output = |why: &str| {
            let lines = printed.trim().lines().take(SHOWN_OUTPUT_LINES);
            let quoted: String = lines.map(|line| format!("\n  {line}")).collect();
            format!("{why}{}{quoted}", if quoted.is_empty() { "" } else { "\nit printed:" })
        };
        ensure!(end != End::OutOfTime || limits.time == bench.time_limit, LATE);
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
                "the answer crashed, as when it recurses too deeply or needs too much memory".into()
            }
            (End::OutOfTime, _) => format!(
                "the answer was still running after {} s, and was stopped. It may be right but \
                 slow, or it may never end: make it faster, or raise --time-limit",
                limits.time.as_secs()
            ),
            (End::Flooded, _) => {
                "the answer printed too much: it runs on thousands of cases".to_owned()
            }
        };
        Ok(Mark::Unusable(with_output(&why)))
    }
}

//! Compiling many checks as one program, which saves most of the compiler's and the linker's work.
//!
//! No verdict may depend on it. So each check has a module whose name no other can know, runs in
//! a process of its own, and is left out if its words could reach beyond that module. Whatever
//! does not compile here is compiled alone, and only those errors are shown.

use super::bench::Bench;
use super::binary::{Binary, main_function};
use super::check::Check;
use super::mark::Mark;
use super::rustc::Crate;
use anyhow::Result;
use std::collections::BTreeMap;
use std::hash::{BuildHasher, RandomState};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

/// With one of these, a file could read another, affect the whole crate, or name its root.
const FAR_REACHING: &str =
    "include include_str include_bytes mod extern macro_export global_allocator crate";
/// A batch of fewer is not worth another core.
const FEWEST_CHECKS: usize = 10;
const MOST_TIME: Duration = Duration::from_secs(60);

/// Each is compiled when one of its checks is first run.
#[derive(Clone, Default)]
pub(super) struct Batches(Vec<Arc<Batch>>);

struct Batch {
    checks: Vec<Check>,
    /// The program, and the positions of the checks that are in it.
    built: OnceLock<Option<(Binary, Vec<usize>)>>,
}

impl Batches {
    /// Adds the checks, in batches for at most `cores` to compile side by side.
    pub fn and(&self, mut checks: Vec<Check>, cores: usize) -> Batches {
        checks.retain(|check| {
            self.find(check).is_none() && !check.sources.values().any(|text| reaches_far(text))
        });
        let count = (checks.len() / FEWEST_CHECKS).clamp(1, cores);
        let batch = |first| {
            let checks = checks.iter().skip(first).step_by(count).cloned().collect();
            Arc::new(Batch { checks, built: OnceLock::new() })
        };
        Batches(self.0.iter().cloned().chain((0..count).map(batch)).collect())
    }

    /// `None` if the check has to be compiled alone.
    pub fn run(&self, bench: &Bench, check: &Check, input: &str) -> Option<Result<Mark>> {
        let (batch, at) = self.find(check)?;
        let (binary, within) = batch.built.get_or_init(|| batch.build(bench)).as_ref()?;
        within.contains(&at).then(|| binary.run(bench, &format!("{at} {input}")))
    }

    fn find(&self, check: &Check) -> Option<(&Batch, usize)> {
        let position = |batch: &Batch| batch.checks.iter().position(|it| it == check);
        self.0.iter().find_map(|batch| Some((&**batch, position(batch)?)))
    }
}

impl Batch {
    /// Tries again without the checks that the errors name, for as long as they name any.
    fn build(&self, bench: &Bench) -> Option<(Binary, Vec<usize>)> {
        // Under a deadline, most of the time is kept for compiling them one by one.
        let end = Instant::now() + MOST_TIME.min(bench.in_time(Duration::MAX) / 3);
        let mut within: Vec<usize> = (0..self.checks.len()).collect();
        while !within.is_empty() {
            let time = end.checked_duration_since(Instant::now())?;
            let compiled = self.program(&within).compile_tersely(bench, time).ok()?;
            let errors = match compiled.binary {
                Ok(binary) => return compiled.borrowed.is_empty().then_some((binary, within)),
                Err(errors) => errors.replace('\\', "/"),
            };
            let is_named = |path: &String| errors.contains(&format!("{path}:"));
            let before = within.len();
            within.retain(|&at| !self.checks[at].sources.keys().any(is_named));
            if within.len() == before {
                break;
            }
        }
        None
    }

    /// Its input is the position of a check, a space, and that check's input.
    fn program(&self, within: &[usize]) -> Crate {
        let (mut items, mut arms, mut sources) = (String::new(), String::new(), BTreeMap::new());
        for &at in within {
            let check = &self.checks[at];
            let name = format!("m{at}_{:x}", RandomState::new().hash_one(at));
            items += &format!("#[path = \"\"]\nmod {name} {{\n{}}}\n", check.items);
            arms += &format!("Some((\"{at}\", input)) => {{ use {name}::*; {} }}\n", check.call);
            sources.extend(check.sources.clone());
        }
        let call = format!("match input.split_once(' ') {{\n{arms}_ => unreachable!() }}");
        Crate::new(items + &main_function(&call), sources)
    }
}

/// Comments count too, since a needless yes costs only time.
fn reaches_far(text: &str) -> bool {
    let text = text.replace("pub(crate)", "pub");
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    words.windows(2).any(|pair| pair == ["super", "super"])
        || FAR_REACHING.split(' ').any(|word| words.contains(&word))
}

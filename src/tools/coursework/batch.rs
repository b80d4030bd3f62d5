//! Compiling many checks as one program, which saves most of the compiler's and the linker's work.
//!
//! No verdict may depend on it. So each check has a module whose name no other can know, runs in
//! a process of its own, and is left out if its words could reach beyond that module. Whatever
//! does not compile here is compiled alone, and only those errors are shown.

use super::bench::Bench;
use super::binary::{Binary, main_function};
use super::check::Check;
use super::mark::Mark;
use super::rustc::{Crate, Role};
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
pub(super) struct Batches {
    programs: Vec<Arc<Batch>>,
    /// Checks with their starters, as a library. The programs take `given.rs` from it, and the
    /// generic code that it has compiled already.
    library: Option<Arc<Batch>>,
}

struct Batch {
    checks: Vec<Check>,
    /// Part of the name of each module.
    secret: u64,
    is_library: bool,
    /// The compiler's output, and the positions of the checks that are in it.
    built: OnceLock<Option<(Binary, Vec<usize>)>>,
}

impl Batches {
    pub fn sharing(mut starters: Vec<Check>) -> Batches {
        starters.retain(can_share);
        Batches { programs: Vec::new(), library: Some(Batch::new(starters, true)) }
    }

    /// Adds the checks, in batches for at most `cores` to compile side by side.
    pub fn and(&self, mut checks: Vec<Check>, cores: usize) -> Batches {
        checks.retain(|check| self.find(check).is_none() && can_share(check));
        let (mut all, count) = (self.clone(), (checks.len() / FEWEST_CHECKS).clamp(1, cores));
        let share = |first| checks.iter().skip(first).step_by(count).cloned().collect();
        all.programs.extend((0..count).map(|first| Batch::new(share(first), false)));
        all
    }

    /// `None` if the check has to be compiled alone.
    pub fn run(&self, bench: &Bench, check: &Check, input: &str) -> Option<Result<Mark>> {
        let (batch, at) = self.find(check)?;
        let (binary, within) = batch.built(bench, self.library.as_deref())?;
        within.contains(&at).then(|| binary.run(bench, &format!("{at} {input}")))
    }

    fn find(&self, check: &Check) -> Option<(&Batch, usize)> {
        let position = |batch: &Batch| batch.checks.iter().position(|it| it == check);
        self.programs.iter().find_map(|batch| Some((&**batch, position(batch)?)))
    }
}

impl Batch {
    fn new(checks: Vec<Check>, is_library: bool) -> Arc<Batch> {
        let secret = RandomState::new().hash_one(is_library);
        Arc::new(Batch { checks, secret, is_library, built: OnceLock::new() })
    }

    fn built(&self, bench: &Bench, library: Option<&Batch>) -> Option<&(Binary, Vec<usize>)> {
        let build = || self.build(bench, library.filter(|it| it.built(bench, None).is_some()));
        self.built.get_or_init(build).as_ref()
    }

    /// Tries again without the checks that the errors name, for as long as they name any.
    fn build(&self, bench: &Bench, library: Option<&Batch>) -> Option<(Binary, Vec<usize>)> {
        // Under a deadline, most of the time is kept for compiling them one by one.
        let end = Instant::now() + MOST_TIME.min(bench.in_time(Duration::MAX) / 3);
        let mut within: Vec<usize> = (0..self.checks.len()).collect();
        while !within.is_empty() {
            let time = end.checked_duration_since(Instant::now())?;
            let compiled = self.program(&within, library).compile_tersely(bench, time).ok()?;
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
    fn program(&self, within: &[usize], library: Option<&Batch>) -> Crate {
        let (mut items, mut arms, mut sources) = (String::new(), String::new(), BTreeMap::new());
        for &at in within {
            let (check, name) = (&self.checks[at], self.module(at));
            let given = library.and_then(|it| it.given_of(check)).unwrap_or(check.given_module());
            items += &format!("#[path = \"\"]\npub mod {name} {{\n{given}{}}}\n", check.items);
            arms += &format!("Some((\"{at}\", input)) => {{ use {name}::*; {} }}\n", check.call);
            sources.extend(check.sources.clone());
        }
        let call = format!("match input.split_once(' ') {{\n{arms}_ => unreachable!() }}");
        let main = items + &main_function(&call);
        match library.and_then(|it| Some((it.name(), &it.built.get()?.as_ref()?.0))) {
            Some((name, built)) => Crate::new(format!("extern crate {name};\n{main}"), sources)
                .with(Role::Using(name, built.path().to_owned())),
            None if self.is_library => Crate::new(main, sources).with(Role::Library),
            None => Crate::new(main, sources),
        }
    }

    fn name(&self) -> String {
        format!("batch_{:x}", self.secret)
    }

    fn module(&self, at: usize) -> String {
        format!("{}_{at}", self.name())
    }

    /// An item that takes a check's `given` from this library, if that would hide none of it.
    fn given_of(&self, check: &Check) -> Option<String> {
        let text = &check.sources[check.given.as_ref()?];
        let (_, within) = self.built.get()?.as_ref().filter(|_| !text.contains("pub("))?;
        let at = within.iter().find(|&&at| self.checks[at].id == check.id)?;
        Some(format!("use {}::{}::given;\n", self.name(), self.module(*at)))
    }
}

fn can_share(check: &Check) -> bool {
    !check.sources.values().any(|text| reaches_far(text))
}

/// Comments count too, since a needless yes costs only time.
fn reaches_far(text: &str) -> bool {
    let text = text.replace("pub(crate)", "pub");
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    words.windows(2).any(|pair| pair == ["super", "super"])
        || FAR_REACHING.split(' ').any(|word| words.contains(&word))
}

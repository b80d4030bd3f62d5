//! The sources of a program that checks answers.

use super::Exercise;
use super::answers::Answer;
use super::bench::Bench;
use super::binary::main_function;
use super::rustc::{Compiled, Crate};
use anyhow::Result;
use std::collections::BTreeMap;

pub(super) const CHECK: &str = "check.rs";
/// A second check, which a handout leaves out.
pub(super) const HIDDEN: &str = "hidden.rs";

/// One of an exercise's checks, with all that it is compiled with.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Check {
    pub id: String,
    /// Each file's text, under the path that errors should show.
    pub sources: BTreeMap<String, String>,
    /// The path of `given.rs`, if there is one.
    pub given: Option<String>,
    /// The modules that the other files are.
    pub items: String,
    /// An expression that runs the check on `input`.
    pub call: String,
}

impl Check {
    /// The files of an exercise's checks, in the order in which they run.
    pub fn files_of(exercise: &Exercise) -> impl Iterator<Item = &'static str> {
        [CHECK].into_iter().chain(exercise.folder().join(HIDDEN).exists().then_some(HIDDEN))
    }

    /// Its input is the position of the answer to check.
    pub fn of_answers(exercise: &Exercise, file: &str, answers: &[Answer]) -> Result<Check> {
        let (mut check, mut arms) = (Check::new(exercise, file)?, String::new());
        let path = exercise.shown(file);
        for (n, Answer { name, text }) in answers.iter().enumerate() {
            // The answer comes last, so that its macros are out of the check's sight.
            check.items += &format!(
                "#[path = \"\"]\npub mod attempt_{n} {{\n    use super::*;\n    \
                 #[path = {path:?}]\n    pub mod check;\n    \
                 #[path = {name:?}]\n    mod answer;\n}}\n"
            );
            check.sources.insert(name.clone(), text.clone());
            arms += &format!("\"{n}\" => attempt_{n}::check::check(), ");
        }
        Ok(Check { call: format!("match input {{ {arms}_ => unreachable!() }}"), ..check })
    }

    pub fn of_starter(exercise: &Exercise, file: &str) -> Result<Check> {
        let starter = Answer { name: exercise.shown("starter.rs"), text: exercise.starter()? };
        Check::of_answers(exercise, file, &[starter])
    }

    /// Its input is the term to check.
    pub fn of_terms(exercise: &Exercise, file: &str) -> Result<Check> {
        let mut check = Check::new(exercise, file)?;
        check.items += &format!("#[path = {:?}]\npub mod check;\n", exercise.shown(file));
        let language = format!("stepbook::lang::{}::Semantics", exercise.part());
        let parse = format!("<{language} as stepbook::prelude::Language>::parse");
        Ok(Check { call: format!("check::check(&{parse}(input)?)"), ..check })
    }

    fn new(exercise: &Exercise, file: &str) -> Result<Check> {
        let mut sources = BTreeMap::from([(exercise.shown(file), exercise.file(file)?)]);
        let text = exercise.optional_file("given.rs")?;
        let given = text.is_some().then(|| exercise.shown("given.rs"));
        sources.extend(given.clone().zip(text));
        let (items, call) = Default::default();
        Ok(Check { id: exercise.id.clone(), sources, given, items, call })
    }

    pub fn given_module(&self) -> String {
        self.given.iter().map(|path| format!("#[path = {path:?}]\npub mod given;\n")).collect()
    }

    /// As a program by itself.
    pub fn compile(&self, bench: &Bench) -> Result<Compiled> {
        let main = self.given_module() + &self.items + &main_function(&self.call);
        Crate::new(main, self.sources.clone()).compile_alone(bench, &self.id)
    }
}

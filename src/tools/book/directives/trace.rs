//! `{{#trace LANG TERM}}`

use super::{Directive, Page};
use crate::book::calls;
use crate::contents::find_language;
use crate::engine::setup::{Setup, linked_under};
use crate::engine::stepper::Stepper;
use crate::options;
use anyhow::Result;
use clap::Parser;
use stepbook_core::catalog::State;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    setup: options::Setup,
    #[arg(allow_hyphen_values = true, value_parser = options::term)]
    term: String,
    #[arg(long, default_value_t = 100)]
    fuel: usize,
}

impl Args {
    pub fn expand(self, page: &Page) -> Result<String> {
        let (setup, start) = self.read()?;
        let stepper = Stepper { setup: &setup, start: &start, fuel: self.fuel, choices: &[] };
        let language = find_language(&setup.language)?;
        Ok(stepper.view(&linked_under(language, &setup.choice(), &page.root())))
    }

    fn read(&self) -> Result<(Setup, State)> {
        let options::Setup { language, env, rules } = &self.setup;
        let setup = Setup::new(find_language(language)?, &rules.choice(), env);
        Ok((setup, self.setup.open()?.parse(&self.term)?))
    }
}

/// Where each run of a chapter starts.
pub fn all_in(chapter: &str) -> impl Iterator<Item = (Setup, State)> {
    calls::find(chapter).into_iter().filter_map(|call| {
        match Directive::try_parse_from(call.words.ok()?).ok()? {
            Directive::Trace(args) => args.read().ok(),
            _ => None,
        }
    })
}

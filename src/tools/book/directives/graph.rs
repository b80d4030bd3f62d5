//! `{{#graph LANG TERM}}`

use crate::diagram::reduction;
use crate::options::{self, Setup};
use anyhow::Result;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    setup: Setup,
    #[arg(allow_hyphen_values = true, value_parser = options::term)]
    term: String,
}

impl Args {
    pub fn expand(self) -> Result<String> {
        Ok(reduction::to_draw(&self.setup.open()?.parse(&self.term)?)?.html())
    }
}

//! The `{{#name …}}` directives, which show what the implementation computes.

use anyhow::{Result, bail};

use super::Page;

/// The HTML for a directive. `words` are its name and then its arguments.
pub fn expand(words: &[String], _page: &Page) -> Result<String> {
    bail!("unknown directive `{}`", words[0])
}

/// The URL, relative to `page`, of the figure of the rule `name`.
pub fn rule_link(_name: &str, _page: &Page) -> Option<String> {
    None
}

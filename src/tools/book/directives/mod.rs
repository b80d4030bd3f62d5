//! The `{{#name …}}` directives, which show what the implementation computes.

mod breaks;
mod check;
mod figures;
mod graph;
mod map;
mod playground;
mod practice;
mod trace;
mod unlisted;

use crate::contents::find_language;
use anyhow::{Result, anyhow};
use clap::Parser;
use stepbook_core::catalog::Listing;
use stepbook_core::render::html::{self, Linked};

use super::Page;

use crate::engine::setup;

#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true, disable_help_subcommand = true)]
enum Directive {
    Grammar(figures::Grammar),
    Equations(figures::Equations),
    Rules(figures::Rules),
    Closure(figures::Closure),
    Derive(figures::Derive),
    Trace(trace::Args),
    Graph(graph::Args),
    Playground(playground::Args),
    Practice(practice::Args),
    Check(check::Args),
    Breaks(breaks::Args),
    Map(map::Args),
    Unlisted(unlisted::Args),
}

/// The HTML for a directive. `words` are its name and then its arguments.
pub fn expand(words: &[String], page: &Page) -> Result<String> {
    match Directive::try_parse_from(words).map_err(usage_error)? {
        Directive::Grammar(args) => args.expand(),
        Directive::Equations(args) => args.expand(),
        Directive::Rules(args) => args.expand(page),
        Directive::Closure(args) => args.expand(),
        Directive::Derive(args) => args.expand(page),
        Directive::Trace(args) => args.expand(page),
        Directive::Graph(args) => args.expand(),
        Directive::Playground(args) => args.expand(page),
        Directive::Practice(args) => Ok(args.expand()),
        Directive::Check(args) => args.expand(page),
        Directive::Breaks(args) => args.expand(page),
        Directive::Map(args) => args.expand(page),
        Directive::Unlisted(args) => Ok(args.expand(page)),
    }
}

/// clap's message, without its advice about a command line.
pub fn usage_error(error: clap::Error) -> anyhow::Error {
    let text = error.to_string().replace("unrecognized subcommand", "unknown directive");
    let cause = text.trim_start_matches("error: ").split("Usage:").next().unwrap_or_default();
    anyhow!(
        "{}",
        cause.replace("subcommand", "directive").split_whitespace().collect::<Vec<_>>().join(" ")
    )
}

/// The URL, relative to `page`, of the figure of the rule `name`.
pub fn rule_link(name: &str, page: &Page) -> Option<String> {
    let language = find_language(page.language()?).ok()?;
    let known = language.standard().figures().any(|rule| rule.name == name);
    known.then(|| {
        format!("{}#{}", setup::language_page(language, &page.root()), html::rule_id(name))
    })
}

/// Views whose rule names lead to the language's page.
fn linked(language: &Listing, page: &Page) -> Linked {
    setup::linked_under(language, &Default::default(), &page.root())
}

/// The label of an item in a lettered list: a to z, then aa.
pub fn letter(position: usize) -> String {
    let last = char::from(b'a' + (position % 26) as u8);
    (position / 26).checked_sub(1).map_or(String::new(), letter) + &last.to_string()
}

//! `{{#breaks}}`: which broken rule sets refute which claims.

use super::check::{claim, counterexample};
use super::{Page, linked};
use crate::breakage::{column, true_claims};
use anyhow::{Context, Result, ensure};
use stepbook::catalog::{self, Listing};
use stepbook::check::{Counterexample, Entry};
use stepbook::render::html::{Linked, escape};
use stepbook::semantics::Choice;

/// In a claim's chapter, the rule sets that refute it. On a language's page, the whole table.
#[derive(clap::Args)]
pub struct Args {}

impl Args {
    pub fn expand(self, page: &Page) -> Result<String> {
        let language =
            catalog::find(page.language().context("this belongs in a language's folder")?)?;
        let linked = linked(language, page);
        if page.id().ends_with("/index") {
            return Ok(whole_table(language, &linked));
        }
        let claim = claim(page.id())?;
        let cells = language.breakages().into_iter().zip(column(language, claim));
        let row = |(choice, cell): (Choice, Option<Counterexample>)| {
            Some(format!(
                "<tr><td>{}</td><td>{}</td></tr>",
                label(language, &choice, &linked, true),
                counterexample(claim, &cell?)
            ))
        };
        let rows: String = cells.filter_map(row).collect();
        ensure!(!rows.is_empty(), "no variant or dropped rule refutes {}", claim.id);
        Ok(table("<th>Change to the rules</th><th>Smallest counterexample</th>", &rows))
    }
}

fn whole_table(language: &Listing, linked: &Linked) -> String {
    let claims = true_claims(language);
    let columns: Vec<_> = claims.map(|claim| (claim, column(language, claim))).collect();
    let heading = |(claim, _): &(&Entry, _)| {
        let name = escape(&claim.id[language.name.len() + 1..]);
        format!("<th><a href=\"{name}.html\">{name}</a></th>")
    };
    let row = |(position, choice): (usize, &Choice)| {
        let cell = |(claim, column): &(&Entry, Vec<Option<Counterexample>>)| {
            format!(
                "<td>{}</td>",
                column[position].as_ref().map_or("·".into(), |case| counterexample(claim, case))
            )
        };
        format!(
            "<tr><td>{}</td>{}</tr>",
            label(language, choice, linked, false),
            columns.iter().map(cell).collect::<String>()
        )
    };
    let rows: String = language.breakages().iter().enumerate().map(row).collect();
    table(&format!("<th></th>{}", columns.iter().map(heading).collect::<String>()), &rows)
}

fn label(language: &Listing, choice: &Choice, linked: &Linked, explained: bool) -> String {
    match language.variants().into_iter().find(|(name, _)| choice.variant.as_deref() == Some(name))
    {
        Some((name, about)) if explained => {
            format!("<code>{}</code>: {}", escape(name), escape(about))
        }
        Some((name, about)) => format!("<code title=\"{}\">{}</code>", escape(about), escape(name)),
        None => format!("without {}", linked.rule(&choice.without.concat())),
    }
}

fn table(head: &str, rows: &str) -> String {
    format!(
        "<div class=\"breaks\"><table><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table></div>"
    )
}

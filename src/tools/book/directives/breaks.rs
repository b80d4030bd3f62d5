//! `{{#breaks}}`: which broken rule sets refute which claims.

use super::check::claim;
use super::{Page, linked};
use crate::breakage::{Found, column, overview};
use crate::contents::find_language;
use anyhow::{Context, Result, ensure};
use stepbook_core::catalog::Listing;
use stepbook_core::check::Entry;
use stepbook_core::render::html::{Linked, escape};
use stepbook_core::semantics::Choice;

/// In a claim's chapter, the rule sets that refute it. On a language's page, the whole table.
#[derive(clap::Args)]
pub struct Args {
    /// The chapter's main claim by default. `#name` is one of its lemmas.
    id: Option<String>,
}

impl Args {
    pub fn expand(self, page: &Page) -> Result<String> {
        let language =
            find_language(page.language().context("this belongs in a language's folder")?)?;
        let linked = linked(language, page);
        if self.id.is_none() && page.id().ends_with("/index") {
            Ok(whole_table(language, &linked))
        } else {
            let claim = claim(&page.claim_id(self.id.as_deref()))?;
            ensure!(claim.language() == language.name, "{} is about another language", claim.id);
            one_claim(language, claim, &linked)
        }
    }
}

fn one_claim(language: &Listing, claim: &Entry, linked: &Linked) -> Result<String> {
    let row = |(choice, cell): (Choice, Option<Found>)| {
        let (change, case) = (change(language, &choice, linked), cell?.html);
        Some(format!("<tr><td>{change}</td><td>{case}</td></tr>"))
    };
    let cells = language.breakages().into_iter().zip(column(language, claim));
    let rows: String = cells.filter_map(row).collect();
    ensure!(!rows.is_empty(), "no variant or dropped rule refutes {}", claim.id);
    let head = "<th>Change to the rules</th><th>Smallest counterexample</th>";
    Ok(format!("<div class=\"breaks table-wrapper\">{}</div>", table(head, &rows)))
}

/// A term in every cell would be too wide to read, so a cell holds a letter, and each row ends with
/// the terms that its letters stand for.
fn whole_table(language: &Listing, linked: &Linked) -> String {
    let columns = overview(language);
    let heading = |(claim, _): &(&Entry, _)| {
        let page = escape(&claim.chapter()[language.name.len() + 1..]);
        let (anchor, title) = match claim.name() {
            Some(name) => (format!("#claim-{name}"), format!("Lemma: {}", name.replace('-', " "))),
            None => (String::new(), escape(claim.title)),
        };
        format!(
            "<th class=\"claim\" scope=\"col\"><a href=\"{page}.html{anchor}\">{title}</a></th>"
        )
    };
    let row = |(position, choice): (usize, &Choice)| {
        let cells = columns.iter().map(|(claim, column)| (*claim, column[position].as_ref()));
        let change = change(language, choice, linked);
        format!("<tr><th scope=\"row\">{change}</th>{}</tr>", lettered(cells))
    };
    let claims: String = columns.iter().map(heading).collect();
    let head = format!("<th>Change to the rules</th>{claims}<th>Smallest counterexamples</th>");
    let rows: String = language.breakages().iter().enumerate().map(row).collect();
    format!(
        "<div class=\"breaks matrix table-wrapper\" tabindex=\"0\">{}</div><p class=\"caption\">A \
         letter marks a claim that fails, and stands for the smallest counterexample, which is at \
         the end of the row. A dot means that a search of the small cases found none.</p>",
        table(&head, &rows)
    )
}

/// The cells of a row, and then its distinct counterexamples.
fn lettered<'a>(cells: impl Iterator<Item = (&'a Entry, Option<&'a Found>)>) -> String {
    let letter = |number: usize| format!("<b class=\"key\">{}</b>", super::letter(number));
    let mut distinct: Vec<&Found> = Vec::new();
    let mut row = String::new();
    for (claim, cell) in cells {
        let Some(found) = cell else {
            row += "<td class=\"cell\">·</td>";
            continue;
        };
        let number =
            distinct.iter().position(|seen| seen.case == found.case).unwrap_or_else(|| {
                distinct.push(found);
                distinct.len() - 1
            });
        let title = escape(&format!("{}: {}", claim.title, found.case));
        row += &format!("<td class=\"cell\" title=\"{title}\">{}</td>", letter(number));
    }
    let case = |(number, found): (usize, &&Found)| {
        format!("<span class=\"case\">{}{}</span> ", letter(number), found.html)
    };
    row + &format!("<td>{}</td>", distinct.iter().enumerate().map(case).collect::<String>())
}

fn change(language: &Listing, choice: &Choice, linked: &Linked) -> String {
    let is_chosen = |(name, _): &(&str, _)| choice.variant.as_deref() == Some(name);
    match language.variants().into_iter().find(is_chosen) {
        Some((name, about)) => {
            let (name, about) = (escape(name), escape(about));
            format!("<code title=\"{about}\">{name}</code> <span class=\"about\">{about}</span>")
        }
        None => format!("without {}", linked.rule(&choice.without.concat())),
    }
}

fn table(head: &str, rows: &str) -> String {
    format!("<table><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table>")
}

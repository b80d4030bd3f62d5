//! Proofs on the page: lists of cases, typeset tables, and folded code.

use std::ops::Range;

use stepbook_core::check::case_of_row;
use stepbook_core::render::html::{self, Linked, escape};
use stepbook_core::syntax::{Kind, Tree};

use super::notation::{Holds, Notation};
use super::outline::Part;
use super::table::{Row, Table};
use super::{Proof, Proofs};
use crate::book::html::block;
use crate::contents::find_language;
use crate::engine::report::with_code;
use stepbook_chapters::source::markdown;

impl Proofs<'_> {
    /// The changes to the chapter's text.
    pub fn edits(&self) -> Vec<(Range<usize>, String)> {
        let mut edits = Vec::new();
        for (number, case) in self.paragraphs.iter().enumerate() {
            let opening = format!("<span class=\"case-lead\" id=\"case-{}\">", number + 1);
            edits.push((case.lead.start..case.lead.start, opening));
            edits.push((case.lead.end..case.tag_end, "</span>".to_owned()));
        }
        for (position, (range, part)) in self.parts.iter().enumerate() {
            let before = markdown::line_before(&self.chapter.text, range.start);
            let margin = markdown::margin(before).unwrap_or_default();
            let gap = format!("\n{margin}\n{margin}");
            if let Some(number) = self.proofs.iter().position(|(at, _)| *at == position) {
                edits.push((range.clone(), format!("{}\n{margin}", block(&self.contents(number)))));
            }
            let tables = self.tables.iter().filter(|(at, _)| *at == position);
            let tables: String = tables.map(|(_, table)| self.table(table)).collect();
            let opening = match part {
                Part::Block(..) if !tables.is_empty() => format!(
                    "{}{gap}<details class=\"code\"><summary>The test, in Rust</summary>",
                    block(&tables)
                ),
                Part::Block(code, _) if code.kind.is_claim() => {
                    let Some(name) = &code.name else { continue };
                    format!(
                        "<details class=\"code lemma\" id=\"claim-{name}\"><summary>The statement, \
                         in Rust: <code>{}</code></summary>",
                        escape(&self.chapter.id_of(code))
                    )
                }
                _ => continue,
            };
            edits.push((range.start..range.start, opening + &gap));
            edits.push((range.end..range.end, format!("{gap}</details>\n{margin}")));
        }
        edits
    }

    /// A line that leads to each case of a proof, and to its rows.
    fn contents(&self, number: usize) -> String {
        let proof = &self.proofs[number].1;
        let case = |case| self.link(&[(number, case)], &label(proof, case));
        let cases: Vec<String> = (0..proof.cases.len()).map(case).collect();
        let before =
            self.parts[..self.proofs[number].0].iter().rposition(|(_, it)| matches!(it, Part::End));
        let is_nested = number > 0 && Some(self.proofs[number - 1].0) > before;
        let title = if is_nested { "Subcases" } else { "Cases" };
        format!(
            "<p class=\"case-list\"><b>{title}</b> {} <a class=\"rows\" href=\"#table-{}\">their rows</a></p>",
            cases.join(" "),
            escape(&proof.tables()[0])
        )
    }

    fn link(&self, cases: &[(usize, usize)], label: &str) -> String {
        match self.paragraph_of(cases) {
            Some(at) => format!("<a href=\"#case-{}\">{label}</a>", at + 1),
            None => label.to_owned(),
        }
    }

    fn table(&self, table: &Table) -> String {
        let numbered = self.proofs.iter().map(|(_, proof)| proof).enumerate();
        let proofs: Vec<_> = numbered.filter(|(_, it)| it.tables().contains(&table.name)).collect();
        let first = proofs.first().map(|&(_, proof)| proof);
        let of_the_folder = self.page.language().and_then(|name| find_language(name).ok());
        let Some(language) = of_the_folder.or(first.map(|proof| proof.language)) else {
            return String::new();
        };
        let notation = Notation::of(language, first, &self.page.root());
        let texts =
            |at: usize| Vec::from_iter(table.rows.iter().flat_map(|row| row.cells[at].texts()));
        let columns =
            Vec::from_iter((0..table.columns.len()).map(|at| notation.column(&texts(at))));
        let subject = first.and_then(|proof| proof.subject(table).ok()).unwrap_or(0);
        let stepped = (subject..columns.len()).find(|&at| columns[at] == Holds::Terms);
        let stepped = stepped.filter(|_| self.page.source_of("playground").is_some());

        let row = |row: &Row| {
            let cell = |(cell, &holds)| format!("<td>{}</td>", notation.cell(cell, holds));
            let cells: String = row.cells.iter().zip(&columns).map(cell).collect();
            let term = stepped.and_then(|column| row.cells[column].texts().first().copied());
            let stepper = term.map_or(String::new(), |term| notation.stepper(term));
            let name = self.row_name(&row.name, &proofs);
            format!(
                "<tr><th scope=\"row\">{name}</th>{cells}<td class=\"step\">{stepper}</td></tr>"
            )
        };
        let heading = |name: &String| format!("<th scope=\"col\">{}</th>", heading(name));
        let caption = match table.caption.as_str() {
            "" => {
                format!("<span class=\"untitled\">{}</span>", escape(&table.name.replace('_', " ")))
            }
            caption => with_code(caption),
        };
        format!(
            "<div class=\"cases\" id=\"table-{}\"><p>{caption}</p><div class=\"table-wrapper\" \
             tabindex=\"0\"><table><thead><tr><th scope=\"col\">case</th>{}<td class=\"step\"></td>\
             </tr></thead><tbody>{}</tbody></table></div></div>",
            escape(&table.name),
            table.columns.iter().map(heading).collect::<String>(),
            table.rows.iter().map(row).collect::<String>(),
        )
    }

    /// The words of a row's name, with those that spell a case set as the proof has it.
    fn row_name(&self, name: &str, proofs: &[(usize, &Proof)]) -> String {
        let mut words: Vec<String> = name.split('_').map(escape).collect();
        let mut cases = Vec::new();
        for &(number, proof) in proofs.iter().rev() {
            let Some((case, run)) = case_of_row(name, &proof.cases) else { continue };
            cases.push((number, case));
            // Words after a term would read as a part of it.
            let is_followed = !proof.shapes.is_empty()
                && name.split('_').skip(run.end).any(|word| !word.is_empty());
            words[run.clone()].fill(String::new());
            words[run.start] = label(proof, case) + if is_followed { "," } else { "" };
        }
        words.retain(|word| !word.is_empty());
        self.link(&cases, &words.join(" "))
    }
}

fn label(proof: &Proof, case: usize) -> String {
    match proof.shapes.get(case) {
        Some(shape) => html::term_in_text(shape),
        None if proof.is_over_rules() => Linked::default().rule(&proof.cases[case]),
        None => escape(&proof.cases[case].replace('_', " ")),
    }
}

/// A parameter's name. A letter is a metavariable, as in a rule.
fn heading(name: &str) -> String {
    let letter = name.trim_end_matches(|c: char| c == '_' || c.is_ascii_digit());
    if letter.chars().count() == 1 || ["nv", "xs", "tau", "sigma", "gamma"].contains(&letter) {
        return html::term(&Tree::leaf(Kind::Meta, name));
    }
    escape(name.replace('_', " ").trim())
}

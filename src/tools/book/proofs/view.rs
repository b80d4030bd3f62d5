//! Proofs on the page: lists of cases, typeset tables, and folded code.

use std::ops::Range;

use crate::contents::find_language;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use stepbook_core::catalog::{Listing, Opened};
use stepbook_core::check::case_of_row;
use stepbook_core::render::html::{self, Linked, escape};
use stepbook_core::semantics::Choice;
use stepbook_core::syntax::{Kind, Style, Tree};

use super::outline::Part;
use super::table::{Cell, Row, Table};
use super::{Proof, Proofs};
use crate::book::html::block;
use crate::engine::report::with_code;
use crate::engine::setup::linked_under;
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
        let of_the_folder = || find_language(self.page.language()?).ok();
        let Some(language) = first.map(|proof| proof.language).or_else(of_the_folder) else {
            return String::new();
        };
        let notation = Notation::of(language, first, &self.page.root());
        let holds_terms = |column: usize| {
            let texts = || table.rows.iter().flat_map(|row| row.cells[column].texts());
            texts().next().is_some() && texts().all(|text| notation.is_a_term(text))
        };
        let holds_terms: Vec<bool> = (0..table.columns.len()).map(holds_terms).collect();
        let subject = first.and_then(|proof| proof.subject(table).ok()).unwrap_or(0);
        let stepped = (subject..holds_terms.len()).find(|&column| holds_terms[column]);
        let stepped = stepped.filter(|_| self.page.source_of("playground").is_some());

        let row = |row: &Row| {
            let cell = |(cell, &is_term)| format!("<td>{}</td>", notation.cell(cell, is_term));
            let cells: String = row.cells.iter().zip(&holds_terms).map(cell).collect();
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

/// How the cells of a table are set.
struct Notation {
    opened: Opened,
    linked: Linked,
    keywords: Vec<String>,
    /// The playground's address, but for the term.
    address: String,
}

impl Notation {
    fn of(language: &Listing, proof: Option<&Proof>, root: &str) -> Notation {
        let opened = proof.map_or_else(|| language.standard(), |proof| proof.opened.clone());
        let (choice, env) = match proof.map(Proof::setup) {
            Some((choice, env)) => (choice, env.join(",")),
            None => (Choice::default(), language.checked_under.join(",")),
        };
        let forms = opened.grammar().into_iter().flat_map(|line| line.alternatives);
        let tokens = forms.flat_map(|form| form.print(Style::Typeset, None).tokens);
        let keywords = tokens.filter(|token| token.kind == Kind::Keyword).map(|token| token.text);
        let keywords = keywords
            .chain(["some", "none", "value", "stuck", "diverges"].map(String::from))
            .collect();
        let variant = choice.variant.clone().unwrap_or_default();
        let mut address = format!("{root}playground.html#lang={}", language.name);
        for (key, value) in
            [("variant", variant), ("without", choice.without.join(",")), ("env", env)]
        {
            if !value.is_empty() {
                address += &format!("&{key}={}", utf8_percent_encode(&value, NON_ALPHANUMERIC));
            }
        }
        Notation { linked: linked_under(language, &choice, root), opened, keywords, address }
    }

    fn is_a_term(&self, text: &str) -> bool {
        self.rules(text).is_none() && self.opened.parse(text).is_ok()
    }

    fn rules(&self, text: &str) -> Option<String> {
        let names: Vec<&str> = text.split_whitespace().collect();
        let is_a_rule = |name: &&str| self.opened.figures().any(|rule| rule.name == *name);
        names.iter().all(is_a_rule).then(|| self.linked.rules(&names))
    }

    fn stepper(&self, term: &str) -> String {
        let address =
            format!("{}&term={}", self.address, utf8_percent_encode(term, NON_ALPHANUMERIC));
        let (address, term) = (escape(&address), escape(term));
        format!("<a href=\"{address}\" aria-label=\"Step through {term}\">step</a>")
    }

    fn cell(&self, cell: &Cell, is_term: bool) -> String {
        let each = |cells: &[Cell]| {
            cells.iter().map(|cell| self.cell(cell, is_term)).collect::<Vec<_>>().join(", ")
        };
        let set = match cell {
            Cell::Text(text) => self.rules(text).unwrap_or_else(|| self.text(text, is_term)),
            Cell::Group(name, cells) if ["", "Some"].contains(&&**name) => {
                let nested = |cell: &Cell| match cell {
                    Cell::Group(..) if name.is_empty() => format!("({})", self.cell(cell, is_term)),
                    _ => self.cell(cell, is_term),
                };
                cells.iter().map(nested).collect::<Vec<_>>().join(", ")
            }
            Cell::Group(name, cells) => format!("<code>{}</code>({})", escape(name), each(cells)),
            Cell::Code(code) if code == "None" => String::new(),
            Cell::Code(code) if code.parse::<i64>().is_ok() => self.text(code, false),
            Cell::Code(code) if self.keywords.contains(code) => self.text(code, false),
            Cell::Code(code) => {
                format!("<code>{}</code>", escape(code.trim_start_matches("Outcome::")))
            }
        };
        if set.is_empty() { "—".to_owned() } else { set }
    }

    /// A term as its language prints it, unless that would say more than the row does. Other text,
    /// such as a type or a stack, is set a token at a time.
    fn text(&self, text: &str, is_term: bool) -> String {
        let bare = |text: &str| text.replace([' ', '(', ')'], "");
        let term = self.opened.parse(text).ok().filter(|_| is_term);
        if let Some(term) = term.filter(|term| bare(&term.to_string()) == bare(text))
            && !self.keywords.iter().any(|word| word == text)
            && term.to_string().matches('(').count() >= text.matches('(').count()
        {
            return html::term_in_text(&term.tree());
        }
        let characters: Vec<char> = text.replace('\\', "λ").chars().collect();
        let is_word = |c: &char| c.is_ascii_alphanumeric() || "_'".contains(*c);
        let token = |characters: &[char]| {
            let text = String::from_iter(characters);
            let kind = match characters[0] {
                _ if self.keywords.contains(&text) => Kind::Keyword,
                first if first.is_ascii_alphabetic() => Kind::Name,
                _ => Kind::Symbol,
            };
            html::term(&Tree::leaf(kind, text))
        };
        characters.chunk_by(|a, b| is_word(a) == is_word(b)).map(token).collect()
    }
}

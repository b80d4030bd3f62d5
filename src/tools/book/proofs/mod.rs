//! Holds each declared proof to its cases: every one has its paragraph, and a row that exercises it.

mod declaration;
mod notation;
mod outline;
mod table;
mod view;

use std::ops::Range;

use anyhow::Result;
use stepbook_core::check::case_of_row;
use stepbook_core::semantics::Unknown;

use super::Page;
use declaration::Proof;
use outline::{Lead, Part};
use stepbook_chapters::source::{Chapter, Kind, Problem};
use table::Table;

/// The directive that declares a proof.
pub const NAME: &str = "proof";

/// The proofs of a chapter, with their cases and tables.
pub struct Proofs<'a> {
    page: Page<'a>,
    chapter: &'a Chapter,
    parts: Vec<(Range<usize>, Part<'a>)>,
    /// Each with the position of its part, as are the tables.
    proofs: Vec<(usize, Proof)>,
    tables: Vec<(usize, Table)>,
    paragraphs: Vec<Paragraph>,
    /// What stops the book from being built.
    pub faults: Vec<Problem>,
    /// What the chapter leaves unchecked, which only `audit` objects to.
    gaps: Vec<Problem>,
}

/// A case of the prose.
struct Paragraph {
    lead: Range<usize>,
    tag_end: usize,
    /// The position of a proof, and that of one of its cases.
    covers: Vec<(usize, usize)>,
}

impl<'a> Proofs<'a> {
    /// Reads the proofs of `chapter`, and runs their rows.
    pub fn read(page: Page<'a>, chapter: &'a Chapter) -> Self {
        let (proofs, tables, paragraphs, faults, gaps) = Default::default();
        let mut this =
            Proofs { page, chapter, parts: Vec::new(), proofs, tables, paragraphs, faults, gaps };
        let parts = outline::of(chapter);
        // After a faulty declaration, nobody knows what the cases should be.
        let (mut first_open, mut is_faulty) = (0, false);
        for (position, (range, part)) in parts.iter().enumerate() {
            match part {
                Part::Directive(call) => {
                    let Some(arguments) = call.arguments_of(NAME) else { continue };
                    match Proof::declared(arguments, page.language()) {
                        Ok(proof) => this.proofs.push((position, proof)),
                        Err(error) => {
                            this.faults.push(this.problem(range.start, format!("{error:#}")));
                            is_faulty = true;
                        }
                    }
                }
                Part::Block(block, code) if block.kind == Kind::Listing => {
                    this.tables.extend(table::all_in(code).into_iter().map(|it| (position, it)));
                }
                Part::Case(_) if is_faulty => {}
                Part::Case(_) if first_open == this.proofs.len() => {
                    let cause = "this case is in no declared proof: put `{{#proof …}}` before it";
                    this.gaps.push(this.problem(range.start, cause));
                }
                Part::Case(lead) => this.cover(range, lead, first_open),
                Part::End => (first_open, is_faulty) = (this.proofs.len(), false),
                _ => {}
            }
        }
        for (number, (position, proof)) in this.proofs.iter().enumerate() {
            let causes = this.faults_of(number, proof).unwrap_or_else(|it| vec![it.to_string()]);
            let at = parts[*position].0.start;
            let faults: Vec<_> = causes.into_iter().map(|cause| this.problem(at, cause)).collect();
            this.faults.extend(faults);
        }
        Proofs { parts, ..this }
    }

    /// Every fault, and every statement or proof that nothing checks.
    pub fn audit(self) -> Vec<Problem> {
        if self.page.language().is_none() {
            return self.faults;
        }
        let (mut boxes, mut gaps) = (Vec::new(), Vec::new());
        for (range, part) in &self.parts {
            match part {
                Part::Statement => boxes.push(range.start),
                Part::Block(block, _) if block.kind.is_claim() => {
                    boxes.pop();
                    let id = self.chapter.id_of(block);
                    if !self.reports_on(&id) {
                        let cause = format!("the page has no `{{{{#check {id}}}}}` for this claim");
                        gaps.push(self.problem(range.start, cause));
                    }
                }
                _ => {}
            }
        }
        let cause = "this statement has no block after it: add one, as `rust,claim,name=…`";
        gaps.extend(boxes.into_iter().map(|at| self.problem(at, cause)));
        [self.faults, self.gaps, gaps].concat()
    }

    fn reports_on(&self, id: &str) -> bool {
        self.parts.iter().any(|(_, part)| match part {
            Part::Directive(call) => call.arguments_of("check").is_some_and(|words| {
                words.len() <= 1 && self.page.claim_id(words.first().map(String::as_str)) == id
            }),
            _ => false,
        })
    }

    /// Gives each name of a lead to the latest open proof that has it, and best of all, lacks it.
    fn cover(&mut self, range: &Range<usize>, lead: &Lead, first_open: usize) {
        let open = || {
            let proofs = self.proofs.iter().enumerate().skip(first_open);
            proofs.flat_map(|(number, (_, proof))| {
                proof.cases.iter().enumerate().map(move |(case, name)| ((number, case), &**name))
            })
        };
        let find = |name: &&str| {
            let named = open().filter(|(_, other)| other == name).map(|(case, _)| case);
            named.max_by_key(|&case| self.paragraph_of(&[case]).is_none())
        };
        let covers: Vec<_> = lead.tagged.iter().chain(&lead.words).filter_map(find).collect();
        let known = || open().map(|(_, name)| name);
        let cause = match lead.tagged.iter().find(|name| find(name).is_none()) {
            Some(name) => Some(Unknown::new("case of this proof", name, known()).to_string()),
            None => covers.is_empty().then(|| {
                let known = known().collect::<Vec<_>>().join(", ");
                format!("this is none of the proof's cases: follow it by one of {known}, in braces")
            }),
        };
        self.faults.extend(cause.map(|cause| self.problem(range.start, cause)));
        self.paragraphs.push(Paragraph { lead: range.clone(), tag_end: lead.end, covers });
    }

    /// The position of the first paragraph that covers most of these cases, if one covers any.
    fn paragraph_of(&self, cases: &[(usize, usize)]) -> Option<usize> {
        let covered = |at: &usize| {
            cases.iter().filter(|case| self.paragraphs[*at].covers.contains(case)).count()
        };
        (0..self.paragraphs.len()).rev().max_by_key(covered).filter(|at| covered(at) > 0)
    }

    fn faults_of(&self, number: usize, proof: &Proof) -> Result<Vec<String>> {
        let mut causes = Vec::new();
        let mut has_row = vec![false; proof.cases.len()];
        for name in proof.tables() {
            let all = || self.tables.iter().map(|(_, table)| table);
            let known = all().map(|table| table.name.as_str());
            let unknown = || Unknown::new("table that this chapter includes", name, known);
            let table = all().find(|table| table.name == *name).ok_or_else(unknown)?;
            proof.subject(table)?;
            for row in &table.rows {
                let Some((case, _)) = case_of_row(&row.name, &proof.cases) else { continue };
                has_row[case] = true;
                let (case, label) = (&proof.cases[case], &row.name);
                causes.extend(proof.exercise(case, table, row).err().map(|why| {
                    format!(
                        "the row `{label}` of `{name}` does not exercise the case {case}: {why}"
                    )
                }));
            }
        }
        for (case, name) in proof.cases.iter().enumerate() {
            if self.paragraph_of(&[(number, case)]).is_none() {
                causes.push(format!("the proof has no **Case** for {name} before its ∎"));
            }
            if !has_row[case] {
                let tables = proof.tables().join("` or `");
                causes.push(format!("the case {name} has no row named after it in `{tables}`"));
            }
        }
        Ok(causes)
    }

    fn problem(&self, offset: usize, cause: impl Into<String>) -> Problem {
        Problem::new(&self.chapter.file, self.chapter.line_at(offset), cause)
    }
}

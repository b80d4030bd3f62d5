//! A claim's theorem in Coq, as its chapter shows it.

use super::Page;
use super::html::escape;
use crate::export::code;
use crate::export::files::{Files, path_of};
use crate::prove::{Theorem, theorems};
use anyhow::Result;

/// The chapter that explains how to read one.
const GUIDE: &str = "three-ways";

/// The theorem of one of the page's own claims, or nothing.
pub fn theorem(id: &str, page: &Page) -> Result<String> {
    if id.split('#').next() != Some(page.id()) {
        return Ok(String::new());
    }
    let mut files = Files::read(page.folder())?;
    files.0.retain(|_, text| text.contains(id));
    let found = theorems(&files).into_iter().find(|theorem| theorem.id == id);
    Ok(match found.map(|theorem| view(&theorem, page)) {
        // A lemma stands inside a proof, so it is folded as its Rust is.
        Some(html) if id.contains('#') => {
            format!(
                "<details class=\"code\"><summary>The statement, in Coq</summary>{html}</details>"
            )
        }
        html => html.unwrap_or_default(),
    })
}

/// The statement, with the proof and its helpers folded. Rendering runs no Coq, so it is not called
/// checked.
fn view(theorem: &Theorem, page: &Page) -> String {
    let label = if theorem.refutes { "Its negation, in Coq" } else { "In Coq" };
    let label = match page.source_of(GUIDE) {
        Some(_) => format!("<a href=\"{}{GUIDE}.html\">{label}</a>", page.root()),
        None => label.to_owned(),
    };
    let helpers = match theorem.helpers {
        "" => String::new(),
        helpers => format!("<p>It is preceded by:</p>{}", listing(helpers)),
    };
    format!(
        "<div class=\"coq\"><b>{label}</b>{}<details><summary>Proof in Coq</summary>{}{helpers}\
         <p>From <code>{}</code>. To check it, run <code>stepbook prove {}</code>.</p></details></div>",
        listing(theorem.statement),
        listing(theorem.proof),
        escape(&path_of(theorem.module)),
        escape(theorem.id),
    )
}

/// Source with its comments marked, since they name the cases.
fn listing(source: &str) -> String {
    let (code, mut html, mut done) = (code(source), String::new(), 0);
    while let Some(start) = source[done..].find("(*").map(|offset| done + offset) {
        let blank = code[start..].len() - code[start..].trim_start().len();
        let end = start + source[start..start + blank].trim_end().len();
        html += &format!("{}<i>{}</i>", escape(&source[done..start]), escape(&source[start..end]));
        done = end;
    }
    format!("<pre>{html}{}</pre>", escape(&source[done..]))
}

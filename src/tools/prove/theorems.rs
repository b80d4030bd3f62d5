//! The theorems that a comment ties to a claim, as in `(* Proves bool/determinacy *)`.

use crate::export::files::Files;
use crate::export::{code, sentences};
use std::ops::Range;

const KEYWORDS: [&str; 6] = ["Theorem", "Lemma", "Corollary", "Fact", "Proposition", "Example"];

pub struct Theorem<'a> {
    /// The claim's id.
    pub id: &'a str,
    /// Whether it is the negation of the claim.
    pub refutes: bool,
    pub module: &'a str,
    pub name: String,
    /// The lines from its comment to the end of its proof.
    pub lines: Range<usize>,
    /// Where in the file its proof ends, unless it is abandoned.
    pub end: Option<usize>,
    /// What stands between the theorem before it and its comment.
    pub helpers: &'a str,
    /// With any definitions between the comment and the theorem.
    pub statement: &'a str,
    pub proof: &'a str,
}

/// The marked theorems of all the files.
pub fn theorems(files: &Files) -> Vec<Theorem<'_>> {
    files.0.iter().flat_map(|(module, text)| in_file(module, text)).collect()
}

/// The names of the theorems whose proofs end in `Admitted`.
pub fn admitted(text: &str) -> Vec<String> {
    let (code, mut open, mut names) = (code(text), None, Vec::new());
    for (_, words) in sentences(&code) {
        match words[..] {
            [keyword, name, ..] if KEYWORDS.contains(&keyword) => open = Some(name),
            [.., "Admitted"] => names.extend(open.take().map(str::to_owned)),
            [.., "Qed" | "Defined" | "Abort"] => open = None,
            _ => {}
        }
    }
    names
}

pub(super) fn in_file<'a>(module: &'a str, text: &'a str) -> Vec<Theorem<'a>> {
    let code = code(text);
    let sentences = sentences(&code);
    let line_at = |offset: usize| text[..offset].matches('\n').count() + 1;
    let next = |from: usize, keywords: &[&str]| {
        let fits = |words: &[&str]| words.iter().take(2).any(|word| keywords.contains(word));
        sentences.iter().find(|(range, words)| range.start >= from && fits(words))
    };
    let imports = sentences.iter().take_while(|(_, words)| words.contains(&"Require"));
    let (mut found, mut done, mut offset) = (Vec::new(), imports.last().map_or(0, |s| s.0.end), 0);
    for line in text.split_inclusive('\n') {
        let start = offset;
        offset += line.len();
        if let ["(*", verb @ ("Proves" | "Refutes"), id, "*)"] =
            line.split_whitespace().collect::<Vec<_>>()[..]
            && let Some((statement, words)) = next(offset, &KEYWORDS)
            && let [_, name, ..] = &words[..]
        {
            let ending = next(statement.end, &["Qed", "Defined", "Admitted", "Abort"]);
            let end = ending.map_or(text.len(), |(range, _)| range.end);
            found.push(Theorem {
                id,
                refutes: verb == "Refutes",
                module,
                name: name.to_string(),
                lines: line_at(start)..line_at(end) + 1,
                end: ending.filter(|(_, words)| !words.contains(&"Abort")).map(|_| end),
                helpers: text.get(done..start).unwrap_or_default().trim(),
                statement: text[offset..statement.end].trim(),
                proof: text[statement.end..end].trim(),
            });
            done = end;
        }
    }
    found
}

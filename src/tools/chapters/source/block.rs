//! A Rust block of a chapter.

use super::escapes;
use super::fence::Kind;
use super::include::Origin;
use super::markdown::Lines;
use super::tokens::{defines, on_one_line, tokens};

/// A fenced Rust block.
#[derive(Debug)]
pub struct Block {
    /// What its tag says.
    pub kind: Kind,
    /// The name of the claim that it states or varies, unless that is the chapter's main one.
    pub name: Option<String>,
    /// The chapter's line that opens the fence.
    pub line: usize,
    /// The code, with hidden lines shown. It has one line for each line of the fence.
    pub code: String,
    /// The origin of each line that is not blank.
    pub origins: Vec<Origin>,
    /// The line and cause of each reason not to compile the block.
    pub faults: Vec<(usize, String)>,
}

impl Block {
    /// Reads the `body` of a fence, given the origins of its lines.
    pub fn new(
        kind: Kind,
        name: Option<String>,
        line: usize,
        body: &str,
        origins: &[Origin],
    ) -> Self {
        let lines: Vec<(String, &Origin)> = body.lines().map(unhide).zip(origins).collect();
        let mut code = String::new();
        // Included code shrinks to the line of its directive, so later lines keep their numbers.
        for run in lines.chunk_by(|(_, a), (_, b)| a.in_fence && a.line == b.line) {
            let text: Vec<&str> = run.iter().map(|(text, _)| text.as_str()).collect();
            let text = text.join("\n");
            code += &if run.len() > 1 { on_one_line(&text) } else { text };
            code.push('\n');
        }
        let written = lines.iter().filter(|(text, _)| !text.trim().is_empty());
        let origins = written.map(|&(_, origin)| origin.clone()).collect();
        let mut block = Self { kind, name, line, code, origins, faults: Vec::new() };
        block.faults = block.find_faults();
        block
    }

    /// Whether the block brings its own `fn main`.
    pub fn has_main(&self) -> bool {
        defines(&self.code, "main")
    }

    /// Whether the block is to be compiled and run.
    pub fn runs(&self) -> bool {
        self.kind != Kind::Listing && self.faults.is_empty()
    }

    fn find_faults(&self) -> Vec<(usize, String)> {
        if self.kind == Kind::Listing {
            let typed = self.origins.iter().find(|origin| origin.included.is_none());
            let cause = "a `rust,ignore` block may hold only `{{#include …}}` lines, since nothing would compile this one";
            return Vec::from_iter(typed.map(|origin| (origin.line, cause.to_owned())));
        }
        let mut faults = Vec::new();
        if self.kind != Kind::Example {
            let mut refuse = |cause: &str| faults.push((self.line, cause.to_owned()));
            if !defines(&self.code, "claim") {
                refuse("this block must define `fn claim`");
            }
            if self.has_main() {
                refuse(
                    "a claim's block must not define `fn main`: the one that checks the claim is supplied",
                );
            }
            if tokens(&self.code).iter().any(|token| token.text == "pretty_assertions") {
                refuse("a claim's block cannot name `pretty_assertions`, which only tests have");
            }
        }
        let lines = Lines::new(&self.code);
        let escapes = escapes::find(&self.code).into_iter();
        faults.extend(escapes.map(|(offset, cause)| (self.line + 1 + lines.index(offset), cause)));
        faults
    }
}

/// Undoes mdBook's marks: `# ` hides a line, and `##` stands for `#`.
fn unhide(line: &str) -> String {
    let code = line.trim_start();
    match code.strip_prefix('#') {
        Some(rest) if rest.is_empty() || rest.starts_with([' ', '#']) => {
            // A space in place of the mark keeps the columns right.
            format!("{} {rest}", &line[..line.len() - code.len()])
        }
        _ => line.to_owned(),
    }
}

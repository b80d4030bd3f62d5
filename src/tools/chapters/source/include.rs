//! Expands `{{#include path[:anchor]}}`, remembering where each line came from.

use std::fs;
use std::path::{Path, PathBuf};

use super::markdown::{self, Context, Lines};
use super::{decode, moved};

const OPENING: &str = "{{#include";
const MAX_DEPTH: usize = 8;

/// Where a line of expanded text came from.
#[derive(Clone, Debug)]
pub struct Origin {
    /// The chapter's line, counting from 1. For included text, the line of the directive.
    pub line: usize,
    /// The file that the line was included from.
    pub included: Option<PathBuf>,
    /// Whether the directive stood inside a code block.
    pub in_fence: bool,
}

/// A text with its includes expanded.
#[derive(Debug, Default)]
pub struct Expanded {
    /// The text. Every line ends in `\n`.
    pub text: String,
    /// One origin for each line of the text.
    pub origins: Vec<Origin>,
    /// The line and cause of each include that failed.
    pub failures: Vec<(usize, String)>,
}

impl Expanded {
    /// Expands the includes of `text`, whose paths start from `folder`.
    pub fn new(text: &str, folder: &Path) -> Self {
        Self::nested(text, folder, 0)
    }

    fn nested(text: &str, folder: &Path, depth: usize) -> Self {
        let lines = Lines::new(text);
        let mut starts = markdown::directive_starts(text).into_iter().peekable();
        let mut expanded = Self::default();
        for (index, line) in text.lines().enumerate() {
            let mut kept = line.to_owned();
            let mut include = None;
            while let Some((offset, context)) = starts.next_if(|s| lines.index(s.0) == index) {
                let before = markdown::line_before(text, offset);
                if before.ends_with('\\') {
                    // In prose, Markdown itself drops the backslash.
                    if context != Context::Prose {
                        kept = kept.replacen("\\{{#", "{{#", 1);
                    }
                } else if let Some(rest) = line[before.len()..].strip_prefix(OPENING)
                    && rest.starts_with([' ', '\t', '}'])
                    && context != Context::Verbatim
                {
                    include = Some(Include { before, rest, in_fence: context == Context::Fence });
                }
            }
            let line = index + 1;
            match include.map(|include| expanded.insert(&include, line, folder, depth)) {
                Some(Ok(())) => {}
                Some(Err(cause)) => expanded.failures.push((line, cause)),
                None => expanded.push(&kept, Origin { line, included: None, in_fence: false }),
            }
        }
        expanded
    }

    fn insert(
        &mut self,
        include: &Include,
        line: usize,
        folder: &Path,
        depth: usize,
    ) -> Result<(), String> {
        let (margin, target) =
            include.parts().ok_or("`{{#include …}}` must stand on a line of its own")?;
        let (name, part) = target.split_once(':').unwrap_or((target, ""));
        let name = name.trim_matches('"');
        let cannot =
            |cause: &dyn ToString| format!("cannot include `{name}`: {}", cause.to_string());
        let (path, part) = moved::follow(folder.join(name), part.trim());
        let path = path.canonicalize().map_err(|error| cannot(&error))?;
        let whole = decode(&fs::read(&path).map_err(|error| cannot(&error))?);
        let mut text = excerpt(&whole, part).map_err(|cause| cannot(&cause))?;
        let mut files = Vec::new();
        if !include.in_fence {
            if depth == MAX_DEPTH {
                return Err(cannot(&"the includes form a cycle"));
            }
            let inner = Self::nested(&text, path.parent().unwrap_or(folder), depth + 1);
            if let Some((_, cause)) = inner.failures.into_iter().next() {
                return Err(cause);
            }
            text = inner.text;
            files = inner.origins.into_iter().map(|origin| origin.included).collect();
        }
        for (index, content) in text.lines().enumerate() {
            let margin = if index == 0 { include.before } else { &margin };
            let file = files.get(index).cloned().flatten().unwrap_or_else(|| path.clone());
            let origin = Origin { line, included: Some(file), in_fence: include.in_fence };
            self.push(&format!("{margin}{content}"), origin);
        }
        Ok(())
    }

    fn push(&mut self, line: &str, origin: Origin) {
        self.text.push_str(line);
        self.text.push('\n');
        self.origins.push(origin);
    }
}

/// A line that holds an include, split around the directive's opening.
struct Include<'a> {
    before: &'a str,
    rest: &'a str,
    in_fence: bool,
}

impl Include<'_> {
    /// The margin for the included lines, and `path[:anchor]`.
    fn parts(&self) -> Option<(String, &str)> {
        let margin = match self.before.strip_suffix("# ") {
            Some(outer) if self.in_fence => markdown::margin(outer)? + "# ",
            _ => markdown::margin(self.before)?,
        };
        let (target, after) = self.rest.split_once("}}")?;
        after.trim().is_empty().then_some((margin, target.trim()))
    }
}

/// The part of `text` that an anchor names (all of it, if empty), dedented and without markers.
fn excerpt(text: &str, anchor: &str) -> Result<String, String> {
    let mut lines: Vec<&str> = text.lines().collect();
    if !anchor.is_empty() {
        let find = |lines: &[&str], marker| {
            let found = lines.iter().position(|line| marked(line, marker) == Some(anchor));
            found.ok_or_else(|| format!("it has no `{marker} {anchor}`"))
        };
        lines.drain(..find(&lines, "ANCHOR:")?);
        lines.truncate(find(&lines, "ANCHOR_END:")?);
    }
    lines.retain(|line| marked(line, "ANCHOR:").or(marked(line, "ANCHOR_END:")).is_none());
    let indents = lines.iter().filter(|line| !line.trim().is_empty());
    let indents = indents.map(|line| line.len() - line.trim_start_matches([' ', '\t']).len());
    let indent = indents.min().ok_or("there is nothing to include")?;
    let dedented: Vec<_> = lines.iter().map(|line| line.get(indent..).unwrap_or("")).collect();
    Ok(dedented.join("\n").trim_matches('\n').to_owned())
}

/// The name that follows `marker` on this line.
fn marked<'a>(line: &'a str, marker: &str) -> Option<&'a str> {
    let rest = line.split_once(marker)?.1.trim_start();
    let name = rest.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '-').next()?;
    (!name.is_empty()).then_some(name)
}

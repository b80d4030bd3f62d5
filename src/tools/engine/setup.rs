//! A language with its rules and environment, as a page names them.

use serde::{Deserialize, Serialize};
use stepbook_core::catalog::{BadSetup, Listing, Opened};
use stepbook_core::render::html::Linked;
use stepbook_core::semantics::Choice;

/// What a stepper sends back to the engine along with a reader's term.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Setup {
    pub language: String,
    pub variant: Option<String>,
    pub without: Vec<String>,
    /// Bindings on one line, as in `x=1/2, y=3`.
    pub env: String,
}

impl Setup {
    pub fn new(language: &Listing, choice: &Choice, env: &[impl AsRef<str>]) -> Setup {
        Setup {
            language: language.name.to_owned(),
            variant: choice.variant.clone(),
            without: choice.without.clone(),
            env: env.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(", "),
        }
    }

    pub fn choice(&self) -> Choice {
        let mut choice = Choice::default();
        choice.variant.clone_from(&self.variant);
        choice.without.clone_from(&self.without);
        choice
    }

    pub fn open(&self, language: &Listing) -> Result<Opened, BadSetup> {
        language.open(&self.choice(), &bindings(&self.env))
    }
}

/// Whether the language takes bindings.
pub fn has_environments(language: &Listing) -> bool {
    language.open(&Choice::default(), &["x=0"]).is_ok()
}

/// The address of the language's page. `root` is the way up to the front page's folder.
pub fn language_page(language: &Listing, root: &str) -> String {
    format!("{root}{}/index.html", language.name)
}

/// Views whose rule names lead to the language's page. A rule that the variant changes has no
/// link, since its figure would mislead.
pub fn linked_under(language: &Listing, choice: &Choice, root: &str) -> Linked {
    let (standard, chosen) = (language.standard(), language.open(choice, &[""; 0]));
    let chosen = chosen.iter().flat_map(Opened::figures);
    let unchanged = chosen.filter(|rule| standard.figures().any(|figure| figure == *rule));
    Linked::new(language_page(language, root), unchanged.map(|rule| rule.name))
}

/// A binding starts at a name that follows a number and a separator. So `x=1,5` stays whole, and
/// is refused as such.
fn bindings(line: &str) -> Vec<&str> {
    let is_separator = |c: char| c == ',' || c == ';' || c.is_whitespace();
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (offset, _) in line.match_indices(char::is_alphabetic) {
        let before = &line[start..offset];
        let binding = before.trim_end_matches(is_separator);
        if binding.len() < before.len() && binding.ends_with(|c: char| c.is_ascii_digit()) {
            pieces.push(binding);
            start = offset;
        }
    }
    pieces.push(line[start..].trim_end_matches(is_separator));
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

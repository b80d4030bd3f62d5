//! Options that several commands, and the book's directives, have in common.

use crate::contents::find_language;
use anyhow::Result;
use stepbook_core::catalog::Opened;
use stepbook_core::semantics::Choice;

/// Which rules to use.
#[derive(clap::Args)]
pub struct RuleOptions {
    /// Use a variant of the language; `stepbook list` names them
    #[arg(long, value_name = "NAME")]
    variant: Option<String>,
    /// Drop a rule; may be repeated
    #[arg(long, value_name = "RULE")]
    without: Vec<String>,
}

impl RuleOptions {
    pub fn choice(&self) -> Choice {
        let mut choice = Choice::default();
        choice.variant.clone_from(&self.variant);
        choice.without.clone_from(&self.without);
        choice
    }
}

/// A language, its rules and its environment.
#[derive(clap::Args)]
pub struct Setup {
    /// The language; `stepbook list` names them
    #[arg(value_name = "LANG")]
    pub language: String,
    /// Bind a variable, as in x=3, x=-2/3 or x=0.5; may be repeated
    #[arg(long, value_name = "NAME=NUMBER")]
    pub env: Vec<String>,
    #[command(flatten)]
    pub rules: RuleOptions,
}

impl Setup {
    pub fn open(&self) -> Result<Opened> {
        Ok(find_language(&self.language)?.open(&self.rules.choice(), &self.env)?)
    }
}

/// Reads a term argument. A term may start with one minus sign, so clap lets a misspelt flag
/// through as a term; this stops it.
pub fn term(text: &str) -> Result<String, String> {
    match text.strip_prefix("--") {
        Some(flag) if flag.starts_with(char::is_alphabetic) => {
            Err("there is no such option".into())
        }
        _ => Ok(text.to_owned()),
    }
}

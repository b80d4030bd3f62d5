//! `stepbook list`

use super::out::{self, QUIET, STRONG};
use crate::contents::{contents, find_language};
use anyhow::Result;
use serde_json::{Map, Value, json};
use std::io::Write;
use std::process::ExitCode;
use stepbook_core::catalog::Listing;
use stepbook_core::check::{Entry, Verdict};

/// List the languages, with their rules, variants and claims
#[derive(clap::Args)]
pub struct Args {
    /// Only this language
    #[arg(value_name = "LANG")]
    language: Option<String>,
    /// Print one JSON object for each language
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let languages = match &args.language {
        Some(name) => std::slice::from_ref(find_language(name)?),
        None => contents().languages,
    };
    let describe = if args.json { as_json } else { as_text };
    writeln!(
        out::stdout(),
        "{}",
        languages.iter().map(describe).collect::<Vec<_>>().join("\n").trim_end()
    )?;
    Ok(ExitCode::SUCCESS)
}

fn claims(language: &Listing) -> impl Iterator<Item = &Entry> {
    contents().claims.iter().filter(|claim| claim.language() == language.name)
}

fn rules(language: &Listing) -> Vec<(&'static str, Vec<&'static str>)> {
    let standard = language.standard();
    let judgments = standard.judgments().iter();
    judgments
        .map(|(name, figures)| (*name, figures.iter().map(|rule| rule.name).collect()))
        .collect()
}

fn as_text(language: &Listing) -> String {
    let mut text = format!("{STRONG}{}{STRONG:#}: {}\n", language.name, language.about);
    for (judgment, names) in rules(language) {
        text += &format!("  {judgment} rules: {}\n", names.join(", "));
    }
    for (name, about) in language.variants() {
        text += &format!("  variant {name}: {QUIET}{about}{QUIET:#}\n");
    }
    for claim in claims(language) {
        let refuted = if claim.expected == Verdict::Refuted { " (false)" } else { "" };
        text += &format!("  claim {}: {QUIET}{}{refuted}{QUIET:#}\n", claim.id, claim.title);
    }
    text
}

fn as_json(language: &Listing) -> String {
    let rules: Map<_, _> =
        rules(language).into_iter().map(|(name, rules)| (name.into(), json!(rules))).collect();
    let variants: Value = language
        .variants()
        .iter()
        .map(|(name, about)| json!({ "name": name, "about": about }))
        .collect();
    let claims: Value = claims(language)
        .map(|c| json!({ "id": c.id, "title": c.title, "expected": c.expected }))
        .collect();
    json!({ "language": language.name, "about": language.about, "rules": rules, "variants": variants, "claims": claims }).to_string()
}

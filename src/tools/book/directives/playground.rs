//! `{{#playground}}`: the forms that `playground.js` fills in, and what it must know of each language.

use super::{Page, trace};
use crate::contents::contents;
use crate::engine::setup::{Setup, has_environments};
use crate::engine::stepper::script;
use anyhow::Result;
use serde_json::{Value, json};
use stepbook_core::catalog::{Listing, State};
use stepbook_core::semantics::{Choice, Figure, Outcome};

const FORMS: &str = include_str!("playground.html");

#[derive(clap::Args)]
pub struct Args {}

impl Args {
    pub fn expand(self, page: &Page) -> Result<String> {
        let languages = contents().languages.iter().map(|language| describe(language, page));
        let data = script(&languages.collect::<Result<Value>>()?);
        Ok(format!("<div class=\"playground-page\">{data}{FORMS}</div>"))
    }
}

fn describe(language: &Listing, page: &Page) -> Result<Value> {
    let mut variants = vec![rule_set(language, "", "", &Choice::default())?];
    for (name, about) in language.variants() {
        variants.push(rule_set(language, name, about, &Choice::default().variant(name))?);
    }
    let claims = contents().claims.iter().filter(|claim| claim.language() == language.name);
    let claims = claims.map(|c| json!({ "id": c.id, "title": c.title, "expected": c.expected }));
    Ok(json!({
        "name": language.name,
        "about": language.about,
        "hasEnvironments": has_environments(language),
        "takesDefinitions": language.standard().takes_definitions(),
        "example": example(language, page),
        "variants": variants,
        "claims": claims.collect::<Value>(),
    }))
}

fn rule_set(language: &Listing, name: &str, about: &str, choice: &Choice) -> Result<Value> {
    let rule = |rule: &Figure| {
        let premises: Vec<String> = rule.premises.iter().map(ToString::to_string).collect();
        let condition = if premises.is_empty() { "" } else { ", if " };
        json!([rule.name, format!("{}{condition}{}", rule.conclusion, premises.join(" and "))])
    };
    let opened = language.open(choice, &[""; 0])?;
    let judgments = opened.judgments().iter();
    let judgments =
        judgments.map(|(name, all)| json!([name, all.iter().map(rule).collect::<Value>()]));
    Ok(json!({ "name": name, "about": about, "judgments": judgments.collect::<Value>() }))
}

/// The first run on the language's page that takes a few steps to a value, or else a random term.
fn example(language: &Listing, page: &Page) -> Value {
    let is_telling = |(_, start): &(Setup, State)| {
        let run = start.run(20);
        run.outcome == Outcome::Value && run.steps.len() >= 2
    };
    let source = page.source_of(&format!("{}/index", language.name)).unwrap_or_default();
    let on_its_page = trace::all_in(source).filter(|(setup, _)| {
        setup.language == language.name && setup.choice() == Choice::default()
    });
    let standard = language.standard();
    let random = (0..200).filter_map(|seed| standard.sample(1 + seed / 20, seed as u64));
    let mut candidates = on_its_page.chain(random.map(|start| (Setup::default(), start)));
    let Some((setup, start)) = candidates.find(is_telling) else {
        return json!({ "term": "", "env": "", "sequence": "" });
    };
    let first = &start.run(1).steps[0];
    let sequence = format!("{start}\n-> {} [{}]\n->* …", first.to, first.rules.join(", "));
    // A store in the term would hide the one that a reader types beside it.
    let program = start.program().filter(|_| !setup.env.is_empty());
    let term = program.map_or_else(|| start.to_string(), |(_, program)| program.to_string());
    json!({ "term": term, "env": setup.env, "sequence": sequence })
}

//! `{{#practice}}`: what `practice.js` must know of each language to fill its menus.

use crate::contents::contents;
use crate::engine::stepper::script;
use serde_json::json;
use stepbook_core::catalog::Listing;

#[derive(clap::Args)]
pub struct Args {}

impl Args {
    pub fn expand(self) -> String {
        let describe = |language: &Listing| {
            json!({
                "name": language.name,
                "about": language.about,
                "env": language.checked_under.join(", "),
                "variants": language.variants(),
                "judgments": Vec::from_iter(language.standard().judgments().iter().map(|it| it.0)),
            })
        };
        format!(
            "<div class=\"practice\">{}<p class=\"hint\">Practice works on screen, with JavaScript on.</p></div>",
            script(&contents().languages.iter().map(describe).collect())
        )
    }
}

//! Grammars, equations, rules and derivations.

use super::{Page, linked};
use crate::contents::find_language;
use crate::options::{self, Setup};
use anyhow::{Result, bail};
use stepbook_core::render::html::{self, Linked};
use stepbook_core::semantics::{Choice, Figure, Unknown};

/// `{{#grammar LANG}}`
#[derive(clap::Args)]
pub struct Grammar {
    language: String,
}

impl Grammar {
    pub fn expand(self) -> Result<String> {
        Ok(html::grammar(&find_language(&self.language)?.standard().grammar()))
    }
}

/// `{{#equations LANG FUNCTION...}}`
#[derive(clap::Args)]
pub struct Equations {
    language: String,
    #[arg(required = true)]
    functions: Vec<String>,
}

impl Equations {
    pub fn expand(self) -> Result<String> {
        let language = find_language(&self.language)?.standard();
        self.functions.iter().map(|name| Ok(html::equations(&language.equations(name)?))).collect()
    }
}

/// `{{#rules LANG [JUDGMENT or RULE]... [--variant NAME]}}`
#[derive(clap::Args)]
pub struct Rules {
    language: String,
    names: Vec<String>,
    /// With no names, shows the rules that the variant adds or changes.
    #[arg(long)]
    variant: Option<String>,
}

impl Rules {
    pub fn expand(self, page: &Page) -> Result<String> {
        let language = find_language(&self.language)?;
        let choice =
            self.variant.iter().fold(Choice::default(), |choice, name| choice.variant(name));
        let (chosen, standard) = (language.open(&choice, &[""; 0])?, language.standard());
        let mut figures: Vec<&Figure> = Vec::new();
        for name in &self.names {
            match chosen.judgments().iter().find(|(judgment, _)| judgment == name) {
                Some((_, rules)) => figures.extend(rules),
                None => figures.push(chosen.figures().find(|rule| rule.name == name).ok_or_else(
                    || {
                        Unknown::new(
                            "rule or judgment",
                            name,
                            chosen.figures().map(|rule| rule.name),
                        )
                    },
                )?),
            }
        }
        if self.names.is_empty() {
            let is_new = |rule: &&Figure| standard.figures().all(|old| old != *rule);
            figures.extend(chosen.figures().filter(|rule| self.variant.is_none() || is_new(rule)));
        }
        if figures.is_empty() {
            bail!("the variant changes no figure; name the rules to show");
        }
        let anchored = self.variant.is_none() && page.id() == format!("{}/index", language.name);
        // Each judgment starts on a new line.
        let judgment =
            |rule: &Figure| chosen.judgments().iter().position(|(_, all)| all.contains(rule));
        let groups = figures.chunk_by(|one, next| judgment(one) == judgment(next));
        let linked = linked(language, page);
        Ok(groups.map(|rules| group(&linked, rules.iter().copied(), anchored)).collect())
    }
}

/// `{{#closure LANG tail|head|joined}}`
#[derive(clap::Args)]
pub struct Closure {
    language: String,
    #[arg(value_parser = ["tail", "head", "joined"])]
    definition: String,
}

impl Closure {
    pub fn expand(self) -> Result<String> {
        let definition = match self.definition.as_str() {
            "tail" => stepbook_core::catalog::Closure::Tail,
            "head" => stepbook_core::catalog::Closure::Head,
            _ => stepbook_core::catalog::Closure::Joined,
        };
        let figures = find_language(&self.language)?.standard().closure(definition);
        Ok(group(&Linked::default(), &figures, false))
    }
}

fn group<'a>(
    linked: &Linked,
    figures: impl IntoIterator<Item = &'a Figure>,
    anchored: bool,
) -> String {
    let figures: String = figures.into_iter().map(|rule| linked.figure(rule, anchored)).collect();
    format!("<div class=\"rules\">{figures}</div>")
}

/// `{{#derive LANG TERM [--judgment NAME] [--context TEXT] [--fails]}}`
#[derive(clap::Args)]
pub struct Derive {
    #[command(flatten)]
    setup: Setup,
    #[arg(allow_hyphen_values = true, value_parser = options::term)]
    term: String,
    #[arg(long, default_value = "step")]
    judgment: String,
    #[arg(long)]
    context: Option<String>,
    /// There is to be no derivation, and the page shows why.
    #[arg(long)]
    fails: bool,
}

impl Derive {
    pub fn expand(self, page: &Page) -> Result<String> {
        let linked = linked(find_language(&self.setup.language)?, page);
        let (term, derived) =
            self.setup.open()?.derive(&self.judgment, &self.term, self.context.as_deref())?;
        match (derived, self.fails) {
            (Ok(trees), false) => Ok(trees.iter().map(|tree| linked.proof_tree(tree)).collect()),
            (Ok(_), true) => bail!("`{term}` has a derivation, although --fails says it has none"),
            (Err(why), false) => bail!("there is no derivation (add --fails to show why): {why}"),
            (Err(why), true) => Ok(linked.no_derivation(&term, &why)),
        }
    }
}

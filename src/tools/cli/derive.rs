//! `stepbook derive`

use super::out::{self, BAD};
use crate::options::{self, Setup};
use anyhow::Result;
use serde_json::{Value, json};
use std::io::Write;
use std::process::ExitCode;
use stepbook_core::render::{latex, text};
use stepbook_core::semantics::ProofTree;

/// Show a term's derivation tree, or why there is none
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    setup: Setup,
    /// The term
    #[arg(allow_hyphen_values = true, value_parser = options::term)]
    term: String,
    /// What to derive, such as step, big or type; `stepbook list` names them
    #[arg(long, value_name = "NAME", default_value = "step")]
    judgment: String,
    /// What stands left of ⊢, as in "f : Nat -> Nat, x : Nat"
    #[arg(long, value_name = "TEXT")]
    context: Option<String>,
    /// How to write it [default: text, or outline if that is wider than the terminal]
    #[arg(long, value_enum)]
    format: Option<Format>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// With each rule's premises above its bar
    Text,
    /// With each rule's premises indented below it, as `verify --judgment` reads it
    Outline,
    /// For the bussproofs and amssymb packages
    Latex,
    Json,
}

/// Prints one tree for each output.
pub fn run(args: Args) -> Result<ExitCode> {
    let (_, derived) =
        args.setup.open()?.derive(&args.judgment, &args.term, args.context.as_deref())?;
    let mut out = out::stdout();
    let format = args.format.unwrap_or_else(|| match &derived {
        Ok(trees) if !fit_the_window(trees) => Format::Outline,
        _ => Format::Text,
    });
    match (&derived, format) {
        (Ok(trees), Format::Outline) => write!(out, "{}", each(trees, text::outline).join("\n"))?,
        (Ok(trees), Format::Text) => write!(out, "{}", each(trees, text::proof_tree).join("\n"))?,
        (Ok(trees), Format::Latex) => {
            writeln!(out, "% \\usepackage{{amssymb,bussproofs}}")?;
            write!(out, "{}", each(trees, latex::proof_tree).join("\n"))?
        }
        (Ok(trees), Format::Json) => {
            writeln!(out, "{}", each(trees, |tree| as_json(tree).to_string()).join("\n"))?
        }
        (Err(why), Format::Json) => writeln!(out, "{}", json!({ "why": why.to_string() }))?,
        (Err(why), Format::Text | Format::Outline) => {
            writeln!(out, "{BAD}no derivation:{BAD:#} {why}")?
        }
        (Err(why), Format::Latex) => {
            writeln!(out, "% no derivation: {}", why.to_string().replace('\n', "\n%"))?
        }
    }
    Ok(ExitCode::from(u8::from(derived.is_err())))
}

/// A file or a pipe has no window, and so takes any width.
fn fit_the_window(trees: &[ProofTree]) -> bool {
    console::Term::stdout().size_checked().is_none_or(|(_, columns)| {
        let fits = |line: &str| line.chars().count() <= columns.into();
        trees.iter().all(|tree| text::proof_tree(tree).lines().all(fits))
    })
}

fn each(trees: &[ProofTree], write: fn(&ProofTree) -> String) -> Vec<String> {
    trees.iter().map(write).collect()
}

pub fn as_json(tree: &ProofTree) -> Value {
    let conditions: Vec<String> = tree.conditions.iter().map(ToString::to_string).collect();
    let mut json = json!({ "rule": tree.rule, "conclusion": tree.conclusion.to_string(), "conditions": conditions });
    // `json!` would copy the subtrees at every level.
    json["premises"] = tree.premises.iter().map(as_json).collect();
    json
}

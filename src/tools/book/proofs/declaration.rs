//! `{{#proof TABLE …}}`: what a proof runs over, and running a row to see which case it is.

use super::table::{Row, Table};
use crate::book::directives::usage_error;
use crate::contents::find_language;
use crate::options::RuleOptions;
use anyhow::{Context, Result, bail, ensure};
use clap::Parser;
use stepbook_core::catalog::{Closure, Listing, Opened, State};
use stepbook_core::limits;
use stepbook_core::semantics::{Choice, Production, Unknown};
use stepbook_core::syntax::{Kind, Tree};

#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
#[command(group = clap::ArgGroup::new("over").required(true))]
struct Args {
    #[arg(value_name = "TABLE", required = true, value_delimiter = ',')]
    tables: Vec<String>,
    #[arg(long, group = "over", value_name = "JUDGMENT")]
    rules: Option<String>,
    #[arg(long, group = "over", value_name = "LETTER")]
    sort: Option<String>,
    #[arg(long, group = "over", value_name = "KIND", value_parser = ["head", "tail", "joined"])]
    runs: Option<String>,
    #[arg(long, group = "over", value_name = "NAME", num_args = 1..)]
    cases: Vec<String>,
    #[arg(long, value_name = "RULE", num_args = 1.., conflicts_with_all = ["sort", "runs", "cases"])]
    impossible: Vec<String>,
    #[arg(long, value_name = "COLUMN")]
    on: Option<String>,
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["rules", "sort", "cases"])]
    to: Option<String>,
    #[arg(long, value_name = "LANG")]
    language: Option<String>,
    #[arg(long)]
    env: Vec<String>,
    #[command(flatten)]
    choice: RuleOptions,
}

/// A proof by cases.
pub struct Proof {
    args: Args,
    pub language: &'static Listing,
    pub opened: Opened,
    /// The names of its cases.
    pub cases: Vec<String>,
    /// If they are constructors, the form of each.
    pub shapes: Vec<Tree>,
}

impl Proof {
    /// Reads the arguments of a declaration that stands in the folder of `language`.
    pub fn declared(arguments: &[String], language: Option<&str>) -> Result<Proof> {
        let mut args = Args::try_parse_from(arguments).map_err(usage_error)?;
        let name = args.language.as_deref().or(language);
        let language =
            find_language(name.context("outside a language's folder, give --language")?)?;
        if args.env.is_empty() {
            args.env = language.checked_under.iter().map(ToString::to_string).collect();
        }
        let opened = language.open(&args.choice.choice(), &args.env)?;
        let (mut figures, mut shapes) = (Vec::new(), Vec::new());
        if let Some(name) = &args.rules {
            let known = || opened.judgments().iter();
            let unknown = || Unknown::new("judgment", name, known().map(|(name, _)| *name));
            figures = known().find(|(other, _)| other == name).ok_or_else(unknown)?.1.clone();
        } else if let Some(letter) = &args.sort {
            let grammar = opened.grammar();
            shapes = constructors(&grammar, letter);
            let letters = grammar.iter().map(letter_of);
            ensure!(!shapes.is_empty(), Unknown::new("line of the grammar", letter, letters));
        } else if let Some(kind) = &args.runs {
            figures = opened.closure(match kind.as_str() {
                "head" => Closure::Head,
                "tail" => Closure::Tail,
                _ => Closure::Joined,
            });
        }
        let names = figures.iter().map(|rule| rule.name).chain(shapes.iter().filter_map(form_name));
        let cases: Vec<String> = names.map(str::to_owned).chain(args.cases.clone()).collect();
        if let Some(name) = args.impossible.iter().find(|name| !cases.contains(name)) {
            bail!(Unknown::new("rule", name, cases.iter().map(String::as_str)));
        }
        Ok(Proof { args, language, opened, cases, shapes })
    }

    /// The names of the test functions that hold its rows.
    pub fn tables(&self) -> &[String] {
        &self.args.tables
    }

    /// Whether its cases are named by rules.
    pub fn is_over_rules(&self) -> bool {
        self.args.rules.is_some() || self.args.runs.is_some()
    }

    /// The rules and the bindings under which its rows run.
    pub fn setup(&self) -> (Choice, &[String]) {
        (self.args.choice.choice(), &self.args.env)
    }

    /// The position of the column that holds a row's term.
    pub fn subject(&self, table: &Table) -> Result<usize> {
        self.args.on.as_ref().map_or(Ok(0), |name| column(table, name))
    }

    /// Runs a row, and fails unless it turns out to be the `case` that it is named after.
    pub fn exercise(&self, case: &str, table: &Table, row: &Row) -> Result<()> {
        ensure!(!table.is_excused, "an attribute of `{}` lets it pass unrun", table.name);
        let Args { rules, sort, runs, to, impossible, .. } = &self.args;
        if table.tested_cases.iter().any(|name| name == case)
            || table.tests_rules && rules.is_some()
        {
            // The row's own test sees to it.
            return Ok(());
        }
        if rules.is_none() && sort.is_none() && runs.is_none() {
            bail!("`{}` must say what that case is: `exercises(&[({case:?}, …), …]);`", table.name);
        }
        let term = self.term(row.cells.get(self.subject(table)?).map(|cell| cell.texts()), 0)?;
        if let Some(judgment) = rules {
            let is_impossible = impossible.iter().any(|name| name == case);
            match term.derive(judgment)? {
                Ok(trees) if is_impossible => {
                    bail!("`{term}` has a derivation, by {}", trees[0].rule)
                }
                Ok(trees) if trees.iter().any(|tree| tree.rule == case) => {}
                Ok(trees) => bail!("the derivation for `{term}` ends with {}", trees[0].rule),
                Err(why) if !is_impossible => bail!("`{term}` has no derivation: {}", why.summary),
                Err(why) => ensure!(
                    why.misses.iter().any(|miss| miss.rule == case),
                    "it is not for want of {case} that `{term}` has no derivation"
                ),
            }
        } else if sort.is_some() {
            let found = self.constructor(&term.tree());
            ensure!(
                found == Some(case),
                "`{term}` is built by {}",
                found.unwrap_or("none of them")
            );
        } else {
            let end = match to {
                Some(name) => {
                    self.term(Some(row.cells[column(table, name)?].texts()), usize::MAX)?
                }
                None => term.run(limits::SHOWN_STEPS).end().clone(),
            };
            ensure!(
                term.graph(limits::STATES).states.contains(&end),
                "`{term}` does not reach `{end}`"
            );
            let is_one_step = term.moves().iter().any(|step| step.to == end);
            let (is_exercised, length) = match (term == end, is_one_step) {
                (true, _) => (case == "Refl", "no step"),
                (_, true) => (!["Refl", "Trans"].contains(&case), "one step"),
                _ => (!["Refl", "Step"].contains(&case), "several steps"),
            };
            ensure!(is_exercised, "the run from `{term}` to `{end}` takes {length}");
        }
        Ok(())
    }

    /// The term in a cell: its text at `position`, or else its last.
    fn term(&self, texts: Option<Vec<&str>>, position: usize) -> Result<State> {
        let advice = "name the column of its term with --on, or call `exercises` in the test";
        let texts = texts.unwrap_or_default();
        let text = texts.get(position).or(texts.last());
        let text = text.with_context(|| format!("its cell holds no text; {advice}"))?;
        let unreadable = || format!("`{text}` is no term of {}; {advice}", self.language.name);
        self.opened.parse(text).ok().with_context(unreadable)
    }

    /// The constructor of the first part of a state that is of the proof's sort, or of a sort that
    /// overlaps it, as terms do values.
    fn constructor(&self, tree: &Tree) -> Option<&'static str> {
        let overlaps = |line: &Production| {
            let names = || line.alternatives.iter().filter_map(form_name);
            names().any(|name| tree.is(name))
                && names().any(|name| self.cases.iter().any(|c| c == name))
        };
        match self.opened.grammar().iter().any(overlaps) {
            true => form_name(tree),
            false => tree.children().iter().find_map(|child| self.constructor(child)),
        }
    }
}

fn column(table: &Table, name: &str) -> Result<usize> {
    let known = || table.columns.iter().map(String::as_str);
    let unknown = || Unknown::new(&format!("column of `{}`", table.name), name, known());
    Ok(known().position(|column| column == name).ok_or_else(unknown)?)
}

fn form_name(tree: &Tree) -> Option<&'static str> {
    if let Tree::Node(form, _) = tree { Some(form.name()) } else { None }
}

fn letter_of(line: &Production) -> &str {
    if let Tree::Leaf(_, letter) = &line.letter { letter } else { "" }
}

/// The alternatives of a line of the grammar, with those of any line that it names as one.
fn constructors(grammar: &[Production], letter: &str) -> Vec<Tree> {
    let lines = grammar.iter().filter(|line| letter_of(line) == letter);
    let expand = |tree: &Tree| match tree {
        Tree::Leaf(Kind::Meta, inner) if inner != letter => constructors(grammar, inner),
        Tree::Node(..) => vec![tree.clone()],
        _ => Vec::new(),
    };
    let mut found: Vec<Tree> = lines.flat_map(|line| &line.alternatives).flat_map(expand).collect();
    found.dedup_by_key(|tree| form_name(tree));
    found
}

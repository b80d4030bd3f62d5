//! Questions that the implementation answers.

use anyhow::{Result, bail, ensure};
use clap::Parser;
use stepbook_core::catalog::{Opened, State, Trace};
use stepbook_core::limits;
use stepbook_core::render::html::{self, Linked};
use stepbook_core::semantics::{Outcome, Unknown};
use stepbook_core::syntax::{self, Tree};

use super::choice::{self, Ending};
use crate::book::directives::usage_error;
use crate::engine::report::changed_rules;
use crate::options::{self, Setup};

#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct Args {
    kind: Kind,
    #[command(flatten)]
    setup: Setup,
    #[arg(allow_hyphen_values = true, value_parser = options::term)]
    term: Option<String>,
    #[arg(long, default_value = "step")]
    judgment: String,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    Next,
    Result,
    Length,
    Redex,
    Rule,
    Axiom,
    IsStep,
    IsStuck,
    IsValue,
    IsDerivable,
}

/// What is asked, with what the implementation found if it is about one term.
enum Asked {
    Next(Vec<State>),
    Result(Trace),
    Length(usize),
    Redex(Vec<Tree>),
    Rule(Vec<&'static str>),
    IsStep,
    IsStuck,
    IsValue,
    IsDerivable,
}

/// A question about a language.
pub struct Question {
    args: Args,
    language: Opened,
    term: Option<State>,
    asked: Asked,
}

impl Question {
    /// `arguments` are those of the directive.
    pub fn new(arguments: &[String]) -> Result<Question> {
        let args = Args::try_parse_from(arguments).map_err(usage_error)?;
        let language = args.setup.open()?;
        let term = args.term.as_deref().map(|text| language.parse(text)).transpose()?;
        ensure!(
            args.judgment == "step" || matches!(args.kind, Kind::Rule | Kind::IsDerivable),
            "only `rule` and `is-derivable` take a --judgment"
        );
        let asked = match (args.kind, &term) {
            (Kind::Next, Some(term)) => {
                Asked::Next(term.moves().into_iter().map(|m| m.to).collect())
            }
            (Kind::Result, Some(term)) => Asked::Result(run(term)?),
            (Kind::Length, Some(term)) => Asked::Length(length(term)?),
            (Kind::Redex, Some(term)) => Asked::Redex(redexes(term)),
            (Kind::Rule, Some(term)) => {
                let trees = term.derive(&args.judgment)?.unwrap_or_default();
                let mut rules: Vec<_> = trees.iter().map(|tree| tree.rule).collect();
                // `derive` gives one derivation of each step, and there may be others.
                let moves = if args.judgment == "step" { term.moves() } else { Vec::new() };
                rules.extend(moves.iter().filter_map(|step| step.rules.first()));
                Asked::Rule(rules)
            }
            (Kind::Axiom, Some(term)) => {
                Asked::Rule(term.moves().iter().filter_map(|m| m.rules.last().copied()).collect())
            }
            (Kind::IsStep, None) => Asked::IsStep,
            (Kind::IsStuck, None) => Asked::IsStuck,
            (Kind::IsValue, None) => Asked::IsValue,
            (Kind::IsDerivable, None) => Asked::IsDerivable,
            (_, None) => bail!("this question is about a term, which follows the language"),
            (_, Some(_)) => bail!("this question is about its choices, so it takes no term"),
        };
        Ok(Question { args, language, term, asked })
    }

    /// The question as the reader sees it.
    pub fn html(&self) -> String {
        let term = self.term.as_ref().map(|term| html::term_in_text(&term.tree()));
        let term = term.unwrap_or_default();
        let derivation = match self.args.judgment.as_str() {
            "step" => "a step".to_owned(),
            "big" => "a big step".to_owned(),
            "type" => "a type".to_owned(),
            other => format!("the judgment <i>{}</i>", html::escape(other)),
        };
        let question = match self.args.kind {
            Kind::Next => format!("What does {term} become in one step?"),
            Kind::Result => format!("How does the run of {term} end?"),
            Kind::Length => format!("How many steps does the run of {term} take?"),
            Kind::Redex => format!("Which part of {term} is a redex that can step now?"),
            Kind::Rule => {
                format!("Which rule is at the bottom of a derivation of {derivation} for {term}?")
            }
            Kind::Axiom => {
                format!("Which rule is at the top of a derivation of a step for {term}?")
            }
            Kind::IsStep => "Which of these is a single step?".to_owned(),
            Kind::IsStuck => "Which of these is stuck as it stands?".to_owned(),
            Kind::IsValue => "Which of these is a value?".to_owned(),
            Kind::IsDerivable => format!("For which of these can {derivation} be derived?"),
        };
        format!("<p>{}{question}</p>", setting(&self.args.setup))
    }

    /// A choice as the reader sees it, and whether it is right.
    pub fn judge(&self, written: &str) -> Result<(String, bool)> {
        let written = written.trim();
        let term_that = |is_right: &dyn Fn(&State) -> Result<bool>| {
            let term = choice::term(&self.language, written)?;
            Ok((html::term(&term.tree()), is_right(&term)?))
        };
        match &self.asked {
            Asked::Next(successors) if written == "nothing" => {
                Ok(("Nothing: it cannot step.".into(), successors.is_empty()))
            }
            Asked::Next(successors) => {
                term_that(&|term| Ok(successors.iter().any(|next| next.is_like(term))))
            }
            Asked::Result(run) => match choice::ending(run.end(), written) {
                Some(Ending::Outcome(outcome, words)) => Ok((words.into(), run.outcome == outcome)),
                Some(Ending::Number(number)) => {
                    Ok((html::term(&number), run.end().result().to_string() == number.to_string()))
                }
                None => {
                    term_that(&|end| Ok(run.outcome != Outcome::Diverges && run.end().is_like(end)))
                }
            },
            Asked::Length(length) => {
                let number = choice::count(written)?;
                Ok((number.to_string(), number == *length))
            }
            Asked::Redex(redexes) => term_that(&|term| Ok(redexes.contains(&term.tree()))),
            Asked::Rule(rules) => {
                let name = written.trim_matches(['`', '[', ']']);
                let known = || self.language.figures().map(|rule| rule.name);
                ensure!(known().any(|rule| rule == name), Unknown::new("rule", name, known()));
                Ok((Linked::default().rule(name), rules.contains(&name)))
            }
            Asked::IsStep => {
                let (from, to) = choice::step(&self.language, written)?;
                let shown = [html::term(&from.tree()), html::term(&to.tree())]
                    .join(&format!(" <span class=\"term\">{}</span> ", html::escape(from.arrow())));
                Ok((shown, from.moves().iter().any(|step| step.to.is_like(&to))))
            }
            Asked::IsStuck => term_that(&|term| Ok(!term.is_value() && term.moves().is_empty())),
            Asked::IsValue => term_that(&|term| Ok(term.is_value())),
            Asked::IsDerivable => term_that(&|term| Ok(term.derive(&self.args.judgment)?.is_ok())),
        }
    }

    /// For an author whose choices are all wrong.
    pub fn answer(&self) -> String {
        let answers: Vec<String> = match &self.asked {
            Asked::Next(successors) => successors.iter().map(State::to_string).collect(),
            Asked::Result(run) if run.outcome == Outcome::Diverges => vec!["diverges".into()],
            Asked::Result(run) => vec![run.end().result().to_string()],
            Asked::Length(length) => vec![length.to_string()],
            Asked::Redex(redexes) => redexes.iter().map(Tree::to_string).collect(),
            Asked::Rule(rules) => rules.iter().take(1).map(|&rule| rule.to_owned()).collect(),
            _ => return "the implementation rejects them all".into(),
        };
        match answers.is_empty() {
            true => "no rule applies to the term".into(),
            false => format!("the answer is `{}`", answers.join("` or `")),
        }
    }
}

/// The environment and the rules, where they are not the usual ones.
fn setting(setup: &Setup) -> String {
    let binding = |binding: &String| {
        let (name, number) = binding.split_once('=').unwrap_or((binding, ""));
        let leaf = |kind, text: &str| html::term(&Tree::leaf(kind, text.trim()));
        format!("{} to {}", leaf(syntax::Kind::Name, name), leaf(syntax::Kind::Number, number))
    };
    let bindings: Vec<String> = setup.env.iter().map(binding).collect();
    let rules = changed_rules(&setup.rules.choice()).map(|rules| format!("Work {rules}. "));
    match bindings.is_empty() {
        true => rules.unwrap_or_default(),
        false => {
            format!(
                "{}The environment binds {}, and nothing else. ",
                rules.unwrap_or_default(),
                bindings.join(" and ")
            )
        }
    }
}

/// Running out of fuel answers no question.
fn run(term: &State) -> Result<Trace> {
    let run = term.run(limits::FUEL);
    ensure!(run.outcome != Outcome::OutOfFuel, "the run of `{term}` is out of fuel");
    Ok(run)
}

fn length(term: &State) -> Result<usize> {
    let run = run(term)?;
    ensure!(run.outcome != Outcome::Diverges, "the run of `{term}` never ends");
    Ok(run.steps.len())
}

fn redexes(term: &State) -> Vec<Tree> {
    let tree = term.tree();
    let at = |path: &[usize]| path.iter().try_fold(&tree, |tree, &way| tree.children().get(way));
    term.moves().iter().filter_map(|step| at(&step.redex).cloned()).collect()
}

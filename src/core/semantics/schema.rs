//! A rule as trees with metavariables, and matching those against real terms.

use super::schema_text::Reader;
use super::{Figure, Judgment};
use crate::syntax::{Form, Kind, Syntax, Tree, closed};
use std::marker::PhantomData;

const EQUATION: Form = Form::new("=", &["a", "b"], closed("{a} = {b}"));

/// A context, an input and an output.
pub(super) type Parts = [Tree; 3];

pub(super) struct Schema {
    pub premises: Vec<Premise>,
    pub conclusion: Parts,
}

pub(super) enum Premise {
    Judgment(Parts),
    Condition(Tree),
}

struct Statement<J>(PhantomData<J>);

impl<J: Judgment> Statement<J> {
    const FORM: Form =
        Form::new(J::NAME, &["context", "input", "output", "arrow"], closed(J::LAYOUT).spacious());
}

/// A judgment, written out.
pub(super) fn statement<J: Judgment>(parts: Parts) -> Tree {
    statement_with::<J>(parts, J::ARROW)
}

pub(super) fn statement_with<J: Judgment>([context, input, output]: Parts, arrow: &str) -> Tree {
    Tree::Node(&Statement::<J>::FORM, vec![context, input, output, Tree::leaf(Kind::Symbol, arrow)])
}

impl Schema {
    pub fn read<J: Judgment>(premises: &[&str], [context, input, output]: [&str; 3]) -> Schema {
        let own = [J::Input::forms(), J::Output::forms(), J::Context::forms()];
        let reader = Reader([&J::notation()[..], &own].concat());
        let context = if context == "_" { "gamma" } else { context };
        let premise = |text: &&str| {
            let text = text.split_whitespace().collect::<Vec<_>>().join(" ").replace("| -", "|-");
            read_premise(&reader, text[1..text.len() - 1].trim(), context)
        };
        let conclusion = [context, input, output].map(|part| reader.read(part));
        Schema { premises: premises.iter().map(premise).collect(), conclusion }
    }

    pub fn figure<J: Judgment>(&self, name: &'static str) -> Figure {
        let premises = self.premises.iter().map(Premise::tree::<J>).collect();
        Figure { name, premises, conclusion: statement::<J>(self.conclusion.clone()) }
    }

    /// The premises that are judgments.
    pub fn judgments(&self) -> impl Iterator<Item = &Parts> {
        self.premises.iter().filter_map(|premise| match premise {
            Premise::Judgment(parts) => Some(parts),
            Premise::Condition(_) => None,
        })
    }

    /// Where a premise's input sits in the conclusion's input, if it is a subterm of it.
    pub fn path_to(&self, [_, subterm, _]: &Parts) -> Option<Vec<usize>> {
        fn find(tree: &Tree, subterm: &Tree) -> Option<Vec<usize>> {
            if tree == subterm {
                return Some(Vec::new());
            }
            let mut children = tree.children().iter().enumerate();
            children.find_map(|(index, child)| Some([vec![index], find(child, subterm)?].concat()))
        }
        find(&self.conclusion[1], subterm)
    }
}

fn read_premise(reader: &Reader, text: &str, context: &str) -> Premise {
    if let Some(condition) = text.strip_prefix("if ") {
        return Premise::Condition(reader.read(condition));
    }
    if let Some((pattern, value)) = text.strip_prefix("let ").and_then(|text| text.split_once('='))
    {
        // A partial function is written as in mathematics: Γ(x) = q.
        let sides = match pattern.trim().strip_prefix("Some") {
            Some(result) => [value, result],
            None => [pattern, value],
        };
        return Premise::Condition(Tree::Node(
            &EQUATION,
            sides.map(|side| reader.read(side)).into(),
        ));
    }
    let (context, text) = text.split_once("|-").unwrap_or((context, text));
    let (input, output) = text.split_once("=>").unwrap_or((text, ""));
    Premise::Judgment([context, input, output].map(|part| reader.read(part)))
}

impl Premise {
    pub fn tree<J: Judgment>(&self) -> Tree {
        match self {
            Premise::Judgment(parts) => statement::<J>(parts.clone()),
            Premise::Condition(condition) => condition.clone(),
        }
    }
}

/// What each metavariable stands for in one instance of a rule.
#[derive(Default)]
pub(super) struct Bindings<'a> {
    pub values: Vec<(&'a Tree, &'a Tree)>,
    /// The first part of a pattern that did not fit, and what stood in its place.
    pub mismatch: Option<(&'a Tree, &'a Tree)>,
}

impl<'a> Bindings<'a> {
    /// Binds all it can, whether or not the rest fits.
    pub fn bind(&mut self, pattern: &'a Tree, actual: &'a Tree) {
        match (pattern, actual) {
            (Tree::Leaf(Kind::Meta, _), _) => match self.get(pattern) {
                None => self.values.push((pattern, actual)),
                Some(earlier) if earlier != actual => {
                    self.mismatch.get_or_insert((earlier, actual));
                }
                Some(_) => {}
            },
            (Tree::Node(a, patterns), Tree::Node(b, children)) if a == b => {
                patterns
                    .iter()
                    .zip(children)
                    .for_each(|(pattern, child)| self.bind(pattern, child));
            }
            (Tree::Leaf(_, text), _) if text == "_" || pattern == actual => {}
            _ => {
                self.mismatch.get_or_insert((pattern, actual));
            }
        }
    }

    pub fn get(&self, metavariable: &Tree) -> Option<&'a Tree> {
        self.values.iter().find(|(name, _)| *name == metavariable).map(|(_, value)| *value)
    }

    pub fn fill(&self, pattern: &Tree) -> Tree {
        let fill_all = |children: &[Tree]| children.iter().map(|child| self.fill(child)).collect();
        match pattern {
            Tree::Leaf(..) => self.get(pattern).unwrap_or(pattern).clone(),
            Tree::Node(form, children) => Tree::Node(form, fill_all(children)),
            Tree::Row(items) => Tree::Row(fill_all(items)),
        }
    }
}

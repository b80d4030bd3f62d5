//! A rule as trees with metavariables, and matching those against real terms.

use super::schema_text::Reader;
use super::{Figure, Judgment, RuleText};
use crate::syntax::{Form, Kind, Sort, Syntax, Tree, closed};
use std::cell::{Cell, OnceCell, RefCell};
use std::marker::PhantomData;
use std::rc::Rc;

pub(crate) const EQUATION: Form = Form::new("=", &["a", "b"], closed("{a} = {b}"));

/// A context, an input and an output.
pub(super) type Parts = [Tree; 3];

/// How a judgment is written.
#[derive(Clone, Copy)]
pub struct Shape {
    form: &'static Form,
    arrow: &'static str,
    context: &'static str,
    pub(super) program: Option<usize>,
    /// It has values, so it takes small steps.
    steps: bool,
    notation: fn() -> Vec<&'static [Form]>,
}

struct Statement<J>(PhantomData<J>);

impl<J: Judgment> Statement<J> {
    const FORM: Form =
        Form::new(J::NAME, &["context", "input", "output", "arrow"], closed(J::LAYOUT).spacious());
}

impl Shape {
    pub(super) fn of<J: Judgment>() -> Shape {
        let notation = || {
            let sorts = Sort::within([J::Input::sort(), J::Output::sort(), J::Context::sort()]);
            J::notation().into_iter().chain(sorts.iter().map(|sort| sort.forms)).collect()
        };
        let (form, steps) = (&Statement::<J>::FORM, !J::VALUES.is_empty());
        Shape { form, arrow: J::ARROW, context: J::CONTEXT, program: J::PROGRAM, steps, notation }
    }

    /// The judgment, written out.
    pub(super) fn statement(&self, parts: Parts) -> Tree {
        self.statement_with(parts, self.arrow)
    }

    pub(super) fn statement_with(&self, [context, input, output]: Parts, arrow: &str) -> Tree {
        Tree::Node(self.form, vec![context, input, output, Tree::leaf(Kind::Symbol, arrow)])
    }

    pub(super) fn name(&self) -> &'static str {
        self.form.name
    }

    pub(super) fn shows_context(&self) -> bool {
        self.form.layout.template.contains("{context}")
    }
}

/// All of a rule but the code that runs.
pub struct About {
    pub(super) text: RuleText,
    shape: Shape,
    /// The judgment of each premise that is not the rule's own.
    pub(super) others: RefCell<Vec<Shape>>,
    pub(super) fired: Rc<Cell<u64>>,
    schema: OnceCell<Schema>,
}

impl About {
    pub(super) fn new(text: RuleText, shape: Shape) -> About {
        let (others, fired, schema) = Default::default();
        About { text, shape, others, fired, schema }
    }

    pub(super) fn schema(&self) -> &Schema {
        self.schema.get_or_init(|| Schema::read(&self.text, self.shape, &self.others.borrow()))
    }

    pub(super) fn figure(&self) -> Figure {
        let Schema { premises, conclusion } = self.schema();
        let conclusion = self.shape.statement(conclusion.clone());
        Figure {
            name: self.text.name,
            premises: premises.iter().map(Premise::tree).collect(),
            conclusion,
        }
    }
}

pub(super) struct Schema {
    pub premises: Vec<Premise>,
    pub conclusion: Parts,
}

pub(super) enum Premise {
    Judgment { shape: Shape, is_own: bool, parts: Parts },
    Condition(Tree),
}

impl Schema {
    fn read(text: &RuleText, own: Shape, others: &[Shape]) -> Schema {
        let shapes = || std::iter::once(&own).chain(others);
        let reader = Reader::new(shapes().flat_map(|shape| (shape.notation)()));
        let [context, input, output] = text.conclusion;
        let context = if context == "_" { own.context } else { context };
        let mut others = others.iter().copied();
        let premise = |text: &&str| {
            let text = text.split_whitespace().collect::<Vec<_>>().join(" ").replace("| -", "|-");
            let text = text[1..text.len() - 1].trim();
            read_condition(&reader, text).map(Premise::Condition).unwrap_or_else(|| {
                let other = text.split_once(':').filter(|(name, rest)| {
                    !rest.starts_with(':')
                        && name.trim().chars().all(|c| c.is_alphanumeric() || c == '_')
                });
                let (shape, text) =
                    other.and_then(|(_, rest)| Some((others.next()?, rest))).unwrap_or((own, text));
                let context = if shape.context == own.context { context } else { shape.context };
                let (context, text) = text.split_once("|-").unwrap_or((context, text));
                let (input, output) = text.split_once("=>").unwrap_or((text, ""));
                let parts = [context, input, output].map(|part| reader.read(part));
                Premise::Judgment { shape, is_own: other.is_none(), parts }
            })
        };
        let mut premises: Vec<Premise> = text.premises.iter().map(premise).collect();
        let mut conclusion = [context, input, output].map(|part| reader.read(part));
        let written = [text.premises, &text.conclusion].concat().join(" ");
        name_sums(&mut conclusion[2], &mut { written }, &mut premises);
        Schema { premises, conclusion }
    }

    /// The premises that are judgments, each with whether it takes a step in a part of the input.
    pub fn judgments(&self) -> impl Iterator<Item = (bool, &Parts)> {
        self.premises.iter().filter_map(|premise| match premise {
            Premise::Judgment { shape, is_own, parts } => Some((*is_own || shape.steps, parts)),
            Premise::Condition(_) => None,
        })
    }

    /// Turns a way into a premise's input into a way into the conclusion's, if it leads to a part
    /// that the two share. Both have their last step first.
    pub fn lift(&self, [_, input, _]: &Parts, mut way: Vec<usize>) -> Option<Vec<usize>> {
        fn find(tree: &Tree, part: &Tree, way: &mut Vec<usize>) -> bool {
            let position = || tree.children().iter().position(|child| find(child, part, way));
            tree == part || { position }().map(|position| way.push(position)).is_some()
        }
        let mut part = input;
        while !find(&self.conclusion[1], part, &mut way) {
            part = part.children().get(way.pop()?)?;
        }
        Some(way)
    }
}

/// A number prints as it is, so `Num(n1 + n2)` would look like the sum that it replaces. Here it
/// becomes `n`, under the condition `n = n1 + n2`.
fn name_sums(tree: &mut Tree, taken: &mut String, premises: &mut Vec<Premise>) {
    let Tree::Node(form, children) = tree else { return };
    let is_sum = |tree: &Tree| matches!(tree, Tree::Node(it, _) if !it.name.starts_with(char::is_alphabetic));
    match (form.fields, &mut children[..]) {
        ([field], [sum])
            if form.name.starts_with(char::is_uppercase)
                && form.layout.template == format!("{{{field}}}")
                && is_sum(sum) =>
        {
            let mut name = field.to_string();
            while taken.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == name) {
                name.push('_');
            }
            taken.extend([" ", &name]);
            let name = Tree::leaf(Kind::Meta, name);
            let sum = std::mem::replace(sum, name.clone());
            premises.push(Premise::Condition(Tree::Node(&EQUATION, vec![name, sum])));
        }
        (_, children) => children.iter_mut().for_each(|child| name_sums(child, taken, premises)),
    }
}

fn read_condition(reader: &Reader, text: &str) -> Option<Tree> {
    if let Some(condition) = text.strip_prefix("if ") {
        return Some(reader.read(condition));
    }
    let (pattern, value) = text.strip_prefix("let ")?.split_once('=')?;
    // A partial function is written as in mathematics: Γ(x) = q.
    let sides = match pattern.trim().strip_prefix("Some") {
        Some(result) => [value, result],
        None => [pattern, value],
    };
    Some(Tree::Node(&EQUATION, sides.map(|side| reader.read(side)).into()))
}

impl Premise {
    pub fn tree(&self) -> Tree {
        match self {
            Premise::Judgment { shape, parts, .. } => shape.statement(parts.clone()),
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
    pub fn of(values: &'a [(Tree, Tree)]) -> Bindings<'a> {
        Bindings {
            values: values.iter().map(|(name, value)| (name, value)).collect(),
            mismatch: None,
        }
    }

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
        pattern.filled(&|leaf| self.get(leaf))
    }
}

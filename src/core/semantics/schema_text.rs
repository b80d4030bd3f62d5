//! Reading the Rust text of a rule as trees, so that figures need no second definition.

use crate::syntax::{Form, Kind, Syntax, Tree, closed, left, right};
use winnow::ascii::{digit1, multispace0};
use winnow::combinator::{alt, delimited, opt, preceded, repeat, separated};
use winnow::error::EmptyError;
use winnow::token::take_while;
use winnow::{Parser, Result};

const CALL: Form = Form::new("call", &["f", "arguments"], closed("{f}({arguments})"));
const NOT: Form = Form::new("!", &["a"], right(4, "not {a}"));

/// Rust's operators, loosest first.
const OPERATORS: &[&[Form]] = &[
    &[Form::new("||", &["a", "b"], left(1, "{a} or {b}"))],
    &[Form::new("&&", &["a", "b"], left(2, "{a} and {b}"))],
    &[
        Form::new("==", &["a", "b"], closed("{a} = {b}")),
        Form::new("!=", &["a", "b"], closed("{a} ≠ {b}")),
        Form::new("<=", &["a", "b"], closed("{a} ≤ {b}")),
        Form::new(">=", &["a", "b"], closed("{a} ≥ {b}")),
        Form::new("<", &["a", "b"], closed("{a} < {b}")),
        Form::new(">", &["a", "b"], closed("{a} > {b}")),
    ],
    &[
        Form::new("+", &["a", "b"], left(1, "{a} + {b}")),
        Form::new("-", &["a", "b"], left(1, "{a} - {b}")),
    ],
    &[
        Form::new("*", &["a", "b"], left(2, "{a} * {b}")),
        Form::new("/", &["a", "b"], left(2, "{a} / {b}")),
    ],
];

/// The notation in which one judgment's rules are read.
pub(crate) struct Reader(Vec<&'static [Form]>);

impl Reader {
    /// Earlier notation hides later, and that of the [`functions`](super::functions) comes last.
    pub fn new(notation: impl IntoIterator<Item = &'static [Form]>) -> Reader {
        Reader(notation.into_iter().chain([super::functions::NOTATION]).collect())
    }

    /// Rust that is beyond calls and operators is shown as it was written.
    pub fn read(&self, text: &str) -> Tree {
        let mut rest = text;
        match self.operators(&mut rest, 0) {
            Ok(tree) if rest.trim().is_empty() => tree,
            _ => Tree::leaf(Kind::Keyword, text.trim()),
        }
    }

    fn operators(&self, rest: &mut &str, level: usize) -> Result<Tree, EmptyError> {
        let Some(forms) = OPERATORS.get(level) else { return self.operand(rest) };
        let mut tree = self.operators(rest, level + 1)?;
        while let Some(form) =
            forms.iter().find(|form| symbol(form.name).parse_next(&mut { *rest }).is_ok())
        {
            symbol(form.name).parse_next(rest)?;
            tree = Tree::Node(form, vec![tree, self.operators(rest, level + 1)?]);
        }
        Ok(tree)
    }

    fn operand(&self, rest: &mut &str) -> Result<Tree, EmptyError> {
        let operand = |rest: &mut &str| self.operand(rest);
        let arguments = |rest: &mut &str| self.arguments(rest);
        let head = alt((
            preceded(alt((symbol("&"), symbol("*"))), operand),
            preceded(symbol("!"), operand).map(|tree| Tree::Node(&NOT, vec![tree])),
            preceded(multispace0, digit1).map(|digits| Tree::leaf(Kind::Number, digits)),
            delimited(symbol("("), |rest: &mut &str| self.operators(rest, 0), symbol(")")),
            (identifier, opt(arguments)).map(|(name, arguments)| self.apply(name, arguments)),
        ))
        .parse_next(rest)?;
        // A right side that needs a missing result has none, which goes without saying.
        let method = preceded(opt(symbol("?")), (symbol("."), identifier, arguments));
        let (methods, _): (Vec<_>, _) = (repeat(0.., method), opt(symbol("?"))).parse_next(rest)?;
        Ok(methods.into_iter().fold(head, |receiver, (_, method, arguments)| match method {
            "clone" | "cloned" | "into" => receiver,
            _ => self.apply(method, Some([vec![receiver], arguments].concat())),
        }))
    }

    fn arguments(&self, rest: &mut &str) -> Result<Vec<Tree>, EmptyError> {
        let list = separated(0.., |rest: &mut &str| self.operators(rest, 0), symbol(","));
        delimited(symbol("("), list, symbol(")")).parse_next(rest)
    }

    fn apply(&self, name: &str, arguments: Option<Vec<Tree>>) -> Tree {
        let arity = arguments.as_ref().map_or(0, Vec::len);
        let mut forms = self.0.iter().copied().flatten();
        match (forms.find(|form| form.name == name && form.fields.len() == arity), arguments) {
            (Some(form), arguments) => Tree::Node(form, arguments.unwrap_or_default()),
            (None, None) if is_metavariable(name) => Tree::leaf(Kind::Meta, name),
            (None, Some(arguments)) if arity > 0 => {
                Tree::Node(&CALL, vec![Tree::leaf(Kind::Keyword, name), Tree::Row(arguments)])
            }
            (None, _) if name == "None" => None::<()>.tree(),
            (None, _) => Tree::leaf(Kind::Keyword, name),
        }
    }
}

fn is_metavariable(name: &str) -> bool {
    let is_one_letter = name.chars().filter(|c| c.is_alphabetic()).count() == 1;
    is_one_letter || (name.starts_with(char::is_lowercase) && !["true", "false"].contains(&name))
}

fn symbol<'a>(text: &'static str) -> impl Parser<&'a str, &'a str, EmptyError> {
    preceded(multispace0, text)
}

/// The last segment of a path.
fn identifier<'a>(rest: &mut &'a str) -> Result<&'a str, EmptyError> {
    let segment = preceded(multispace0, take_while(1.., |c: char| c.is_alphanumeric() || c == '_'));
    separated(1.., segment, symbol("::"))
        .verify_map(|path: Vec<&str>| path.last().copied())
        .parse_next(rest)
}

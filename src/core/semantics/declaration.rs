//! A language as plain text, for tools that translate it.
//!
//! Patterns, rules and equations are Rust as it was written, with any spacing. A type is its name
//! without paths and without `Rc`, as in `Term`, `BTreeMap<Name, Ratio<BigInt>>` or `()`.

use super::schema::EQUATION;
use super::schema_text::Reader;
use crate::syntax::{ATOM, Form, Kind, Sort, Tree};

/// The grammar, functions and judgments of a language, under the chosen variant.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Declaration {
    /// The language's name.
    pub name: &'static str,
    /// Every sort that a judgment or a function mentions, directly or in a field.
    pub sorts: Vec<SortText>,
    /// Such as the values.
    pub subsets: Vec<SubsetText>,
    /// The functions that have a notation, in the order of their declaration.
    pub functions: Vec<FunctionText>,
    /// Each name that rules call and a variant may change, and the function that it stands for.
    pub given: Vec<(&'static str, &'static str)>,
    /// The small-step judgment comes first.
    pub judgments: Vec<JudgmentText>,
}

/// An enum of terms.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SortText {
    /// Its type. That of a generic sort has the arguments filled in: `Exp<Integers>`.
    pub name: String,
    /// Its constructors.
    pub constructors: Vec<ConstructorText>,
}

/// One alternative of a sort.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ConstructorText {
    /// Its name in Rust.
    pub name: &'static str,
    /// The metavariable and the type of each field.
    pub fields: Vec<(&'static str, String)>,
    /// Pairs of positions: the second field is a name that is bound in the first.
    pub binds: &'static [(usize, usize)],
    /// How it is written, with `{field}` for each field that is shown.
    pub template: &'static str,
    /// How tightly it binds, unless it never needs parentheses. Higher is tighter.
    pub level: Option<u8>,
    /// The least level that needs no parentheses at its start, in its middle and at its end.
    pub holes: [u8; 3],
}

/// Some of the terms of a sort.
#[derive(Clone, Debug)]
pub struct SubsetText {
    /// The function that tests for it.
    pub name: &'static str,
    /// Its metavariable. In an alternative, that ranges over this subset, whatever its subscript.
    pub letter: &'static str,
    /// The type of its members.
    pub sort: String,
    /// Patterns, such as `Zero`, `Succ(nv)` or `nv`.
    pub alternatives: &'static [&'static str],
}

/// A function that rules or other functions may call.
#[derive(Clone, Debug)]
pub struct FunctionText {
    /// Its name in Rust.
    pub name: &'static str,
    /// The metavariable and the type of each parameter.
    pub parameters: Vec<(&'static str, String)>,
    /// Its type of result. With `Option`, a right side is `None` or a plain value, and may use `?`.
    pub result: String,
    /// A pattern for the first parameter, a guard or `""`, and a right side. The first that fits
    /// applies. A function that is written in Rust has none.
    pub equations: &'static [[&'static str; 3]],
}

/// A judgment with its rules.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct JudgmentText {
    /// Its name on the command line.
    pub name: &'static str,
    /// Its type, by which a premise of another judgment names it: `(Big: gamma |- e => v)`.
    pub type_name: String,
    /// How it is written, from `{context}`, `{input}`, `{arrow}` and `{output}`.
    pub layout: &'static str,
    /// The symbol between input and output.
    pub arrow: &'static str,
    /// The types of its context, input and output.
    pub types: [String; 3],
    /// The patterns at which a run properly ends, read as the alternatives of a subset are.
    pub values: &'static [&'static str],
    /// Its rules.
    pub rules: Vec<RuleText>,
}

/// One rule.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RuleText {
    /// The name beside the bar.
    pub name: &'static str,
    /// Each with its parentheses.
    pub premises: &'static [&'static str],
    /// The context or `_`, the input, and the output or `""`.
    pub conclusion: [&'static str; 3],
}

/// What [`language!`](crate::language!) declares besides sorts and judgments.
#[derive(Default)]
pub struct Definitions {
    /// Its subsets.
    pub subsets: Vec<SubsetText>,
    /// Its functions.
    pub functions: Vec<FunctionText>,
    /// See [`Declaration::given`].
    pub given: Vec<(&'static str, &'static str)>,
    /// The sorts that it declares, and those of the functions' parameters.
    pub sorts: Vec<Sort>,
    /// How the functions are written.
    pub notation: &'static [Form],
}

impl Definitions {
    /// Each equation of a function, with the condition under which it applies, if any.
    pub(crate) fn equations(&self, function: &FunctionText) -> Vec<(Tree, Option<Tree>)> {
        let sorts = Sort::within(self.sorts.iter().copied());
        let reader =
            Reader::new([self.notation].into_iter().chain(sorts.iter().map(|it| it.forms)));
        let others =
            String::from_iter(function.parameters.iter().skip(1).map(|it| format!(", {}", it.0)));
        let mut guarded = None;
        let equation = |&[pattern, guard, right]: &[&'static str; 3]| {
            let left = reader.read(&format!("{}({pattern}{others})", function.name));
            let condition = match guard {
                "" => (guarded == Some(pattern)).then(|| Tree::leaf(Kind::Prose, "otherwise")),
                _ => Some(reader.read(guard)),
            };
            guarded = (!guard.is_empty()).then_some(pattern);
            (Tree::Node(&EQUATION, vec![left, reader.read(right)]), condition)
        };
        function.equations.iter().map(equation).collect()
    }
}

impl SortText {
    pub(crate) fn of(sort: &Sort) -> SortText {
        let constructor =
            |(position, (form, sorts)): (usize, (&Form, Vec<Sort>))| ConstructorText {
                name: form.name,
                fields: form.fields.iter().copied().zip(sorts.iter().map(Sort::name)).collect(),
                binds: sort.declared.map_or(&[], |declared| declared.binds[position]),
                template: form.layout.template,
                level: Some(form.layout.level).filter(|level| *level != ATOM),
                holes: form.layout.holes,
            };
        let constructors = sort.forms.iter().zip((sort.fields)()).enumerate().map(constructor);
        SortText { name: sort.name(), constructors: constructors.collect() }
    }
}

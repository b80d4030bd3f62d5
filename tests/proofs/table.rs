//! Tables of what Rust computes, for Coq to compute again.
//!
//! Terms are written for Coq here without the exporter's help.

use std::any::TypeId;
use std::sync::LazyLock;
use stepbook::lang::LANGUAGES;
use stepbook::prelude::*;
use stepbook::semantics::RuleSet;
use stepbook::syntax::{Kind, Tree};

/// Coq reads many short lists faster than one long one.
const ROWS_AT_ONCE: usize = 100;

/// The smallest terms of a space, and then random larger ones: `count` in all, or nearly.
pub fn some<T: 'static>(space: Space<T>, count: usize) -> Vec<T> {
    let random = (0..count as u64 / 4).filter_map(|seed| {
        (0..3).find_map(|more| space.sample(7 + seed as usize % 8 + more, seed))
    });
    space.up_to(16).take(count - count / 4).chain(random).collect()
}

pub fn written(value: &impl Syntax) -> String {
    term(&value.tree(), "", "")
}

/// With `Annotated_` before the constructors that an annotated term shares with a plain one.
pub fn annotated(value: &impl Syntax) -> String {
    term(&value.tree(), "", "Annotated_")
}

fn term(tree: &Tree, parent: &str, prefix: &str) -> String {
    static NAMES: LazyLock<Vec<&str>> = LazyLock::new(|| {
        let sorts = LANGUAGES.iter().flat_map(|language| language.standard().declaration().sorts);
        let constructors = sorts.flat_map(|sort| sort.constructors).map(|own| own.name);
        constructors.chain(["Some", "set", "list", "maps_to"]).collect()
    });
    let name = NAMES.iter().find(|name| tree.is(name)).unwrap_or(&parent);
    let parts = Vec::from_iter(tree.children().iter().map(|part| term(part, name, prefix)));
    match (tree, *name) {
        (Tree::Leaf(Kind::Number, q), "Const" | "Push") => rational(q),
        (Tree::Leaf(Kind::Name, x), _) => format!("\"{x}\"%string"),
        (Tree::Leaf(_, word), _) => format!("({})", word.replace("none", "None")),
        (Tree::Row(_), _) => format!("[{}]", parts.join("; ")),
        (_, "set" | "list") => parts.concat(),
        (_, "maps_to") => format!("({})", parts.join(", ")),
        (_, "True" | "False") => format!("{name}_"),
        (_, "Add" | "Sub" | "Mul" | "Div") if parts.is_empty() => format!("Operator_{name}"),
        (_, "Nat" | "Fun") => format!("({name} {})", parts.join(" ")),
        _ => format!("({prefix}{name} {})", parts.join(" ")),
    }
}

pub fn rational(q: &str) -> String {
    let (above, below) = q.split_once('/').unwrap_or((q, "1"));
    format!("(Q2Qc (Qmake ({above}) {below}))")
}

/// The result of a function of Coq's on each argument, according to Rust.
pub struct Table {
    function: String,
    agree: String,
    rows: Vec<(String, String)>,
}

impl Table {
    pub fn of<T>(function: &str, all: &[T], row: impl Fn(&T) -> (String, String)) -> Table {
        Table {
            function: function.into(),
            agree: "equal".into(),
            rows: all.iter().map(row).collect(),
        }
    }

    pub fn function<T: Syntax, R: Syntax>(function: &str, all: &[T], f: impl Fn(&T) -> R) -> Table {
        Table::of(function, all, |argument| (written(argument), written(&f(argument))))
    }

    /// Order and repetition in the results do not count.
    pub fn unordered(self) -> Table {
        Table { agree: "same_members".into(), ..self }
    }

    /// A judgment's outputs are compared by what this function of Coq's makes of them.
    pub fn seen_through(self, view: &str) -> Table {
        let seen = |answers| format!("(option_map (map {view}) {answers})");
        Table {
            agree: format!("(fun r1 r2 => same_answers {} {})", seen("r1"), seen("r2")),
            ..self
        }
    }

    /// All the outputs of a judgment that has no context.
    pub fn judgment<J: Judgment>(name: &str, rules: &Rules<J>, inputs: &[J::Input]) -> Table {
        let question = |input: &J::Input| (J::Context::default(), input.clone());
        let questions = Vec::from_iter(inputs.iter().map(question));
        Table::questions(&format!("run_{name} 60"), rules, &questions, |_, input| written(input))
    }

    /// All the outputs for each context and input. Every rule must be used for one of them.
    pub fn questions<J: Judgment>(
        function: &str,
        rules: &Rules<J>,
        questions: &[(J::Context, J::Input)],
        write: impl Fn(&J::Context, &J::Input) -> String,
    ) -> Table {
        let is_unit = TypeId::of::<J::Output>() == TypeId::of::<()>();
        let table = Table::of(function, questions, |(context, input)| {
            let outputs = rules.under(context.clone()).outputs(input);
            let each =
                outputs.iter().map(|found| if is_unit { "tt".into() } else { written(found) });
            (write(context, input), format!("Some [{}]", Vec::from_iter(each).join("; ")))
        });
        for (rule, uses) in rules.counters() {
            assert!(uses.get() > 0, "no row of `{function}` uses the rule {rule}");
        }
        Table { agree: "same_answers".into(), ..table }
    }
}

/// The rows on which the functions of `source` do not give Rust's result.
pub fn disagreements(source: &str, tables: &[Table]) -> Vec<String> {
    let chunks = tables
        .iter()
        .flat_map(|table| table.rows.chunks(ROWS_AT_ONCE).map(move |rows| (table, rows)));
    let chunks: Vec<_> = chunks.collect();
    let mut source = format!("{source}\nSet Printing Depth 1000.\n");
    for (Table { function, agree, .. }, rows) in &chunks {
        let rows =
            Vec::from_iter(rows.iter().map(|(given, result)| format!("({given}, {result})")));
        source += &format!("Compute disagreements {agree} ({function}) [{}].\n", rows.join(";\n"));
    }
    let printed = crate::coq(&source);
    let answers =
        Vec::from_iter(printed.split("= [").skip(1).filter_map(|rest| rest.split(']').next()));
    assert_eq!(answers.len(), chunks.len(), "{printed}");
    let mut found = Vec::new();
    for ((table, rows), answer) in chunks.iter().zip(answers) {
        for position in answer.split_terminator(';') {
            let (given, result) =
                &rows[position.replace("%nat", "").trim().parse::<usize>().unwrap()];
            found.push(format!("{} on {given}: Rust has {result}", table.function));
        }
    }
    found
}

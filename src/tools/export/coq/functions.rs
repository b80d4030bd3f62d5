//! Subsets of terms, and functions that are given by equations.

use super::Translator;
use super::terms::{Scope, parse};
use super::text::{identifier, in_order_of_use, mentions};
use super::types::Type;
use anyhow::{Context, Result, ensure};
use stepbook_core::catalog::{FunctionText, SubsetText};
use syn::{BinOp, Expr};

/// A function's name, and all of its definition after that.
pub type Definition = (String, String);

/// The definitions, each after those that it calls.
pub fn in_order(definitions: &[Definition]) -> Vec<String> {
    let define = |group: Vec<&Definition>| {
        let recurs = group.len() > 1 || mentions(&group[0].1, &group[0].0);
        let texts: Vec<String> = group.iter().map(|(name, rest)| format!("{name}{rest}")).collect();
        format!("{} {}.", if recurs { "Fixpoint" } else { "Definition" }, texts.join("\nwith "))
    };
    in_order_of_use(definitions, |a, b| mentions(&a.1, &b.0)).into_iter().map(define).collect()
}

fn alternatives(e: &Expr) -> Vec<&Expr> {
    match e {
        Expr::Binary(e) if matches!(e.op, BinOp::BitOr(_)) => {
            [alternatives(&e.left), alternatives(&e.right)].concat()
        }
        _ => vec![e],
    }
}

impl Translator<'_> {
    /// The subset over which a metavariable such as `nv1` ranges.
    pub(super) fn subset_of(&self, variable: &str) -> Option<&SubsetText> {
        let letter = variable.trim_end_matches(|c: char| c.is_numeric() || "_'".contains(c));
        self.declaration.subsets.iter().find(|subset| subset.letter == letter)
    }

    /// The test for the terms that fit one of the patterns.
    pub(super) fn subset(&self, name: &str, sort: &str, patterns: &[&str]) -> Result<Definition> {
        let type_ = Type::read(sort);
        let mut tests = Vec::new();
        let mut arms: Vec<(String, String)> = Vec::new();
        for text in patterns {
            for e in alternatives(&parse(text)?) {
                let mut scope = Scope::new(self, Vec::new());
                let pattern = scope.pattern(e, &type_).with_context(|| format!("in `{text}`"))?;
                let test = |(variable, of): &(String, Type)| {
                    let subset = self.subset_of(variable).filter(|s| Type::read(&s.sort) == *of)?;
                    Some(format!("{} {variable}", identifier(subset.name)))
                };
                let mut all: Vec<String> = scope.variables.iter().filter_map(test).collect();
                all.extend(pattern.tests.iter().map(|test| format!("({test})")));
                let all = if all.is_empty() { "true".to_owned() } else { all.join(" && ") };
                match (pattern.is_total, e) {
                    (true, Expr::Path(_)) => {
                        tests.push(all.replace(&format!(" {}", pattern.term), " t"))
                    }
                    (true, _) => {
                        tests.push(format!("match t with {} => {all} end", pattern.linear))
                    }
                    (false, _) => arms.push((pattern.linear, all)),
                }
            }
        }
        let matched = |arms: &[(String, String)]| {
            let lines = arms.iter().map(|(pattern, test)| format!("  | {pattern} => {test}\n"));
            format!("match t with\n{}  | _ => false\n  end", lines.collect::<String>())
        };
        // One `match` would hide an arm behind another of its constructor, and Coq refuses a last
        // arm that nothing reaches.
        let mut heads: Vec<_> = arms.iter().map(|(pattern, _)| pattern.split(' ').next()).collect();
        heads.sort();
        heads.dedup();
        let constructors = self.sorts.find(&type_).map_or(0, |sort| sort.constructors.len());
        let together =
            if heads.len() == arms.len() && arms.len() < constructors { arms.len() } else { 1 };
        let all: Vec<String> = arms.chunks(together.max(1)).map(matched).chain(tests).collect();
        let (binder, sort) = (self.sorts.generic_binder(), self.sorts.name(&type_));
        Ok((identifier(name), format!("{binder} (t : {sort}) : bool :=\n  {}", all.join(" || "))))
    }

    pub(super) fn function(&self, function: &FunctionText) -> Result<Definition> {
        let parameters = function.parameters.iter().map(|(name, of)| (*name, Type::read(of)));
        let parameters: Vec<(&str, Type)> = parameters.collect();
        let named = || parameters.iter().map(|(name, of)| (identifier(name), of.clone()));
        let (subject, sort) = named().next().context("it has no parameter")?;
        let result = Type::read(&function.result);
        let (mut arms, mut guarded) = (String::new(), None);
        for &[left, guard, right] in function.equations {
            let (mut patterns, mut scope) = (Vec::new(), Scope::new(self, Vec::new()));
            for e in alternatives(&parse(left)?) {
                scope.variables.clear();
                let pattern = scope.pattern(e, &sort)?;
                ensure!(pattern.tests.is_empty(), "a variable is repeated in `{left}`");
                patterns.push(pattern.linear);
            }
            scope.variables.splice(..0, named());
            let patterns = patterns.join(" | ");
            match guarded.take() {
                None => arms += &format!("  | {patterns} =>"),
                Some(same) => ensure!(same == patterns, "`{same}` has only equations with guards"),
            }
            let right = right_side(&mut scope, right, &result).context(format!("in `{right}`"))?;
            arms += &if guard.is_empty() {
                format!("{}{right}\n", if right.starts_with('\n') { "" } else { " " })
            } else {
                guarded = Some(patterns);
                let (guard, _) = scope.term(&parse(guard)?, &Type::of("bool", []))?;
                format!("\n      if {guard} then {}\n      else", right.trim_start())
            };
            self.note_calls(&scope)?;
        }
        let binders = self.sorts.generic_binder() + &self.sorts.binders(&parameters, None);
        let result = self.sorts.name(&result);
        let rest = format!("{binders} : {result} :=\n  match {subject} with\n{arms}  end");
        Ok((identifier(function.name), rest))
    }
}

/// In a partial function, each `?` becomes a `let?`, and a plain value gets its `Some`.
fn right_side(scope: &mut Scope, text: &str, result: &Type) -> Result<String> {
    let e = parse(text)?;
    let last = match &e {
        Expr::Try(e) => scope.term(&e.expr, result)?.0,
        _ if result.name != "Option" || text == "None" => scope.term(&e, result)?.0,
        _ => super::text::apply("Some", &[scope.term(&e, &result.argument(0))?.0]),
    };
    let lets =
        scope.tried.drain(..).map(|(name, tried)| format!("\n      let? {name} := {tried} in"));
    let lets: String = lets.collect();
    Ok(if lets.is_empty() { last } else { format!("{lets}\n      {last}") })
}

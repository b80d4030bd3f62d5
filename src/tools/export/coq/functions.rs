//! Subsets of terms, and functions that are given by equations.

use super::Translator;
use super::terms::{Scope, parse};
use super::text::{apply, identifier, in_order_of_use, mentions};
use super::types::Type;
use anyhow::{Context, Result, ensure};
use stepbook_core::catalog::{FunctionText, SubsetText};
use syn::Expr;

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
            let (e, mut scope) = (parse(text)?, Scope::new(self, Vec::new()));
            let pattern = scope.pattern(&e, &type_).with_context(|| format!("in `{text}`"))?;
            // As in any grammar, the two `v` of `Pair(v, v)` may be different terms.
            let letters = scope.variables.iter().map(|(name, _)| (name.clone(), name.clone()));
            let test = |(variable, letter): (String, String)| {
                let variable = if matches!(e, Expr::Path(_)) { "t" } else { &variable };
                Some(apply(&identifier(self.subset_of(&letter)?.name), &[variable]))
            };
            let all = Vec::from_iter(letters.chain(pattern.repeats).filter_map(test));
            let all = if all.is_empty() { "true".to_owned() } else { all.join(" && ") };
            match (pattern.is_total, &e) {
                (true, Expr::Path(_)) if !scope.variables.is_empty() => tests.push(all),
                (true, _) => tests.push(format!("match t with {} => {all} end", pattern.linear)),
                (false, _) => arms.push((pattern.linear, all)),
            }
        }
        // One `match` would hide an arm behind another of its constructor, and Coq refuses a last
        // arm that nothing reaches.
        let mut heads: Vec<_> = arms.iter().map(|(pattern, _)| pattern.split(' ').next()).collect();
        heads.sort();
        heads.dedup();
        let constructors = self.sorts.find(&type_).map_or(0, |sort| sort.constructors.len());
        let is_variable =
            |word: &str| word.starts_with(char::is_lowercase) && word.parse::<bool>().is_err();
        let covers_all = [heads.len(), arms.len()] == [constructors; 2]
            && arms.iter().all(|(pattern, _)| pattern.split(' ').skip(1).all(is_variable));
        let is_one = covers_all || (heads.len() == arms.len() && arms.len() < constructors);
        let together = if is_one { arms.len() } else { 1 };
        let matched = |arms: &[(String, String)]| {
            let lines = arms.iter().map(|(pattern, test)| format!("  | {pattern} => {test}\n"));
            let otherwise = if covers_all { "" } else { "  | _ => false\n" };
            format!("match t with\n{}{otherwise}  end", lines.collect::<String>())
        };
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
            let mut scope = Scope::new(self, Vec::new());
            let pattern = scope.pattern(&parse(left)?, &sort)?.term;
            scope.variables.splice(..0, named());
            match guarded.take() {
                None => arms += &format!("  | {pattern} =>"),
                Some(same) => ensure!(same == pattern, "`{same}` has only equations with guards"),
            }
            let right = right_side(&mut scope, right, &result).context(format!("in `{right}`"))?;
            arms += &if guard.is_empty() {
                format!("{}{right}\n", if right.starts_with('\n') { "" } else { " " })
            } else {
                guarded = Some(pattern);
                let (guard, _) = scope.term(&parse(guard)?, &Type::of("bool", []))?;
                format!("\n      if {guard} then {}\n      else", right.trim_start())
            };
            ensure!(scope.tried.is_empty(), "`?` can stand only on a right side");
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
        _ => apply("Some", &[scope.term(&e, &result.argument(0))?.0]),
    };
    let lets =
        scope.tried.drain(..).map(|(name, tried)| format!("\n      let? {name} := {tried} in"));
    let lets: String = lets.collect();
    Ok(if lets.is_empty() { last } else { format!("{lets}\n      {last}") })
}

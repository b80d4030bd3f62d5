//! A language's declaration as Coq source. This knows no language, and reads no file.

mod executable;
mod functions;
mod relations;
mod rules;
mod sorts;
mod terms;
mod text;
mod types;

use anyhow::{Context, Result, ensure};
use relations::Judged;
use rules::Premise;
use sorts::Sorts;
use std::cell::RefCell;
use std::collections::BTreeSet;
use stepbook_core::catalog::{Declaration, FunctionText};
use terms::Scope;
use text::{identifier, in_order_of_use, mentions};
use types::Type;

/// What a language's hand-written files define, so that it is not generated.
#[derive(Default)]
pub struct ByHand {
    pub names: BTreeSet<String>,
    /// The class that a generic language ranges over. It has a field for each type that varies,
    /// which is named by the capital of that type's metavariable.
    pub class: Option<String>,
}

impl ByHand {
    fn defines(&self, name: &str) -> bool {
        self.names.contains(name)
    }
}

/// The definitions of each generated file.
pub struct Translation {
    pub syntax: Vec<String>,
    pub equations: Vec<String>,
    pub rules: Vec<String>,
    /// There is none if judgments call each other in a circle.
    pub executable: Option<Vec<String>>,
    /// What could only be declared as a `Parameter`, and why.
    pub assumed: Vec<String>,
}

struct Translator<'a> {
    declaration: &'a Declaration,
    sorts: Sorts<'a>,
    by_hand: &'a ByHand,
    /// The functions that are called and have no declaration, with their parameters and result.
    undeclared: RefCell<Vec<(String, Vec<Type>)>>,
}

pub fn translate(declaration: &Declaration, by_hand: &ByHand) -> Result<Translation> {
    let sorts = Sorts::new(declaration, by_hand);
    let translator = Translator { declaration, sorts, by_hand, undeclared: RefCell::default() };
    let mut judged: Vec<Judged> = Vec::new();
    for judgment in &declaration.judgments {
        let rules = judgment.rules.iter().map(|rule| {
            let failure =
                || format!("cannot put the rule {} of {} into Coq", rule.name, declaration.name);
            translator.rule(judgment, rule).with_context(failure)
        });
        judged.push((judgment, rules.collect::<Result<_>>()?));
    }
    let groups = in_order_of_use(&judged, |(_, rules), (other, _)| {
        let mut premises = rules.iter().flat_map(|rule| &rule.premises);
        premises.any(|premise| matches!(premise, Premise::Derives(of, ..) if of.name == other.name))
    });
    let constructors = translator.sorts.all.iter().flat_map(|sort| &sort.constructors);
    let mut taken: Vec<String> = constructors.map(|constructor| constructor.coq.clone()).collect();
    let rules = Vec::from_iter(groups.iter().map(|group| translator.relations(group, &mut taken)));
    let alone = |group: &Vec<&Judged>| (group.len() == 1).then(|| translator.executable(group[0]));
    let mut assumed = Vec::new();
    Ok(Translation {
        syntax: translator.syntax(&mut assumed)?,
        equations: translator.equations(&rules.concat(), &mut assumed),
        executable: groups.iter().map(alone).collect(),
        rules,
        assumed,
    })
}

impl Translator<'_> {
    fn syntax(&self, assumed: &mut Vec<String>) -> Result<Vec<String>> {
        let mut definitions = Vec::new();
        for type_ in self.sorts.opaque() {
            assumed.push(format!("the type `{type_}` has no grammar"));
            definitions.push(format!("Parameter {} : Type.", self.sorts.name(type_)));
        }
        let mut subsets = Vec::new();
        for subset in &self.declaration.subsets {
            subsets.push(self.subset(subset.name, &subset.sort, subset.alternatives)?);
        }
        if let Some(step) = self.declaration.judgments.first()
            // Under `until _` the values are the normal forms, which need no definition.
            && !matches!(step.values, [] | ["_"])
            && !matches!(step.values, [letter] if self.subset_of(letter).is_some())
        {
            let name = if self.signature("is_value").is_some() { "is_final" } else { "is_value" };
            subsets.push(self.subset(name, &step.types[1], step.values)?);
        }
        Ok([definitions, self.sorts.definitions(), functions::in_order(&subsets)].concat())
    }

    fn equations(&self, rules: &str, assumed: &mut Vec<String>) -> Vec<String> {
        let (mut defined, mut opaque) = (Vec::new(), Vec::new());
        for function in self.functions() {
            let name = identifier(function.name);
            let mut given = self.declaration.given.iter();
            let definition = match given.find(|(own, now)| *own == function.name && own != now) {
                Some((_, now)) => Ok((name.clone(), format!(" := {}", identifier(now)))),
                None if self.by_hand.defines(&name) => continue,
                None if function.equations.is_empty() => {
                    Err(anyhow::anyhow!("it is written in Rust"))
                }
                None => self.function(function),
            };
            match definition {
                Ok(definition) => defined.push(definition),
                Err(why) => opaque.push((name, types(function), format!("{why:#}"))),
            }
        }
        let undeclared = self.undeclared.take().into_iter();
        opaque
            .extend(undeclared.map(|(name, types)| (name, types, "it is written in Rust".into())));
        let mut parameters = Vec::new();
        for (name, types, why) in opaque {
            if mentions(rules, &name) || defined.iter().any(|(_, text)| mentions(text, &name)) {
                let types = Vec::from_iter(types.iter().map(|of| self.sorts.name(of)));
                parameters.push(format!("Parameter {name} : {}.", types.join(" -> ")));
                assumed.push(format!("the function `{name}` was not translated: {why}"));
            }
        }
        [parameters, functions::in_order(&defined)].concat()
    }

    /// Those with no result are declared only for their notation.
    fn functions(&self) -> impl Iterator<Item = &FunctionText> {
        self.declaration.functions.iter().filter(|function| function.result != "()")
    }

    /// The types of the parameters and the result of a declared function or subset.
    fn signature(&self, name: &str) -> Option<(Vec<Type>, Type)> {
        if let Some(subset) = self.declaration.subsets.iter().find(|subset| subset.name == name) {
            return Some((vec![Type::read(&subset.sort)], Type::of("bool", [])));
        }
        let mut types = types(self.functions().find(|f| f.name == name)?);
        types.pop().map(|result| (types, result))
    }

    fn note_calls(&self, scope: &Scope) -> Result<()> {
        let mut noted = self.undeclared.borrow_mut();
        for (name, types) in scope.undeclared.iter().filter(|(name, _)| !self.by_hand.defines(name))
        {
            ensure!(
                types.iter().all(Type::is_known),
                "the type of `{name}` cannot be told: define it in book/proofs/{}/Functions.v",
                self.declaration.name
            );
            match noted.iter().find(|(other, _)| other == name) {
                Some((_, other)) => ensure!(other == types, "`{name}` is used at two types"),
                None => noted.push((name.clone(), types.clone())),
            }
        }
        Ok(())
    }

    /// A whole number of the given type.
    fn number(&self, digits: &str, type_: &Type) -> String {
        match type_.standard_name() {
            Some("Z") => format!("{digits}%Z"),
            Some("Qc") => format!("Q2Qc {digits}"),
            _ => digits.to_owned(),
        }
    }
}

/// The types of a function's parameters, and then that of its result.
fn types(function: &FunctionText) -> Vec<Type> {
    let parameters = function.parameters.iter().map(|(_, of)| of);
    parameters.chain([&function.result]).map(|of| Type::read(of)).collect()
}

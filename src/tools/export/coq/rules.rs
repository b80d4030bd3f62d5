//! A rule's text, read into Coq terms. Both the relation and its executable form are made from this.

use super::Translator;
use super::terms::{Pattern, Scope, parse};
use super::text::{identifier, lower_case};
use super::types::Type;
use anyhow::{Context, Result};
use stepbook_core::catalog::{JudgmentText, RuleText};

pub struct Rule<'a> {
    pub name: &'static str,
    pub variables: Vec<String>,
    /// The context, if the judgment has one, and the input.
    pub question: Vec<Pattern>,
    pub premises: Vec<Premise<'a>>,
    pub output: Option<String>,
}

pub enum Premise<'a> {
    If(String),
    Let(Pattern, String),
    Derives(&'a JudgmentText, Vec<String>, Option<Pattern>),
}

/// The name of a judgment's relation.
pub fn relation(judgment: &JudgmentText) -> String {
    lower_case(&Type::read(&judgment.type_name).name)
}

/// The types of the context, the input and the output, unless they are `()`.
pub fn places(judgment: &JudgmentText) -> [Option<Type>; 3] {
    judgment.types.each_ref().map(|of| Some(Type::read(of)).filter(|of| !of.is_unit()))
}

impl<'a> Translator<'a> {
    pub(super) fn rule(&'a self, judgment: &'a JudgmentText, text: &RuleText) -> Result<Rule<'a>> {
        // The type of what an undeclared function returns shows only where it is used, later on.
        let mut scope = Scope::new(self, Vec::new());
        self.read(&mut scope, judgment, text)?;
        let mut again = Scope::new(self, Vec::new());
        again.learnt = scope.learnt;
        let rule = self.read(&mut again, judgment, text)?;
        self.note_calls(&again).map(|()| rule)
    }

    fn read(&self, scope: &mut Scope, own: &'a JudgmentText, text: &RuleText) -> Result<Rule<'a>> {
        let [mut context, input, output] = text.conclusion;
        if context == "_" {
            let is_name =
                |text: &&str| text.starts_with(char::is_lowercase) && identifier(text) == *text;
            context =
                own.rules.iter().map(|rule| rule.conclusion[0]).find(is_name).unwrap_or("gamma");
        }
        let [context_type, input_type, output_type] = places(own);
        let mut question = Vec::new();
        for (text, type_) in [(context, context_type), (input, input_type)] {
            question.extend(type_.map(|type_| pattern(scope, text, &type_)).transpose()?);
        }
        let premises = text.premises.iter().map(|text| {
            let text = text.split_whitespace().collect::<Vec<_>>().join(" ").replace("| -", "|-");
            self.premise(scope, own, context, text[1..text.len() - 1].trim())
        });
        let premises = premises.collect::<Result<_>>()?;
        let output = output_type.map(|type_| term(scope, output, &type_)).transpose()?;
        let variables = scope.variables.iter().map(|(name, _)| name.clone()).collect();
        Ok(Rule { name: text.name, variables, question, premises, output })
    }

    fn premise(
        &self,
        scope: &mut Scope,
        own: &'a JudgmentText,
        context: &str,
        text: &str,
    ) -> Result<Premise<'a>> {
        if let Some(condition) = after("if", text) {
            return Ok(Premise::If(term(scope, condition, &Type::of("bool", []))?));
        }
        if let Some((left, right)) = after("let", text).and_then(|text| text.split_once('=')) {
            let wanted = scope.type_of_pattern(&parse(left)?);
            let (value, of) =
                scope.term(&parse(right)?, &wanted).context(format!("in `{text}`"))?;
            return Ok(Premise::Let(pattern(scope, left, &of)?, value));
        }
        let named = text.split_once(':').and_then(|(name, rest)| {
            let is_it = |other: &&JudgmentText| Type::read(&other.type_name).name == name.trim();
            Some((self.declaration.judgments.iter().find(is_it)?, rest))
        });
        let (judgment, text) = named.unwrap_or((own, text));
        let (context, text) = text.split_once("|-").unwrap_or((context, text));
        let (input, output) = text.split_once("=>").unwrap_or((text, "_"));
        let [context_type, input_type, output_type] = places(judgment);
        let mut question = Vec::new();
        for (text, type_) in [(context, context_type), (input, input_type)] {
            question.extend(type_.map(|type_| term(scope, text, &type_)).transpose()?);
        }
        let output = output_type.map(|type_| pattern(scope, output, &type_)).transpose()?;
        Ok(Premise::Derives(judgment, question, output))
    }
}

fn after<'t>(keyword: &str, text: &'t str) -> Option<&'t str> {
    let rest = text.strip_prefix(keyword)?;
    (!rest.starts_with(|c: char| c.is_alphanumeric() || c == '_')).then_some(rest)
}

fn term(scope: &mut Scope, text: &str, type_: &Type) -> Result<String> {
    Ok(scope.term(&parse(text)?, type_).with_context(|| format!("in `{}`", text.trim()))?.0)
}

fn pattern(scope: &mut Scope, text: &str, type_: &Type) -> Result<Pattern> {
    scope.pattern(&parse(text)?, type_).with_context(|| format!("in `{}`", text.trim()))
}

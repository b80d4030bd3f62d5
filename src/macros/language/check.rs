//! The mistakes in a declaration that the compiler would report badly, or not at all.

use super::model::*;
use super::types::{cut, template};
use crate::rules::{Pattern, Premise, Rule};
use crate::tokens::{is_capitalised, refuse, repeated, stem};
use proc_macro2::Ident;
use syn::{Expr, Pat, Result};

/// The types of `declare` that a sort might be named after. Rust cannot tell a name that a macro
/// defines from one that a glob imports.
const TAKEN: &str = "Binding Claim Grammar Input Kind Layout Name Outcome Rules Sentence Space Steps \
                     Store Syntax Then Tree";

impl Language {
    pub fn check(&self) -> Result<()> {
        if let Some(name) = self.types().find(|name| TAKEN.split_whitespace().any(|it| *name == it))
        {
            refuse!(name.span(), "the library has a type called `{name}`: choose another name");
        } else if let Some(name) = repeated(self.types()) {
            refuse!(name.span(), "two sorts or judgments are called `{name}`");
        }
        let constructors = self.plain_sorts().flat_map(|sort| &sort.constructors);
        if let Some(name) = repeated(constructors.map(|it| &it.name)) {
            refuse!(
                name.span(),
                "two constructors are called `{name}`: a rule could not tell them apart"
            );
        }
        let letters = self
            .atoms
            .iter()
            .map(|it| &it.letter)
            .chain(self.sorts.iter().flat_map(|it| &it.letter));
        if let Some(letter) = repeated(letters.chain(self.subsets.iter().flat_map(|it| &it.letter)))
        {
            refuse!(letter.span(), "the metavariable `{letter}` already stands for something else");
        }
        for sort in self.plain_sorts() {
            if sort.letter.is_none() {
                refuse!(
                    sort.name.span(),
                    "give `{0}` a metavariable, as in `enum {0} as t`",
                    sort.name
                );
            } else if sort.constructors.is_empty() {
                refuse!(sort.name.span(), "`{}` needs at least one constructor", sort.name);
            }
            sort.constructors.iter().try_for_each(|it| self.check_constructor(sort, it))?;
        }
        for subset in &self.subsets {
            subset.alternatives.iter().try_for_each(|(pattern, _)| self.check_pattern(pattern))?;
            if subset.letter.is_none() || self.sort_of_subset(subset).is_none() {
                refuse!(
                    subset.name.span(),
                    "a subset has a metavariable and constructors, as in `subset is_value as v = True | False;`"
                );
            }
        }
        self.functions.iter().try_for_each(|function| self.check_function(function))?;
        Rule::refuse_twins(self.judgments.iter().flat_map(|judgment| &judgment.rules))?;
        for judgment in &self.judgments {
            judgment.rules.iter().try_for_each(|rule| self.check_rule(judgment, rule))?;
        }
        for variant in &self.variants {
            Rule::refuse_twins(variant.rules.iter().map(|(_, rule)| rule))?;
            for (named, rule) in &variant.rules {
                self.check_rule(self.judgment_for(named.as_ref(), rule)?, rule)?;
            }
        }
        Ok(())
    }

    fn check_constructor(
        &self,
        sort: &Sort,
        Constructor { name, fields, layout, spellings, .. }: &Constructor,
    ) -> Result<()> {
        fields.iter().try_for_each(|field| self.type_of(field).map(drop))?;
        if let Some(twin) = repeated(fields.iter().map(|field| &field.name)) {
            refuse!(
                twin.span(),
                "two fields of `{name}` are called `{twin}`: number them, as in `{twin}1, {twin}2`"
            );
        }
        let field = |name: &str| fields.iter().find(|field| field.name == name);
        for (body, binder) in
            fields.iter().flat_map(|body| body.binders.iter().map(move |it| (body, it)))
        {
            let is_name = |it: &Field| self.type_of(it).is_ok_and(|ty| ty.to_string() == "Name");
            if !field(&binder.to_string()).is_some_and(is_name) || self.sort_of(body).is_none() {
                refuse!(
                    binder.span(),
                    "`binding` comes after a subterm, and names another field of `{name}` that is a `Name`"
                );
            }
        }
        for (position, written) in layout.iter().chain(spellings).enumerate() {
            let Some(quoted) = template(written) else { continue };
            let (text, place) = (quoted.value(), quoted.span());
            let pieces = cut(&text);
            let holes = || pieces.iter().skip(1).step_by(2);
            if let Some(hole) = holes().find(|hole| field(hole).is_none()) {
                refuse!(place, "`{name}` has no field `{hole}`");
            } else if let Some(hole) = repeated(holes()) {
                refuse!(place, "the notation of `{name}` shows `{hole}` twice");
            } else if let Some(hidden) =
                fields.iter().find(|it| position == 0 && holes().all(|hole| it.name != hole))
            {
                refuse!(place, "the notation of `{name}` leaves out `{{{}}}`", hidden.name);
            }
            let edge = |text: &str, hole: &str| {
                field(hole).filter(|_| text.trim().is_empty()).and_then(|it| self.sort_of(it))
            };
            let ([start, first, ..], [.., last, end]) = (&pieces[..], &pieces[..]) else {
                continue;
            };
            let is_own = |edge: Option<&Sort>| edge.is_some_and(|it| it.name == sort.name);
            if position == 0
                && matches!(written, Expr::Lit(_))
                && (is_own(edge(start, first)) || is_own(edge(end, last)))
            {
                refuse!(
                    place,
                    "say how `{name}` groups, as in `left(1, {text:?})`; there are also `right`, `tight` and `open`"
                );
            }
            if let Some(other) = edge(start, first).filter(|it| {
                it.name != sort.name && self.may_start_with(it, sort, self.sorts.len())
            }) {
                refuse!(
                    place,
                    "`{}` and `{}` each start with the other, which cannot be read: put a token first in one",
                    sort.name,
                    other.name
                );
            }
        }
        Ok(())
    }

    fn may_start_with(&self, outer: &Sort, inner: &Sort, depth: usize) -> bool {
        let first = |it: &Constructor| {
            let text = template(it.layout.as_ref()?)?.value();
            self.sort_of(
                it.fields.iter().find(|field| text.starts_with(&format!("{{{}}}", field.name)))?,
            )
        };
        let mut firsts =
            outer.constructors.iter().filter_map(first).filter(|it| it.name != outer.name);
        depth > 0
            && firsts.any(|it| it.name == inner.name || self.may_start_with(it, inner, depth - 1))
    }

    fn check_function(
        &self,
        Function { name, parameters, result, body, .. }: &Function,
    ) -> Result<()> {
        if result.is_none() && !matches!(body, Body::Elsewhere) {
            refuse!(name.span(), "say what `{name}` gives, as in `fn {name}(t) -> usize`");
        }
        let Body::Equations(equations) = body else { return Ok(()) };
        let Some(first) = parameters.first() else {
            refuse!(name.span(), "equations need a parameter to take apart")
        };
        for pattern in equations.iter().flat_map(Equation::alternatives) {
            // Rust would take it for a variable, which fits any term.
            if let (Pat::Ident(word), Some(sort)) = (pattern, self.sort_of(first))
                && is_capitalised(&word.ident)
                && sort.constructors.iter().all(|it| it.name != word.ident)
            {
                refuse!(word.ident.span(), "`{}` is no constructor of `{}`", word.ident, sort.name);
            }
        }
        Ok(())
    }

    fn check_pattern(&self, pattern: &Pattern) -> Result<()> {
        let (name, fields): (&Ident, &[Pattern]) = match pattern {
            Pattern::Name(name) => (name, &[]),
            Pattern::Constructor(name, fields) => (name, fields),
            _ => return Ok(()),
        };
        let mut namesakes =
            self.sorts.iter().flat_map(|sort| &sort.constructors).filter(|it| it.name == *name);
        if let Some(declared) = namesakes.clone().next()
            && namesakes.all(|it| it.fields.len() != fields.len())
        {
            let usual = Vec::from_iter(declared.fields.iter().map(|field| field.name.to_string()))
                .join(", ");
            refuse!(
                name.span(),
                "`{name}` is declared as `{name}({usual})`, and here it has {} fields",
                fields.len()
            );
        }
        fields.iter().try_for_each(|field| self.check_pattern(field))
    }

    fn check_rule(&self, judgment: &Judgment, rule: &Rule) -> Result<()> {
        let (name, head) = (rule.name.value(), judgment.head()?);
        let shape = head.shape()?;
        if shape.output.is_some() != rule.output.is_some() {
            let has = if rule.output.is_some() {
                "has no output, so leave out"
            } else {
                "has an output, so write"
            };
            refuse!(rule.name.span(), "`{}` {has} `=> …` in {name}", head.name);
        } else if shape.context.is_none() && !matches!(rule.context, Pattern::Any) {
            refuse!(
                rule.name.span(),
                "`{}` has no context, so leave out `… |-` in {name}",
                head.name
            );
        }
        let mut patterns = vec![&rule.context, &rule.input];
        for (_, premise) in &rule.premises {
            if let Premise::Judgment { other: Some(other), .. } = premise
                && self.judgments.iter().flat_map(|it| &it.head).all(|head| head.name != *other)
            {
                let known = Vec::from_iter(
                    self.judgments.iter().flat_map(|it| &it.head).map(|head| head.name.to_string()),
                );
                refuse!(
                    other.span(),
                    "no judgment has the type `{other}`; choose from {}",
                    known.join(", ")
                );
            }
            if let Premise::Judgment { output: pattern, .. } | Premise::Let(pattern, _) = premise {
                patterns.push(pattern);
            }
        }
        patterns.iter().try_for_each(|pattern| self.check_pattern(pattern))?;
        // On paper `v` is a value. Here it would match any term, unless a premise says otherwise.
        let tests =
            Vec::from_iter(rule.premises.iter().map(|(text, _)| text.to_string().replace(' ', "")));
        for metavariable in rule.input.names() {
            if let Some(Subset { name: test, .. }) = self.subset(metavariable)
                && self.sort_at(&rule.input, metavariable, &shape.input).is_some()
                && !tests.iter().any(|it| it.contains(&format!("{test}({metavariable})")))
            {
                let letter = stem(metavariable);
                refuse!(
                    metavariable.span(),
                    "`{letter}` stands for a subset, so {name} needs the premise `(if {test}({metavariable}))`, or another letter"
                );
            }
        }
        Ok(())
    }

    /// The sort of the place where a metavariable stands in a pattern, if it is one of ours.
    fn sort_at(&self, pattern: &Pattern, metavariable: &Ident, place: &Field) -> Option<&Sort> {
        match pattern {
            Pattern::Name(name) if name == metavariable => self.sort_of(place),
            Pattern::Constructor(name, patterns) => {
                let constructor =
                    self.sort_of(place)?.constructors.iter().find(|it| it.name == *name)?;
                patterns
                    .iter()
                    .zip(&constructor.fields)
                    .find_map(|(it, place)| self.sort_at(it, metavariable, place))
            }
            _ => None,
        }
    }
}

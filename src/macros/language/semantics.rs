//! The code for the language as a whole: `Semantics`, its `impl Language`, and `parse`.

use super::Writer;
use super::model::*;
use super::sorts::documented;
use crate::tokens::{private, refuse, stem};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Expr, Result, Visibility};

const SETTINGS: [&str; 12] = [
    "abbreviations",
    "alike",
    "check_file",
    "checked_under",
    "derive",
    "grammar",
    "leads",
    "parse",
    "parse_hint",
    "result",
    "stacks",
    "states",
];

impl Writer<'_> {
    /// The first judgment, and the field that stands for what it steps.
    fn step(&self) -> Result<(&Judgment, Field)> {
        let place = self
            .header
            .as_ref()
            .map_or(proc_macro2::Span::call_site(), |header| header.name.span());
        let Some(step) = self.judgments.first() else {
            refuse!(
                place,
                "a language needs a small-step judgment, such as `judgment step: Step = \"{{t}} → {{t}}\" until v {{ … }}`"
            );
        };
        let (head, shape) = (step.head()?, step.head()?.shape()?);
        let output = shape.output.as_ref().map(|it| self.type_of(it)).transpose()?;
        if output.map(|it| it.to_string()) != Some(self.type_of(&shape.input)?.to_string()) {
            refuse!(
                head.shape.span(),
                "the first judgment is the one that steps, so its output is of the same sort as its input"
            );
        } else if step.values.is_empty() {
            refuse!(
                head.shape.span(),
                "say where a run properly ends, as in `until v` or `until Num(n)`"
            );
        }
        Ok((step, shape.input))
    }

    /// Judgments and the language are as visible as the sort that steps.
    pub fn visibility(&self) -> Result<Visibility> {
        let sort = self.sort_of(&self.step()?.1);
        Ok(sort.map_or(syn::parse_quote!(pub), |sort| sort.visibility.clone()))
    }

    fn setting(&self, name: &str) -> Option<&Expr> {
        self.settings.iter().find(|(it, _)| it == name).map(|(_, value)| value)
    }

    pub fn semantics_code(&self, Header { name, about, .. }: &Header) -> Result<TokenStream> {
        if let Some((unknown, _)) =
            self.settings.iter().find(|(it, _)| !SETTINGS.iter().any(|known| it == known))
        {
            refuse!(
                unknown.span(),
                "no setting is called `{unknown}`; choose from {}",
                SETTINGS.join(", ")
            );
        }
        let (core, (step, state), visibility) = (self.core, self.step()?, self.visibility()?);
        let (mut fields, mut standard) = (Vec::new(), Vec::new());
        for judgment in &self.judgments {
            let (field, ty, shown) =
                (&judgment.field, self.applied(&judgment.head()?.name), judgment.shown()?);
            let given = self.given_to(judgment).map(|it| &it.name);
            fields.push(quote!(#[doc = #shown] pub #field: #core::semantics::Rules<#ty>));
            standard.push(quote!(#field: <#ty>::rules(#(#given),*)));
        }
        for Given { attributes, name, ty } in &self.given {
            let attributes = documented(attributes, "A function that the rules call.");
            fields.push(quote!(#attributes pub #name: #ty));
            standard.push(quote!(#name));
        }
        let (given, given_types): (Vec<_>, Vec<_>) =
            self.given.iter().map(|it| (&it.name, &it.ty)).unzip();
        let declared = self.generic.as_ref().map(
            |Generic { parameter, bound, default, .. }| quote!(<#parameter: #bound = #default>),
        );
        let checked = self
            .generic
            .as_ref()
            .map(|Generic { parameter, checked, .. }| quote!(<#parameter: #checked>));
        let semantics = Ident::new("Semantics", name.span());
        let (ty, state_type, letter) =
            (self.applied(&semantics), self.type_of(&state)?, stem(&state.name));
        let (step_type, step_field) = (self.applied(&step.head()?.name), &step.field);
        let (sets, checked_under) =
            (self.judgments.iter().map(|it| &it.field), self.setting("checked_under").into_iter());
        let variants =
            self.variants.iter().map(|it| self.variant(it)).collect::<Result<Vec<_>>>()?;
        let (definitions, methods) = (self.definitions()?, self.methods(step, &state)?);
        let doc = format!("The rules of `{}`.", name.value());
        let function = Ident::new("parse", name.span());
        let parse = self.setting("parse").is_none().then(|| quote! {
            /// Reads a term.
            #[allow(dead_code)]
            #visibility fn #function(text: &str) -> Result<#state_type, #core::syntax::ParseError> {
                <#semantics as #core::semantics::Language>::parse(text)
            }
        });
        Ok(quote! {
            #[doc = #doc]
            #[derive(Clone)]
            #[non_exhaustive]
            #[allow(dead_code)]
            #visibility struct #semantics #declared { #(#fields),* }

            impl #checked #ty {
                fn given(#(#given: #given_types),*) -> Self {
                    #core::semantics::Language::linked(Self { #(#standard),* })
                }
            }

            impl #checked #core::semantics::Language for #ty {
                const NAME: &'static str = #name;
                const ABOUT: &'static str = #about;
                const LETTER: &'static str = #letter;
                #(const CHECKED_UNDER: &'static [&'static str] = &#checked_under;)*
                type State = #state_type;
                type Step = #step_type;
                fn standard() -> Self { Self::given(#(#given),*) }
                fn step(&self) -> &#core::semantics::Rules<#step_type> { &self.#step_field }
                fn rule_sets(&mut self) -> Vec<&mut dyn #core::semantics::RuleSet> { vec![#(&mut self.#sets),*] }
                fn variants() -> Vec<#core::semantics::Variant<Self>> { vec![#(#variants),*] }
                fn definitions() -> #core::semantics::Definitions { #definitions }
                #methods
            }
            #parse
        })
    }

    /// The methods of `Language` that follow from the grammar, unless a setting gives them.
    fn methods(&self, step: &Judgment, state: &Field) -> Result<TokenStream> {
        let (core, ty, sort) = (self.core, self.type_of(state)?, self.sort_of(state));
        let (syntax, semantics, some) =
            (quote!(#core::syntax), quote!(#core::semantics), quote!(::std::option::Option::Some));
        let mut code = TokenStream::new();
        let mut method = |name: &str,
                          parameters: &[TokenStream],
                          result: TokenStream,
                          usual: Option<TokenStream>| {
            let Some(function) = self.setting(name).map(|it| quote!(#it)).or(usual) else { return };
            let (name, variables) = (
                private(name, state.name.span()),
                Vec::from_iter(
                    (0..parameters.len()).map(|at| private(&format!("a{at}"), state.name.span())),
                ),
            );
            code.extend(quote!(fn #name(#(#variables: #parameters),*) -> #result {
                let function: fn(#(#parameters),*) -> #result = #function;
                function(#(#variables),*)
            }));
        };
        let hint = self.setting("parse_hint").into_iter();
        let parse = quote!(|text| #syntax::parse::whole(text, #syntax::read)#(.map_err(|error| error.reworded(text, #hint)))*);
        method("parse", &[quote!(&str)], quote!(Result<#ty, #syntax::ParseError>), Some(parse));
        method("states", &[], quote!(#syntax::Space<#ty>), Some(quote!(<#ty>::space)));
        method("grammar", &[], quote!(Vec<#semantics::Production>), Some(self.grammar()));
        method("result", &[quote!(&#ty)], quote!(#syntax::Tree), None);
        method("stacks", &[quote!(&#ty)], quote!(Vec<(&'static str, Vec<#syntax::Tree>)>), None);
        method(
            "leads",
            &[quote!(&#ty), quote!(&#ty), quote!(&mut usize)],
            quote!(Option<bool>),
            None,
        );
        method("check_file", &[quote!(&str)], quote!(Option<Vec<#semantics::Finding>>), None);
        let is_scoped = sort.is_some_and(|sort| self.is_scoped(sort));
        method(
            "alike",
            &[quote!(&#ty), quote!(&#ty)],
            quote!(bool),
            is_scoped.then(|| quote!(#syntax::Binding::same_up_to_renaming)),
        );
        if let Some(context) = step.head()?.shape()?.context {
            let context = self.type_of(&context)?;
            let bindings = quote!(&[(#syntax::Name, #core::prelude::BigRational)]);
            method(
                "environment",
                &[bindings],
                quote!(Option<#context>),
                Some(quote!(#core::catalog::environment)),
            );
        }

        code.extend(self.setting("abbreviations").map(|describe| quote! {
            fn abbreviations() -> Option<#semantics::Abbreviations<#ty>> { #some(#semantics::Abbreviations::new(#describe)) }
        }));

        let (called, fields): (Vec<_>, Vec<_>) =
            self.judgments[1..].iter().map(|it| (it.called(), &it.field)).unzip();
        let usual = quote!(|language: &Self, judgment: &str, state: &#ty| match judgment {
            #(#called => #semantics::Judgment::explain(&language.#fields, state),)*
            _ => ::std::option::Option::None,
        });
        let derive = self.setting("derive").map_or(usual, |it| quote!(#it));
        code.extend(quote! {
            #[allow(unused_variables, clippy::all)]
            fn derive(&self, judgment: &str, state: &#ty) -> Option<#semantics::Explained> { (#derive)(self, judgment, state) }
        });
        let substitute = match self.given.iter().find(|it| it.name == "substitute") {
            Some(Given { name, .. }) => Some(quote!(self.#name)),
            None => (step.mentions("substitute")
                && sort.is_some_and(|it| is_scoped && self.has_variables(it)))
            .then(|| quote!(#semantics::functions::substitute)),
        };
        code.extend(substitute.map(|it| quote!(fn substituted(&self, e: &#ty, x: &#syntax::Name, v: &#ty) -> Option<#ty> { #some((#it)(e, x, v)) })));
        if let Some((sort, (_, at))) = sort.and_then(|sort| Some((sort, self.configuration(sort)?)))
        {
            let ((variables, whole), store) = (
                sort.constructors[0].spread(&sort.name),
                self.type_of(&sort.constructors[0].fields[at])?,
            );
            let own = &variables[at];
            code.extend(quote!(fn store() -> Option<(#syntax::Sort, fn(#ty, &dyn ::std::any::Any) -> #ty)> {
                #some((<#store as #syntax::Syntax>::sort(), |#whole, given| {
                    let #own = given.downcast_ref().filter(|_| #own.is_empty()).cloned().unwrap_or(#own);
                    #whole
                }))
            }));
        }
        Ok(code)
    }

    /// Each sort with its subsets, after any sort that is declared elsewhere.
    fn grammar(&self) -> TokenStream {
        let core = self.core;
        let line = |letter: &Ident, ty: TokenStream| {
            let letter = letter.to_string();
            quote!(#core::semantics::Production::of::<#ty>(#letter))
        };
        let is_used = |atom: &&Atom| {
            self.sorts
                .iter()
                .flat_map(Sort::fields)
                .any(|it| self.atom(it).is_some_and(|it| it.letter == atom.letter))
        };
        let mut lines = Vec::from_iter(
            self.atoms
                .iter()
                .filter(is_used)
                .map(|Atom { letter, ty, .. }| line(letter, quote!(#ty))),
        );
        for sort in self.plain_sorts() {
            let ty = self.applied(&sort.name);
            lines.extend(sort.letter.iter().map(|letter| line(letter, ty.clone())));
            for subset in self
                .subsets
                .iter()
                .filter(|it| self.sort_of_subset(it).is_some_and(|it| it.name == sort.name))
            {
                let (letter, texts) = (
                    subset.letter.iter().map(Ident::to_string),
                    subset.alternatives.iter().map(|it| &it.1),
                );
                lines.push(quote!(#core::semantics::Production::subset::<#ty>(#(#letter)*, &[#(#texts),*])));
            }
        }
        quote!(|| [#(#lines),*].into_iter().filter(|line| !line.alternatives.is_empty()).collect())
    }

    fn variant(
        &self,
        Variant { name, about, rules, without, given }: &Variant,
    ) -> Result<TokenStream> {
        if let Some((unknown, _)) =
            given.iter().find(|(it, _)| self.given.iter().all(|known| known.name != *it))
        {
            refuse!(
                unknown.span(),
                "a variant can replace only a function that is declared with `given`, and settings come before the variants"
            );
        }
        let chosen = |name: &Ident| {
            given.iter().find(|it| it.0 == *name).map_or(name.clone(), |it| it.1.clone())
        };
        let (names, functions): (Vec<_>, Vec<_>) =
            self.given.iter().map(|it| (&it.name, chosen(&it.name))).unzip();
        let mut changes = Vec::from_iter(
            (!given.is_empty()).then(|| quote!(*language = Self::given(#(#functions),*);)),
        );
        changes.push(quote!(#(#[allow(unused_variables)] let #names = language.#names;)*));
        for (named, rule) in rules {
            let judgment = self.judgment_for(named.as_ref(), rule)?;
            let (field, rule) =
                (&judgment.field, self.rules(judgment, std::slice::from_ref(rule))?);
            changes.push(quote!(language.#field = language.#field.with(#rule);));
        }
        for rule in without {
            let Some(Judgment { field, .. }) = self.judgment_with(&rule.value()) else {
                refuse!(rule.span(), "no rule is called {}", rule.value());
            };
            changes.push(quote!(language.#field = language.#field.without(#rule);));
        }
        let (core, given) = (
            self.core,
            given.iter().map(|(name, function)| [name, function].map(Ident::to_string)),
        );
        let given = given.map(|[name, function]| quote!((#name, #function)));
        Ok(
            quote!(#core::semantics::Variant::new(#name, #about, |language: &mut Self| { #(#changes)* }).giving(&[#(#given),*])),
        )
    }
}

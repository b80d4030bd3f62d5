//! The code for a judgment: its type, and its rules.

use super::Writer;
use super::model::*;
use super::sorts::documented;
use crate::rules::{Rule, Scope};
use crate::tokens::{alias, names, private, refuse, repeated};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Result;

impl Judgment {
    /// Its name on the command line.
    pub fn called(&self) -> String {
        self.head
            .as_ref()
            .and_then(|head| head.called.as_ref())
            .map_or(self.field.to_string(), |it| it.value())
    }

    pub fn mentions(&self, name: &str) -> bool {
        self.rules.iter().any(|rule| names(&rule.text()).iter().any(|it| it == name))
    }

    /// Its shape, for documentation.
    pub fn shown(&self) -> Result<String> {
        Ok(format!("`{}`", self.head()?.shape.value().replace(['{', '}'], "")))
    }
}

impl Language {
    /// The judgment that a variant's rule belongs to: the one named, the one that has a rule of that
    /// name, or else the first.
    pub fn judgment_for(&self, named: Option<&Ident>, rule: &Rule) -> Result<&Judgment> {
        let found = match named {
            Some(field) => self.judgments.iter().find(|it| it.field == *field),
            None => self.judgment_with(&rule.name.value()).or(self.judgments.first()),
        };
        let Some(judgment) = found else {
            refuse!(rule.name.span(), "there is no such judgment for this rule")
        };
        Ok(judgment)
    }

    pub fn judgment_with(&self, rule: &str) -> Option<&Judgment> {
        self.judgments.iter().find(|it| it.rules.iter().any(|it| it.name.value() == rule))
    }

    /// Those of the given functions that a judgment's rules call.
    pub fn given_to(&self, judgment: &Judgment) -> impl Iterator<Item = &Given> {
        self.given.iter().filter(|given| judgment.mentions(&given.name.to_string()))
    }

    /// Whether a step can copy a subterm: by using it twice, or by handing it to a function.
    fn copies(&self, rule: &Rule) -> bool {
        let is_term = |name: &Ident| {
            self.sort_of(&Field::named(name)).is_some_and(|sort| self.contains(sort, sort))
        };
        let (terms, others): (Vec<_>, Vec<_>) = names(&rule.output).into_iter().partition(is_term);
        let calls = others.iter().any(|it| self.lenders().contains(&it.to_string()));
        calls && !terms.is_empty() || repeated(terms).is_some()
    }
}

impl Writer<'_> {
    /// An expression of the type `Rules<judgment>`.
    pub fn rules(&self, judgment: &Judgment, rules: &[Rule]) -> Result<TokenStream> {
        let head = judgment.head()?;
        let imports = self.imports(self.sort_of(&head.shape()?.input));
        let rules = self.scope.rules(&self.applied(&alias(&head.name)), rules);
        Ok(quote!({ #imports #rules }))
    }

    pub fn judgment_code(&self, judgment: &Judgment) -> Result<TokenStream> {
        let (core, head, visibility) = (self.core, judgment.head()?, self.visibility()?);
        let (shape, name, called) = (head.shape()?, &head.name, judgment.called());
        let or_unit =
            |field: &Option<Field>| field.as_ref().map_or(Ok(quote!(())), |it| self.type_of(it));
        let (context, input, output) =
            (or_unit(&shape.context)?, self.type_of(&shape.input)?, or_unit(&shape.output)?);
        let (arrow, layout, sort) = (&shape.arrow, &shape.layout, self.sort_of(&shape.input));

        let mut items = Vec::new();
        items.extend(
            shape
                .context
                .iter()
                .map(|it| it.name.to_string())
                .map(|it| quote!(const CONTEXT: &'static str = #it;)),
        );
        if let Some((program, _)) = sort.and_then(|sort| self.configuration(sort)) {
            items.push(
                quote!(const PROGRAM: Option<usize> = ::std::option::Option::Some(#program);),
            );
        }
        let changed = self.variants.iter().flat_map(|it| &it.rules).map(|(_, rule)| rule);
        let copies = judgment.rules.iter().chain(changed).any(|rule| self.copies(rule));
        if !judgment.values.is_empty() {
            let (term, allowances) = (private("term", name.span()), Scope::allowances());
            let (test, texts) =
                (self.membership(&judgment.values, &term), judgment.values.iter().map(|it| &it.1));
            items.push(quote! {
                const VALUES: &'static [&'static str] = &[#(#texts),*];
                #allowances #[allow(unreachable_code)] fn is_value(#term: &#input) -> bool #test
            });
        }
        for (kind, function) in &judgment.hints {
            let rule = Vec::from_iter((kind == "waiting_hint").then(|| quote!(rule)));
            items.push(quote!(fn #kind(#(#rule: &str,)* term: &#input) -> Option<#core::semantics::Sentence> { #function(#(#rule,)* term) }));
        }
        if let Some(plain) = sort.and_then(|sort| sort.plain.as_ref()) {
            items.push(quote! {
                fn subject() -> #core::syntax::Sort { <#plain as #core::syntax::Syntax>::sort() }
                fn guessing(
                    subject: &dyn ::std::any::Any,
                    next: &mut dyn FnMut(#core::syntax::Sort) -> Option<#core::syntax::sort::Value>,
                ) -> Option<Self::Input> {
                    #core::semantics::Guessed::guessing(subject.downcast_ref()?, next)
                }
                fn explain(rules: &#core::semantics::Rules<Self>, subject: &dyn ::std::any::Any) -> Option<#core::semantics::Explained> {
                    subject.downcast_ref().map(|plain| rules.explain_plain(plain))
                }
            });
        }

        let (parameters, ty) = (self.parameters(), self.applied(name));
        let marker = self
            .generic
            .as_ref()
            .map(|Generic { parameter, .. }| quote!((::std::marker::PhantomData<#parameter>)));
        let attributes =
            documented(&judgment.attributes, &format!("The judgment {}.", judgment.shown()?));
        let given = self.given_to(judgment).map(|Given { name, ty, .. }| quote!(#name: #ty));
        let (rules, notation) = (self.rules(judgment, &judgment.rules)?, self.notation());
        Ok(quote! {
            #attributes
            #[derive(Clone)]
            #visibility struct #ty #marker;

            impl #parameters #core::semantics::Judgment for #ty {
                type Context = #context;
                type Input = #input;
                type Output = #output;
                const NAME: &'static str = #called;
                const ARROW: &'static str = #arrow;
                const LAYOUT: &'static str = #layout;
                const COPIES: bool = #copies;
                fn notation() -> Vec<&'static [#core::syntax::Form]> { vec![#notation] }
                #(#items)*
            }

            impl #parameters #ty {
                /// Its standard rules, apart from any language.
                pub fn rules(#(#given),*) -> #core::semantics::Rules<Self> #rules
            }
        })
    }

    /// A sort that serves as a context is empty unless a question gives one, and the empty one is
    /// its first constant. If it has entries such as `Bind(gamma, x, tau)`, they can be looked up.
    pub fn context_code(&self, sort: &Sort) -> Option<TokenStream> {
        let is_own = |field: &Field| self.sort_of(field).is_some_and(|it| it.name == sort.name);
        self.judgments
            .iter()
            .filter_map(|it| it.head.as_ref()?.shape().ok()?.context)
            .find(is_own)?;
        let (core, name) = (self.core, &sort.name);
        let empty = &sort.constructors.iter().find(|it| it.fields.is_empty())?.name;
        let default = (!sort.derives("Default"))
            .then(|| quote!(impl Default for #name { fn default() -> Self { Self::#empty } }));
        let get =
            sort.constructors.iter().find_map(|Constructor { name: entry, fields, .. }| {
                let [rest, x, value] = &fields[..] else { return None };
                let value = (is_own(rest) && self.type_of(x).ok()?.to_string() == "Name")
                    .then_some(self.type_of(value).ok()?);
                value.map(|value| {
                    quote!(impl #name {
                        /// What the last entry for `x` gives it.
                        #[allow(dead_code)]
                        pub fn get(&self, x: &#core::syntax::Name) -> Option<#value> {
                            let mut context = self;
                            while let Self::#entry(rest, y, value) = context {
                                if y == x {
                                    return ::std::option::Option::Some(<#value>::clone(value));
                                }
                                context = rest;
                            }
                            ::std::option::Option::None
                        }
                    })
                })
            });
        Some(quote!(#default #get))
    }
}

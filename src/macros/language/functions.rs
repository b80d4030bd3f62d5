//! The code for functions and subsets, and the text from which they are typeset and exported.

use super::Writer;
use super::model::*;
use super::sorts::{as_layout, documented};
use crate::rules::{Nest, Pattern, Scope};
use crate::tokens::{is_capitalised, names, private};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Pat, Result};

impl Equation {
    pub fn alternatives(&self) -> Vec<&Pat> {
        if let Pat::Or(all) = &self.pattern {
            all.cases.iter().collect()
        } else {
            vec![&self.pattern]
        }
    }
}

/// The pattern as a rule would read it, if it takes apart a field that is behind an `Rc`.
fn nested(language: &Language, pattern: &Pat) -> Option<Pattern> {
    let pattern = syn::parse2(pattern.to_token_stream()).ok()?;
    let Pattern::Constructor(name, fields) = &pattern else { return None };
    let is_term = |field: &Pattern| match field {
        Pattern::Name(name) | Pattern::Constructor(name, _) => is_capitalised(name),
        _ => false,
    };
    let declared = language
        .sorts
        .iter()
        .find_map(|sort| Some((sort, sort.constructors.iter().find(|it| it.name == *name)?)));
    let (sort, constructor) = declared?;
    let mut places = fields.iter().zip(&constructor.fields);
    let is_nested = places.any(|(field, place)| is_term(field) && language.is_shared(sort, place));
    is_nested.then_some(pattern)
}

impl Writer<'_> {
    pub fn function_code(&self, function: &Function) -> Result<TokenStream> {
        let Function { attributes, visibility, name, parameters, result, body, .. } = function;
        let result = result.as_ref().map(|it| self.resolved(it));
        let body = match body {
            Body::Elsewhere => return Ok(TokenStream::new()),
            Body::Rust(code) => code.clone(),
            Body::Equations(equations) => {
                let is_partial = names(&result).first().is_some_and(|it| it == "Option");
                let arms = equations.iter().map(|Equation { pattern, guard, right }| {
                    let guard = guard.iter().map(|guard| self.scope.rust(guard));
                    let value = match self.scope.fit(right) {
                        _ if is_partial && right.to_token_stream().to_string() == "None" => {
                            quote!(::std::option::Option::None)
                        }
                        value if is_partial => quote!(::std::option::Option::Some(#value)),
                        value => value,
                    };
                    let Some(nested) = nested(self, pattern) else {
                        return quote!(#pattern #(if #guard)* => #value,);
                    };
                    // Rust cannot match through an `Rc`, so this arm matches as a rule does.
                    let (mut nest, whole) = (Nest::default(), private("whole", name.span()));
                    self.scope.clone().matches(&nested, &whole, &mut nest);
                    guard.for_each(|guard| nest.push(quote!(if #guard)));
                    let attempt = nest.around(quote!(return #value;));
                    quote!(#whole if { #attempt false } => ::std::unreachable!(),)
                });
                let (first, preamble) = (&parameters[0].name, self.scope.preamble());
                let imports = self.imports(self.sort_of(&parameters[0]));
                quote!(#preamble #imports match #first { #(#arms)* })
            }
        };
        let types = parameters.iter().map(|it| self.type_of(it)).collect::<Result<Vec<_>>>()?;
        let (parameters, generic) = (parameters.iter().map(|it| &it.name), self.parameters());
        let (attributes, allowances) =
            (documented(attributes, &format!("The function `{name}`.")), Scope::allowances());
        Ok(quote! {
            #attributes
            #allowances
            #[allow(dead_code)]
            #visibility fn #name #generic(#(#parameters: &#types),*) -> #result { #body }
        })
    }

    /// A block that says whether `term` fits one of the alternatives.
    pub fn membership(
        &self,
        alternatives: &[Alternative],
        term: &proc_macro2::Ident,
    ) -> TokenStream {
        let tests = alternatives.iter().map(|(pattern, _)| {
            let mut nest = Nest::default();
            self.scope.clone().matches(pattern, term, &mut nest);
            for metavariable in pattern.names() {
                if let Some(Subset { name, .. }) = self.subset(metavariable) {
                    nest.push(quote!(if #name(#metavariable)));
                }
            }
            nest.around(quote!(return true;))
        });
        let (preamble, imports) = (self.scope.preamble(), self.imports(None));
        quote!({ #preamble #imports #(#tests)* false })
    }

    pub fn subset_code(&self, subset: &Subset) -> TokenStream {
        let Subset { attributes, visibility, name, alternatives, .. } = subset;
        let (term, generic) = (private("term", name.span()), self.parameters());
        let ty = self.sort_of_subset(subset).map(|sort| self.applied(&sort.name));
        let attributes = documented(attributes, &format!("Whether a term is {}.", subset.noun()));
        let (body, allowances) = (self.membership(alternatives, &term), Scope::allowances());
        quote!(#attributes #allowances #[allow(dead_code)] #visibility fn #name #generic(#term: &#ty) -> bool #body)
    }

    /// A constant: how each function and subset is written.
    pub fn notation(&self) -> TokenStream {
        let functions =
            self.functions.iter().filter_map(|Function { name, parameters, layout, .. }| {
                let (parameters, layout) =
                    (parameters.iter().map(|it| &it.name), as_layout(layout.as_ref()?));
                Some(quote!(#name(#(#parameters),*) = #layout))
            });
        let subsets = self.subsets.iter().map(|subset| {
            let (name, template) = (&subset.name, format!("{{t}} is {}", subset.noun()));
            quote!(#name(t) = closed(#template))
        });
        let (core, forms) = (self.core, functions.chain(subsets));
        quote!(#core::notation! { #(#forms),* })
    }

    /// The value of `Language::definitions`.
    pub fn definitions(&self) -> Result<TokenStream> {
        let core = self.core;
        let named = |ty: TokenStream| quote!(#core::syntax::sort::short_name(::std::any::type_name::<#ty>()));
        let mut sorts = Vec::from_iter(self.sorts.iter().map(|sort| self.applied(&sort.name)));
        let mut functions = Vec::new();
        for Function { name, parameters, result, body, .. } in &self.functions {
            let types = parameters.iter().map(|it| self.type_of(it)).collect::<Result<Vec<_>>>()?;
            let equations =
                if let Body::Equations(equations) = body { &equations[..] } else { &[] };
            sorts.extend(types.iter().filter(|_| !equations.is_empty()).cloned());
            let rows = equations.iter().flat_map(|it @ Equation { guard, right, .. }| {
                let row = move |pattern: &Pat| {
                    [quote!(#pattern), quote!(#guard), quote!(#right)].map(|it| it.to_string())
                };
                it.alternatives().into_iter().map(row).map(|row| quote!([#(#row),*]))
            });
            let (name, result) = (
                name.to_string(),
                named(result.as_ref().map_or(quote!(()), |it| self.resolved(it))),
            );
            let (parameters, types) =
                (parameters.iter().map(|it| it.name.to_string()), types.into_iter().map(named));
            functions.push(quote!(#core::semantics::FunctionText {
                name: #name, parameters: vec![#((#parameters, #types)),*], result: #result, equations: &[#(#rows),*],
            }));
        }
        let subsets = self.subsets.iter().filter_map(|subset| {
            let (name, letter) = (subset.name.to_string(), subset.letter.as_ref()?.to_string());
            let sort = named(self.applied(&self.sort_of_subset(subset)?.name));
            let texts = subset.alternatives.iter().map(|(_, text)| text);
            Some(quote!(#core::semantics::SubsetText { name: #name, letter: #letter, sort: #sort, alternatives: &[#(#texts),*] }))
        });
        let (given, notation) = (self.given.iter().map(|it| it.name.to_string()), self.notation());
        Ok(quote!(#core::semantics::Definitions {
            subsets: vec![#(#subsets),*],
            functions: vec![#(#functions),*],
            given: vec![#((#given, #given)),*],
            sorts: vec![#(<#sorts as #core::syntax::Syntax>::sort()),*],
            notation: #notation,
        }))
    }
}

impl Subset {
    /// What follows "is" in a premise.
    fn noun(&self) -> String {
        let from_name = || self.name.to_string().trim_start_matches("is_").replace('_', " ");
        self.noun.as_ref().map_or_else(from_name, |noun| noun.value())
    }
}

//! The code that says where a sort binds and uses its variables.

use super::Writer;
use super::model::*;
use crate::tokens::stem;
use proc_macro2::TokenStream;
use quote::quote;

impl Constructor {
    /// Pairs of positions: the second field is bound in the first.
    pub fn binds(&self) -> TokenStream {
        let pairs = self.fields.iter().enumerate().flat_map(|(body, field)| {
            let binders =
                self.fields.iter().enumerate().filter(|(_, it)| field.binders.contains(&it.name));
            binders.map(move |(binder, _)| quote!((#body, #binder)))
        });
        quote!(&[#(#pairs),*])
    }

    /// Whether it is written as a name alone.
    fn is_variable(&self) -> bool {
        let template = self.layout.as_ref().and_then(super::types::template).map(|it| it.value());
        matches!(&self.fields[..], [name] if template == Some(format!("{{{}}}", name.name)))
    }
}

impl Writer<'_> {
    /// Whether its terms can have a binder in them.
    pub fn binds_within(&self, sort: &Sort) -> bool {
        let mut binding =
            self.sorts.iter().filter(|it| it.fields().any(|field| !field.binders.is_empty()));
        binding.any(|it| it.name == sort.name || self.contains(sort, it))
    }

    /// Whether a binder can be inside its terms, or around them.
    pub fn is_scoped(&self, sort: &Sort) -> bool {
        let mut outer =
            self.plain_sorts().filter(|it| it.name == sort.name || self.contains(it, sort));
        sort.plain.is_none() && self.generic.is_none() && outer.any(|it| self.binds_within(it))
    }

    /// Whether it has the metavariable of some binder. Any other name is a mere label.
    fn is_bindable(&self, field: &Field) -> bool {
        self.sorts
            .iter()
            .flat_map(Sort::fields)
            .flat_map(|it| &it.binders)
            .any(|it| stem(it) == stem(&field.name))
    }

    pub fn has_variables(&self, sort: &Sort) -> bool {
        sort.constructors.iter().any(|it| it.is_variable() && self.is_bindable(&it.fields[0]))
    }

    pub fn binding(&self, sort: &Sort) -> Option<TokenStream> {
        let (core, name) = (self.core, self.is_scoped(sort).then_some(&sort.name)?);
        let (mut views, mut edits) = (Vec::new(), Vec::new());
        for constructor in &sort.constructors {
            let (variables, pattern) = constructor.spread(name);
            let (mut pieces, mut fields) = (Vec::new(), Vec::new());
            for (field, variable) in constructor.fields.iter().zip(&variables) {
                let is_binder =
                    constructor.fields.iter().any(|it| it.binders.contains(&field.name));
                let bound = constructor
                    .fields
                    .iter()
                    .zip(&variables)
                    .filter(|it| field.binders.contains(&it.0.name))
                    .map(|it| it.1);
                let (piece, edit) = match self.sort_of(field) {
                    Some(_) if self.is_shared(sort, field) => (
                        quote!(Piece::Term([#(#bound),*].into_iter().collect(), &**#variable)),
                        quote!(Field::shared(#variable)),
                    ),
                    Some(_) => (
                        quote!(Piece::Term([#(#bound),*].into_iter().collect(), #variable)),
                        quote!(Field::Term(#variable)),
                    ),
                    None if !self.is_bindable(field) => {
                        (quote!(Piece::Atom(#variable)), quote!(Field::Other))
                    }
                    None if constructor.is_variable() => {
                        (quote!(Piece::Use(#variable)), quote!(Field::Variable(#variable)))
                    }
                    None => (quote!(Piece::Use(#variable)), quote!(Field::Name(#variable))),
                };
                pieces.extend((!is_binder).then_some(piece));
                fields.push(edit);
            }
            let binds = constructor.binds();
            views.push(quote!(#pattern => { #(pieces.push(#pieces);)* }));
            edits.push(quote!(#pattern => { #(fields.0.push(#fields);)* fields.1 = #binds; }));
        }
        Some(quote! {
            #[allow(unused)]
            impl #core::syntax::Binding for #name {
                fn parts(&self) -> Vec<#core::syntax::Part<'_, Self>> {
                    #core::syntax::binding::parts(self)
                }

                fn pieces(&self) -> #core::syntax::binding::Pieces<'_> {
                    use #core::syntax::binding::{Piece, Pieces};
                    let mut pieces = Pieces::new();
                    match self { #(#views)* }
                    pieces
                }
            }

            #[allow(unused)]
            impl #core::syntax::substitute::Editable for #name {
                fn fields(&mut self) -> #core::syntax::substitute::Fields<'_> {
                    use #core::syntax::substitute::{Field, Fields};
                    let mut fields = Fields::default();
                    match self { #(#edits)* }
                    fields
                }

                fn assign(&mut self, v: &dyn ::std::any::Any) {
                    v.downcast_ref().into_iter().for_each(|v| self.clone_from(v));
                }
            }
        })
    }
}

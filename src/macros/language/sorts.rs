//! The code for a sort: its enum, what its parser needs, and its test terms.

use super::Writer;
use super::model::*;
use crate::tokens::{names, private};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, Expr, Result};

/// The author's attributes, with this text as the documentation if they have none.
pub fn documented(attributes: &[Attribute], otherwise: &str) -> TokenStream {
    let lacks = attributes.iter().all(|it| !it.path().is_ident("doc"));
    let fallback = lacks.then(|| quote!(#[doc = #otherwise]));
    quote!(#fallback #(#attributes)*)
}

/// A template in quotes is closed.
pub fn as_layout(written: &Expr) -> TokenStream {
    if let Expr::Lit(template) = written {
        quote!(closed(#template))
    } else {
        written.to_token_stream()
    }
}

impl Sort {
    pub fn derives(&self, name: &str) -> bool {
        let mut derives = self.attributes.iter().filter(|it| it.path().is_ident("derive"));
        derives.any(|attribute| names(attribute).iter().any(|it| it == name))
    }
}

impl Constructor {
    /// Variables for its fields, and the term or pattern that has them.
    pub fn spread(&self, sort: &Ident) -> (Vec<Ident>, TokenStream) {
        let (name, place) = (&self.name, self.name.span());
        let fields =
            Vec::from_iter((0..self.fields.len()).map(|at| private(&format!("field{at}"), place)));
        let whole = if fields.is_empty() {
            quote!(#sort::#name)
        } else {
            quote!(#sort::#name(#(#fields),*))
        };
        (fields, whole)
    }
}

impl Writer<'_> {
    pub fn sort_code(&self, sort: &Sort) -> Result<TokenStream> {
        let (core, Sort { visibility, name, .. }) = (self.core, sort);
        let (parameters, ty) = (self.parameters(), self.applied(name));
        let layouts = Vec::from_iter(
            sort.constructors
                .iter()
                .map(|it| it.borrowed.clone().or(it.layout.as_ref().map(as_layout))),
        );
        let mut constructors = Vec::new();
        for (position, Constructor { attributes, name: constructor, fields, layout, .. }) in
            sort.constructors.iter().enumerate()
        {
            let typed = fields.iter().map(|field| {
                let (field_name, ty) = (&field.name, self.type_of(field)?);
                Ok(if self.is_shared(sort, field) {
                    quote!(#field_name: ::std::rc::Rc<#ty>)
                } else {
                    quote!(#field_name: #ty)
                })
            });
            let typed = typed.collect::<Result<Vec<_>>>()?;
            let typed = (!typed.is_empty()).then(|| quote!((#(#typed),*)));
            let shown = layout
                .as_ref()
                .and_then(super::types::template)
                .map(|it| it.value().replace(['{', '}'], ""));
            let attributes =
                documented(attributes, &format!("`{}`", shown.unwrap_or(constructor.to_string())));
            let layout = if self.generic.is_some() {
                layouts[position].clone()
            } else {
                Some(quote!(#name::LAYOUTS[#position]))
            };
            constructors.push(quote!(#attributes #constructor #typed = #layout));
        }
        let is_renamable =
            self.binds_within(sort) && sort.plain.is_none() && !sort.derives("PartialEq");
        let wanted = [
            ("Clone", true),
            ("Copy", sort.is_finite()),
            ("PartialEq", !is_renamable),
            ("Eq", !is_renamable),
            ("Hash", !is_renamable),
        ];
        let derives = wanted
            .iter()
            .filter(|(it, is_wanted)| *is_wanted && !sort.derives(it))
            .map(|it| private(it.0, name.span()));
        let letter = sort.letter.as_ref().unwrap_or(name);
        let about = format!(
            "The sort `{letter}`.{}",
            if is_renamable { " Terms that differ only in bound names are equal." } else { "" }
        );
        let attributes = documented(&sort.attributes, &about);
        let renaming = is_renamable.then(|| quote!(#core::equal_up_to_renaming!(#ty);));
        let declared = self.generic.is_none().then(|| self.declared(sort)).into_iter();
        let mut code = quote! {
            #core::syntax! {
                #attributes
                #[derive(#(#derives),*)]
                #[allow(dead_code)]
                #visibility enum #name #parameters { #(#constructors),* }
                #(@declared #declared)*
            }
            #renaming
        };
        if self.generic.is_some() {
            return Ok(code);
        }
        let (space, count) = (self.space(sort)?, sort.constructors.len());
        let all = sort.constructors.iter().map(|it| &it.name);
        let all = sort.is_finite().then(|| quote!(#[doc = "Each of them."] pub const ALL: [#name; #count] = [#(#name::#all),*];));
        let function = sort.space.iter();
        code.extend(quote! {
            #[allow(dead_code, unused_imports, clippy::all)]
            impl #name {
                #all
                #[doc(hidden)]
                pub const LAYOUTS: [#core::syntax::Layout; #count] = {
                    use #core::syntax::{closed, left, open, right, tight};
                    [#(#layouts),*]
                };
                /// Every term that is built from the samples, smallest first.
                pub fn space() -> #core::syntax::Space<#name> { #space }
            }
            #(
                /// Every term that is built from the samples, smallest first.
                #[allow(dead_code)]
                #visibility fn #function() -> #core::syntax::Space<#name> { #name::space() }
            )*
        });
        code.extend([self.binding(sort), self.guessing(sort)].into_iter().flatten());
        Ok(code)
    }

    fn declared(&self, sort: &Sort) -> TokenStream {
        let (core, name) = (self.core, &sort.name);
        let (mut spellings, mut by_hand, mut builds) =
            (Vec::new(), sort.by_hand.clone(), Vec::new());
        for (position, constructor) in sort.constructors.iter().enumerate() {
            for spelling in &constructor.spellings {
                match spelling {
                    Expr::Lit(template) => {
                        spellings.push(quote!((#position, Spelling::Template(#template))))
                    }
                    Expr::Paren(parser) => by_hand.push(Expr::clone(&parser.expr)),
                    Expr::Path(_) => by_hand.push(spelling.clone()),
                    layout => spellings.push(quote!((#position, Spelling::Layout(#layout)))),
                }
            }
            let (variables, whole) = constructor.spread(name);
            let values = constructor.fields.iter().map(|field| match self.is_shared(sort, field) {
                true => quote!(fields.next()?.downcast().ok()?),
                false => quote!(typed(fields.next()?)?),
            });
            builds.push(quote!(#position => { #(let #variables = #values;)* #whole }));
        }
        if let Some((program, _)) = self.configuration(sort) {
            let alone = format!("{{{}}}", sort.constructors[0].fields[program].name);
            spellings.push(quote!((0, Spelling::Template(#alone))));
        }
        let by_hand = by_hand.iter().map(|parser| {
            let (imports, input) = (self.imports(None), private("input", parser.span()));
            let parsed = quote_spanned!(parser.span()=> #core::syntax::parse::Parser::parse_next(&mut #parser, #input));
            quote!(|#input| { #imports #parsed }.map(|term: #name| ::std::rc::Rc::new(term) as #core::syntax::sort::Value))
        });
        let noun = sort.noun.as_ref().map_or(
            quote!(::std::option::Option::None),
            |it| quote!(::std::option::Option::Some(#it)),
        );
        let binds = sort.constructors.iter().map(Constructor::binds);
        quote!({
            #[allow(unused_imports)]
            use #core::syntax::{closed, left, open, right, tight, sort::{Declared, Spelling, copy, typed}};
            #[allow(unused_variables)]
            let declared = Declared {
                noun: #noun,
                build: |constructor, fields| {
                    let term = match constructor { #(#builds)* _ => return ::std::option::Option::None };
                    ::std::option::Option::Some(::std::rc::Rc::new(term))
                },
                copy: copy::<#name>,
                spellings: const { &[#(#spellings),*] },
                by_hand: &[#(#by_hand),*],
                binds: &[#(#binds),*],
            };
            declared
        })
    }

    /// Within a size, the constructors with no atoms come first, by their number of subterms. Then
    /// come those with the first choice of atoms, those with the second, and so on.
    fn space(&self, sort: &Sort) -> Result<TokenStream> {
        let (core, mut additions) = (self.core, Vec::new());
        for constructor in &sort.constructors {
            let (variables, whole) = constructor.spread(&sort.name);
            let fields = constructor.fields.iter().zip(&variables);
            let (subterms, atoms): (Vec<_>, Vec<_>) = fields
                .partition(|(field, _)| self.sort_of(field).is_some_and(|it| !it.is_finite()));
            let (parts, copies) = (
                Vec::from_iter(subterms.iter().map(|it| it.1)),
                Vec::from_iter(atoms.iter().map(|it| it.1)),
            );
            let copies = quote!(#(let #copies = ::std::clone::Clone::clone(&#copies);)*);
            let is_own = subterms
                .iter()
                .all(|(field, _)| self.sort_of(field).is_some_and(|it| it.name == sort.name));
            let addition = match (parts.len(), is_own) {
                (0, _) => quote!(leaves([#whole])),
                (arity @ 1..=3, true) => {
                    let method =
                        private(["unary", "binary", "ternary"][arity - 1], sort.name.span());
                    quote!(#method(move |#(#parts),*| { #copies #whole }))
                }
                _ => {
                    let spaces = subterms
                        .iter()
                        .filter_map(|(field, _)| self.sort_of(field))
                        .map(|Sort { name, .. }| quote!(#core::syntax::Space::later(#name::space)));
                    let pairs = spaces.reduce(|first, next| quote!(#first.pair(#next)));
                    let pattern = parts
                        .iter()
                        .map(|it| quote!(#it))
                        .reduce(|first, next| quote!((#first, #next)));
                    quote!(of(#pairs.map(move |#pattern| { #copies #(let #parts = #parts.into();)* #whole })))
                }
            };
            let arity = parts.len();
            let rank = if arity == 0 || atoms.is_empty() {
                quote!((0, #arity))
            } else {
                quote!((choice, 0))
            };
            let mut addition =
                quote!(choice += 1; #copies grammar = grammar.ranked(#rank).#addition;);
            for (field, variable) in atoms.iter().rev() {
                let (ty, texts) = (
                    self.type_of(field)?,
                    self.atom(field).into_iter().flat_map(|atom| &atom.samples),
                );
                addition = quote!(for #variable in #core::syntax::sort::samples::<#ty>(&[#(#texts),*]) { #addition });
            }
            additions.push(quote!(#[allow(unused)] { let mut choice = 0; #addition }));
        }
        Ok(quote!(let mut grammar = #core::syntax::Grammar::new(); #(#additions)* grammar.space()))
    }

    fn guessing(&self, sort: &Sort) -> Option<TokenStream> {
        let (core, name, plain) = (self.core, &sort.name, self.sort(sort.plain.as_ref()?)?);
        let arms = sort.constructors.iter().zip(&plain.constructors).map(|(constructor, old)| {
            let ((variables, whole), (_, pattern)) = (constructor.spread(name), old.spread(&plain.name));
            let (kept, guessed) = variables.split_at(old.fields.len());
            let values = constructor.fields.iter().zip(kept).map(|(field, variable)| match self.sort_of(field) {
                Some(it) if it.name == *name => quote!(::std::rc::Rc::new(Self::guessing(#variable, next)?)),
                _ => quote!(::std::clone::Clone::clone(#variable)),
            });
            let types = constructor.fields[kept.len()..].iter().flat_map(|field| self.type_of(field));
            quote!(#pattern => {
                #(let #guessed = #core::syntax::sort::typed(next(<#types as #core::syntax::Syntax>::sort())?)?;)*
                #(let #kept = #values;)*
                #whole
            })
        });
        let plain = &plain.name;
        Some(quote! {
            impl #core::semantics::Guessed for #name {
                type Plain = #plain;
                fn guessing(
                    plain: &#plain,
                    next: &mut dyn FnMut(#core::syntax::Sort) -> Option<#core::syntax::sort::Value>,
                ) -> Option<Self> {
                    ::std::option::Option::Some(match plain { #(#arms)* })
                }
            }
        })
    }
}

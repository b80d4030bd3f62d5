//! Putting a language together with the one that it extends.
//!
//! A macro cannot look into another module. So each language leaves behind a macro, `Semantics!`,
//! which calls any other with the text of its declaration.

use super::model::*;
use crate::tokens::{names, refuse};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use syn::{Expr, LitStr, Path, Result};

/// `sources` are the declarations of the language and of those that it extends, smallest first.
pub fn offer(name: &LitStr, sources: &[String]) -> TokenStream {
    let place = name.span().unwrap();
    let hash =
        BuildHasherDefault::<DefaultHasher>::new().hash_one((sources, place.file(), place.line()));
    let unique = format_ident!("__language_{hash:x}");
    quote! {
        #[doc(hidden)]
        #[macro_export]
        #[allow(non_local_definitions)]
        macro_rules! #unique {
            ([$($callback:tt)*] [$core:tt] $($rest:tt)*) => { $($callback)*! { $core #(@ #sources)* $($rest)* } };
        }
        #[doc(hidden)]
        #[allow(unused_imports)]
        pub use #unique as Semantics;
    }
}

/// Puts each of `new` in the place of the one that has its key, or else at the end.
fn merge<T, K: PartialEq>(old: &mut Vec<T>, new: Vec<T>, key: fn(&T) -> K, join: fn(&mut T, T)) {
    let inherited = old.len();
    for item in new {
        match old[..inherited].iter_mut().find(|it| key(it) == key(&item)) {
            Some(it) => join(it, item),
            None => old.push(item),
        }
    }
}

fn replace<T>(old: &mut T, new: T) {
    *old = new;
}

impl Language {
    /// Drops what speaks only of this language's own terms: its Rust functions for hints and odd
    /// forms, its equations, its settings and its variants.
    pub fn inheritance(mut self, module: Option<&Path>) -> Language {
        for Sort { name, by_hand, constructors, plain, .. } in &mut self.sorts {
            by_hand.clear();
            for (position, it) in constructors.iter_mut().enumerate().filter(|_| plain.is_none()) {
                it.borrowed = module.map(|module| quote!(#module::#name::LAYOUTS[#position]));
                it.spellings.retain(|spelling| !matches!(spelling, Expr::Path(_)));
            }
        }
        self.judgments.iter_mut().for_each(|judgment| judgment.hints.clear());
        let rules = self.judgments.iter().flat_map(|judgment| &judgment.rules);
        let mut called: Vec<Ident> = rules.flat_map(|rule| names(&rule.text())).collect();
        for _ in &self.functions {
            for Function { name, body, .. } in &self.functions {
                if let (Body::Rust(code), true) = (body, called.contains(name)) {
                    called.extend(names(code));
                }
            }
        }
        self.functions
            .retain(|it| called.contains(&it.name) && !matches!(it.body, Body::Equations(_)));
        self.settings.retain(|(name, _)| name == "checked_under");
        Language { variants: Vec::new(), ..self }
    }

    pub fn extended_by(mut self, new: Language) -> Result<Language> {
        if let Some(generic) = &self.generic {
            refuse!(generic.parameter.span(), "a generic language cannot be extended");
        }
        merge(&mut self.atoms, new.atoms, |it| it.letter.clone(), replace);
        merge(&mut self.functions, new.functions, |it| it.name.clone(), replace);
        merge(&mut self.given, new.given, |it| it.name.clone(), replace);
        merge(&mut self.settings, new.settings, |it| it.0.clone(), replace);
        merge(
            &mut self.sorts,
            new.sorts,
            |it| it.name.clone(),
            |old, new| {
                old.attributes.extend(new.attributes);
                (old.visibility, old.by_hand) = (new.visibility, new.by_hand);
                old.letter = new.letter.or(old.letter.take());
                old.noun = new.noun.or(old.noun.take());
                old.space = new.space.or(old.space.take());
                merge(&mut old.constructors, new.constructors, |it| it.name.clone(), replace);
            },
        );
        merge(
            &mut self.subsets,
            new.subsets,
            |it| it.name.clone(),
            |old, new| {
                old.visibility = new.visibility;
                old.alternatives.extend(new.alternatives);
            },
        );
        merge(
            &mut self.judgments,
            new.judgments,
            |it| it.field.clone(),
            |old, new| {
                (old.head, old.hints) = (new.head.or(old.head.take()), new.hints);
                old.values.extend(new.values);
                merge(&mut old.rules, new.rules, |it| it.name.value(), replace);
            },
        );
        Ok(Language { header: new.header, generic: new.generic, variants: new.variants, ..self })
    }

    /// Gives each sort with guessed fields the constructors of its plain sort.
    pub fn spell_out_guesses(&mut self) -> Result<()> {
        for position in 0..self.sorts.len() {
            let Sort { plain: Some(plain), name, constructors: guesses, .. } =
                self.sorts[position].clone()
            else {
                continue;
            };
            let Some(base) = self.sort(&plain).cloned() else {
                refuse!(plain.span(), "no sort is called `{plain}`")
            };
            if let Some(guess) =
                guesses.iter().find(|it| base.constructors.iter().all(|old| old.name != it.name))
            {
                refuse!(guess.name.span(), "`{plain}` has no constructor `{}`", guess.name);
            }
            let mut constructors = base.constructors.clone();
            for (at, constructor) in constructors.iter_mut().enumerate() {
                (constructor.borrowed, constructor.spellings) =
                    (Some(quote!(#plain::LAYOUTS[#at])), Vec::new());
                for field in &mut constructor.fields {
                    if self.sort_of(field).is_some_and(|sort| sort.name == plain) {
                        field.ty = Some(syn::parse2(name.to_token_stream())?);
                    }
                }
                let more = guesses.iter().filter(|it| it.name == constructor.name);
                constructor.fields.extend(more.flat_map(|it| it.fields.clone()));
            }
            self.sorts[position].constructors = constructors;
        }
        Ok(())
    }
}

//! `language!`: reading a declaration, checking it, and writing the code that it stands for.

mod model;
mod read;
mod types;
mod extend;
mod check;
mod sorts;
mod binders;
mod functions;
mod judgments;
mod semantics;

use crate::rules::Scope;
use crate::tokens::{alias, code_at, mapped, names, refuse};
use model::{Body, Language, Sort};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::ParseStream;
use syn::{LitStr, Result, Token};

/// Those of `semantics::functions`.
const BUILT_IN: [&str; 6] = ["substitute", "lookup", "update", "only", "union", "minus"];

/// Writes the code for a language.
struct Writer<'a> {
    core: &'a TokenTree,
    language: &'a Language,
    scope: Scope<'a>,
}

impl std::ops::Deref for Writer<'_> {
    type Target = Language;

    fn deref(&self) -> &Language {
        self.language
    }
}

impl Language {
    /// The functions that take every argument by reference.
    fn lenders(&self) -> Vec<String> {
        let own = self
            .functions
            .iter()
            .filter(|it| !matches!(it.body, Body::Elsewhere))
            .map(|it| &it.name);
        let own = own
            .chain(self.subsets.iter().map(|it| &it.name))
            .chain(self.given.iter().map(|it| &it.name));
        own.map(Ident::to_string).chain(BUILT_IN.map(String::from)).collect()
    }

    /// The names of its sorts and judgments.
    fn types(&self) -> impl Iterator<Item = &Ident> {
        let judgments = self.judgments.iter().flat_map(|it| &it.head).map(|head| &head.name);
        self.sorts.iter().map(|sort| &sort.name).chain(judgments)
    }

    /// Brings the constructors into scope. Those of `chosen` hide those of its plain sort.
    fn imports(&self, chosen: Option<&Sort>) -> TokenStream {
        let is_wanted = |sort: &&Sort| match chosen {
            Some(chosen) if chosen.name == sort.name => true,
            Some(chosen) if chosen.plain.as_ref() == Some(&sort.name) => false,
            _ => sort.plain.is_none(),
        };
        let sorts = self.sorts.iter().filter(is_wanted).map(|sort| alias(&sort.name));
        quote!(#(#[allow(unused_imports)] use #sorts::*;)*)
    }
}

/// The texts that the `Semantics!` of a smaller language has put first.
fn sources(input: ParseStream) -> Result<Vec<String>> {
    let next = || input.parse::<Token![@]>().ok().map(|_| Ok(input.parse::<LitStr>()?.value()));
    std::iter::from_fn(next).collect()
}

/// The language of those texts, as though it were written at `place`.
fn inherited(
    sources: &[String],
    place: Span,
    change: &dyn Fn(TokenTree) -> TokenTree,
) -> Result<Language> {
    sources.iter().try_fold(Language::default(), |smaller, source| {
        smaller.inheritance(None).extended_by(syn::parse2(mapped(code_at(source, place)?, change))?)
    })
}

pub fn expand(core: &TokenTree, input: ParseStream) -> Result<TokenStream> {
    let mut sources = sources(input)?;
    let text: TokenStream = input.parse()?;
    let mut language: Language = syn::parse2(text.clone())?;
    if let Some((header, base)) =
        language.header.as_ref().and_then(|it| Some((it, it.base.as_ref()?)))
    {
        if sources.is_empty() {
            return Ok(quote!(#base::Semantics! { [#core::__macros::language] [#core] #text }));
        }
        let smaller =
            inherited(&sources, header.name.span(), &|token| token)?.inheritance(Some(base));
        language = smaller.extended_by(language)?;
    }
    sources.push(text.to_string());
    language.spell_out_guesses()?;
    language.check()?;

    let scope = Scope { lenders: language.lenders(), is_declared: true, ..Scope::plain(core) };
    let writer = Writer { core, language: &language, scope };
    let (types, aliases): (Vec<_>, Vec<_>) = language.types().map(|it| (it, alias(it))).unzip();
    let mut code = quote!(#(#[allow(unused_imports)] use #types as #aliases;)*);
    for sort in &language.sorts {
        code.extend([writer.sort_code(sort)?].into_iter().chain(writer.context_code(sort)));
    }
    code.extend(language.subsets.iter().map(|subset| writer.subset_code(subset)));
    for function in &language.functions {
        code.extend(writer.function_code(function)?);
    }
    for judgment in &language.judgments {
        code.extend(writer.judgment_code(judgment)?);
    }
    match (&language.header, language.judgments.first()) {
        (Some(header), _) => {
            code.extend([writer.semantics_code(header)?, extend::offer(&header.name, &sources)])
        }
        (None, Some(first)) => refuse!(
            first.field.span(),
            "start with the language's name, as in `\"sums\": \"sums of numbers\";`"
        ),
        (None, None) => {}
    }
    Ok(code)
}

/// `FIELD for JUDGMENT[, SUBSTITUTE]`
pub fn rules_of(core: &TokenTree, input: ParseStream) -> Result<TokenStream> {
    let (sources, field) = (sources(input)?, input.parse::<Ident>()?);
    let judgment: syn::Type = input.parse::<Token![for]>().and_then(|_| input.parse())?;
    let substitute = input.parse::<Token![,]>().ok().map(|_| input.parse::<Ident>()).transpose()?;
    let change = |token| match (&token, &substitute) {
        (TokenTree::Ident(name), Some(other)) if name == "substitute" => other.clone().into(),
        _ => token,
    };
    let place = names(&judgment).first().map_or(Span::call_site(), Ident::span);
    let mut language = inherited(&sources, place, &change)?;
    language.judgments.retain(|it| it.field == field);
    if language.judgments.is_empty() {
        refuse!(field.span(), "the language has no judgment `{field}`");
    }
    let mut language = language.inheritance(None);
    language.functions.retain(|function| Some(&function.name) != substitute.as_ref());
    let scope = Scope {
        lenders: language.functions.iter().map(|it| it.name.to_string()).collect(),
        ..Scope::plain(core)
    };
    let writer = Writer { core, language: &language, scope };
    let functions =
        language.functions.iter().map(|it| writer.function_code(it)).collect::<Result<Vec<_>>>()?;
    let rules =
        language.judgments.iter().map(|step| writer.scope.rules(&quote!(#judgment), &step.rules));
    Ok(quote!({ #(#functions)* #(#rules)* }))
}

//! The work of `rules!` and `language!`, which `stepbook-core` documents. Each is called with the
//! path of that crate as its first token.
//!
//! A declaration becomes what could be written by hand: `syntax!`, `rules!`, `impl Judgment` and
//! `impl Language`.

mod tokens;
mod rules;
mod language;

use proc_macro::TokenStream;
use proc_macro2::TokenTree;
use syn::parse::{ParseStream, Parser};

type Expand = fn(&TokenTree, ParseStream) -> syn::Result<proc_macro2::TokenStream>;

fn run(expand: Expand, input: TokenStream) -> TokenStream {
    let parser = |input: ParseStream| expand(&input.parse()?, input);
    parser.parse(input).unwrap_or_else(syn::Error::into_compile_error).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn rules(input: TokenStream) -> TokenStream {
    run(rules::expand, input)
}

#[doc(hidden)]
#[proc_macro]
pub fn language(input: TokenStream) -> TokenStream {
    run(language::expand, input)
}

#[doc(hidden)]
#[proc_macro]
pub fn rules_of(input: TokenStream) -> TokenStream {
    run(language::rules_of, input)
}

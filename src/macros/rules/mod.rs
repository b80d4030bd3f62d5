//! Rules: how they are read, and the code that runs them.

mod build;
mod read;
mod run;

pub use build::Scope;
pub use read::{Pattern, Premise, Rule, rule_list};
pub use run::Nest;

use crate::tokens::refuse;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{Token, Type};

/// `rules! { for JUDGMENT; RULE… }`
pub fn expand(core: &TokenTree, input: ParseStream) -> syn::Result<TokenStream> {
    if input.parse::<Token![for]>().is_err() {
        refuse!(
            input.span(),
            "start with the judgment, as in `rules! {{ for Step; \"Name\" : … }}`"
        );
    }
    let judgment: Type = input.parse()?;
    input.parse::<Token![;]>()?;
    Ok(Scope::plain(core).rules(&judgment.into_token_stream(), &rule_list(input)?))
}

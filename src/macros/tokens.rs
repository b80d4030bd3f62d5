//! Small jobs on tokens.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::ParseStream;

/// Ends the expansion with a message at a token.
macro_rules! refuse {
    ($span:expr, $($message:tt)+) => { return Err(syn::Error::new($span, format!($($message)+))) };
}

pub(crate) use refuse;

/// Reads `word` if it comes next. No word is reserved but Rust's own.
pub fn word(input: ParseStream, word: &str) -> bool {
    let is_next = input.cursor().ident().is_some_and(|(ident, _)| ident == word);
    is_next && input.parse::<TokenTree>().is_ok()
}

/// Every name in some code, as often as it occurs.
pub fn names(code: &impl ToTokens) -> Vec<Ident> {
    let inside = |tree| match tree {
        TokenTree::Ident(ident) => vec![ident],
        TokenTree::Group(group) => names(&group.stream()),
        _ => Vec::new(),
    };
    code.to_token_stream().into_iter().flat_map(inside).collect()
}

/// The code with each token changed, at any depth.
pub fn mapped(code: TokenStream, change: &dyn Fn(TokenTree) -> TokenTree) -> TokenStream {
    let inside = |tree| match tree {
        TokenTree::Group(group) => {
            Group::new(group.delimiter(), mapped(group.stream(), change)).into()
        }
        other => other,
    };
    code.into_iter().map(inside).map(change).collect()
}

/// Text as code that stands at `span`, and sees the names that are in scope there.
pub fn code_at(text: &str, span: Span) -> syn::Result<TokenStream> {
    let place = |mut tree: TokenTree| {
        tree.set_span(span);
        tree
    };
    Ok(mapped(text.parse()?, &place))
}

/// A variable of ours, which no name of the author's can clash with.
pub fn private(name: &str, place: Span) -> Ident {
    Ident::new(name, Span::mixed_site().located_at(place))
}

/// A second name for a type, for use where a constructor of its first name may be in scope.
pub fn alias(name: &Ident) -> Ident {
    quote::format_ident!("__{name}")
}

/// A metavariable without its subscript and primes.
pub fn stem(name: &Ident) -> String {
    name.to_string().trim_end_matches(|c: char| c == '_' || c.is_ascii_digit()).to_owned()
}

/// Whether a name looks like a constructor's. `A` and `T1` do not.
pub fn is_capitalised(name: &Ident) -> bool {
    matches!(name.to_string().as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..])
}

/// The first that has the name of an earlier one.
pub fn repeated<T: PartialEq>(names: impl IntoIterator<Item = T>) -> Option<T> {
    let mut names = Vec::from_iter(names);
    let position = (0..names.len()).find(|&at| names[..at].contains(&names[at]))?;
    Some(names.swap_remove(position))
}

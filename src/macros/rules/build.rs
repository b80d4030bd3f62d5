//! The code that builds a term from metavariables, with no `clone`, `into` or `&` to be written.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprCall, ExprLit, Lit};

/// What is known where some rules stand.
#[derive(Clone)]
pub struct Scope<'a> {
    pub core: &'a TokenTree,
    /// The functions that are known to take every argument by reference.
    pub lenders: Vec<String>,
    /// Inside `language!`, a number may be written in digits, and a constructor in any expression.
    pub is_declared: bool,
    /// Each metavariable so far, with the variable that holds it as it was found.
    pub bound: Vec<(Ident, Ident)>,
}

pub fn name_of(expr: &Expr) -> Option<&Ident> {
    if let Expr::Path(path) = expr { path.path.get_ident() } else { None }
}

/// Whether it applies a constructor of some language.
pub fn constructs(call: &ExprCall) -> bool {
    let Expr::Path(function) = &*call.func else { return false };
    let name = function.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
    name.starts_with(char::is_uppercase) && !["Some", "Ok", "Err"].contains(&name.as_str())
}

impl<'a> Scope<'a> {
    pub fn plain(core: &'a TokenTree) -> Self {
        Scope { core, lenders: Vec::new(), is_declared: false, bound: Vec::new() }
    }

    /// The way to `matching`, placed so that an error marks only the author's own words.
    pub fn matching(&self, place: Span) -> TokenStream {
        let mut core = self.core.clone();
        core.set_span(core.span().located_at(place));
        quote_spanned!(place=> #core::semantics::matching)
    }

    /// `expr`, as whatever the place that it goes to needs.
    pub fn fit(&self, expr: &Expr) -> TokenStream {
        let (matching, built) = (self.matching(expr.span()), self.build(expr));
        match expr {
            Expr::Lit(ExprLit { lit: Lit::Int(_), .. }) if self.is_declared => built,
            Expr::MethodCall(call) if self.is_declared && call.method == "into" => built,
            _ => quote_spanned!(expr.span()=> #matching::Fit::fit(#built)),
        }
    }

    /// A reference to the term that `expr` builds.
    pub fn lend(&self, expr: &Expr) -> TokenStream {
        let built = self.build(expr);
        match expr {
            Expr::Lit(_) => quote!(&#built),
            _ => quote_spanned!(expr.span()=> (#built).itself()),
        }
    }

    pub fn literal(&self, digits: &Lit) -> TokenStream {
        let matching = self.matching(digits.span());
        quote_spanned!(digits.span()=> #matching::Literal::literal(#digits))
    }

    /// Ordinary Rust, but for the calls in it that are known to be ours.
    pub fn rust(&self, expr: &Expr) -> TokenStream {
        let mut expr = expr.clone();
        self.rewrite(&mut expr);
        expr.into_token_stream()
    }

    /// It stays out of closures and blocks, which may hide a metavariable behind a name of their own.
    fn rewrite(&self, expr: &mut Expr) {
        let parts: Vec<&mut Expr> = match expr {
            Expr::Call(call) if self.lends(call) || self.is_declared && constructs(call) => {
                return *expr = Expr::Verbatim(self.call(call));
            }
            Expr::Call(call) => call.args.iter_mut().collect(),
            Expr::MethodCall(call) => call.args.iter_mut().chain([&mut *call.receiver]).collect(),
            Expr::Binary(it) => vec![&mut it.left, &mut it.right],
            Expr::Unary(it) => vec![&mut it.expr],
            Expr::Paren(it) => vec![&mut it.expr],
            Expr::Reference(it) => vec![&mut it.expr],
            Expr::Try(it) => vec![&mut it.expr],
            _ => Vec::new(),
        };
        parts.into_iter().for_each(|part| self.rewrite(part));
    }

    fn build(&self, expr: &Expr) -> TokenStream {
        match expr {
            Expr::Call(call) if name_of(&call.func).is_some() => self.call(call),
            Expr::Paren(inner) => self.rust(&inner.expr),
            Expr::Lit(ExprLit { lit: digits @ Lit::Int(_), .. }) if self.is_declared => {
                self.literal(digits)
            }
            _ => self.rust(expr),
        }
    }

    fn lends(&self, call: &ExprCall) -> bool {
        name_of(&call.func).is_some_and(|name| self.lenders.contains(&name.to_string()))
    }

    fn call(&self, call: &ExprCall) -> TokenStream {
        let function = &call.func;
        let argument = |argument: &Expr| {
            let matching = self.matching(argument.span());
            let found = self.bound.iter().find(|(name, _)| Some(name) == name_of(argument));
            match found {
                _ if self.lends(call) => self.lend(argument),
                Some((_, field)) if constructs(call) => {
                    quote_spanned!(argument.span()=> #matching::Fit::fit(#field.shared_as_it_is()))
                }
                _ => self.fit(argument),
            }
        };
        let arguments = call.args.iter().map(argument);
        quote_spanned!(call.paren_token.span=> #function(#(#arguments),*))
    }
}

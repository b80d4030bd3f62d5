//! Reading a rule, and saying what is wrong with one that cannot be read.

use crate::tokens::{refuse, repeated};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream, Parser};
use syn::token::Paren;
use syn::{Error, Expr, Lit, LitStr, Result, Token, parenthesized};

#[derive(Clone)]
pub enum Pattern {
    Any,
    Literal(Lit),
    /// A metavariable, or a constructor with no fields.
    Name(Ident),
    Constructor(Ident, Vec<Pattern>),
}

#[derive(Clone)]
pub enum Premise {
    If(Expr),
    Let(Pattern, Expr),
    Judgment { other: Option<Ident>, context: Option<Box<Expr>>, input: Expr, output: Pattern },
}

#[derive(Clone)]
pub struct Rule {
    pub name: LitStr,
    /// Each with its text.
    pub premises: Vec<(Group, Premise)>,
    pub context: Pattern,
    pub input: Pattern,
    pub output: Option<Expr>,
    /// The text of the context, the input and the output.
    pub conclusion: [TokenStream; 3],
}

impl Parse for Pattern {
    fn parse(input: ParseStream) -> Result<Pattern> {
        if input.parse::<Token![_]>().is_ok() {
            return Ok(Pattern::Any);
        } else if input.peek(Lit) {
            return input.parse().map(Pattern::Literal);
        }
        let name = input.parse()?;
        if !input.peek(Paren) {
            return Ok(Pattern::Name(name));
        }
        let fields;
        parenthesized!(fields in input);
        Ok(Pattern::Constructor(
            name,
            fields.parse_terminated(Pattern::parse, Token![,])?.into_iter().collect(),
        ))
    }
}

impl Pattern {
    fn read(text: TokenStream) -> Result<Pattern> {
        let advice = "use metavariables, `_` and constructors such as `Add(e1, e2)`, with no operators and no `::`";
        let refusal = |error: Error| {
            Error::new(error.span(), format!("cannot read the pattern `{text}`: {advice}"))
        };
        syn::parse2(text.clone()).map_err(refusal)
    }

    /// Each name in it but those that are applied to fields.
    pub fn names(&self) -> Vec<&Ident> {
        match self {
            Pattern::Any | Pattern::Literal(_) => Vec::new(),
            Pattern::Name(name) => vec![name],
            Pattern::Constructor(_, fields) => fields.iter().flat_map(Pattern::names).collect(),
        }
    }
}

/// A word or a group, with any arguments after it.
fn phrase(input: ParseStream) -> Result<TokenStream> {
    let head: TokenTree = input.parse()?;
    if let TokenTree::Punct(mark) = head {
        refuse!(mark.span(), "expected a metavariable or a constructor");
    }
    let arguments =
        input.cursor().group(Delimiter::Parenthesis).map(|_| input.parse()).transpose()?;
    Ok([head].into_iter().chain(arguments).collect())
}

/// `[CONTEXT |-] INPUT`
fn question(input: ParseStream) -> Result<(Option<TokenStream>, TokenStream)> {
    let first = phrase(input)?;
    if !(input.peek(Token![|]) && input.peek2(Token![-])) {
        return Ok((None, first));
    }
    input.parse::<Token![|]>().and(input.parse::<Token![-]>())?;
    Ok((Some(first), phrase(input)?))
}

impl Parse for Premise {
    fn parse(input: ParseStream) -> Result<Premise> {
        if input.parse::<Token![if]>().is_ok() {
            return input.parse().map(Premise::If);
        } else if input.parse::<Token![let]>().is_ok() {
            let pattern = input.parse()?;
            input.parse::<Token![=]>()?;
            return Ok(Premise::Let(pattern, input.parse()?));
        }
        let names_another = input.peek2(Token![:]) && !input.peek2(Token![::]);
        let other = names_another.then(|| input.parse::<Ident>()).transpose()?;
        input.parse::<Option<Token![:]>>()?;
        let (context, asked) = question(input)?;
        let output =
            if input.parse::<Token![=>]>().is_ok() { input.parse()? } else { Pattern::Any };
        let context = context.map(syn::parse2).transpose()?;
        Ok(Premise::Judgment { other, context, input: syn::parse2(asked)?, output })
    }
}

impl Parse for Rule {
    fn parse(input: ParseStream) -> Result<Rule> {
        let start = input.span();
        let Ok(name) = input.parse::<LitStr>() else {
            refuse!(
                start,
                "each rule starts with its name in quotes, as in `\"E-Name\" : … => …;`"
            );
        };
        let say = |span, advice: &str| {
            Error::new(span, format!("cannot read the rule {}: {advice}", name.value()))
        };
        let mut premises = Vec::new();
        while input.peek(Paren) {
            let text: Group = input.parse()?;
            let advice = "write (input => pattern), (context |- input => pattern), \
                          (Judgment: input => pattern), (if condition) or (let pattern = value)";
            let refusal =
                |_| Error::new(text.span(), format!("cannot read the premise {text}: {advice}"));
            let premise = Premise::parse.parse2(text.stream()).map_err(refusal)?;
            premises.push((text, premise));
        }
        if input.parse::<Token![:]>().is_err() {
            let advice = "put each premise in parentheses, with no commas between them, and `:` before the conclusion";
            return Err(say(name.span(), advice));
        }
        let (context, asked) =
            question(input).map_err(|error| say(error.span(), &error.to_string()))?;
        let has_output = input.parse::<Token![=>]>().is_ok();
        let odd_result = "its result must be a metavariable, a constructor or a call; put any other Rust in parentheses";
        let output = has_output
            .then(|| phrase(input).map_err(|it| say(it.span(), odd_result)))
            .transpose()?;
        if input.parse::<Token![;]>().is_err() {
            let is_over = input.is_empty()
                || input.peek(LitStr)
                || input.peek(Token![,])
                || input.peek(syn::Ident);
            let last = output.unwrap_or(asked).into_iter().last().map_or(start, |last| last.span());
            return Err(say(
                last,
                match () {
                    () if input.peek(Token![::]) => {
                        "write constructors without `::`, and import them, as with `use Expr::*;`"
                    }
                    () if input.peek(Token![->]) => "write the arrow as `=>`, not `->`",
                    () if input.peek(Token![if]) => {
                        "a condition is a premise: put `(if …)` before the `:`"
                    }
                    () if is_over => "end it with `;`",
                    () if has_output => odd_result,
                    () => {
                        "write its conclusion with constructors and end it with `;`, as in `Add(e1, e2) => Add(e1_, e2);`"
                    }
                },
            ));
        }
        let context = context.unwrap_or_else(|| quote::quote!(_));
        Ok(Rule {
            name,
            premises,
            context: Pattern::read(context.clone())?,
            input: Pattern::read(asked.clone())?,
            output: output.clone().map(syn::parse2).transpose()?,
            conclusion: [context, asked, output.unwrap_or_default()],
        })
    }
}

impl Rule {
    /// All its text but its name.
    pub fn text(&self) -> TokenStream {
        let premises = self.premises.iter().map(|(text, _)| TokenTree::from(text.clone()));
        premises.chain(self.conclusion.iter().cloned().flatten()).collect()
    }

    pub fn refuse_twins<'a>(rules: impl IntoIterator<Item = &'a Rule> + Clone) -> Result<()> {
        let Some(name) = repeated(rules.clone().into_iter().map(|rule| rule.name.value())) else {
            return Ok(());
        };
        let last = rules.into_iter().filter(|rule| rule.name.value() == name).last();
        refuse!(
            last.map_or(proc_macro2::Span::call_site(), |it| it.name.span()),
            "two rules are called {name}: give each its own name"
        )
    }
}

/// Rules, to the end of the input.
pub fn rule_list(input: ParseStream) -> Result<Vec<Rule>> {
    let rules = std::iter::from_fn(|| (!input.is_empty()).then(|| input.parse()))
        .collect::<Result<Vec<_>>>()?;
    Rule::refuse_twins(&rules).map(|()| rules)
}

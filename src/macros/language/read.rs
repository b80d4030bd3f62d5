//! Reading a declaration.

use super::model::*;
use crate::rules::rule_list;
use crate::tokens::{refuse, word};
use proc_macro2::{TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream};
use syn::token::{Brace, Paren};
use syn::{Attribute, Expr, Ident, LitStr, Pat, Result, Token, Visibility};
use syn::{braced, bracketed, parenthesized};

/// A `T`, if `is_next` says that one comes.
fn when<T: Parse>(is_next: bool, input: ParseStream) -> Result<Option<T>> {
    is_next.then(|| input.parse()).transpose()
}

fn mark<T: Parse>(input: ParseStream) -> bool {
    input.fork().parse::<T>().is_ok() && input.parse::<T>().is_ok()
}

/// A `T` and the mark `End` after it.
fn before<T: Parse, End: Parse>(input: ParseStream) -> Result<T> {
    let it = input.parse()?;
    input.parse::<End>().map(|_| it)
}

fn each_after<T: Parse>(separator: &str, input: ParseStream) -> Result<Vec<T>> {
    std::iter::from_fn(|| word(input, separator).then(|| input.parse())).collect()
}

impl Parse for Language {
    fn parse(input: ParseStream) -> Result<Language> {
        let mut language = Language::default();
        if input.peek(LitStr) {
            let (name, about) = (before::<_, Token![:]>(input)?, input.parse()?);
            language.header =
                Some(Header { name, about, base: when(word(input, "extends"), input)? });
            input.parse::<Token![;]>()?;
        }
        while !input.is_empty() {
            language.item(input)?;
        }
        Ok(language)
    }
}

impl Language {
    fn item(&mut self, input: ParseStream) -> Result<()> {
        let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        if word(input, "enum") {
            self.sorts.push(sort(attributes, visibility, input)?);
        } else if word(input, "fn") {
            self.functions.push(function(attributes, visibility, input)?);
        } else if input.peek2(Token![:]) && input.peek(Ident) {
            self.atoms.push(atom(input)?);
        } else if input.peek2(Token![=]) && input.peek(Ident) {
            self.settings.push((before::<_, Token![=]>(input)?, before::<_, Token![;]>(input)?));
        } else if word(input, "subset") {
            let (name, (letter, noun)) = (input.parse()?, letter_and_noun(input)?);
            input.parse::<Token![=]>()?;
            let alternatives = alternatives(input)?;
            input.parse::<Token![;]>()?;
            self.subsets.push(Subset { attributes, visibility, name, letter, noun, alternatives });
        } else if word(input, "given") {
            let (name, ty) = (before::<_, Token![:]>(input)?, before::<_, Token![;]>(input)?);
            self.given.push(Given { attributes, name, ty });
        } else if word(input, "judgment") || word(input, "judgement") {
            self.judgments.push(judgment(attributes, input)?);
        } else if word(input, "variant") {
            self.variants.push(variant(input)?);
        } else if word(input, "generic") {
            let (parameter, bound) =
                (before::<_, Token![:]>(input)?, before::<_, Token![=]>(input)?);
            let (default, checked) =
                (before::<_, Token![where]>(input)?, before::<_, Token![;]>(input)?);
            self.generic = Some(Generic { parameter, bound, default, checked });
        } else {
            refuse!(
                input.span(),
                "expected `enum`, `subset`, `fn`, `judgment`, `variant`, or a metavariable such as `n: BigInt;`"
            );
        }
        Ok(())
    }
}

fn atom(input: ParseStream) -> Result<Atom> {
    let (letter, ty, mut samples) = (before::<_, Token![:]>(input)?, input.parse()?, Vec::new());
    if word(input, "in") {
        let list;
        bracketed!(list in input);
        for sample in list.parse_terminated(Expr::parse, Token![,])? {
            let text = quote::quote!(#sample);
            samples
                .push(syn::parse2(text.clone()).map_or(text.to_string(), |it: LitStr| it.value()));
        }
    }
    input.parse::<Token![;]>().map(|_| Atom { letter, ty, samples })
}

/// `[as t[, "a term"]]`
fn letter_and_noun(input: ParseStream) -> Result<(Option<Ident>, Option<LitStr>)> {
    Ok((when(word(input, "as"), input)?, when(mark::<Token![,]>(input), input)?))
}

fn sort(attributes: Vec<Attribute>, visibility: Visibility, input: ParseStream) -> Result<Sort> {
    let (name, (letter, noun)) = (input.parse()?, letter_and_noun(input)?);
    let space = when(word(input, "in"), input)?;
    let by_hand = each_after::<syn::ExprPath>("or", input)?.into_iter().map(Expr::Path).collect();
    let plain = when(mark::<Token![=]>(input), input)?;
    let mut constructors = each_after("guessing", input)?;
    if constructors.is_empty() {
        let list;
        braced!(list in input);
        while !list.is_empty() {
            let constructor: Constructor = list.parse()?;
            let name = &constructor.name;
            if constructor.layout.is_none() {
                refuse!(
                    name.span(),
                    "`{name}` needs its notation, as in `Neg(e) = \"neg({{e}})\",`"
                );
            } else if !mark::<Token![,]>(&list) && !list.is_empty() {
                refuse!(
                    name.span(),
                    "put a comma after the notation of `{name}`, or `or` before another"
                );
            }
            constructors.push(constructor);
        }
    } else {
        input.parse::<Token![;]>()?;
    }
    Ok(Sort { attributes, visibility, name, letter, noun, space, by_hand, plain, constructors })
}

impl Parse for Constructor {
    fn parse(input: ParseStream) -> Result<Constructor> {
        let (attributes, name) = (input.call(Attribute::parse_outer)?, input.parse()?);
        let fields = if input.peek(Paren) { fields(input)? } else { Vec::new() };
        let (layout, spellings) =
            (when(mark::<Token![=]>(input), input)?, each_after("or", input)?);
        Ok(Constructor { attributes, name, fields, layout, borrowed: None, spellings })
    }
}

fn fields(input: ParseStream) -> Result<Vec<Field>> {
    let field = |input: ParseStream| {
        let name: Ident = input.parse()?;
        if input.peek(Token![<]) {
            refuse!(
                name.span(),
                "a field is a metavariable, as in `Add(e1, e2)`, and its type follows from that"
            );
        }
        let ty = when(mark::<Token![:]>(input), input)?;
        let is_binding = word(input, "binding");
        let binders =
            std::iter::from_fn(|| when(is_binding && input.peek(Ident), input).transpose());
        Ok(Field { name, ty, binders: binders.collect::<Result<_>>()? })
    };
    let list;
    parenthesized!(list in input);
    Ok(list.parse_terminated(field, Token![,])?.into_iter().collect())
}

fn alternatives(input: ParseStream) -> Result<Vec<Alternative>> {
    let mut alternatives = Vec::new();
    while alternatives.is_empty() || mark::<Token![|]>(input) {
        let head: TokenTree = input.parse()?;
        let text =
            TokenStream::from_iter([head].into_iter().chain(when(input.peek(Paren), input)?));
        alternatives.push((syn::parse2(text.clone())?, text.to_string()));
    }
    Ok(alternatives)
}

fn function(
    attributes: Vec<Attribute>,
    visibility: Visibility,
    input: ParseStream,
) -> Result<Function> {
    let (name, parameters) = (input.parse()?, fields(input)?);
    let result = when(mark::<Token![->]>(input), input)?;
    let layout =
        mark::<Token![=]>(input).then(|| Expr::parse_without_eager_brace(input)).transpose()?;
    let body = if mark::<Token![;]>(input) { Body::Elsewhere } else { body(input)? };
    Ok(Function { attributes, visibility, name, parameters, result, layout, body })
}

fn body(outer: ParseStream) -> Result<Body> {
    let input;
    braced!(input in outer);
    let start = input.fork();
    if Pat::parse_multi(&start).is_err() || !(start.peek(Token![=>]) || start.peek(Token![if])) {
        return input.parse().map(Body::Rust);
    }
    let mut equations = Vec::new();
    while !input.is_empty() {
        let (pattern, guard) = (Pat::parse_multi(&input)?, when(word(&input, "if"), &input)?);
        input.parse::<Token![=>]>()?;
        equations.push(Equation { pattern, guard, right: before::<_, Token![;]>(&input)? });
    }
    Ok(Body::Equations(equations))
}

fn judgment(attributes: Vec<Attribute>, input: ParseStream) -> Result<Judgment> {
    let (field, mut head) = (input.parse()?, None);
    if mark::<Token![:]>(input) {
        let (name, called) = (input.parse()?, when(word(input, "as"), input)?);
        input.parse::<Token![=]>()?;
        head = Some(Head {
            name,
            called,
            shape: input.parse()?,
            under: when(word(input, "under"), input)?,
        });
    }
    let values = if word(input, "until") { alternatives(input)? } else { Vec::new() };
    let mut hints = Vec::new();
    while !input.peek(Brace) {
        let place = input.span();
        let Some(kind) =
            input.parse::<Ident>().ok().filter(|it| it == "hint" || it == "waiting_hint")
        else {
            refuse!(
                place,
                "a judgment is written `judgment step: Step = \"{{t}} → {{t}}\" until v {{ RULES }}`"
            );
        };
        hints.push((kind, input.parse()?));
    }
    let rules;
    braced!(rules in input);
    Ok(Judgment { attributes, field, head, values, hints, rules: rule_list(&rules)? })
}

fn variant(input: ParseStream) -> Result<Variant> {
    let (name, about) = (before::<_, Token![:]>(input)?, input.parse()?);
    let (mut rules, mut without, mut given) = (Vec::new(), Vec::new(), Vec::new());
    loop {
        if word(input, "without") {
            without.push(before::<_, Token![;]>(input)?);
        } else if input.peek(LitStr) {
            rules.push((None, input.parse()?));
        } else if input.peek2(Token![:]) && input.peek3(LitStr) {
            rules.push((Some(before::<_, Token![:]>(input)?), input.parse()?));
        } else if input.peek2(Token![=]) {
            given.push((before::<_, Token![=]>(input)?, before::<_, Token![;]>(input)?));
        } else {
            return Ok(Variant { name, about, rules, without, given });
        }
    }
}

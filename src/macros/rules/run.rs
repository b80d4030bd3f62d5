//! The code that runs a rule: a test or a loop for each pattern and premise, around all that follow.

use super::build::{Scope, constructs, name_of};
use super::{Pattern, Premise, Rule};
use crate::tokens::{alias, is_capitalised, names, private, repeated};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Lit};

/// Tests and loops, outermost first, each without its block.
#[derive(Default)]
pub struct Nest(Vec<TokenStream>);

impl Nest {
    pub fn around(self, body: TokenStream) -> TokenStream {
        self.0.into_iter().rfold(body, |inner, head| quote!(#head { #inner }))
    }

    pub fn push(&mut self, head: TokenStream) {
        self.0.push(head);
    }

    fn variable(&self, place: Span) -> Ident {
        private(&format!("part{}", self.0.len()), place)
    }
}

impl Scope<'_> {
    /// What the code that matches and builds terms needs around it.
    pub fn preamble(&self) -> TokenStream {
        let core = self.core;
        quote! {
            #[allow(unused_imports)]
            use #core::{semantics::matching::Shared as _, syntax::Syntax as _};
        }
    }

    pub fn allowances() -> TokenStream {
        quote!(#[allow(unused_variables, unused_parens, irrefutable_let_patterns, non_snake_case, clippy::all)])
    }

    /// An expression of the type `Rules<judgment>`.
    pub fn rules(&self, judgment: &TokenStream, rules: &[Rule]) -> TokenStream {
        let (core, preamble, allowances) = (self.core, self.preamble(), Scope::allowances());
        let rules = rules.iter().map(|rule| self.clone().rule(judgment, rule));
        quote!({
            #preamble
            #allowances
            let rules = #core::semantics::Rules::<#judgment>::new(::std::vec![#(#rules),*]);
            rules
        })
    }

    /// Matches the variable `value`, which is a reference, and binds the metavariables.
    pub fn matches(&mut self, pattern: &Pattern, value: &Ident, nest: &mut Nest) {
        let matching = self.matching(if let Pattern::Name(name) = pattern {
            name.span()
        } else {
            value.span()
        });
        match pattern {
            Pattern::Any => {}
            Pattern::Literal(digits @ Lit::Int(_)) if self.is_declared => {
                let number = self.literal(digits);
                nest.push(quote!(if #matching::equal(#value.itself(), &#number)));
            }
            Pattern::Literal(literal) => nest.push(quote!(if let #literal = #value.itself())),
            Pattern::Name(name) => {
                let (earlier, capitalised) =
                    (self.bound.iter().find(|it| it.0 == *name), is_capitalised(name));
                if let Some((_, earlier)) = earlier {
                    nest.push(quote!(if #matching::agree(#earlier.itself(), #value.itself())));
                }
                nest.push(quote_spanned!(name.span()=> if let #name = #value.itself()));
                nest.push(quote_spanned! {name.span()=> {
                    #[allow(non_camel_case_types)]
                    enum #name {}
                    #matching::spelt::<#name, _, #capitalised>(#value.itself(), #name);
                }});
                self.bound.retain(|it| it.0 != *name);
                self.bound.extend((!capitalised).then(|| (name.clone(), value.clone())));
            }
            Pattern::Constructor(name, patterns) => {
                let start = nest.variable(name.span());
                let fields = Vec::from_iter(
                    (0..patterns.len()).map(|at| private(&format!("{start}_{at}"), name.span())),
                );
                nest.push(
                    quote_spanned!(name.span()=> if let #name(#(#fields),*) = #value.itself()),
                );
                patterns
                    .iter()
                    .zip(&fields)
                    .for_each(|(pattern, field)| self.matches(pattern, field, nest));
            }
        }
    }

    fn rule(mut self, judgment: &TokenStream, rule: &Rule) -> TokenStream {
        let (core, mut nest) = (self.core, Nest::default());
        let [attempt, context, input] =
            ["attempt", "context", "input"].map(|name| private(name, rule.name.span()));
        self.matches(&rule.context, &context, &mut nest);
        self.matches(&rule.input, &input, &mut nest);
        let (mut answers, mut others, mut values) = (Vec::new(), Vec::new(), Vec::new());
        let (mut asking, mut computed) = (Vec::new(), Vec::new());
        for (position, (text, premise)) in rule.premises.iter().enumerate() {
            let (found, value) =
                (nest.variable(text.span()), private(&format!("value{position}"), text.span()));
            let reach = quote!(#attempt.reach(#position););
            let pattern = match premise {
                Premise::If(condition) => {
                    let condition = self.rust(condition);
                    nest.push(quote!(#reach if #condition));
                    continue;
                }
                Premise::Let(pattern, expr) => {
                    let expr = self.rust(expr);
                    nest.push(quote!(#reach let #found = #expr; let #value = &#found;));
                    computed.extend(pattern.names());
                    pattern
                }
                Premise::Judgment { other, context: asked_in, input: asked, output } => {
                    let other = other
                        .as_ref()
                        .map(|it| if self.is_declared { alias(it) } else { it.clone() });
                    let asks = asks(rule, asked_in.as_deref(), asked);
                    let (asked_in, asked) =
                        (asked_in.as_ref().map(|it| self.lend(it)), self.lend(asked));
                    let here = asked_in.clone().unwrap_or(quote!(#context));
                    let call = match &other {
                        None if asks == "Part" => quote!(premise(&[#(#answers),*], #here, #asked)),
                        None => {
                            quote!(any_premise(#core::semantics::Asks::#asks, &[#(#answers),*], #here, #asked))
                        }
                        Some(other) => {
                            let asked_in = asked_in.map_or(
                                quote!(::std::option::Option::None),
                                |it| quote!(::std::option::Option::Some(#it)),
                            );
                            quote!(other_premise::<#other>(#core::semantics::Asks::#asks, #context, #asked_in, #asked))
                        }
                    };
                    nest.push(quote_spanned!(text.span()=> #reach let #found = #attempt.#call; for #found in &#found));
                    nest.push(quote!(let #value = &#found.output;));
                    if other.is_some() {
                        others.push(found)
                    } else {
                        answers.push(found)
                    };
                    asking.extend(other);
                    output
                }
            };
            self.matches(pattern, &value, &mut nest);
            values.extend(pattern.names().into_iter().filter(|name| !is_capitalised(name)));
            let shown = values.iter().map(ToString::to_string);
            nest.push(quote! {
                if #attempt.is_watched() {
                    #attempt.note(&[#((#shown, #values)),*], &[#(#attempt.derived(#others)),*]);
                }
            });
        }
        let output = rule.output.as_ref().map_or(quote!(()), |output| self.fit(output));
        let place = rule.output.as_ref().map_or(rule.name.span(), Spanned::span);
        let result = private("output", place);
        nest.push(quote_spanned!(place=> let #result: <#judgment as #core::semantics::Judgment>::Output = #output;));
        // A run weighs each term that it reaches, but a big step has many results inside it.
        let has_judgments = !answers.is_empty() || !others.is_empty();
        if has_judgments && rule.output.as_ref().is_some_and(|output| may_grow(output, &computed)) {
            nest.push(quote!(if #attempt.affords(&#result)));
        }
        let body =
            nest.around(quote!(#attempt.conclude(#context, #input, #result, &[#(#answers),*]);));
        let (name, conclusion) = (&rule.name, rule.conclusion.iter().map(ToString::to_string));
        let premises = rule.premises.iter().map(|(text, _)| text.to_string());
        quote! {
            #core::semantics::Rule::<#judgment>::new(
                #name, &[#(#premises),*], [#(#conclusion),*], move |#attempt, #context, #input| { #body },
            )#(.asking::<#asking>())*
        }
    }
}

/// The variant of `Asks` that describes a premise.
fn asks(rule: &Rule, context: Option<&Expr>, input: &Expr) -> Ident {
    let is_among = |expr: &Expr, pattern: &Pattern| {
        name_of(expr).is_some_and(|name| pattern.names().contains(&name))
    };
    let is_part = matches!(rule.input, Pattern::Constructor(..)) && is_among(input, &rule.input);
    let is_here = context.is_none_or(|it| is_among(it, &rule.context) || is_among(it, &rule.input));
    let kind = match (is_part, is_here) {
        (true, true) => "Part",
        (true, false) => "PartElsewhere",
        (false, _) => "Anything",
    };
    Ident::new(kind, Span::call_site())
}

/// Whether a result does more than put constructors around terms that it uses once each.
fn may_grow(output: &Expr, computed: &[&Ident]) -> bool {
    fn computes(expr: &Expr) -> bool {
        match expr {
            Expr::Call(call) if constructs(call) => call.args.iter().any(computes),
            _ => name_of(expr).is_none(),
        }
    }
    let used = Vec::from_iter(names(output).into_iter().filter(|name| !is_capitalised(name)));
    computes(output) || used.iter().any(|name| computed.contains(&name)) || repeated(used).is_some()
}

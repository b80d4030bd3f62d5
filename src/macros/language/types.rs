//! What follows from a declaration: the type of each metavariable, and how the sorts are related.

use super::model::*;
use crate::rules::Pattern;
use crate::tokens::{code_at, names, refuse, stem};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Expr, ExprLit, Lit, LitStr, Result, Type};

impl Field {
    pub fn named(name: &Ident) -> Field {
        Field { name: name.clone(), ty: None, binders: Vec::new() }
    }
}

/// The template in a layout, if it is written out there.
pub fn template(layout: &Expr) -> Option<&LitStr> {
    match layout {
        Expr::Lit(ExprLit { lit: Lit::Str(template), .. }) => Some(template),
        Expr::Call(call) => template(call.args.last()?),
        Expr::MethodCall(call) => template(&call.receiver),
        _ => None,
    }
}

/// A template as text and holes in turn, starting and ending with text.
pub fn cut(template: &str) -> Vec<&str> {
    let (mut pieces, mut done) = (Vec::new(), 0);
    for (start, _) in template.match_indices('{') {
        let hole = template[start + 1..].split_once('}').map_or("", |(hole, _)| hole);
        let name = hole.split(':').next().unwrap_or_default();
        if !name.is_empty()
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && done <= start
        {
            pieces.extend([&template[done..start], hole]);
            done = start + hole.len() + 2;
        }
    }
    pieces.push(&template[done..]);
    pieces
}

/// A judgment's shape, taken apart.
pub struct Shape {
    pub context: Option<Field>,
    pub input: Field,
    pub output: Option<Field>,
    pub arrow: String,
    pub layout: String,
}

impl Head {
    pub fn shape(&self) -> Result<Shape> {
        let (text, place) = (self.shape.value(), self.shape.span());
        let field = |hole: &str| -> Result<Field> {
            let (name, ty) =
                hole.split_once(':').map_or((hole, None), |(name, ty)| (name, Some(ty)));
            let ty = ty.map(|ty| syn::parse2(code_at(ty, place)?)).transpose()?;
            Ok(Field { ty, ..Field::named(&syn::parse2(code_at(name, place)?)?) })
        };
        let (context, rest) = match cut(&text)[..] {
            [start, context, ref rest @ ..]
                if rest.len() == 5 || rest.len() == 3 && rest[0].contains('⊢') =>
            {
                (Some((start, field(context)?)), rest.to_vec())
            }
            ref all => (None, all.to_vec()),
        };
        let (input, output, arrow, layout) = match rest[..] {
            [start, input, end] => (input, None, "→", format!("{start}{{input}}{end}")),
            [start, input, arrow, output, end] if !arrow.trim().is_empty() => {
                let middle = arrow.replacen(arrow.trim(), "{arrow}", 1);
                (
                    input,
                    Some(field(output)?),
                    arrow.trim(),
                    format!("{start}{{input}}{middle}{{output}}{end}"),
                )
            }
            _ => refuse!(
                place,
                "a judgment has an input, and may have a context and an output, as in \"{{gamma}} ⊢ {{e}} ⇓ {{v}}\"; \
                                 for more, make a sort such as `At(c, sigma)`"
            ),
        };
        let layout = context
            .as_ref()
            .map_or(layout.clone(), |(start, _)| format!("{start}{{context}}{layout}"));
        let context = context.map(|(_, context)| context).or(self.under.as_ref().map(Field::named));
        Ok(Shape { context, input: field(input)?, output, arrow: arrow.to_owned(), layout })
    }
}

impl Judgment {
    pub fn head(&self) -> Result<&Head> {
        let Some(head) = &self.head else {
            let field = &self.field;
            refuse!(
                field.span(),
                "a new judgment needs a type and a shape, as in `judgment {field}: Step = \"{{t}} → {{t}}\"`"
            );
        };
        Ok(head)
    }
}

impl Language {
    pub fn sort(&self, name: &Ident) -> Option<&Sort> {
        self.sorts.iter().find(|sort| sort.name == *name)
    }

    /// The sorts whose constructors rules see, unless they are about guesses.
    pub fn plain_sorts(&self) -> impl Iterator<Item = &Sort> + Clone {
        self.sorts.iter().filter(|sort| sort.plain.is_none())
    }

    pub fn subset(&self, metavariable: &Ident) -> Option<&Subset> {
        self.subsets
            .iter()
            .find(|it| it.letter.as_ref().is_some_and(|letter| *letter == stem(metavariable)))
    }

    pub fn sort_of_subset(&self, subset: &Subset) -> Option<&Sort> {
        // A subset may be made only of others, and of itself.
        let mut found = vec![subset];
        for at in 0..self.subsets.len() {
            for (pattern, _) in &found.get(at)?.alternatives {
                let (Pattern::Name(head) | Pattern::Constructor(head, _)) = pattern else {
                    continue;
                };
                let has_it = |sort: &&Sort| sort.constructors.iter().any(|it| it.name == *head);
                if let Some(sort) = self.plain_sorts().find(has_it) {
                    return Some(sort);
                }
                found.extend(
                    self.subset(head).filter(|new| found.iter().all(|old| old.name != new.name)),
                );
            }
        }
        None
    }

    pub fn atom(&self, field: &Field) -> Option<&Atom> {
        self.atoms.iter().find(|atom| field.ty.is_none() && atom.letter == stem(&field.name))
    }

    /// The sort of a field, if that is one of this language's.
    pub fn sort_of(&self, field: &Field) -> Option<&Sort> {
        if let Some(ty) = &field.ty {
            return self.sort(&syn::parse2(ty.to_token_stream()).ok()?);
        }
        let own = self
            .sorts
            .iter()
            .find(|it| it.letter.as_ref().is_some_and(|it| *it == stem(&field.name)));
        own.or_else(|| self.sort_of_subset(self.subset(&field.name)?))
    }

    pub fn type_of(&self, field: &Field) -> Result<TokenStream> {
        let (name, letter) = (&field.name, stem(&field.name));
        match (self.sort_of(field), field.ty.as_ref().or(self.atom(field).map(|atom| &atom.ty))) {
            (Some(sort), _) => Ok(self.applied(&sort.name)),
            (None, Some(ty)) => Ok(ty.to_token_stream()),
            (None, None) => refuse!(
                name.span(),
                "nothing says what `{letter}` stands for: declare `{letter}: BigInt;` or `enum Sort as {letter} {{ … }}`"
            ),
        }
    }

    /// A type that may be written as a metavariable.
    pub fn resolved(&self, ty: &Type) -> TokenStream {
        let letter = syn::parse2(ty.to_token_stream()).ok();
        letter.and_then(|it| self.type_of(&Field::named(&it)).ok()).unwrap_or(ty.to_token_stream())
    }

    /// A type of this language, with its parameter if it has one.
    pub fn applied(&self, name: &Ident) -> TokenStream {
        let parameter = self.generic.iter().map(|generic| &generic.parameter);
        quote!(#name #(<#parameter>)*)
    }

    /// What follows `impl`, or the name of a function.
    pub fn parameters(&self) -> Option<TokenStream> {
        self.generic.as_ref().map(|Generic { parameter, bound, .. }| quote!(<#parameter: #bound>))
    }

    /// Whether a term of `outer` can have one of `inner` as a proper part.
    pub fn contains(&self, outer: &Sort, inner: &Sort) -> bool {
        let (mut found, mut done) = (vec![outer], 0);
        while let Some(&sort) = found.get(done) {
            for part in sort.fields().filter_map(|field| self.sort_of(field)) {
                if part.name == inner.name {
                    return true;
                }
                found.extend(found.iter().all(|old| old.name != part.name).then_some(part));
            }
            done += 1;
        }
        false
    }

    /// Whether a field of `sort` is behind an `Rc`, as it must be if the sort recurs there.
    pub fn is_shared(&self, sort: &Sort, field: &Field) -> bool {
        self.sort_of(field).is_some_and(|inner| self.contains(inner, sort))
    }

    /// For a sort that pairs a program with a store, the positions of the two.
    pub fn configuration(&self, sort: &Sort) -> Option<(usize, usize)> {
        let [Constructor { fields, .. }] = &sort.constructors[..] else { return None };
        let is_store = |field: &Field| {
            self.type_of(field).is_ok_and(|ty| names(&ty).first().is_some_and(|it| it == "Store"))
        };
        Some((
            fields.iter().position(|field| self.sort_of(field).is_some())?,
            fields.iter().position(is_store)?,
        ))
    }
}

impl Sort {
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.constructors.iter().flat_map(|constructor| &constructor.fields)
    }

    pub fn is_finite(&self) -> bool {
        self.fields().next().is_none()
    }
}

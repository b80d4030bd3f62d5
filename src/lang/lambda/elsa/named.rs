//! Questions about terms in which the names of bound variables count.

use super::Term::{self, *};
use crate::syntax::{Binding, Name};
use std::collections::BTreeSet;

/// The most characters of a term that a message quotes.
const QUOTED: usize = 300;

#[derive(Clone, Copy, PartialEq)]
pub enum NormalForm {
    /// There is no redex.
    Strong,
    /// There is none outside every `\`.
    Weak,
    /// There is none at the head, inside the leading `\`s.
    Head,
}

impl NormalForm {
    /// The leftmost outermost redex that keeps `e` from being in this form.
    pub fn obstacle(self, e: &Term) -> Option<&Term> {
        match (e, self) {
            (Var(_), _) | (Abs(..), NormalForm::Weak) => None,
            (Abs(_, body), _) => self.obstacle(body),
            _ if beta_redex(e).is_some() => Some(e),
            (App(e1, _), NormalForm::Head) => self.obstacle(e1),
            (App(e1, e2), _) => self.obstacle(e1).or_else(|| self.obstacle(e2)),
        }
    }
}

/// "the Church numeral 2", if `e` is that.
pub fn numeral(e: &Term) -> Option<String> {
    let Abs(f, inner) = e else { return None };
    let Abs(x, body) = &**inner else { return None };
    let (mut rest, mut calls) = (&**body, 0);
    while let App(function, argument) = rest
        && matches!(&**function, Var(g) if g == f && g != x)
    {
        (rest, calls) = (argument, calls + 1);
    }
    matches!(rest, Var(y) if y == x).then(|| format!("the Church numeral {calls}"))
}

/// The parameter, the body and the argument.
pub fn beta_redex(e: &Term) -> Option<(&Name, &Term, &Term)> {
    let App(function, argument) = e else { return None };
    let Abs(x, body) = &**function else { return None };
    Some((x, body, argument))
}

/// The `f` of `\x -> f x`, which has no `x`.
pub fn eta_redex(e: &Term) -> Option<&Term> {
    let Abs(x, body) = e else { return None };
    let App(function, argument) = &**body else { return None };
    let passes_on = matches!(&**argument, Var(y) if y == x);
    (passes_on && !function.free_variables().contains(x)).then_some(function)
}

/// A binder of `body` that is in `free` and has a free `x` under it.
pub fn captor<'a>(
    body: &'a Term,
    x: &Name,
    free: &BTreeSet<Name>,
    above: Option<&'a Name>,
) -> Option<&'a Name> {
    match body {
        Var(y) => above.filter(|_| y == x),
        Abs(y, _) if y == x => None,
        Abs(y, e) => captor(e, x, free, above.or(free.contains(y).then_some(y))),
        App(e1, e2) => captor(e1, x, free, above).or_else(|| captor(e2, x, free, above)),
    }
}

/// The leftmost parts at which two terms differ, if they do in so much as a name.
pub fn difference<'a>(a: &'a Term, b: &'a Term) -> Option<[&'a Term; 2]> {
    match (a, b) {
        (Var(x), Var(y)) if x == y => None,
        (Abs(x, a1), Abs(y, b1)) if x == y => difference(a1, b1),
        (App(a1, a2), App(b1, b2)) => difference(a1, b1).or_else(|| difference(a2, b2)),
        _ => Some([a, b]),
    }
}

/// Puts a term in the place of a subterm, and gives the whole.
pub type Hole<'a> = &'a dyn Fn(Term) -> Term;

/// Visits each subterm of `e` from left to right, a term before its parts unless `is_inside_out`.
/// It stops at the first `Err`.
pub fn each_part<'a, E>(
    e: &'a Term,
    hole: Hole,
    is_inside_out: bool,
    visit: &mut dyn FnMut(&'a Term, Hole) -> Result<(), E>,
) -> Result<(), E> {
    if !is_inside_out {
        visit(e, hole)?;
    }
    match e {
        Var(_) => {}
        Abs(x, body) => {
            each_part(body, &|new| hole(Abs(x.clone(), new.into())), is_inside_out, visit)?
        }
        App(e1, e2) => {
            each_part(e1, &|new| hole(App(new.into(), e2.clone())), is_inside_out, visit)?;
            each_part(e2, &|new| hole(App(e1.clone(), new.into())), is_inside_out, visit)?;
        }
    }
    if is_inside_out { visit(e, hole) } else { Ok(()) }
}

pub fn size(e: &Term) -> usize {
    match e {
        Var(_) => 1,
        Abs(_, body) => 1 + size(body),
        App(e1, e2) => 1 + size(e1) + size(e2),
    }
}

/// `e` between backticks as Elsa writes it, so that it can be pasted into the file.
pub fn quoted(e: &Term) -> String {
    let mut text = String::new();
    write(e, &mut text);
    match text.char_indices().nth(QUOTED) {
        Some((end, _)) => format!("`{} …`", &text[..end]),
        None => format!("`{text}`"),
    }
}

fn write(e: &Term, text: &mut String) {
    fn operand(e: &Term, is_bare: bool, text: &mut String) {
        text.extend((!is_bare).then_some('('));
        write(e, text);
        text.extend((!is_bare).then_some(')'));
    }
    match e {
        _ if text.len() > 4 * QUOTED => {}
        Var(x) => *text += &x.to_string(),
        Abs(..) => {
            let mut body = e;
            text.push('\\');
            while let Abs(x, inner) = body {
                *text += &format!("{x} ");
                body = inner;
            }
            *text += "-> ";
            write(body, text);
        }
        App(e1, e2) => {
            operand(e1, !matches!(**e1, Abs(..)), text);
            text.push(' ');
            operand(e2, matches!(**e2, Var(_)), text);
        }
    }
}

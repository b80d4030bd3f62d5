//! The parser that a grammar gives: precedence climbing over its templates.
//!
//! Every template is tried and the longest reading wins, so two may start alike. What was read at
//! a place is remembered, which keeps that linear.

use super::layout::ATOM;
use super::parse::{Input, Level, Parsed, Wanted, all_of, refuse, spell, too_deep, want};
use super::sort::{HandParser, Sort, Value};
use super::template::{Item, Template, Templates};
use super::{ParseError, Syntax};
use crate::limits;
use std::any::TypeId;
use std::collections::HashMap;
use winnow::error::{EmptyError, ErrMode};

/// A term that was read.
#[derive(Clone, Debug)]
pub(super) struct Read {
    value: Value,
    /// A chain such as `1 + 1 + 1` grows deep without any nesting of the parser.
    height: usize,
    /// How many lexemes are left after it.
    left: usize,
}

/// By sort, least level (none for an operand) and place.
pub(super) type Memory = HashMap<(TypeId, Option<u8>, usize), Option<Read>>;

/// Reads a `T` as its grammar says, for a parser by hand that has one among its parts.
pub fn read<T: Syntax>(input: &mut Input) -> Parsed<T> {
    let Read { value, height, .. } = any(input, T::sort())?;
    input.state.links.set(input.state.links.get().max(height));
    let value = value.downcast::<T>().map_err(|_| BACK)?;
    match T::sort().declared {
        Some(declared) => (declared.copy)(&*value).downcast().map(|copy| *copy).map_err(|_| BACK),
        None => std::rc::Rc::into_inner(value).ok_or(BACK),
    }
}

impl Sort {
    /// Reads the whole of `text`.
    pub(crate) fn read(self, text: &str) -> Result<Value, ParseError> {
        all_of(text, self, &mut |input| any(input, self).map(|read| read.value))
    }

    pub(crate) fn is_readable(&self) -> bool {
        self.declared.is_some() || self.atom.is_some()
    }
}

fn any(input: &mut Input, sort: Sort) -> Parsed<Read> {
    term(input, &Templates::of(sort), 0)
}

const BACK: ErrMode<EmptyError> = ErrMode::Backtrack(EmptyError);

/// What came of this question before, if it has been put.
#[inline(never)]
fn recall(input: &mut Input, templates: &Templates, level: Option<u8>) -> Option<Parsed<Read>> {
    let key = (templates.sort.id, level, input.input.len());
    let known = input.state.memory.borrow().get(&key).cloned()?;
    let failure = |input: &Input| templates.noun().map_or(BACK, |it| want(input, Wanted::Kind(it)));
    Some(known.ok_or_else(|| failure(input)).inspect(|read| skip_to(input, read.left)))
}

/// Remembers what was read from `start`, and moves on to its end.
#[inline(never)]
fn remember<'a>(
    input: &mut Input<'a>,
    start: &Input<'a>,
    templates: &Templates,
    level: Option<u8>,
    read: Option<Read>,
) -> Parsed<Read> {
    input
        .state
        .memory
        .borrow_mut()
        .insert((templates.sort.id, level, start.input.len()), read.clone());
    *input = *start;
    read.ok_or(BACK).inspect(|read| skip_to(input, read.left))
}

fn skip_to(input: &mut Input, left: usize) {
    input.input = &input.input[input.input.len() - left..];
}

/// Keeps the longer reading, or the earlier of two as long, and says whether that is the new one.
/// A refusal ends the search.
#[inline(never)]
fn keep_longer(longest: &mut Option<Read>, next: Parsed<Read>) -> Parsed<bool> {
    match next {
        Ok(read) if longest.as_ref().is_none_or(|old| read.left < old.left) => {
            *longest = Some(read);
            Ok(true)
        }
        Ok(_) | Err(ErrMode::Backtrack(_)) => Ok(false),
        Err(refusal) => Err(refusal),
    }
}

/// An operand, and then any operators that bind at least so tightly.
fn term(input: &mut Input, templates: &Templates, least_level: u8) -> Parsed<Read> {
    if templates.sort.declared.is_none() {
        return atom(input, &templates.sort);
    } else if let Some(known) = recall(input, templates, Some(least_level)) {
        return known;
    }
    let start = *input;
    let (mut read, mut level) = (operand(input, templates)?, ATOM);
    loop {
        let (mut longest, left_level) = (None, level);
        for operator in &templates.operators {
            if operator.level >= least_level
                && matches!(operator.items[0], Item::Field { least_level, .. } if least_level <= left_level)
                && keep_longer(&mut longest, fill(input, templates, operator, Some(&read)))?
            {
                level = operator.level;
            }
        }
        let Some(longer) = longest else { break };
        skip_to(input, longer.left);
        read = longer;
    }
    remember(input, &start, templates, Some(least_level), Some(read))
}

fn operand(input: &mut Input, templates: &Templates) -> Parsed<Read> {
    if let Some(known) = recall(input, templates, None) {
        return known;
    }
    let (start, level) = (*input, Level::enter(input)?);
    let longest = longest_operand(input, templates, 0);
    level.leave(&start, !matches!(longest, Ok(Some(_))), templates.noun());
    remember(input, &start, templates, None, longest?)
}

#[inline(always)]
fn longest_operand(start: &Input, templates: &Templates, least_level: u8) -> Parsed<Option<Read>> {
    let mut longest = None;
    for template in templates.operands.iter().filter(|it| it.level >= least_level) {
        keep_longer(&mut longest, fill(start, templates, template, None))?;
    }
    for &parser in templates.by_hand() {
        keep_longer(&mut longest, by_hand(&mut { *start }, parser))?;
    }
    let inside = &mut { *start };
    if templates.has_fields() && spell(inside, "(") {
        let read = term(inside, templates, 0);
        keep_longer(&mut longest, closed(inside, read))?;
    }
    Ok(longest)
}

#[inline(never)]
fn closed(input: &mut Input, inside: Parsed<Read>) -> Parsed<Read> {
    let read = inside?;
    if !spell(input, ")") {
        return Err(want(input, Wanted::Token(")")));
    }
    Ok(Read { left: input.input.len(), ..read })
}

/// An operand that needs no parentheses, or has them.
#[inline(never)]
fn tight_operand(input: &mut Input, templates: &Templates) -> Parsed<Read> {
    let longest = longest_operand(input, templates, ATOM)?;
    let read = longest.ok_or_else(|| want(input, Wanted::Token("(")))?;
    skip_to(input, read.left);
    Ok(read)
}

#[inline(never)]
fn atom(input: &mut Input, sort: &Sort) -> Parsed<Read> {
    match sort.atom {
        Some(parser) => by_hand(input, parser),
        None => refuse(input, format!("there is no way to read a `{}`", sort.name())),
    }
}

#[inline(never)]
fn by_hand(input: &mut Input, parser: HandParser) -> Parsed<Read> {
    let beside = input.state.links.replace(0);
    let value = parser(input);
    let height = input.state.links.replace(beside) + 1;
    Ok(Read { value: value?, height, left: input.input.len() })
}

/// Reads one template, or the rest of it after its `first` field.
#[inline(never)]
fn fill(
    start: &Input,
    templates: &Templates,
    template: &Template,
    first: Option<&Read>,
) -> Parsed<Read> {
    let input = &mut { *start };
    let mut fields: Vec<Option<Read>> = vec![None; templates.fields[template.constructor].len()];
    for (at, item) in template.items.iter().enumerate() {
        let (position, least_level) = match *item {
            Item::Token { ref spelled, .. } if spell(input, spelled) => continue,
            Item::Token { .. } if template.is_unusual && at == template.first_token() => {
                return Err(BACK);
            }
            Item::Token { shown, .. } => return Err(want(input, Wanted::Token(shown))),
            Item::Field { position, least_level } => (position, least_level),
        };
        let inner = &templates.of_field(template.constructor, position);
        fields[position] = Some(match first {
            Some(first) if at == 0 => first.clone(),
            _ if template.wants_atoms() && inner.sort.declared.is_some() => {
                tight_operand(input, inner)?
            }
            Some(_) if least_level <= template.level || template.is_juxtaposition() => {
                after_operand(input, inner, least_level, least_level <= template.level)?
            }
            _ => term(input, inner, least_level)?,
        });
    }
    build(input, templates, template.constructor, fields)
}

/// An operator that groups to the right nests. An argument that is not there is not missed.
#[inline(never)]
fn after_operand(
    input: &mut Input,
    templates: &Templates,
    least_level: u8,
    nests: bool,
) -> Parsed<Read> {
    let start = *input;
    let level = if nests { Level::enter(input)? } else { Level::uncounted(input) };
    let read = term(input, templates, least_level);
    if nests {
        level.leave(&start, false, None);
    } else if read.is_err() {
        level.forget(&start);
    }
    read
}

/// A field that the spelling leaves out is the first of its sort, such as `skip` or `∅`.
#[inline(never)]
fn build(
    input: &Input,
    templates: &Templates,
    constructor: usize,
    fields: Vec<Option<Read>>,
) -> Parsed<Read> {
    let height = 1 + fields.iter().flatten().map(|field| field.height).max().unwrap_or(0);
    if height > limits::NESTING {
        return refuse(input, too_deep());
    }
    let or_first = |(field, sort): (Option<Read>, &Sort)| {
        field.map(|it| it.value).or_else(|| sort.leaves().next())
    };
    let values = fields.into_iter().zip(&templates.fields[constructor]).map(or_first);
    let value = values.collect::<Option<_>>().and_then(|it| templates.sort.build(constructor, it));
    Ok(Read { value: value.ok_or(BACK)?, height, left: input.input.len() })
}

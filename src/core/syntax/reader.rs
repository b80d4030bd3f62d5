//! The parser that a grammar gives: precedence climbing over its templates.
//!
//! Every template is tried and the longest reading wins, so two may start alike. What was read at
//! a place is remembered, which keeps that linear.

use super::layout::ATOM;
use super::parse::{
    Input, Parsed, Wanted, all_of, deeper, expecting, quietly, refuse, spell, too_deep, want,
};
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
    let Read { value, height, .. } = term(input, T::sort(), 0)?;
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
        all_of(text, self, &mut |input| term(input, self, 0).map(|read| read.value))
    }

    pub(crate) fn is_readable(&self) -> bool {
        self.declared.is_some() || self.atom.is_some()
    }
}

fn term(input: &mut Input, sort: Sort, least_level: u8) -> Parsed<Read> {
    match (sort.atom, sort.declared) {
        (Some(atom), _) => by_hand(input, atom),
        (_, Some(_)) => remembering(input, &Templates::of(sort), Some(least_level)),
        _ => refuse(input, format!("there is no way to read a `{}`", sort.name())),
    }
}

fn remembering(input: &mut Input, templates: &Templates, least_level: Option<u8>) -> Parsed<Read> {
    let (memory, start) = (&input.state.memory, *input);
    let key = (templates.sort.id, least_level, input.input.len());
    let noun = templates.sort.declared.and_then(|declared| declared.noun);
    let known = memory.borrow().get(&key).cloned();
    let read = match (known, least_level) {
        (Some(Some(read)), _) => Ok(read),
        (Some(None), _) => Err(noun.map_or(BACK, |noun| want(input, Wanted::Kind(noun)))),
        (None, Some(level)) => with_operators(input, templates, level),
        (None, None) => expecting(input, noun, &mut |input| operand(input, templates, false)),
    };
    memory.borrow_mut().insert(key, read.as_ref().ok().cloned());
    resume(input, start, read)
}

const BACK: ErrMode<EmptyError> = ErrMode::Backtrack(EmptyError);

/// Moves on to the end of what was read from `start`.
fn resume<'a>(input: &mut Input<'a>, start: Input<'a>, read: Parsed<Read>) -> Parsed<Read> {
    let left = read.as_ref().map_or(start.input.len(), |read| read.left);
    input.input = &start.input[start.input.len() - left..];
    read
}

/// Keeps the longer reading, or the earlier of two as long. A refusal ends the search.
fn keep_longer(longest: &mut Option<Read>, next: Parsed<Read>) -> Parsed<()> {
    match next {
        Ok(read) if longest.as_ref().is_none_or(|old| read.left < old.left) => {
            *longest = Some(read)
        }
        Ok(_) | Err(ErrMode::Backtrack(_)) => {}
        Err(refusal) => return Err(refusal),
    }
    Ok(())
}

fn with_operators(input: &mut Input, templates: &Templates, least_level: u8) -> Parsed<Read> {
    let (mut read, mut level) = (remembering(input, templates, None)?, ATOM);
    loop {
        let (start, mut longest, mut new_level) = (*input, None, level);
        for operator in templates.operators.iter().filter(|it| it.level >= least_level) {
            if matches!(operator.items[0], Item::Field { least_level, .. } if least_level <= level)
            {
                let before = longest.as_ref().map(|read: &Read| read.left);
                keep_longer(&mut longest, fill(start, templates, operator, Some(&read)))?;
                if longest.as_ref().map(|read| read.left) != before {
                    new_level = operator.level;
                }
            }
        }
        let Some(longer) = longest else { return Ok(read) };
        (read, level) = (resume(input, start, Ok(longer))?, new_level);
    }
}

fn operand(input: &mut Input, templates: &Templates, only_atoms: bool) -> Parsed<Read> {
    let (start, mut longest) = (*input, None);
    for template in templates.operands.iter().filter(|it| !only_atoms || it.level == ATOM) {
        keep_longer(&mut longest, fill(start, templates, template, None))?;
    }
    for &parser in templates.sort.declared.iter().flat_map(|declared| declared.by_hand) {
        keep_longer(&mut longest, by_hand(&mut { start }, parser))?;
    }
    if only_atoms {
        want(&start, Wanted::Token("("));
    }
    if templates.fields.iter().any(|fields| !fields.is_empty()) && spell(input, "(") {
        let inside =
            remembering(input, templates, Some(0)).and_then(|read| match spell(input, ")") {
                true => Ok(Read { left: input.input.len(), ..read }),
                false => Err(want(input, Wanted::Token(")"))),
            });
        keep_longer(&mut longest, inside)?;
    }
    resume(input, start, longest.ok_or(BACK))
}

fn by_hand(input: &mut Input, parser: HandParser) -> Parsed<Read> {
    let beside = input.state.links.replace(0);
    let value = parser(input);
    let height = input.state.links.replace(beside) + 1;
    Ok(Read { value: value?, height, left: input.input.len() })
}

/// Reads one template, or the rest of it after its `first` field.
fn fill(
    mut input: Input,
    templates: &Templates,
    template: &Template,
    first: Option<&Read>,
) -> Parsed<Read> {
    let (input, sorts) = (&mut input, &templates.fields[template.constructor]);
    let mut fields: Vec<Option<Read>> = vec![None; sorts.len()];
    for (at, item) in template.items.iter().enumerate() {
        match *item {
            Item::Token { ref spelled, .. } if spell(input, spelled) => {}
            Item::Token { .. } if template.is_unusual && at == template.first_token() => {
                return Err(BACK);
            }
            Item::Token { shown, .. } => return Err(want(input, Wanted::Token(shown))),
            Item::Field { position, .. } if at == 0 && first.is_some() => {
                fields[position] = first.cloned()
            }
            Item::Field { position, least_level } => {
                let sort = sorts[position];
                let mut field = |input: &mut Input| term(input, sort, least_level);
                fields[position] = Some(if template.wants_atoms() && sort.declared.is_some() {
                    operand(input, &Templates::of(sort), true)?
                } else if first.is_some() && least_level <= template.level {
                    deeper(input, &mut field)?
                } else if first.is_some() && template.is_juxtaposition() && at == 1 {
                    quietly(input, &mut field)?
                } else {
                    field(input)?
                });
            }
        }
    }
    build(input, templates, template.constructor, fields)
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

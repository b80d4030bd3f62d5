//! The pieces of a parser, on top of [`winnow`]: of the one that a grammar gives, and of any by hand.
//!
//! Every piece that fails notes what it wanted. The error reports all that was wanted at the
//! furthest place reached, so a grammar needs no error handling of its own.

use super::lex::{Class, Lexeme};
use super::reader::Memory;
use super::template::Vocabulary;
use super::{Name, ParseError, Sort, Syntax, tree::fits};
use crate::limits;
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use winnow::error::{EmptyError, ErrMode};

pub use winnow::Parser;
pub use winnow::combinator::{alt, delimited, opt, peek, preceded, terminated};

/// The lexemes that are left to read.
pub type Input<'a> = winnow::Stateful<&'a [Lexeme], &'a Notes>;

/// The result of one piece of a parser.
pub type Parsed<T> = Result<T, Failed>;

/// A piece failed. The reason is in the input's [`Notes`].
pub type Failed = ErrMode<EmptyError>;

/// What has gone wrong so far. Places count the lexemes that were left.
#[derive(Debug, Default)]
pub struct Notes {
    wanted: RefCell<Option<(usize, Vec<Wanted>)>>,
    refusal: RefCell<Option<(usize, String)>>,
    /// How many forms, and how many parentheses, are open.
    depths: [Cell<usize>; 2],
    /// The most links of chains on any way down through the operand that is being read.
    pub(super) links: Cell<usize>,
    pub(super) memory: RefCell<Memory>,
    /// The nodes that numerals have stood for.
    pub(super) spelled_out: Cell<usize>,
    vocabulary: Rc<Vocabulary>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Wanted {
    Token(&'static str),
    Kind(&'static str),
}

/// Reads the whole of `text` with `parser`. It may end in `;`.
pub fn whole<T: Syntax>(
    text: &str,
    parser: impl FnOnce(&mut Input) -> Parsed<T>,
) -> Result<T, ParseError> {
    let mut parser = Some(parser);
    let term = all_of(text, T::sort(), &mut |input| {
        parser.take().ok_or(ErrMode::Cut(EmptyError))?(input)
    })?;
    match fits(&term, limits::NESTING, &mut { limits::GROWN_NODES }) {
        true => Ok(term),
        false => Err(ParseError::new(text, 0, too_deep())),
    }
}

pub(super) fn all_of<T>(
    text: &str,
    sort: Sort,
    parser: &mut dyn FnMut(&mut Input) -> Parsed<T>,
) -> Result<T, ParseError> {
    if text.len() > limits::TERM_BYTES {
        let message = format!("a term may be at most {} bytes long", limits::TERM_BYTES);
        return Err(ParseError::new(text, 0, message));
    }
    let notes = Notes { vocabulary: sort.vocabulary(), ..Notes::default() };
    let mut lexemes = notes.vocabulary.lexicon.lex(text)?;
    lexemes.pop_if(|last| last.text == ";" && !notes.vocabulary.ends_in_semicolon);
    let input = &mut Input { input: &lexemes, state: &notes };
    let term = parser(input).and_then(|term| end(input).map(|()| term));
    term.map_err(|_| explain(text, &lexemes, &notes))
}

pub(super) fn too_deep() -> String {
    let (depth, nodes) = (limits::NESTING, limits::GROWN_NODES);
    format!(
        "the term is too large: it may nest {depth} deep and have {nodes} nodes, and a long number counts as many"
    )
}

fn explain(text: &str, lexemes: &[Lexeme], notes: &Notes) -> ParseError {
    let end = lexemes.last().map_or(0, |last| last.span.end);
    let at = |left: usize| lexemes.get(lexemes.len() - left);
    let offset = |left: usize| at(left).map_or(end, |lexeme| lexeme.span.start);
    if let Some((left, message)) = notes.refusal.take() {
        return ParseError::new(text, offset(left), message);
    }
    let (left, wanted) = notes.wanted.take().unwrap_or_default();
    let decimal_comma = matches!(
        lexemes.get((lexemes.len() - left).wrapping_sub(1)..),
        Some([whole, comma, places, ..]) if comma.text == "," && comma.touches && places.touches
            && whole.class == Class::Number && places.class == Class::Number
    );
    let found = match at(left) {
        Some(_) if decimal_comma => {
            "a comma inside a number (write decimals with a point, and no separators)".to_owned()
        }
        Some(lexeme) if lexeme.text == "\u{fffd}" => {
            "a character that was lost when the text was saved (save it as UTF-8)".to_owned()
        }
        Some(lexeme) if lexeme.text == "?" => {
            "`?` (if a symbol was lost when the text was saved, save it as UTF-8)".to_owned()
        }
        Some(lexeme) if lexeme.text.contains(char::is_control) => format!("{:?}", lexeme.text),
        Some(lexeme) => format!("`{:.40}`", &text[lexeme.span.clone()]),
        None => "the end".to_owned(),
    };
    let message = format!("expected {}, found {found}", one_of(&wanted));
    let mut error = ParseError::new(text, offset(left), message);
    error.incomplete = left == 0;
    error
}

fn one_of(wanted: &[Wanted]) -> String {
    let describe = |wanted: &Wanted| match wanted {
        Wanted::Token(text) => format!("`{text}`"),
        Wanted::Kind(text) => text.to_string(),
    };
    match &wanted.iter().map(describe).collect::<Vec<_>>()[..] {
        [] => "something else".to_owned(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} or {last}", most.join(", ")),
    }
}

pub(super) fn want(input: &Input, wanted: Wanted) -> Failed {
    let left = input.input.len();
    match &mut *input.state.wanted.borrow_mut() {
        Some((furthest, all)) if *furthest <= left => {
            if *furthest == left && !all.contains(&wanted) {
                all.push(wanted);
            }
        }
        note => *note = Some((left, vec![wanted])),
    }
    ErrMode::Backtrack(EmptyError)
}

fn next<T>(input: &mut Input, wanted: Wanted, read: impl Fn(&Lexeme) -> Option<T>) -> Parsed<T> {
    let value = input.input.first().and_then(read).ok_or_else(|| want(input, wanted))?;
    input.input = &input.input[1..];
    Ok(value)
}

/// Ends the whole parse with a message about the next lexeme.
pub fn refuse<T>(input: &Input, message: impl Into<String>) -> Parsed<T> {
    input.state.refusal.replace(Some((input.input.len(), message.into())));
    Err(ErrMode::Cut(EmptyError))
}

/// The standard spelling of the lexeme `ahead` places on, without reading it.
pub fn upcoming<'a>(input: &Input<'a>, ahead: usize) -> Option<&'a str> {
    input.input.get(ahead).map(|lexeme| lexeme.text.as_str())
}

/// Whether the next lexeme touches the one after it, as in `-4` but not in `- 4`.
pub fn touching(input: &Input) -> bool {
    input.input.get(1).is_some_and(|second| second.touches)
}

/// The end of the text.
pub fn end(input: &mut Input) -> Parsed<()> {
    if input.input.is_empty() { Ok(()) } else { Err(want(input, Wanted::Kind("the end"))) }
}

/// A symbol, or a keyword in any letter case. Spaces separate other spellings: `"¬ ! not"`.
pub fn token(spellings: &'static str) -> impl Fn(&mut Input) -> Parsed<()> + Copy {
    move |input| {
        let usual = spellings.split(' ').next().unwrap_or(spellings);
        let is_here = spellings.split(' ').any(|spelling| spell(input, spelling));
        if is_here { Ok(()) } else { Err(want(input, Wanted::Token(usual))) }
    }
}

/// Reads the lexemes that spell `token`, which must touch, if they come next.
pub(super) fn spell(input: &mut Input, mut token: &str) -> bool {
    for (count, lexeme) in input.input.iter().enumerate() {
        match token.split_at_checked(lexeme.text.len()) {
            Some((start, rest))
                if start.eq_ignore_ascii_case(&lexeme.text) && (count == 0 || lexeme.touches) =>
            {
                token = rest
            }
            _ => break,
        }
        if token.is_empty() {
            input.input = &input.input[count + 1..];
            return true;
        }
    }
    false
}

/// A variable: any word that the grammar does not reserve.
pub(super) fn variable(input: &mut Input) -> Parsed<Name> {
    let keywords = &input.state.vocabulary.keywords;
    match input.input.first() {
        Some(next) if keywords.iter().any(|word| word.eq_ignore_ascii_case(&next.text)) => {
            Err(want(input, Wanted::Kind("a variable")))
        }
        _ => name("")(input),
    }
}

fn is_among(spellings: &str, lexeme: &Lexeme) -> bool {
    spellings.split(' ').any(|spelling| spelling.eq_ignore_ascii_case(&lexeme.text))
}

/// A variable: any word but the `keywords`, which spaces separate.
pub fn name(keywords: &'static str) -> impl Fn(&mut Input) -> Parsed<Name> + Copy {
    move |input| {
        next(input, Wanted::Kind("a variable"), |lexeme| {
            (lexeme.class == Class::Word && !is_among(keywords, lexeme))
                .then(|| Name::from(lexeme.text.as_str()))
        })
    }
}

/// A whole number without a sign.
pub fn natural(input: &mut Input) -> Parsed<BigUint> {
    next(input, Wanted::Kind("a whole number"), |lexeme| lexeme.text.parse().ok())
}

/// A whole number, perhaps negative.
pub fn integer(input: &mut Input) -> Parsed<BigInt> {
    signed(input, |input| natural(input).map(BigInt::from))
}

/// A number such as `3`, `-3`, `0.25` or `.25`.
pub fn decimal(input: &mut Input) -> Parsed<BigRational> {
    signed(input, |input| {
        // The lexer leaves this point alone, since in `λx.5` it is no part of the number.
        let bare_point = matches!(input.input, [point, places, ..] if point.text == "."
            && places.touches && places.class == Class::Number && !places.text.contains('.'));
        input.input = &input.input[usize::from(bare_point)..];
        next(input, Wanted::Kind("a number"), |lexeme| {
            let (whole, places) = match lexeme.text.split_once('.') {
                Some(parts) => parts,
                None if bare_point => ("", lexeme.text.as_str()),
                None => (lexeme.text.as_str(), ""),
            };
            let digits = (lexeme.class == Class::Number).then(|| format!("{whole}{places}"))?;
            Some(BigRational::new(digits.parse().ok()?, BigInt::from(10).pow(places.len() as u32)))
        })
    })
}

/// A [`decimal`], or a fraction such as `-2/3`.
pub fn rational(input: &mut Input) -> Parsed<BigRational> {
    let numerator = decimal(input)?;
    if opt(token("/")).parse_next(input)?.is_none() {
        return Ok(numerator);
    }
    let start = *input;
    match decimal(input)? {
        zero if zero == BigRational::default() => refuse(&start, "a denominator cannot be 0"),
        denominator => Ok(numerator / denominator),
    }
}

fn signed<N: std::ops::Neg<Output = N>>(
    input: &mut Input,
    magnitude: impl Fn(&mut Input) -> Parsed<N>,
) -> Parsed<N> {
    if upcoming(input, 0) != Some("-") {
        return magnitude(input);
    }
    match input.input.get(1) {
        Some(next) if next.class == Class::Word || next.text == "(" => {
            let operand = if next.text == "(" { "(…)" } else { &next.text };
            refuse(
                input,
                format!("a minus sign belongs to a number only: write `0 - {operand:.40}`"),
            )
        }
        _ => {
            input.input = &input.input[1..];
            magnitude(input).map(N::neg)
        }
    }
}

/// Runs `parser` one level deeper, refusing text that nests too far. Every cycle of calls in a
/// grammar must pass through this. If nothing could be read, the error asks for `what`.
pub fn nested<'a, T>(
    input: &mut Input<'a>,
    what: &'static str,
    mut parser: impl Parser<Input<'a>, T, Failed>,
) -> Parsed<T> {
    let (start, level) = (*input, Level::enter(input)?);
    let result = parser.parse_next(input);
    level.leave(&start, result.is_err(), Some(what));
    result
}

/// One level of nesting. It is entered and left, and takes no closure, because the deepest terms
/// leave little stack for each level.
pub(super) struct Level(Option<(usize, Vec<Wanted>)>);

impl Level {
    /// Parentheses are counted apart, so that `!(!(p))` may go as deep as `!!p`.
    fn depth<'a>(start: &Input<'a>) -> &'a Cell<usize> {
        &start.state.depths[usize::from(upcoming(start, 0) == Some("("))]
    }

    #[inline(never)]
    pub fn enter(input: &Input) -> Parsed<Level> {
        let depth = Level::depth(input);
        if depth.get() > limits::NESTING {
            return refuse(input, too_deep());
        }
        depth.set(depth.get() + 1);
        Ok(Level::uncounted(input))
    }

    #[inline(never)]
    pub fn uncounted(input: &Input) -> Level {
        Level(input.state.wanted.borrow().clone())
    }

    /// If nothing could be read, the error asks for `what` in place of all that was tried.
    #[inline(never)]
    pub fn leave(self, start: &Input, failed: bool, what: Option<&'static str>) {
        Level::depth(start).update(|depth| depth - 1);
        if let (true, Some(what)) = (failed, what) {
            self.forget(start);
            want(start, Wanted::Kind(what));
        }
    }

    /// Forgets what was wanted since, unless that was beyond `start`.
    #[inline(never)]
    pub fn forget(self, start: &Input) {
        let furthest = start.state.wanted.borrow().as_ref().map(|(left, _)| *left);
        if furthest == Some(start.input.len()) {
            start.state.wanted.replace(self.0);
        }
    }
}

/// `inner` between parentheses.
pub fn parenthesised<'a, T>(
    inner: impl Parser<Input<'a>, T, Failed>,
) -> impl Parser<Input<'a>, T, Failed> {
    delimited(token("("), inner, token(")"))
}

/// Operands with operators between them, grouped to the left. Each operator gives its constructor.
pub fn chain<'a, T, Build: FnOnce(Rc<T>, Rc<T>) -> T>(
    input: &mut Input<'a>,
    mut operand: impl Parser<Input<'a>, T, Failed>,
    mut operator: impl Parser<Input<'a>, Build, Failed>,
) -> Parsed<T> {
    // Chains within chains add up, to a term that would be too deep even to drop.
    let links = &input.state.links;
    let beside = links.replace(0);
    let mut term = operand.parse_next(input)?;
    while let Some(build) = opt(operator.by_ref()).parse_next(input)? {
        term = build(term.into(), operand.parse_next(input).map_err(ErrMode::cut)?.into());
        links.set(links.get() + 1);
        if links.get() >= limits::NESTING {
            return refuse(input, too_deep());
        }
    }
    links.set(links.get().max(beside));
    Ok(term)
}

/// Zero or more of `item`. Each counts as one level of nesting, as it will in a list.
pub fn many<'a, T>(
    input: &mut Input<'a>,
    mut item: impl Parser<Input<'a>, T, Failed>,
) -> Parsed<Vec<T>> {
    let mut items = Vec::new();
    while items.len() <= limits::NESTING {
        let Some(next) = opt(item.by_ref()).parse_next(input)? else { return Ok(items) };
        items.push(next);
    }
    refuse(input, too_deep())
}

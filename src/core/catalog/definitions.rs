//! `let NAME = TERM` before a term, in a language that has abbreviations.

use super::{Opened, State};
use crate::limits;
use crate::syntax::spelling::starts_word;
use crate::syntax::{Indentation, Lexeme, Name, ParseError, Position, blank, pieces};
use std::rc::Rc;

/// A term as it was written, and with every defined name replaced.
pub(super) struct Expansion {
    written: State,
    term: State,
}

/// In the order of the text.
pub(super) type Defined = Rc<Vec<(Name, Expansion)>>;

/// What the start of a run was read from.
pub(super) struct Origin(Defined, Expansion);

/// A term that is not yet expanded, and its name if it is a definition.
type Piece = (Option<Name>, State);

impl Opened {
    /// Whether `let NAME = TERM` may come before a term.
    pub fn takes_definitions(&self) -> bool {
        self.0.has_abbreviations()
    }

    pub(crate) fn has_definitions(&self) -> bool {
        !self.1.is_empty()
    }

    /// Reads a term that may use the definitions read so far, and has none of its own.
    pub(crate) fn parse_term(&self, text: &str) -> Result<State, ParseError> {
        self.expanded(self.0.clone().parse(text)?).map_err(|why| ParseError::new(text, 0, why))
    }

    pub(super) fn parse_with_definitions(&self, text: &str) -> Result<State, ParseError> {
        self.after_definitions(text, |language, rest| {
            language.parse_term(&self.lexicon().without_comments(rest))
        })
    }

    /// Has `read` read the text with blanks in place of the definitions that start it.
    pub(crate) fn after_definitions<T>(
        &self,
        text: &str,
        read: impl Fn(&Opened, &str) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        if !self.takes_definitions() {
            return read(self, text);
        }
        let plain = self.without_comments(text)?;
        let attempt = |indentation| {
            let (mut defined, mut rest) = (Vec::new(), text.len());
            for (start, piece) in pieces(self.lexicon(), &plain, indentation, |it| self.piece(it)) {
                match piece {
                    Ok((Some(name), term)) => define(&mut defined, name, term)
                        .map_err(|why| ParseError::at(text, start, why))?,
                    Err(error) if self.starts_with_let(&plain[start.offset..]) => {
                        return Err(error);
                    }
                    _ => {
                        rest = start.offset;
                        break;
                    }
                }
            }
            if rest == text.len() && !defined.is_empty() {
                let why = "a term is due after the definitions: end each with `;` or a line break";
                return Err(ParseError::new(text, plain.trim_end().len(), why));
            }
            let language = Opened(self.0.clone(), defined.into());
            read(&language, &(blank(&text[..rest]) + &text[rest..]))
        };
        let has_a_term_of_its_own = || {
            let mut all =
                pieces(self.lexicon(), &plain, Indentation::Continues, |it| self.piece(it));
            matches!(all.find(|(_, piece)| !matches!(piece, Ok((Some(_), _)))), Some((_, Ok(_))))
        };
        let read = match self.starts_with_let(&plain).then(|| attempt(Indentation::Continues)) {
            None => read(self, text),
            // The first term of a sequence is often indented, and is still no part of a definition.
            Some(Err(one)) if !has_a_term_of_its_own() => attempt(Indentation::Ignored)
                .map_err(|other| if other.offset() > one.offset() { other } else { one }),
            Some(read) => read,
        };
        read.map_err(|error| error.quoting(text))
    }

    /// Each term of a file. Every term sees every definition.
    pub(super) fn terms_with_definitions(&self, text: &str) -> Vec<Result<State, ParseError>> {
        let plain = match self.without_comments(text) {
            Ok(plain) => plain,
            Err(error) => return vec![Err(error)],
        };
        let placed = |start: Position, why: String| ParseError::at(text, start, why);
        let (mut defined, mut terms) = (Vec::new(), Vec::new());
        let all = pieces(self.lexicon(), &plain, Indentation::Continues, |it| self.piece(it));
        for (start, piece) in all {
            match piece {
                Ok((Some(name), term)) => {
                    let fault = define(&mut defined, name, term).err();
                    terms.extend(fault.map(|why| Err(placed(start, why))));
                }
                other => terms.push(other.map(|(_, term)| (start, term))),
            }
        }
        let language = Opened(self.0.clone(), defined.into());
        let expanded = |(start, term)| language.expanded(term).map_err(|why| placed(start, why));
        terms.into_iter().map(|term| term.and_then(expanded)).collect()
    }

    /// An Elsa file has names such as `two#`. Here the rest of the line would be lost unseen.
    fn without_comments(&self, text: &str) -> Result<String, ParseError> {
        let plain = self.lexicon().without_comments(text);
        let is_cut = |it: &Lexeme| {
            it.text.starts_with(starts_word)
                && text[it.span.end..].starts_with('#')
                && !plain[it.span.end..].starts_with('#')
        };
        let Some(name) = self.lexicon().lexemes(&plain).find(is_cut) else { return Ok(plain) };
        let why =
            "only an Elsa file may have `#` in a name; to start a comment, put a blank before it";
        Err(ParseError::new(text, name.span.end, why))
    }

    fn starts_with_let(&self, text: &str) -> bool {
        self.lexicon().lexemes(text).next().is_some_and(|it| it.text.eq_ignore_ascii_case("let"))
    }

    /// A `let` that the language itself can read is a term.
    fn piece(&self, text: &str) -> Result<Piece, ParseError> {
        let parse = |text: &str| self.0.clone().parse(text);
        match parse(text) {
            Err(_) if self.starts_with_let(text) => {}
            term => return Ok((None, term?)),
        }
        let head: Vec<Lexeme> = self.lexicon().lexemes(text).take(3).collect();
        let is_variable = |word: &Lexeme| {
            parse(&word.text)
                .is_ok_and(|it| it.free_variables().contains(&word.text.as_str().into()))
        };
        match &head[..] {
            [_, name, sign] if is_variable(name) && sign.text == "=" => {
                let body = parse(&(blank(&text[..sign.span.end]) + &text[sign.span.end..]));
                Ok((Some(name.text.as_str().into()), body.map_err(|error| error.quoting(text))?))
            }
            [_, name, other] if is_variable(name) => {
                let why = "expected `=`: a definition is `let NAME = TERM`, with no parameters";
                Err(ParseError::at(text, other.position, why))
            }
            _ => {
                let place = head.get(1).map_or(0, |word| word.span.start);
                Err(ParseError::new(text, place, "expected a name that could be a variable's"))
            }
        }
    }

    fn expanded(&self, written: State) -> Result<State, String> {
        if !self.has_definitions() {
            return Ok(written);
        }
        let expansion = expand(&self.1, written)?;
        Ok(expansion.term.clone().coming_from(Some(Origin(self.1.clone(), expansion).into())))
    }
}

fn expand(defined: &[(Name, Expansion)], written: State) -> Result<Expansion, String> {
    let (free, mut term) = (written.free_variables(), written.clone());
    for (name, definition) in defined.iter().filter(|(name, _)| free.contains(name)) {
        term =
            term.expanding(name, &definition.term).filter(State::fits_limits).ok_or_else(|| {
                let (depth, nodes) = (limits::GROWN_NESTING, limits::GROWN_NODES);
                format!("with its definitions, a term may nest {depth} deep and have {nodes} nodes")
            })?;
    }
    Ok(Expansion { written, term })
}

fn define(defined: &mut Vec<(Name, Expansion)>, name: Name, written: State) -> Result<(), String> {
    let is_defined = |x: &Name| defined.iter().any(|(other, _)| other == x);
    if is_defined(&name) {
        return Err(format!("`{name}` is defined twice"));
    } else if defined.len() == limits::DEFINITIONS {
        return Err(format!("a text may have at most {} definitions", limits::DEFINITIONS));
    }
    let free = written.free_variables();
    if free.contains(&"in".into()) {
        return Err("a definition has no `in`: end it with `;` or a line break".to_owned());
    } else if free.contains(&name) {
        return Err(format!("`{name}` uses its own name, and a definition cannot be recursive"));
    } else if let Some(x) = free.iter().find(|x| !is_defined(x)) {
        return Err(format!("`{name}` uses `{x}`, which is neither bound nor defined before it"));
    }
    let expansion = expand(defined, written)?;
    if expansion.term.weight().is_none_or(|nodes| nodes > limits::DEFINED_NODES) {
        return Err(format!("a definition may expand to at most {} nodes", limits::DEFINED_NODES));
    }
    defined.push((name, expansion));
    Ok(())
}

impl State {
    /// The definitions that it equals, and then what its language calls it.
    pub fn known_as(&self) -> Vec<String> {
        self.definitions_like_it().map(Name::to_string).chain(self.described()).collect()
    }

    /// The same as a remark: "this is `two` and the Church numeral 2".
    pub fn remark(&self) -> Option<String> {
        let names = self.definitions_like_it().map(|name| format!("`{name}`"));
        match &Vec::from_iter(names.chain(self.described()))[..] {
            [] => None,
            [only] => Some(format!("this is {only}")),
            [most @ .., last] => Some(format!("this is {} and {last}", most.join(", "))),
        }
    }

    /// One line that reads as this state, and keeps its definitions.
    pub fn source(&self) -> String {
        let Some(Origin(defined, start)) = self.origin() else { return self.to_string() };
        let lets = defined.iter().map(|(name, it)| format!("let {name} = {}; ", it.written));
        let term = if *self == start.term { &start.written } else { self };
        lets.chain([term.to_string()]).collect()
    }

    fn definitions_like_it(&self) -> impl Iterator<Item = &Name> {
        let defined = self.origin().into_iter().flat_map(|origin| origin.0.iter());
        defined.filter(|(_, it)| it.term.is_like(self)).map(|(name, _)| name)
    }
}

//! Reading the definitions and blocks of an Elsa file.

use super::Term::{self, *};
use super::tokens::{Class, Step, Token, tokens};
use crate::limits;
use crate::syntax::{Name, ParseError, fits_limits};

/// A keyword, and all that comes before the next.
pub struct Part {
    pub keyword: &'static str,
    pub name: Name,
    pub line: usize,
    pub body: Body,
}

pub enum Body {
    Definition(Term),
    Block(Term, Vec<Line>),
    /// With the names that it may have been meant to define.
    Unreadable(ParseError, Vec<Name>),
}

/// A step and the term after it.
pub struct Line {
    pub number: usize,
    pub step: Step,
    pub to: Term,
}

/// A file with more parts that cannot be read gets only these reported.
const MOST_ERRORS: usize = 50;
const STEPS: &str = "a step such as `=a>`, `=b>`, `=d>`, `=*>` or `=~>`";

/// `None` if the text is rather a sequence, which may start with definitions too.
pub fn file(text: &str) -> Option<Vec<Part>> {
    let tokens = tokens(text);
    let has_blocks = has_blocks(&tokens);
    let refused = |offset: usize, why: &str| {
        let error = ParseError::new(text, offset, why);
        let (line, body) = (error.line, Body::Unreadable(error, Vec::new()));
        has_blocks.then(|| vec![Part { keyword: "", name: "".into(), line, body }])
    };
    let Some(last) = tokens.last() else { return Some(Vec::new()) };
    if text.len() > limits::SEQUENCE_BYTES {
        let most = limits::SEQUENCE_BYTES;
        return refused(0, &format!("an Elsa file may be at most {most} bytes long"));
    } else if last.class == Class::Unclosed {
        return refused(last.span.start, "this comment has no closing `-}`");
    }
    let is_unreadable = |part: &Part| matches!(part.body, Body::Unreadable(..));
    let (mut parts, mut errors) = (Vec::new(), 0);
    for tokens in tokens.chunk_by(|_, next| !is_keyword(next)) {
        let part = Reader { text, rest: tokens, passed: 0, depth: 0 }.part();
        errors += usize::from(is_unreadable(&part));
        parts.push(part);
        if errors == MOST_ERRORS {
            parts.retain(is_unreadable);
            break;
        }
    }
    (has_blocks || errors == 0 && !has_a_term(&tokens)).then_some(parts)
}

/// Whether a term starts at the margin, where the definition before it is complete.
fn has_a_term(tokens: &[Token]) -> bool {
    let (mut open, mut awaits_a_sign, mut is_complete) = (0, false, false);
    tokens.iter().any(|token| {
        let is_apart = token.is_at_margin && is_complete && !is_keyword(token);
        match token.class {
            Class::Symbol('(') => open += 1,
            Class::Symbol(')') => open -= 1,
            Class::Name(_) => {}
            _ => awaits_a_sign = is_keyword(token) || token.class == Class::Symbol('\\'),
        }
        let is_last = matches!(token.class, Class::Name(_) | Class::Symbol(')'));
        is_complete = is_last && open == 0 && !awaits_a_sign;
        is_apart
    })
}

fn is_keyword(token: &Token) -> bool {
    matches!(token.class, Class::Keyword(_))
}

/// In a sequence, `eval` and `conf` may be variables.
fn has_blocks(tokens: &[Token]) -> bool {
    let has_steps = tokens.iter().any(|token| matches!(token.class, Class::Step(_)));
    tokens.iter().enumerate().any(|(at, token)| {
        let mut next = tokens[at + 1..].iter().take(2);
        let is_ending = |it: &Token| it.starts_line && it.class == Class::Name("value".into());
        let has_colon = next.clone().any(|it| it.class == Class::Symbol(':'))
            && (token.starts_line || !next.any(is_ending));
        matches!(token.class, Class::Keyword("eval" | "conf"))
            && (has_colon || has_steps && token.starts_line)
    })
}

/// A `let` may be misspelt or missing. An `=` with a `>` soon after it is a misspelt step.
fn names_defined_in(tokens: &[Token]) -> Vec<Name> {
    let is_step = |at: usize| tokens[at..].iter().take(6).any(|it| it.class == Class::Symbol('>'));
    let pairs = tokens.windows(2).enumerate();
    let names = pairs.filter_map(|(at, pair)| match [&pair[0].class, &pair[1].class] {
        [Class::Keyword("let"), Class::Name(x)] => Some(x),
        [Class::Name(x), Class::Symbol('=')] if !is_step(at) => Some(x),
        _ => None,
    });
    names.map(|x| x.as_str().into()).collect()
}

struct Reader<'a> {
    text: &'a str,
    rest: &'a [Token],
    /// The end of the last token that was read.
    passed: usize,
    depth: usize,
}

/// A term and its height.
type Read = Result<(Term, usize), ParseError>;

impl<'a> Reader<'a> {
    fn part(mut self) -> Part {
        let all = self.rest;
        let keyword = if let Class::Keyword(keyword) = all[0].class { keyword } else { "" };
        let mut name = "".into();
        let body = self.body(keyword, &mut name);
        let body = body.unwrap_or_else(|error| Body::Unreadable(error, names_defined_in(all)));
        Part { keyword, name, line: all[0].line, body }
    }

    fn body(&mut self, keyword: &'static str, name: &mut Name) -> Result<Body, ParseError> {
        self.expect(Class::Keyword(keyword), "`let`, `eval` or `conf`")?;
        *name = self.name()?.ok_or_else(|| self.expected("a name"))?;
        if keyword == "let" {
            self.expect(Class::Symbol('='), "`=`")?;
            let term = self.whole_term()?;
            return match self.rest {
                [] => Ok(Body::Definition(term)),
                _ => Err(self.expected("`let`, `eval` or `conf` after a definition")),
            };
        }
        self.expect(Class::Symbol(':'), "`:`")?;
        let (start, mut lines) = (self.whole_term()?, Vec::new());
        while let [next, ..] = self.rest {
            let Class::Step(step) = next.class else { return Err(self.expected(STEPS)) };
            self.pass();
            lines.push(Line { number: next.line, step, to: self.whole_term()? });
        }
        Ok(Body::Block(start, lines))
    }

    fn whole_term(&mut self) -> Result<Term, ParseError> {
        let (term, _) = self.term()?;
        if fits_limits(&term) { Ok(term) } else { Err(self.too_large()) }
    }

    fn term(&mut self) -> Read {
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(self.too_large());
        }
        let (mut term, mut height) = self.operand()?;
        while let Some(Class::Name(_) | Class::Symbol('(' | '\\')) = self.upcoming() {
            let (argument, its_height) = self.operand()?;
            (term, height) =
                self.within_limits(App(term.into(), argument.into()), height.max(its_height))?;
        }
        self.depth -= 1;
        Ok((term, height))
    }

    fn operand(&mut self) -> Read {
        if self.takes(Class::Symbol('(')) {
            let inside = self.term()?;
            self.expect(Class::Symbol(')'), "`)`")?;
            return Ok(inside);
        } else if !self.takes(Class::Symbol('\\')) {
            return Ok((Var(self.name()?.ok_or_else(|| self.expected("a term"))?), 1));
        }
        let mut parameters = vec![self.name()?.ok_or_else(|| self.expected("a variable"))?];
        while let Some(x) = self.name()? {
            parameters.push(x);
        }
        self.expect(Class::Arrow, "a variable or `->`")?;
        let body = self.term()?;
        let bind = |(e, height): (Term, usize), x| self.within_limits(Abs(x, e.into()), height);
        parameters.into_iter().rev().try_fold(body, bind)
    }

    fn within_limits(&self, term: Term, below: usize) -> Read {
        if below < limits::NESTING { Ok((term, below + 1)) } else { Err(self.too_large()) }
    }

    fn name(&mut self) -> Result<Option<Name>, ParseError> {
        let Some(Class::Name(x)) = self.upcoming() else { return Ok(None) };
        if x.chars().count() > limits::NAME_LENGTH {
            return Err(self.expected(&format!("at most {} characters", limits::NAME_LENGTH)));
        }
        self.pass();
        Ok(Some(x.as_str().into()))
    }

    fn upcoming(&self) -> Option<&'a Class> {
        self.rest.first().map(|token| &token.class)
    }

    fn pass(&mut self) {
        self.passed = self.rest.split_off_first().map_or(self.passed, |token| token.span.end);
    }

    fn takes(&mut self, class: Class) -> bool {
        (self.upcoming() == Some(&class)).then(|| self.pass()).is_some()
    }

    fn expect(&mut self, class: Class, wanted: &str) -> Result<(), ParseError> {
        if self.takes(class) { Ok(()) } else { Err(self.expected(wanted)) }
    }

    fn expected(&self, wanted: &str) -> ParseError {
        let Some(next) = self.rest.first() else {
            let why =
                format!("expected {wanted} before the next `let`, `eval` or `conf`, or the end");
            return ParseError::new(self.text, self.passed, why);
        };
        let found = match next.class {
            Class::Symbol('0'..='9') => {
                "a digit: there are no numbers, and a name starts with a letter".into()
            }
            Class::Symbol('_' | '\'') => {
                "a sign that starts no name: a name starts with a letter".into()
            }
            Class::Symbol('#' | '/') => "a sign that starts no comment here: use `--`".into(),
            Class::Symbol('\u{fffd}' | '?') => {
                "what may be a lost symbol: save the file as UTF-8".into()
            }
            Class::Symbol(c) if c.is_control() || c == '`' => {
                format!("the character U+{:04X}", c as u32)
            }
            Class::Symbol('=' | '<') if wanted == STEPS => {
                let rest = self.text[next.span.start..].chars();
                let sign = rest.take_while(|c| !c.is_whitespace() && !c.is_control() && *c != '`');
                format!("`{}`, which is none", String::from_iter(sign.take(8)))
            }
            _ => format!("`{:.40}`", &self.text[next.span.clone()]),
        };
        ParseError::new(self.text, next.span.start, format!("expected {wanted}, found {found}"))
    }

    fn too_large(&self) -> ParseError {
        let (depth, nodes) = (limits::NESTING, limits::GROWN_NODES);
        let why = format!("the term is too large: it may nest {depth} deep and have {nodes} nodes");
        ParseError::new(self.text, self.passed, why)
    }
}

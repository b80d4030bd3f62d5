//! The Rust expressions and patterns of one rule or equation, as Coq terms.
//!
//! Types are followed because Coq needs them to tell which `Add` and which `+` is meant.

use super::Translator;
use super::sorts::{Constructor, Sort};
use super::text::{apply, identifier, operand};
use super::types::Type;
use anyhow::{Context, Result, bail, ensure};
use std::mem::discriminant;
use syn::{BinOp, Expr, ExprLit, Lit, UnOp};

/// The text of a term, and its type as far as that is known.
type Typed = (String, Type);

pub struct Pattern {
    /// As a term, in which a variable may repeat.
    pub term: String,
    /// As Coq's `match` needs it, with a new variable for each repetition.
    pub linear: String,
    /// Each of those new variables, and the one that it repeats.
    pub repeats: Vec<(String, String)>,
    /// Whether `linear` fits every term of its type.
    pub is_total: bool,
}

pub struct Scope<'a> {
    translator: &'a Translator<'a>,
    /// The variables that are bound so far, by their names in Coq.
    pub variables: Vec<Typed>,
    /// The types that were learnt from the uses of variables.
    pub learnt: Vec<Typed>,
    /// A variable and a term for each `?` so far.
    pub tried: Vec<(String, String)>,
    /// The functions that were called and have no declaration, with their parameters and result.
    pub undeclared: Vec<(String, Vec<Type>)>,
    invented: usize,
}

pub fn parse(text: &str) -> Result<Expr> {
    syn::parse_str(text).ok().with_context(|| format!("`{text}` is not an expression"))
}

/// The last name of a path, and the one before it.
fn path(e: &Expr) -> Option<(String, Option<String>)> {
    let Expr::Path(e) = e else { return None };
    let mut names = e.path.segments.iter().rev().map(|segment| segment.ident.to_string());
    Some((names.next()?, names.next()))
}

/// The function or constructor of a call with its arguments, or anything else with none.
fn head(e: &Expr) -> (&Expr, Vec<&Expr>) {
    match e {
        Expr::Call(call) => (&call.func, call.args.iter().collect()),
        _ => (e, Vec::new()),
    }
}

impl<'a> Scope<'a> {
    pub fn new(translator: &'a Translator<'a>, variables: Vec<Typed>) -> Scope<'a> {
        let (learnt, tried, undeclared) = Default::default();
        Scope { translator, variables, learnt, tried, undeclared, invented: 0 }
    }

    fn invent(&mut self, stem: &str) -> String {
        self.invented += 1;
        let name = format!("{stem}{}", self.invented);
        if self.variable(&name).is_some() { self.invent(stem) } else { name }
    }

    fn variable(&self, name: &str) -> Option<&Type> {
        self.variables.iter().rfind(|(bound, _)| bound == name).map(|(_, type_)| type_)
    }

    fn bind(&mut self, name: String, type_: &Type) -> Pattern {
        self.variables.push((name.clone(), type_.or(&self.learnt_of(&name))));
        Pattern { term: name.clone(), linear: name, repeats: Vec::new(), is_total: true }
    }

    fn constructor(&self, e: &Expr, wanted: &Type) -> Option<(&'a Sort, &'a Constructor)> {
        let (name, owner) = path(e)?;
        let sorts = &self.translator.sorts;
        let owns = |sort: &&Sort| owner.as_ref().is_none_or(|owner| *owner == sort.type_.name);
        let mut candidates = sorts.find(wanted).into_iter().chain(sorts.all.iter().filter(owns));
        candidates.find_map(|sort| Some((sort, sort.constructors.iter().find(|c| c.rust == name)?)))
    }

    /// What a pattern's shape, and the later uses of its variables, say about its type.
    pub fn type_of_pattern(&self, e: &Expr) -> Type {
        let (function, parts) = head(e);
        match (self.constructor(function, &Type::unknown()), path(function), &parts[..]) {
            (Some((sort, _)), ..) => sort.type_.clone(),
            (_, Some((name, _)), [inner]) if name == "Some" => {
                Type::of("Option", [self.type_of_pattern(inner)])
            }
            (_, Some((name, _)), []) => self.learnt_of(&identifier(&name)),
            _ => Type::unknown(),
        }
    }

    fn learnt_of(&self, name: &str) -> Type {
        let found = self.learnt.iter().find(|(used, _)| used == name);
        found.map_or_else(Type::unknown, |(_, type_)| type_.clone())
    }

    /// Binds the variables of a pattern.
    pub fn pattern(&mut self, e: &Expr, type_: &Type) -> Result<Pattern> {
        let (function, parts) = head(e);
        let (name, fields, is_only) = match (e, self.constructor(function, type_), path(function)) {
            (Expr::Paren(e), ..) => return self.pattern(&e.expr, type_),
            (Expr::Infer(_), ..) => {
                let name = self.invent("any");
                return Ok(self.bind(name, type_));
            }
            (Expr::Tuple(e), ..) if !e.elems.is_empty() => {
                let fields = (0..e.elems.len()).map(|position| type_.argument(position));
                let build = |parts: &[String]| format!("({})", parts.join(", "));
                return self.patterns(e.elems.iter().zip(fields), true, build);
            }
            (Expr::Lit(_), ..) => (self.term(e, type_)?.0, Vec::new(), false),
            (_, Some((sort, own)), _) => {
                let fields = own.fields.iter().map(|(_, of)| of.clone()).collect();
                (own.coq.clone(), fields, sort.constructors.len() == 1)
            }
            (_, _, Some((name, _))) if name == "Some" => (name, vec![type_.argument(0)], false),
            (_, _, Some((name, _))) if name == "None" => (name, Vec::new(), false),
            (Expr::Path(_), _, Some((name, None))) => {
                let term = identifier(&name);
                if self.variable(&term).is_none() {
                    return Ok(self.bind(term, type_));
                }
                let linear = self.invent("again");
                let repeats = vec![(linear.clone(), term.clone())];
                return Ok(Pattern { term, linear, repeats, is_total: true });
            }
            _ => bail!("a pattern may hold only constructors, numbers and variables"),
        };
        ensure!(parts.len() == fields.len(), "give `{name}` a pattern for each of its fields");
        self.patterns(parts.into_iter().zip(fields), is_only, |parts| apply(&name, parts))
    }

    fn patterns<'e>(
        &mut self,
        parts: impl Iterator<Item = (&'e Expr, Type)>,
        is_only: bool,
        build: impl Fn(&[String]) -> String,
    ) -> Result<Pattern> {
        let parts = parts.map(|(e, of)| self.pattern(e, &of)).collect::<Result<Vec<_>>>()?;
        let each = |text: fn(&Pattern) -> String| Vec::from_iter(parts.iter().map(text));
        Ok(Pattern {
            term: build(&each(|part| part.term.clone())),
            linear: build(&each(|part| part.linear.clone())),
            repeats: parts.iter().flat_map(|part| part.repeats.clone()).collect(),
            is_total: is_only && parts.iter().all(|part| part.is_total),
        })
    }

    /// Translates an expression, where one of the type `wanted` is needed.
    pub fn term(&mut self, e: &Expr, wanted: &Type) -> Result<Typed> {
        let truth = Type::of("bool", []);
        Ok(match e {
            Expr::Paren(e) => self.term(&e.expr, wanted)?,
            Expr::Reference(e) => self.term(&e.expr, wanted)?,
            Expr::Unary(e) => match (e.op, self.term(&e.expr, wanted)?) {
                (UnOp::Not(_), (text, _)) => (apply("negb", &[text]), truth),
                (UnOp::Neg(_), (text, of)) => (self.in_scope(apply("-", &[text]), &of)?, of),
                (_, term) => term,
            },
            Expr::Binary(e) => self.binary(&e.left, e.op, &e.right, wanted)?,
            Expr::Lit(ExprLit { lit: Lit::Bool(b), .. }) => (b.value.to_string(), truth),
            Expr::Lit(ExprLit { lit: Lit::Int(n), .. }) => {
                (self.translator.number(n.base10_digits(), wanted), wanted.clone())
            }
            Expr::Tuple(e) if !e.elems.is_empty() => {
                let (texts, types) = self.terms(e.elems.iter(), &wanted.arguments)?;
                (format!("({})", texts.join(", ")), Type::of("", types))
            }
            Expr::Try(e) => {
                let (text, of) = self.term(&e.expr, &Type::of("Option", [wanted.clone()]))?;
                let name = self.invent("r");
                self.tried.push((name.clone(), text));
                (name, of.argument(0))
            }
            Expr::MethodCall(e) => match e.method.to_string().as_str() {
                "clone" | "cloned" => self.term(&e.receiver, wanted)?,
                name => {
                    let parts: Vec<&Expr> = std::iter::once(&*e.receiver).chain(&e.args).collect();
                    self.call(name, &parts, wanted)?
                }
            },
            Expr::Call(_) | Expr::Path(_) => self.named(e, wanted)?,
            _ => bail!("only calls, operators, numbers and variables can be translated"),
        })
    }

    fn terms<'e>(
        &mut self,
        parts: impl IntoIterator<Item = &'e Expr>,
        wanted: &[Type],
    ) -> Result<(Vec<String>, Vec<Type>)> {
        let unknown = Type::unknown();
        let wanted = wanted.iter().chain(std::iter::repeat(&unknown));
        parts.into_iter().zip(wanted).map(|(e, wanted)| self.term(e, wanted)).collect()
    }

    fn named(&mut self, e: &Expr, wanted: &Type) -> Result<Typed> {
        let (function, parts) = head(e);
        if let Some((sort, own)) = self.constructor(function, wanted) {
            let fields: Vec<Type> = own.fields.iter().map(|(_, of)| of.clone()).collect();
            return Ok((apply(&own.coq, &self.terms(parts, &fields)?.0), sort.type_.clone()));
        }
        let (name, _) = path(function).context("only a function with a name can be called")?;
        let variable = identifier(&name);
        match self.variable(&variable).filter(|_| parts.is_empty()).map(|of| of.or(wanted)) {
            Some(type_) => {
                self.learnt.extend(type_.is_known().then(|| (variable.clone(), type_.clone())));
                Ok((variable, type_))
            }
            None => self.call(&name, &parts, wanted),
        }
    }

    fn call(&mut self, name: &str, parts: &[&Expr], wanted: &Type) -> Result<Typed> {
        if let Some((parameters, result)) = self.translator.signature(name) {
            let (texts, _) = self.terms(parts.iter().copied(), &parameters)?;
            return Ok((apply(&identifier(name), &texts), result.or(wanted)));
        }
        let inside = if name == "Some" || name == "only" { &wanted.arguments[..] } else { &[] };
        let (texts, types) = self.terms(parts.iter().copied(), inside)?;
        let first = types.first().cloned().unwrap_or_else(Type::unknown);
        // What the library gives to every language is in Prelude.v.
        let (function, result) = match (name, first.standard_name()) {
            ("None" | "nothing", _) => (name, wanted.clone()),
            ("Some", _) => (name, Type::of("Option", [first])),
            ("only", _) => (name, Type::of("BTreeSet", [first])),
            ("union", Some("set") | None) if self.translator.sorts.find(&first).is_none() => {
                (name, first.or(wanted))
            }
            ("minus", Some("set")) => ("without", first),
            ("update", Some("store")) | ("max" | "min", Some("nat")) => (name, first),
            ("contains", Some("set" | "list")) => (name, Type::of("bool", [])),
            ("get", Some("store")) => ("entry", Type::of("Option", [first.argument(1)])),
            ("lookup", Some("store")) => {
                let zero = self.translator.number("0", &first.argument(1));
                return Ok((apply("entry_or", &[&[zero], &texts[..]].concat()), first.argument(1)));
            }
            ("into", _) if first == *wanted => return Ok((texts.concat(), first)),
            _ => {
                self.undeclared.push((identifier(name), [types, vec![wanted.clone()]].concat()));
                return Ok((apply(&identifier(name), &texts), wanted.clone()));
            }
        };
        Ok((apply(function, &texts), result))
    }

    fn binary(&mut self, left: &Expr, op: BinOp, right: &Expr, wanted: &Type) -> Result<Typed> {
        let (symbol, compares) = match op {
            BinOp::Add(_) => ("+", false),
            BinOp::Sub(_) => ("-", false),
            BinOp::Mul(_) => ("*", false),
            BinOp::Div(_) => ("/", false),
            BinOp::And(_) => ("&&", false),
            BinOp::Or(_) => ("||", false),
            BinOp::Eq(_) | BinOp::Ne(_) => ("==", true),
            BinOp::Le(_) => ("<=?", true),
            BinOp::Lt(_) => ("<?", true),
            BinOp::Ge(_) => return self.binary(right, BinOp::Le(Default::default()), left, wanted),
            BinOp::Gt(_) => return self.binary(right, BinOp::Lt(Default::default()), left, wanted),
            _ => bail!("the operators that can be translated are + - * / && || and comparisons"),
        };
        let operands = if compares { Type::unknown() } else { wanted.clone() };
        let (mut a, of) = self.term(left, &operands)?;
        let (b, of) = self.term(right, &of.or(&operands))?;
        if let Expr::Lit(_) = left {
            a = self.term(left, &of)?.0;
        }
        // These group to the left, so a sum of sums needs no parentheses.
        let is_chain = matches!(left, Expr::Binary(left) if discriminant(&left.op) == discriminant(&op))
            && !compares;
        let text = format!("{} {symbol} {}", if is_chain { a } else { operand(&a) }, operand(&b));
        let text = match (op, of.standard_name()) {
            (BinOp::Ne(_), _) => apply("negb", &[text]),
            (BinOp::Eq(_) | BinOp::And(_) | BinOp::Or(_), _) => text,
            (BinOp::Div(_), Some("Z")) => bail!("Coq's `/` rounds integers down, and Rust's to 0"),
            (_, Some("Qc")) if compares => bail!("rationals can only be compared by == and !="),
            _ => self.in_scope(text, &of)?,
        };
        Ok((text, if compares { Type::of("bool", []) } else { of }))
    }

    /// Arithmetic, marked with the kind of number that it is on.
    fn in_scope(&self, text: String, type_: &Type) -> Result<String> {
        match type_.standard_name() {
            Some(scope @ ("Z" | "Qc")) => Ok(format!("({text})%{scope}")),
            Some("nat") => Ok(text),
            _ if !type_.is_known() => Ok(text),
            _ => bail!("Coq has no arithmetic on `{type_}`"),
        }
    }
}

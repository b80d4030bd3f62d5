//! A declaration, as it was written.

use crate::rules::{Pattern, Rule};
use proc_macro2::{Ident, TokenStream};
use syn::{Attribute, Expr, LitStr, Pat, Path, Type, Visibility};

#[derive(Default)]
pub struct Language {
    /// Without one, it declares only sorts and functions.
    pub header: Option<Header>,
    pub generic: Option<Generic>,
    pub atoms: Vec<Atom>,
    pub sorts: Vec<Sort>,
    pub subsets: Vec<Subset>,
    pub functions: Vec<Function>,
    pub given: Vec<Given>,
    pub judgments: Vec<Judgment>,
    pub settings: Vec<(Ident, Expr)>,
    pub variants: Vec<Variant>,
}

pub struct Header {
    pub name: LitStr,
    pub about: LitStr,
    pub base: Option<Path>,
}

/// `generic Alg: Algebra = Integers where Checkable;`
pub struct Generic {
    pub parameter: Ident,
    pub bound: Path,
    pub default: Type,
    /// The bound under which it is a `Language`.
    pub checked: Path,
}

/// A metavariable for a type that is declared elsewhere: `n: BigUint in [0, 1];`
pub struct Atom {
    pub letter: Ident,
    pub ty: Type,
    pub samples: Vec<String>,
}

/// What an item that extends another may leave out is optional, until all are put together.
#[derive(Clone)]
pub struct Sort {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub letter: Option<Ident>,
    pub noun: Option<LitStr>,
    /// The function that gives its test terms.
    pub space: Option<Ident>,
    pub by_hand: Vec<Expr>,
    /// It is that sort with more fields, which are guessed. Its constructors list only those.
    pub plain: Option<Ident>,
    pub constructors: Vec<Constructor>,
}

#[derive(Clone)]
pub struct Constructor {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub fields: Vec<Field>,
    /// A template in quotes, or a `Layout`.
    pub layout: Option<Expr>,
    /// Where its layout is kept, if that is in another sort.
    pub borrowed: Option<TokenStream>,
    /// Templates, layouts and parsers.
    pub spellings: Vec<Expr>,
}

#[derive(Clone)]
pub struct Field {
    pub name: Ident,
    /// Its type, unless that is its metavariable's.
    pub ty: Option<Type>,
    /// The fields that are bound in it.
    pub binders: Vec<Ident>,
}

pub struct Subset {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub letter: Option<Ident>,
    pub noun: Option<LitStr>,
    pub alternatives: Vec<Alternative>,
}

/// A pattern, with its text.
pub type Alternative = (Pattern, String);

pub struct Function {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub parameters: Vec<Field>,
    pub result: Option<Type>,
    pub layout: Option<Expr>,
    pub body: Body,
}

pub enum Body {
    /// Only its notation is declared here.
    Elsewhere,
    Rust(TokenStream),
    Equations(Vec<Equation>),
}

pub struct Equation {
    pub pattern: Pat,
    pub guard: Option<Expr>,
    pub right: Expr,
}

/// A function that the rules call, and that a variant may replace.
pub struct Given {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub ty: Type,
}

pub struct Judgment {
    pub attributes: Vec<Attribute>,
    /// Its field in `Semantics`.
    pub field: Ident,
    pub head: Option<Head>,
    pub values: Vec<Alternative>,
    pub hints: Vec<(Ident, Path)>,
    pub rules: Vec<Rule>,
}

pub struct Head {
    pub name: Ident,
    /// Its name on the command line, unless that is its field's.
    pub called: Option<LitStr>,
    pub shape: LitStr,
    /// A context that is not shown.
    pub under: Option<Ident>,
}

pub struct Variant {
    pub name: LitStr,
    pub about: LitStr,
    /// Each with its judgment, if that is named.
    pub rules: Vec<(Option<Ident>, Rule)>,
    pub without: Vec<LitStr>,
    pub given: Vec<(Ident, Ident)>,
}

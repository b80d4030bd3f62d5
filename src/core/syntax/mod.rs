//! Terms: how they are declared, printed, read and enumerated.

mod atoms;
mod declare;
mod family;
mod file;
mod grammar;
mod layout;
mod lex;
mod lists;
pub mod parse;
mod parse_error;
mod print;
mod space;
mod spelling;
mod tree;

pub use atoms::Name;
pub(crate) use file::Rereading;
pub use file::parse_each;
pub use grammar::Grammar;
pub use layout::{Form, Layout, closed, left, open, right, tight};
pub(crate) use lex::{Lexeme, lex_leniently};
pub use parse_error::ParseError;
pub use print::{Line, Style, Token};
pub use space::Space;
pub(crate) use space::{LARGEST_SIZE, Place};
pub(crate) use tree::weight;
pub use tree::{Kind, Phrase, Syntax, Tree, fits_limits, nodes};

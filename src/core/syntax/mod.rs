//! Terms: how they are declared, printed, read and enumerated.

mod atoms;
#[doc(hidden)]
pub mod binding;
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
mod read_atoms;
mod reader;
#[doc(hidden)]
pub mod sort;
mod space;
pub mod spelling;
#[doc(hidden)]
pub mod substitute;
mod template;
mod tree;

pub use atoms::{Name, Store};
pub use binding::{Binding, Part};
pub use file::parse_each;
pub use grammar::Grammar;
pub use layout::{Form, Layout, closed, left, open, right, tight};
pub use lex::{Word, words};
pub use parse_error::ParseError;
pub use print::{Line, Style, Token};
pub use read_atoms::numeral;
pub use reader::read;
pub use sort::Sort;
pub use space::Space;
pub use substitute::Substitute;
pub use tree::{Kind, Phrase, Syntax, Tree, fits_limits, nodes};

pub(crate) use file::{Indentation, Rereading, blank, parse_each_in, pieces};
pub(crate) use layout::ATOM;
pub(crate) use lex::{Lexeme, Lexicon, Position};
pub(crate) use space::{LARGEST_SIZE, Place};
pub(crate) use tree::weight;

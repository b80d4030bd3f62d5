//! Text, HTML and LaTeX views of terms, rules and derivations. Whatever a user wrote stays text
//! in each.

pub mod html;
pub mod latex;
pub mod text;

//! Tests of the program and of the book's machinery: one module a topic.

mod book;
mod support;

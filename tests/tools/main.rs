//! Tests of the program and of the book's machinery: one module a topic.

// What the build script and tests/book.rs are made of, for the guards to drive.
#[path = "../support/block.rs"]
mod block;
#[path = "../../build/generate/mod.rs"]
mod generate;
#[path = "../../build/source/mod.rs"]
mod source;

mod book;
mod breakage;
mod carried;
mod commands;
mod engine;
mod graph;
mod guards;
mod latex;
mod map;
mod quiz;
mod rows;
mod search;
mod serve;
mod support;
mod transcripts;
mod vectors;
mod verify;

//! Tests of the program and of the book's machinery: one module a topic.

// What the build script and tests/book.rs are made of, for the guards to drive.
#[path = "../support/block.rs"]
mod block;
use stepbook_chapters::{generate, source};

// How a process ends on Windows is tested on every system.
#[allow(dead_code)]
#[path = "../../src/tools/coursework/limited.rs"]
mod limited;

// The template of a new language looks for this under `crate`.
use stepbook::declare;

mod appendix;
mod book;
mod breakage;
mod carried;
mod class;
mod commands;
mod course;
mod derivations;
mod elsa;
mod engine;
mod grade;
mod files;
mod glossary;
mod graph;
mod guards;
mod handout;
mod latex;
mod machines;
mod map;
mod mistakes;
mod new;
mod page;
mod plan;
mod proofs;
mod quiz;
mod results;
mod rows;
mod search;
mod serve;
#[path = "../support/served.rs"]
mod served;
mod solutions;
mod support;
mod transcripts;
mod uploads;
mod vectors;
mod verify;
mod written;

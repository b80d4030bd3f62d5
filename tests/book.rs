//! Every Rust block of the book and the README, compiled and run by skeptic.
//!
//! The build script writes one test a block, named after its chapter and line:
//! `cargo test --test book expr::soundness` runs one chapter.

#[path = "support/block.rs"]
mod block;

include!(concat!(env!("OUT_DIR"), "/book_tests.rs"));

//! The engine as a WebAssembly module, which `stepbook book --wasm` builds.
//!
//! `engine-worker.js` calls `reserve`, writes a request there, calls `respond`, and reads the
//! answer from `text_start` and `text_length`. Rust never follows a raw pointer.

#![allow(unsafe_code, reason = "exporting a function takes `#[unsafe(no_mangle)]`")]

use std::cell::RefCell;
use stepbook::lang::LANGUAGES;
use stepbook_tools::contents::Contents;
use stepbook_tools::engine;

#[allow(dead_code, reason = "only chapters show the `rust,wrong` blocks")]
mod claims {
    include!(concat!(env!("OUT_DIR"), "/claims.rs"));
}

thread_local! {
    /// The request, and then its answer or the message of a panic.
    static TEXT: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    TEXT.set(vec![0; length]);
    TEXT.with_borrow_mut(|text| text.as_mut_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn respond() {
    Contents { languages: LANGUAGES, claims: claims::CLAIMS, wrong: &[] }.install();
    std::panic::set_hook(Box::new(|panic| TEXT.set(panic.to_string().into_bytes())));
    TEXT.set(engine::answer(&TEXT.take()).into_bytes());
}

#[unsafe(no_mangle)]
extern "C" fn text_start() -> *const u8 {
    TEXT.with_borrow(|text| text.as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn text_length() -> usize {
    TEXT.with_borrow(Vec::len)
}

fn main() {}

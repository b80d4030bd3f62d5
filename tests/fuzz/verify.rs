//! The first byte picks a language, and the rest is a reduction sequence.

#![no_main]

mod verifying;

use stepbook::catalog::{Listing, Opened};
use stepbook::lang::LANGUAGES;

thread_local! {
    static OPENED: Vec<Opened> = LANGUAGES.iter().map(Listing::standard).collect();
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let [language, text @ ..] = bytes {
        let (language, text) = (usize::from(*language), String::from_utf8_lossy(text));
        OPENED.with(|opened| verifying::check(&opened[language % opened.len()], &text));
    }
});

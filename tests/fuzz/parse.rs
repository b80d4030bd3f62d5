//! The first byte picks a language, and the rest is a file of terms.

#![no_main]

mod reading;

use stepbook::catalog::{Listing, Opened};
use stepbook::lang::LANGUAGES;

thread_local! {
    static OPENED: Vec<Opened> = LANGUAGES.iter().map(Listing::standard).collect();
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let [language, text @ ..] = bytes {
        let (language, text) = (usize::from(*language), String::from_utf8_lossy(text));
        OPENED.with(|opened| reading::check(&opened[language % opened.len()], &text));
    }
});

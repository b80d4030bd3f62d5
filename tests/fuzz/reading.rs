//! What must hold when any text at all is read as a file of terms.

use stepbook::catalog::Opened;
use stepbook::limits::TERM_BYTES;
use stepbook::syntax::parse_each;

/// Gives the number of terms that were read.
pub fn check(language: &Opened, text: &str) -> usize {
    let mut terms = 0;
    for term in parse_each(text, |text| language.parse(text)) {
        match term {
            Ok(term) => {
                // A few numerals of `arith` print as more text than may be read.
                let printed = term.to_string();
                if printed.len() <= TERM_BYTES {
                    assert_eq!(language.parse(&printed).as_ref(), Ok(&term), "from {text:?}");
                }
                assert_eq!(term.validate_moves(), Ok(()), "from {text:?}");
                terms += 1;
            }
            Err(error) => {
                let line = text.split('\n').nth(error.line - 1).expect("a line of the text");
                assert!(error.column <= line.chars().count() + 1, "{error} in {text:?}");
                assert_eq!(error.to_string().lines().count(), 3, "{error} in {text:?}");
            }
        }
    }
    terms
}

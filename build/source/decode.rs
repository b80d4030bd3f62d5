//! Text as editors really save it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
/// Every line of the result ends in a plain `\n`, or at the end of the text.
pub fn decode(bytes: &[u8]) -> String {
    // A byte-order mark overrides the guess, and is dropped.
    let (text, _, _) = guess_encoding(bytes).decode(bytes);
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16 one half of each ASCII character is zero. Other text has no zeros.
    let zeros = |half| bytes.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count();
    let (first, second) = (zeros(0), zeros(1));
    if bytes.len().is_multiple_of(2) && first.max(second) * 8 > bytes.len() {
        if second > first { UTF_16LE } else { UTF_16BE }
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

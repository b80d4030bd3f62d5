//! Text as editors really save it.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// `×` in Windows-1252. See [`decode_line`].
const TIMES: u8 = 0xd7;

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
/// Every line of the result ends in a plain `\n`, or at the end of the text.
pub fn decode(bytes: &[u8]) -> String {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let text: String = match marked.or_else(|| unmarked_utf16(bytes)) {
        Some(encoding) => encoding.decode(bytes).0.into_owned(),
        None if !bytes.contains(&TIMES)
            && let Ok(text) = str::from_utf8(bytes) =>
        {
            text.to_owned()
        }
        // A file that two editors have written to may have lines of both kinds.
        None => bytes.split_inclusive(|&byte| byte == b'\n').map(decode_line).collect(),
    };
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// In UTF-16 one half of each ASCII character is zero. Other text has no zeros.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    if !bytes.contains(&0) {
        return None;
    }
    let zeros = |half| bytes.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count();
    let (first, second) = (zeros(0), zeros(1));
    let is_utf16 = bytes.len().is_multiple_of(2) && first.max(second) * 32 > bytes.len();
    is_utf16.then_some(if second > first { UTF_16LE } else { UTF_16BE })
}

fn decode_line(line: &[u8]) -> Cow<'_, str> {
    // In Windows-1252, `×` before a dash or a no-break space happens to be valid UTF-8.
    let may_be_times = |c: char| c.is_ascii() || matches!(c, '\u{5d6}' | '\u{5e0}');
    match str::from_utf8(line) {
        Ok(text) if !text.chars().all(may_be_times) => text.into(),
        _ => WINDOWS_1252.decode_without_bom_handling(line).0,
    }
}

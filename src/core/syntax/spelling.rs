//! The characters that slides and word processors put in place of the ones that were meant.

/// A character that shows as nothing. Text is read as it looks, without them.
pub fn is_invisible(c: char) -> bool {
    matches!(c,
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}'
        | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

/// Word processors break lines with more characters than `\n`.
pub fn breaks_line(c: char) -> bool {
    matches!(c, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// The character that `c` stands for.
pub fn standard(c: char) -> char {
    let after = |first: char| c as u32 - first as u32;
    let ascii = |first: u8, places: u32| char::from(first + places as u8);
    match c {
        '\0'..='\u{7f}' => c,
        '−' | '‐' | '‑' | '‒' | '–' | '—' => '-',
        '×' | '·' | '⋅' | '∙' | '∗' => '*',
        '÷' | '∕' | '⁄' => '/',
        '′' | '’' | '‘' | 'ʹ' | 'ʼ' | '´' => '\'',
        '！'..='～' => ascii(b'!', after('！')),
        // Equation editors, and the pages of this book, set letters in mathematical alphabets.
        '𝐀'..='𝚣' => match after('𝐀') % 52 {
            capital @ ..26 => ascii(b'A', capital),
            small => ascii(b'a', small - 26),
        },
        '𝟎'..='𝟿' => ascii(b'0', after('𝟎') % 10),
        'ℎ' => 'h',
        '𝜆' => 'λ',
        '𝜀' | '𝜖' | 'ϵ' => 'ε',
        other => other,
    }
}

/// Adds `c` to a word, if it can go on one. Subscripts become digits, and primes become `'`.
pub fn extend_word(word: &mut String, c: char) -> bool {
    match c {
        '₀'..='₉' => word.push(char::from(b'0' + (c as u32 - '₀' as u32) as u8)),
        '″' => word.push_str("''"),
        '‴' => word.push_str("'''"),
        // The last are the accents that some systems store apart from their letters.
        '0'..='9' | '\'' | '\u{300}'..='\u{36f}' => word.push(c),
        _ if starts_word(c) => word.push(c),
        _ => return false,
    }
    true
}

/// Whether a word can start with `c`.
pub fn starts_word(c: char) -> bool {
    (c.is_alphabetic() || c == '_') && c != 'λ'
}

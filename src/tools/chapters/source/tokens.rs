//! Just enough of Rust's lexical syntax to tell code from comments and literals.

/// A word, a literal or one punctuation mark.
#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    /// The token as written.
    pub text: &'a str,
    /// Its offset in the code.
    pub offset: usize,
    /// The number of braces open before it.
    pub depth: usize,
}

/// The tokens of `code`, without comments and white space.
pub fn tokens(code: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let (mut offset, mut depth) = (0, 0_usize);
    while let Some(first) = code[offset..].chars().next() {
        let rest = &code[offset..];
        if let Some(length) = comment(rest).or(first.is_whitespace().then(|| first.len_utf8())) {
            offset += length;
            continue;
        }
        let length = string(rest).or_else(|| character(rest)).or_else(|| word(rest));
        let text = &rest[..length.unwrap_or(first.len_utf8())];
        tokens.push(Token { text, offset, depth });
        match text {
            "{" => depth += 1,
            "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        offset += text.len();
    }
    tokens
}

/// Whether `code` defines the function `name` outside any braces.
pub fn defines(code: &str, name: &str) -> bool {
    let tokens = tokens(code);
    tokens.windows(2).any(|pair| pair[0].depth == 0 && pair[0].text == "fn" && pair[1].text == name)
}

/// The same code on a single line, unless a string literal spans several.
pub fn on_one_line(code: &str) -> String {
    let mut line = String::new();
    let mut end = 0;
    for token in tokens(code) {
        if token.offset > end {
            line.push(' ');
        }
        line.push_str(token.text);
        end = token.offset + token.text.len();
    }
    line
}

fn comment(text: &str) -> Option<usize> {
    if text.starts_with("//") {
        return Some(text.find('\n').unwrap_or(text.len()));
    }
    text.strip_prefix("/*")?;
    let (mut end, mut open) = (2, 1);
    while open > 0 && end < text.len() {
        match text.as_bytes()[end..] {
            [b'/', b'*', ..] => (end, open) = (end + 2, open + 1),
            [b'*', b'/', ..] => (end, open) = (end + 2, open - 1),
            _ => end += 1,
        }
    }
    Some(end)
}

fn string(text: &str) -> Option<usize> {
    if let Some(raw) = text.strip_prefix(['b', 'c']).unwrap_or(text).strip_prefix('r') {
        let quoted = raw.trim_start_matches('#');
        let closing = format!("\"{}", &raw[..raw.len() - quoted.len()]);
        let body = quoted.strip_prefix('"')?;
        return Some(text.len() - body.len() + body.find(&closing)? + closing.len());
    }
    let mut chars = text.strip_prefix('"')?.char_indices();
    loop {
        match chars.next()? {
            (index, '"') => return Some(index + 2),
            (_, '\\') => {
                chars.next();
            }
            _ => {}
        }
    }
}

/// A character literal, as opposed to a lifetime.
fn character(text: &str) -> Option<usize> {
    let body = text.strip_prefix('\'')?;
    let length = match body.chars().next()? {
        '\\' => 2 + body.get(2..)?.find('\'')?,
        plain => plain.len_utf8(),
    };
    body[length..].starts_with('\'').then_some(length + 2)
}

fn word(text: &str) -> Option<usize> {
    let length = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    (length > 0).then_some(length)
}

//! Getting our HTML through mdBook's Markdown parser unchanged, and reading its attributes.

/// `text`, made safe inside an element or a quoted attribute.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The text that [`escape`], or mdBook, was given.
pub fn unescape(html: &str) -> String {
    let references =
        [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&#39;", "'"), ("&amp;", "&")];
    references.iter().fold(html.to_owned(), |text, (from, to)| text.replace(from, to))
}

/// `html` as a Markdown block. It takes one line, so no blank line or indentation can end it.
pub fn block(html: &str) -> String {
    let mut line = String::from("<div class=\"directive\">");
    let mut is_code = false;
    for (text, tag) in pieces(html.trim()) {
        // Scripts and styles do not read character references.
        line += &text.replace('\n', if is_code { " " } else { "&#10;" });
        line += &tag.replace('\n', " ");
        is_code = tag.starts_with("<script") || tag.starts_with("<style");
    }
    line + "</div>"
}

/// `html` for the middle of a paragraph or a table, where Markdown still reads the text between tags.
pub fn inline(html: &str) -> String {
    let mut line = String::new();
    for (text, tag) in pieces(html) {
        for c in text.chars() {
            if "\\`*_[]{}|~$!'\"-.\n".contains(c) {
                line += &format!("&#{};", u32::from(c));
            } else {
                line.push(c);
            }
        }
        line += &tag.replace('\n', " ").replace('|', "&#124;");
    }
    line
}

/// The value of every attribute called `name` in `html`.
pub fn attributes(html: &str, name: &str) -> Vec<String> {
    let opening = format!("{name}=");
    let mut values = Vec::new();
    for (_, tag) in pieces(html).filter(|(_, tag)| !tag.starts_with("<!--")) {
        for (offset, _) in tag.match_indices(&opening) {
            let rest = &tag[offset + opening.len()..];
            let value = match rest.chars().next() {
                Some(quote @ ('"' | '\'')) => rest[1..].split(quote).next(),
                _ => rest.split([' ', '\n', '>']).next(),
            };
            if tag[..offset].ends_with(char::is_whitespace) {
                values.extend(value.map(unescape));
            }
        }
    }
    values
}

/// Splits `html` into runs of text, each with the tag that follows it.
pub fn pieces(mut html: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut in_script = false;
    std::iter::from_fn(move || {
        let opening = if in_script { "</script" } else { "<" };
        let (text, rest) = html.split_at(html.find(opening).unwrap_or(html.len()));
        in_script = rest.starts_with("<script");
        let closing = if rest.starts_with("<!--") { "-->" } else { ">" };
        let tag;
        (tag, html) =
            rest.split_at(rest.find(closing).map_or(rest.len(), |end| end + closing.len()));
        (!text.is_empty() || !tag.is_empty()).then_some((text, tag))
    })
}

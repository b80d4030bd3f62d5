//! Refuses the ways in which a block could hide unrun code from the compiler's lints.

use super::tokens::tokens;

/// Attributes that neither switch code off nor silence a lint.
const HARMLESS: &[&str] = &[
    "derive",
    "default",
    "doc",
    "inline",
    "must_use",
    "non_exhaustive",
    "rustfmt",
    "track_caller",
];

/// The offset and cause of each escape in `code`.
pub fn find(code: &str) -> Vec<(usize, String)> {
    let tokens = tokens(code);
    let words: Vec<&str> = tokens.iter().map(|token| token.text).collect();
    let before = |index: usize| index.checked_sub(1).map_or("", |index| words[index]);
    let at = |index: usize| Some((tokens[index].offset, escape(before(index), &words[index..])?));
    (0..words.len()).filter_map(at).collect()
}

fn escape(before: &str, words: &[&str]) -> Option<String> {
    match *words {
        ["#", "[", name, ..] | ["#", "!", "[", name, ..] => attribute(name),
        ["cfg" | "cfg_select", "!", ..] => attribute("cfg"),
        ["let", "mut", name, ..] | ["fn" | "let" | "const" | "static" | "mod", name, ..]
            if name.starts_with('_') =>
        {
            Some(format!(
                "`{name}` starts with `_`, which hides that it is never used: name it and use it"
            ))
        }
        ["_", "=", next, ..] if next != ">" && !matches!(before, ":" | "&") => {
            Some(discards("_ ="))
        }
        [name @ ("drop" | "forget"), "(", ..] if !matches!(before, "." | "fn") => {
            Some(discards(name))
        }
        _ => None,
    }
}

fn discards(how: &str) -> String {
    format!("`{how}` throws a result away unchecked: assert something about it")
}

fn attribute(name: &str) -> Option<String> {
    let why = match name {
        _ if HARMLESS.contains(&name) => return None,
        "test" | "rstest" | "case" | "fixture" => {
            "only `main` runs, so call the code directly, or include a table from tests/ in a `rust,ignore` block"
        }
        "cfg" | "cfg_attr" => "it can leave code unrun",
        "allow" | "expect" | "warn" => "the lints are what catch code that never runs",
        _ => "it could hide code that never runs",
    };
    Some(format!("`#[{name}]` is refused in a block: {why}"))
}

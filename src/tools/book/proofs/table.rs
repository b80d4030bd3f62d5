//! Reading the rstest tables of a listing.

use stepbook_chapters::source::tokens::{Token, tokens};

/// A test function with `#[case]` rows.
pub struct Table {
    pub name: String,
    /// Its `///` comment.
    pub caption: String,
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
    /// The cases that its body tells apart by calling `exercises`.
    pub tested_cases: Vec<String>,
    /// Whether its body calls `exercises_rule`.
    pub tests_rules: bool,
    /// Whether an attribute lets its rows pass without running to their end.
    pub is_excused: bool,
}

pub struct Row {
    pub name: String,
    /// One for each column.
    pub cells: Vec<Cell>,
}

/// An argument of a row.
pub enum Cell {
    /// A string literal.
    Text(String),
    /// An array or a tuple, or with a name before it, a call.
    Group(String, Vec<Cell>),
    /// Any other Rust.
    Code(String),
}

impl Cell {
    /// Its string literals, in order.
    pub fn texts(&self) -> Vec<&str> {
        match self {
            Cell::Text(text) => vec![text],
            Cell::Group(_, cells) => cells.iter().flat_map(Cell::texts).collect(),
            Cell::Code(_) => Vec::new(),
        }
    }

    fn read(code: &str, tokens: &[Token]) -> Cell {
        let group = |name: &str, from_bracket| {
            let (items, rest) = items(from_bracket);
            let cells = items.iter().map(|item| Cell::read(code, item)).collect();
            rest.is_empty().then(|| Cell::Group(name.to_owned(), cells))
        };
        let cell = match tokens {
            [Token { text: "&", .. }, rest @ ..] => Some(Cell::read(code, rest)),
            [literal] => string(literal.text).map(Cell::Text),
            [Token { text: "[" | "(", .. }, ..] => group("", tokens),
            [name, Token { text: "(", .. }, ..] => group(name.text, &tokens[1..]),
            _ => None,
        };
        let ends = tokens.first().zip(tokens.last());
        let source = ends.map_or("", |(a, z)| &code[a.offset..z.offset + z.text.len()]);
        cell.unwrap_or_else(|| Cell::Code(source.to_owned()))
    }
}

/// The tables of some Rust, in order.
pub fn all_in(code: &str) -> Vec<Table> {
    let tokens = tokens(code);
    let ends_an_item = |token: &Token| matches!((token.text, token.depth), ("}", 1) | (";", 0));
    let (mut tables, mut start, mut brackets) = (Vec::new(), 0, 0);
    let item_ends = |token: &Token| {
        brackets += bracket(token);
        brackets == 0 && ends_an_item(token)
    };
    for item in tokens.split_inclusive(item_ends) {
        tables.extend(read(code, start, item));
        start = item[item.len() - 1].offset;
    }
    tables
}

/// `start` is where the comments before the item may begin.
fn read(code: &str, start: usize, mut item: &[Token]) -> Option<Table> {
    let cells = |tokens| items(tokens).0.iter().map(|item| Cell::read(code, item)).collect();
    let from = |tokens: &[Token], text| tokens.iter().position(|token| token.text == text);
    let (mut rows, mut is_excused) = (Vec::new(), false);
    while let [Token { text: "#", .. }, _, attribute, ..] = item {
        if attribute.text == "case" {
            let open = from(item, "(")?;
            let name = if open > 3 { item[open - 1].text } else { "" };
            rows.push(Row { name: name.to_owned(), cells: cells(&item[open..]) });
        }
        is_excused |= ["ignore", "should_panic", "cfg"].contains(&attribute.text);
        item = items(&item[1..]).1;
    }
    let name = item.get(from(item, "fn")? + 1)?;
    let (parameters, body) = items(&item[from(item, "(")?..]);
    let column = |parameter: &&[Token]| {
        let name = parameter[..from(parameter, ":")?].last()?;
        (parameter.get(2)?.text == "case").then(|| name.text.to_owned())
    };
    let columns: Vec<String> = parameters.iter().filter_map(column).collect();
    // A call that is nested in the body might be passed over.
    let calls = |function: &'static str| {
        let starts_a_statement = move |&at: &usize| {
            (body[at].text, body[at].depth) == (function, 1)
                && ["{", ";", "}"].contains(&body[at - 1].text)
        };
        (1..body.len()).filter(starts_a_statement).flat_map(|at| cells(&body[at + 1..]))
    };
    let names = |list: Cell| match list {
        Cell::Group(_, pairs) => {
            pairs.iter().filter_map(|pair| Some(pair.texts().first()?.to_string())).collect()
        }
        _ => Vec::new(),
    };
    let comments = code[start..name.offset].lines().filter_map(|l| l.trim().strip_prefix("///"));
    let is_whole = !rows.is_empty() && rows.iter().all(|row| row.cells.len() == columns.len());
    is_whole.then(|| Table {
        name: name.text.to_owned(),
        caption: comments.collect::<String>().trim().to_owned(),
        tested_cases: calls("exercises").flat_map(names).collect(),
        tests_rules: calls("exercises_rule").next().is_some(),
        columns,
        rows,
        is_excused,
    })
}

fn bracket(token: &Token) -> i32 {
    match token.text {
        "(" | "[" | "{" => 1,
        ")" | "]" | "}" => -1,
        _ => 0,
    }
}

/// What stands between the commas of the brackets that open `tokens`, and what follows those.
fn items<'t, 'a>(tokens: &'t [Token<'a>]) -> (Vec<&'t [Token<'a>]>, &'t [Token<'a>]) {
    let (mut items, mut start, mut depth) = (Vec::new(), 1, 0);
    for (at, token) in tokens.iter().enumerate() {
        depth += bracket(token);
        if depth <= 0 || (depth == 1 && token.text == ",") {
            items.extend(tokens.get(start..at).filter(|item| !item.is_empty()));
            start = at + 1;
        }
        if depth <= 0 {
            return (items, &tokens[start..]);
        }
    }
    (items, &[])
}

/// The value of a string literal, unless it has an escape that a term would not need.
fn string(literal: &str) -> Option<String> {
    let unquoted = |text: &'_ str| Some(text.strip_prefix('"')?.strip_suffix('"')?.to_owned());
    match literal.strip_prefix('r') {
        Some(raw) => unquoted(raw.trim_matches('#')),
        None => serde_json::from_str(literal).ok().filter(|_| literal.starts_with('"')),
    }
}

//! Reading a file of terms.

use crate::book::source::decode;
use anyhow::{Context, Result, anyhow};
use std::io::Read;
use std::path::Path;
use stepbook::catalog::{Opened, State};

/// The text of a file in any common encoding. `-` is standard input.
pub fn text(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    let read = if path == Path::new("-") {
        std::io::stdin().read_to_end(&mut bytes)
    } else {
        std::fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes))
    };
    read.with_context(|| format!("cannot read {}", path.display()))?;
    Ok(decode(&bytes))
}

/// Each term of the file, or its error.
pub fn read(path: &Path, language: &Opened) -> Result<Vec<Result<State>>> {
    let terms = stepbook::syntax::parse_each(&text(path)?, |text| language.parse(text));
    Ok(terms
        .into_iter()
        .map(|term| term.map_err(|error| anyhow!("{}: {error}", path.display())))
        .collect())
}

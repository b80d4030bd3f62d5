//! Lists the languages, so that a `pub mod` line in `src/lang/mod.rs` is all that registers one.
//! A macro could do this too, but rustfmt would not find the modules that it declared.

use std::path::Path;
use std::{fs, io};

const REGISTRY: &str = "src/lang/mod.rs";

/// Writes `languages.rs`, which holds the value of `LANGUAGES`.
pub fn write(checkout: &Path, out: &Path) -> io::Result<()> {
    println!("cargo::rerun-if-changed={REGISTRY}");
    let listings: String = (fs::read_to_string(checkout.join(REGISTRY))?.lines())
        .filter_map(|line| line.trim_start().strip_prefix("pub mod ")?.split_once(';'))
        .map(|(module, _)| format!("    Listing::of::<{module}::Semantics>(),\n"))
        .collect();
    fs::write(out.join("languages.rs"), format!("&[\n{listings}]\n"))
}

//! Lists the languages, so that a `pub mod` line in `src/lang/mod.rs` is all that registers one.
//! A macro could do this too, but rustfmt would not find the modules that it declared.

use std::{env, fs, io, path::Path};

const REGISTRY: &str = "src/lang/mod.rs";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed={REGISTRY}");
    let listings: String = (fs::read_to_string(REGISTRY)?.lines())
        .filter_map(|line| line.trim_start().strip_prefix("pub mod ")?.split_once(';'))
        .map(|(module, _)| format!("Listing::of::<{module}::Semantics>(),\n"))
        .collect();
    let out = env::var_os("OUT_DIR").unwrap_or_default();
    fs::write(Path::new(&out).join("languages.rs"), format!("&[\n{listings}]\n"))?;

    // The plain library does not depend on the book.
    #[cfg(any(feature = "tools", feature = "wasm"))]
    stepbook_chapters::build()?;
    Ok(())
}

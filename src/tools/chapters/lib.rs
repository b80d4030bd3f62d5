//! Reads the book's chapters, for both the build script and the program, and generates their tests.

pub mod source;
pub mod generate;

fn folder(variable: &str) -> std::path::PathBuf {
    std::env::var_os(variable).unwrap_or_default().into()
}

/// For the build script: turns the book's Rust blocks into tests, and gathers its claims and its
/// sources for the program.
pub fn build() -> std::io::Result<()> {
    let book = source::Book::scan(&folder("CARGO_MANIFEST_DIR").join("book"));
    let mut watched = generate::watch::paths(&book);
    if std::env::var_os("CARGO_FEATURE_TOOLS").is_some() {
        generate::carried::write(&book, &folder("DEP_STEPBOOK_CORE_SOURCES"), &folder("OUT_DIR"))?;
        // A debug build runs in its checkout, and must not start afresh for a style sheet or an
        // exercise. Its copy of those catches up at the next change to a chapter.
        if std::env::var("PROFILE").is_ok_and(|profile| profile == "release") {
            watched.extend(generate::carried::watched(&book));
        }
    }
    for path in watched {
        println!("cargo::rerun-if-changed={}", path.display());
    }
    // Blocks and answers link against the libraries that were built for this target.
    let target = std::env::var("TARGET").unwrap_or_default();
    println!("cargo::rustc-env=STEPBOOK_TARGET={target}");
    // skeptic and the grader read `RUSTC`.
    // Cargo's own compiler is sure to match, and starts faster than a proxy.
    if let Ok(compiler) = std::env::var("RUSTC") {
        println!("cargo::rustc-env=RUSTC={compiler}");
    }
    // What the variable was before Cargo set it. Cargo compiles again whenever that changes.
    println!("cargo::rustc-env=STEPBOOK_OUTER_RUSTC={}", option_env!("RUSTC").unwrap_or_default());
    if target.starts_with("wasm32") {
        // The usual 1 MiB does not hold the deepest terms that the limits allow.
        println!("cargo::rustc-link-arg-bins=-zstack-size={}", 16 << 20);
    }
    generate::write(&book, &folder("OUT_DIR"))
}

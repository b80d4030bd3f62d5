//! The book shows some of this crate's code, so the program that carries the book must find it.

fn main() {
    println!("cargo::metadata=sources={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rerun-if-changed=build.rs");
}

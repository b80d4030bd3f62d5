//! The `stepbook` program.

fn main() {}

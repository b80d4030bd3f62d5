//! Which files Cargo really compiles: the roots of its targets, and the modules they declare.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::decode;
use super::tokens::{Token, tokens};

/// The canonical path of every file that is compiled as part of the package at `checkout`.
pub fn files(checkout: &Path) -> BTreeSet<PathBuf> {
    let own = [
        "src/lib.rs",
        "src/main.rs",
        "src/core/lib.rs",
        "src/macros/lib.rs",
        "src/tools/lib.rs",
        "src/tools/chapters/lib.rs",
        "build.rs",
    ];
    let mut roots = Vec::from(own.map(|file| checkout.join(file)));
    for folder in ["src/bin", "tests", "benches", "examples"] {
        for entry in fs::read_dir(checkout.join(folder)).into_iter().flatten().flatten() {
            let path = entry.path();
            roots.push(if path.is_dir() { path.join("main.rs") } else { path });
        }
    }
    let mut found = BTreeSet::new();
    for root in roots.iter().filter(|root| root.extension().is_some_and(|e| e == "rs")) {
        visit(root, true, &mut found);
    }
    found
}

/// `owns_folder` says that the file's modules lie beside it, as those of a `mod.rs` do.
fn visit(file: &Path, owns_folder: bool, found: &mut BTreeSet<PathBuf>) {
    let (Ok(canonical), Ok(bytes)) = (file.canonicalize(), fs::read(file)) else {
        return;
    };
    if !found.insert(canonical) {
        return;
    }
    let beside = file.with_file_name("");
    let folder = if owns_folder { beside.clone() } else { file.with_extension("") };
    let code = decode(&bytes);
    let tokens = tokens(&code);
    // Each item, with its attributes, ends in one of these.
    for item in tokens.split_inclusive(|token| matches!(token.text, ";" | "}")) {
        let [attributes @ .., Token { text: "mod", depth: 0, .. }, name, Token { text: ";", .. }] =
            item
        else {
            continue;
        };
        let words: Vec<&str> = attributes.iter().map(|token| token.text).collect();
        if words.contains(&"cfg") && !words.contains(&"feature") && !words.contains(&"test") {
            continue;
        }
        if let Some(path) = words.windows(3).find(|words| words[..2] == ["path", "="]) {
            visit(&beside.join(path[2].trim_matches('"')), true, found);
        } else {
            visit(&folder.join(format!("{}.rs", name.text)), false, found);
            visit(&folder.join(name.text).join("mod.rs"), true, found);
        }
    }
}

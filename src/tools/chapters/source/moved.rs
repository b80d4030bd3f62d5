//! Where the code that a chapter of the first release could include has gone.

use std::path::{Path, PathBuf};

/// The old name of a file under `src/`, an anchor in it, and the same two now.
const MOVED: [[&str; 4]; 6] = [
    ["lang/nano1/binding.rs", "", "core/syntax/binding.rs", ""],
    ["lang/nano2/substitute.rs", "substitute", "core/syntax/substitute.rs", "substitute"],
    ["lang/nano2/types.rs", "rules", "lang/nano2/mod.rs", "typing"],
    ["lang/rewrite/syntax.rs", "algebra", "lang/rewrite/algebras.rs", "algebra"],
    ["lang/rpn/syntax.rs", "states", "lang/rpn/lists.rs", "states"],
    ["../build/languages.rs", "", "../build.rs", ""],
];
/// The files of these languages became one `mod.rs`, with the same anchors.
const LANGUAGES: &str = "arith bool expr janken machine nano1 nano2 prop rewrite rpn";
const MERGED: &str = "cases compile eval infer measures parse renaming rules scope substitute \
                      syntax types unify variants";

/// The file and the anchor that a missing file's have become. Any other stays as it is.
pub fn follow(path: PathBuf, anchor: &str) -> (PathBuf, &str) {
    let new = || {
        // The folder may be gone too, and then no system call can resolve a `..` in its name.
        let known = path.ancestors().find_map(|it| Some((it, it.canonicalize().ok()?)))?;
        let whole = known.1.join(path.strip_prefix(known.0).ok()?);
        let src = whole.ancestors().map(|it| it.join("src")).find(|it| it.join("core").is_dir())?;
        let name = super::relative(&whole, &src);
        let name = if whole.starts_with(&src) {
            name
        } else {
            format!("../{}", super::relative(&whole, src.parent()?))
        };
        new_place(&src, &name, anchor)
    };
    (!path.exists()).then(new).flatten().unwrap_or((path, anchor))
}

fn new_place<'a>(src: &Path, name: &str, anchor: &'a str) -> Option<(PathBuf, &'a str)> {
    if let Some([.., file, new]) = MOVED.iter().find(|it| it[0] == name && it[1] == anchor) {
        return Some((src.join(file), new));
    }
    let is_among = |all: &str, word: &str| all.split_whitespace().any(|it| it == word);
    let places = match name.split('/').collect::<Vec<_>>()[..] {
        ["lang", language, file]
            if is_among(LANGUAGES, language) && is_among(MERGED, file.strip_suffix(".rs")?) =>
        {
            vec![format!("lang/{language}/mod.rs")]
        }
        ["..", "build", ref rest @ ..] => vec![format!("tools/chapters/{}", rest.join("/"))],
        _ => vec![format!("core/{name}"), format!("tools/{name}")],
    };
    let file = places.iter().map(|place| src.join(place)).find(|it| it.exists())?;
    Some((file, anchor))
}

//! Copies of the chapters that keep one block each and blank the rest. The compiler reads these,
//! so its errors, and the panics of what it builds, give the chapter's name and line.

use std::path::{Path, PathBuf};

use crate::source::{Block, Book, Chapter, Kind};

/// The folder of staged blocks.
pub struct Stage(PathBuf);

impl Stage {
    /// The stage inside the build script's output folder.
    pub fn new(out: &Path) -> Self {
        Self(out.join("blocks"))
    }

    /// Where the stage is.
    pub fn folder(&self) -> &Path {
        &self.0
    }

    /// The path and text of every staged file.
    pub fn files(&self, book: &Book) -> impl Iterator<Item = (PathBuf, String)> {
        book.files().flat_map(move |chapter| {
            let blocks = chapter.blocks.iter().filter(|block| block.runs());
            blocks.map(move |block| (self.path(chapter, block), text(block)))
        })
    }

    /// The Rust item that includes `block`.
    pub fn include(&self, chapter: &Chapter, block: &Block) -> String {
        format!("include!({:?});", self.path(chapter, block).to_string_lossy())
    }

    fn path(&self, chapter: &Chapter, block: &Block) -> PathBuf {
        let index = chapter.blocks.iter().take_while(|other| !std::ptr::eq(*other, block)).count();
        self.0.join(index.to_string()).join(&chapter.file)
    }
}

fn text(block: &Block) -> String {
    // A supplied `main` takes the place of the two fence lines.
    let (opening, closing) = if block.kind == Kind::Example && !block.has_main() {
        (
            "fn main() -> ::std::result::Result<(), ::std::boxed::Box<dyn ::std::error::Error>> { let () = {",
            "}; Ok(()) }\n",
        )
    } else {
        ("", "")
    };
    format!("{}{opening}\n{}{closing}", "\n".repeat(block.line - 1), block.code)
}

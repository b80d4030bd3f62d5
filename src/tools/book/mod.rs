//! Renders the book: our preprocessor, and mdBook as a library.

mod calls;
mod coq;
mod directives;
mod exercise;
mod finished;
mod glossary;
mod html;
mod links;
mod math;
mod output;
mod page;
mod proofs;
mod quiz;
mod search;
mod signposts;
mod site;
mod typeset;
mod typesetter;
mod wasm;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use mdbook_driver::MDBook;
use mdbook_driver::config::Config;
use stepbook_chapters::source;

pub use exercise::places as exercise_places;
use output::Output;
pub use page::Page;
pub use proofs::Proofs;
pub use site::{Site, fingerprint};
pub use typeset::Typeset;

/// Renders the book in the folder `root` into `out`, which is left as it was if the book is faulty.
pub fn build(root: &Path, out: &Path, with_wasm: bool) -> Result<()> {
    let root = std::path::absolute(root)?;
    let output = Output::claim(&root, out)?;
    let module = with_wasm.then(|| wasm::Module::build(&root)).transpose()?;
    let mut site = render(&root)?;
    if let Some(module) = module {
        module.add_to(&mut site);
    }
    output.update(&site)
}

/// The pages of the book in the folder `root`.
fn render(root: &Path) -> Result<Site> {
    let root = std::path::absolute(root)?;
    let typeset = Typeset::new(&root)?;
    let settings = root.join("book.toml");
    let unreadable = || format!("cannot read {}", settings.display());
    let settings = source::decode(&fs::read(&settings).with_context(unreadable)?);
    let mut config: Config = settings.parse().with_context(unreadable)?;

    // mdBook reads only UTF-8 and empties its destination, so it works in a scratch folder.
    let scratch = tempfile::tempdir().context("cannot make a temporary folder")?;
    let pages = scratch.path().join("pages");
    search::leave_to_us(&mut config)?;
    config.build.build_dir.clone_from(&pages);
    typeset.write_outline(&scratch.path().join(&config.book.src))?;
    let mut book = MDBook::load_with_config(scratch.path(), config).with_context(|| {
        format!("cannot follow {}", root.join("src").join(source::SUMMARY).display())
    })?;
    book.root = root;
    // This takes the place of the command of the same name in book.toml.
    book.with_preprocessor(typeset).build()?;
    search::fill_index(&book.book, &pages)?;
    let mut site = Site::read(&pages)?;
    site.rename_after_contents();
    Ok(site)
}

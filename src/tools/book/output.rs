//! The folder that receives the pages. Only files that we wrote are ever replaced or removed.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::Site;
use crate::sources::DEFAULT_OUT;

/// Marks a folder as ours, and lists the files that we put there.
const MARKER: &str = ".stepbook-files";

/// A folder that we may write to.
pub struct Output {
    folder: PathBuf,
    ours: BTreeSet<String>,
    /// `mdbook build` made the folder from the same book. Its pages may be replaced, but it left
    /// no list, so nothing in it may be removed.
    is_mdbooks: bool,
}

impl Output {
    /// Accepts `folder` for the book at `root` if it is new, empty, or made by an earlier run.
    pub fn claim(root: &Path, folder: &Path) -> Result<Self> {
        let (shown, real) = (folder.display(), resolve(folder));
        let holds_it = |sources: &&str| real.starts_with(resolve(&root.join(sources)));
        ensure!(
            !["src", "theme", "exercises"].iter().any(holds_it),
            "{shown} is among the book's sources: choose another folder"
        );
        ensure!(!folder.is_file(), "{shown} is a file, not a folder");
        let is_mdbooks = real == resolve(&root.join(DEFAULT_OUT))
            && folder.join(".nojekyll").exists()
            && !folder.join(MARKER).exists();
        let ours = if let Ok(list) = fs::read_to_string(folder.join(MARKER)) {
            let is_inside = |file: &&str| {
                Path::new(file).components().all(|c| matches!(c, Component::Normal(_)))
            };
            list.lines().filter(is_inside).map(str::to_owned).collect()
        } else {
            let is_empty = fs::read_dir(folder).into_iter().flatten().next().is_none();
            ensure!(
                is_empty || is_mdbooks,
                "{shown} holds files that stepbook did not make: choose a new or empty folder"
            );
            BTreeSet::new()
        };
        Ok(Self { folder: folder.to_owned(), ours, is_mdbooks })
    }

    /// Makes our files in the folder the same as those of `site`.
    pub fn update(&self, site: &Site) -> Result<()> {
        let fresh: BTreeSet<String> = site.files().map(|(file, _)| file.clone()).collect();
        for file in fresh.difference(&self.ours) {
            let path = self.folder.join(file);
            ensure!(
                self.is_mdbooks || path.symlink_metadata().is_err(),
                "{} is in the way, and stepbook did not make it",
                path.display()
            );
        }
        // Listed first, so that an interrupted run leaves nothing that looks like a stranger's.
        self.list(fresh.union(&self.ours))?;
        for (file, contents) in site.files() {
            self.write(file, contents)?;
        }
        for file in self.ours.difference(&fresh) {
            let path = self.folder.join(file);
            if path.is_file() {
                fs::remove_file(&path)
                    .with_context(|| format!("cannot remove {}", path.display()))?;
            }
        }
        self.list(fresh.iter())
    }

    fn list<'a>(&self, files: impl Iterator<Item = &'a String>) -> Result<()> {
        let lines: Vec<&str> = files.map(String::as_str).collect();
        self.write(MARKER, lines.join("\n").as_bytes())
    }

    fn write(&self, file: &str, bytes: &[u8]) -> Result<()> {
        let path = self.folder.join(file);
        fs::create_dir_all(path.parent().unwrap_or(&self.folder))
            .and_then(|()| fs::write(&path, bytes))
            .with_context(|| format!("cannot write {}", path.display()))
    }
}

/// `path` with the links and `..` resolved in as much of it as exists.
fn resolve(path: &Path) -> PathBuf {
    let resolved =
        |base: &Path| Some(base.canonicalize().ok()?.join(path.strip_prefix(base).ok()?));
    path.ancestors().find_map(resolved).unwrap_or_else(|| path.to_owned())
}

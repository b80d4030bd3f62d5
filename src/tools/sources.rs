//! Where the book's sources are: in a checkout, or else in the program itself.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{env, fs};

use anyhow::{Context, Result};
use tempfile::TempDir;

use stepbook_chapters::source::code::{self, Fingerprints};
use stepbook_chapters::source::{Book, decode};

/// The copy of the book that the program carries.
pub struct Carried {
    /// The path and length of each file in `bytes`.
    pub files: &'static [(&'static str, usize)],
    pub bytes: &'static [u8],
    /// The fingerprints of the languages that were compiled.
    pub rules: &'static [(&'static str, u64)],
    /// Those of the claims.
    pub claims: &'static [(&'static str, u64)],
    /// Those of all that each chapter's results depend on.
    pub inputs: &'static [(&'static str, u64)],
}

static CARRIED: OnceLock<Carried> = OnceLock::new();

impl Carried {
    pub fn install(self) {
        CARRIED.get_or_init(|| self);
    }

    pub(crate) fn installed() -> &'static Carried {
        CARRIED.get().expect("the program installs its book first")
    }
}

/// Where a checkout's pages go by default, inside the book's folder.
pub const DEFAULT_OUT: &str = "build";
/// Where the pages of the carried book go by default, inside the current folder.
const CARRIED_OUT: &str = "stepbook-pages";

/// The path and the contents of each carried file.
fn carried() -> impl Iterator<Item = (&'static str, &'static [u8])> {
    let mut rest = Carried::installed().bytes;
    Carried::installed()
        .files
        .iter()
        .map_while(move |&(file, length)| Some((file, rest.split_off(..length)?)))
}

/// The book's folder in the checkout that holds the current folder.
pub fn find() -> Result<PathBuf> {
    let here = env::current_dir().context("cannot tell the current folder")?;
    let mut candidates = here.ancestors().map(|folder| folder.join("book"));
    candidates.find(|root| is_ours(root)).with_context(|| {
        format!("there is no checkout of Stepbook in {} or above it", here.display())
    })
}

/// Many a Rust project has a book/book.toml of its own.
fn is_ours(root: &Path) -> bool {
    let settings = fs::read(root.join("book.toml"));
    settings.is_ok_and(|bytes| decode(&bytes).contains("preprocessor.stepbook"))
}

/// A book to render.
pub struct Sources {
    /// The book's folder.
    pub root: PathBuf,
    /// Holds the carried book, and removes it when dropped.
    unpacked: Option<TempDir>,
}

impl Sources {
    /// The book of the checkout that holds the current folder, or else the carried one.
    pub fn find() -> Result<Self> {
        match find() {
            Ok(root) => Ok(Self { root, unpacked: None }),
            Err(_) => Self::unpack().context("cannot unpack the book into a temporary folder"),
        }
    }

    fn unpack() -> Result<Self> {
        let folder = tempfile::tempdir()?;
        for (file, contents) in carried() {
            let path = folder.path().join(file);
            fs::create_dir_all(path.parent().unwrap_or(folder.path()))?;
            fs::write(path, contents)?;
        }
        Ok(Self { root: folder.path().join("book"), unpacked: Some(folder) })
    }

    /// Whether these are files that somebody may edit.
    pub fn is_checkout(&self) -> bool {
        self.unpacked.is_none()
    }

    /// Where the pages go unless another folder is named.
    pub fn default_out(&self) -> PathBuf {
        if self.is_checkout() { self.root.join(DEFAULT_OUT) } else { CARRIED_OUT.into() }
    }
}

/// What a command runs of the code that was compiled into the program.
#[derive(PartialEq)]
pub enum Runs {
    Rules,
    RulesAndClaims,
}

/// A warning, if the checkout that holds the current folder has other code than the program.
pub fn out_of_date(runs: Runs) -> Option<String> {
    let root = find().ok()?;
    let checkout = root.parent().filter(|checkout| checkout.join("Cargo.toml").is_file())?;
    let (mut compiled, mut now) =
        (Carried::installed().rules.to_vec(), code::rust(checkout, code::LANGUAGES));
    // Comparing the files is much quicker than reading them as chapters.
    let is_same =
        |(file, bytes): (&str, &[u8])| fs::read(checkout.join(file)).is_ok_and(|now| now == bytes);
    if runs == Runs::RulesAndClaims && !carried().all(is_same) {
        compiled.extend(Carried::installed().claims);
        now.extend(code::claims(&Book::scan(&root)));
    }
    let compiled = compiled.into_iter().map(|(file, print)| (file.to_owned(), print)).collect();
    Some(format!(
        "this program is out of date: the code in {} is not what it was compiled from, and its \
         results come from the old code. Use `cargo run --` in its place, or install it again \
         with `cargo install --locked --path .`",
        changed_files(&compiled, &now)?
    ))
}

/// The first file that differs and how many more do, in words.
pub fn changed_files(before: &Fingerprints, now: &Fingerprints) -> Option<String> {
    let files = before.keys().chain(now.keys());
    let changed: BTreeSet<&String> = files.filter(|f| before.get(*f) != now.get(*f)).collect();
    let first = changed.first()?;
    Some(match changed.len() {
        1 => first.to_string(),
        count => format!("{first} and {} more", count - 1),
    })
}

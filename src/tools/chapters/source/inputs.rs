//! A fingerprint of all that the result of checking a chapter's claims can depend on.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use walkdir::WalkDir;

use super::code::{self, LANGUAGES, fingerprint};
use super::{Book, Chapter, Kind, decode, relative};

/// The folder of all the program's code, from the root of the checkout.
pub const CODE: &str = "src";
/// The file that says which versions of other crates it is built with.
pub const LOCK: &str = "Cargo.lock";
/// Code that has one of these may read something that we cannot see.
const READS_ELSEWHERE: [&str; 8] =
    ["include", "include_str", "include_bytes", "fs", "io", "option_env", "process", "time"];
/// With one of these, code can reach a language that it does not name.
const REACHES_ALL: [&str; 2] = ["LANGUAGES", "catalog"];

/// The fingerprint for each chapter that has a claim, by its id. It covers the claims' blocks, the
/// languages that they name and those that these name, and all other code. Prose is left out, and
/// so is a chapter whose code may read from elsewhere.
pub fn of(book: &Book) -> BTreeMap<String, u64> {
    let languages = languages(&book.checkout);
    let shared = shared(&book.checkout);
    let inputs = |chapter: &Chapter| {
        let blocks = chapter.blocks.iter().filter(|b| b.runs() && b.kind != Kind::Example);
        let blocks: Vec<_> = blocks.map(|b| (b.kind == Kind::Claim, &b.name, &b.code)).collect();
        let mut claims = Unit::default();
        claims
            .add(chapter.id(), &blocks.iter().map(|(.., code)| code.as_str()).collect::<String>());
        let used = used_by(&claims, &languages);
        let is_contained = !used.iter().any(|unit| unit.reads_elsewhere);
        let prints: Vec<_> = used.iter().map(|unit| unit.print).collect();
        (is_contained && !blocks.is_empty())
            .then(|| (chapter.id().into(), fingerprint((shared, &chapter.title, blocks, prints))))
    };
    book.chapters.iter().filter_map(inputs).collect()
}

/// A chapter's claims, or a folder or file among the languages.
#[derive(Default)]
struct Unit {
    print: u64,
    words: BTreeSet<String>,
    reads_elsewhere: bool,
}

impl Unit {
    fn add(&mut self, path: &str, text: &str) {
        self.print = fingerprint((self.print, path, text));
        let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
        let code: String = code.chain([path]).collect::<Vec<_>>().join("\n");
        let words = code.split(|c: char| !c.is_alphanumeric() && c != '_');
        self.words.extend(words.collect::<BTreeSet<_>>().into_iter().map(str::to_owned));
        let is_used = |word: &&str| {
            self.words.contains(*word)
                && ["::", "!"].iter().any(|after| code.contains(&format!("{word}{after}")))
        };
        self.reads_elsewhere |= READS_ELSEWHERE.iter().any(is_used)
            || ["#[path", "std::env", "env!"].iter().any(|text| code.contains(text));
    }

    fn may_use(&self, name: &str) -> bool {
        REACHES_ALL.into_iter().chain([name]).any(|word| self.words.contains(word))
    }
}

fn used_by<'a>(claims: &'a Unit, languages: &'a BTreeMap<String, Unit>) -> Vec<&'a Unit> {
    let (mut used, mut others): (_, Vec<_>) = (vec![claims], languages.iter().collect());
    while let Some(next) = others.iter().position(|(name, _)| used.iter().any(|u| u.may_use(name)))
    {
        used.push(others.remove(next).1);
    }
    used
}

fn languages(checkout: &Path) -> BTreeMap<String, Unit> {
    let folder = checkout.join(LANGUAGES);
    let mut units: BTreeMap<String, Unit> = BTreeMap::new();
    for entry in WalkDir::new(&folder).follow_links(true).sort_by_file_name().into_iter().flatten()
    {
        let path = relative(entry.path(), &folder);
        let name = path.split(['/', '.']).next().unwrap_or_default();
        if name != "mod"
            && !code::is_stray(entry.path())
            && let Ok(bytes) = fs::read(entry.path())
        {
            units.entry(name.into()).or_default().add(&path, &decode(&bytes));
        }
    }
    units
}

/// Registering one more language changes no other's results.
fn shared(checkout: &Path) -> u64 {
    let read = |file: &str| decode(&fs::read(checkout.join(file)).unwrap_or_default());
    let mut files = code::rust(checkout, CODE);
    files.retain(|path, _| !Path::new(path).starts_with(LANGUAGES));
    let registry = read(&format!("{LANGUAGES}/mod.rs"));
    let registers = |line: &&str| line.starts_with("pub mod ") && line.ends_with(';');
    let rest: Vec<_> = registry.lines().filter(|line| !registers(line)).collect();
    fingerprint((files, rest, read(LOCK)))
}

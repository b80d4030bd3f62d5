//! The start of a new chapter or language: a small example that works, and its registration.

use super::{create, is_plain, read};
use crate::contents::find_language;
use anyhow::{Context, Result, bail, ensure};
use std::fs;
use std::path::Path;
use stepbook_chapters::source::code::is_language;
use stepbook_core::catalog::{Opened, State};

/// What the templates call the language.
const PLACEHOLDER: &str = "newlang";
const SUMMARY: &str = "book/src/SUMMARY.md";
const PART: &str = "# More languages";

const LANGUAGE: [(&str, &str); 4] = [
    ("src/lang/newlang/mod.rs", include_str!("templates/language.rs")),
    ("tests/cases/newlang.rs", include_str!("templates/cases.rs")),
    ("book/src/newlang/index.md", include_str!("templates/index.md")),
    ("book/src/newlang/progress.md", include_str!("templates/progress.md")),
];

/// A language is a module, so Rust's keywords cannot name one. Nor can its standard crates.
const RESERVED: &str = "abstract alloc as async await become box break const continue core crate \
    do dyn else enum extern false final fn for gen if impl in let loop macro match mod move mut \
    override priv pub ref return self static std struct super trait true try type typeof unsafe \
    unsized use virtual where while yield";

/// Files with their texts, by their paths from the root of the checkout.
pub struct Plan {
    pub created: Vec<(String, String)>,
    /// Lists that gain a line.
    pub extended: Vec<(String, String)>,
}

impl Plan {
    pub fn chapter(checkout: &Path, id: &str) -> Result<Plan> {
        let halves = id.strip_suffix(".md").unwrap_or(id).split_once('/');
        let Some((language, name)) = halves.filter(|(one, other)| is_plain(one) && is_plain(other))
        else {
            bail!(
                "`{id}` cannot name a chapter: write LANG/NAME in small letters, digits and \
                 hyphens, as in bool/my-lemma"
            )
        };
        let opened = match find_language(language) {
            Err(_) if is_language(checkout, language) => bail!(
                "this program was built without {language}: register it in src/lang/mod.rs, and \
                 use `cargo run -- new chapter {id}`"
            ),
            found => found?.standard(),
        };
        let steps = |state: &State| !state.moves().is_empty();
        let (size, example) = small_state(&opened, steps)
            .with_context(|| format!("no small state of {language} takes a step"))?;
        let (normal_size, _) = small_state(&opened, |state| !steps(state))
            .with_context(|| format!("every small state of {language} takes a step"))?;
        let title = name[..1].to_uppercase() + &name[1..].replace(['-', '_'], " ");
        let text = include_str!("templates/chapter.md")
            .replace(PLACEHOLDER, language)
            .replace("@TITLE@", &title)
            .replace("@TERM@", &shlex::try_quote(&example.to_string())?)
            .replace("@SIZES@", &format!("{size}..={}", size + 2))
            .replace("@WRONG_SIZES@", &format!("{normal_size}..={}", normal_size + 2));
        let entry = format!("  - [{title}]({language}/{name}.md)");
        Ok(Plan {
            created: vec![(format!("book/src/{language}/{name}.md"), text)],
            extended: vec![extend(checkout, SUMMARY, &entry, |line| {
                linked_folder(line) == Some(language)
            })?],
        })
    }

    pub fn language(checkout: &Path, name: &str) -> Result<Plan> {
        ensure!(
            is_plain(name) && !name.contains('-') && !name.contains("__"),
            "`{name}` cannot name a language: write one word of small letters and digits"
        );
        ensure!(
            !RESERVED.split_whitespace().any(|word| word == name),
            "`{name}` cannot name a language, since Rust reserves it"
        );
        for taken in ["src/lang/{}", "src/lang/{}.rs", "book/src/{}"] {
            refuse_if_present(checkout, &taken.replace("{}", name))?;
        }
        let named = |text: &str| text.replace(PLACEHOLDER, name);
        let has_part = read(&checkout.join(SUMMARY))?.lines().any(|line| line == PART);
        let heading = if has_part { String::new() } else { format!("\n{PART}\n") };
        let entries = format!(
            "{heading}\n- [The language {name}]({name}/index.md)\n  - [Progress]({name}/progress.md)"
        );
        let lists_a_language =
            |line: &str| linked_folder(line).is_some_and(|it| is_language(checkout, it));
        let declare = |file, keyword: &str| {
            extend(checkout, file, &format!("{keyword}{name};"), |line| line.starts_with(keyword))
        };
        Ok(Plan {
            created: LANGUAGE.iter().map(|(file, text)| (named(file), named(text))).collect(),
            extended: vec![
                declare("src/lang/mod.rs", "pub mod ")?,
                declare("tests/cases/main.rs", "mod ")?,
                extend(checkout, SUMMARY, &entries, lists_a_language)?,
            ],
        })
    }

    /// Changes nothing if any file is in the way.
    pub fn carry_out(&self, checkout: &Path) -> Result<()> {
        for (file, _) in &self.created {
            refuse_if_present(checkout, file)?;
        }
        for (file, text) in &self.created {
            create(&checkout.join(file), text.as_bytes())?;
        }
        for (file, text) in &self.extended {
            replace(&checkout.join(file), text).with_context(|| format!("cannot write {file}"))?;
        }
        Ok(())
    }
}

fn refuse_if_present(checkout: &Path, file: &str) -> Result<()> {
    let is_free = checkout.join(file).symlink_metadata().is_err();
    ensure!(is_free, "{file} exists already, so nothing was changed: choose another name");
    Ok(())
}

/// All at once, so that a full disk cannot leave half a list.
fn replace(path: &Path, text: &str) -> Result<()> {
    let path = path.canonicalize()?;
    let fresh = tempfile::NamedTempFile::new_in(path.with_file_name(""))?;
    fs::write(&fresh, text)?;
    fs::set_permissions(&fresh, fs::metadata(&path)?.permissions())?;
    Ok(fresh.into_temp_path().persist(path)?)
}

/// The file with `addition` after the last line that `is_sibling`, unless it is there already.
fn extend(
    checkout: &Path,
    file: &str,
    addition: &str,
    is_sibling: impl Fn(&str) -> bool,
) -> Result<(String, String)> {
    let path = checkout.join(file);
    let text = read(&path)?;
    let mut lines: Vec<&str> = text.lines().collect();
    let last = lines.iter().rposition(|line| is_sibling(line));
    let last = last.with_context(|| format!("{file} has no place for `{}`", addition.trim()))?;
    if !addition.lines().last().is_some_and(|added| lines.contains(&added)) {
        lines.splice(last + 1..last + 1, addition.lines());
    }
    let ending = if fs::read(path)?.contains(&b'\r') { "\r\n" } else { "\n" };
    Ok((file.to_owned(), lines.join(ending) + ending))
}

/// The folder of the chapter on a line of the table of contents.
fn linked_folder(line: &str) -> Option<&str> {
    let (_, link) = line.rsplit_once("](")?;
    Some(link.trim_start_matches('<').trim_start_matches("./").split_once('/')?.0)
}

/// A wanted state with its size, which is the least at which sampling finds one.
fn small_state(language: &Opened, is_wanted: impl Fn(&State) -> bool) -> Option<(usize, State)> {
    let mut tries = (0..20).flat_map(|size| (0..200).map(move |seed| (size, seed)));
    tries.find_map(|(size, seed)| Some((size, language.sample(size, seed).filter(&is_wanted)?)))
}

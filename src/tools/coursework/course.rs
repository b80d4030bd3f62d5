//! The exercises of a checkout. Each is a folder, and there is no list to add it to.

use super::exercise::{Exercise, FOLDER, STATEMENT};
use super::naming::Names;
use anyhow::{Result, bail};
use std::path::{Path, PathBuf};
use stepbook_chapters::source;
use stepbook_core::semantics::Unknown;
use walkdir::WalkDir;

pub struct Course {
    pub checkout: PathBuf,
    /// In the order of the book. Any that no chapter shows come last.
    pub ids: Vec<String>,
    /// Each `{{#exercise}}` of the book: its id, and the chapter's file and line.
    places: Vec<(String, String)>,
}

impl Course {
    /// The course in the checkout that holds the current folder. `places` finds the exercises that
    /// its chapters show.
    pub fn find(places: fn(&source::Book) -> Vec<(String, String)>) -> Result<Course> {
        let checkout = super::checkout()?;
        let places = places(&source::Book::scan(&checkout.join("book")));
        let folder = checkout.join(FOLDER);
        let entries = WalkDir::new(&folder).min_depth(2).max_depth(2).sort_by_file_name();
        let mut ids: Vec<String> = (entries.into_iter().flatten())
            .filter(|entry| entry.path().join(STATEMENT).exists())
            .map(|entry| source::relative(entry.path(), &folder))
            .collect();
        ids.sort_by_key(|id| places.iter().position(|place| place.0 == *id).unwrap_or(usize::MAX));
        Ok(Course { checkout, ids, places })
    }

    /// Those of the exercises that can be read.
    pub fn names(&self) -> Names {
        let exercises = self.ids.iter().filter_map(|id| Exercise::load(&self.checkout, id).ok());
        Names::of(&exercises.collect::<Vec<_>>())
    }

    /// Where the book shows an exercise.
    pub fn places_of<'a>(&'a self, id: &'a str) -> impl Iterator<Item = &'a str> {
        self.places.iter().filter(move |place| place.0 == id).map(|place| place.1.as_str())
    }

    /// The ids that the names stand for, in the order of the book. No names stand for all.
    pub fn select(&self, names: &[String]) -> Result<Vec<&str>> {
        let chosen =
            names.iter().map(|name| self.named(name)).collect::<Result<Vec<_>>>()?.concat();
        let ids = self.ids.iter().map(String::as_str);
        Ok(ids.filter(|id| names.is_empty() || chosen.contains(id)).collect())
    }

    /// Whether `name` is that of a whole part, such as `expr`.
    pub fn is_part(&self, name: &str) -> bool {
        self.ids.iter().any(|id| id.split('/').next() == Some(name.trim_end_matches('/')))
    }

    /// A name is an id, its first or its second half, or the path of its folder or its answer.
    fn named(&self, name: &str) -> Result<Vec<&str>> {
        let typed = name.replace('\\', "/");
        let typed = typed.trim_end_matches('/').trim_start_matches("book/exercises/");
        let spelling = |name: &str| name.replace('_', "-");
        let stem = Path::new(typed).file_stem().and_then(|stem| stem.to_str()).map(spelling);
        let is_part = self.is_part(typed);
        let fits = |id: &&str| match id.split_once('/') {
            Some((part, _)) if is_part => part == typed,
            Some((part, own)) => {
                [id, own].contains(&typed)
                    || stem.as_ref() == Some(&spelling(&format!("{part}-{own}")))
            }
            None => false,
        };
        let ids = || self.ids.iter().map(String::as_str);
        match ids().filter(fits).collect::<Vec<_>>() {
            none if none.is_empty() => Err(Unknown::new("exercise", name, ids()).into()),
            several if several.len() > 1 && !is_part => {
                bail!("`{name}` could be {}", several.join(" or "))
            }
            found => Ok(found),
        }
    }
}

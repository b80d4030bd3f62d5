//! Whose each file is, in what a teacher downloads from Moodle or Canvas or gathers by hand.

use super::naming::{Fit, Names};
use super::submission::Books;
use super::upload::{self, File, printable};
use icu_normalizer::{ComposingNormalizer, DecomposingNormalizer};
use std::collections::{BTreeMap, BTreeSet};

/// How many folders and zips may lie around a class.
const MOST_WRAPPERS: usize = 4;
/// With no name in front, smaller numbers are a student's own, as in `1_2_run.txt`.
const LEAST_NAMELESS_UPLOAD: u64 = 10_000;

pub struct Class {
    /// In the order of their names, which all differ.
    pub students: Vec<Student>,
    /// The files that are nobody's.
    pub strays: Vec<File>,
}

pub struct Student {
    pub name: String,
    pub is_late: bool,
    pub files: Vec<File>,
}

impl Student {
    /// What is in their one folder or zip, with paths from there.
    fn contents(&self) -> Vec<File> {
        let mut files = match &self.files[..] {
            [zip] if zip.is_zip() && zip.path.len() == 1 => zip.entries().unwrap_or_default(),
            files => files.to_vec(),
        };
        files.retain(|file| file.path.len() > 1);
        files.iter_mut().for_each(|file| drop(file.path.remove(0)));
        files
    }

    /// Their files, named as they named them.
    pub fn unpacked(&self) -> Vec<File> {
        let mut files = self.files.clone();
        for file in files.iter_mut().filter(|file| file.path.len() > 1) {
            file.shown = printable(&file.path[1..].join("/"));
        }
        upload::unpacked(files)
    }
}

/// A name, and the number that Moodle or Canvas gives with it.
type Owner = (String, Option<String>);

/// The name, with the number if that is needed to tell who it is.
fn called((name, number): &Owner, all: &BTreeSet<&Owner>) -> String {
    let is_shared = all.iter().filter(|other| other.0 == *name).count() > 1;
    printable(&match number {
        Some(number) if name.is_empty() => number.clone(),
        Some(number) if is_shared => format!("{name} ({number})"),
        _ => name.clone(),
    })
}

/// What the first name in a path says.
struct Label {
    owner: Owner,
    is_late: bool,
    /// The name that the student gave the file, where that is part of this one.
    own_name: Option<String>,
    attempt: (u64, u64),
}

impl Label {
    fn of(file: &File, names: &Names) -> Option<Label> {
        let first = file.path.first().filter(|first| *first != "..")?;
        let is_folder = file.path.len() > 1 || file.is_folder() || file.seal().is_some();
        let plain = || {
            let stem = || first.rsplit_once('.').map(|(stem, _)| stem.trim_end_matches(".tar"));
            let name = if is_folder { first } else { stem().filter(|_| file.is_archive())? };
            let owner = (name.to_owned(), None);
            Some(Label { owner, is_late: false, own_name: None, attempt: (0, 0) })
        };
        Label::moodle(first).or_else(|| Label::canvas(first, names)).or_else(plain)
    }

    /// `Full Name_123_assignsubmission_file`, and then `_NAME` in a download without folders.
    fn moodle(label: &str) -> Option<Label> {
        let (student, rest) = label.split_once("_assignsubmission_")?;
        let (name, number) = student.rsplit_once('_')?;
        let own_name = rest.split_once('_').map(|(_, name)| name).filter(|name| !name.is_empty());
        Some(Label {
            owner: (name.to_owned(), Some(number.to_owned())),
            is_late: false,
            own_name: own_name.map(str::to_owned),
            attempt: (0, 0),
        })
    }

    /// `name_3143_207797_NAME-1.rs`, with the numbers of the student, the file and the attempt.
    fn canvas(label: &str, names: &Names) -> Option<Label> {
        let pieces: Vec<&str> = label.split('_').collect();
        let number = |text: &str| text.parse::<u64>().ok();
        let (at, upload, own_name) = (0..pieces.len()).find_map(|at| {
            number(pieces[at]).filter(|_| !is_in_a_date(&pieces, at))?;
            match &pieces[at + 1..] {
                [typed @ ("text.html" | "link.html")] => Some((at, 0, typed.to_string())),
                [upload, name @ ..] if !name.is_empty() => {
                    let upload = number(upload).filter(|&it| at > 0 || it >= LEAST_NAMELESS_UPLOAD);
                    Some((at, upload?, name.join("_")))
                }
                _ => None,
            }
        })?;
        let is_late = at > 0 && pieces[at - 1].eq_ignore_ascii_case("late");
        let (stem, ending) = own_name.split_at(own_name.rfind('.').unwrap_or(own_name.len()));
        let again = stem.rsplit_once('-').filter(|_| names.exact(&own_name).is_none());
        let (stem, attempt) =
            again.and_then(|(stem, attempt)| Some((stem, number(attempt)?))).unwrap_or((stem, 0));
        Some(Label {
            owner: (pieces[..at - usize::from(is_late)].join("_"), Some(pieces[at].to_owned())),
            is_late,
            own_name: Some(format!("{stem}{ending}")),
            attempt: (attempt, upload),
        })
    }
}

/// Whether a piece of a name belongs to a date, as in `hw_2024_10_12` or `hw_12_10_2024`.
fn is_in_a_date(pieces: &[&str], at: usize) -> bool {
    let shape = |piece: &&str| match piece.bytes().take_while(u8::is_ascii_digit).count() {
        2 => 'd',
        4 if piece.starts_with("20") => 'y',
        _ => '-',
    };
    let shapes: String = pieces.iter().map(shape).collect();
    let rest = &shapes[at..];
    rest.starts_with("yd")
        || rest.starts_with("ddy")
        || (shapes[..at].ends_with('y') && rest.starts_with("dd"))
        || (shapes[..at].ends_with('d') && rest.starts_with("dy"))
}

/// Whether some files are a class's, and not one student's, with two of the names.
pub enum Crowd {
    No,
    /// Several folders hold answers, but they could be one student's weeks or backups.
    Perhaps([String; 2]),
    Surely([String; 2]),
}

impl Crowd {
    /// It looks through any folder or zip that holds all of the answers.
    pub fn among(files: &[File], names: &Names) -> Crowd {
        let books = Books::among(files);
        let mut answers: Vec<(&[String], &str)> = Vec::new();
        for file in
            files.iter().filter(|it| !it.is_folder() && books.folder_of(it, names).is_none())
        {
            if let (ids, Fit::Exact | Fit::Inexact) = names.meant_by(&file.path) {
                answers.extend(ids.into_iter().map(|id| (&file.path[..], id)));
            }
        }
        let numbered = |name: &String| Label::moodle(name).or_else(|| Label::canvas(name, names));
        let owned = answers
            .iter()
            .filter_map(|(path, id)| Some((path.iter().find_map(numbered)?.owner, *id)));
        let owned: BTreeSet<(Owner, &str)> = owned.collect();
        let owners: BTreeSet<&Owner> = owned.iter().map(|(owner, _)| owner).collect();
        let shown = Vec::from_iter(owners.iter().map(|owner| called(owner, &owners)));
        if let Some(two) = first_two(shown.iter().map(String::as_str)) {
            // `hw_1_1_run.txt` and `hw_2_1_let.rs` are numbered by their one author.
            let people = BTreeSet::from_iter(owners.iter().map(|(name, _)| name));
            let ids = BTreeSet::from_iter(owned.iter().map(|(_, id)| id));
            let is_sure = people.len() > 1 || ids.len() < owned.len();
            return if is_sure { Crowd::Surely(two) } else { Crowd::Perhaps(two) };
        }
        let Some(&(first, _)) = answers.first() else { return Crowd::No };
        let is_shared =
            |at: &usize| answers.iter().all(|(path, _)| path.get(*at) == first.get(*at));
        let depth = (0..first.len() - 1).take_while(is_shared).count();
        let mut folders: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
        let mut has_own = false;
        for (path, id) in &answers {
            match &path[depth..] {
                [folder, _, ..] if !names.is_of_the_course(folder) => {
                    folders.entry(folder.trim_end_matches(".zip")).or_default().insert(id);
                }
                _ => has_own = true,
            }
        }
        let distinct: BTreeSet<&&str> = folders.values().flatten().collect();
        let overlap = folders.values().map(BTreeSet::len).sum::<usize>() > distinct.len();
        match first_two(folders.into_keys()).filter(|_| owners.is_empty()) {
            Some(two) if overlap && !has_own => Crowd::Surely(two),
            Some(two) if overlap || !has_own => Crowd::Perhaps(two),
            _ => Crowd::No,
        }
    }
}

fn first_two<'a>(mut names: impl Iterator<Item = &'a str>) -> Option<[String; 2]> {
    Some([names.next()?, names.next()?].map(printable))
}

impl Class {
    /// It looks through a folder or a zip that holds the whole class.
    pub fn among(files: Vec<File>, names: &Names) -> Class {
        let (mut class, is_numbered) = Class::split(files, names);
        if let ([only], false) = (&class.students[..], is_numbered) {
            let inside = only.contents();
            if Class::is_one(&inside, names, 1) {
                let strays = class.strays;
                class = Class::among(inside, names);
                class.strays.extend(strays);
            }
        }
        class
    }

    /// Whether the files of a class's only folder are those of several students.
    fn is_one(files: &[File], names: &Names, depth: usize) -> bool {
        let (class, is_numbered) = Class::split(files.to_vec(), names);
        let is_answer = |file: &File| !names.meant_by(&file.path).0.is_empty();
        let is_book = |file: &File| file.path == ["book", "book.toml"];
        is_numbered
            || (!class.strays.iter().any(is_answer)
                && !files.iter().any(is_book)
                && !class.students.iter().any(|student| names.is_of_the_course(&student.name))
                && match &class.students[..] {
                    [only] => {
                        depth < MOST_WRAPPERS && Class::is_one(&only.contents(), names, depth + 1)
                    }
                    students => students.len() > 1,
                })
    }

    /// Also whether Moodle or Canvas named any of the students.
    fn split(files: Vec<File>, names: &Names) -> (Class, bool) {
        let (mut owned, mut strays) = (BTreeMap::<Owner, Student>::new(), Vec::new());
        for mut file in files {
            let Some(Label { owner, is_late, own_name, attempt }) = Label::of(&file, names) else {
                strays.push(file);
                continue;
            };
            if let Some(name) = own_name {
                (file.path[0], file.attempt) = (name, attempt);
            }
            // macOS parts an accent from its letter, and a gradebook does not.
            let name = ComposingNormalizer::new_nfc().normalize(&owner.0).into_owned();
            let new = Student { name: String::new(), is_late, files: Vec::new() };
            let student = owned.entry((name, owner.1)).or_insert(new);
            student.is_late |= is_late;
            student.files.push(file);
        }
        let owners: Vec<Owner> = owned.keys().cloned().collect();
        let all = owners.iter().collect();
        owned.iter_mut().for_each(|(owner, student)| student.name = called(owner, &all));
        let mut students: Vec<Student> = owned.into_values().collect();
        let letters = DecomposingNormalizer::new_nfd();
        students.sort_by_cached_key(|student| letters.normalize(&student.name).to_lowercase());
        (Class { students, strays }, owners.iter().any(|(_, number)| number.is_some()))
    }
}

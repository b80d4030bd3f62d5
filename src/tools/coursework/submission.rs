//! One student's work: which of their files answers which exercise, and which are left over.

use super::Exercise;
use super::answers::{Answer, FOLDER};
use super::naming::{Fit, Names};
use super::upload::File;
use std::collections::BTreeMap;
use stepbook_chapters::source::decode;

const MOST_BYTES: u64 = 1_000_000;
/// How the files of word processors begin, whatever they are called.
const DOCUMENTS: [&[u8]; 3] = [b"{\\rtf", b"%PDF-", b"PK\x03\x04"];
/// The folders of the book's own sources, where `types.rs` answers nothing.
const OF_THE_BOOK: [&str; 3] = ["book", "src", "tests"];

/// What was handed in for one exercise.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Handed {
    Nothing,
    Answer(Answer),
    /// It breaks a rule for answers' files.
    Refused(String),
    /// There may be an answer, but it cannot be found or read.
    Unknown(String),
}

#[derive(Default)]
pub struct Submission {
    handed: BTreeMap<String, Handed>,
    /// Why an answer that was not found may be there all the same.
    sealed: Option<Handed>,
    /// A line for each file that was taken under an inexact name, or was not used.
    pub notes: Vec<String>,
    /// The files that answer exercises which were not asked for.
    pub others: Vec<String>,
}

/// A file whose name may mean a given exercise.
struct Candidate<'a> {
    file: &'a File,
    fit: Fit,
    ids: Vec<&'a str>,
}

impl Submission {
    pub fn sort(files: &[File], names: &Names, exercises: &[Exercise]) -> Submission {
        let mut submission = Submission::default();
        let mut candidates: BTreeMap<&str, Vec<Candidate>> = BTreeMap::new();
        let (books, mut of_books) = (Books::among(files), BTreeMap::new());
        for file in files.iter().filter(|file| !file.is_folder()) {
            if let Some(why) = file.seal() {
                let why = format!("{} cannot be opened: {why}", file.shown);
                submission.notes.push(format!("Not used: {why}"));
                submission.sealed.get_or_insert(Handed::Unknown(why));
                continue;
            }
            if let Some(folder) = books.folder_of(file, names) {
                *of_books.entry(folder).or_insert(0) += 1;
                continue;
            }
            let (ids, fit) = names.meant_by(&file.path);
            let is_set = |id: &&str| exercises.iter().any(|exercise| exercise.id == *id);
            match &ids[..] {
                [] => submission.leave(file, "its name is that of no exercise"),
                [_, _, ..] => submission.leave(file, &format!("it could be {}", ids.join(" or "))),
                [id] if !is_set(id) => submission.others.push(file.shown.clone()),
                [_] => {}
            }
            for id in ids.iter().copied().filter(is_set) {
                candidates.entry(id).or_default().push(Candidate { file, fit, ids: ids.clone() });
            }
        }
        for exercise in exercises {
            if let Some(candidates) = candidates.get(exercise.id.as_str()) {
                let handed = submission.choose(exercise, candidates);
                submission.handed.insert(exercise.id.clone(), handed);
            }
        }
        for (folder, count) in of_books {
            submission.notes.push(format!("Not used: the book's own files in {folder}/ ({count})"));
        }
        submission
    }

    pub fn to(&self, exercise: &Exercise) -> &Handed {
        self.handed.get(&exercise.id).or(self.sealed.as_ref()).unwrap_or(&Handed::Nothing)
    }

    /// For a teacher, who can still look at a file that was refused, and whose students cannot.
    pub fn undecided(mut self) -> Submission {
        for handed in self.handed.values_mut() {
            if let Handed::Refused(why) = handed {
                *handed = Handed::Unknown(std::mem::take(why));
            }
        }
        self
    }

    /// The notes, and a last one for the other exercises' files.
    pub fn all_notes(&self) -> impl Iterator<Item = String> {
        let others = (!self.others.is_empty()).then(|| {
            format!("Not used, as their exercises are not being graded: {}", self.others.join(", "))
        });
        self.notes.iter().cloned().chain(others)
    }

    pub(super) fn leave(&mut self, file: &File, why: &str) {
        self.notes.push(format!("Not used: {}: {why}", file.shown));
    }

    fn choose(&mut self, exercise: &Exercise, candidates: &[Candidate]) -> Handed {
        let (id, name) = (&exercise.id, exercise.answer_name());
        let (sure, unsure): (Vec<_>, Vec<_>) = candidates.iter().partition(|it| it.ids.len() == 1);
        let is_replaced = |File { path, attempt, .. }: &File| {
            sure.iter().any(|later| later.file.attempt > *attempt && later.file.path == *path)
        };
        let rank = |it: &Candidate| {
            let depth = if it.fit == Fit::Exact { it.file.path.len() } else { 0 };
            (is_replaced(it.file), it.fit, depth)
        };
        let Some(first) = sure.iter().min_by_key(|it| rank(it)) else {
            let Candidate { file, ids, .. } = unsure[0];
            let (file, ids) = (&file.shown, ids.join(" or "));
            return Handed::Unknown(format!("{file} could be {ids}: call it {name} if it is this"));
        };
        let best = rank(first);
        let rivals = sure.iter().filter(|it| rank(it) == best).skip(1);
        let shown = &first.file.shown;
        let handed = match first.fit {
            Fit::NotText => {
                Handed::Unknown(format!("{shown} is not read: hand in {name}, as text"))
            }
            _ => read(first.file, &name),
        };
        let differs = |it: &&&Candidate| it.fit != Fit::NotText && read(it.file, &name) != handed;
        let handed = match { rivals }.find(differs) {
            None => handed,
            Some(other) => {
                let why = format!("there are two answers, {shown} and {}", other.file.shown);
                let advice = format!("{why}: call the one that counts {name}");
                if first.fit == Fit::Exact { Handed::Refused(why) } else { Handed::Unknown(advice) }
            }
        };
        for it in &sure {
            if !matches!(handed, Handed::Answer(_)) {
                self.leave(it.file, &format!("no answer to {id} could be taken"));
            } else if is_replaced(it.file) {
                self.leave(it.file, "it was handed in again");
            } else if !std::ptr::eq(it.file, first.file) {
                self.leave(it.file, &format!("{shown} answers {id}"));
            } else if it.fit != Fit::Exact {
                self.notes.push(format!("Took {shown} as the answer to {id}"));
            }
        }
        handed
    }
}

fn read(file: &File, name: &str) -> Handed {
    match file.bar(MOST_BYTES).map_or_else(|| Ok(file.read()), Err) {
        Ok(Ok(bytes)) if DOCUMENTS.iter().any(|start| bytes.starts_with(start)) => {
            Handed::Refused(format!("{} is a document: save it as plain text", file.shown))
        }
        Ok(Ok(bytes)) => {
            Handed::Answer(Answer { name: format!("{FOLDER}/{name}"), text: decode(&bytes) })
        }
        Ok(Err(error)) => Handed::Unknown(format!("cannot read {}: {error:#}", file.shown)),
        Err(why) => Handed::Refused(why),
    }
}

/// The roots of the copies of the book, which some students hand in whole.
pub(super) struct Books<'a>(Vec<&'a [String]>);

impl<'a> Books<'a> {
    pub fn among(files: &'a [File]) -> Self {
        let root = |file: &'a File| match &file.path[..] {
            [root @ .., folder, name] if folder == "book" && name == "book.toml" => Some(root),
            _ => None,
        };
        Books(files.iter().filter_map(root).collect())
    }

    /// The folder of the book's sources that holds a file, unless the file is named as an answer.
    pub fn folder_of(&self, file: &File, names: &Names) -> Option<String> {
        let folder = |root: &&[String]| {
            let (folder, below) = file.path.strip_prefix(*root)?.split_first()?;
            let shown = file.shown.rsplitn(below.len() + 1, '/').last()?;
            // The book's tests have sample answers of their own.
            let is_sample = folder == "tests" && below.first().is_some_and(|it| it == "release");
            let is_answer = !is_sample && names.exact(file.name()).is_some();
            (OF_THE_BOOK.contains(&folder.as_str()) && !is_answer).then(|| shown.to_owned())
        };
        self.0.iter().find_map(folder)
    }
}

//! Which exercise the name of a file means.

use super::Exercise;

/// The endings of files that are read as answers.
const TEXT: [&str; 3] = ["txt", "rs", "v"];
/// What systems add to the name of a copy, besides numbers.
const COPY: [&str; 2] = ["copy", "of"];

/// The names of all of a course's exercises, so that a file means the same whichever are set.
pub struct Names(Vec<Name>);

struct Name {
    id: String,
    file: String,
    ending: &'static str,
    /// The halves of the id, with only their letters and digits.
    part: String,
    own: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Exact,
    Inexact,
    /// Only its folders name the exercise, or the name lacks the word `coq`.
    Loose,
    /// It names the exercise, but is a document, a picture or a backup.
    NotText,
}

/// A run of letters and digits in a file's name.
struct Word {
    text: String,
    follows_dot: bool,
}

/// Where a name was found among the words of a file's name.
struct Match<'a> {
    name: &'a Name,
    words: std::ops::Range<usize>,
    letters: usize,
    has_own_ending: bool,
    is_text: bool,
}

impl Names {
    pub fn of<'a>(exercises: impl IntoIterator<Item = &'a Exercise>) -> Names {
        let name = |exercise: &Exercise| Name {
            id: exercise.id.clone(),
            file: exercise.answer_name(),
            ending: exercise.extension(),
            part: squeezed(exercise.part()),
            own: squeezed(&exercise.id[exercise.part().len()..]),
        };
        Names(exercises.into_iter().map(name).collect())
    }

    /// The exercise whose answer is called just this.
    pub fn exact(&self, file: &str) -> Option<&str> {
        self.0.iter().find(|name| name.file.eq_ignore_ascii_case(file)).map(|name| &*name.id)
    }

    /// Whether a folder is called after a language or an exercise, and so not after a student.
    pub fn is_of_the_course(&self, folder: &str) -> bool {
        let folder = squeezed(folder);
        let is_named = |name: &Name| {
            folder.strip_prefix(&name.part).is_some_and(|rest| rest.is_empty() || rest == name.own)
        };
        folder == super::answers::FOLDER || self.0.iter().any(is_named)
    }

    /// The ids that a path may mean, and how well it fits them.
    pub fn meant_by(&self, path: &[String]) -> (Vec<&str>, Fit) {
        let Some((file, folders)) = path.split_last() else { return (Vec::new(), Fit::Inexact) };
        if let Some(id) = self.exact(file) {
            return (vec![id], Fit::Exact);
        }
        let words = words(file);
        let whole = |name| Match::find(name, &format!("{}{}", name.part, name.own), &words);
        let mut found: Vec<Match> = self.0.iter().filter_map(whole).collect();
        if found.is_empty() {
            let is_part = |word: &String| self.0.iter().any(|name| name.part == *word);
            let folder = folders.iter().rev().map(|folder| squeezed(folder)).find(is_part);
            found = self.0.iter().filter_map(|name| Match::find(name, &name.own, &words)).collect();
            found.retain(|found| {
                let others = words.iter().enumerate().filter(|(at, _)| !found.words.contains(at));
                let mut others = others.map(|(_, word)| word);
                let part = others.clone().map(|word| &word.text).find(|word| is_part(word));
                // Half of an id may be a common word, so among other words it needs its ending.
                part.or(folder.as_ref()).is_none_or(|part| *part == found.name.part)
                    && (found.has_own_ending || others.all(Word::says_nothing))
            });
        }
        let is_loose = found.is_empty();
        if is_loose {
            found = self.loosely(path, &words);
        }
        let is_within = |it: &Match, other: &Match| {
            it.letters < other.letters
                && other.words.start <= it.words.start
                && it.words.end <= other.words.end
        };
        let mut best: Vec<&Match> =
            found.iter().filter(|it| !found.iter().any(|other| is_within(it, other))).collect();
        if best.iter().any(|it| it.has_own_ending) {
            best.retain(|it| it.has_own_ending);
        }
        let is_text = !file.ends_with('~') && best.iter().all(|it| it.is_text);
        let ids = best.iter().map(|it| it.name.id.as_str()).collect();
        let fit = if is_loose { Fit::Loose } else { Fit::Inexact };
        (ids, if is_text { fit } else { Fit::NotText })
    }

    /// As in `expr-negation/answer.rs` and `weakening.v`, which need the exercise's own ending.
    fn loosely<'a>(&'a self, path: &[String], of_file: &[Word]) -> Vec<Match<'a>> {
        let of_path = words(&path.join("/"));
        let find = |name: &'a Name| {
            let Name { part, own, ending, .. } = name;
            of_file.last().filter(|last| last.follows_dot && last.text == *ending)?;
            Match::find(name, &format!("{part}{own}"), &of_path)
                .or_else(|| Match::find(name, own.strip_prefix("coq")?, of_file))
        };
        self.0.iter().filter_map(find).collect()
    }
}

impl<'a> Match<'a> {
    fn find(name: &'a Name, letters: &str, words: &[Word]) -> Option<Match<'a>> {
        let from = |start: usize| {
            let mut rest = letters;
            for (at, word) in words.iter().enumerate().skip(start) {
                if word.text.strip_prefix(rest).is_some_and(is_number) {
                    return Some(start..at + 1);
                }
                rest = rest.strip_prefix(&word.text)?;
            }
            None
        };
        let found = (0..words.len()).find_map(from)?;
        let endings = words[found.end..].iter().filter(|it| it.follows_dot && !is_number(&it.text));
        let endings: Vec<&str> = endings.map(|word| word.text.as_str()).collect();
        // Editors add `.txt` to anything, but Coq is no answer in Rust.
        let language = endings.iter().find(|ending| TEXT.contains(ending));
        if language.is_some_and(|it| ![name.ending, "txt"].contains(it)) && name.ending != "txt" {
            return None;
        }
        Some(Match {
            name,
            words: found,
            letters: letters.len(),
            has_own_ending: language == Some(&name.ending),
            is_text: endings.last().is_none_or(|ending| TEXT.contains(ending)),
        })
    }
}

impl Word {
    fn says_nothing(&self) -> bool {
        self.follows_dot || is_number(&self.text) || COPY.contains(&self.text.as_str())
    }
}

fn words(file: &str) -> Vec<Word> {
    let mut words = Vec::new();
    for (dots, piece) in file.to_lowercase().replace("%20", " ").split('.').enumerate() {
        let texts = piece.split(|c: char| !c.is_alphanumeric()).filter(|text| !text.is_empty());
        let word = |(at, text): (usize, &str)| Word {
            text: text.to_owned(),
            follows_dot: dots > 0 && at == 0,
        };
        words.extend(texts.enumerate().map(word));
    }
    words
}

fn squeezed(name: &str) -> String {
    name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "")
}

fn is_number(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

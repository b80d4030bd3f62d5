//! What a language reports of a file in a format of its own.

/// The verdict on one part of such a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The word that starts the part. It is empty if none does.
    pub keyword: &'static str,
    /// What the file calls the part. It is empty if that cannot be read.
    pub name: String,
    /// The line at fault, or else the part's first, from 1.
    pub line: usize,
    /// Whether the part is right.
    pub ruling: Ruling,
    /// The reason, in which backticks mark code. That of an unreadable part is a parse error.
    pub why: String,
}

/// Whether a part is right. Each outranks those before it, in the verdict on a whole file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ruling {
    /// All of it holds.
    Right,
    /// No mistake was found, but not all of it could be checked.
    Undecided,
    /// It has a mistake of this kind, such as `wrong-term`.
    Wrong(&'static str),
    /// It is not in the format.
    Unreadable,
}

impl Finding {
    /// A finding with these fields.
    pub fn new(
        keyword: &'static str,
        name: &str,
        line: usize,
        ruling: Ruling,
        why: String,
    ) -> Self {
        Finding { keyword, name: name.to_owned(), line, ruling, why }
    }
}

impl Ruling {
    /// `right`, `undecided`, `wrong` or `unreadable`.
    pub fn word(self) -> &'static str {
        match self {
            Ruling::Right => "right",
            Ruling::Undecided => "undecided",
            Ruling::Wrong(_) => "wrong",
            Ruling::Unreadable => "unreadable",
        }
    }
}

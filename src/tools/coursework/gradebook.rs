//! The files that marking a class leaves: a table of marks, and feedback for each student.

use super::{Exercise, Grade, Status};
use anyhow::{Context, Result, ensure};
use csv::{QuoteStyle, Terminator, WriterBuilder};
use std::collections::BTreeSet;
use std::fs;
use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};

/// In the folder of feedback, a digest of each file as it was written.
const RECORD: &str = ".stepbook-marks";
/// Without it, Excel and old editors do not read a file as UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";
const LONGEST_NAME: usize = 50;

/// A table with a row for each student. What was not graded is empty, and so is its total.
pub fn table<'a>(
    exercises: &[Exercise],
    rows: impl Iterator<Item = (&'a str, &'a [Grade<'a>])>,
) -> Result<String> {
    let mut bytes = Vec::new();
    let mut write = |style, cells: Vec<String>| {
        let mut builder = WriterBuilder::new();
        let builder = builder.quote_style(style).terminator(Terminator::CRLF);
        builder.from_writer(&mut bytes).write_record(cells)
    };
    let ids = exercises.iter().map(|exercise| exercise.id.as_str());
    let header = ["student"].into_iter().chain(ids).chain(["total"]);
    write(QuoteStyle::Necessary, header.map(str::to_owned).collect())?;
    for (name, grades) in rows {
        let score = |it: &Grade| (it.status != Status::NotGraded).then(|| u64::from(it.score()));
        let scores = grades.iter().map(score).chain([grades.iter().map(score).sum()]);
        let scores = scores.map(|score| score.map(|it| it.to_string()).unwrap_or_default());
        // In much of Europe a spreadsheet starts a new cell at a semicolon.
        let style = if name.contains(';') { QuoteStyle::NonNumeric } else { QuoteStyle::Necessary };
        write(style, [as_text(name)].into_iter().chain(scores).collect())?;
    }
    Ok(String::from_utf8(bytes)?)
}

/// A cell that no spreadsheet takes for a formula.
fn as_text(name: &str) -> String {
    let is_formula = name.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{name}") } else { name.to_owned() }
}

pub struct Gradebook {
    pub folder: PathBuf,
    digests: BTreeSet<String>,
    /// The files of feedback so far, in small letters, as some systems compare them.
    taken: BTreeSet<String>,
    /// Where files that somebody else wrote or changed have gone.
    pub moved: Vec<(PathBuf, PathBuf)>,
}

impl Gradebook {
    /// Fails now if the files could not be written when marking is over.
    pub fn open(folder: PathBuf, table: Option<&Path>) -> Result<Gradebook> {
        ensure!(!table.is_some_and(Path::is_dir), "--csv takes a file, and that is a folder");
        for folder in table.and_then(Path::parent).into_iter().chain([&*folder]) {
            let folder = Path::new(".").join(folder);
            (fs::create_dir_all(&folder).and_then(|()| tempfile::tempfile_in(&folder)))
                .with_context(|| format!("cannot write in {}", folder.display()))?;
        }
        let record = fs::read_to_string(folder.join(RECORD)).unwrap_or_default();
        let digests = record.lines().map(str::to_owned).collect();
        let book = Gradebook { folder, digests, taken: BTreeSet::new(), moved: Vec::new() };
        book.save_record().map(|()| book)
    }

    /// Whether a folder is one of feedback, and so no student's.
    pub fn is_in(folder: &Path) -> bool {
        folder.join(RECORD).exists()
    }

    pub fn write_feedback(&mut self, student: &str, text: &str) -> Result<()> {
        let stem = file_stem(student);
        let mut name = format!("{stem}.txt");
        for copy in 2.. {
            if self.taken.insert(name.to_lowercase()) {
                break;
            }
            name = format!("{stem} ({copy}).txt");
        }
        self.write(&self.folder.join(name), text)
    }

    /// Replaces a file that is as it was written. Any other is moved aside.
    pub fn write(&mut self, path: &Path, text: &str) -> Result<()> {
        let bytes = format!("{BYTE_ORDER_MARK}{text}").into_bytes();
        let mut write = || -> std::io::Result<()> {
            if path.is_file() {
                let old = fs::read(path)?;
                if old != bytes && !self.digests.contains(&digest(&old)) {
                    let ending = path.extension().unwrap_or_default().to_string_lossy();
                    let mut places =
                        (1..).map(|n| path.with_extension(format!("old-{n}.{ending}")));
                    let aside = places.find(|place| !place.exists()).unwrap_or_default();
                    fs::rename(path, &aside)?;
                    self.moved.push((path.to_owned(), aside));
                }
            }
            fs::write(path, &bytes)
        };
        write().with_context(|| format!("cannot write {}", path.display()))?;
        self.digests.insert(digest(&bytes));
        self.save_record()
    }

    fn save_record(&self) -> Result<()> {
        let (path, lines) = (self.folder.join(RECORD), self.digests.iter().map(String::as_str));
        fs::write(&path, lines.collect::<Vec<_>>().join("\n"))
            .with_context(|| format!("cannot write {}", path.display()))
    }
}

fn digest(bytes: &[u8]) -> String {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    format!("{:016x}", hasher.finish())
}

/// A student's name as that of a file on any system.
fn file_stem(student: &str) -> String {
    let fit = |c: char| if r#"<>:"/\|?*"#.contains(c) { '_' } else { c };
    let stem: String = student.chars().take(LONGEST_NAME).map(fit).collect();
    let stem = stem.trim_matches([' ', '.']);
    let device = stem.split('.').next().unwrap_or_default().to_lowercase();
    let device = device.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_reserved = ["", "con", "prn", "aux", "nul", "com", "lpt"].contains(&device)
        && !stem.starts_with(|c: char| c.is_ascii_digit());
    format!("{}{stem}", if is_reserved { "_" } else { "" })
}

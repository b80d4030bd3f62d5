//! The files that were handed in, whether they lie in folders or in zips.
//!
//! Nothing is unpacked to disk, so no name or link in a zip can lead anywhere. A file is read only
//! when it is wanted, and never past the size that its zip declares.

use anyhow::{Context, Result, bail, ensure};
use std::fs;
use std::io::{BufReader, Cursor, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use stepbook_chapters::source::decode;
use walkdir::WalkDir;
use zip::ZipArchive;

const MEGABYTE: u64 = 1_000_000;
/// The size of any zip on disk. Its table of contents is held in memory.
const LARGEST_ZIP: u64 = 2000 * MEGABYTE;
/// What one student's zips may hold in all, apart from clutter.
const MOST_UNPACKED: u64 = 100 * MEGABYTE;
const MOST_FILES: usize = 10_000;
const MOST_NESTED: usize = 3;
const OTHER_ARCHIVES: [&str; 8] = ["7z", "rar", "tar", "tgz", "gz", "bz2", "xz", "zst"];

trait Bytes: Read + Seek + Send {}
impl<T: Read + Seek + Send> Bytes for T {}

#[derive(Clone)]
pub struct File {
    /// How it is named in a message.
    pub shown: String,
    /// Its folders and its name, from the top of the class or of the student's work.
    pub path: Vec<String>,
    /// Of two files with one path, the later has the greater.
    pub attempt: (u64, u64),
    size: u64,
    content: Content,
}

#[derive(Clone)]
enum Content {
    Disk(PathBuf),
    Packed(Arc<Mutex<ZipArchive<Box<dyn Bytes>>>>, usize),
    Folder,
    /// It is not to be read, for this reason.
    Barred(&'static str),
    /// A folder or an archive that may hold answers, and why it cannot be opened.
    Sealed(String),
}

/// All that is in a folder or a zip.
pub fn list(root: &Path) -> Result<Vec<File>> {
    if root.is_dir() {
        return Ok(walk(root));
    }
    let shown = root.display();
    ensure!(root.is_file(), "{shown} is not a folder or a zip");
    let zip = File::new(Vec::new(), root.metadata()?.len(), Content::Disk(root.to_owned()));
    zip.entries().with_context(|| format!("{shown} is not a folder, and cannot be opened as a zip"))
}

fn walk(root: &Path) -> Vec<File> {
    let text = |name: &std::ffi::OsStr| name_from(name.as_encoded_bytes());
    let path = |file: &Path| file.strip_prefix(root).unwrap_or(file).iter().map(text).collect();
    let entries = WalkDir::new(root).min_depth(1).sort_by_file_name().into_iter();
    let is_wanted = |entry: &walkdir::DirEntry| !is_clutter(&text(entry.file_name()));
    let file = |entry: walkdir::Result<walkdir::DirEntry>| match entry {
        Ok(entry) => {
            let content = match entry.file_type() {
                kind if kind.is_dir() => Content::Folder,
                kind if kind.is_file() => Content::Disk(entry.path().to_owned()),
                // A link could lead to the teacher's solution.
                _ => Content::Barred("is not an ordinary file"),
            };
            File::new(path(entry.path()), entry.metadata().map_or(0, |it| it.len()), content)
        }
        Err(error) => {
            File::new(path(error.path().unwrap_or(root)), 0, Content::Sealed(error.to_string()))
        }
    };
    entries.filter_entry(is_wanted).map(file).collect()
}

fn name_from(bytes: &[u8]) -> String {
    str::from_utf8(bytes).map_or_else(|_| decode(bytes), str::to_owned)
}

/// What systems, editors and builds leave behind.
fn is_clutter(name: &str) -> bool {
    let known =
        ["__MACOSX", "Thumbs.db", "desktop.ini", "Icon\r", "_CoqProject", "target", "node_modules"];
    let of_coq = [".vo", ".vok", ".vos", ".glob"];
    (name.starts_with('.') && name != "..")
        || name.starts_with("~$")
        || of_coq.iter().any(|ending| name.ends_with(ending))
        || known.iter().any(|clutter| name.eq_ignore_ascii_case(clutter))
}

/// One student's files, with what each zip holds in its place.
pub fn unpacked(files: Vec<File>) -> Vec<File> {
    let (mut all, mut room) = (Vec::new(), (MOST_UNPACKED, MOST_FILES));
    files.into_iter().for_each(|file| unpack(file, 0, &mut room, &mut all));
    all
}

fn unpack(mut file: File, depth: usize, room: &mut (u64, usize), all: &mut Vec<File>) {
    let mut open = || {
        ensure!(file.is_zip(), "of archives, only zips are read");
        ensure!(depth < MOST_NESTED, "it lies within {MOST_NESTED} other zips");
        let entries = file.entries()?;
        let bytes = entries.iter().map(|entry| entry.size).fold(0, u64::saturating_add);
        let left = room.0.checked_sub(bytes).zip(room.1.checked_sub(entries.len()));
        *room = left.with_context(too_large)?;
        Ok(entries)
    };
    if file.is_archive() {
        match open() {
            Ok(entries) => {
                return entries.into_iter().for_each(|entry| unpack(entry, depth + 1, room, all));
            }
            Err(error) => file.content = Content::Sealed(format!("{error:#}")),
        }
    }
    all.push(file);
}

fn too_large() -> String {
    let megabytes = MOST_UNPACKED / MEGABYTE;
    format!("it is too large: a student's zips may hold {megabytes} MB and {MOST_FILES} files")
}

impl File {
    fn new(path: Vec<String>, size: u64, content: Content) -> File {
        File { shown: printable(&path.join("/")), path, attempt: (0, 0), size, content }
    }

    pub fn name(&self) -> &str {
        self.path.last().map_or("", String::as_str)
    }

    pub fn is_folder(&self) -> bool {
        matches!(self.content, Content::Folder)
    }

    fn ends_in(&self, ending: &str) -> bool {
        matches!(self.content, Content::Disk(_) | Content::Packed(..))
            && self.name().rsplit_once('.').is_some_and(|(_, it)| it.eq_ignore_ascii_case(ending))
    }

    pub fn is_zip(&self) -> bool {
        self.ends_in("zip")
    }

    pub fn is_archive(&self) -> bool {
        self.is_zip() || OTHER_ARCHIVES.iter().any(|ending| self.ends_in(ending))
    }

    /// Why it cannot be opened, if it is a folder or an archive that cannot.
    pub fn seal(&self) -> Option<&str> {
        if let Content::Sealed(why) = &self.content { Some(why) } else { None }
    }

    /// Why it will not be read as an answer of at most `most` bytes.
    pub fn bar(&self, most: u64) -> Option<String> {
        match self.content {
            Content::Barred(why) => Some(format!("{} {why}", self.shown)),
            _ => (self.size > most).then(|| format!("{} is over {most} bytes long", self.shown)),
        }
    }

    pub fn read(&self) -> Result<Vec<u8>> {
        let (zip, index) = match &self.content {
            Content::Disk(path) => return Ok(fs::read(path)?),
            Content::Packed(zip, index) => (zip, *index),
            _ => bail!("it is not an ordinary file"),
        };
        let (mut zip, mut bytes) = (zip.lock().unwrap_or_else(PoisonError::into_inner), Vec::new());
        zip.by_index(index)?.take(self.size.saturating_add(1)).read_to_end(&mut bytes)?;
        ensure!(bytes.len() as u64 <= self.size, "it is longer than its zip says");
        Ok(bytes)
    }

    /// What it holds as a zip. Their paths go on from its own.
    pub fn entries(&self) -> Result<Vec<File>> {
        let bytes: Box<dyn Bytes> = if let Content::Disk(path) = &self.content {
            ensure!(self.size <= LARGEST_ZIP, "it is over {} MB long", LARGEST_ZIP / MEGABYTE);
            Box::new(BufReader::new(fs::File::open(path)?))
        } else {
            ensure!(self.size <= MOST_UNPACKED, too_large());
            Box::new(Cursor::new(self.read()?))
        };
        let shared = Arc::new(Mutex::new(ZipArchive::new(bytes)?));
        let mut zip = shared.lock().unwrap_or_else(PoisonError::into_inner);
        let mut files = Vec::new();
        for index in 0..zip.len() {
            let listed = zip.name_for_index(index).unwrap_or_default().to_owned();
            let entry = zip.by_index_raw(index);
            // macOS writes UTF-8 and does not say so.
            let raw = entry.as_ref().ok().and_then(|entry| str::from_utf8(entry.name_raw()).ok());
            let name = raw.unwrap_or(&listed);
            let inside = name.split(['/', '\\']).filter(|name| !["", "."].contains(name));
            let inside: Vec<String> = inside.map(str::to_owned).collect();
            if inside.is_empty() || inside.iter().any(|name| is_clutter(name)) {
                continue;
            }
            let content = match &entry {
                _ if inside.iter().any(|it| it == "..") => Content::Barred("points out of its zip"),
                _ if name.ends_with(['/', '\\']) => Content::Folder,
                Ok(entry) if entry.is_symlink() => Content::Barred("is not an ordinary file"),
                // A damaged entry says so when it is read.
                _ => Content::Packed(shared.clone(), index),
            };
            let mut file = File::new(inside, entry.map_or(0, |entry| entry.size()), content);
            if !self.shown.is_empty() {
                file.shown = format!("{}/{}", self.shown, file.shown);
            }
            file.path.splice(0..0, self.path.iter().cloned());
            files.push(File { attempt: self.attempt, ..file });
        }
        files.sort_by(|one, other| one.path.cmp(&other.path));
        Ok(files)
    }
}

/// A name that can do nothing to a terminal.
pub fn printable(name: &str) -> String {
    name.replace(char::is_control, " ")
}

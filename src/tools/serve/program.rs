//! The program that renders the pages and answers requests. In its own checkout that is a copy,
//! which is replaced whenever Cargo has built a newer one.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::{Mutex, PoisonError};
use std::{env, io};

use anyhow::{Context, Result, ensure};
use same_file::is_same_file;
use tempfile::TempDir;
use walkdir::WalkDir;

use crate::book::Site;
use crate::coursework::cargo::Origin;

pub struct Program {
    current: Mutex<PathBuf>,
    workshop: Option<Workshop>,
}

impl Program {
    /// The running program, for the book in the folder `root`.
    pub fn new(root: &Path) -> Result<Program> {
        let running = env::current_exe().context("cannot find the stepbook program")?;
        // With no room for copies, there is still a book to serve.
        let opened = Workshop::open(root, &running).and_then(|it| Some((it.copy().ok()?, it)));
        let (copy, workshop) = opened.unzip();
        Ok(Program { current: Mutex::new(copy.unwrap_or(running)), workshop })
    }

    pub fn command(&self, name: &str) -> Command {
        let mut command =
            Command::new(&*self.current.lock().unwrap_or_else(PoisonError::into_inner));
        command.arg(name);
        command
    }

    /// The pages of the book in the folder `root`. Progress and problems go to `messages`, and if
    /// that is a pipe, the problems are the error.
    pub fn render(&self, root: &Path, messages: Stdio) -> Result<Site> {
        let out = tempfile::tempdir().context("cannot make a temporary folder")?;
        let mut book = self.command("book");
        book.arg("--out").arg(out.path()).current_dir(root).stderr(messages);
        let ran = book.output().context("cannot start the stepbook program")?;
        let said = String::from_utf8_lossy(&ran.stderr);
        let cause = said.split_once("error: ").map_or("the book could not be rendered", |it| it.1);
        ensure!(ran.status.success(), "{}", cause.trim_end());
        Ok(Site::read(out.path())?)
    }

    pub fn can_rebuild(&self) -> bool {
        self.workshop.is_some()
    }

    /// Has Cargo compile the checkout. The error is what the compiler said.
    pub fn rebuild(&self) -> Result<()> {
        let workshop = self.workshop.as_ref().context("this is not the program's own checkout")?;
        let cargo = workshop.origin.build_again(&workshop.built);
        let ran = cargo.context("the build is gone")?.args(["--color", "never"]).output();
        let ran = ran.context("cannot run Cargo")?;
        ensure!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stderr).trim_end());
        let copy = workshop.copy().context("cannot copy the new program")?;
        let mut current = self.current.lock().unwrap_or_else(PoisonError::into_inner);
        fs::remove_file(std::mem::replace(&mut *current, copy)).ok();
        Ok(())
    }
}

/// This server's folder, beside the program that Cargo built.
struct Workshop {
    origin: &'static Origin,
    built: PathBuf,
    folder: TempDir,
    /// Ctrl-C leaves the folder behind, and the next server removes any that is not locked.
    _lock: File,
}

impl Workshop {
    const LOCK: &str = "lock";

    fn open(root: &Path, built: &Path) -> Option<Workshop> {
        let is_own = |it: &&Origin| is_same_file(root.join(".."), it.checkout).unwrap_or(false);
        let origin = Origin::installed().filter(is_own)?;
        origin.build_again(built)?;
        let all = built.with_file_name("serving");
        for old in fs::read_dir(&all).into_iter().flatten().flatten().map(|entry| entry.path()) {
            if File::open(old.join(Self::LOCK)).is_ok_and(|lock| lock.try_lock().is_ok()) {
                fs::remove_dir_all(old).ok();
            }
        }
        let folder = fs::create_dir_all(&all).and_then(|()| tempfile::tempdir_in(&all)).ok()?;
        let lock = File::create(folder.path().join(Self::LOCK)).ok()?;
        lock.lock().ok()?;
        let workshop = Workshop { origin, built: built.into(), folder, _lock: lock };
        // If this fails, and the system minds, Cargo will say so.
        workshop.step_aside().ok();
        Some(workshop)
    }

    /// Windows lets a running program be moved, but not written over. So the file moves here under
    /// each name that Cargo gave it, and a copy takes its place.
    fn step_aside(&self) -> io::Result<()> {
        let profile = self.built.parent().and_then(Path::file_name).unwrap_or_default();
        let build = Path::new(self.origin.out_dir).ancestors().find(|it| it.ends_with(profile));
        let walk = build.into_iter().flat_map(|folder| {
            let walk = WalkDir::new(folder).max_depth(5).into_iter();
            walk.filter_entry(|entry| entry.file_name() != "incremental").flatten()
        });
        let named = walk.filter(|it| it.file_name().to_string_lossy().starts_with("stepbook"));
        let mut names: Vec<PathBuf> = named.map(walkdir::DirEntry::into_path).collect();
        names.retain(|it| *it != self.built && is_same_file(it, &self.built).unwrap_or(false));
        for (number, name) in names.iter().chain([&self.built]).enumerate() {
            let copy = self.copy()?;
            // Cargo goes by the date.
            File::options().write(true).open(&copy)?.set_modified(name.metadata()?.modified()?)?;
            let aside = self.folder.path().join(format!("running-{number}"));
            fs::rename(name, &aside)?;
            fs::rename(copy, name).or_else(|_| fs::rename(aside, name))?;
        }
        Ok(())
    }

    fn copy(&self) -> io::Result<PathBuf> {
        let mut name = tempfile::Builder::new();
        name.prefix("stepbook-").suffix(env::consts::EXE_SUFFIX).disable_cleanup(true);
        Ok(name.make_in(&self.folder, |copy| fs::copy(&self.built, copy))?.path().into())
    }
}

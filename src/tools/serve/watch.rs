//! Renders again when a source is saved, after building again if it is code.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use anyhow::{Result, anyhow};
use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher};

use super::{Current, Edition, Program};
use crate::sources::{DEFAULT_OUT, changed_files};
use stepbook_chapters::source::Book;
use stepbook_chapters::source::code::{self, Fingerprints};

/// An editor saves in several moves. Rendering waits until they have stopped for this long.
const QUIET: Duration = Duration::from_millis(150);
/// The folders beside the book from which chapters include code.
const INCLUDED: [&str; 2] = ["src", "tests/cases"];

pub struct Watch {
    root: PathBuf,
    _watcher: RecommendedWatcher,
    saves: Receiver<()>,
    /// The code that the program was built from.
    compiled: Fingerprints,
}

impl Watch {
    pub fn new(root: &Path) -> Result<Watch> {
        let root = root.canonicalize()?;
        let (sender, saves) = mpsc::channel();
        let out = root.join(DEFAULT_OUT);
        let mut watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
            let is_source = |path: &PathBuf| !path.starts_with(&out) && !code::is_stray(path);
            // Rendering reads the sources, and reading is an event too.
            if event.is_ok_and(|e| !e.kind.is_access() && e.paths.iter().any(is_source)) {
                sender.send(()).ok();
            }
        })?;
        let included = INCLUDED.map(|folder| root.with_file_name(folder));
        for folder in included.iter().filter(|folder| folder.is_dir()).chain([&root]) {
            watcher.watch(folder, RecursiveMode::Recursive)?;
        }
        Ok(Watch { compiled: compiled_sources(&root), root, _watcher: watcher, saves })
    }

    /// Keeps `current` up to date from now on. A faulty book leaves the last good pages in place.
    pub(super) fn keep_fresh(mut self, current: Current, program: Arc<Program>) {
        thread::spawn(move || {
            while self.saves.recv().is_ok() {
                while self.saves.recv_timeout(QUIET).is_ok() {}
                let notice =
                    self.refresh(&current, &program).unwrap_or_else(|it| format!("{it:#}"));
                tell(if notice.is_empty() { "Rendered again." } else { &notice });
                current.lock().notice = notice;
            }
        });
    }

    /// Gives what the author must still know.
    fn refresh(&mut self, current: &Current, program: &Program) -> Result<String> {
        let now = compiled_sources(&self.root);
        let mut notices = Vec::new();
        match changed_files(&self.compiled, &now) {
            None => {}
            Some(changed) if program.can_rebuild() => {
                let notice = format!("Building again, since {changed} changed…");
                tell(&notice);
                current.lock().notice = notice;
                program.rebuild().map_err(|said| anyhow!("Not built again.\n\n{said:#}"))?;
                self.compiled = now;
            }
            Some(changed) => notices.push(format!(
                "The code in {changed} has changed, and needs a rebuild. The results on these \
                 pages come from the old code until you stop the server and run \
                 `cargo run -- serve`."
            )),
        }
        match program.render(&self.root, Stdio::piped()) {
            Ok(site) => *current.lock() = Edition::new(site),
            Err(error) => notices.push(format!("Not rendered again: {error:#}")),
        }
        Ok(notices.join("\n"))
    }
}

/// Prints a line, whether or not anybody is reading.
pub fn tell(news: &str) {
    writeln!(io::stderr(), "{news}").ok();
}

/// The code that each file gives to the program: claims, rules and the rest.
fn compiled_sources(root: &Path) -> Fingerprints {
    let book = Book::scan(root);
    code::claims(&book).into_iter().chain(code::rust(&book.checkout, "src")).collect()
}

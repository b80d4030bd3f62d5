//! The preprocessor: every chapter typeset, or every problem reported.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use indicatif::{ProgressBar, ProgressStyle};
use mdbook_preprocessor::{Preprocessor, PreprocessorContext, book};
use rayon::prelude::*;

use super::finished::Finished;
use super::links::Targets;
use super::math::Math;
use super::typesetter::typeset;
use super::{glossary, signposts};
use stepbook_chapters::source::{Book, Chapter, Problem, SUMMARY};

/// Directives run terms, and terms may be deep.
const STACK_BYTES: usize = 256 << 20;

/// A book without problems, whose chapters are ready for mdBook.
pub struct Typeset {
    summary: String,
    chapters: BTreeMap<PathBuf, String>,
}

impl Typeset {
    /// Typesets the book in the folder `root`. The error lists all its problems, one a line.
    pub fn new(root: &Path) -> Result<Self> {
        let book = Book::scan(root);
        let math = Math::new()?;
        let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build()?;
        let style = ProgressStyle::with_template("{bar:30} {pos} of {len} chapters  {wide_msg}")?;
        let bar = ProgressBar::new(book.chapters.len() as u64).with_style(style);
        let typeset = |chapter: &Chapter| {
            bar.set_message(chapter.id().to_owned());
            let finished = typeset(&book, chapter, &math);
            bar.inc(1);
            finished
        };
        // Some chapters take far longer than others, so each is a job of its own.
        let finished: Vec<Finished> =
            pool.install(|| book.chapters.par_iter().with_max_len(1).map(typeset).collect());
        bar.finish_and_clear();
        let problems: Vec<String> =
            problems(&book, &finished).iter().map(Problem::to_string).collect();
        match problems.len() {
            0 => {}
            1 => bail!("the book has a problem\n{}", problems[0]),
            count => bail!("the book has {count} problems\n{}", problems.join("\n")),
        }
        let paths = book.chapters.iter().map(|chapter| PathBuf::from(&chapter.path));
        let chapters = paths.zip(finished.into_iter().map(|chapter| chapter.markdown)).collect();
        Ok(Self { summary: book.summary, chapters })
    }

    /// Writes what mdBook needs in order to load the book: the summary, and an empty file a chapter.
    pub(super) fn write_outline(&self, src: &Path) -> Result<()> {
        fs::create_dir_all(src)?;
        for path in self.chapters.keys().map(|path| src.join(path)) {
            fs::create_dir_all(path.parent().unwrap_or(src))?;
            fs::write(path, "")?;
        }
        Ok(fs::write(src.join(SUMMARY), &self.summary)?)
    }
}

fn problems(book: &Book, finished: &[Finished]) -> BTreeSet<Problem> {
    let pages = || book.chapters.iter().zip(finished);
    let targets =
        Targets::new(&book.src, pages().map(|(chapter, page)| (chapter.id(), &page.ids)).collect());
    let mut problems = book.problems();
    for (chapter, page) in pages() {
        problems.extend(page.problems.iter().cloned());
        for (line, url) in &page.links {
            if let Err(cause) = targets.check(chapter.id(), url) {
                problems.insert(Problem::new(
                    &chapter.file,
                    *line,
                    format!("broken link `{url}`: {cause}"),
                ));
            }
        }
    }
    problems
}

impl Preprocessor for Typeset {
    fn name(&self) -> &str {
        "stepbook"
    }

    fn run(&self, context: &PreprocessorContext, mut book: book::Book) -> Result<book::Book> {
        book.for_each_chapter_mut(|chapter| {
            let path =
                chapter.source_path.as_deref().map(|path| path.strip_prefix(".").unwrap_or(path));
            if let Some(markdown) = path.and_then(|path| self.chapters.get(path)) {
                chapter.content.clone_from(markdown);
            }
        });
        glossary::link(&mut book);
        let unnumbered =
            context.config.get::<Vec<String>>("preprocessor.stepbook.unnumbered-parts")?;
        signposts::number_without(&unnumbered.unwrap_or_default(), &mut book);
        signposts::add(&mut book);
        Ok(book)
    }
}

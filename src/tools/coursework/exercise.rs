//! One exercise: the folder `book/exercises/LANG/NAME/`, and the `exercise.md` in it.

use super::{is_plain, read};
use crate::contents::find_language;
use crate::engine::task::say_the_same;
use crate::export::code;
use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use std::path::{Path, PathBuf};
use stepbook_core::catalog::Opened;
use stepbook_core::semantics::Choice;

/// Where the exercises are, from the root of a checkout.
pub const FOLDER: &str = "book/exercises";
/// The file that states an exercise.
pub const STATEMENT: &str = "exercise.md";

/// What the student hands in, from the quickest to grade to the slowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Sequence,
    Derivation,
    Term,
    Rust,
    /// A proof that Coq checks.
    Coq,
    /// On paper, and not graded.
    Proof,
}

/// The TOML between the `+++` lines. The keys from `start` on are for sequences and derivations.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Settings {
    pub kind: Kind,
    pub stars: usize,
    points: Option<u32>,
    pub start: Option<String>,
    #[serde(default)]
    pub via: Vec<String>,
    pub end: Option<String>,
    pub judgment: Option<String>,
    pub goal: Option<String>,
    #[serde(default)]
    pub env: Vec<String>,
    pub variant: Option<String>,
    #[serde(default)]
    pub without: Vec<String>,
}

/// Some Markdown, and how many lines of its file come before it.
pub struct Section {
    pub text: String,
    pub lines_before: usize,
}

pub struct Exercise {
    /// `LANG/NAME`
    pub id: String,
    pub settings: Settings,
    pub title: String,
    pub task: Section,
    pub hint: Option<Section>,
    folder: PathBuf,
}

impl Exercise {
    pub fn load(checkout: &Path, id: &str) -> Result<Exercise> {
        ensure!(
            id.split_once('/').is_some_and(|(part, name)| is_plain(part) && is_plain(name)),
            "`{id}` cannot name an exercise: write LANG/NAME in small letters, digits and hyphens"
        );
        let folder = checkout.join(FOLDER).join(id);
        let text = read(&folder.join(STATEMENT))?;
        let exercise = Self::parse(id, folder, &text).and_then(|it| it.validate().map(|()| it));
        exercise.with_context(|| format!("{FOLDER}/{id}/{STATEMENT}"))
    }

    fn parse(id: &str, folder: PathBuf, text: &str) -> Result<Exercise> {
        let lines: Vec<&str> = text.lines().map(str::trim_end).collect();
        let find = |from: usize, wanted: fn(&str) -> bool, what: &str| {
            (from..lines.len()).find(|&at| wanted(lines[at])).context(format!("it lacks {what}"))
        };
        ensure!(lines.first() == Some(&"+++"), "it must start with a line `+++` and its settings");
        let closing = find(1, |line| line == "+++", "a second `+++` line, after the settings")?;
        let title = find(closing, |line| line.starts_with("# "), "a `# ` line with the title")?;
        let hint = find(title, |line| line == "## Hint", "a hint").ok();
        let section = |from: usize, to: usize| Section {
            text: lines[from..to].join("\n"),
            lines_before: from,
        };
        Ok(Exercise {
            id: id.to_owned(),
            // The line break keeps the numbers in TOML's errors right.
            settings: toml::from_str(&format!("\n{}", lines[1..closing].join("\n")))?,
            title: lines[title][2..].trim().to_owned(),
            task: section(title + 1, hint.unwrap_or(lines.len())),
            hint: hint.map(|hint| section(hint + 1, lines.len())),
            folder,
        })
    }

    fn validate(&self) -> Result<()> {
        let Settings { kind, start, via, end, judgment, goal, env, variant, without, .. } =
            &self.settings;
        ensure!((1..=4).contains(&self.settings.stars), "`stars` must be from 1 to 4");
        ensure!(!self.task.text.trim().is_empty(), "there is no task under the title");
        ensure!(
            self.hint.as_ref().is_none_or(|hint| !hint.text.trim().is_empty()),
            "the hint is empty: write one, or leave out its heading"
        );
        let terms: Vec<_> = start.iter().chain(via).chain(end).collect();
        ensure!(
            *kind == Kind::Sequence || terms.is_empty(),
            "only a sequence takes `start`, `via` or `end`"
        );
        ensure!(
            *kind == Kind::Derivation || (judgment.is_none() && goal.is_none()),
            "only a derivation takes `judgment` or `goal`"
        );
        ensure!(
            matches!(kind, Kind::Sequence | Kind::Derivation)
                || env.iter().chain(variant).chain(without).next().is_none(),
            "only a sequence or a derivation takes `env`, `variant` or `without`"
        );
        match kind {
            Kind::Sequence => {
                ensure!(start.is_some(), "a sequence needs a `start`");
                let language = self.language()?;
                terms.into_iter().try_for_each(|term| language.parse(term).map(drop))?;
            }
            Kind::Derivation => drop(super::derivation::starter(self)?),
            Kind::Term => drop(self.language()?),
            Kind::Rust | Kind::Coq | Kind::Proof => {}
        }
        Ok(())
    }

    /// The folder that holds the exercise's own, which is usually a language.
    pub fn part(&self) -> &str {
        self.id.split('/').next().unwrap_or_default()
    }

    /// The language in which a sequence, a derivation or a term is read.
    pub fn language(&self) -> Result<Opened> {
        let mut choice = Choice::default();
        choice.variant.clone_from(&self.settings.variant);
        choice.without.clone_from(&self.settings.without);
        Ok(find_language(self.part())?.open(&choice, &self.settings.env)?)
    }

    pub fn is_graded(&self) -> bool {
        self.settings.kind != Kind::Proof
    }

    /// Whether it needs Coq, and this machine has none.
    pub fn lacks_coq(&self) -> bool {
        self.settings.kind == Kind::Coq && crate::prove::installed().is_err()
    }

    pub fn points(&self) -> u32 {
        self.settings.points.unwrap_or(self.settings.stars as u32)
    }

    /// Its rating, as in `★★☆☆`.
    pub fn stars(&self) -> String {
        "★".repeat(self.settings.stars) + &"☆".repeat(4 - self.settings.stars)
    }

    /// That of its answers and its solution.
    pub fn extension(&self) -> &'static str {
        match self.settings.kind {
            Kind::Sequence | Kind::Derivation | Kind::Term => "txt",
            Kind::Rust => "rs",
            Kind::Coq => "v",
            Kind::Proof => "md",
        }
    }

    /// The name of the student's file. It says all by itself, since uploads lose their folders.
    pub fn answer_name(&self) -> String {
        // Coq and its editors refuse a file with a hyphen in its name.
        let joint = if self.settings.kind == Kind::Coq { "_" } else { "-" };
        format!("{}.{}", self.id.replace(['/', '-'], joint), self.extension())
    }

    /// The id of its heading in the book.
    pub fn anchor(&self) -> String {
        format!("exercise-{}", self.id.replace('/', "-"))
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// How one of its files is named in a message.
    pub fn shown(&self, file: &str) -> String {
        format!("{FOLDER}/{}/{file}", self.id)
    }

    pub fn file(&self, name: &str) -> Result<String> {
        read(&self.folder.join(name))
    }

    pub fn optional_file(&self, name: &str) -> Result<Option<String>> {
        self.folder.join(name).exists().then(|| self.file(name)).transpose()
    }

    /// What the student's file holds at first.
    pub fn starter(&self) -> Result<String> {
        let advice = match self.settings.kind {
            Kind::Rust | Kind::Coq => return self.file(&format!("starter.{}", self.extension())),
            Kind::Sequence => format!(
                "# {}\n# Write one step a line, as in:  -> TERM [RULE, RULE]\n# {}\n\n{}\n",
                self.start_advice().replace('\n', " "),
                self.ending_advice(),
                self.settings.start.as_deref().unwrap_or_default()
            ),
            Kind::Derivation => format!(
                "# Write a conclusion and its rule on a line, and its premises indented below it.\n\
                 # A ? is a hole. ASCII will do: |- for ⊢, || for ⇓, -> for →.\n\n{}",
                super::derivation::starter(self)?
            ),
            Kind::Term | Kind::Proof => "# Write one term below.\n\n".to_owned(),
        };
        let comment = |line: &str| format!("{}\n", format!("# {line}").trim_end());
        let task: String = self.task.text.trim().lines().map(comment).collect();
        Ok(format!("# {}\n#\n{task}#\n{advice}", self.title))
    }

    /// How a sequence is to start. Said from the settings, it cannot differ from what is graded.
    pub fn start_advice(&self) -> String {
        let settings = &self.settings;
        let listed = |opening: &str, items: &[String]| match items {
            [] => String::new(),
            items => format!("{opening} `{}`", items.join("` and `")),
        };
        format!(
            "{}{}{}{}{}.",
            listed("Start from", settings.start.as_slice()),
            listed(", with", &settings.env),
            listed(", in the variant", settings.variant.as_slice()),
            listed(", without", &settings.without),
            listed(", and pass through", &settings.via),
        )
    }

    /// How a sequence is to end.
    pub fn ending_advice(&self) -> String {
        match &self.settings.end {
            Some(end) => format!("Stop at `{end}`."),
            None => "End with a line that says `value`, `stuck` or `diverges`.".to_owned(),
        }
    }

    /// Whether `answer` is the starter, apart from comments and spacing.
    pub fn is_untouched(&self, answer: &str) -> Result<bool> {
        let starter = self.starter()?;
        Ok(match self.settings.kind {
            Kind::Coq => say_the_same(&code(answer), &code(&starter), "(*"),
            Kind::Rust => say_the_same(answer, &starter, "//"),
            _ => say_the_same(answer, &starter, "#"),
        })
    }
}

//! The Coq files of book/proofs, with those that come from a language made afresh.

use super::coq::{self, ByHand};
use super::{code, sentences};
use anyhow::{Context, Result, bail};
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use stepbook_chapters::source::decode;
use stepbook_core::catalog::{Declaration, Listing};
use stepbook_core::semantics::Choice;
use walkdir::WalkDir;

/// The folder of the proofs, inside the book's.
const FOLDER: &str = "proofs";

const GENERATED: &str =
    "(* Generated from the language's declaration by `stepbook prove --write`. *)";

/// The text of each module, by a name such as `bool.Rules`.
#[derive(Default)]
pub struct Files(pub BTreeMap<String, String>);

/// The path of a module's source, from the root of the checkout.
pub fn path_of(module: &str) -> String {
    format!("book/{FOLDER}/{}.v", module.replace('.', "/"))
}

/// A language's or a variant's name, as part of a module's.
pub fn module_name(name: &str) -> String {
    name.replace('-', "_")
}

impl Files {
    /// Reads the proofs of the book in the folder `root`.
    pub fn read(root: &Path) -> Result<Files> {
        let (folder, mut files) = (root.join(FOLDER), Files::default());
        for entry in WalkDir::new(&folder).follow_links(true).into_iter().flatten() {
            let path = entry.path().strip_prefix(&folder)?;
            if let Some(stem) = path.to_string_lossy().strip_suffix(".v")
                && !entry.file_name().to_string_lossy().starts_with('.')
            {
                let unreadable = || format!("cannot read {}", entry.path().display());
                let text = decode(&fs::read(entry.path()).with_context(unreadable)?);
                files.0.insert(stem.replace(['/', '\\'], "."), text);
            }
        }
        Ok(files)
    }

    /// The modules of ours that a module requires.
    pub fn required_by(&self, module: &str) -> Vec<String> {
        let code = code(self.0.get(module).map_or("", String::as_str));
        let required = |(_, words): (_, Vec<&str>)| match &words[..] {
            ["From", "Stepbook", "Require", names @ ..] | ["Require", names @ ..] => {
                let names = names.iter().map(|name| name.trim_start_matches("Stepbook."));
                names.filter(|name| self.0.contains_key(*name)).map(str::to_owned).collect()
            }
            _ => Vec::new(),
        };
        sentences(&code).into_iter().flat_map(required).collect()
    }

    /// The modules and all that they need, each after what it requires.
    pub fn with_requirements(&self, modules: &[String]) -> Result<Vec<String>> {
        let mut order = Vec::new();
        modules.iter().try_for_each(|module| self.visit(module, &mut Vec::new(), &mut order))?;
        Ok(order)
    }

    fn visit(
        &self,
        module: &String,
        open: &mut Vec<String>,
        order: &mut Vec<String>,
    ) -> Result<()> {
        if open.contains(module) {
            bail!("these Coq files require each other: {}", open.join(", "));
        }
        if !order.contains(module) && self.0.contains_key(module) {
            open.push(module.clone());
            self.required_by(module).iter().try_for_each(|other| self.visit(other, open, order))?;
            order.extend(open.pop());
        }
        Ok(())
    }

    /// What is defined in a language's Base.v and Functions.v, and in what Base.v requires.
    fn by_hand(&self, folder: &str) -> Result<ByHand> {
        let mut by_hand = ByHand::default();
        let mut modules = self.with_requirements(&[format!("{folder}.Base")])?;
        modules.push(format!("{folder}.Functions"));
        for text in modules.iter().filter(|name| name.contains('.')).filter_map(|m| self.0.get(m)) {
            for (_, words) in sentences(&code(text)) {
                match words[..] {
                    ["Class", class, ref fields @ ..] => {
                        by_hand.class = Some(class.to_owned());
                        by_hand.names.extend(fields.iter().map(|&field| field.to_owned()));
                    }
                    ["Definition" | "Fixpoint" | "Inductive" | "Record", name, ..] => {
                        by_hand.names.insert(name.to_owned());
                    }
                    _ => {}
                }
            }
        }
        Ok(by_hand)
    }

    /// Whether the language has a folder of proofs.
    pub fn has_folder(&self, language: &Listing) -> bool {
        let prefix = module_name(language.name) + ".";
        self.0.keys().any(|module| module.starts_with(&prefix))
    }

    /// Makes a language's generated files afresh, and returns what they could only assume. A file
    /// such as Rules_by_name.v, if there is one, gets the rules of the variant that it names.
    pub fn generate(&mut self, language: &Listing, choice: &Choice) -> Result<Vec<String>> {
        let declared = |choice: &Choice| language.open(choice, &[""; 0]).map(|l| l.declaration());
        let rules = module_name(language.name) + ".Rules";
        for (variant, _) in language.variants() {
            let module = format!("{rules}_{}", module_name(variant));
            if self.0.contains_key(&module) {
                self.translate(&declared(&Choice::default().variant(variant))?)?;
                self.0.insert(module, self.0[&rules].clone());
            }
        }
        self.translate(&declared(choice)?)
    }

    fn translate(&mut self, declaration: &Declaration) -> Result<Vec<String>> {
        let folder = module_name(declaration.name);
        let translation = coq::translate(declaration, &self.by_hand(&folder)?)?;
        let mut before = "Prelude".to_owned();
        for (name, definitions) in [
            ("Base", None),
            ("Syntax", Some(translation.syntax)),
            ("Functions", None),
            ("Equations", Some(translation.equations).filter(|all| !all.is_empty())),
            ("Rules", Some(translation.rules)),
            ("Run", translation.executable),
        ] {
            let module = format!("{folder}.{name}");
            self.0.retain(|other, text| *other != module || !text.starts_with(GENERATED));
            if let Some(definitions) = definitions {
                let search = if name == "Run" { "Search " } else { "" };
                let head = format!("{GENERATED}\n\nFrom Stepbook Require Export {search}{before}.");
                self.0
                    .insert(module.clone(), [vec![head], definitions].concat().join("\n\n") + "\n");
            }
            if self.0.contains_key(&module) {
                before = module;
            }
        }
        Ok(translation.assumed)
    }

    /// Saves the generated files that proofs require, for Coq editors. Returns those that changed.
    pub fn save(&self, root: &Path) -> Result<Vec<String>> {
        let (before, mut changed) = (Files::read(root)?, Vec::new());
        for (module, text) in &self.0 {
            if before.0.get(module) != Some(text) && !module.ends_with(".Run") {
                let path = root.join(FOLDER).join(module.replace('.', "/") + ".v");
                let written = path.parent().map_or(Ok(()), fs::create_dir_all);
                written.and_then(|()| fs::write(&path, text)).context(path_of(module))?;
                changed.push(path_of(module));
            }
        }
        Ok(changed)
    }

    /// One file that holds a module and all that it needs, and that Coq can check by itself.
    pub fn joined(&self, module: &str) -> Result<String> {
        let (mut libraries, mut parts) = (Vec::new(), Vec::new());
        let own = module.split('.').next().unwrap_or_default();
        for name in self.with_requirements(&[module.to_owned()])? {
            let mut lines: Vec<&str> = self.0[&name].lines().collect();
            libraries.extend(lines.extract_if(.., |line| line.starts_with("From Coq Require")));
            lines.retain(|line| *line != GENERATED && !line.starts_with("From Stepbook Require"));
            let text = lines.join("\n").replace("\n\n\n", "\n\n");
            // A module lets a later definition take a name again, as a file of its own would.
            let is_open =
                self.0[&name].starts_with(GENERATED) && name.starts_with(&format!("{own}."));
            parts.push(match (is_open, text.trim(), name.replace('.', "_")) {
                (true, text, _) => text.to_owned(),
                (false, text, name) => {
                    format!("Module {name}.\n\n{text}\n\nEnd {name}.\nExport {name}.")
                }
            });
        }
        Ok(format!("{}\n\n{}\n", libraries.join("\n"), parts.join("\n\n")))
    }
}

//! rustdoc's JSON for the library and the local crates under it, read as one.

use std::collections::{BTreeMap, HashMap};
use std::error::Error;
use std::process::{Command, Stdio};
use std::{env, fs};

use serde_json::Value;

const ROOT: &str = "stepbook";
/// Stands for an item to which no public path leads.
pub const UNNAMED: &str = "_";

pub struct Crates {
    /// The library's is the first.
    documents: Vec<Value>,
    /// The crate and the id of each local item, by its kind and its defining path.
    definitions: HashMap<String, (usize, Value)>,
}

/// An item of a local crate. The ids in it mean something only in that crate's document.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub home: usize,
    pub json: &'a Value,
}

/// What a name stands for.
#[derive(Clone)]
pub enum Target<'a> {
    Local(Item<'a>),
    /// Another project's item, as its crate and its name, or else a private one.
    Opaque(String),
}

pub fn list(json: &Value) -> &[Value] {
    json.as_array().map_or(&[], Vec::as_slice)
}

pub fn text(json: &Value) -> &str {
    json.as_str().unwrap_or_default()
}

/// The name and the contents of an enum's variant, as serde writes one.
pub fn variant(json: &Value) -> (&str, &Value) {
    let entry = json.as_object().and_then(|object| object.iter().next());
    entry.map_or((text(json), &Value::Null), |(name, contents)| (name, contents))
}

impl<'a> Item<'a> {
    pub fn inner(self) -> (&'a str, &'a Value) {
        variant(&self.json["inner"])
    }

    pub fn key(self) -> (usize, Option<u64>) {
        (self.home, self.json["id"].as_u64())
    }

    pub fn name(self) -> String {
        self.called(text(&self.json["name"]))
    }

    /// A module, a function and a macro may share a name, so the last two are marked.
    fn called(self, name: &str) -> String {
        match self.inner().0 {
            "function" => format!("{name}()"),
            "macro" | "proc_macro" => format!("{name}!"),
            _ => name.to_owned(),
        }
    }
}

fn cargo(arguments: &[&str]) -> Result<String, Box<dyn Error>> {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.args(arguments).args(["--no-default-features", "--package", ROOT]);
    // The JSON is not yet a stable feature.
    cargo.env("RUSTC_BOOTSTRAP", "1");
    cargo.env("RUSTDOCFLAGS", "-Zunstable-options --output-format json --document-hidden-items");
    let ran = cargo.stderr(Stdio::inherit()).output()?;
    if !ran.status.success() {
        return Err(format!("`cargo {}` failed", arguments[0]).into());
    }
    Ok(String::from_utf8(ran.stdout)?)
}

impl Crates {
    pub fn document() -> Result<Crates, Box<dyn Error>> {
        let target = env::var("CARGO_TARGET_DIR").map_err(|_| "run this through .ci/api")?;
        // Only a local package is shown with its folder.
        let tree = cargo(&["tree", "--edges=normal", "--prefix=none", "--format={p}|{lib}"])?;
        let here = format!("({}", env::current_dir()?.display());
        let local = tree.lines().filter(|line| line.contains(&here) && !line.ends_with("(*)"));
        let local: Vec<_> = local.filter_map(|line| line.split_once('|')).collect();
        let mut arguments = vec!["doc", "--quiet", "--lib", "--no-deps"];
        for (package, _) in &local {
            arguments.extend(["--package", package.split(' ').next().unwrap_or(package)]);
        }
        cargo(&arguments)?;

        let mut crates = Crates { documents: Vec::new(), definitions: HashMap::new() };
        for (home, (_, library)) in local.iter().enumerate() {
            let file = format!("{target}/doc/{library}.json");
            let json = fs::read(&file).map_err(|cause| format!("cannot read {file}: {cause}"))?;
            let document: Value = serde_json::from_slice(&json)?;
            for (id, summary) in document["paths"].as_object().into_iter().flatten() {
                if summary["crate_id"] == 0 {
                    crates.definitions.insert(definition(summary), (home, id.parse()?));
                }
            }
            crates.documents.push(document);
        }
        if crates.documents.is_empty() {
            return Err(format!("Cargo lists no package {ROOT} in this folder").into());
        }
        Ok(crates)
    }

    pub fn root(&self) -> Item<'_> {
        self.item(0, &self.documents[0]["root"]).expect("a crate has a root")
    }

    pub fn item(&self, home: usize, id: &Value) -> Option<Item<'_>> {
        let json = self.documents[home]["index"].get(id.to_string())?;
        (json["crate_id"] == 0).then_some(Item { home, json })
    }

    /// The items with these ids, without the private ones.
    pub fn items(&self, home: usize, ids: &Value) -> Vec<Item<'_>> {
        list(ids).iter().filter_map(|id| self.item(home, id)).collect()
    }

    pub fn all(&self) -> impl Iterator<Item = Item<'_>> {
        self.documents.iter().enumerate().flat_map(|(home, document)| {
            let index = document["index"].as_object().into_iter().flatten();
            index.map(move |(_, json)| Item { home, json }).filter(|it| it.json["crate_id"] == 0)
        })
    }

    /// Follows an id into the crate that defines it.
    pub fn resolve(&self, home: usize, id: &Value) -> Target<'_> {
        let summary = &self.documents[home]["paths"][id.to_string()];
        let elsewhere = || {
            let (home, id) = self.definitions.get(&definition(summary))?;
            self.item(*home, id)
        };
        if let Some(item) = self.item(home, id).or_else(elsewhere) {
            return Target::Local(item);
        }
        let is_local = |name| {
            self.documents.iter().any(|it| it["index"][it["root"].to_string()]["name"] == name)
        };
        Target::Opaque(match list(&summary["path"]).iter().map(text).collect::<Vec<_>>()[..] {
            ["core" | "alloc" | "std", .., name] => format!("std::{name}"),
            [first, .., name] if !is_local(first) => format!("{first}::{name}"),
            _ => UNNAMED.to_owned(),
        })
    }

    /// The names that a glob import of a module or an enum brings in.
    pub fn exports<'a>(&'a self, parent: Item<'a>) -> BTreeMap<String, Target<'a>> {
        self.exports_within(parent, &[])
    }

    fn exports_within<'a>(
        &'a self,
        parent: Item<'a>,
        importers: &[(usize, Option<u64>)],
    ) -> BTreeMap<String, Target<'a>> {
        let (mut named, mut globbed) = (BTreeMap::new(), BTreeMap::new());
        // Two modules may import each other.
        if importers.contains(&parent.key()) {
            return named;
        }
        let (kind, inner) = parent.inner();
        let members = &inner[if kind == "enum" { "variants" } else { "items" }];
        for item in self.items(parent.home, members) {
            let ("use", import) = item.inner() else {
                named.insert(item.name(), Target::Local(item));
                continue;
            };
            let name = text(&import["name"]);
            let target = self.resolve(item.home, &import["id"]);
            match (&target, import["is_glob"] == true) {
                (Target::Local(from), true) => globbed
                    .extend(self.exports_within(*from, &[importers, &[parent.key()]].concat())),
                (Target::Opaque(from), true) => {
                    globbed.extend([(format!("{name}*"), Target::Opaque(from.clone()))])
                }
                (Target::Local(item), false) => named.extend([(item.called(name), target)]),
                (Target::Opaque(_), false) => named.extend([(name.to_owned(), target)]),
            }
        }
        globbed.extend(named);
        globbed
    }
}

fn definition(summary: &Value) -> String {
    format!("{} {}", summary["kind"], summary["path"])
}

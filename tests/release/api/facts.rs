//! What a program may rely on, as lines of the form `PATH: FACT`.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::crates::{Crates, Item, Target, list, text, variant};
use crate::signature::{Names, Scope};

#[derive(Default)]
pub struct Api {
    pub facts: BTreeSet<String>,
    /// The paths that would break a program if they were new, and how.
    pub closed: BTreeMap<String, &'static str>,
}

const CLASH: &str = "a glob import brings this name in, where it can clash with a user's own";

/// Traits that `derive` adds, and that no program can name.
const UNSTABLE: [&str; 2] = ["std::StructuralPartialEq", "std::TrivialClone"];

/// Whether chapters, answers or languages import all that is under this path.
fn is_globbed(path: &str) -> bool {
    ["prelude", "declare", "exercise", "syntax::parse"].contains(&path)
        || path.starts_with("lang::")
}

/// An item with several paths is described under one, which is among `released` if any is.
pub fn gather(crates: &Crates, released: &BTreeSet<&str>) -> Api {
    let mut paths = Vec::new();
    walk(crates, crates.root(), "", &[], &mut paths);
    paths.sort_by_key(|(path, _)| {
        (!released.contains(path.as_str()), path.starts_with("prelude::"), path.len(), path.clone())
    });
    let mut names = Names::new();
    for (path, target) in &paths {
        if let Target::Local(item) = target {
            names.entry(item.key()).or_insert_with(|| path.clone());
        }
    }

    // A type that was private may become public, so a signature does not name a new one.
    let mut known = names.clone();
    known.retain(|_, path| released.is_empty() || released.contains(path.as_str()));

    let mut gatherer = Gatherer { crates, names: &known, api: Api::default() };
    // What is in a module that has two paths is listed under one.
    let is_second = |(path, target): &&(String, Target)| match target {
        Target::Local(item) => item.inner().0 == "module" && names[&item.key()] != *path,
        Target::Opaque(_) => false,
    };
    let seconds: Vec<_> = paths.iter().filter(is_second).map(|it| format!("{}::", it.0)).collect();
    paths.retain(|(path, _)| !seconds.iter().any(|module| path.starts_with(module)));
    for (path, target) in &paths {
        if path.rsplit_once("::").is_some_and(|(parent, _)| is_globbed(parent)) {
            gatherer.api.closed.insert(path.clone(), CLASH);
        }
        match target {
            Target::Opaque(name) => gatherer.say(path, format!("is {name}")),
            // A function, a constant or a macro may as well be a copy.
            Target::Local(item) => match (item.inner().0, &names[&item.key()]) {
                ("module" | "struct" | "enum" | "trait", name) if name != path => {
                    gatherer.say(path, format!("is {name}"));
                }
                _ => gatherer.describe(path, *item, &Scope::new(crates, &known, item.home)),
            },
        }
    }
    crates.all().filter(|item| item.inner().0 == "impl").for_each(|it| gatherer.implementation(it));
    gatherer.api
}

fn walk<'a>(
    crates: &'a Crates,
    module: Item<'a>,
    prefix: &str,
    above: &[(usize, Option<u64>)],
    paths: &mut Vec<(String, Target<'a>)>,
) {
    let above = [above, &[module.key()]].concat();
    for (name, target) in crates.exports(module) {
        if let Target::Local(item) = target
            && item.inner().0 == "module"
            && !above.contains(&item.key())
        {
            walk(crates, item, &format!("{prefix}{name}::"), &above, paths);
        }
        paths.push((format!("{prefix}{name}"), target));
    }
}

struct Gatherer<'a> {
    crates: &'a Crates,
    names: &'a Names,
    api: Api,
}

impl Gatherer<'_> {
    fn say(&mut self, path: &str, fact: impl AsRef<str>) {
        self.api.facts.insert(format!("{path}: {}", fact.as_ref()));
    }

    fn describe(&mut self, path: &str, item: Item, outer: &Scope) {
        let (kind, it) = item.inner();
        let scope = &outer.with(&it["generics"]);
        let (parameters, conditions) =
            (scope.parameters(&it["generics"]), scope.conditions(&it["generics"]));
        let is_exhaustive = !list(&item.json["attrs"]).iter().any(|it| it == "non_exhaustive");
        let fact = match kind {
            "function" => format!("fn{parameters}{}", scope.function(&it["sig"])),
            "struct_field" => scope.ty(it),
            "constant" | "assoc_const" => format!("const {}", scope.ty(&it["type"])),
            "static" => format!("static {}", scope.ty(&it["type"])),
            "type_alias" => format!("type{parameters} = {}", scope.ty(&it["type"])),
            "assoc_type" => format!("type{parameters}{}", scope.bounds(&it["bounds"])),
            "macro" | "proc_macro" => "macro".to_owned(),
            _ => format!("{kind}{parameters}{}", scope.bounds(&it["bounds"])),
        };
        self.say(path, fact + &conditions);
        match kind {
            "function" if it["header"]["is_const"] == true => self.say(path, "const"),
            "struct" | "variant" => self.fields(path, item, is_exhaustive, scope),
            "enum" => {
                if is_exhaustive {
                    self.say(path, "exhaustive");
                }
                for (path, _) in self.members(path, item.home, &it["variants"], scope) {
                    if is_exhaustive {
                        self.api.closed.insert(path, "a user's `match` lacks this variant");
                    } else if is_globbed(&path) {
                        self.api.closed.insert(path, CLASH);
                    }
                }
            }
            "trait" => {
                if it["is_dyn_compatible"] == true {
                    self.say(path, "dyn-compatible");
                }
                for (path, member) in self.members(path, item.home, &it["items"], scope) {
                    let is_provided = match variant(&member["inner"]) {
                        ("function", it) => it["has_body"] == true,
                        ("assoc_const", it) => !it["value"].is_null(),
                        (_, it) => !it["type"].is_null(),
                    };
                    if is_provided {
                        self.say(&path, "provided");
                    } else {
                        self.api.closed.insert(path, "a user's `impl` lacks this item");
                    }
                }
            }
            _ => {}
        }
    }

    /// Describes the items under `parent`, and gives each with its path.
    fn members(
        &mut self,
        parent: &str,
        home: usize,
        ids: &Value,
        scope: &Scope,
    ) -> Vec<(String, Value)> {
        let described = self.crates.items(home, ids).into_iter().map(|member| {
            let path = format!("{parent}::{}", member.name());
            self.describe(&path, member, scope);
            (path, member.json.clone())
        });
        described.collect()
    }

    fn fields(&mut self, path: &str, item: Item, is_exhaustive: bool, scope: &Scope) {
        let (_, shape) = variant(&item.inner().1["kind"]);
        let ids = if shape.is_array() { shape } else { &shape["fields"] };
        let fields = self.members(path, item.home, ids, scope);
        let are_all_public =
            shape["has_stripped_fields"] != true && fields.len() == list(ids).len();
        if is_exhaustive && are_all_public {
            let mut names: Vec<_> = fields.iter().map(|(_, field)| text(&field["name"])).collect();
            names.sort_unstable();
            let built = match shape {
                Value::Null => "its name alone".to_owned(),
                Value::Array(_) => format!("({})", names.join(", ")),
                _ => format!("{{ {} }}", names.join(", ")),
            };
            self.say(path, format!("built from {built}"));
        }
    }

    fn implementation(&mut self, item: Item) {
        let it = item.inner().1;
        if !it["blanket_impl"].is_null() || it["is_negative"] == true {
            return;
        }
        let scope = Scope::new(self.crates, self.names, item.home).with(&it["generics"]);
        let scope = &scope.with_self(&it["for"]);
        let (ty, conditions) = (scope.ty(&it["for"]), scope.conditions(&it["generics"]));
        if it["trait"].is_null() {
            for member in self.crates.items(item.home, &it["items"]) {
                let path = format!("{ty}::{}", member.name());
                self.describe(&path, member, scope);
                if !conditions.is_empty() {
                    self.say(&path, conditions.trim_start());
                }
            }
            return;
        }
        let name = scope.path(&it["trait"]);
        let is_automatic = it["is_synthetic"] == true;
        let is_wanted = !is_automatic || ["std::Send", "std::Sync"].contains(&name.as_str());
        if !is_wanted || UNSTABLE.contains(&name.as_str()) {
            return;
        }
        let path = format!("<{ty} as {name}>");
        // The conditions of an automatic impl spell out private fields.
        self.say(&path, format!("impl{}", if is_automatic { "" } else { &conditions }));
        for member in self.crates.items(item.home, &it["items"]) {
            if let ("assoc_type", it) = member.inner() {
                self.say(&format!("{path}::{}", member.name()), scope.ty(&it["type"]));
            }
        }
    }
}

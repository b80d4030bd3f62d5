//! Types and bounds as text, written alike wherever they mean the same to a caller.
//!
//! A type goes by its public path, an alias by what it stands for, and a type parameter by its
//! position. Bounds are sorted, and the only lifetime shown is `'static`.

use std::collections::{BTreeSet, HashMap};

use serde_json::Value;

use crate::crates::{Crates, Target, UNNAMED, list, text, variant};

/// The path by which each public item is known.
pub type Names = HashMap<(usize, Option<u64>), String>;

#[derive(Clone)]
pub struct Scope<'a> {
    crates: &'a Crates,
    names: &'a Names,
    home: usize,
    /// What to write for each type parameter, and for `Self`.
    parameters: HashMap<String, String>,
}

fn joined(parts: impl IntoIterator<Item = String>, between: &str) -> String {
    parts.into_iter().collect::<Vec<_>>().join(between)
}

fn enclosed(open: &str, contents: String, close: &str) -> String {
    if contents.is_empty() { contents } else { format!("{open}{contents}{close}") }
}

/// The type and constant parameters, without those that stand for an `impl Trait`.
fn declared(generics: &Value) -> impl Iterator<Item = &Value> {
    list(&generics["params"]).iter().filter(|parameter| {
        let (kind, details) = variant(&parameter["kind"]);
        kind != "lifetime" && details["is_synthetic"] != true
    })
}

impl<'a> Scope<'a> {
    pub fn new(crates: &'a Crates, names: &'a Names, home: usize) -> Self {
        Scope { crates, names, home, parameters: HashMap::new() }
    }

    pub fn with(&self, generics: &Value) -> Self {
        let mut scope = self.clone();
        for parameter in declared(generics) {
            let position = scope.parameters.keys().filter(|name| *name != "Self").count();
            scope.parameters.insert(text(&parameter["name"]).into(), format!("T{position}"));
        }
        scope
    }

    pub fn with_self(mut self, json: &Value) -> Self {
        self.parameters.insert("Self".into(), self.ty(json));
        self
    }

    /// Such as `<T0, T1>`.
    pub fn parameters(&self, generics: &Value) -> String {
        let shown = declared(generics).map(|parameter| {
            let default = &variant(&parameter["kind"]).1["default"];
            self.parameter(&parameter["name"]) + &enclosed(" = ", self.ty(default), "")
        });
        enclosed("<", joined(shown, ", "), ">")
    }

    /// Every bound, whether it was written with its parameter or after `where`.
    pub fn conditions(&self, generics: &Value) -> String {
        let inline = declared(generics)
            .map(|it| (self.parameter(&it["name"]), &variant(&it["kind"]).1["bounds"]));
        let apart = list(&generics["where_predicates"]).iter().map(|it| variant(it).1);
        let all = inline.chain(apart.map(|it| (self.ty(&it["type"]), &it["bounds"])));
        let each = all.flat_map(|(ty, bounds)| {
            self.each_bound(bounds).into_iter().map(move |bound| format!("{ty}: {bound}"))
        });
        enclosed(" where ", joined(each.collect::<BTreeSet<_>>(), ", "), "")
    }

    /// Such as `: Clone + 'static`.
    pub fn bounds(&self, bounds: &Value) -> String {
        enclosed(": ", joined(self.each_bound(bounds), " + "), "")
    }

    fn each_bound(&self, bounds: &Value) -> BTreeSet<String> {
        let shown = list(bounds).iter().filter_map(|bound| match variant(bound) {
            ("trait_bound", it) if it["modifier"] == "maybe" => Some("?Sized".into()),
            ("trait_bound", it) => Some(self.path(&it["trait"])),
            (_, lifetime) => (lifetime == "'static").then(|| "'static".into()),
        });
        shown.collect()
    }

    pub fn function(&self, signature: &Value) -> String {
        let inputs = list(&signature["inputs"]).iter().map(|input| match variant(input) {
            ("", _) if input[0] == "self" => format!("self: {}", self.ty(&input[1])),
            ("", _) if input.is_array() => self.ty(&input[1]),
            _ => self.ty(input),
        });
        format!("({}){}", joined(inputs, ", "), enclosed(" -> ", self.ty(&signature["output"]), ""))
    }

    fn parameter(&self, name: &Value) -> String {
        self.parameters.get(text(name)).map_or(text(name), String::as_str).to_owned()
    }

    pub fn ty(&self, json: &Value) -> String {
        let (kind, it) = variant(json);
        let mutable = if it["is_mutable"] == true { "mut " } else { "" };
        let lasting = if it["lifetime"] == "'static" { "'static " } else { "" };
        match kind {
            "" => String::new(),
            "resolved_path" => self.path(it),
            "generic" => self.parameter(it),
            "primitive" => text(it).to_owned(),
            "tuple" => format!("({})", joined(list(it).iter().map(|it| self.ty(it)), ", ")),
            "slice" => format!("[{}]", self.ty(it)),
            "array" => format!("[{}; {}]", self.ty(&it["type"]), self.parameter(&it["len"])),
            "borrowed_ref" => format!("&{lasting}{mutable}{}", self.ty(&it["type"])),
            "function_pointer" => format!("fn{}", self.function(&it["sig"])),
            "impl_trait" => format!("impl {}", joined(self.each_bound(it), " + ")),
            "dyn_trait" => {
                let traits = list(&it["traits"]).iter().map(|it| self.path(&it["trait"]));
                format!("dyn {}", joined(traits.collect::<BTreeSet<_>>(), " + "))
            }
            "qualified_path" => format!("{}::{}", self.ty(&it["self_type"]), text(&it["name"])),
            _ => json.to_string(),
        }
    }

    pub fn path(&self, path: &Value) -> String {
        let (style, given) = variant(&path["args"]);
        let arguments =
            list(&given["args"]).iter().filter_map(|argument| match variant(argument) {
                ("type", it) => Some(self.ty(it)),
                ("const", it) => Some(self.parameter(&it["expr"])),
                _ => None,
            });
        let name = match self.crates.resolve(self.home, &path["id"]) {
            Target::Local(item) if item.inner().0 == "type_alias" => {
                let alias = item.inner().1;
                let names = declared(&alias["generics"]).map(|it| text(&it["name"]).to_owned());
                let parameters = names.zip(arguments).collect();
                return Scope { home: item.home, parameters, ..*self }.ty(&alias["type"]);
            }
            Target::Local(item) => {
                self.names.get(&item.key()).map_or(UNNAMED, String::as_str).into()
            }
            Target::Opaque(name) => name,
        };
        if style == "parenthesized" {
            return name + &self.function(given);
        }
        let constraints =
            list(&given["constraints"]).iter().map(|it| match variant(&it["binding"]) {
                ("equality", term) => format!("{} = {}", text(&it["name"]), self.ty(&term["type"])),
                (_, bounds) => format!("{}{}", text(&it["name"]), self.bounds(bounds)),
            });
        name + &enclosed(
            "<",
            joined(arguments.chain(constraints.collect::<BTreeSet<_>>()), ", "),
            ">",
        )
    }
}

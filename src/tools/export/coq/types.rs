//! Rust types, as a declaration spells them.

use std::fmt;

/// A name with its arguments. A tuple has no name.
#[derive(Clone, Debug, PartialEq)]
pub struct Type {
    pub name: String,
    pub arguments: Vec<Type>,
}

impl Type {
    pub fn read(text: &str) -> Type {
        let text = text.trim().trim_start_matches('&');
        let Some(open) = text.find(['<', '(']) else { return Type::of(text, []) };
        let mut depth = 0;
        let is_outer_comma = |c| {
            depth += i32::from("<(".contains(c)) - i32::from(">)".contains(c));
            c == ',' && depth == 0
        };
        let inside = text.get(open + 1..text.len() - 1).unwrap_or_default();
        let parts = inside.split(is_outer_comma).filter(|part| !part.trim().is_empty());
        Type::of(&text[..open], parts.map(Type::read))
    }

    pub fn of(name: &str, arguments: impl IntoIterator<Item = Type>) -> Type {
        Type { name: name.to_owned(), arguments: arguments.into_iter().collect() }
    }

    /// What stands for a type that is not known yet.
    pub fn unknown() -> Type {
        Type::of("_", [])
    }

    pub fn is_known(&self) -> bool {
        self.parts().iter().all(|part| part.name != "_")
    }

    /// This type if it is known, or else the other.
    pub fn or(&self, other: &Type) -> Type {
        if self.is_known() { self.clone() } else { other.clone() }
    }

    pub fn is_unit(&self) -> bool {
        self.name.is_empty() && self.arguments.is_empty()
    }

    pub fn argument(&self, position: usize) -> Type {
        self.arguments.get(position).cloned().unwrap_or_else(Type::unknown)
    }

    /// The type itself, and every type inside it.
    pub fn parts(&self) -> Vec<&Type> {
        std::iter::once(self).chain(self.arguments.iter().flat_map(Type::parts)).collect()
    }

    /// Its name in Coq's library or in Prelude.v.
    pub fn standard_name(&self) -> Option<&'static str> {
        Some(match self.name.as_str() {
            "" => "unit",
            "bool" => "bool",
            "usize" | "BigUint" => "nat",
            "BigInt" => "Z",
            "Ratio" => "Qc",
            "Name" => "string",
            "Option" => "option",
            "Vec" => "list",
            "BTreeSet" => "set",
            "BTreeMap" => "store",
            _ => return None,
        })
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let arguments: Vec<String> = self.arguments.iter().map(Type::to_string).collect();
        match (self.name.as_str(), arguments.join(", ")) {
            ("", arguments) => write!(out, "({arguments})"),
            (name, arguments) if arguments.is_empty() => write!(out, "{name}"),
            (name, arguments) => write!(out, "{name}<{arguments}>"),
        }
    }
}

//! The sorts of a language as inductive types, and the Coq name of every type and constructor.

use super::ByHand;
use super::text::{apply, argument, identifier, in_order_of_use, lower_case};
use super::types::Type;
use stepbook_core::catalog::Declaration;

pub struct Sort {
    pub type_: Type,
    pub constructors: Vec<Constructor>,
}

pub struct Constructor {
    pub rust: &'static str,
    pub coq: String,
    pub fields: Vec<(&'static str, Type)>,
}

impl Sort {
    fn fields(&self) -> impl Iterator<Item = &(&'static str, Type)> {
        self.constructors.iter().flat_map(|constructor| &constructor.fields)
    }

    fn holds(&self, other: &Sort) -> bool {
        self.fields().flat_map(|(_, field)| field.parts()).any(|part| part.name == other.type_.name)
    }
}

pub struct Sorts<'a> {
    pub all: Vec<Sort>,
    by_hand: &'a ByHand,
    /// Every type that the declaration mentions.
    mentioned: Vec<Type>,
    /// The types that a generic language was declared at, and the fields of the class for them.
    abstracted: Vec<(Type, String)>,
}

impl<'a> Sorts<'a> {
    pub fn new(declaration: &Declaration, by_hand: &'a ByHand) -> Sorts<'a> {
        let judged = declaration.judgments.iter().flat_map(|judgment| &judgment.types);
        let declared = declaration.sorts.iter().map(|sort| &sort.name);
        let mut sorts =
            Sorts { all: Vec::new(), by_hand, mentioned: Vec::new(), abstracted: Vec::new() };
        judged.chain(declared).for_each(|name| sorts.visit(&Type::read(name), declaration));
        sorts.all.sort_by_key(|sort| !by_hand.defines(&lower_case(&sort.type_.name)));
        sorts.name_constructors();
        if by_hand.class.is_some() {
            let generic = sorts.all.iter().filter(|sort| sorts.is_generic(&sort.type_));
            let leaves = generic.flat_map(Sort::fields).filter(|(_, of)| of.arguments.is_empty());
            sorts.abstracted = leaves.map(|(v, of)| (of.clone(), v.to_uppercase())).collect();
        }
        sorts
    }

    fn visit(&mut self, type_: &Type, declaration: &Declaration) {
        if self.mentioned.contains(type_) {
            return;
        }
        self.mentioned.push(type_.clone());
        if let Some(sort) = declaration.sorts.iter().find(|sort| Type::read(&sort.name) == *type_) {
            let constructors = sort.constructors.iter().map(|constructor| Constructor {
                rust: constructor.name,
                coq: identifier(constructor.name),
                fields: constructor.fields.iter().map(|(v, of)| (*v, Type::read(of))).collect(),
            });
            let sort = Sort { type_: type_.clone(), constructors: constructors.collect() };
            let fields: Vec<Type> = sort.fields().map(|(_, field)| field.clone()).collect();
            self.all.push(sort);
            fields.iter().for_each(|field| self.visit(field, declaration));
        } else {
            type_.arguments.iter().for_each(|part| self.visit(part, declaration));
        }
    }

    /// Coq has one space of names, so a sort that repeats a constructor's puts its own before each.
    fn name_constructors(&mut self) {
        for position in 0..self.all.len() {
            let (earlier, [sort, ..]) = self.all.split_at_mut(position) else { continue };
            let others = earlier.iter().filter(|other| other.type_.name != sort.type_.name);
            let mut taken = others.flat_map(|other| &other.constructors);
            if taken.any(|taken| sort.constructors.iter().any(|own| own.coq == taken.coq)) {
                for own in &mut sort.constructors {
                    own.coq = format!("{}_{}", sort.type_.name, own.rust);
                }
            }
        }
    }

    pub fn find(&self, type_: &Type) -> Option<&Sort> {
        self.all.iter().find(|sort| sort.type_ == *type_)
    }

    /// Whether it is a sort such as `Exp<Integers>`, whose argument is not a type of terms.
    fn is_generic(&self, type_: &Type) -> bool {
        let is_term = |part: &Type| self.mentioned.contains(part);
        self.find(type_).is_some() && !type_.arguments.iter().all(is_term)
    }

    /// The type of the items, if it is a sort such as `Stack<Name>`.
    fn items<'t>(&self, type_: &'t Type) -> Option<&'t Type> {
        type_.arguments.first().filter(|_| self.find(type_).is_some() && !self.is_generic(type_))
    }

    /// What a definition takes first, so as to be about every instance of a generic language.
    pub fn generic_binder(&self) -> String {
        self.by_hand.class.as_ref().map(|class| format!(" {{Alg : {class}}}")).unwrap_or_default()
    }

    /// What says that the types of a generic language have decidable equality.
    pub fn equality_binders(&self) -> String {
        let mut fields: Vec<&String> = self.abstracted.iter().map(|(_, field)| field).collect();
        fields.sort();
        fields.dedup();
        let each = fields.iter().map(|field| format!(" `{{DecEq {field}}}"));
        self.generic_binder() + &each.collect::<String>()
    }

    /// The type in Coq.
    pub fn name(&self, type_: &Type) -> String {
        self.name_within(type_, None)
    }

    fn name_within(&self, type_: &Type, items: Option<&Type>) -> String {
        let arguments = type_.arguments.iter().map(|part| self.name_within(part, items));
        let arguments: Vec<String> = arguments.collect();
        if items == Some(type_) {
            return "T".to_owned();
        }
        if let Some((_, field)) = self.abstracted.iter().find(|(of, _)| of == type_) {
            return field.clone();
        }
        match type_.standard_name() {
            Some("unit") if !type_.is_unit() => format!("({})", arguments.join(" * ")),
            Some("Qc") => "Qc".to_owned(),
            Some(name) => apply(name, &arguments),
            None if self.items(type_).is_some() => apply(&lower_case(&type_.name), &arguments),
            None => lower_case(&type_.name),
        }
    }

    /// Binders for the fields or parameters, such as ` (x : string) (e1 e2 : expr)`.
    pub fn binders(&self, fields: &[(&str, Type)], items: Option<&Type>) -> String {
        let group = |fields: &[(&str, Type)]| {
            let names: Vec<String> = fields.iter().map(|(name, _)| identifier(name)).collect();
            format!(" ({} : {})", names.join(" "), self.name_within(&fields[0].1, items))
        };
        fields.chunk_by(|a, b| a.1 == b.1).map(group).collect()
    }

    /// The types that are neither sorts nor standard, and that nobody has written in Coq.
    pub fn opaque(&self) -> Vec<&Type> {
        let is_opaque = |type_: &&Type| {
            self.find(type_).is_none()
                && type_.standard_name().is_none()
                && !self.by_hand.defines(&self.name(type_))
        };
        self.mentioned.iter().filter(is_opaque).collect()
    }

    /// The definitions of the sorts, but for those that are given by hand.
    pub fn definitions(&self) -> Vec<String> {
        let mut sorts: Vec<&Sort> = Vec::new();
        for sort in &self.all {
            if !self.by_hand.defines(&lower_case(&sort.type_.name))
                && !self.abstracted.iter().any(|(of, _)| *of == sort.type_)
                && !sorts.iter().any(|other| other.type_.name == sort.type_.name)
            {
                sorts.push(sort);
            }
        }
        let uses = |a: &&Sort, b: &&Sort| self.items(&a.type_).is_none() && a.holds(b);
        let (mut definitions, mut incomparable) = (Vec::new(), self.opaque());
        for group in in_order_of_use(&sorts, uses) {
            let bodies: Vec<String> = group.iter().map(|sort| self.inductive(sort)).collect();
            definitions.push(format!("Inductive {}.", bodies.join("\nwith ")));
            let mut fields = group[0].fields().filter(|(_, field)| *field != group[0].type_);
            let known = incomparable.len();
            incomparable.extend(group.iter().map(|sort| &sort.type_));
            // `decide equality` follows only a sort's direct recursion.
            if !fields.any(|(_, of)| of.parts().iter().any(|part| incomparable.contains(part)))
                && let [sort] = group[..]
            {
                incomparable.truncate(known);
                definitions.push(self.equality(sort));
            }
        }
        definitions
    }

    fn inductive(&self, sort: &Sort) -> String {
        let items = self.items(&sort.type_);
        let binder = if items.is_some() { " (T : Type)".to_owned() } else { self.generic_binder() };
        let line =
            |own: &Constructor| format!("\n  | {}{}", own.coq, self.binders(&own.fields, items));
        let lines: String = sort.constructors.iter().map(line).collect();
        format!("{}{binder} : Type :={lines}", lower_case(&sort.type_.name))
    }

    fn equality(&self, sort: &Sort) -> String {
        let items = self.items(&sort.type_);
        let (mut text, mut binders) = (String::new(), self.equality_binders());
        if items.is_some() {
            text.extend(
                sort.constructors.iter().map(|own| format!("Arguments {} {{T}}.\n", own.coq)),
            );
            binders = " {T} `{DecEq T}".to_owned();
        }
        let (name, type_) = (lower_case(&sort.type_.name), self.name_within(&sort.type_, items));
        text + &format!(
            "#[export] Instance {name}_eq{binders} : DecEq {}.\nProof. compare_fields. Defined.",
            argument(&type_)
        )
    }
}

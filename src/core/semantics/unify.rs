//! Terms with unknown parts, and solving equations between them.

use crate::limits;
use crate::syntax::sort::Value;
use crate::syntax::{Form, Kind, Sort, Tree};
use std::collections::HashMap;
use std::ops::Range;

/// A term that may have unknown parts: a position in [`Terms`].
pub(super) type Id = usize;

#[derive(Clone)]
pub(super) enum Cell<'a> {
    Unknown,
    /// An unknown that has been solved.
    SameAs(Id),
    Leaf(&'a Tree),
    /// A constructor, or else a row. Its parts are next to each other.
    Node(Option<&'static Form>, Range<Id>),
}

/// Why two terms cannot be made equal.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mismatch {
    Shapes,
    /// One would have to be a part of itself.
    Circular,
    /// They are past [`limits::TYPE_NODES`], so nothing is known.
    TooLarge,
}

/// What a rule still needs. `at` is the input of its conclusion.
#[derive(Clone, Copy)]
pub(super) enum Task {
    /// A context, an input and an output, by one of the rules from this position on.
    Derive([Id; 3], usize),
    /// The output that a premise `has` for the term `of` is the one that the rule `needs`.
    Equate { rule: &'static str, at: Id, of: Id, has: Id, needs: Id },
    /// The context gives the name a value.
    LookUp { rule: &'static str, at: Id, context: Id, name: Id, needs: Id },
}

/// What each metavariable stands for in one use of a rule.
pub(super) type Instance<'a> = Vec<(&'a str, Id)>;

/// Every term met so far, with what is known about it.
#[derive(Clone, Default)]
pub(super) struct Terms<'a>(pub Vec<Cell<'a>>);

impl<'a> Terms<'a> {
    pub fn unknowns(&mut self, count: usize) -> Range<Id> {
        self.0.resize(self.0.len() + count, Cell::Unknown);
        self.0.len() - count..self.0.len()
    }

    pub fn find(&self, mut id: Id) -> (Id, &Cell<'a>) {
        while let Cell::SameAs(other) = self.0[id] {
            id = other;
        }
        (id, &self.0[id])
    }

    /// A pattern, with a new unknown for each metavariable that `instance` does not yet have.
    pub fn add(&mut self, pattern: &'a Tree, instance: &mut Instance<'a>) -> Id {
        let id = self.unknowns(1).start;
        self.put(id, pattern, instance, &mut |_, _| 0);
        id
    }

    /// `hidden` says how many more fields a constructor has than its tree shows, given where they
    /// will start.
    pub fn put(
        &mut self,
        id: Id,
        tree: &'a Tree,
        instance: &mut Instance<'a>,
        hidden: &mut dyn FnMut(&Form, Id) -> usize,
    ) {
        let form = match tree {
            Tree::Leaf(Kind::Meta, name) => {
                match instance.iter().find(|(other, _)| other == name) {
                    Some(&(_, known)) => self.0[id] = Cell::SameAs(known),
                    None => instance.push((name, id)),
                }
                return;
            }
            // A wildcard, unless it is a variable of that name.
            Tree::Leaf(kind, text) if text == "_" && !matches!(kind, Kind::Name) => return,
            Tree::Leaf(..) => return self.0[id] = Cell::Leaf(tree),
            Tree::Node(form, _) => Some(*form),
            Tree::Row(_) => None,
        };
        let shown = tree.children().len();
        let parts =
            self.unknowns(shown + form.map_or(0, |form| hidden(form, self.0.len() + shown)));
        self.0[id] = Cell::Node(form, parts.clone());
        parts.zip(tree.children()).for_each(|(id, child)| self.put(id, child, instance, hidden));
    }

    /// Like [`unify`](Self::unify), but it does not walk what a new metavariable stands for.
    pub fn fit(
        &mut self,
        pattern: &'a Tree,
        id: Id,
        instance: &mut Instance<'a>,
    ) -> Result<(), Mismatch> {
        match (pattern, self.find(id).1.clone()) {
            (Tree::Leaf(Kind::Meta, name), _)
                if instance.iter().all(|(other, _)| other != name) =>
            {
                instance.push((name, id));
                Ok(())
            }
            (Tree::Node(form, patterns), Cell::Node(Some(other), parts))
                if form.name == other.name =>
            {
                patterns
                    .iter()
                    .zip(parts)
                    .try_for_each(|(pattern, id)| self.fit(pattern, id, instance))
            }
            _ => {
                let pattern = self.add(pattern, instance);
                self.unify(id, pattern)
            }
        }
    }

    /// Solves as few unknowns as make the two equal.
    pub fn unify(&mut self, a: Id, b: Id) -> Result<(), Mismatch> {
        self.unify_within(a, b, &mut { limits::TYPE_NODES })
    }

    fn unify_within(&mut self, a: Id, b: Id, nodes: &mut usize) -> Result<(), Mismatch> {
        let name = |form: &Option<&'static Form>| form.map(|form| form.name);
        match (self.find(a), self.find(b)) {
            ((a, _), (b, _)) if a == b => spend(nodes),
            ((other, _), (unknown, Cell::Unknown)) | ((unknown, Cell::Unknown), (other, _)) => {
                self.check_absent(unknown, other, nodes)?;
                self.0[unknown] = Cell::SameAs(other);
                Ok(())
            }
            ((_, Cell::Leaf(a)), (_, Cell::Leaf(b))) if a == b => spend(nodes),
            ((_, Cell::Node(f, a)), (_, Cell::Node(g, b)))
                if name(f) == name(g) && a.len() == b.len() =>
            {
                spend(nodes)?;
                a.clone().zip(b.clone()).try_for_each(|(a, b)| self.unify_within(a, b, nodes))
            }
            _ => Err(Mismatch::Shapes),
        }
    }

    fn check_absent(&self, unknown: Id, from: Id, nodes: &mut usize) -> Result<(), Mismatch> {
        spend(nodes)?;
        match self.find(from) {
            (found, _) if found == unknown => Err(Mismatch::Circular),
            (_, Cell::Node(_, parts)) => {
                parts.clone().try_for_each(|part| self.check_absent(unknown, part, nodes))
            }
            _ => Ok(()),
        }
    }

    /// What a context gives a name. An entry has the name and ends in its value, and hides the
    /// entries that are inside it.
    pub fn look_up(&self, context: Id, name: Id) -> Option<Id> {
        let ((_, Cell::Node(_, parts)), (_, Cell::Leaf(x))) = (self.find(context), self.find(name))
        else {
            return None;
        };
        let has = |test: &dyn Fn(&Tree) -> bool| {
            parts.clone().any(|it| matches!(self.find(it).1, Cell::Leaf(y) if test(y)))
        };
        if has(&|y| y == *x) {
            return Some(parts.end - 1);
        }
        let is_entry = has(&|y| matches!(y, Tree::Leaf(Kind::Name, _)));
        (parts.start..parts.end - usize::from(is_entry)).find_map(|rest| self.look_up(rest, name))
    }

    /// A term for a message. Unknowns are numbered by their place in `named`.
    pub fn tree(&self, id: Id, named: &mut Vec<Id>, nodes: &mut usize) -> Tree {
        match self.find(id) {
            _ if spend(nodes).is_err() => Tree::leaf(Kind::Symbol, "…"),
            (_, Cell::Leaf(leaf)) => Tree::clone(leaf),
            (_, Cell::Node(form, parts)) => {
                let shown = parts.clone().take(form.map_or(usize::MAX, Form::arity));
                let parts = shown.map(|part| self.tree(part, named, nodes)).collect();
                match form {
                    Some(form) => Tree::Node(form, parts),
                    None => Tree::Row(parts),
                }
            }
            (unknown, _) => {
                named.extend((!named.contains(&unknown)).then_some(unknown));
                let before = named.iter().take_while(|other| **other != unknown).count();
                Tree::leaf(Kind::Meta, format!("tau{}", before + 1))
            }
        }
    }

    /// A term with its size, where each unknown is the first of its sort, unless it is too large.
    /// Each is built once and shared, as sizes can double at every step.
    pub fn settle(
        &self,
        id: Id,
        sort: Sort,
        depth: usize,
        built: &mut HashMap<Id, (Value, usize)>,
    ) -> Option<(Value, usize)> {
        let (id, cell) = self.find(id);
        let term = match cell {
            _ if built.contains_key(&id) => built[&id].clone(),
            _ if 2 * depth >= limits::TYPE_NODES => return None,
            Cell::Leaf(leaf) => (sort.read(&leaf.to_string()).ok()?, 1),
            Cell::Node(form, parts) => {
                let constructor =
                    sort.forms.iter().position(|it| Some(it.name) == form.map(|it| it.name))?;
                let sorts = if parts.is_empty() {
                    Vec::new()
                } else {
                    (sort.fields)().swap_remove(constructor)
                };
                let parts = parts
                    .clone()
                    .zip(sorts)
                    .map(|(id, sort)| self.settle(id, sort, depth + 1, built));
                let (fields, sizes): (Vec<Value>, Vec<usize>) = parts.collect::<Option<_>>()?;
                (sort.build(constructor, fields)?, 1 + sizes.iter().sum::<usize>())
            }
            _ => (sort.leaves().next()?, 1),
        };
        built.insert(id, term.clone());
        Some(term).filter(|(_, size)| *size <= limits::TYPE_NODES)
    }
}

fn spend(nodes: &mut usize) -> Result<(), Mismatch> {
    *nodes = nodes.checked_sub(1).ok_or(Mismatch::TooLarge)?;
    Ok(())
}

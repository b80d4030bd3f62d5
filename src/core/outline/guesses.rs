//! The inputs that a line may stand for: the fields that nobody writes, such as the type of a
//! parameter, and the name of a bound variable.
//!
//! Each line is checked by itself, so only the fields that its rule mentions matter. A derivation
//! shows their values somewhere, in the conclusion or in a premise, and those are what is tried.

use super::statement::{INPUT, Part, Statement};
use crate::syntax::sort::Value;
use crate::syntax::{Kind, Sort, Tree};
use std::collections::{HashSet, VecDeque};

/// The input for each choice of guesses. `shown` are the trees among whose parts they are sought.
pub(super) fn inputs(
    statement: &Statement,
    pattern: &Tree,
    shown: impl FnOnce() -> Vec<Tree>,
) -> impl Iterator<Item = Value> {
    let (relation, subject) =
        (statement.relation.clone(), statement.subject().map(|it| it[1].clone()));
    let (mut sorts, mut is_mentioned) = (Vec::new(), Vec::new());
    let mut any = |sort: Sort| {
        sorts.push(sort);
        sort.leaves().next()
    };
    let first = subject.as_ref().and_then(|subject| relation.rules.input(&**subject, &mut any));
    if let Some(first) = first.filter(|_| !sorts.is_empty()) {
        let (plain, full) = (statement.part(INPUT), relation.tree(INPUT, &first));
        mentions(Some(pattern), &plain, &full, &mut is_mentioned);
    }
    let shown = if is_mentioned.contains(&true) { shown() } else { Vec::new() };
    let choices = |(sort, is_mentioned): (&Sort, bool)| {
        let shown = parts_of(if is_mentioned { &shown } else { &[] }, sort);
        Vec::from_iter(shown.into_iter().map(Some).chain([None]))
    };
    let choices = Vec::from_iter(sorts.iter().zip(is_mentioned).map(choices));
    let count = choices.iter().map(Vec::len).fold(1, usize::saturating_mul);
    (0..count).filter_map(move |mut digits| {
        let mut choices = choices.iter();
        relation.rules.input(&**subject.as_ref()?, &mut |sort| {
            let among = choices.next()?;
            let text = &among[digits % among.len()];
            digits /= among.len();
            text.as_ref().map_or_else(|| sort.leaves().next(), |text| sort.read(text).ok())
        })
    })
}

/// For each guessed field, outermost first, whether the pattern reaches it.
fn mentions(pattern: Option<&Tree>, plain: &Tree, full: &Tree, found: &mut Vec<bool>) {
    let inner = |at: usize| pattern.and_then(|it| it.children().get(at));
    found.extend((plain.children().len()..full.children().len()).map(|at| inner(at).is_some()));
    for (at, (plain, full)) in plain.children().iter().zip(full.children()).enumerate() {
        mentions(inner(at), plain, full, found);
    }
}

/// The text of each part that may be of this sort, once: first those of the first tree, from its root.
fn parts_of(trees: &[Tree], sort: &Sort) -> Vec<String> {
    let (mut seen, mut parts) = (HashSet::new(), Vec::new());
    for tree in trees {
        let mut pending = VecDeque::from([tree]);
        while let Some(tree) = pending.pop_front() {
            pending.extend(tree.children());
            let may_be = match tree {
                Tree::Node(form, _) => sort.forms.contains(form) || sort.forms.is_empty(),
                _ => sort.forms.is_empty(),
            };
            parts.extend(may_be.then(|| tree.to_string()).filter(|it| seen.insert(it.clone())));
        }
    }
    parts
}

/// The statement with the binder at the root of its input renamed, as its premises may have it.
pub(super) fn renamings(statement: &Statement, premises: &[Tree]) -> Vec<Statement> {
    fn names<'a>(tree: &'a Tree, found: &mut Vec<&'a Tree>) {
        if matches!(tree, Tree::Leaf(Kind::Name, _)) && !found.contains(&tree) {
            found.push(tree);
        }
        tree.children().iter().for_each(|child| names(child, found));
    }
    fn rename(tree: &mut Tree, old: &Tree, new: &Tree) {
        match tree {
            Tree::Leaf(..) if tree == old => *tree = new.clone(),
            Tree::Leaf(..) => {}
            Tree::Node(_, all) | Tree::Row(all) => {
                all.iter_mut().for_each(|it| rename(it, old, new))
            }
        }
    }
    let (relation, input) = (&statement.relation, statement.part(INPUT));
    let sort = relation.written[INPUT];
    let constructor = sort.forms.iter().position(|form| input.is(form.name));
    let binds = constructor.zip(sort.declared).map_or(&[][..], |(at, it)| it.binds[at]);
    let (Tree::Node(form, fields), [(_, binder), ..], Some([_, own])) =
        (&input, binds, statement.subject())
    else {
        return Vec::new();
    };
    let mut new = Vec::new();
    premises.iter().for_each(|premise| names(premise, &mut new));
    let renamed = |new: &Tree| {
        let mut renamed = fields.clone();
        for at in binds.iter().filter(|it| it.1 == *binder).map(|it| it.0).chain([*binder]) {
            rename(&mut renamed[at], &fields[*binder], new);
        }
        let term = relation.language.read(sort, &Tree::Node(form, renamed).to_string())?.ok()?;
        let is_same =
            relation.rules.are_equal(&**own, &*term) || relation.language.are_alike(&**own, &*term);
        let mut statement = statement.clone();
        statement.parts[INPUT] = Part::Term(term);
        is_same.then_some(statement)
    };
    new.into_iter().filter(|new| **new != fields[*binder]).take(NAMES).filter_map(renamed).collect()
}

/// The most new names that are tried for one binder.
const NAMES: usize = 30;

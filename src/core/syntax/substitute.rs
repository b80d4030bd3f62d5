//! Substitution that avoids capture, for any terms that say where they bind.

use super::Name;
use super::binding::{Binding, Scoped, free_variables, names};
use smallvec::SmallVec;
use std::any::Any;
use std::collections::BTreeSet;

/// A field of a constructor, to be changed.
pub enum Field<'a> {
    /// The name that is the whole of a variable.
    Variable(&'a mut Name),
    /// Any other name that a binder may bind, or that binds.
    Name(&'a mut Name),
    /// A subterm of any sort.
    Term(&'a mut dyn Editable),
    /// It has no variables.
    Other,
}

impl<'a> Field<'a> {
    /// A subterm behind an `Rc`, which is copied if others share it.
    pub fn shared<T: Editable + Clone>(term: &'a mut std::rc::Rc<T>) -> Field<'a> {
        let own: &mut T = std::rc::Rc::make_mut(term);
        Field::Term(own)
    }
}

/// The fields of a constructor, and pairs of them: the second is bound in the first.
pub type Fields<'a> = (SmallVec<[Field<'a>; 3]>, &'static [(usize, usize)]);

/// Terms whose fields can be changed. [`language!`](crate::language!) implements it.
pub trait Editable: Scoped {
    /// Those of its outermost constructor.
    fn fields(&mut self) -> Fields<'_>;

    /// Becomes a copy of `v`, if that is of its own sort.
    fn assign(&mut self, v: &dyn Any);
}

/// `e[x := v]`, where `v` may be of another sort than `e`.
pub trait Substitute: Editable + Clone {
    /// A binder that would capture a free variable of `v` is renamed.
    #[must_use]
    fn substitute(&self, x: &Name, v: &impl Binding) -> Self {
        let mut e = self.clone();
        replace(&mut e, x, v, &v.free_variables());
        e
    }

    /// No binder is renamed, which is wrong unless `v` is closed.
    #[must_use]
    fn substitute_capturing(&self, x: &Name, v: &impl Binding) -> Self {
        let mut e = self.clone();
        replace(&mut e, x, v, &BTreeSet::new());
        e
    }
}

impl<T: Editable + Clone> Substitute for T {}

// ANCHOR: substitute
/// Puts `v` for the free occurrences of `x` in `e`. No binder may capture a name in `free`.
fn replace(e: &mut dyn Editable, x: &Name, v: &dyn Any, free: &BTreeSet<Name>) {
    let (mut fields, binds) = e.fields();
    if matches!(&fields[..], [Field::Variable(y)] if *y == x) {
        drop(fields);
        return e.assign(v);
    }
    for &(body, binder) in binds {
        if let (Field::Name(y), Field::Term(e)) = (&fields[binder], &fields[body])
            && free.contains(y)
            && !is_bound(x, body, &fields, binds)
            && free_variables(&**e).contains(x)
        {
            freshen(binder, &mut fields, binds, free);
        }
    }
    each_where_free(x, &mut fields, binds, &mut |field| {
        if let Field::Term(e) = field {
            replace(*e, x, v, free);
        }
    });
}
// ANCHOR_END: substitute

/// Adds as few primes to a binder as make it new, in the binder and wherever it is referred to.
fn freshen(binder: usize, fields: &mut [Field], binds: &[(usize, usize)], free: &BTreeSet<Name>) {
    let Field::Name(y) = &fields[binder] else { return };
    let (y, mut taken) = (Name::clone(y), free.clone());
    let bodies = || binds.iter().filter(|bind| bind.1 == binder).map(|bind| bind.0);
    for at in bodies().chain(binds.iter().map(|bind| bind.1)) {
        match &fields[at] {
            Field::Term(e) => taken.extend(names(&**e)),
            Field::Name(other) => taken.extend([Name::clone(other)]),
            _ => {}
        }
    }
    let mut z = y.clone();
    while taken.contains(&z) {
        z = format!("{z}'").as_str().into();
    }
    bodies().chain([binder]).for_each(|at| rename(&mut fields[at], &y, &z));
}

/// `z` must be new.
fn rename(field: &mut Field, y: &Name, z: &Name) {
    match field {
        Field::Variable(name) | Field::Name(name) if *name == y => **name = z.clone(),
        Field::Term(e) => {
            let (mut fields, binds) = e.fields();
            each_where_free(y, &mut fields, binds, &mut |field| rename(field, y, z));
        }
        _ => {}
    }
}

/// Visits the fields that are no binders, and in which no binder hides `x`.
fn each_where_free(
    x: &Name,
    fields: &mut [Field],
    binds: &[(usize, usize)],
    visit: &mut dyn FnMut(&mut Field),
) {
    for at in 0..fields.len() {
        if binds.iter().all(|bind| bind.1 != at) && !is_bound(x, at, fields, binds) {
            visit(&mut fields[at]);
        }
    }
}

fn is_bound(x: &Name, at: usize, fields: &[Field], binds: &[(usize, usize)]) -> bool {
    binds
        .iter()
        .any(|&(body, binder)| body == at && matches!(&fields[binder], Field::Name(y) if *y == x))
}

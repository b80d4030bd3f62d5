//! Names, numbers and standard containers as syntax.

use super::parse::{self, Input, Parser, alt};
use super::read_atoms::{entries, items, signed};
use super::sort::Value;
use super::{Form, Kind, Sort, Syntax, Tree};
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use std::any::TypeId;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::rc::Rc;

/// The name of a variable.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name(Rc<str>);

impl From<&str> for Name {
    fn from(text: &str) -> Name {
        Name(text.into())
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl Syntax for Name {
    fn tree(&self) -> Tree {
        Tree::Leaf(Kind::Name, String::from(&*self.0))
    }

    fn digits(&self) -> usize {
        self.0.len()
    }

    fn sort() -> Sort {
        let atom = |input: &mut Input| parse::variable(input).map(value);
        Sort { atom: Some(atom), samples: &["x", "y"], ..Sort::opaque::<Self>() }
    }
}

/// The value of each variable that has one.
pub type Store<V = BigInt> = BTreeMap<Name, V>;

fn value(term: impl Syntax) -> Value {
    Rc::new(term)
}

macro_rules! leaves {
    ($($type:ty: $kind:ident $(, $read:expr, $bits:expr)?;)*) => {$(
        impl Syntax for $type {
            fn tree(&self) -> Tree {
                Tree::leaf(Kind::$kind, self)
            }
            $(fn digits(&self) -> usize {
                let bits: fn(&Self) -> u64 = $bits;
                (bits(self) * 301 / 1000) as usize
            }

            fn sort() -> Sort {
                let atom = |input: &mut Input| $read.parse_next(input).map(value);
                Sort { atom: Some(atom), samples: &["0", "1", "2"], ..Sort::opaque::<Self>() }
            })?
        }
    )*};
}

leaves! {
    bool: Keyword;
    String: Prose;
    &'static str: Prose;
    // Half the range, so that a rule may add to a number that was read.
    usize: Number, parse::natural.verify_map(|n| isize::try_from(n).ok().map(isize::unsigned_abs)), |_| 0;
    BigUint: Number, parse::natural, BigUint::bits;
    BigInt: Number, signed(parse::integer), BigInt::bits;
    BigRational: Number, signed(alt((parse::rational, parse::decimal))), |q| q.numer().bits().max(q.denom().bits());
}

fn is<T: 'static, U: 'static>() -> bool {
    TypeId::of::<T>() == TypeId::of::<U>()
}

const SOME: &Form = &crate::notation!(Some(x) = right(9, "some {x}"))[0];
const SET: &Form = &crate::notation!(set(items) = closed("{{items}}"))[0];
const LIST: &Form = &crate::notation!(list(items) = closed("[{items}]"))[0];
const MAPS_TO: &Form = &crate::notation!(maps_to(x, v) = closed("{x} ↦ {v}"))[0];

fn bracketed(form: &'static Form, items: impl Iterator<Item = Tree>) -> Tree {
    let items: Vec<Tree> = items.collect();
    if items.is_empty() { Tree::Row(items) } else { Tree::Node(form, vec![Tree::Row(items)]) }
}

impl Syntax for () {
    fn tree(&self) -> Tree {
        Tree::Row(Vec::new())
    }
}

impl<T: Syntax> Syntax for Option<T> {
    fn tree(&self) -> Tree {
        match self {
            Some(value) => Tree::Node(SOME, vec![value.tree()]),
            None => Tree::leaf(Kind::Keyword, "none"),
        }
    }

    fn each_part(&self, visit: &mut dyn FnMut(&dyn Syntax)) {
        self.iter().for_each(|value| visit(value));
    }
}

impl<T: Syntax> Syntax for Vec<T> {
    fn tree(&self) -> Tree {
        bracketed(LIST, self.iter().map(T::tree))
    }

    fn each_part(&self, visit: &mut dyn FnMut(&dyn Syntax)) {
        self.iter().for_each(|item| visit(item));
    }
}

impl<T: Syntax> Syntax for BTreeSet<T> {
    fn tree(&self) -> Tree {
        bracketed(SET, self.iter().map(T::tree))
    }

    fn sort() -> Sort {
        let names =
            |input: &mut Input| Ok(value(BTreeSet::from_iter(items(input, parse::variable)?)));
        let fields = || vec![vec![T::sort()]];
        Sort {
            atom: is::<T, Name>().then_some(names),
            fields,
            samples: &["∅", "x"],
            ..Sort::opaque::<Self>()
        }
    }

    fn each_part(&self, visit: &mut dyn FnMut(&dyn Syntax)) {
        self.iter().for_each(|item| visit(item));
    }
}

impl<K: Syntax, V: Syntax> Syntax for BTreeMap<K, V> {
    fn tree(&self) -> Tree {
        bracketed(SET, self.iter().map(|(x, v)| Tree::Node(MAPS_TO, vec![x.tree(), v.tree()])))
    }

    fn sort() -> Sort {
        let is_store = is::<K, Name>()
            && (is::<V, BigInt>()
                || is::<V, BigUint>()
                || is::<V, BigRational>()
                || is::<V, usize>());
        Sort {
            atom: is::<K, Name>().then_some(entries::<V>),
            fields: || vec![vec![K::sort(), V::sort()]],
            samples: if is_store { &["∅", "x = 1, y = 2"] } else { &["∅"] },
            is_store,
            ..Sort::opaque::<Self>()
        }
    }

    fn each_part(&self, visit: &mut dyn FnMut(&dyn Syntax)) {
        for (x, v) in self {
            visit(x);
            visit(v);
        }
    }
}

impl<A: Syntax, B: Syntax> Syntax for (A, B) {
    fn tree(&self) -> Tree {
        Tree::Row(vec![self.0.tree(), self.1.tree()])
    }

    fn each_part(&self, visit: &mut dyn FnMut(&dyn Syntax)) {
        visit(&self.0);
        visit(&self.1);
    }
}

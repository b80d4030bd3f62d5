//! What the expansion of [`rules!`](crate::rules!) calls to match and build terms.

use crate::syntax::Syntax;
use std::any::Any;
use std::rc::Rc;

/// Turns a term, or a reference to one, into whatever the place it goes to needs.
#[diagnostic::on_unimplemented(
    message = "this place in the rule needs a `{Target}`, not a `{Self}`"
)]
pub trait Fit<Target> {
    fn fit(self) -> Target;
}

impl<T> Fit<T> for T {
    #[inline(always)]
    fn fit(self) -> T {
        self
    }
}

impl<T: Syntax + Clone> Fit<T> for &T {
    #[inline(always)]
    fn fit(self) -> T {
        self.clone()
    }
}

impl<T: Syntax> Fit<Rc<T>> for T {
    #[inline(always)]
    fn fit(self) -> Rc<T> {
        Rc::new(self)
    }
}

impl<T: Syntax + Clone> Fit<Rc<T>> for &T {
    #[inline(always)]
    fn fit(self) -> Rc<T> {
        Rc::new(self.clone())
    }
}

/// Rust takes an unknown name in a pattern for a variable, so a constructor that is misspelt or
/// not imported would match anything. A constructor is a `T`, and a variable is a `&T`.
#[diagnostic::on_unimplemented(
    message = "`{Word}` is no constructor of `{T}` that is in scope",
    label = "check its spelling and its `use`; a metavariable starts with a small letter"
)]
pub trait Spelt<Word, T, const CAPITALISED: bool> {}

impl<Word, T, const CAPITALISED: bool> Spelt<Word, T, CAPITALISED> for T {}
impl<Word, T> Spelt<Word, T, false> for &T {}

/// Compiles only if the name in a pattern is what its spelling says. `Word` is for the message.
#[inline(always)]
pub fn spelt<Word, T, const CAPITALISED: bool>(_: &T, _: impl Spelt<Word, T, CAPITALISED>) {}

/// Whether `name` looks like a constructor's. `A` and `T1` do not.
pub const fn is_capitalised(name: &str) -> bool {
    matches!(name.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..])
}

/// The metavariables bound so far, so that one which occurs twice means the same thing twice.
/// Names are constants, so the compiler removes this from rules that repeat none.
pub trait Bound: Copy {
    fn agrees<T: PartialEq + 'static>(self, name: &str, value: &T) -> bool;
}

impl Bound for () {
    #[inline(always)]
    fn agrees<T>(self, _: &str, _: &T) -> bool {
        true
    }
}

impl<U: 'static, Earlier: Bound> Bound for (&'static str, &U, Earlier) {
    #[inline(always)]
    fn agrees<T: PartialEq + 'static>(self, name: &str, value: &T) -> bool {
        let (bound_name, bound, earlier) = self;
        if bound_name != name {
            return earlier.agrees(name, value);
        }
        (bound as &dyn Any).downcast_ref::<T>().is_none_or(|bound| bound == value)
    }
}

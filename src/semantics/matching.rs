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

//! What the expansion of [`rules!`](crate::rules!) calls to match and build terms.

use crate::syntax::Syntax;
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use std::any::Any;
use std::rc::Rc;

/// Turns a term, or a reference to one, into whatever the place it goes to needs.
#[diagnostic::on_unimplemented(
    message = "this place in the rule needs a `{Target}`, not a `{Self}`"
)]
pub trait Fit<Target> {
    fn fit(self) -> Target;
}

#[diagnostic::do_not_recommend]
impl<T> Fit<T> for T {
    #[inline(always)]
    fn fit(self) -> T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: Syntax + Clone> Fit<T> for &T {
    #[inline(always)]
    fn fit(self) -> T {
        self.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Syntax> Fit<Rc<T>> for T {
    #[inline(always)]
    fn fit(self) -> Rc<T> {
        Rc::new(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Syntax + Clone> Fit<Rc<T>> for &T {
    #[inline(always)]
    fn fit(self) -> Rc<T> {
        Rc::new(self.clone())
    }
}

#[diagnostic::do_not_recommend]
impl<T: Syntax> Fit<Rc<T>> for &Rc<T> {
    #[inline(always)]
    fn fit(self) -> Rc<T> {
        self.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Syntax + Clone> Fit<T> for &Rc<T> {
    #[inline(always)]
    fn fit(self) -> T {
        T::clone(self)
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

/// A metavariable that occurs twice means the same thing twice.
#[inline(always)]
pub fn agree<T: PartialEq + 'static>(earlier: &dyn Any, value: &T) -> bool {
    earlier.downcast_ref::<T>().is_none_or(|earlier| earlier == value)
}

/// Looks through any pointer but an `Rc`, so that a subterm which a rule passes on is shared.
pub trait Shared {
    #[inline(always)]
    fn shared_as_it_is(&self) -> &Self {
        self
    }
}

impl<T: Syntax> Shared for T {}
impl<T: Syntax> Shared for Rc<T> {}

/// A kind of number that a rule may write in digits.
#[diagnostic::on_unimplemented(message = "this place in the rule needs a `{Self}`, not a number")]
pub trait Literal {
    fn literal(digits: u32) -> Self;
}

macro_rules! literals {
    ($($type:ty: $convert:expr;)*) => {$(
        impl Literal for $type {
            #[inline]
            fn literal(digits: u32) -> Self {
                $convert(digits)
            }
        }
    )*};
}

literals! {
    usize: |n| n as usize;
    u32: u32::from;
    u64: u64::from;
    i64: i64::from;
    BigUint: BigUint::from;
    BigInt: BigInt::from;
    BigRational: |n| BigInt::from(n).into();
}

/// Unlike `==`, this tells a [`Literal`] which type it is.
#[inline(always)]
pub fn equal<T: PartialEq>(value: &T, literal: &T) -> bool {
    value == literal
}

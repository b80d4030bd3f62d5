//! The macros that declare terms and notation. [`language!`](crate::language!) is built on them.

/// Declares an ordinary enum of terms, with the notation of each constructor.
///
/// Fields are positional in the enum. Their names serve the templates and the grammar that the
/// book shows. `Display` and `Debug` both print the notation.
///
/// ```
/// use stepbook::prelude::*;
///
/// syntax! {
///     #[derive(Clone, PartialEq, Eq, Hash)]
///     enum Sum {
///         One = closed("1"),
///         Plus(a: Rc<Sum>, b: Rc<Sum>) = left(1, "{a} + {b}"),
///     }
/// }
///
/// let two = Rc::new(Sum::Plus(Sum::One.into(), Sum::One.into()));
/// assert_eq!(Sum::Plus(two.clone(), two).to_string(), "1 + 1 + (1 + 1)");
/// ```
#[macro_export]
macro_rules! syntax {
    (
        $(#[$meta:meta])*
        $vis:vis enum $name:ident $(<$generic:ident : $bound:path>)? {
            $($(#[$doc:meta])* $variant:ident $(($($field:ident : $type:ty),+))? = $layout:expr),+ $(,)?
        }
        $(@declared $declared:expr)?
    ) => {
        $(#[$meta])*
        $vis enum $name $(<$generic: $bound>)? {
            $($(#[$doc])* $variant $(($($type),+))?),+
        }

        impl $(<$generic: $bound>)? $crate::syntax::Syntax for $name $(<$generic>)? {
            fn forms() -> &'static [$crate::syntax::Form] {
                $crate::notation! { $($variant $(($($field),+))? = $layout),+ }
            }

            fn sort() -> $crate::syntax::Sort {
                let fields = || {
                    vec![$(vec![$($($crate::syntax::Sort::behind(|it: &$type| it.itself())),+)?]),+]
                };
                $crate::syntax::Sort::of_enum::<Self>(fields, None $(.or(Some($declared)))?)
            }

            #[inline]
            fn constructor(&self) -> Option<usize> {
                #[allow(clippy::enum_variant_names)]
                enum Position { $($variant),+ }
                Some(match self { $(Self::$variant { .. } => Position::$variant as usize),+ })
            }

            fn tree(&self) -> $crate::syntax::Tree {
                let form = &Self::forms()[self.constructor().unwrap_or(0)];
                let mut children = Vec::with_capacity(form.arity());
                self.each_part(&mut |part| children.push(part.tree()));
                $crate::syntax::Tree::Node(form, children)
            }

            #[allow(non_snake_case)]
            fn each_part(&self, _visit: &mut dyn FnMut(&dyn $crate::syntax::Syntax)) {
                match self {
                    $(Self::$variant $(($($field),+))? => { $($(_visit($field.itself());)+)? })+
                }
            }
        }

        impl $(<$generic: $bound>)? ::std::fmt::Display for $name $(<$generic>)? {
            fn fmt(&self, out: &mut ::std::fmt::Formatter) -> ::std::fmt::Result {
                out.pad(&$crate::syntax::Syntax::show(self))
            }
        }

        impl $(<$generic: $bound>)? ::std::fmt::Debug for $name $(<$generic>)? {
            fn fmt(&self, out: &mut ::std::fmt::Formatter) -> ::std::fmt::Result {
                ::std::fmt::Display::fmt(self, out)
            }
        }
    };
    ($(#[$meta:meta])* $vis:vis enum $name:ident $(<$generic:ident : $bound:path>)? { $($body:tt)* }) => {
        $crate::__misshapen_constructor! { $($body)* }
    };
}

/// Passes over the constructors that are in shape, and names the mistake in the first that is not.
#[doc(hidden)]
#[macro_export]
macro_rules! __misshapen_constructor {
    (#[$doc:meta] $($rest:tt)*) => { $crate::__misshapen_constructor! { $($rest)* } };
    ($variant:ident $(($($field:ident : $type:ty),+))? = $layout:expr, $($rest:tt)*) => {
        $crate::__misshapen_constructor! { $($rest)* }
    };
    ($variant:ident $(($($field:ident : $type:ty),+))? = $($rest:tt)*) => {
        compile_error!(concat!("put a comma after the notation of `", stringify!($variant), "`"));
    };
    ($variant:ident $(($($field:ident : $type:ty),+))? $(, $($rest:tt)*)?) => {
        compile_error!(concat!(
            "`", stringify!($variant), "` needs its notation, as in `Neg(e: Rc<Expr>) = closed(\"neg({e})\"),`"
        ));
    };
    ($variant:ident $($rest:tt)*) => {
        compile_error!(concat!(
            "name each field of `", stringify!($variant), "`, as in `Neg(e: Rc<Expr>) = closed(\"neg({e})\"),`"
        ));
    };
    () => { compile_error!("a syntax needs at least one constructor"); };
}

/// Says how the functions that rules call are written in figures. It gives a `&'static [Form]`.
///
/// ```
/// # use stepbook::notation;
/// let forms = notation! {
///     nonzero(q) = closed("{q} ≠ 0"),
///     substitute(e, x, v) = left(9, "{e}[{x} := {v}]"),
/// };
/// assert_eq!(forms.len(), 2);
/// ```
#[macro_export]
macro_rules! notation {
    ($($name:ident $(($($field:ident),*))? = $layout:expr),* $(,)?) => {{
        #[allow(unused_imports)]
        use $crate::syntax::{Form, Layout, closed, left, open, right, tight};
        const FORMS: &[Form] = &[$({
            let form = Form::new(stringify!($name), &[$($(stringify!($field)),*)?], $layout);
            assert!(form.fills_every_hole(), concat!(
                "the notation of `", stringify!($name), "` has a name in braces that is none of its fields"
            ));
            form
        }),*];
        FORMS
    }};
}

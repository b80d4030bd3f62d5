//! The macros that turn a rule into both the code that runs and the figure that is shown. They
//! hand their work to `src/macros`, along with the way back to this crate.

/// Defines the [`Rules`](crate::semantics::Rules) of a judgment.
///
/// ```text
/// rules! { for JUDGMENT;
///     "NAME" (PREMISE) (PREMISE)… : [CONTEXT |-] INPUT [=> OUTPUT];
/// }
/// ```
///
/// The conclusion's context and input are patterns, which look through `Rc`. They bind
/// metavariables, as references. The premises are then tried from left to right:
///
/// | Premise | Meaning |
/// |---|---|
/// | `([CONTEXT \|-] INPUT [=> PATTERN])` | The judgment itself, once for each output it has. |
/// | `(JUDGMENT: [CONTEXT \|-] INPUT [=> PATTERN])` | Another judgment of the language, named by its type. |
/// | `(if CONDITION)` | A Rust condition. |
/// | `(let PATTERN = VALUE)` | A computed value. The rule fails unless it matches. |
///
/// A premise with no context has the conclusion's. A metavariable that occurs in two patterns
/// must have the same value in both. Figures show `e1_` as e₁′, and `gamma` as Γ. A
/// metavariable starts with a small letter, or is a single capital such as `A`.
///
/// ```
/// use stepbook::lang::expr::{Expr::*, Step, parse};
/// use stepbook::prelude::*;
///
/// let cancel = rules! { for Step;
///     "Cancel"             : Sub(e, e) => Const(BigRational::default());
///     "Left"   (e1 => e1_) : Add(e1, e2) => Add(e1_, e2);
/// };
/// assert_eq!(cancel.successors(&parse("(x - x) + 1")?), [parse("0 + 1")?]);
/// assert_eq!(cancel.successors(&parse("(x - y) + 1")?), []);
/// # Ok::<(), ParseError>(())
/// ```
#[macro_export]
macro_rules! rules {
    ($($rules:tt)*) => { $crate::__macros::rules! { $crate $($rules)* } };
}

/// Declares a language: its grammar, functions, judgments and variants. The manual's page "Declaring
/// a language" describes each part.
///
/// ```
/// use stepbook::declare::*;
///
/// language! {
///     "sums": "sums of whole numbers";
///
///     n: BigUint;
///     enum Term as t in terms {
///         Num(n) = "{n}",
///         Add(t1, t2) = left(1, "{t1} + {t2}"),
///     }
///
///     judgment step: Step = "{t} → {t}" until Num(n) {
///         "Add"               : Add(Num(n1), Num(n2)) => Num(n1 + n2);
///         "Left"  (t1 => t1_) : Add(t1, t2)           => Add(t1_, t2);
///         "Right" (t2 => t2_) : Add(Num(n), t2)       => Add(Num(n), t2_);
///     }
/// }
///
/// let run = Semantics::standard().step.run(&parse("1 + (2 + 3)")?);
/// assert_eq!(run.path.end().to_string(), "6");
/// assert_eq!(terms().count(3), 9);
/// # Ok::<(), ParseError>(())
/// ```
#[macro_export]
macro_rules! language {
    ($($declaration:tt)*) => { $crate::__macros::language! { $crate $($declaration)* } };
}

/// The rules that a language has for one judgment, put to a judgment over other terms whose
/// constructors have the same names: `rules_of!(stepbook::lang::prop, big for Big)`.
///
/// It is for a few rules on their own, as in an exercise. A whole language says `extends`.
#[macro_export]
macro_rules! rules_of {
    ($($module:ident)::+, $($request:tt)+) => {
        $($module)::+::Semantics! { [$crate::__macros::rules_of] [$crate] $($request)+ }
    };
}

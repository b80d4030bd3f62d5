//! The macro that turns a rule into both the code that runs and the figure that is shown.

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
    (for $judgment:ty; $(
        $name:literal $(($($premise:tt)+))* :
        $first:tt $(($($first_args:tt)*))? $(|- $second:tt $(($($second_args:tt)*))?)?
        $(=> $output:tt $(($($output_args:tt)*))?)?;
    )*) => {
        $crate::semantics::Rules::<$judgment>::new(vec![$($crate::__rule! {
            @rule $judgment, $name, [$(($($premise)+))*],
            [$first $(($($first_args)*))?] $([$second $(($($second_args)*))?])?
            => [$($output $(($($output_args)*))?)?]
        }),*])
    };
    (for $judgment:ty; $($rules:tt)*) => { $crate::__misshapen_rule! { $($rules)* } };
    ($($rest:tt)*) => {
        compile_error!("start with the judgment, as in `rules! { for Step; \"Name\" : … }`")
    };
}

/// The steps of [`rules!`]. Each wraps the code for the rest of the rule in a test or a loop.
#[doc(hidden)]
#[macro_export]
macro_rules! __rule {
    (@rule $judgment:ty, $name:literal, $premises:tt, $input:tt => $output:tt) => {
        $crate::__rule! { @rule $judgment, $name, $premises, [_] $input => $output }
    };
    (@rule $judgment:ty, $name:literal, [$($premise:tt)*],
        [$($context:tt)+] [$($input:tt)+] => [$($output:tt)*]) => {{
        #[allow(unused_imports)]
        use $crate::{semantics::matching::Bound as _, syntax::Syntax as _};
        #[allow(unused_variables, irrefutable_let_patterns, clippy::let_unit_value, clippy::unit_arg)]
        #[allow(non_snake_case)]
        let rule = $crate::semantics::Rule::<$judgment>::new(
            $name,
            &[$(stringify!($premise)),*],
            [stringify!($($context)+), stringify!($($input)+), stringify!($($output)*)],
            move |attempt, context, input| {
                let bound = ();
                $crate::__rule! { @match bound, context, [$($context)+], {
                    $crate::__rule! { @match bound, input, [$($input)+], {
                        $crate::__rule! {
                            @premises (attempt context input bound) (0) [] [$($output)*] $($premise)*
                        }
                    }}
                }}
            },
        );
        rule
    }};

    // The arguments: the rule's variables, the premise's position, the answers so far, the output.
    (@premises ($attempt:ident $context:ident $input:ident $bound:ident) $at:tt
        [$($answer:ident)*] [$($output:tt)*]) => {
        let output = $crate::__rule!(@fit $($output)*);
        $attempt.conclude($context, $input, output, &[$($answer),*]);
    };
    (@premises ($attempt:ident $($others:ident)+) $at:tt $answers:tt $output:tt
        (if $condition:expr) $($rest:tt)*) => {
        $attempt.reach($at);
        if $condition {
            $crate::__rule! { @premises ($attempt $($others)+) ($at + 1) $answers $output $($rest)* }
        }
    };
    (@premises ($attempt:ident $context:ident $input:ident $bound:ident) $at:tt $answers:tt $output:tt
        (let $head:tt $(($($args:tt)*))? = $value:expr) $($rest:tt)*) => {
        $attempt.reach($at);
        let value = $value;
        $crate::__rule! { @match $bound, value, [$head $(($($args)*))?], {
            $crate::__rule! {
                @premises ($attempt $context $input $bound) ($at + 1) $answers $output $($rest)*
            }
        }}
    };
    (@premises ($attempt:ident $context:ident $input:ident $bound:ident) $at:tt
        [$($answer:ident)*] $output:tt
        ($first:tt $(($($first_args:tt)*))? $(|- $second:tt $(($($second_args:tt)*))?)?
            $(=> $($pattern:tt)+)?) $($rest:tt)*) => {
        $attempt.reach($at);
        let answers = $crate::__rule!(@ask $attempt $context [$($answer)*]
            [$first $(($($first_args)*))?] $([$second $(($($second_args)*))?])?);
        for answer in &answers {
            $crate::__rule! { @match $bound, answer.output, [$($($pattern)+)?], {
                $crate::__rule! {
                    @premises ($attempt $context $input $bound) ($at + 1) [$($answer)* answer] $output $($rest)*
                }
            }}
        }
    };
    (@premises $variables:tt $at:tt $answers:tt $output:tt $premise:tt $($rest:tt)*) => {
        compile_error!(concat!(
            "cannot read the premise ", stringify!($premise),
            ": write (input => pattern), (context |- input => pattern), (if condition) or (let pattern = value)"
        ))
    };

    (@ask $attempt:ident $context:ident $answers:tt $input:tt) => {
        $crate::__rule!(@ask $attempt $context $answers [$context] $input)
    };
    (@ask $attempt:ident $unused:ident [$($answer:ident)*] [$($context:tt)+] [$($input:tt)+]) => {
        $attempt.premise(
            &[$($answer),*],
            $crate::__rule!(@build $($context)+).itself(),
            $crate::__rule!(@build $($input)+).itself(),
        )
    };

    (@match $bound:ident, $value:expr, [$(_)?], $body:tt) => { $body };
    (@match $bound:ident, $value:expr, [$number:literal], $body:tt) => {
        if let $number = $value.itself() $body
    };
    (@match $bound:ident, $value:expr, [$name:ident], $body:tt) => {
        let value = $value.itself();
        if $bound.agrees(stringify!($name), value) {
            if let $name = value {
                {
                    use $crate::semantics::matching::{is_capitalised, spelt};
                    #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
                    enum $name {}
                    spelt::<$name, _, { is_capitalised(stringify!($name)) }>(value, $name);
                }
                let $bound = (stringify!($name), value, $bound);
                $body
            }
        }
    };
    (@match $bound:ident, $value:expr,
        [$constructor:ident ($($head:tt $(($($args:tt)*))?),+)], $body:tt) => {
        $crate::__rule! { @fields $bound, $value, $constructor [] $body $([$head $(($($args)*))?])+ }
    };
    (@match $bound:ident, $value:expr, [$($pattern:tt)+], $body:tt) => {
        compile_error!(concat!(
            "cannot read the pattern `", stringify!($($pattern)+),
            "`: use metavariables, `_` and constructors such as `Add(e1, e2)`, with no operators and no `::`"
        ))
    };

    // Hygiene makes each `field` a new variable.
    (@fields $bound:ident, $value:expr, $constructor:ident [$($named:tt)*] $body:tt $next:tt $($rest:tt)*) => {
        $crate::__rule! { @fields $bound, $value, $constructor [$($named)* field $next] $body $($rest)* }
    };
    (@fields $bound:ident, $value:expr, $constructor:ident [$($field:ident $pattern:tt)+] $body:tt) => {
        if let $constructor($($field),+) = $value.itself() {
            $crate::__rule! { @each $bound, $body $($field $pattern)+ }
        }
    };
    (@each $bound:ident, $body:tt) => { $body };
    (@each $bound:ident, $body:tt $field:ident $pattern:tt $($rest:tt)*) => {
        $crate::__rule! { @match $bound, $field, $pattern, { $crate::__rule! { @each $bound, $body $($rest)* } } }
    };

    (@fit) => { () };
    (@fit $($term:tt)+) => { $crate::semantics::matching::Fit::fit($crate::__rule!(@build $($term)+)) };
    (@build $function:ident ($($args:tt)*)) => { $crate::__rule!(@arguments $function [] $($args)*) };
    (@build ($value:expr)) => { $value };
    (@build $value:expr) => { $value };
    (@arguments $function:ident [$($done:expr,)*]) => { $function($($done),*) };
    (@arguments $function:ident [$($done:expr,)*] $inner:ident ($($args:tt)*) $(, $($rest:tt)*)?) => {
        $crate::__rule!(@arguments $function [$($done,)* $crate::__rule!(@fit $inner($($args)*)),] $($($rest)*)?)
    };
    (@arguments $function:ident [$($done:expr,)*] $value:expr $(, $($rest:tt)*)?) => {
        $crate::__rule!(@arguments $function [$($done,)* $crate::__rule!(@fit $value),] $($($rest)*)?)
    };
}

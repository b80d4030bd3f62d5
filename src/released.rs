//! The first release's way to extend a language. `extends` and `rules_of!` do more.

/// The step rules of `bool`, for any judgment: `bool_rules!(Step)`.
///
/// The constructors `True`, `False` and `If` must be in scope.
#[macro_export]
macro_rules! bool_rules {
    ($step:ty) => { $crate::rules_of!($crate::lang::bool, step for $step) };
}

/// The step rules of `arith`, for any judgment: `arith_rules!(Step)`.
///
/// The seven constructors of its terms and a function `is_numeric` must be in scope.
#[macro_export]
macro_rules! arith_rules {
    ($step:ty) => { $crate::rules_of!($crate::lang::arith, step for $step) };
}

/// The rules of `expr`, for any judgment whose context is an `Env`: `expr_rules!(Step)`.
///
/// The six constructors of its terms must be in scope.
#[macro_export]
macro_rules! expr_rules {
    ($step:ty) => {{
        use $crate::lang::expr::Env;
        use $crate::prelude::{BigInt, BigRational, Name};
        $crate::rules_of!($crate::lang::expr, step for $step)
    }};
}

/// The rules of Nano1, for any judgment: `nano1_rules!(Step, substitute)`.
///
/// The constructors `Num`, `Add` and `Let` and a function `is_value` must be in scope.
#[macro_export]
macro_rules! nano1_rules {
    ($step:ty, $substitute:ident) => {
        $crate::rules_of!($crate::lang::nano1, step for $step, $substitute)
    };
}

/// The step rules of Nano2, for any judgment: `nano2_rules!(Step, substitute)`.
///
/// The constructors `Num`, `Add`, `Let`, `Abs` and `App` and a function `is_value` must be in scope.
#[macro_export]
macro_rules! nano2_rules {
    ($step:ty, $substitute:ident) => {
        $crate::rules_of!($crate::lang::nano2, step for $step, $substitute)
    };
}

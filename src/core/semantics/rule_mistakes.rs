//! What [`rules!`](crate::rules!) says about a rule that it cannot read.

/// Passes over the rules that are in shape, and names the mistake in the first that is not.
#[doc(hidden)]
#[macro_export]
macro_rules! __misshapen_rule {
    ($name:literal $(($($premise:tt)+))* : $($rest:tt)*) => {
        $crate::__misshapen_rule! { @input $name $($rest)* }
    };

    (@input $name:literal $head:tt :: $($rest:tt)*) => { $crate::__misshapen_rule! { @path $name } };
    (@input $name:literal $head:ident ($($args:tt)*) $($rest:tt)*) => {
        $crate::__misshapen_rule! { @arrow $name $($rest)* }
    };
    (@input $name:literal $head:tt $($rest:tt)*) => { $crate::__misshapen_rule! { @arrow $name $($rest)* } };

    (@arrow $name:literal ; $($rest:tt)*) => { $crate::__misshapen_rule! { $($rest)* } };
    (@arrow $name:literal |- $($rest:tt)*) => { $crate::__misshapen_rule! { @input $name $($rest)* } };
    (@arrow $name:literal => $head:tt :: $($rest:tt)*) => { $crate::__misshapen_rule! { @path $name } };
    (@arrow $name:literal => $head:ident ($($args:tt)*) $($rest:tt)*) => {
        $crate::__misshapen_rule! { @end $name $($rest)* }
    };
    (@arrow $name:literal => $head:tt $($rest:tt)*) => { $crate::__misshapen_rule! { @end $name $($rest)* } };
    (@arrow $name:literal -> $($rest:tt)*) => {
        $crate::__misshapen_rule! { @say $name "write the arrow as `=>`, not `->`" }
    };
    (@arrow $name:literal $($rest:tt)*) => {
        $crate::__misshapen_rule! { @say $name
            "write its conclusion with constructors and end it with `;`, as in `Add(e1, e2) => Add(e1_, e2);`" }
    };

    (@end $name:literal ; $($rest:tt)*) => { $crate::__misshapen_rule! { $($rest)* } };
    (@end $name:literal if $($rest:tt)*) => {
        $crate::__misshapen_rule! { @say $name "a condition is a premise: put `(if …)` before the `:`" }
    };
    // A `-` would be taken for the start of the next arm's literal.
    (@end $name:literal - $($rest:tt)*) => { $crate::__misshapen_rule! { @result $name } };
    (@end $name:literal $(,)? $($next:literal $($rest:tt)*)?) => {
        $crate::__misshapen_rule! { @say $name "end it with `;`" }
    };
    (@end $name:literal $($rest:tt)*) => { $crate::__misshapen_rule! { @result $name } };

    (@result $name:literal) => {
        $crate::__misshapen_rule! { @say $name
            "its result must be a metavariable, a constructor or a call; put any other Rust in parentheses" }
    };
    (@path $name:literal) => {
        $crate::__misshapen_rule! { @say $name
            "write constructors without `::`, and import them, as with `use Expr::*;`" }
    };
    (@say $name:literal $advice:literal) => {
        compile_error!(concat!("cannot read the rule ", $name, ": ", $advice))
    };

    ($name:literal $($rest:tt)*) => {
        $crate::__misshapen_rule! { @say $name
            "put each premise in parentheses, with no commas between them, and `:` before the conclusion" }
    };
    ($($rest:tt)*) => {
        compile_error!("each rule starts with its name in quotes, as in `\"E-Name\" : … => …;`")
    };
}

//! Booleans and conditionals.

use crate::declare::*;

language! {
    "bool": "booleans and conditionals";

    // ANCHOR: terms
    pub enum Term as t, "a term" in terms or arithmetic {
        True = "true",
        False = "false",
        If(t1, t2, t3) = "if({t1}, {t2}, {t3})" or "if {t1} then {t2} else {t3}",
    }
    pub subset is_value as v, "a value" = True | False;
    // ANCHOR_END: terms

    // ANCHOR: step
    judgment step: Step = "{t} → {t}" until v {
        "E-IfTrue"         : If(True, t2, t3)  => t2;
        "E-IfFalse"        : If(False, t2, t3) => t3;
        "E-If" (t1 => t1_) : If(t1, t2, t3)    => If(t1_, t2, t3);
    }
    // ANCHOR_END: step

    // ANCHOR: big
    judgment big: Big = "{t} ⇓ {v}" {
        "B-Value"   (if is_value(v))         : v              => v;
        "B-IfTrue"  (t1 => True)  (t2 => v2) : If(t1, t2, t3) => v2;
        "B-IfFalse" (t1 => False) (t3 => v3) : If(t1, t2, t3) => v3;
    }
    // ANCHOR_END: big

    variant "value-steps": "The value true steps to false."
        "E-Flip" : True => False;
    variant "eager-then": "The then-branch may step early."
        "E-Then" (t2 => t2_) : If(t1, t2, t3) => If(t1, t2_, t3);
    variant "either-branch": "E-IfFalse does not look at the guard."
        "E-IfFalse" : If(t1, t2, t3) => t3;
    variant "looping": "E-IfFalse swaps the branches but keeps the guard."
        "E-IfFalse" : If(False, t2, t3) => If(False, t3, t2);
    variant "same-branches": "Equal branches make the guard unnecessary."
        "E-Same" : If(t1, t2, t2) => t2;
    variant "wrong-branch": "B-IfFalse evaluates the then-branch."
        "B-IfFalse" (t1 => False) (t2 => v2) : If(t1, t2, t3) => v2;
}

/// Sends the terms of the larger language to their own parser.
fn arithmetic(input: &mut Input) -> Parsed<Term> {
    let found = upcoming(input, 0).unwrap_or_default();
    peek(alt((token("succ pred iszero zero"), natural.void()))).parse_next(input)?;
    refuse(input, format!("`bool` has no numbers: `{found:.40}` belongs to the language `arith`"))
}

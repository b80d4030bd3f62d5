use stepbook::exercise::*;
use stepbook::lang::nano2::*;
use stepbook::prelude::*;

/// The types of a term are the instances of one pattern. So if `A` and `B` can each be two types of
/// different shapes, independently, they can be any types.
pub fn check(e: &Expr) -> Graded {
    let typing = Semantics::standard().typing;
    let Some(found) = type_of(&typing, e) else {
        return require(false, "it has no type; `stepbook derive` with `--judgment type` says why");
    };
    let types = ["Nat", "(Nat -> Nat)"];
    for (a, b) in types.into_iter().flat_map(|a| types.map(|b| (a, b))) {
        let wanted = parse_type(&format!("((({a} -> {b}) -> {b}) -> {b}) -> {a} -> {b}"))?;
        let lacks = format!("it has the type `{found}`, but not `{wanted}` (A is {a}, B is {b})");
        require(has_type(&typing, e, &wanted), lacks)?;
    }
    Ok(())
}

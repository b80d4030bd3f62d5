use stepbook::lang::arith::Term;
use stepbook::prelude::*;

pub use Type::*;
pub use stepbook::lang::arith::Term::*;

syntax! {
    #[derive(Clone, Copy, PartialEq, Eq, Hash)]
    pub enum Type {
        Bool = closed("Bool"),
        Nat = closed("Nat"),
    }
}

/// The judgment `t : T`. In a rule, it is written `t => T`.
#[derive(Clone)]
pub struct HasType;

impl Judgment for HasType {
    type Context = ();
    type Input = Term;
    type Output = Type;

    const NAME: &str = "type";
    const ARROW: &str = ":";
}

// The commands are Skip, Assign(x, a), Seq(c1, c2), If(b, c1, c2) and While(b, c).
// reads(a) and reads(b) are the variables of an expression and of a test, as a BTreeSet<Name>.

use super::given::*;

pub fn is_safe(c: &Com) -> bool {
    match c {
        Assign(_, a) => reads(a).is_empty(),
        _ => todo!(),
    }
}

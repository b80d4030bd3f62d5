// Seeing it coming. The judgment is in book/exercises/arith/types/given.rs.

use super::given::*;
use stepbook::prelude::*;

pub fn typing() -> Rules<HasType> {
    rules! { for HasType;
        // The premise "t1 has the type Nat" is written (t1 => Nat).
        "T-True" : True => Bool;
    }
}

// Local definitions. The terms and `bind` are in book/exercises/expr/let/given.rs.

use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        // A rule can name its environment, as this old one does:
        // "E-Var" (let Some(q) = get(gamma, x)) : gamma |- Var(x) => Const(q);
    }
}

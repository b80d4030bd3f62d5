// Counts on a loop taking at least one lap.
// Expect: `while true do x := 0 end; z := x` should be `false`

use super::given::*;

fn after(c: &Com, mut before: BTreeSet<Name>) -> Option<BTreeSet<Name>> {
    match c {
        Skip => Some(before),
        Assign(x, a) if reads(a).is_subset(&before) => {
            before.insert(x.clone());
            Some(before)
        }
        Seq(c1, c2) => after(c2, after(c1, before)?),
        If(b, c1, c2) if reads(b).is_subset(&before) => {
            Some(&after(c1, before.clone())? & &after(c2, before)?)
        }
        While(b, body) if reads(b).is_subset(&before) => after(body, before),
        _ => None,
    }
}

pub fn is_safe(c: &Com) -> bool {
    after(c, BTreeSet::new()).is_some()
}

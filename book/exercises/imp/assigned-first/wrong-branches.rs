// Forgets all that two branches assign, unless they assign just the same.
// Expect: x := x` should be `true`

use super::given::*;

fn assigned_after(c: &Com, mut before: BTreeSet<Name>) -> Option<BTreeSet<Name>> {
    match c {
        Skip => Some(before),
        Assign(x, a) if reads(a).is_subset(&before) => {
            before.insert(x.clone());
            Some(before)
        }
        Seq(c1, c2) => assigned_after(c2, assigned_after(c1, before)?),
        If(b, c1, c2) if reads(b).is_subset(&before) => {
            let after = assigned_after(c1, before.clone())?;
            Some(if after == assigned_after(c2, before.clone())? { after } else { before })
        }
        While(b, body) if reads(b).is_subset(&before) => {
            assigned_after(body, before.clone()).and(Some(before))
        }
        _ => None,
    }
}

pub fn is_safe(c: &Com) -> bool {
    assigned_after(c, BTreeSet::new()).is_some()
}

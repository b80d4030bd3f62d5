use super::given::*;

/// The variables that are sure to be assigned after `c`, unless it may read one too early.
fn assigned_after(c: &Com, mut before: BTreeSet<Name>) -> Option<BTreeSet<Name>> {
    match c {
        Skip => Some(before),
        Assign(x, a) if reads(a).is_subset(&before) => {
            before.insert(x.clone());
            Some(before)
        }
        Seq(c1, c2) => assigned_after(c2, assigned_after(c1, before)?),
        If(b, c1, c2) if reads(b).is_subset(&before) => {
            Some(&assigned_after(c1, before.clone())? & &assigned_after(c2, before)?)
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

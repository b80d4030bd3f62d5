use stepbook::exercise::*;
use stepbook::lang::imp::*;
use stepbook::prelude::*;
use stepbook::semantics::within_fuel;
use stepbook::syntax::{Kind, Tree};

pub fn check(State::At(c, given): &State) -> Graded {
    require(given.is_empty(), "give a program alone, with no store")?;
    let size = size(&c.tree());
    require(size <= 80, format!("it has {size} nodes"))?;
    let Semantics { step, big, .. } = Semantics::standard();
    let small = (0..=4u32).flat_map(|x| [x; 3]);
    let large = [35, 36, 99, 100, 143, 144, 399, 400, 960, 961, 1000, 1024, 2500];
    for (x, rubbish) in small.chain(5..=26).chain(large).zip([0, 7, -3].into_iter().cycle()) {
        let others = variables(&c.tree()).into_iter().zip(1..);
        let mut sigma = Store::from_iter(others.map(|(it, n)| (it, (n * rubbish).into())));
        sigma.insert("x".into(), x.into());
        let start = sigma.show();
        let state = State::At(c.clone(), sigma);
        let end = if x <= 1000 {
            let run = within_fuel(|| step.run(&state)).filter(|run| run.outcome == Outcome::Value);
            run.map(|run| run.path.end().clone()).map(|State::At(_, end)| end)
        } else {
            // From here on a program may be slow, but not wrong.
            let Some(mut ends) = big.outputs_within(&state, 20_000) else { continue };
            ends.pop()
        };
        let Some(end) = end else {
            return require(false, format!("from {start}, it does not end in time"));
        };
        for (name, wanted) in [("y", x.isqrt()), ("x", x)] {
            let found = end.get(&name.into()).cloned().unwrap_or_default();
            let complaint = format!("from {start}, {name} should end as {wanted}, and is {found}");
            require(found == wanted.into(), complaint)?;
        }
    }
    Ok(())
}

/// A comparison's sign is no node of its own.
fn size(tree: &Tree) -> usize {
    let own = matches!(tree, Tree::Node(form, _) if !Comparison::forms().contains(form));
    usize::from(own) + tree.children().iter().map(size).sum::<usize>()
}

fn variables(tree: &Tree) -> Vec<Name> {
    match tree {
        Tree::Leaf(Kind::Name, x) => vec![x.as_str().into()],
        _ => tree.children().iter().flat_map(variables).collect(),
    }
}

use stepbook::exercise::*;
use stepbook::lang::imp::*;
use stepbook::prelude::*;
use stepbook::semantics::within_fuel;
use stepbook::syntax::{Kind, Tree};

pub fn check(State::At(c, given): &State) -> Graded {
    require(given.is_empty(), "give a program alone, with no store")?;
    let size = size(&c.tree());
    require(size <= 80, format!("it has {size} nodes"))?;
    let step = Semantics::standard().step;
    let inputs = (0..=26u32).chain([35, 36, 99, 100, 143, 144, 399, 400, 960, 961, 1000]);
    for (x, rubbish) in inputs.zip([0, 7, -3].into_iter().cycle()) {
        let mut sigma =
            Store::from_iter(variables(&c.tree()).into_iter().map(|it| (it, rubbish.into())));
        sigma.insert("x".into(), x.into());
        let start = sigma.show();
        let state = State::At(c.clone(), sigma);
        let run = within_fuel(|| step.run(&state)).filter(|run| run.outcome == Outcome::Value);
        let Some(run) = run else {
            return require(false, format!("from {start}, it does not end in time"));
        };
        let State::At(_, end) = run.path.end();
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

use super::answer;
use stepbook::exercise::*;
use stepbook::lang::imp::*;
use stepbook::prelude::*;
use stepbook::syntax::{Kind, Tree};

const PROGRAMS: [&str; 6] = [
    "while x < 3 do x := x + 1 end; while y < x + 2 do y := y + 1; z := z + y end",
    "while x < 3 do x := x + 1; y := 0; while y < x do y := y + 1; z := z + x * y end; z := z + 1 end",
    "if x = 1 then while y < 5 do y := y + 2 end else while y > -3 do y := y - 1 end end; z := y",
    "while x < 3 do if x = 1 then while y < 4 do y := y + 1 end else z := z + y end; x := x + 1 end",
    "while x < 30 do x := x + 1 end; while y < 30 do y := y + 1 end",
    "while x < 2 do x := x + 1; while true do skip end end",
];

fn parts(tree: &Tree) -> Vec<&Tree> {
    std::iter::once(tree).chain(tree.children().iter().flat_map(parts)).collect()
}

pub fn check() -> Graded {
    let keeps_the_meaning = |programs: Space<Com>, goals: usize| {
        let big = Semantics::standard().big;
        for_all(programs, move |c, then| {
            let flat = answer::flatten(c);
            let tree = flat.tree();
            let loops = parts(&tree).iter().filter(|part| part.is("While")).count();
            then.holds(loops <= 1, "the new command has at most one loop");
            for (mut sigma, rubbish) in sample_stores().into_iter().zip([0, 3]) {
                let start = |c: &Com, sigma: &Store| State::At(c.clone(), sigma.clone());
                let Some(wanted) = big.outputs_within(&start(c, &sigma), goals) else { continue };
                for (n, part) in parts(&tree).into_iter().enumerate() {
                    if let Tree::Leaf(Kind::Name, x) = part
                        && x.starts_with('_')
                    {
                        sigma.insert(x.as_str().into(), (n * rubbish).into());
                    }
                }
                // If the old command never ends, the new one is only followed for a while.
                let goals = if wanted.is_empty() { goals } else { 200_000 };
                let mut found =
                    big.outputs_within(&start(&flat, &sigma), goals).unwrap_or_default();
                found.iter_mut().for_each(|end| end.retain(|x, _| !x.to_string().starts_with('_')));
                if found.len() != wanted.len()
                    || !found.iter().zip(&wanted).all(|(a, b)| agree(a, b))
                {
                    let what = format!("from {}, the list of final stores", sigma.show());
                    compare(then, &what, &found, &wanted);
                }
            }
        })
    };
    let requirement = "the new command has one loop, and ends as the old one does";
    holds(requirement, || keeps_the_meaning(commands(), 500).sizes(1..=5).random(100, 16))?;
    holds(requirement, || {
        let programs = PROGRAMS.map(|text| parse_command(text).unwrap());
        keeps_the_meaning(Space::of(programs), 3_000).sizes(0..=1).random(0, 0)
    })
}

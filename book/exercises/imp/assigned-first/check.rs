use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::imp::{commands, parse_command};
use stepbook::prelude::*;

#[derive(Clone)]
enum Event {
    Read(BTreeSet<Name>),
    Write(Name),
}

/// What happens on each path with at most one lap of each loop. A second lap reads nothing new.
fn paths(c: &Com) -> Vec<Vec<Event>> {
    let after = |b, rest: Vec<Vec<Event>>| {
        Vec::from_iter(rest.into_iter().map(|path| [vec![Event::Read(reads(b))], path].concat()))
    };
    match c {
        Skip => vec![vec![]],
        Assign(x, a) => vec![vec![Event::Read(reads(a)), Event::Write(x.clone())]],
        Seq(c1, c2) => {
            let joined = |first: Vec<Event>| {
                paths(c2).into_iter().map(move |second| [first.clone(), second].concat())
            };
            paths(c1).into_iter().flat_map(joined).collect()
        }
        If(b, c1, c2) => after(b, [paths(c1), paths(c2)].concat()),
        While(b, body) => after(b, [vec![vec![]], paths(body)].concat()),
    }
}

fn is_fine(path: &[Event]) -> bool {
    path.iter().enumerate().all(|(at, event)| {
        let is_written = |x| path[..at].iter().any(|it| matches!(it, Event::Write(y) if y == x));
        !matches!(event, Event::Read(names) if !names.iter().all(is_written))
    })
}

pub fn check() -> Graded {
    // Few small programs read what they have assigned, so each is also put between two others.
    for (before, after) in [("skip", "skip"), ("skip", "z := x"), ("y := 0", "z := x + y")] {
        holds("a program is accepted exactly when every path assigns before it reads", || {
            let [before, after] = [before, after].map(|text| parse_command(text).unwrap());
            let programs = commands().map(move |c| {
                [before.clone(), c, after.clone()]
                    .into_iter()
                    .rev()
                    .reduce(|rest, first| match (&first, &rest) {
                        (Skip, _) => rest,
                        (_, Skip) => first,
                        _ => Seq(first.into(), rest.into()),
                    })
                    .unwrap()
            });
            let claim = for_all(programs, |c, then| {
                let wanted = paths(c).iter().all(|path| is_fine(path));
                compare(then, "the answer", &answer::is_safe(c), &wanted);
            });
            claim.sizes(1..=6).random(500, 14)
        })?;
    }
    Ok(())
}

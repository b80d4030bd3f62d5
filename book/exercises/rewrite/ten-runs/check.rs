use stepbook::exercise::*;
use stepbook::lang::rewrite::*;

pub fn check(e: &Exp<Integers>) -> Graded {
    let step = step();
    // All runs have the same length, so they can be followed together. Each entry is an
    // expression, with the number of runs that lead to it.
    let mut level = vec![(e.clone(), 1_u128)];
    while !step.is_normal(&level[0].0) {
        let mut below: Vec<(Exp<Integers>, u128)> = Vec::new();
        for (e, runs) in &level {
            let successors = step.successors(e);
            require(successors.len() <= 2, format!("`{e}` has {} successors", successors.len()))?;
            for next in successors {
                match below.iter_mut().find(|(seen, _)| *seen == next) {
                    Some((_, total)) => *total += runs,
                    None => below.push((next, *runs)),
                }
            }
        }
        require(below.iter().all(|(_, runs)| *runs < 1000), "it has a thousand runs or more")?;
        level = below;
    }
    require(level[0].1 == 10, format!("its number of runs is {}, and not 10", level[0].1))
}

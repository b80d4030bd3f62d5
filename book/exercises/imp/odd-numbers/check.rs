use super::answer::invariant;
use stepbook::exercise::*;

pub fn check() -> Graded {
    let shown = |x, i, y, k| format!("{{x ↦ {x}, i ↦ {i}, y ↦ {y}, k ↦ {k}}}");
    for x in (0..50).chain([1_000, 1_000_000]) {
        let complaint = format!("it is false at the start, in {}", shown(x, 0, 0, 1));
        require(invariant(x, 0, 0, 1), complaint)?;
    }
    let near = |most: i64| (0..=most).chain(-3..0);
    let stores = near(8).flat_map(|x| {
        near(10).flat_map(move |i| near(110).flat_map(move |y| near(24).map(move |k| (x, i, y, k))))
    });
    // Those of long runs too, which no bound on the variables would cover.
    let run = |x: i64| (0..=x).map(move |i| (x, i, i * i, 2 * i + 1));
    let long_runs = (9..50).chain([1_000, 5_000]).flat_map(run);
    for (x, i, y, k) in stores.chain(long_runs).filter(|&(x, i, y, k)| invariant(x, i, y, k)) {
        let (here, next) = (shown(x, i, y, k), shown(x, i + 1, y + k, k + 2));
        if i < x {
            let complaint =
                format!("a lap leads from {here}, where it holds, to {next}, where it does not");
            require(invariant(x, i + 1, y + k, k + 2), complaint)?;
        } else {
            let complaint =
                format!("it holds in {here}, where the test is false, but y is not x * x");
            require(y == x * x, complaint)?;
        }
    }
    Ok(())
}

// Is preserved, but lets i be past x.
// Expect: the test is false

pub fn invariant(_: i64, i: i64, y: i64, k: i64) -> bool {
    k == 2 * i + 1 && y == i * i
}

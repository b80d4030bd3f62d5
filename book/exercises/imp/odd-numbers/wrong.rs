// True on every lap, but says nothing of k, on which the next y depends.
// Expect: a lap leads from

pub fn invariant(x: i64, i: i64, y: i64, _: i64) -> bool {
    i <= x && y == i * i
}

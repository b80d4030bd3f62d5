pub fn invariant(x: i64, i: i64, y: i64, k: i64) -> bool {
    y == i * i && k == 2 * i + 1 && i <= x
}

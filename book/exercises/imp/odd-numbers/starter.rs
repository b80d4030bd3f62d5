// Say what is true each time that the loop comes to its test.

pub fn invariant(x: i64, i: i64, y: i64, k: i64) -> bool {
    x >= 0 && i >= 0 && y >= 0 && k >= 1
}

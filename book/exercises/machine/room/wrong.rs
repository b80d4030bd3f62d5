// Has the left operand go first.
// Expect: smallest counterexample: 1 + (1 + 1)

/// The room for `f e1 e2`, if `e1` alone needs `left` and `e2` alone needs `right`.
pub fn room(left: usize, right: usize) -> usize {
    left.max(1 + right)
}

/// The same, for a machine that always picks the better operand to start on.
pub fn least_room(left: usize, right: usize) -> usize {
    room(left, right).min(room(right, left))
}

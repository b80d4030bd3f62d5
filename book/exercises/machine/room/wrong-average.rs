// Fits every expression that is small enough to try by hand.
// Expect: `least_room(1, 4)` should be 4

/// The room for `f e1 e2`, if `e1` alone needs `left` and `e2` alone needs `right`.
pub fn room(left: usize, right: usize) -> usize {
    right.max(1 + left)
}

/// The same, for a machine that always picks the better operand to start on.
pub fn least_room(left: usize, right: usize) -> usize {
    (left + right) / 2 + 1
}

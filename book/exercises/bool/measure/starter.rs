// When size is not enough. As they stand, these two functions define the size.

/// The measure of `true` and of `false`.
pub fn constant() -> u128 {
    1
}

/// The measure of `if(t1, t2, t3)`, from the measures of `t1`, `t2` and `t3`.
pub fn conditional(m1: u128, m2: u128, m3: u128) -> u128 {
    m1 + m2 + m3 + 1
}

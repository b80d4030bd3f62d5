// Write a for the measure of a, and so on. E-IfIf takes a(1 + b + c)(1 + d + e) to
// a(1 + (b + c)(1 + d + e)), which is less by a(d + e). Every measure is at least 1, so that is
// positive, a conditional measures more than either branch, and a smaller guard gives less.

pub fn constant() -> u128 {
    1
}

pub fn conditional(m1: u128, m2: u128, m3: u128) -> u128 {
    m1 * (1 + m2 + m3)
}

// Gives the guard a great weight, which large enough branches outweigh.
// Expect: E-IfIf takes it to

pub fn constant() -> u128 {
    1
}

pub fn conditional(m1: u128, m2: u128, m3: u128) -> u128 {
    1000 * m1 + m2 + m3 + 1
}

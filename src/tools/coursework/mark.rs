//! The verdict on one answer.

/// What came of an answer.
#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Right,
    /// The check ran, and found this fault.
    Wrong(String),
    /// The check never gave a verdict: the answer cannot be read or compiled, or it ran wild.
    Unusable(String),
}

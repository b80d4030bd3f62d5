//! Stepbook.

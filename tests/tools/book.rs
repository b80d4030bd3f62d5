//! `stepbook book`: rendering, and what it refuses.

use pretty_assertions::assert_eq;

use crate::support::{Scratch, stepbook};

#[test]
fn the_real_book_renders() {
    let scratch = Scratch::new();
    let ran = stepbook(&["book", "--out", scratch.path("pages").to_str().unwrap()]);
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    assert!(scratch.read("pages/index.html").contains("Stepbook"));
}

//! The claims of the book's chapters, as the build script gathered them.

include!(concat!(env!("OUT_DIR"), "/claims.rs"));

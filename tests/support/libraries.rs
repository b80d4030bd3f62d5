//! Empty. To build it, Cargo must list every library that a test may use, and unlike a test it
//! does not make Cargo touch the program, which other tests are running.

//! What users wrote against the first release still works. The manual's page on the architecture
//! says what is here. Add to the sample, and never change it.

#[path = "../support/served.rs"]
mod served;
#[allow(dead_code, reason = "the tests of the tools use the rest")]
#[path = "../tools/support.rs"]
mod support;

mod commands;
mod includes;
mod promise;
mod server;

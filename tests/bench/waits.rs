//! `cargo run --example waits` times what a reader or an author waits for, in a fresh clone of the
//! last commit.

use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

/// What any mdBook with exact fractions costs to build.
const UNIT: &str = r#"
[package]
name = "unit"
edition = "2024"
[lib]
path = "lib.rs"
[dependencies]
mdbook-driver = { version = "0.5.4", features = ["search"] }
num-rational = "0.4"
[workspace]
"#;

struct Package(PathBuf);

impl Package {
    /// The seconds that a Cargo command takes. It must succeed.
    fn cargo(&self, arguments: &str) -> Result<f64> {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
        cargo.args(arguments.split(' ')).current_dir(&self.0);
        cargo.env("CARGO_TARGET_DIR", "target").env("CARGO_BUILD_BUILD_DIR", "target");
        // A cache of compiled code would make a cold build warm.
        cargo.env("RUSTC_WRAPPER", "");
        let start = Instant::now();
        let ran = cargo.output().context("cannot run Cargo")?;
        let said = String::from_utf8_lossy(&[ran.stdout, ran.stderr].concat()).into_owned();
        ensure!(ran.status.success(), "`cargo {arguments}` failed:\n{said}");
        Ok(start.elapsed().as_secs_f64())
    }

    fn edit(&self, file: &str, old: &str, new: &str) -> Result<()> {
        let text = fs::read_to_string(self.0.join(file))?;
        ensure!(text.contains(old), "{file} no longer has `{old}`");
        Ok(fs::write(self.0.join(file), text.replacen(old, new, 1))?)
    }
}

fn main() -> Result<()> {
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR"));
    let scratch = tempfile::tempdir()?;
    let [unit, clone] = ["unit", "clone"].map(|name| Package(scratch.path().join(name)));
    let cloned = Command::new("git").args(["clone", "-q"]).arg(checkout).arg(&clone.0).status();
    ensure!(cloned.context("cannot run Git")?.success(), "cannot clone {}", checkout.display());
    fs::create_dir(&unit.0)?;
    fs::write(unit.0.join("Cargo.toml"), UNIT)?;
    fs::write(unit.0.join("lib.rs"), "")?;
    fs::copy(checkout.join("Cargo.lock"), unit.0.join("Cargo.lock"))?;
    unit.cargo("fetch")?;
    clone.cargo("fetch")?;

    let unit = unit.cargo("build")?;
    let row = |wait: &str, seconds: f64| {
        println!("| {wait} | {seconds:.0} s | {:.2} |", seconds / unit);
    };
    println!("| Wait | Time | In units |\n|---|---|---|");
    row("The unit", unit);
    row("A fresh clone, to the rendered book", clone.cargo("run -- book")?);
    clone.edit("book/src/bool/determinacy.md", "## Proof", "One more sentence.\n\n## Proof")?;
    row("A sentence edited, to the rendered book", clone.cargo("run -- book")?);

    let (rules, rule) = ("src/lang/janken/mod.rs", "Play(e1, e2)        => Play(e1_, e2);");
    let same_rule = "Play(e1, e3) => Play(e1_, e3);";
    clone.edit(rules, rule, same_rule)?;
    row("A rule edited, to its claim's verdict", clone.cargo("run -- check janken/equivalence")?);
    clone.edit(rules, same_rule, rule)?;

    if env::args().any(|argument| argument == "--tests") {
        row("The first `cargo test`", clone.cargo("test")?);
        row("`cargo test`, with nothing changed", clone.cargo("test")?);
    }
    clone.cargo("build")?;
    let seconds = clone.cargo("run -- new language mine")? + clone.cargo("run -- check mine")?;
    row("`new language`, to its first verdict", seconds);
    Ok(())
}

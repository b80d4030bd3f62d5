//! The compiler, and a compiled `stepbook` library for answers to link against.

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::SystemTime;
use std::{env, fs};

pub(super) struct Toolchain {
    pub rustc: PathBuf,
    /// The `.rlib`. Its dependencies lie beside it.
    pub library: PathBuf,
    /// Changes whenever the same sources could compile to another program.
    pub stamp: String,
}

impl Toolchain {
    /// A program that Cargo has just built has its library at hand. An installed one asks Cargo
    /// to build that of the checkout.
    pub fn find(checkout: &Path) -> Result<Toolchain> {
        let own_compiler = option_env!("RUSTC").map(PathBuf::from).filter(|rustc| rustc.exists());
        let usual_compiler = PathBuf::from(env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
        let (rustc, library) = match own_library() {
            Some(library) => (own_compiler.unwrap_or(usual_compiler), library),
            None => (usual_compiler, build_library(checkout)?),
        };
        let version = Command::new(&rustc).arg("--version").output().ok();
        let version = version.filter(|ran| ran.status.success()).with_context(|| needs("rustc"))?;
        let stamp = format!("{:?} {library:?} {:?}", version.stdout, modified(&library));
        Ok(Toolchain { rustc, library, stamp })
    }

    pub fn dependencies(&self) -> &Path {
        self.library.parent().unwrap_or(&self.library)
    }
}

fn needs(tool: &str) -> String {
    format!("this exercise is checked in Rust, and `{tool}` cannot be run; see https://rustup.rs")
}

pub(super) fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).and_then(|file| file.modified()).ok()
}

/// Cargo links the program straight after the library, so ours is the last one built before it.
fn own_library() -> Option<PathBuf> {
    let program = env::current_exe().ok()?;
    let is_library = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        name.starts_with("libstepbook-") && name.ends_with(".rlib")
    };
    let files = fs::read_dir(program.with_file_name("deps")).ok()?.flatten();
    let libraries = files.map(|file| file.path()).filter(is_library);
    libraries.filter(|path| modified(path) <= modified(&program)).max_by_key(|path| modified(path))
}

fn build_library(checkout: &Path) -> Result<PathBuf> {
    let manifest = checkout.join("Cargo.toml");
    ensure!(
        manifest.exists(),
        "this exercise is checked in Rust, against the sources of the library, and there is no {}",
        manifest.display()
    );
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.args(["build", "--lib", "--no-default-features"]).current_dir(checkout);
    cargo.arg("--message-format=json-render-diagnostics").stderr(Stdio::inherit());
    let built = cargo.output().with_context(|| needs("cargo"))?;
    ensure!(built.status.success(), "the library in {} does not compile", checkout.display());
    // The `.rlib` that Cargo names is a copy, away from its dependencies. The `.rmeta` is not.
    let messages = String::from_utf8_lossy(&built.stdout).into_owned();
    (messages.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok()))
        .filter(|message| message["target"]["name"] == "stepbook")
        .flat_map(|message| message["filenames"].as_array().cloned().unwrap_or_default())
        .find_map(|file| {
            Some(PathBuf::from(file.as_str()?.strip_suffix(".rmeta")?.to_owned() + ".rlib"))
        })
        .context("Cargo did not say where it put the library")
}

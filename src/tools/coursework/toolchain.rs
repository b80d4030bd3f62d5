//! The compiler, and a compiled `stepbook` library for answers to link against.

use super::cargo::{self, Built, Origin};
use anyhow::{Context, Result, bail, ensure};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant, SystemTime};
use std::{env, fs, thread};

/// How long Cargo may work before the reader is told what the wait is for.
const PATIENCE: Duration = Duration::from_secs(3);

pub(super) struct Toolchain {
    pub rustc: PathBuf,
    /// The text of an `@file` that tells the compiler of the library.
    pub arguments: String,
    /// A folder among Cargo's, for programs that are worth keeping.
    pub store: PathBuf,
    /// Changes whenever the same sources could compile to another program.
    pub stamp: String,
}

impl Toolchain {
    /// A program that stands where Cargo built it uses the library of that build. An installed
    /// one has Cargo build that of the checkout.
    pub fn find(checkout: &Path, deadline: Option<Instant>) -> Result<Toolchain> {
        let usual_compiler = PathBuf::from(env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
        let own_build =
            env::current_exe().ok().and_then(|program| Origin::installed()?.build_again(&program));
        let (mut cargo, rustc) = match own_build {
            Some(cargo) => {
                let own = Origin::installed()
                    .and_then(|it| it.rustc)
                    .map(PathBuf::from)
                    .filter(|rustc| rustc.exists());
                (cargo, own.unwrap_or(usual_compiler))
            }
            None => (plain_build(checkout)?, usual_compiler),
        };
        let rustc = behind_proxy(&rustc, cargo.get_current_dir().unwrap_or(checkout))?;
        cargo.arg("--lib").env("CARGO_BUILD_RUSTC", &rustc);
        let built = Built::read(&messages(&mut cargo, deadline)?);
        let library = built.libraries.iter().find(|library| library.name() == "stepbook");
        let library = library.context("Cargo did not say where it put the library")?;
        let (arguments, file) = (built.arguments([library]), &library.files[0]);
        let stamp = format!("{rustc:?} {file:?} {:?}", modified(file));
        Ok(Toolchain { rustc, arguments, store: file.with_file_name("exercises"), stamp })
    }
}

fn needs(tool: &str) -> String {
    format!("this exercise is checked in Rust, and `{tool}` cannot be run; see https://rustup.rs")
}

pub(super) fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).and_then(|file| file.modified()).ok()
}

fn plain_build(checkout: &Path) -> Result<Command> {
    let manifest = checkout.join("Cargo.toml");
    ensure!(
        manifest.exists(),
        "this exercise is checked in Rust, against the sources of the library, and there is no {}",
        manifest.display()
    );
    let mut cargo = cargo::build(checkout);
    cargo.args(["--package", "stepbook", "--no-default-features"]);
    Ok(cargo)
}

/// The compiler itself. Rustup's proxy chooses one by the folder and by variables, and an answer
/// is compiled in another folder and without them.
fn behind_proxy(rustc: &Path, folder: &Path) -> Result<PathBuf> {
    let asked = Command::new(rustc).args(["--print", "sysroot"]).current_dir(folder).output();
    let asked = asked.with_context(|| needs("rustc"))?;
    ensure!(
        asked.status.success(),
        "{}\n{}",
        needs("rustc"),
        String::from_utf8_lossy(&asked.stderr)
    );
    let sysroot = PathBuf::from(String::from_utf8_lossy(&asked.stdout).trim());
    let real = sysroot.join("bin").join(format!("rustc{}", env::consts::EXE_SUFFIX));
    Ok(if real.exists() { real } else { rustc.to_owned() })
}

/// What Cargo says of a build that succeeds.
fn messages(cargo: &mut Command, deadline: Option<Instant>) -> Result<String> {
    let file = || tempfile::tempfile().context("cannot make a temporary file");
    let (messages, errors) = (file()?, file()?);
    cargo.stdin(Stdio::null()).stdout(messages.try_clone()?).stderr(errors.try_clone()?);
    let mut child = cargo.spawn().with_context(|| needs("cargo"))?;
    let mut notice = Some(Instant::now() + PATIENCE);
    let status = loop {
        if let Some(status) = child.try_wait()? {
            break status;
        } else if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            child.kill().and_then(|()| child.wait())?;
            bail!("the deadline for grading passed while Cargo was building the library");
        } else if notice.take_if(|due| Instant::now() >= *due).is_some() {
            writeln!(io::stderr(), "Waiting for Cargo to build the library.").ok();
        }
        thread::sleep(Duration::from_millis(5));
    };
    let text = |mut file: fs::File| -> io::Result<String> {
        let mut bytes = Vec::new();
        file.rewind().and_then(|()| file.read_to_end(&mut bytes))?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    };
    ensure!(status.success(), "Cargo cannot build the library ({status})\n{}", text(errors)?);
    Ok(text(messages)?)
}

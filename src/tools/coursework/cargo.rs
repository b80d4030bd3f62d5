//! Asking Cargo where the compiled libraries are. The book's tests use this too, so that an
//! answer and a chapter's block find them in the same way.

use serde_json::Value;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::{env, fs};

/// A `cargo build` of the package in `checkout`, which prints what [`Built::read`] reads.
pub fn build(checkout: &Path) -> Command {
    let cargo = env::var_os("CARGO").unwrap_or_else(|| "cargo".into());
    build_with(cargo.as_ref(), checkout)
}

/// How the `stepbook` package was built. [`origin!`](crate::origin!) gives it, from inside that package.
pub struct Origin {
    pub checkout: &'static str,
    pub out_dir: &'static str,
    pub target: &'static str,
    pub cargo: &'static str,
    pub rustc: Option<&'static str>,
    /// What `RUSTC` was before Cargo set it.
    pub outer_rustc: &'static str,
}

#[macro_export]
macro_rules! origin {
    () => {
        $crate::coursework::cargo::Origin {
            checkout: env!("CARGO_MANIFEST_DIR"),
            out_dir: env!("OUT_DIR"),
            target: env!("STEPBOOK_TARGET"),
            cargo: env!("CARGO"),
            rustc: option_env!("RUSTC"),
            outer_rustc: env!("STEPBOOK_OUTER_RUSTC"),
        }
    };
}

static ORIGIN: OnceLock<Origin> = OnceLock::new();

impl Origin {
    /// Says that this is the running program's.
    pub fn install(self) {
        ORIGIN.get_or_init(|| self);
    }

    pub(crate) fn installed() -> Option<&'static Origin> {
        ORIGIN.get()
    }

    /// A `cargo build` with the sources, the folders and the profile that made `program`, so that it
    /// has nothing to compile. `None` if the program has left the place where Cargo put it.
    pub fn build_again(&self, program: &Path) -> Option<Command> {
        let (checkout, folder) = (Path::new(self.checkout), program.parent()?);
        let profile = folder.file_name()?.to_str()?;
        let is_lock =
            |file: fs::DirEntry| file.file_name().to_string_lossy().starts_with(".cargo-");
        if !checkout.join("Cargo.toml").exists()
            || !fs::read_dir(folder).ok()?.flatten().any(is_lock)
        {
            return None;
        }
        // The Cargo that compiled us need not be on the path.
        let own = Path::new(self.cargo);
        let mut cargo = if own.exists() { build_with(own, checkout) } else { build(checkout) };
        match self.outer_rustc {
            "" => cargo.env_remove("RUSTC"),
            rustc => cargo.env("RUSTC", rustc),
        };
        cargo.args(["--profile", if profile == "debug" { "dev" } else { profile }]);
        let target = self.target;
        let names_target = folder.parent()?.ends_with(target);
        if names_target {
            cargo.args(["--target", target]);
        }
        let levels = 1 + usize::from(names_target);
        cargo.arg("--target-dir").arg(folder.ancestors().nth(levels)?);
        let intermediate = Path::new(self.out_dir).ancestors().find(|it| it.ends_with(profile));
        if let Some(build_dir) = intermediate.and_then(|it| it.ancestors().nth(levels)) {
            // Cargo reads braces in this setting as a template.
            if !build_dir.to_string_lossy().contains(['{', '}']) {
                cargo.env("CARGO_BUILD_BUILD_DIR", build_dir);
            }
        }
        Some(cargo)
    }
}

fn build_with(cargo: &Path, checkout: &Path) -> Command {
    let mut cargo = Command::new(cargo);
    cargo.args(["build", "--quiet", "--message-format=json-render-diagnostics"]);
    cargo.current_dir(checkout);
    // `cargo run` and `cargo test` set these, and a build script that watches one would run again.
    let is_of_a_run = |name: &str| {
        ["CARGO_PKG_", "CARGO_MANIFEST_", "OUT_DIR"].iter().any(|start| name.starts_with(start))
    };
    for (name, _) in env::vars_os().filter(|(name, _)| is_of_a_run(&name.to_string_lossy())) {
        cargo.env_remove(name);
    }
    cargo
}

/// One build of a library or of a procedural macro.
pub struct Library {
    /// Cargo's whole message about it.
    pub message: Value,
    /// What the compiler needs of it. An `.rlib` may leave its metadata to an `.rmeta`.
    pub files: Vec<PathBuf>,
}

impl Library {
    fn read(message: Value) -> Option<Library> {
        let kinds = strings(&message["target"]["kind"]);
        let named: Vec<PathBuf> = strings(&message["filenames"]).map(PathBuf::from).collect();
        let with =
            |extension| named.iter().find(|it| it.extension().is_some_and(|e| e == extension));
        let files = match kinds.into_iter().find(|it| ["lib", "rlib", "proc-macro"].contains(it))? {
            "proc-macro" => vec![with(env::consts::DLL_EXTENSION)?.clone()],
            _ => {
                // The `.rlib` that Cargo names may be a copy, which its next build replaces.
                let original = with("rmeta").map(|it| it.with_extension("rlib"));
                let code = original.filter(|it| it.exists()).or(with("rlib").cloned())?;
                [code].into_iter().chain(with("rmeta").cloned()).collect()
            }
        };
        Some(Library { message, files })
    }

    /// As Rust code spells it.
    pub fn name(&self) -> String {
        self.message["target"]["name"].as_str().unwrap_or_default().replace('-', "_")
    }
}

/// All that a build made or found fresh.
pub struct Built {
    pub libraries: Vec<Library>,
    /// Where the linker finds what build scripts provide.
    native: Vec<String>,
}

impl Built {
    pub fn read(messages: &str) -> Built {
        let mut built = Built { libraries: Vec::new(), native: Vec::new() };
        for message in messages.lines().filter_map(|it| serde_json::from_str::<Value>(it).ok()) {
            built.native.extend(strings(&message["linked_paths"]).map(str::to_owned));
            built.libraries.extend(Library::read(message));
        }
        built
    }

    /// The text of an `@file` that lets a program name the `visible` libraries. There may be a
    /// folder for each library, and Windows has no room for them all on a command line.
    pub fn arguments<'a>(&self, visible: impl IntoIterator<Item = &'a Library>) -> String {
        let files = self.libraries.iter().flat_map(|library| &library.files);
        let folders: BTreeSet<&Path> = files.filter_map(|file| file.parent()).collect();
        let mut lines: Vec<String> =
            folders.iter().map(|folder| format!("-Ldependency={}\n", folder.display())).collect();
        lines.extend(self.native.iter().map(|folder| format!("-L{folder}\n")));
        for library in visible {
            let named =
                |file: &PathBuf| format!("--extern={}={}\n", library.name(), file.display());
            lines.extend(library.files.iter().map(named));
        }
        // Cargo's messages come in no fixed order.
        lines.sort();
        lines.concat()
    }
}

fn strings(array: &Value) -> impl Iterator<Item = &str> {
    array.as_array().into_iter().flatten().filter_map(Value::as_str)
}

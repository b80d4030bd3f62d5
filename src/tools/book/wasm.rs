//! Builds the engine as WebAssembly, and puts it among the pages.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::site::Site;

const TARGET: &str = "wasm32-unknown-unknown";
const WORKER: &str = "theme/engine-worker.js";

/// The compiled module, and the script that runs it.
pub struct Module {
    code: Vec<u8>,
    worker: Vec<u8>,
}

impl Module {
    /// Compiles the rules and claims of the checkout that holds the book at `root`.
    pub fn build(root: &Path) -> Result<Module> {
        let checkout = root.parent().unwrap_or(root);
        ensure!(
            checkout.join("Cargo.toml").is_file() && checkout.join("src/wasm.rs").is_file(),
            "--wasm compiles the rules and the claims from their source, which is not beside this \
             book: run it in a clone of Stepbook's repository"
        );
        require_target(checkout)?;
        let built = tool("CARGO", "cargo", checkout)
            .args([
                "build",
                "--package",
                "stepbook",
                "--bin",
                "stepbook-wasm",
                "--no-default-features",
            ])
            .args(["--features", "wasm", "--profile", "wasm", "--target", TARGET])
            .arg("--message-format=json-render-diagnostics")
            .output()
            .context("--wasm needs Cargo, which could not be started")?;
        ensure!(built.status.success(), "Cargo could not build the WebAssembly module");
        let file = executable(&built.stdout).context("Cargo named no WebAssembly module")?;
        let read = |file: &Path| {
            std::fs::read(file).with_context(|| format!("cannot read {}", file.display()))
        };
        Ok(Module { code: read(&file)?, worker: read(&root.join(WORKER))? })
    }

    /// The files are named after their contents, so no cache pairs new pages with an old engine.
    pub fn add_to(self, site: &mut Site) {
        let name = format!("engine-{}", super::site::fingerprint((&self.code, &self.worker)));
        site.insert(format!("{name}.wasm"), self.code);
        site.insert(format!("{name}.js"), self.worker);
        site.announce("stepbook-wasm", &name);
    }
}

fn tool(variable: &str, default: &str, checkout: &Path) -> Command {
    let mut command =
        Command::new(env::var_os(variable).unwrap_or_else(|| OsString::from(default)));
    command.current_dir(checkout).stderr(Stdio::inherit());
    command
}

fn require_target(checkout: &Path) -> Result<()> {
    // With this setting Cargo compiles the target's standard library itself.
    if env::var_os("CARGO_UNSTABLE_BUILD_STD").is_some() {
        return Ok(());
    }
    let printed = tool("RUSTC", "rustc", checkout)
        .args(["--print", "target-libdir", "--target", TARGET])
        .output()
        .context("--wasm needs the Rust compiler, which could not be started")?;
    ensure!(
        Path::new(String::from_utf8_lossy(&printed.stdout).trim()).is_dir(),
        "--wasm needs Rust's WebAssembly target; add it with `rustup target add {TARGET}`"
    );
    Ok(())
}

/// The program that Cargo's messages say it built.
fn executable(messages: &[u8]) -> Option<PathBuf> {
    let messages = serde_json::Deserializer::from_slice(messages).into_iter::<serde_json::Value>();
    messages.map_while(Result::ok).find_map(|message| Some(message["executable"].as_str()?.into()))
}

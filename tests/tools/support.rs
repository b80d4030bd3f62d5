//! Running the `stepbook` program, and scratch folders for it to work in.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

/// The root of this checkout.
pub const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");

/// What a run of the program left behind.
#[derive(Debug)]
pub struct Ran {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    /// The object on each line of standard output.
    pub fn json(&self) -> Vec<serde_json::Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
    }
}

/// The program, set to run in this checkout.
pub fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_stepbook"));
    command.args(args).current_dir(CHECKOUT);
    command
}

/// Runs the program in this checkout, with no input.
pub fn stepbook(args: &[&str]) -> Ran {
    run(&mut command(args), b"")
}

/// Runs `command` to its end, with `input` on standard input.
pub fn run(command: &mut Command, input: &[u8]) -> Ran {
    let command = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The program may well exit without reading everything.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// A temporary folder, with a space and an accent in its name.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(TempDir::with_prefix("mon cahier d'été ").unwrap())
    }

    /// A checkout whose book has these chapters, and this checkout's settings and theme.
    pub fn book(chapters: &[(&str, &str)]) -> Self {
        let scratch = Self::new();
        let theme = walkdir::WalkDir::new(Path::new(CHECKOUT).join("book/theme"));
        let files = theme.into_iter().map(|entry| entry.unwrap().into_path());
        for file in
            files.chain([Path::new(CHECKOUT).join("book/book.toml")]).filter(|f| f.is_file())
        {
            scratch.write(file.strip_prefix(CHECKOUT).unwrap(), fs::read(&file).unwrap());
        }
        let mut summary = String::from("# Summary\n\n");
        for (path, text) in chapters {
            summary += &format!("- [Chapter](<{path}>)\n");
            scratch.write(format!("book/src/{path}"), text);
        }
        scratch.write("book/src/SUMMARY.md", summary);
        scratch
    }

    pub fn path(&self, file: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(file)
    }

    pub fn write(&self, file: impl AsRef<Path>, contents: impl AsRef<[u8]>) {
        let path = self.path(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn read(&self, file: impl AsRef<Path>) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    /// Runs the program in this folder.
    pub fn stepbook(&self, args: &[&str]) -> Ran {
        run(command(args).current_dir(self.0.path()), b"")
    }
}

//! Runs one generated test of the book.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Once};
use std::{fs, panic};

use stepbook_tools::coursework::cargo::{self, Built, Library};

/// Compiles and runs `program`, or fails for the reason given in its stead.
pub fn test(place: &str, program: Result<&str, &str>) {
    let cause = match program {
        Ok(program) if run(program).is_ok() => return,
        Ok(_) => "this block failed",
        Err(cause) => cause,
    };
    eprintln!("{place}: {cause}");
    // Unlike `panic!`, this adds no second place and no backtrace to the message.
    panic::resume_unwind(Box::new(format!("{place}: {cause}")));
}

/// Has skeptic compile and run `program`. Its error quotes the command that failed.
pub fn run(program: &str) -> Result<(), String> {
    static QUIET: Once = Once::new();
    // skeptic prints what the compiler or the block said, and then panics with a command line.
    // Leave that out.
    QUIET.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !info.payload_as_str().is_some_and(|text| text.starts_with("Command failed:")) {
                report(info);
            }
        }));
    });
    static PACKAGE: LazyLock<Result<PathBuf, String>> =
        LazyLock::new(|| Ok(package(&arguments()?)));
    let package = PACKAGE.as_ref().unwrap_or_else(|cause| panic!("{cause}"));
    let path = |name| package.join(name).display().to_string();
    // rustc expands an `@file` wherever it stands, and the target is what skeptic lets us choose.
    let (root, out, target) =
        (path(""), path("build/blocks/out"), format!("@{}", path("arguments")));
    panic::catch_unwind(|| skeptic::rt::run_test(&root, &out, &target, program))
        .map_err(|panic| panic.downcast_ref::<String>().cloned().unwrap_or_default())
}

/// skeptic puts every library of a package on the command line, and Windows has no room for ours.
/// So it is shown a package with none, and the compiler learns of them from a file.
fn package(arguments: &str) -> PathBuf {
    const MANIFEST: &str = "[package]\nname = 'blocks'\nversion = '0.0.0'\nedition = '2021'\n\
                            [lib]\npath = 'lib.rs'\n[workspace]\n";
    const LOCK: &str = "version = 4\n\n[[package]]\nname = \"blocks\"\nversion = \"0.0.0\"\n";
    let files = [("Cargo.toml", MANIFEST), ("Cargo.lock", LOCK), ("arguments", arguments)];
    let hash = BuildHasherDefault::<DefaultHasher>::new().hash_one(files);
    let parent = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let package = parent.join(format!("blocks-{hash:x}"));
    // It arrives all at once, since other tests may be making the same.
    let draft = fs::create_dir_all(parent).and_then(|()| tempfile::tempdir_in(parent)).unwrap();
    for (name, text) in files {
        fs::write(draft.path().join(name), text).unwrap();
    }
    if let Err(error) = fs::rename(draft.path(), &package) {
        assert!(package.exists(), "cannot make {}: {error}", package.display());
    }
    package
}

/// The target, and then a name for every library that the tests are built with.
fn arguments() -> Result<String, String> {
    let mut cargo = stepbook_tools::origin!()
        .build_again(env!("CARGO_BIN_EXE_stepbook").as_ref())
        .unwrap_or_else(|| cargo::build(env!("CARGO_MANIFEST_DIR").as_ref()));
    let ran = cargo.args(["--example", "libraries"]).output();
    let ran = ran.map_err(|error| format!("cannot run Cargo: {error}"))?;
    if !ran.status.success() {
        return Err(format!("Cargo failed\n{}", String::from_utf8_lossy(&ran.stderr)));
    }
    let built = Built::read(&String::from_utf8_lossy(&ran.stdout));
    Ok(format!("{}\n{}", env!("STEPBOOK_TARGET"), built.arguments(one_of_each(&built.libraries))))
}

/// A crate may be built in several versions, and again for build scripts and macros. A block gets
/// the build whose types are in `stepbook`'s, or else the newest and fullest.
fn one_of_each(libraries: &[Library]) -> Vec<&Library> {
    let ours = libraries.iter().find(|library| library.name() == "stepbook");
    let metadata = ours.and_then(|ours| fs::read(ours.files.last()?).ok()).unwrap_or_default();
    let metadata = String::from_utf8_lossy(&metadata);
    let rank = |Library { files, message }: &Library| {
        // A library's metadata has the ending of the file's name for each one that it uses.
        let stem = files[0].file_stem().unwrap_or_default().to_string_lossy();
        let is_used = stem.rsplit('-').next().is_some_and(|ending| metadata.contains(ending));
        let version = message["package_id"].as_str().and_then(|id| id.rsplit(['@', '#']).next());
        let version: Vec<u64> =
            version.unwrap_or_default().split('.').flat_map(str::parse).collect();
        (is_used, version, message["features"].as_array().map(Vec::len), files.clone())
    };
    let mut builds: BTreeMap<String, Vec<&Library>> = BTreeMap::new();
    for library in libraries {
        builds.entry(library.name()).or_default().push(library);
    }
    let best =
        |builds: Vec<_>| builds.into_iter().reduce(|a, b| if rank(a) < rank(b) { b } else { a });
    builds.into_values().filter_map(best).collect()
}

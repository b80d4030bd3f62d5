//! Where an answer is compiled and run, and how little it is given there: none of the teacher's
//! variables, which may name a folder with solutions, and none of root's rights.

use anyhow::{Context, Result};
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

/// No program starts on Windows without these.
const SYSTEM: &str = "SYSTEMROOT SYSTEMDRIVE WINDIR";
/// How the compiler finds a linker, and the linker its libraries: on any Unix, on macOS, under Nix
/// and on Windows. A `*` stands for any ending.
const LINKER: &str = "PATH LD_LIBRARY_PATH LIBRARY_PATH COMPILER_PATH GCC_EXEC_PREFIX \
    SDKROOT DEVELOPER_DIR MACOSX_DEPLOYMENT_TARGET NIX_LDFLAGS* NIX_CFLAGS_LINK* NIX_CC* \
    NIX_BINTOOLS* PATHEXT COMSPEC LIB LIBPATH INCLUDE PROGRAMDATA PROGRAMFILES* VCINSTALLDIR \
    VCTOOLS* VSINSTALLDIR VSCMD_ARG_* VISUALSTUDIOVERSION WINDOWSSDK*";

/// A temporary folder.
pub struct Scratch {
    folder: TempDir,
    /// Whether the answer runs as another user, to whom the folder is read-only.
    has_guest: bool,
}

impl Scratch {
    pub fn new(is_trusted: bool) -> Result<Scratch> {
        let make = |parent: &Path| {
            let folder = std::path::absolute(parent).and_then(tempfile::tempdir_in);
            folder.with_context(|| format!("cannot make a folder in {}", parent.display()))
        };
        let folder = make(&env::temp_dir())?;
        let has_guest = !is_trusted && guest::is_roots(folder.path());
        let is_hidden = has_guest && !guest::can_reach(&env::temp_dir());
        Ok(Scratch { folder: if is_hidden { make("/tmp".as_ref())? } else { folder }, has_guest })
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    /// The compiler keeps our rights, since it and the library may lie in root's home. It runs
    /// none of the answer, and writes only where it is told to.
    pub fn host_compiler(&self, rustc: &mut Command) {
        settle(rustc, self.path(), &format!("{SYSTEM} {LINKER}"));
    }

    /// Gives the command that runs `binary` an empty folder of its own.
    pub fn host_answer(&self, command: &mut Command, binary: &Path) -> Result<PathBuf> {
        let home = tempfile::tempdir_in(self.path()).context("cannot make a folder")?.keep();
        settle(command, &home, SYSTEM);
        if self.has_guest {
            let shared = [self.path(), binary.parent().unwrap_or(binary), binary];
            guest::admit(command, shared, &home).context(
                "root cannot hand the answer to the user `nobody`: grade as another user",
            )?;
        }
        Ok(home)
    }
}

fn settle(command: &mut Command, folder: &Path, variables: &str) {
    let is_needed = |name: String| {
        variables.split_whitespace().any(|needed| {
            needed.strip_suffix('*').map_or(name == needed, |start| name.starts_with(start))
        })
    };
    command
        .envs(env::vars_os().filter(|(name, _)| is_needed(name.to_string_lossy().to_uppercase())));
    command.envs(["TMPDIR", "TEMP", "TMP"].map(|name| (name, folder))).current_dir(folder);
}

#[cfg(unix)]
mod guest {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    use std::os::unix::process::CommandExt;
    use std::{fs, io, path::Path, process::Command};

    const NOBODY: u32 = 65534;

    pub fn is_roots(folder: &Path) -> bool {
        fs::metadata(folder).is_ok_and(|folder| folder.uid() == 0)
    }

    pub fn can_reach(folder: &Path) -> bool {
        let is_open = |folder| fs::metadata(folder).is_ok_and(|folder| folder.mode() & 1 != 0);
        folder.canonicalize().as_deref().is_ok_and(|folder| folder.ancestors().all(is_open))
    }

    pub fn admit(command: &mut Command, shared: [&Path; 3], home: &Path) -> io::Result<()> {
        for path in shared {
            fs::set_permissions(path, fs::Permissions::from_mode(0o755))?;
        }
        command.uid(NOBODY).gid(NOBODY);
        chown(home, Some(NOBODY), Some(NOBODY))
    }
}

#[cfg(not(unix))]
mod guest {
    use std::{io, path::Path, process::Command};

    pub fn is_roots(_: &Path) -> bool {
        false
    }

    pub fn can_reach(_: &Path) -> bool {
        false
    }

    pub fn admit(_: &mut Command, _: [&Path; 3], _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}

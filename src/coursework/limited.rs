//! Running a process that may loop, flood its output or eat memory.
//!
//! These limits keep an honest mistake from harming the other exercises. They are no sandbox.

use std::ffi::OsStr;
use std::io::{self, Read, Seek, Write};
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

const MOST_OUTPUT: u64 = 1 << 20;
const KEPT_OUTPUT: u64 = 16 << 10;

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    pub gibibytes: u64,
}

pub enum End {
    Exited(ExitStatus),
    OutOfTime,
    Flooded,
}

impl Limits {
    /// A command for `program`. On Unix the shell caps its memory and its files, and also its
    /// processor time, so that it cannot spin on if we are interrupted.
    pub fn command(self, program: impl AsRef<OsStr>) -> Command {
        if !cfg!(unix) {
            return Command::new(program);
        }
        let (kibibytes, seconds) = (self.gibibytes << 20, 2 * self.time.as_secs() + 5);
        let caps =
            format!("ulimit -d {kibibytes}; ulimit -t {seconds}; ulimit -f 500000; ulimit -c 0");
        let mut command = Command::new("/bin/sh");
        command
            .arg("-c")
            .arg(format!("{{ {caps}; }} 2>/dev/null; exec \"$0\" \"$@\""))
            .arg(program);
        command
    }

    /// How the command ended, and the start of what it printed.
    pub fn run(self, command: &mut Command, input: &[u8]) -> io::Result<(End, String)> {
        // Unlike a pipe, a file cannot be held open against us by a process left behind.
        let mut output = tempfile::tempfile()?;
        command.stdin(Stdio::piped()).stdout(output.try_clone()?).stderr(output.try_clone()?);
        let (mut child, started) = (command.spawn()?, Instant::now());
        // A child that has died already is reported below.
        child.stdin.take().map(|mut stdin| stdin.write_all(input));
        let end = loop {
            let status = child.try_wait()?;
            match status {
                _ if output.metadata()?.len() > MOST_OUTPUT => break End::Flooded,
                Some(status) => break End::Exited(status),
                None if started.elapsed() > self.time => break End::OutOfTime,
                None => std::thread::sleep(Duration::from_millis(5)),
            }
        };
        child.kill().ok();
        child.wait()?;
        let mut printed = Vec::new();
        output.rewind()?;
        output.take(KEPT_OUTPUT).read_to_end(&mut printed)?;
        Ok((end, String::from_utf8_lossy(&printed).into_owned()))
    }
}

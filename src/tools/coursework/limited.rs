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

#[derive(Debug, PartialEq)]
pub enum End {
    Exited(i32),
    /// By its own doing, as when its stack overflows.
    Crashed,
    /// From outside, as when the machine runs short of memory.
    #[cfg_attr(not(unix), allow(dead_code))]
    Killed,
    OutOfTime,
    Flooded,
}

impl End {
    /// Windows tells of a crash by an exit code: an `NTSTATUS` whose severity is "error".
    pub fn of_code(code: i32) -> End {
        if code.cast_unsigned() >> 28 == 0xC { End::Crashed } else { End::Exited(code) }
    }

    fn of(status: ExitStatus) -> End {
        // SIGHUP, SIGINT, SIGKILL and SIGTERM.
        #[cfg(unix)]
        if let Some(1 | 2 | 9 | 15) = std::os::unix::process::ExitStatusExt::signal(&status) {
            return End::Killed;
        }
        status.code().map_or(End::Crashed, End::of_code)
    }
}

impl Limits {
    /// A command for `program`, with no variables. On Unix the shell caps its memory and its
    /// files, and also its processor time, so that it cannot spin on if we are interrupted.
    pub fn command(self, program: impl AsRef<OsStr>) -> Command {
        let mut command =
            Command::new(if cfg!(unix) { "/bin/sh".as_ref() } else { program.as_ref() });
        if cfg!(unix) {
            let (kibibytes, seconds) = (self.gibibytes << 20, 2 * self.time.as_secs() + 5);
            let caps = format!(
                "ulimit -d {kibibytes}; ulimit -t {seconds}; ulimit -f 500000; ulimit -c 0"
            );
            let script = format!("{{ {caps}; }} 2>/dev/null; exec \"$0\" \"$@\"");
            command.arg("-c").arg(script).arg(program);
        }
        command.env_clear();
        command
    }

    /// How the command ended, and the start of what it printed.
    pub fn run(self, command: &mut Command, input: &[u8]) -> io::Result<(End, String)> {
        self.run_until(self.time, command, input)
    }

    /// Like `run`, but a process that has had less of the processor than its time may go on until
    /// `latest`. So a busy machine does not make it slow.
    pub fn run_until(
        self,
        latest: Duration,
        command: &mut Command,
        input: &[u8],
    ) -> io::Result<(End, String)> {
        // Unlike a pipe, a file cannot be held open against us by a process left behind.
        let mut output = tempfile::tempfile()?;
        command.stdin(Stdio::piped()).stdout(output.try_clone()?).stderr(output.try_clone()?);
        let (mut child, started) = (command.spawn()?, Instant::now());
        // A child that has died already is reported below.
        child.stdin.take().map(|mut stdin| stdin.write_all(input));
        let process = child.id();
        let is_over = |passed| {
            passed > self.time
                && (passed > latest || processor_time(process).is_none_or(|it| it > self.time))
        };
        let end = loop {
            let status = child.try_wait()?;
            match status {
                _ if output.metadata()?.len() > MOST_OUTPUT => break End::Flooded,
                Some(status) => break End::of(status),
                None if is_over(started.elapsed()) => break End::OutOfTime,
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

/// Only Linux tells, in hundredths of a second.
fn processor_time(process: u32) -> Option<Duration> {
    let status = std::fs::read_to_string(format!("/proc/{process}/stat")).ok()?;
    let user_and_system = status.rsplit_once(')')?.1.split_whitespace().skip(11).take(2);
    let ticks: Option<u64> = user_and_system.map(|ticks| ticks.parse::<u64>().ok()).sum();
    Some(Duration::from_millis(10 * ticks?))
}

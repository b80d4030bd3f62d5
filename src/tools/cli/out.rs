//! Standard output, in colour only on a terminal.

use anstream::AutoStream;
use anstyle::{AnsiColor, Style};
use std::io::{self, Stdout, Write};

pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const MARK: Style = AnsiColor::Yellow.on_default().bold();
pub const QUIET: Style = Style::new().dimmed();
pub const STRONG: Style = Style::new().bold();

/// Once nobody reads it, output is dropped, so that the exit code still tells the result.
pub struct Out(AutoStream<Stdout>);

pub fn stdout() -> Out {
    Out(anstream::stdout())
}

fn unless_closed<T>(result: io::Result<T>, otherwise: T) -> io::Result<T> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(otherwise),
        other => other,
    }
}

impl Write for Out {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // Taking colours out is slow, and the long texts are terms, which have none.
        let is_plain = bytes.len() > 32 && bytes.iter().all(|&byte| byte >= b' ' || byte == b'\n');
        let written =
            if is_plain { io::stdout().write_all(bytes) } else { self.0.write_all(bytes) };
        unless_closed(written, ()).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        unless_closed(self.0.flush(), ())
    }
}

/// Reports bad input on standard error.
pub fn complain(error: &dyn std::fmt::Display) {
    writeln!(anstream::stderr(), "{BAD}error:{BAD:#} {error:#}").ok();
}

/// Reports something that does not stop the command, on standard error.
pub fn warn(warning: &str) {
    writeln!(anstream::stderr(), "{MARK}warning:{MARK:#} {warning}").ok();
}

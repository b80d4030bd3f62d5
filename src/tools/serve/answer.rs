//! Each request is answered by a fresh copy of this program, which reads it as data. Unlike a
//! thread, a process can be stopped at a time limit, and gives its memory back.

use std::io::{self, Read, Write};
use std::process::{self, ExitCode, Stdio};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use anyhow::Result;
use tokio::sync::Semaphore;

use super::Program;
use crate::engine;

/// The time that one request may take. `engine.js` gives WebAssembly the same.
const TIME: Duration = Duration::from_secs(20);
/// The exit code that says the time ran out.
const TOO_SLOW: i32 = 3;
/// How many requests are worked on at once. The others wait.
const AT_ONCE: usize = 2;

/// `stepbook answer`: reads a request from standard input, and prints the engine's answer.
pub fn run() -> Result<ExitCode> {
    thread::spawn(|| {
        thread::sleep(TIME);
        process::exit(TOO_SLOW);
    });
    let mut request = Vec::new();
    io::stdin().take(engine::REQUEST_BYTES as u64 + 1).read_to_end(&mut request)?;
    writeln!(io::stdout(), "{}", engine::answer(&request))?;
    Ok(ExitCode::SUCCESS)
}

/// Hands requests to `stepbook answer`.
#[derive(Clone)]
pub struct Answerer {
    program: Arc<Program>,
    turns: Arc<Semaphore>,
}

impl Answerer {
    pub fn new(program: Arc<Program>) -> Answerer {
        Answerer { program, turns: Arc::new(Semaphore::new(AT_ONCE)) }
    }

    /// The engine's answer, or why there is none.
    pub async fn ask(self, request: Vec<u8>) -> Result<Vec<u8>, String> {
        let failed =
            |error: &dyn std::fmt::Display| format!("the engine could not be run: {error}");
        let turn = self.turns.clone().acquire_owned().await.map_err(|error| failed(&error))?;
        // The work keeps the turn even if the page stops waiting for it.
        let work = tokio::task::spawn_blocking(move || (self.exchange(&request), turn).0);
        let output = work.await.map_err(|error| failed(&error))?.map_err(|error| failed(&error))?;
        match output.status.code() {
            Some(0) => Ok(output.stdout),
            Some(TOO_SLOW) => Err(format!(
                "this took more than {} seconds, so it was stopped; try something smaller",
                TIME.as_secs()
            )),
            _ => Err(format!(
                "the engine stopped ({}) {}",
                output.status,
                String::from_utf8_lossy(&output.stderr).trim()
            )),
        }
    }

    fn exchange(&self, request: &[u8]) -> io::Result<process::Output> {
        let mut command = self.program.command("answer");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn()?;
        if let Some(mut stdin) = child.stdin.take() {
            // If it stops before it has read everything, its exit code says why.
            stdin.write_all(request).ok();
        }
        child.wait_with_output()
    }
}

//! `cargo bench [-- SIZE]` times `stepbook check arith/termination` against a hand-written `match`.

mod baseline;

use anyhow::{Context, Result, ensure};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

const RUNS: usize = 5;
/// Each step's derivation has exactly one of these at its top.
const AXIOMS: [&str; 6] =
    ["E-IfTrue", "E-IfFalse", "E-PredZero", "E-PredSucc", "E-IsZeroZero", "E-IsZeroSucc"];

struct Work {
    terms_and_steps: (u64, u64),
    peak_kilobytes: Option<u64>,
}

fn main() -> Result<()> {
    let size = env::args().skip(1).find(|argument| !argument.starts_with("--"));
    let size: usize = size.map_or(Ok(11), |size| size.parse()).context("SIZE is a number")?;
    let expected @ (terms, steps) = baseline::run(size);
    println!("size {size}: {terms} terms and {steps} steps; the median of {RUNS} runs");

    let measure = |name: &str, run: &dyn Fn() -> Result<Work>| -> Result<()> {
        let (mut times, mut peak) = (Vec::new(), None);
        for _ in 0..RUNS {
            let start = Instant::now();
            let work = run()?;
            times.push(start.elapsed());
            ensure!(work.terms_and_steps == expected, "{name} did {:?}", work.terms_and_steps);
            peak = peak.max(work.peak_kilobytes);
        }
        times.sort();
        let seconds = times[RUNS / 2].as_secs_f64();
        let rate = terms as f64 / seconds / 1e6;
        let memory = peak.map_or(String::new(), |peak| format!("{:6.1} MB", peak as f64 / 1024.0));
        println!("{name:<20}{seconds:7.2} s {rate:6.1} million terms/s {memory}");
        Ok(())
    };
    measure("match, threads: 1", &|| {
        Ok(Work { terms_and_steps: baseline::run(size), peak_kilobytes: None })
    })?;
    for threads in [1, thread::available_parallelism()?.get()] {
        measure(&format!("check, threads: {threads}"), &|| check(size, threads))?;
    }
    Ok(())
}

fn check(size: usize, threads: usize) -> Result<Work> {
    let mut child = Command::new(env!("CARGO_BIN_EXE_stepbook"))
        .args(["check", "arith/termination", "--json", "--size", &size.to_string()])
        .env("RAYON_NUM_THREADS", threads.to_string())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    let mut peak_kilobytes = None;
    while child.try_wait()?.is_none() {
        peak_kilobytes = peak_kilobytes.max(peak_memory(child.id()));
        thread::sleep(Duration::from_millis(10));
    }
    let output = child.wait_with_output()?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let report: serde_json::Value = serde_json::from_slice(&output.stdout)?;
    let terms = report["cases"].as_u64().context("the report counts no cases")?;
    let steps = AXIOMS.iter().filter_map(|rule| report["fired"][rule].as_u64()).sum();
    Ok(Work { terms_and_steps: (terms, steps), peak_kilobytes })
}

/// The most resident memory so far, in kilobytes. Only Linux tells.
fn peak_memory(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    line.split_whitespace().next()?.parse().ok()
}

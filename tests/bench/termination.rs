//! `cargo bench [-- SIZE]` times `stepbook check arith/termination` against PLT Redex and a
//! hand-written `match`, on the same terms.

mod baseline;

use anyhow::{Context, Result, ensure};
use std::process::{Command, Output, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

const RUNS: usize = 5;
/// The default, and the largest at which Redex runs: each size has six times the terms.
const SIZE: usize = 9;
/// Each step's derivation has exactly one of these at its top.
const AXIOMS: [&str; 6] =
    ["E-IfTrue", "E-IfFalse", "E-PredZero", "E-PredSucc", "E-IsZeroZero", "E-IsZeroSucc"];

struct Work {
    terms_and_steps: (u64, u64),
    seconds: f64,
    peak_kilobytes: Option<u64>,
}

struct Engine {
    name: &'static str,
    threads: usize,
    /// Takes the size and the threads.
    run: fn(usize, usize) -> Result<Work>,
    runs: Vec<Work>,
}

fn main() -> Result<()> {
    let size = env::args().skip(1).find(|argument| !argument.starts_with("--"));
    let size: usize = size.map_or(Ok(SIZE), |size| size.parse()).context("SIZE is a number")?;
    let engine = |name, threads, run| Engine { name, threads, run, runs: Vec::new() };
    let mut engines = vec![
        engine("PLT Redex", 1, redex),
        engine("`stepbook check`", 1, check),
        engine("`stepbook check`", thread::available_parallelism()?.get(), check),
        engine("A plain `match`", 1, plain_match),
    ];
    let with_redex = size <= SIZE && has_redex();
    if !with_redex {
        println!("Redex is left out. It needs `racket` with Redex, and a size up to {SIZE}.");
        engines.remove(0);
    }

    let expected @ (terms, steps) = baseline::run(size);
    println!("Size {size}: {terms} terms and {steps} steps. Each time is the median of {RUNS}.\n");
    // They take turns, so that a busy spell of the machine slows them alike.
    for _ in 0..RUNS {
        for Engine { name, threads, run, runs } in &mut engines {
            let work = run(size, *threads)?;
            let counted = work.terms_and_steps;
            ensure!(counted == expected, "{name} counted {counted:?}, and not {expected:?}");
            runs.push(work);
        }
    }
    for engine in &mut engines {
        engine.runs.sort_by(|one, other| one.seconds.total_cmp(&other.seconds));
    }

    println!("| Engine | Threads | Seconds (range) | Terms a second | Against Redex | Memory |");
    println!("|---|---|---|---|---|---|");
    let redex_seconds = with_redex.then(|| engines[0].runs[RUNS / 2].seconds);
    for Engine { name, threads, runs, .. } in &engines {
        let [least, median, most] = [0, RUNS / 2, RUNS - 1].map(|at| runs[at].seconds);
        let rate = terms as f64 / median;
        let ratio = redex_seconds.map_or(String::new(), |redex| format!("{:.0}", redex / median));
        let peak = runs.iter().filter_map(|work| work.peak_kilobytes).max();
        let memory = peak.map_or(String::new(), |peak| format!("{} MB", peak / 1024));
        let seconds = format!("{median:.3} ({least:.3} to {most:.3})");
        println!("| {name} | {threads} | {seconds} | {rate:.0} | {ratio} | {memory} |");
    }
    Ok(())
}

fn has_redex() -> bool {
    let loaded = Command::new("racket").args(["-l", "redex/reduction-semantics"]).output();
    loaded.is_ok_and(|output| output.status.success())
}

/// The model times itself, since loading Redex is no part of the work.
fn redex(size: usize, _threads: usize) -> Result<Work> {
    let model = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/bench/arith.rkt");
    let output = Command::new("racket").args([model, &size.to_string()]).output()?;
    let (terms, steps, seconds) = serde_json::from_slice(printed(&output)?)?;
    Ok(Work { terms_and_steps: (terms, steps), seconds, peak_kilobytes: None })
}

fn plain_match(size: usize, _threads: usize) -> Result<Work> {
    let start = Instant::now();
    let terms_and_steps = baseline::run(size);
    Ok(Work { terms_and_steps, seconds: start.elapsed().as_secs_f64(), peak_kilobytes: None })
}

fn check(size: usize, threads: usize) -> Result<Work> {
    let start = Instant::now();
    let child = Command::new(env!("CARGO_BIN_EXE_stepbook"))
        .args(["check", "arith/termination", "--json", "--size", &size.to_string()])
        .env("RAYON_NUM_THREADS", threads.to_string())
        // In a checkout it would first compare its code with the sources.
        .current_dir(env::temp_dir())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()?;
    let process = child.id();
    let ended = thread::spawn(move || (child.wait_with_output(), start.elapsed()));
    let mut peak_kilobytes = None;
    while !ended.is_finished() {
        thread::sleep(Duration::from_millis(10));
        peak_kilobytes = peak_kilobytes.max(peak_memory(process));
    }
    let (output, time) = ended.join().expect("waiting does not panic");
    let report: serde_json::Value = serde_json::from_slice(printed(&output?)?)?;
    let terms = report["cases"].as_u64().context("the report counts no cases")?;
    let steps = AXIOMS.iter().filter_map(|rule| report["fired"][rule].as_u64()).sum();
    Ok(Work { terms_and_steps: (terms, steps), seconds: time.as_secs_f64(), peak_kilobytes })
}

fn printed(output: &Output) -> Result<&[u8]> {
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(&output.stdout)
}

/// The most resident memory so far, in kilobytes. Only Linux tells.
fn peak_memory(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    line.split_whitespace().next()?.parse().ok()
}

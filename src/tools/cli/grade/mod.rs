//! `stepbook grade`

mod report;

use super::out;
use crate::coursework::answers::{self, Answers};
use crate::coursework::gradescope::Results;
use crate::coursework::{Bench, Course, Exercise, Grade, Judge, Status, self_test};
use crate::prove::NoCoq;
use anyhow::{Result, ensure};
use report::Report;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

/// How often `--watch` reads the answers. Reading works with every editor and on every disk.
const WATCH_PERIOD: Duration = Duration::from_millis(250);

/// Grade your answers to the exercises
#[derive(clap::Args)]
#[command(after_help = "Naming an exercise starts it: its file appears in answers/.")]
pub struct Args {
    /// Exercises such as expr/negation, or languages [default: all]
    #[arg(value_name = "EXERCISE")]
    names: Vec<String>,
    /// Show the hint of each named exercise, or else of the next
    #[arg(long)]
    hint: bool,
    /// Grade again whenever an answer is saved, until all are done
    #[arg(long, conflicts_with_all = ["json", "gradescope"])]
    watch: bool,
    /// Grade the answer files in this folder; this runs the code in them
    #[arg(long, value_name = "DIR")]
    answers: Option<PathBuf>,
    /// Also write Gradescope's results.json
    #[arg(long, value_name = "FILE")]
    gradescope: Option<PathBuf>,
    /// How long one answer may run
    #[arg(long, value_name = "SECONDS", default_value_t = 20)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    time_limit: u32,
    /// How long all grading may take; what is left by then is not graded
    #[arg(long, value_name = "SECONDS", conflicts_with_all = ["watch", "self_test"])]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    deadline: Option<u32>,
    /// Print one JSON object for each exercise
    #[arg(long)]
    json: bool,
    /// For authors: see that each starter and wrong answer fails, and each solution passes
    #[arg(long, conflicts_with_all = ["hint", "watch", "answers", "gradescope", "json"])]
    self_test: bool,
}

/// Exits with 0 when all is done, and with 2 when something could not be graded.
pub fn run(args: Args) -> Result<ExitCode> {
    let gradescope =
        Gradescope(args.gradescope.as_deref().map(Results::start).transpose()?.map(Mutex::new));
    let code = grade(&args, &gradescope);
    gradescope.update(|results| {
        if let Err(error) = &code {
            results.note(error);
        }
        results.finish()
    })?;
    code.map(ExitCode::from)
}

struct Gradescope(Option<Mutex<Results>>);

impl Gradescope {
    fn update(&self, change: impl FnOnce(&mut Results) -> Result<()>) -> Result<()> {
        let Some(results) = &self.0 else { return Ok(()) };
        change(&mut results.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

fn grade(args: &Args, gradescope: &Gradescope) -> Result<u8> {
    let deadline =
        args.deadline.map(|seconds| Instant::now() + Duration::from_secs(seconds.into()));
    let course = Course::find(crate::book::exercise_places)?;
    let (mut exercises, mut least_code) = (Vec::new(), 0);
    for id in course.select(&args.names)? {
        match Exercise::load(&course.checkout, id) {
            Ok(exercise) => exercises.push(exercise),
            Err(error) => {
                out::complain(&error);
                gradescope.update(|results| {
                    results.note(&error);
                    Ok(())
                })?;
                least_code = 2;
            }
        }
    }
    let is_own_work = args.answers.is_none() && args.gradescope.is_none();
    let time_limit = Duration::from_secs(args.time_limit.into());
    let mut judge = Judge(Bench::new(course.checkout.clone(), time_limit, deadline, is_own_work));
    let answers = Answers(args.answers.clone().unwrap_or(course.checkout.join(answers::FOLDER)));
    let one_by_one = !args.names.is_empty() && !args.names.iter().any(|name| course.is_part(name));
    let report =
        Report { course: &course, answers: &answers, is_own_work, one_by_one, hint: args.hint };
    if args.self_test {
        let tested =
            Judge::each(&exercises, |exercise| self_test::test(&course, &judge, exercise))?;
        report.self_test(&exercises, &tested)?;
        let mut errors = tested.iter().filter_map(|tested| tested.as_ref().err());
        return Ok(least_code.max(errors.any(|error| !error.is::<NoCoq>()).into()));
    }

    let (exercises, proofs): (Vec<_>, Vec<_>) =
        exercises.into_iter().partition(Exercise::is_graded);
    gradescope.update(|results| results.expect(&exercises))?;
    ensure!(
        args.answers.is_none() || answers.0.is_dir(),
        "{} is not a folder",
        answers.0.display()
    );
    if is_own_work && one_by_one {
        exercises.iter().try_for_each(|exercise| answers.start(exercise))?;
    }
    let record = |grade: &Grade| gradescope.update(|results| results.record(grade));
    let texts = exercises.iter().map(|exercise| saved(&answers, exercise)).collect();
    let mut grades = judge.grade_all(&exercises, &answers, record)?;
    if args.json {
        report.json(&grades)?;
    } else if args.watch {
        watch(&judge, &report, &mut grades, texts)?;
    } else {
        report.proofs(&proofs)?;
        report.overview(&grades)?;
    }
    let code = |grade: &Grade| match grade.status {
        Status::Done => 0,
        Status::Wrong | Status::Untouched => 1,
        Status::NotGraded => 2,
    };
    Ok(grades.iter().map(code).fold(least_code, u8::max))
}

fn saved(answers: &Answers, exercise: &Exercise) -> Option<String> {
    Some(answers.to(exercise).ok()??.text)
}

/// `texts` are the answers as they were before `grades` were given.
fn watch(
    judge: &Judge,
    report: &Report,
    grades: &mut [Grade],
    mut texts: Vec<Option<String>>,
) -> Result<()> {
    let mut changed = None;
    loop {
        let next = report::next(grades, changed);
        if let Some(next) = next.filter(|next| report.is_own_work && texts[*next].is_none()) {
            report.answers.start(grades[next].exercise)?;
            texts[next] = saved(report.answers, grades[next].exercise);
        }
        report.watching(grades, changed)?;
        if next.is_none() {
            return Ok(());
        }
        let (position, text) = loop {
            std::thread::sleep(WATCH_PERIOD);
            let now = grades.iter().map(|grade| saved(report.answers, grade.exercise));
            // Some editors remove a file for a moment as they save it.
            if let Some(change) =
                now.enumerate().find(|(at, now)| now.is_some() && *now != texts[*at])
            {
                break change;
            }
        };
        texts[position] = text;
        grades[position] = judge.grade(grades[position].exercise, report.answers);
        changed = Some(position);
    }
}

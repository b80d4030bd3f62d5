//! `stepbook grade`

mod class;
mod report;

use super::out;
use crate::coursework::answers::{self, Answers};
use crate::coursework::class::Crowd;
use crate::coursework::gradescope::{Results, Visibility};
use crate::coursework::naming::Names;
use crate::coursework::submission::{Handed, Submission};
use crate::coursework::{Bench, Course, Exercise, Grade, Judge, Status, self_test, upload};
use crate::prove::NoCoq;
use anyhow::{Result, bail};
use class::Marking;
use report::Report;
use std::path::{Path, PathBuf};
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
    /// Grade the answer files in this folder or zip; this runs the code in them
    #[arg(long, value_name = "DIR")]
    answers: Option<PathBuf>,
    /// Mark every student in this folder or zip, as Moodle or Canvas gives it; this runs their code
    #[arg(long, value_name = "PATH")]
    #[arg(conflicts_with_all = ["hint", "watch", "answers", "gradescope", "deadline", "self_test"])]
    class: Option<PathBuf>,
    /// Write the class's marks to this table
    #[arg(long, value_name = "FILE", requires = "class")]
    csv: Option<PathBuf>,
    /// Write each student's feedback into this folder [default: NAME-feedback, beside NAME.csv]
    #[arg(long, value_name = "DIR", requires = "class")]
    feedback: Option<PathBuf>,
    /// Also write Gradescope's results.json
    #[arg(long, value_name = "FILE")]
    gradescope: Option<PathBuf>,
    /// When Gradescope shows students their marks and feedback [default: visible]
    #[arg(long, value_name = "WHEN", requires = "gradescope")]
    visibility: Option<Visibility>,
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
    let start = |file| Results::start(file, args.visibility.unwrap_or_default());
    let gradescope = Gradescope(args.gradescope.as_deref().map(start).transpose()?.map(Mutex::new));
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
    let is_own_work = args.answers.is_none() && args.gradescope.is_none() && args.class.is_none();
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
    let code = |statuses: Vec<Status>| statuses.into_iter().map(code).fold(least_code, u8::max);
    let names = if is_own_work { Names::of([]) } else { course.names() };
    if let Some(class) = &args.class {
        let (csv, feedback) = (args.csv.as_deref(), args.feedback.as_deref());
        let marking = Marking { class, csv, feedback, json: args.json };
        return marking.run(&judge, &names, &exercises).map(code);
    }
    if is_own_work && one_by_one {
        exercises.iter().try_for_each(|exercise| answers.start(exercise))?;
    }
    let read = || -> Result<Submission> {
        let Some(path) = &args.answers else { return Ok(answers.read(&exercises)) };
        Ok(Submission::sort(&upload::unpacked(upload::list(path)?), &names, &exercises))
    };
    // Gradescope's folder is one student's, however it looks.
    let submission = if let (Some(path), None) = (&args.answers, &args.gradescope) {
        let files = upload::unpacked(upload::list(path)?);
        refuse_a_class(path, &files, &names)?;
        Submission::sort(&files, &names, &exercises)
    } else {
        read()?
    };
    gradescope.update(|results| results.tell(submission.all_notes()))?;
    let record = |grade: &Grade| gradescope.update(|results| results.record(grade));
    let mut grades = judge.grade_all(&exercises, &submission, record)?;
    if args.json {
        submission.all_notes().for_each(|note| out::warn(&note));
        report::json(&mut out::stdout(), &grades, args.hint, None)?;
    } else if args.watch {
        watch(&judge, &report, &mut grades, submission, read)?;
    } else {
        report.proofs(&proofs)?;
        report.overview(&grades, &submission)?;
    }
    Ok(code(grades.iter().map(|grade| grade.status).collect()))
}

fn code(status: Status) -> u8 {
    match status {
        Status::Done => 0,
        Status::Wrong | Status::Untouched => 1,
        Status::NotGraded => 2,
    }
}

fn refuse_a_class(path: &Path, files: &[upload::File], names: &Names) -> Result<()> {
    // Moodle's downloads have spaces in their names, and every shell reads double quotes.
    let quote = if path.to_string_lossy().contains(' ') { "\"" } else { "" };
    let command = format!("stepbook grade --class {quote}{}{quote}", path.display());
    match Crowd::among(files, names) {
        Crowd::No => {}
        Crowd::Perhaps([one, other]) => out::warn(&format!(
            "{one} and {other} are graded as one student's; if they are two, run `{command}`"
        )),
        Crowd::Surely([one, other]) => bail!(
            "this holds the work of several students, such as {one} and {other}: run `{command}`, \
             or give --answers the work of one"
        ),
    }
    Ok(())
}

/// `submission` holds the answers as they were before `grades` were given.
fn watch(
    judge: &Judge,
    report: &Report,
    grades: &mut [Grade],
    submission: Submission,
    read: impl Fn() -> Result<Submission>,
) -> Result<()> {
    let mut seen: Vec<Handed> =
        grades.iter().map(|it| submission.to(it.exercise).clone()).collect();
    let mut changed = None;
    loop {
        let next = report::next(grades, changed);
        if let Some(next) = next.filter(|&at| report.is_own_work && seen[at] == Handed::Nothing) {
            report.answers.start(grades[next].exercise)?;
            seen[next] = read()?.to(grades[next].exercise).clone();
        }
        report.watching(grades, &submission, changed)?;
        if next.is_none() {
            return Ok(());
        }
        let (position, handed) = loop {
            std::thread::sleep(WATCH_PERIOD);
            let now = read().unwrap_or_default();
            let mut now = grades.iter().map(|grade| now.to(grade.exercise)).enumerate();
            // Some editors remove a file for a moment as they save it.
            if let Some((at, handed)) =
                now.find(|&(at, now)| matches!(now, Handed::Answer(_)) && *now != seen[at])
            {
                break (at, handed.clone());
            }
        };
        grades[position] = judge.grade(grades[position].exercise, &handed);
        seen[position] = handed;
        changed = Some(position);
    }
}

//! Reports on claims and files, as a chapter and the playground show them.

use super::setup::Setup;
use super::stepper::Stepper;
use stepbook_core::catalog::{Listing, State};
use stepbook_core::check::{Counterexample, Evidence, Report, Verdict};
use stepbook_core::limits;
use stepbook_core::render::html::{self, Linked, escape};
use stepbook_core::semantics::{Choice, Finding, Outcome, Ruling};
use stepbook_core::syntax::{Kind, Tree};

/// The verdict, what was tried, and the run of any counterexample.
pub fn view(language: &Listing, report: &Report, choice: &Choice, linked: &Linked) -> String {
    let verdict = match report.verdict {
        Verdict::Holds => "No counterexample found",
        Verdict::Refuted => "Refuted",
        Verdict::Undecided => "Undecided",
        Verdict::Vacuous => "Vacuous",
        Verdict::BoundTooSmall => "The size is too small to tell",
    };
    let under = changed_rules(choice).map_or(String::new(), |rules| format!(" {rules}"));
    let mut body = format!(
        "<p class=\"verdict\">{verdict}{under}</p><p>The check tried {}.</p>",
        escape(&report.coverage())
    );
    if let Some(case) = &report.counterexample {
        let which = if case.smallest {
            "The smallest counterexample"
        } else {
            "A shrunk random counterexample"
        };
        let (shown, reason) = (html::term_in_text(&case.tree), reason(case));
        body += &format!("<p>{which}, of size {}, is {shown}: {reason}.</p>", case.size);
        let sides = case.sides.iter().filter_map(|side| side.evidence.as_ref());
        let sides: String =
            sides.map(|side| format!("<div>{}</div>", evidence(side, linked))).collect();
        let run = run(language, choice, case, linked);
        if sides.is_empty() {
            body.extend(run);
        } else {
            body += &format!("<div class=\"sides\">{sides}</div>");
            body.extend(
                run.map(|run| {
                    format!("<details><summary>Step through it</summary>{run}</details>")
                }),
            );
        }
    } else {
        let fired: Vec<&str> = report.fired.iter().map(|(rule, _)| *rule).collect();
        let fired = if fired.is_empty() {
            String::new()
        } else {
            format!(" Rules that fired: {}.", linked.rules(&fired))
        };
        body += &format!("<p class=\"small-print\">This is evidence, not a proof.{fired}</p>");
    }
    let lemma = if report.id.contains('#') { " lemma" } else { "" };
    format!("<div class=\"report {}{lemma}\">{body}</div>", report.verdict)
}

fn reason(case: &Counterexample) -> String {
    let piece = |piece: &Tree| match piece {
        Tree::Leaf(Kind::Prose, words) => with_code(words),
        term => html::term_in_text(term),
    };
    let sides = case.sides.iter().map(|side| side.words.0.iter().map(piece).collect::<String>());
    sides.reduce(|first, second| first + ", " + &second).unwrap_or_else(|| with_code(&case.reason))
}

fn evidence(evidence: &Evidence, linked: &Linked) -> String {
    match evidence {
        Evidence::Derivations(trees) => trees.iter().map(|tree| linked.proof_tree(tree)).collect(),
        Evidence::NoDerivation(term, why) => linked.no_derivation(term, why),
        Evidence::Run { start, arrow, steps, outcome } => {
            let line = |arrow: &str, term: &Tree, rules: String| {
                let (arrow, term) = (escape(arrow), html::term(term));
                format!(
                    "<span class=\"term\">{arrow}</span> {term} <span class=\"by\">{rules}</span> "
                )
            };
            let steps = steps.iter().map(|(rules, to)| line(arrow, to, linked.rules(rules)));
            let ending = match outcome {
                None | Some(Outcome::Value) => String::new(),
                Some(other) => format!("<b>{}</b>", other.to_string().replace('-', " ")),
            };
            let lines = line("", start, String::new()) + &steps.collect::<String>();
            format!("<div class=\"steps\">{lines}{ending}</div>")
        }
    }
}

/// A stepper for a counterexample, if it is a term that the parser reads.
fn run(
    language: &Listing,
    choice: &Choice,
    case: &Counterexample,
    linked: &Linked,
) -> Option<String> {
    let setup = Setup::new(language, choice, &case.bindings(language.checked_under));
    let start = setup.open(language).ok()?.parse(&case.term).ok()?;
    Some(
        Stepper { setup: &setup, start: &start, fuel: limits::SHOWN_STEPS, choices: &[] }
            .view(linked),
    )
}

/// "under the variant …" or "without …", unless the rules are the standard ones.
pub fn changed_rules(choice: &Choice) -> Option<String> {
    let variant = choice
        .variant
        .iter()
        .map(|name| format!("under the variant <code>{}</code>", escape(name)));
    let without = choice.without.iter().map(|rule| format!("without {}", escape(rule)));
    variant.chain(without).reduce(|first, second| format!("{first}, {second}"))
}

/// A box for each part of a file in a language's own format.
pub fn findings(findings: &[Finding]) -> String {
    let view = |Finding { keyword, name, line, ruling, why, .. }: &Finding| {
        let (class, heading) = match ruling {
            Ruling::Right => ("accepted", "Right:".to_owned()),
            Ruling::Undecided => ("refusal undecided", format!("Undecided at line {line}:")),
            Ruling::Wrong(_) => ("refusal", format!("Wrong at line {line}:")),
            Ruling::Unreadable => ("refusal undecided", "Cannot be read:".to_owned()),
        };
        let why = match why.split_once('\n') {
            Some((why, quoted)) => format!("{}<pre>{}</pre>", with_code(why), escape(quoted)),
            None => with_code(why) + ".",
        };
        let part = escape(format!("{keyword} {name}").trim());
        format!(
            "<div class=\"{class}\"><div class=\"part\">{part}</div><b>{heading}</b> {why}</div>"
        )
    };
    match findings {
        [] => "<div class=\"accepted\">This has no mistake, but it has no block to check.</div>"
            .into(),
        _ => findings.iter().map(view).collect(),
    }
}

/// What a result is known as, to go after it.
pub fn remark(result: &State) -> String {
    result.remark().map(|it| format!(" ({})", with_code(&it))).unwrap_or_default()
}

/// Text in which backticks mark code.
pub fn with_code(text: &str) -> String {
    let piece = |(position, piece): (usize, &str)| match position % 2 {
        0 => escape(piece),
        _ => format!("<code>{}</code>", escape(piece)),
    };
    text.split('`').enumerate().map(piece).collect()
}

//! `{{#quiz}}`: a question, and the list that follows it as choices that unfold.

mod choice;
mod list;
mod question;

use std::ops::Range;

use super::calls::Call;
use super::directives::letter;
use super::html;
use list::Item;
use question::Question;

/// The directive's name. It is not among the others because it reads the Markdown after it.
pub const NAME: &str = "quiz";

/// The offset of a mistake in the chapter's text, and its cause.
pub type Fault = (usize, String);

/// What turns a quiz's Markdown into HTML.
pub struct Quiz {
    /// Parts of the chapter's text, each with its replacement.
    pub edits: Vec<(Range<usize>, String)>,
    /// The choices that are terms, which must not be read as Markdown too.
    pub terms: Vec<Range<usize>>,
}

/// Reads the quiz that `call` opens in `prose`, which ends where the next quiz starts.
pub fn read(call: &Call, arguments: &[String], prose: &str) -> Result<Quiz, Fault> {
    let fault = |cause: String| (call.range.start, cause);
    if !call.margin.is_empty() {
        return Err(fault("a quiz cannot stand inside a list or a quote".into()));
    }
    let items = list::after(prose, call.range.end)?;
    let question = (!arguments.is_empty()).then(|| Question::new(arguments));
    let question = question.transpose().map_err(|error| fault(format!("{error:#}")))?;
    if question.is_none() && prose[call.range.end..items[0].marker.start].trim().is_empty() {
        return Err(fault("this quiz asks nothing: write its question above the choices".into()));
    }

    let mut quiz = Quiz { edits: Vec::new(), terms: Vec::new() };
    let mut rights = Vec::new();
    for item in &items {
        rights.push(match &question {
            Some(question) => quiz.judge(question, item, prose)?,
            None => item.ticked.unwrap_or(false),
        });
    }
    let count = rights.iter().filter(|&&right| right).count();
    if count == 0 {
        let advice = question.map_or("tick one, as in `- [x] …`".into(), |asked| asked.answer());
        return Err(fault(format!("no choice is right: {advice}")));
    }

    let opening = "<div class=\"quiz\" role=\"group\" aria-label=\"Quiz\">\n";
    quiz.edits.push((call.range.clone(), opening.to_owned()));
    let mut before = question.map(|question| html::block(&question.html())).unwrap_or_default();
    if count > 1 {
        before += "<div class=\"several\">More than one choice is right.</div>";
    }
    before += "<div class=\"choices\">";
    for (position, (item, right)) in items.iter().zip(rights).enumerate() {
        let after = if position + 1 == items.len() { "</div></div>\n" } else { "" };
        quiz.fold(item, &letter(position), right, &std::mem::take(&mut before), after);
    }
    Ok(quiz)
}

impl Quiz {
    /// Typesets the choice, and says whether the implementation finds it right.
    fn judge(&mut self, question: &Question, item: &Item, prose: &str) -> Result<bool, Fault> {
        let fault = |cause: String| (item.marker.start, cause);
        let judged = question.judge(&prose[item.choice.clone()]);
        let (shown, right) = judged.map_err(|error| fault(format!("{error:#}")))?;
        if item.ticked.is_some_and(|ticked| ticked != right) {
            let (marked, found) = if right { ("wrong", "right") } else { ("right", "wrong") };
            return Err(fault(format!("this choice is marked as {marked}, but it is {found}")));
        }
        self.edits.push((item.choice.clone(), html::inline(&shown)));
        self.terms.push(item.choice.clone());
        Ok(right)
    }

    /// A `<details>` needs no script. The blank lines leave what is between the tags to Markdown.
    fn fold(&mut self, item: &Item, letter: &str, right: bool, before: &str, after: &str) {
        let (class, verdict) = if right { ("right", "Right.") } else { ("wrong", "No.") };
        let letter = format!("<span class=\"letter\">{letter}</span>");
        let opening = format!("\n{before}<details class=\"{class}\"><summary>{letter}\n\n");
        let middle = format!("\n\n</summary><div class=\"why\">{letter}<b>{verdict}</b>\n\n  ");
        let end = item.explanation.end;
        self.edits.extend([
            (item.marker.clone(), opening),
            (item.choice.end..item.explanation.start, middle),
            (end..end, format!("\n\n</div></details>{after}")),
        ]);
    }
}

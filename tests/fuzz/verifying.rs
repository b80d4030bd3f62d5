//! What must hold when any text at all is checked as a reduction sequence.

use stepbook::catalog::Opened;
use stepbook::sequence::verify;

/// Gives the number of steps that were accepted.
pub fn check(language: &Opened, text: &str) -> usize {
    let lines = 1..=text.split('\n').count();
    let sequence = match verify(language, text) {
        Ok(sequence) => sequence,
        Err(error) => {
            assert!(lines.contains(&error.line), "{error} in {text:?}");
            return 0;
        }
    };
    let verdict = sequence.to_string();
    if let Some(mistake) = &sequence.mistake {
        assert!(lines.contains(&mistake.line), "{verdict} in {text:?}");
        return 0;
    }
    let mut from = &sequence.start;
    for step in &sequence.steps {
        let is_step = || from.moves().iter().any(|next| next.to.is_like(&step.to));
        assert!(step.starred || is_step(), "line {} of {text:?} is no step", step.line);
        from = &step.to;
    }
    sequence.steps.len()
}

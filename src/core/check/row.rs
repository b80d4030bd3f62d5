//! Which case of a proof a row of its table is named after.

use std::ops::Range;

/// The position among `cases` of the one that the name of a row spells, and the words that do so.
///
/// The earliest run of words counts, and then the longest. Capitals and word breaks do not.
///
/// ```
/// use stepbook::check::case_of_row;
///
/// assert_eq!(case_of_row("e_add_l_twice", &["E-Add", "E-AddL"]), Some((1, 0..3)));
/// assert_eq!(case_of_row("e_added", &["E-Add", "E-AddL"]), None);
/// ```
pub fn case_of_row(row: &str, cases: &[impl AsRef<str>]) -> Option<(usize, Range<usize>)> {
    let letters = |name: &str| name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let words: Vec<String> = row.split('_').map(letters).collect();
    let ending = |start: usize| (start + 1..=words.len()).rev().map(move |end| start..end);
    (0..words.len()).flat_map(ending).find_map(|run| {
        let spelled = words[run.clone()].concat();
        Some((cases.iter().position(|case| letters(case.as_ref()) == spelled)?, run))
    })
}

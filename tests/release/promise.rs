//! Comparing what the release said with what is said today.

use serde_json::Value;

/// The object on each line.
pub fn records(lines: &str) -> impl Iterator<Item = Value> {
    lines.lines().map(|line| serde_json::from_str(line).expect(line))
}

/// Whether `found` has all that was `promised`. Objects may gain fields, and if `lists_grow`, lists
/// may gain items. Wording is not promised: `"<string>"` and the like stand for any value of that
/// type, and `"…words…"` for any text with those words.
pub fn is_kept(promised: &Value, found: &Value, lists_grow: bool) -> bool {
    let keeps = |promised, found| is_kept(promised, found, lists_grow);
    match (promised, found) {
        (Value::Object(promised), Value::Object(found)) => {
            promised.iter().all(|(key, it)| found.get(key).is_some_and(|found| keeps(it, found)))
        }
        (Value::Array(promised), Value::Array(found)) if lists_grow => {
            promised.iter().all(|it| found.iter().any(|found| keeps(it, found)))
        }
        (Value::Array(promised), Value::Array(found)) => {
            promised.len() == found.len() && promised.iter().zip(found).all(|(a, b)| keeps(a, b))
        }
        (Value::String(pattern), _) => match pattern.as_str() {
            "<string>" => found.is_string(),
            "<number>" => found.is_number(),
            "<array>" => found.is_array(),
            "<object>" => found.is_object(),
            _ => match pattern.strip_prefix('…').and_then(|it| it.strip_suffix('…')) {
                Some(words) => found.as_str().is_some_and(|text| text.contains(words)),
                None => promised == found,
            },
        },
        _ => promised == found,
    }
}

#[rstest::rstest]
#[case::an_added_field(r#"{"a": 1}"#, r#"{"a": 1, "b": 2}"#, true)]
#[case::other_wording(r#"["<string>", "…7…"]"#, r#"["why", "it is 7"]"#, true)]
#[case::a_lost_field(r#"{"a": null}"#, "{}", false)]
#[case::another_value(r#"{"a": ["right"]}"#, r#"{"a": ["wrong"]}"#, false)]
#[case::another_type(r#""<string>""#, "1", false)]
#[case::lost_words(r#""…7…""#, r#""it is 8""#, false)]
#[case::an_added_step("[1]", "[1, 2]", false)]
fn only_a_break_counts(#[case] promised: Value, #[case] found: Value, #[case] kept: bool) {
    assert_eq!(is_kept(&promised, &found, false), kept);
}

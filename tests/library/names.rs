//! What is said of a name that is not known.

use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::semantics::Unknown;

#[rstest]
#[case::misspelt("arth", &["bool", "arith"], "did you mean `arith`?")]
#[case::capitals("ARITH", &["bool", "arith"], "did you mean `arith`?")]
#[case::without_its_folder("soundness", &["expr/reduction", "expr/soundness"], "did you mean `expr/soundness`?")]
#[case::whole_name_first("scop", &["prop/scope", "scope"], "did you mean `scope`?")]
#[case::earlier_of_equals("nano", &["nano1", "nano2"], "did you mean `nano1`?")]
#[case::nothing_near("zzz", &["bool", "arith"], "choose from bool, arith")]
#[case::too_many_to_list("zzz", &["bool"; 31], "they have names such as `bool`")]
#[case::none_at_all("zzz", &[], "there are none")]
fn the_advice(#[case] name: &str, #[case] known: &[&str], #[case] advice: &str) {
    let unknown = Unknown::new("thing", name, known.iter().copied());
    assert_eq!(unknown.to_string(), format!("no thing is called `{name}`; {advice}"));
    assert_eq!(format!("{unknown:?}"), unknown.to_string());
}

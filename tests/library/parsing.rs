//! The parsing kit and the printer, as `expr` uses them.

use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::expr::parse;

#[rstest]
#[case::groups_to_the_left("(x / 2) / 3", "x / 2 / 3")]
#[case::needed_parentheses("x - (2 - 3) * (4 * 5)", "x - (2 - 3) * (4 * 5)")]
#[case::constructors("ADD(const(1), var(x))", "1 + x")]
#[case::decimal("0.25 × −3", "const(1/4) * -3")]
#[case::lowest_terms("const(4/-2)", "-2")]
#[case::subtraction("x -1", "x - 1")]
#[case::decorated_names("x₁ ÷ x′", "x1 / x'")]
#[case::keyword_as_a_variable("add + 1", "add + 1")]
fn reads_and_prints(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(parse(text).unwrap().to_string(), printed);
    assert_eq!(parse(printed), parse(text));
}

#[rstest]
#[case::nothing("", 1, "expected an expression, found the end")]
#[case::no_operand("1 + * 2", 5, "expected an expression, found `*`")]
#[case::unclosed("(1 + 2", 7, "expected `*`, `/`, `+`, `-` or `)`, found the end")]
#[case::negated_variable("2 * -x", 5, "write `0 - x`")]
#[case::implied_product("2x", 1, "put an operator or a space between them")]
#[case::decimal_comma("1,5", 2, "write decimals with a point")]
#[case::zero_denominator("const(1/0)", 9, "a denominator cannot be 0")]
#[case::open_comment("1 /* two", 3, "no closing")]
fn points_at_the_fault(#[case] text: &str, #[case] column: usize, #[case] cause: &str) {
    let error = parse(text).unwrap_err();
    assert!(error.message.contains(cause), "{error}");
    assert_eq!((error.line, error.column), (1, column));
}

#[test]
fn an_error_quotes_its_line() {
    let shown = parse("1 +\n 2 + )").unwrap_err().to_string();
    assert_eq!(shown, "line 2, column 6: expected an expression, found `)`\n   2 + )\n       ^");
}

//! Terms, files and bindings as people type them, in every language.

use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog::{self, Opened};
use stepbook::lang::LANGUAGES;
use stepbook::semantics::Choice;
use stepbook::sequence::verify;
use stepbook::syntax::parse_each;

fn language(name: &str) -> Opened {
    catalog::find(name).unwrap().standard()
}

#[rstest]
#[case::constructors("expr", "add(const(1), var(x))", "1 + x")]
#[case::signs("expr", "6 ÷ 2 × −1 – 3 · 0.25", "6 / 2 * -1 - 3 * const(1/4)")]
#[case::primes("expr", "x₁₂′ + y’ + z″", "x12' + y' + z''")]
#[case::equation_editor("expr", "𝑥 ∗ ℎ + 𝟐 ∗ 𝐘", "x * h + 2 * Y")]
#[case::full_width("expr", "（１＋ｘ）", "1 + x")]
#[case::invisible_in_a_number("rpn", "1\u{200b}2 3 +", "∘ ⊢ 12 3 +")]
#[case::soft_hyphen("janken", "Scis\u{ad}sors", "Scissors")]
#[case::semicolon("arith", "pred 1;", "pred (succ 0)")]
#[case::if_then_else("bool", "IF (true) Then false else TRUE", "if(true, false, true)")]
#[case::bare_arguments("arith", "iszero pred succ(0)", "iszero (pred (succ 0))")]
#[case::numerals("arith", "if true then 2 else 0", "if(true, succ (succ 0), 0)")]
#[case::outer_parentheses("janken", "(play ROCK (paper))", "Play Rock Paper")]
#[case::ascii("prop", "!true & ~false && not p /\\ q AND P", "¬⊤ ∧ ¬⊥ ∧ ¬p ∧ q ∧ P")]
#[case::quantifiers("prop", "Forall p. exists q₁. p", "∀p. ∃q1. p")]
#[case::ascii_state("rpn", "-4 |> 8/3 |> o |- EPS", "-4 ▷ 8/3 ▷ ∘ ⊢ ε")]
#[case::dash_in_a_turnstile("rpn", "−4 |> o |– 2 ×", "-4 ▷ ∘ ⊢ 2 *")]
#[case::signs_of_rewrite("rewrite", "(1 − 2) × −3", "(1 - 2) * -3")]
#[case::bare_term("machine", "1 + 2", "(1 + 2) :: nil, nil")]
#[case::state("machine", "1 :: × :: NIL, −3 :: nil", "1 :: * :: nil, -3 :: nil")]
#[case::capitals("nano1", "LET X = 1 In X + x", "let X = 1 in X + x")]
#[case::two_parameters("nano2", "\\x y -> x", "\\x -> \\y -> x")]
#[case::lambdas("nano2", "λx → λy. 𝜆z –> x", "\\x -> \\y -> \\z -> x")]
#[case::lambda_in_words("nano2", "(Lambda a b. a) 3", r"(\a -> \b -> a) 3")]
#[case::fun("nano2", "f fun a -> fn b => a", r"f \a -> \b -> a")]
#[case::defined_function("nano2", "let f x y = x in f", r"let f = \x -> \y -> x in f")]
#[case::parameter_in_parentheses("nano2", "let f(x) = x in f(1)", r"let f = \x -> x in f 1")]
#[case::no_new_keywords("nano2", r"\fun lambda -> fun lambda", r"\fun -> \lambda -> fun lambda")]
#[case::defined_fun(
    "nano2",
    "let rec = fun x in let fun = 1 in fn",
    "let rec = fun x in let fun = 1 in fn"
)]
#[case::point_before_a_body("nano2", "λx.5", r"\x -> 5")]
#[case::bare_point("expr", ".5 + -.25", "const(1/2) + const(-1/4)")]
#[case::zero("arith", "succ zero", "succ 0")]
#[case::nothing_after_the_turnstile("rpn", ".5 |> o |-", "1/2 ▷ ∘ ⊢ ε")]
fn is_read_as(#[case] name: &str, #[case] text: &str, #[case] printed: &str) {
    assert_eq!(language(name).parse(text).unwrap().to_string(), printed);
}

#[rstest]
#[case::comma("expr", "1,5", "a comma inside a number")]
#[case::comma_in_rpn("rpn", "1,5 2 +", "a comma inside a number")]
#[case::comma_in_machine("machine", "1,5", "a comma inside a number")]
#[case::comma_in_nano("nano2", "1\u{200b},5", "a comma inside a number")]
#[case::product("nano2", "2\u{200b}x", "runs into a name")]
#[case::infix("rpn", "1+2", "infix")]
#[case::infix_in_parentheses("rpn", "(1 + 2) * 3", "infix")]
#[case::arith_in_bool("bool", "if true then 0 else 1", "`arith`")]
#[case::nano2_in_nano1("nano1", "(λx. x) 1", "nano2")]
#[case::lost_symbol("prop", "p ? q", "save it as UTF-8")]
#[case::fun_in_nano1("nano1", "(fun a -> a) 3", "no functions")]
#[case::defined_function_in_nano1("nano1", "let f x = x in 1", "no functions")]
#[case::recursion("nano2", "let rec f x = f x in f 1", "no `let rec`")]
#[case::conditional("nano1", "if 1 then 2 else 3", "no conditional")]
#[case::comparison("nano2", "if x < 1 then 2 else 3", "no conditional")]
#[case::bare_point_in_nano("nano1", ".5 + 1", "whole numbers")]
#[case::bare_point_in_rpn("rpn", ".5 1 +", "whole numbers")]
#[case::two_points("expr", ".5.5", "found `.`")]
#[case::zero_in_bool("bool", "zero", "`arith`")]
fn a_refusal_names_the_cause(#[case] name: &str, #[case] text: &str, #[case] cause: &str) {
    let error = language(name).parse(text).unwrap_err();
    assert!(error.message.contains(cause), "{error}");
}

#[rstest]
#[case::crlf(|text: &str| text.replace('\n', "\r\n"))]
#[case::byte_order_mark(|text: &str| format!("\u{feff}{text}"))]
#[case::blank_lines(|text: &str| text.replace('\n', "\n \n\n"))]
#[case::all_indented(|text: &str| format!("\t{}", text.replace('\n', "\n    ")))]
#[case::tabs(|text: &str| text.replace(' ', "\t"))]
#[case::no_break_spaces(|text: &str| text.replace(' ', "\u{a0}"))]
#[case::zero_width_spaces(|text: &str| text.replace("", "\u{200b}"))]
#[case::zero_width_margins(|text: &str| text.replace('\n', "\n\u{200b}"))]
#[case::comments(|text: &str| text.replace('\n', " # a; (b\n# c\n"))]
#[case::line_breaks_of_slides(|text: &str| text.replace('\n', " # a\u{b}"))]
#[case::typeset_signs(|text: &str| text.replace('-', "–").replace('*', "×").replace('/', "÷"))]
fn files_and_sequences_read_as_clean_ones(#[case] retype: fn(&str) -> String) {
    for listing in LANGUAGES {
        let language = listing.standard();
        for start in (0..40).filter_map(|seed| language.sample(1 + seed as usize % 9, seed)) {
            let states = Vec::from_iter(start.run(3).states().cloned());
            let lines = Vec::from_iter(states.iter().map(ToString::to_string));
            // Where there is a store, a file holds one program.
            let count = if start.store().is_some() { 1 } else { states.len() };
            let file = retype(&lines[..count].join("\n"));
            let terms: Result<Vec<_>, _> = language.parse_each(&file).collect();
            assert_eq!(terms.as_deref(), Ok(&states[..count]), "{file:?}");
            let sequence = verify(&language, &retype(&lines.join("\n-> "))).unwrap();
            assert_eq!(
                (sequence.end(), sequence.mistake.is_none()),
                (states.last().unwrap(), true)
            );
        }
    }
}

#[rstest]
#[case::semicolons("expr", "1; 2;;\n3", "1 | 2 | 3")]
#[case::unfinished_line("expr", "1 +\n2\n3", "1 + 2 | 3")]
#[case::indented_line("expr", "1\n  - 2\n- 3", "1 - 2 | -3")]
#[case::indented_after_a_semicolon("nano2", "1; f\n x", "1 | f x")]
#[case::indented_by_a_tab("rpn", "  1 2\n\t+", "∘ ⊢ 1 2 +")]
#[case::comment_over_lines("expr", "1 /* a\n*/ 2", "1 | 2")]
#[case::bad_terms("expr", "1\n2x\n\n3; 4 )\n5", "1 | at 2:1 | 3 | at 4:6 | 5")]
#[case::open_parenthesis("expr", "(1 + 2\n3 * 4\n5", "at 1:7 | 3 * 4 | 5")]
#[case::open_to_the_end("nano2", "(f 1\n2\ng 3", "at 1:5 | 2 | g 3")]
#[case::open_before_a_long_term("nano1", "(1\nlet x = 1 in\nx", "at 1:3 | let x = 1 in x")]
#[case::no_else("bool", "if true\nthen false\ntrue", "at 2:11 | true")]
#[case::fault_on_a_later_line("nano1", "let x =\n1\nin x + $\n2", "at 3:8 | 2")]
#[case::open_comment("expr", "1\n/* a\n2", "1 | at 2:1")]
#[case::tail_of_a_bad_term("nano1", "let a = 2 * 3 in\nlet b = 4 in\nb + 1\n7", "at 1:11 | 7")]
#[case::tail_that_starts_with_in("nano1", "let a = 1.5\nin a +\n1\n7", "at 1:9 | 7")]
#[case::tail_of_a_conditional("bool", "if 0 then\ntrue\nelse\nfalse\ntrue", "at 1:4 | true")]
#[case::tail_after_a_binder("nano2", "($ λx.\n1\n2 $.\n3", "at 1:2 | at 3:3 | 3")]
#[case::postfix_has_no_tail("rpn", "1 x +\n2", "at 1:3 | ∘ ⊢ 2")]
#[case::turnstile_at_a_line_end("rpn", "o |-\n1\n2 |> o |-\no |- 3", "∘ ⊢ 1 | 2 ▷ ∘ ⊢ ε | ∘ ⊢ 3")]
fn a_file_is_cut_into_terms(#[case] name: &str, #[case] text: &str, #[case] expected: &str) {
    let language = language(name);
    let terms = parse_each(text, |text| language.parse(text)).map(|term| match term {
        Ok(term) => term.to_string(),
        Err(error) => format!("at {}:{}", error.line, error.column),
    });
    assert_eq!(Vec::from_iter(terms).join(" | "), expected);
}

#[rstest]
#[case::whole(&["x1=3"], "3")]
#[case::fraction(&["x₁ = −2/3"], "-2/3")]
#[case::decimal(&["X1=1", "x1=0.5"], "1/2")]
fn a_binding_is_read(#[case] env: &[&str], #[case] number: &str) {
    let expr = catalog::find("expr").unwrap().open(&Choice::default(), env).unwrap();
    let expected = expr.parse(&format!("const({number})")).unwrap();
    assert_eq!(expr.parse("x1").unwrap().run(1).end(), &expected);
}

#[rstest]
#[case::comma(&["x=1,5"], "a comma inside a number")]
#[case::twice(&["x1=1", "x₁=2"], "`x1` is given twice")]
#[case::two_in_one(&["x=1,y=2"], "a binding of its own")]
#[case::no_number(&["x"], "looks like x=1/2")]
#[case::too_many(&["x=1"; 101], "at most 100 variables")]
fn a_binding_is_refused(#[case] env: &[&str], #[case] cause: &str) {
    let error = catalog::find("expr").unwrap().open(&Choice::default(), env).err().unwrap();
    assert!(error.to_string().contains(cause), "{error}");
}

#[test]
fn the_manual_s_table_of_spellings_is_true() {
    let page = include_str!("../../book/src/manual/input.md");
    let table = page.split("\n## ").find(|part| part.starts_with("Other spellings")).unwrap();
    let rows = Vec::from_iter(table.lines().filter(|line| line.starts_with("| `")));
    assert!(!rows.is_empty());
    for row in rows {
        let cells = Vec::from_iter(row.split('`').skip(1).step_by(2));
        for text in &cells[1..] {
            assert_eq!(language(cells[0]).parse(text).unwrap().to_string(), cells[1]);
        }
    }
}

#[rstest]
#[case::run_together(
    "(λf.ff)(λa.a)",
    "`ff` is one name, which nothing binds (an application needs spaces, as in `f f`)"
)]
#[case::conditional("1 + if 1 then 2 else 3", "`if`: Nano has no conditional")]
#[case::function_with_no_arrow("(lambda (a) a) 3", "an arrow or a point after")]
#[case::free_argument(r"(\a -> a) b", "`b`; under call by value")]
#[case::stuck_argument(r"1 + (\a -> 2) (b + 1)", "the variant by-name")]
fn a_stuck_term_gets_a_hint(#[case] text: &str, #[case] hint: &str) {
    let why = language("nano2").parse(text).unwrap().run(9).why().unwrap().to_string();
    assert!(why.contains(hint), "{why}");
}

#[rstest]
#[case::no_call(Choice::default(), "1 b")]
#[case::already_by_name(Choice::default().variant("by-name"), r"(\a -> a) b")]
fn by_name_is_suggested_only_where_it_makes_a_difference(
    #[case] rules: Choice,
    #[case] text: &str,
) {
    let nano2 = catalog::find("nano2").unwrap().open(&rules, &[""; 0]).unwrap();
    let why = nano2.parse(text).unwrap().run(9).why().unwrap();
    assert_eq!(why.to_string(), "no rule applies to `b`");
}

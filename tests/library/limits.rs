//! Input at the limits works, and input past them is refused or runs out of fuel.

use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog::{self, Opened};
use stepbook::limits::*;
use stepbook::semantics::{Choice, Outcome, watching_fuel};
use stepbook::sequence::{Slip, verify};
use stepbook::syntax::parse_each;

fn language(name: &str) -> Opened {
    catalog::find(name).unwrap().standard()
}

fn on_a_large_stack(test: impl FnOnce() + Send) {
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
    std::thread::scope(|scope| thread.spawn_scoped(scope, test).unwrap().join().unwrap());
}

/// `shape` is `before@middle@after`, with the first and last repeated.
fn nest(shape: &str, depth: usize) -> String {
    let [before, middle, after] = Vec::from_iter(shape.split('@'))[..] else { panic!("{shape}") };
    before.repeat(depth) + middle + &after.repeat(depth)
}

fn balanced(leaf: &str, operator: &str, height: usize) -> String {
    (0..height).fold(leaf.to_owned(), |half, _| format!("({half}{operator}{half})"))
}

#[rstest]
#[case::bool("bool", "if(@true@, true, false)")]
#[case::arith("arith", "pred (@0@)")]
#[case::chain("expr", "@1@ + 1")]
#[case::parentheses("expr", "(@1 + 1@)")]
#[case::constructors("expr", "add(1, @1@)")]
#[case::janken("janken", "Play Rock (@Rock@)")]
#[case::prop("prop", "!(@true@)")]
#[case::rpn("rpn", "1 @+@")]
#[case::rewrite("rewrite", "1 + (@1@)")]
#[case::machine("machine", "1 :: @nil, nil@")]
#[case::nano1("nano1", "let x = 1 in (@x@)")]
#[case::arguments("nano2", "(\\x -> x) (@1@)")]
fn nesting(#[case] name: &str, #[case] shape: &str) {
    on_a_large_stack(|| {
        let language = language(name);
        let deep = language.parse(&nest(shape, NESTING - 5)).unwrap();
        assert!(language.parse(&deep.to_string()).unwrap() == deep);
        assert_eq!(deep.run(1).steps.len(), 1);
        let refusal = language.parse(&nest(shape, NESTING + 2)).unwrap_err().message;
        assert!(refusal.contains(&NESTING.to_string()), "{refusal}");
    });
}

/// The parser stops early, as the whole would be tens of thousands deep, and unsafe even to drop.
#[rstest]
#[case::chains("expr", nest(&format!("(@1@{})", "+1".repeat(1000)), 45))]
#[case::parameters("nano2", nest(&format!("\\{}.@1@", "x ".repeat(1000)), 45))]
fn nesting_adds_up(#[case] name: &str, #[case] text: String) {
    on_a_large_stack(|| {
        let error = language(name).parse(&text).unwrap_err();
        assert!(error.message.contains("too large") && error.column > 2000, "{error}");
    });
}

#[rstest]
#[case::digits("9", DIGITS)]
#[case::name("x", NAME_LENGTH)]
fn the_length_of_a_word(#[case] letter: &str, #[case] most: usize) {
    let expr = language("expr");
    assert_eq!(expr.parse(&letter.repeat(most)).unwrap().to_string().len(), most);
    let refusal = expr.parse(&letter.repeat(most + 1)).unwrap_err().message;
    assert!(refusal.contains(&format!("at most {most}")), "{refusal}");
}

#[rstest]
#[case::digits("rewrite", vec!["9".repeat(4000); 3].join("*"), 1)]
#[case::shared_copies("nano2", format!("(\\x. {}) (\\y. {0})", balanced("x", " ", 10)), 0)]
#[case::long_names("nano2", format!("(\\x. {}) (\\y. {})", balanced("x", " ", 13), "z".repeat(200)), 0)]
#[case::any_fuel("nano2", "(\\f. f f 0) (\\f n. f f (n + 1))".to_owned(), MOST_FUEL)]
fn a_run_stops_growing(#[case] name: &str, #[case] text: String, #[case] steps: usize) {
    let mut taken = 0;
    let outcome = language(name).parse(&text).unwrap().walk(usize::MAX, &mut |_| taken += 1);
    assert_eq!((outcome, taken), (Outcome::OutOfFuel, steps));
}

#[test]
fn a_run_pays_for_its_environment() {
    on_a_large_stack(|| {
        let env = Vec::from_iter((0..8).map(|n| format!("x{n}={}", "9".repeat(DIGITS))));
        let expr = catalog::find("expr").unwrap().open(&Choice::default(), &env).unwrap();
        assert_eq!(expr.parse(&nest("@1@+1", 200)).unwrap().run(FUEL).outcome, Outcome::OutOfFuel);
    });
}

#[rstest]
#[case::doubling_type("nano2", "type", format!("\\a. {}a", "let a = \\f. f a a in ".repeat(60)))]
#[case::contexts("prop", "ok", "∀p.".repeat(1000) + &balanced("p", "&", 12))]
#[case::tall_and_wide("prop", "ok", format!("{} & {}⊤", balanced("⊤", "&", 13), "!".repeat(1100)))]
fn a_derivation_is_too_large(#[case] name: &str, #[case] judgment: &str, #[case] text: String) {
    on_a_large_stack(|| {
        let derived = language(name).parse(&text).unwrap().derive(judgment).unwrap();
        assert!(derived.err().unwrap().to_string().starts_with("out of fuel"));
    });
}

#[test]
fn a_term_with_too_many_steps_to_keep_is_undecided() {
    on_a_large_stack(|| {
        let (rewrite, text) = (language("rewrite"), balanced("1", "+", 13) + &"+1".repeat(1100));
        assert!(watching_fuel(|| rewrite.parse(&text).unwrap().moves().len()).is_err());
        let mistake = verify(&rewrite, &format!("{text}\n->* 0")).unwrap().mistake.unwrap();
        assert_eq!(mistake.kind, Slip::Undecided);
    });
}

#[test]
fn a_graph_of_many_deep_steps_is_cut_off_at_its_start() {
    on_a_large_stack(|| {
        let start = language("rewrite").parse(&nest("@1@ + (1 + 1)", 900)).unwrap();
        assert_eq!(start.graph(DOT_STATES).explored, 0);
    });
}

#[test]
fn a_failure_amid_long_arithmetic_is_explained() {
    on_a_large_stack(|| {
        let text = format!("{}{} 0 /{1}", "9".repeat(1000), " 1 +".repeat(100));
        let why = language("rpn").parse(&text).unwrap().derive("big").unwrap().err().unwrap();
        assert_eq!(why.path, [0; 200]);
        assert!(why.summary.to_string().ends_with("1 + 0 /`"));
    });
}

#[test]
fn reading_again_is_bounded_for_a_whole_file() {
    let expr = language("expr");
    let text = format!("1 + # {}\n", "-".repeat(90)).repeat(1000) + "1\n2";
    let terms = Vec::from_iter(parse_each(&text, |text| expr.parse(text)));
    assert!(matches!(&terms[..], [Err(error)] if error.message.contains("indent")));
    let indented = text.replacen('\n', "\n ", 1000);
    assert_eq!(parse_each(&indented, |text| expr.parse(text)).filter(Result::is_ok).count(), 2);
}

//! Judgments that ask about each other, states with a store, and big steps that do not end.

use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog::{Listing, Opened};
use stepbook::lang::imp::{self, Semantics};
use stepbook::limits::STACK_BYTES;
use stepbook::prelude::*;
use stepbook::semantics::{Choice, OutOfFuel, ProofTree, watching_fuel, within_fuel};

fn open(choice: Choice, env: &[&str]) -> Opened {
    Listing::of::<Semantics>().open(&choice, env).unwrap()
}

fn end(language: &Opened, text: &str) -> String {
    language.parse(text).unwrap().run(10_000).end().to_string()
}

fn outline(tree: &ProofTree) -> String {
    let conditions = tree.conditions.iter().map(ToString::to_string);
    let above = Vec::from_iter(tree.premises.iter().map(outline).chain(conditions));
    format!("{}({})", tree.rule, above.join(", ")).replace("()", "")
}

fn derive(language: &Opened, judgment: &str, text: &str) -> String {
    let derived = language.derive(judgment, text, None).unwrap().1;
    derived.map_or_else(|why| why.to_string(), |trees| outline(&trees[0]))
}

fn on_a_large_stack<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work).unwrap().join().unwrap()
}

#[test]
fn env_sets_the_store_of_a_program_that_is_written_with_none() {
    let language = open(Choice::default(), &["x=5"]);
    let factorial = "y := 1; while 0 < x do y := y * x; x := x - 1 end";
    assert_eq!(end(&language, factorial), "⟨skip, {x ↦ 0, y ↦ 120}⟩");
    assert_eq!(end(&language, "⟨y := x, {x ↦ 1}⟩"), "⟨skip, {x ↦ 1, y ↦ 1}⟩");
    assert_eq!(
        derive(&language, "beval", "x <= 5"),
        "T-Compare(V-Var(5 = {x ↦ 5}(x)), V-Num, true = truth(5 <= 5))"
    );
    let refusal = Listing::of::<Semantics>().open(&Choice::default(), &["x=1/2"]).err().unwrap();
    assert!(refusal.to_string().contains("`x=1/2`"), "{refusal}");
}

#[test]
fn a_variant_and_a_dropped_rule_reach_the_premises_of_another_judgment() {
    let changed = open(Choice::default().variant("naturals"), &[]);
    assert_eq!(end(&changed, "x := 1 - 2"), "⟨skip, {x ↦ 0}⟩");
    let without = open(Choice::default().without("Mul"), &[]);
    let why = without.parse("x := 1 + 2 * 3; skip").unwrap().run(9).why().unwrap();
    assert_eq!(
        (why.summary.to_string(), why.path),
        ("no rule applies to `2 * 3`".into(), vec![0, 0, 1, 1])
    );
}

#[test]
fn a_changed_field_is_asked_once_the_language_is_linked() {
    let mut language = Semantics::standard();
    language.aeval = language.aeval.without("V-Add");
    assert!(!language.linked().big.holds(&imp::parse("x := 1 + 1").unwrap()));
}

#[rstest]
#[case::in_an_expression("x := 1 + y; skip", "Seq-Step Assign-Step Add-R Var", "y")]
#[case::a_command("x := 1; skip", "Seq-Step Assign", "x := 1")]
#[case::the_whole_program("skip; skip", "Seq-Skip", "skip; skip")]
#[case::in_a_test("if 1 < y then skip end", "If-Step Compare-R Var", "y")]
fn a_step_has_the_rules_of_every_judgment_and_its_redex_in_the_program(
    #[case] text: &str,
    #[case] rules: &str,
    #[case] redex: &str,
) {
    let state = open(Choice::default(), &[]).parse(text).unwrap();
    let [step] = &state.moves()[..] else { panic!("{:?}", state.moves()) };
    let (line, mark) = state.tree().text(Some(&step.redex));
    assert_eq!((step.rules.join(" ").as_str(), &line[mark.unwrap()]), (rules, redex));
}

#[test]
fn a_redex_is_not_inside_a_premise_that_is_a_big_step() {
    use imp::{BEval, Bexp::True, Com::If, State::At};
    let mut language = Semantics::standard();
    language.step = language.step.without("If-Step").with(rules! { for imp::Step;
        "If-True" (BEval: sigma |- b => True) : At(If(b, c1, c2), sigma) => At(c1, sigma);
    });
    let step = language.linked().step;
    let derivation = step.derivation(&imp::parse("if 1 < 2 then skip end").unwrap()).unwrap();
    assert_eq!(step.used_in(&derivation), ["If-True", "T-Compare", "V-Num", "V-Num"]);
    assert_eq!(step.redex(&derivation), [0]);
}

#[test]
fn a_derivation_crosses_judgments() {
    let language = open(Choice::default(), &[]);
    assert_eq!(
        derive(&language, "big", "x := 2; if 2 <= 1 then skip else x := 2 * 2 end"),
        "B-Seq(B-Assign(V-Num), B-IfFalse(T-Compare(V-Num, V-Num, false = truth(2 <= 1)), \
         B-Assign(V-Mul(V-Num, V-Num, 4 = 2 * 2))))"
    );
    assert_eq!(derive(&language, "astep", "2 + 3"), "Add(5 = 2 + 3)");
}

#[test]
fn validation_asks_the_other_judgment() {
    let big = Semantics::standard().big;
    let mut derivation = big.derivation(&imp::parse("x := 1 + 1").unwrap()).unwrap();
    assert_eq!(big.validate(&derivation), Ok(()));
    let weaker: Semantics = Choice::default().without("V-Add").apply().unwrap();
    assert!(weaker.big.validate(&derivation).is_err());
    derivation.output.insert("x".into(), 3.into());
    assert!(big.validate(&derivation).is_err());
}

#[test]
fn a_failed_condition_has_the_values_of_all_earlier_premises() {
    let language = open(Choice::default().variant("naturals").without("V-SubZero"), &[]);
    assert_eq!(
        derive(&language, "big", "x := 1 + 1 - 3"),
        "no rule applies to `1 + 1 - 3`\n  V-Sub needs `n1 ≥ n2`, but `n1` is `2` and `n2` is `3`"
    );
}

#[rstest]
#[case::nested_constructors("Seq-Skip", "", "⟨skip; c2, σ⟩ → ⟨c2, σ⟩")]
#[case::another_judgment("Assign-Step", "σ ⊢ a → a'", "⟨x := a, σ⟩ → ⟨x := a', σ⟩")]
#[case::a_sum_is_named("Add", "n = n1 + n2", "σ ⊢ n1 + n2 → n")]
#[case::an_unwritten_context("Compare-R", "σ ⊢ a2 → a2'", "σ ⊢ n1 ⊙ a2 → n1 ⊙ a2'")]
fn a_figure(#[case] rule: &str, #[case] above: &str, #[case] below: &str) {
    let language = open(Choice::default(), &[]);
    let figure = language.figures().find(|figure| figure.name == rule).unwrap();
    let premises = Vec::from_iter(figure.premises.iter().map(ToString::to_string)).join(", ");
    assert_eq!((premises.as_str(), figure.conclusion.to_string().as_str()), (above, below));
}

#[test]
fn a_judgment_with_no_context_binds_no_gamma() {
    let step = stepbook::lang::janken::Semantics::standard().step;
    let e = stepbook::lang::janken::parse("Play (Play Rock Rock) Rock").unwrap();
    let instance = step.instance(&step.derivation(&e).unwrap());
    assert_eq!(
        Vec::from_iter(instance.iter().map(|(name, _)| name.to_string())),
        ["e1", "e2", "e1'"]
    );
}

#[rstest]
#[case::at_once("while true do skip end")]
#[case::after_some_laps("x := 3; while true do if 0 < x then x := x - 1 else x := 2 end end")]
fn a_goal_that_meets_itself_has_no_derivation(#[case] text: &str) {
    let big = Semantics::standard().big;
    assert_eq!(watching_fuel(|| big.holds(&imp::parse(text).unwrap())), Ok(false));
    let why = derive(&open(Choice::default(), &[]), "big", text);
    assert!(why.contains("meets itself through B-WhileTrue"), "{why}");
}

#[test]
fn a_goal_that_meets_itself_keeps_the_answers_that_it_has_in_other_ways() {
    use crate::toy::*;
    let many = rules! { for Step;
        "Trans" (t => u) (u => w) : t => w;
        "Tick" : Tick(t) => t;
    };
    let mut reached = watching_fuel(|| many.outputs(&t("tick tick tick done"))).unwrap();
    reached.sort_by_key(ToString::to_string);
    assert_eq!(reached, ["done", "tick done", "tick tick done"].map(t));
}

#[rstest]
#[case::numbers_grow("x := 2; while true do x := x * x end".into())]
#[case::with_no_loop(format!("x := 2{}", "; x := x * x".repeat(60)))]
#[case::for_ever("while true do x := x + 1 end".into())]
fn every_limit_holds_in_a_big_step(#[case] text: String) {
    let why = on_a_large_stack(move || derive(&open(Choice::default(), &[]), "big", &text));
    assert_eq!(why, OutOfFuel.to_string());
}

#[test]
fn a_claim_can_be_about_the_terms_that_have_a_result_within_the_fuel() {
    let agreement = || {
        let language = Semantics::standard();
        let endless = Space::of([imp::parse("while true do x := x + 1 end").unwrap()]);
        for_all(imp::State::space().or(endless), move |state, then| {
            for sigma in within_fuel(|| language.big.outputs(state)).unwrap_or_default() {
                then.equal(
                    language.step.run(state).path.end(),
                    &imp::State::At(imp::Com::Skip, sigma),
                );
            }
        })
        .sizes(0..=5)
        .random(0, 0)
    };
    on_a_large_stack(move || stepbook::exercise::holds("the two agree", agreement).unwrap());
}

#[rstest]
#[case::ends_in_time("while x < 3 do x := x + 1 end", Some(1))]
#[case::ends_too_late("while x < 300 do x := x + 1 end", None)]
#[case::meets_itself("while true do skip end", Some(0))]
fn a_search_can_be_given_fewer_goals(#[case] text: &str, #[case] outputs: Option<usize>) {
    let (big, state) = (Semantics::standard().big, imp::parse(text).unwrap());
    let found = watching_fuel(|| big.outputs_within(&state, 100));
    assert_eq!(found.map(|found| found.map(|all| all.len())), Ok(outputs));
}

#[rstest]
#[case::one_line("x := 3; y := x", 1)]
#[case::a_line_each("x := 3;\ny := x;\n", 1)]
#[case::semicolon_first("x := 3\n; y := x", 1)]
#[case::with_no_indentation("# Count.\r\nwhile x < 3\r\ndo\r\nx := x\r\n+ 1\r\n\r\nend\r\n", 1)]
#[case::only_comments("# Nothing yet.\n", 0)]
fn a_file_is_one_program(#[case] text: &str, #[case] count: usize) {
    let programs: Result<Vec<_>, _> = open(Choice::default(), &[]).parse_each(text).collect();
    assert_eq!(programs.unwrap().len(), count);
}

#[rstest]
#[case::rules_of_three_judgments(
    "if x < 1 then skip end -> if 0 < 1 then skip end [If-Step, Compare-L, Var]",
    true
)]
#[case::only_the_axiom("x := 1 + 1 -> x := 2 [Add]", true)]
#[case::not_is_no_hedge_here(
    "if ~true then skip end -> if false then skip end // If-Step, Not-True",
    true
)]
#[case::a_big_step_rule("x := 1 + 1 -> x := 2 [V-Add]", false)]
#[case::a_zero_left_out("<x := 0, y = 1> -> <skip, y = 1>", true)]
#[case::maps_to_in_ascii("<x := 1, {y |-> 2}> -> <skip, {x |-> 1, y |-> 2}>", true)]
#[case::the_store_as_the_value("x := 1 -> skip, {x = 1}\nvalue: {x = 1}", true)]
#[case::another_store_as_the_value("x := 1 -> skip, {x = 1}\nvalue: x = 2", false)]
#[case::a_one_left_out("<x := 1, y = 1> -> <skip, y = 1>", false)]
fn a_written_step(#[case] text: &str, #[case] is_right: bool) {
    let verified = stepbook::sequence::verify(&open(Choice::default(), &[]), text).unwrap();
    assert_eq!(verified.mistake.is_none(), is_right, "{}", verified.summary());
}

#[rstest]
#[case::a_misread_variable("<y := x, x = 5> -> <y := 0, x = 5>", "by Assign-Step, Var")]
#[case::a_wrong_store("y := 1 -> <skip, y = 2>", "by Assign")]
#[case::out_of_turn(
    "<x := 1; y := x, x = 5> -> <x := 1; y := 5, x = 5>",
    "the next step is at `x := 1`"
)]
#[case::a_body_without_parentheses(
    "while true do skip; skip end -> if true then skip; skip; while true do skip; skip end end",
    "differ only in their parentheses"
)]
fn the_reason_for_a_wrong_step(#[case] text: &str, #[case] last_words: &str) {
    let verified = stepbook::sequence::verify(&open(Choice::default(), &[]), text).unwrap();
    assert!(verified.to_string().ends_with(last_words), "{verified}");
}

#[test]
fn what_is_printed_is_read_back_and_a_printed_run_is_right() {
    let language = open(Choice::default(), &[]);
    for state in (0..300).filter_map(|seed| language.sample(2 + seed as usize % 14, seed)) {
        assert_eq!(language.parse(&state.to_string()).unwrap(), state);
        let run = state.run(4);
        let lines = Vec::from_iter(run.states().map(ToString::to_string)).join("\n-> ");
        assert!(
            stepbook::sequence::verify(&language, &lines).unwrap().mistake.is_none(),
            "{lines}"
        );
    }
}

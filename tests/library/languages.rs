//! What each language gives the tools.

use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog::{self, Opened, State};
use stepbook::semantics::Choice;
use stepbook::syntax::Tree;

fn standard(language: &str) -> Opened {
    catalog::find(language).unwrap().standard()
}

fn state(language: &str, text: &str) -> State {
    standard(language).parse(text).unwrap()
}

fn joined(trees: &[Tree], between: &str) -> String {
    trees.iter().map(Tree::to_string).collect::<Vec<_>>().join(between)
}

#[rstest]
#[case("bool", "v ::= true | false")]
#[case("arith", "nv ::= 0 | succ nv")]
#[case("janken", "v ::= Rock | Paper | Scissors")]
#[case("prop", "v ::= True | False")]
#[case("rpn", "⊙ ::= + | - | * | /")]
#[case("machine", "B ::= nil | v :: B")]
#[case("nano1", "v ::= n")]
#[case("nano2", r"v ::= n | \x -> e")]
fn a_line_of_the_grammar(#[case] language: &str, #[case] line: &str) {
    let grammar = standard(language).grammar();
    let lines: Vec<_> = grammar
        .iter()
        .map(|p| format!("{} ::= {}", p.letter, joined(&p.alternatives, " | ")))
        .collect();
    assert!(lines.iter().any(|other| other == line), "{lines:#?}");
}

#[rstest]
#[case("bool", "B-Value", "v is a value / v ⇓ v")]
#[case("arith", "E-PredSucc", "nv1 is numeric / pred (succ nv1) → nv1")]
#[case("arith", "B-Succ", "t1 ⇓ nv1, nv1 is numeric / succ t1 ⇓ succ nv1")]
#[case("expr", "E-Var", "Γ(x) = q / Γ ⊢ x → const(q)")]
#[case("janken", "Play", " / Play v1 v2 ↦ match(v1, v2)")]
#[case("janken", "B-Play", "e1 ⇓ v1, e2 ⇓ v2 / Play e1 e2 ⇓ match(v1, v2)")]
#[case("prop", "LookupEnv", "x ∈ Γ / Γ ⊢ x Ok")]
#[case("rpn", "SS-Op", "b ⊙ a = q / a ▷ b ▷ s ⊢ ⊙ xs ↦ q ▷ s ⊢ xs")]
#[case("rpn", "BS-Op", "xs ⇓ a ▷ b ▷ s, b ⊙ a = q / xs ⊙ ⇓ q ▷ s")]
#[case("rpn", "Num", "h + 1 ⊢ xs Ok / h ⊢ n xs Ok")]
#[case("rewrite", "R-Op", " / f v1 v2 → φ(f, v1, v2)")]
#[case("machine", "M-Apply", " / f :: A, v1 :: v2 :: B → A, φ(f, v1, v2) :: B")]
#[case("nano1", "Let", "v is a value / let x = v in e2 ⇒ e2[x := v]")]
#[case("nano2", "App", "v is a value / (\\x -> e) v ⇒ e[x := v]")]
#[case("nano2", "T-Var", "Γ(x) = τ / Γ ⊢ x : τ")]
fn a_figure_uses_the_notation(#[case] language: &str, #[case] rule: &str, #[case] shown: &str) {
    let language = standard(language);
    let figure = language.figures().find(|figure| figure.name == rule).unwrap();
    assert_eq!(format!("{} / {}", joined(&figure.premises, ", "), figure.conclusion), shown);
}

#[rstest]
#[case("bool", "if(false, true, false)", "step", "E-IfFalse")]
#[case("bool", "if(false, true, false)", "big", "B-IfFalse")]
#[case("arith", "pred 0", "big", "B-PredZero")]
#[case("arith", "pred 0", "term", "Term-Pred")]
#[case("janken", "Play Rock Paper", "big", "B-Play")]
#[case("prop", "¬⊤", "big", "Not1")]
#[case("prop", "∀p. p", "ok", "Forall")]
#[case("rpn", "1 2 +", "big", "BS-Op")]
#[case("rpn", "1 2 +", "ok", "Num")]
#[case("nano2", r"\x -> x", "type", "T-Abs")]
fn each_judgment_is_derived(
    #[case] language: &str,
    #[case] text: &str,
    #[case] judgment: &str,
    #[case] last_rule: &str,
) {
    let state = state(language, text);
    assert_eq!(state.derive(judgment).unwrap().unwrap()[0].rule, last_rule);
    assert!(state.derive("none").is_err());
}

#[rstest]
#[case("bool", "eager-then", "if(true, if(true, false, false), true)", &["if(true, false, false)", "if(true, false, true)"])]
#[case("arith", "pred-any", "pred (succ true)", &["true"])]
#[case("expr", "div-total", "1 / 0", &["0"])]
#[case("expr", "div-total", "6 / 3", &["2"])]
#[case("rpn", "top-first", "3 |> 1 |> o |- -", &["2 ▷ ∘ ⊢ ε"])]
#[case("machine", "left-first", "1 - 2", &["1 :: 2 :: - :: nil, nil"])]
#[case("nano1", "no-shadow", "let x = 1 in let x = 2 in x", &["let x = 2 in 1"])]
#[case("nano2", "by-name", r"(\x -> x) (1 + 2)", &["1 + 2"])]
#[case("nano2", "capturing", r"(\f -> \y -> f) (\z -> y)", &[r"\y -> \z -> y"])]
fn a_variant_steps_its_own_way(
    #[case] language: &str,
    #[case] variant: &str,
    #[case] text: &str,
    #[case] successors: &[&str],
) {
    let changed =
        catalog::find(language).unwrap().open(&Choice::default().variant(variant), &[""; 0]);
    let moves = changed.unwrap().parse(text).unwrap().moves();
    assert_eq!(moves.iter().map(|step| step.to.to_string()).collect::<Vec<_>>(), successors);
}

#[test]
fn every_variant_opens() {
    for language in stepbook::lang::LANGUAGES {
        assert!(!language.variants().is_empty(), "{} has no variant", language.name);
        for choice in language.breakages() {
            assert!(language.open(&choice, language.checked_under).is_ok(), "{choice:?}");
        }
    }
}

#[rstest]
#[case("rpn", "2 |> 1 |> o |- +", &[("stack", "2, 1")])]
#[case("machine", "(1 + 2) :: * :: nil, 3 :: nil", &[("control", "1 + 2, *"), ("values", "3")])]
#[case("expr", "1", &[])]
fn stacks_are_listed_from_the_top(
    #[case] language: &str,
    #[case] text: &str,
    #[case] expected: &[(&str, &str)],
) {
    let stacks = state(language, text).stacks();
    let stacks: Vec<_> = stacks.iter().map(|(name, items)| (*name, joined(items, ", "))).collect();
    assert_eq!(stacks, Vec::from_iter(expected.iter().map(|&(name, items)| (name, items.into()))));
}

#[rstest]
#[case::renamed("∀p. ∃q. p ∧ ¬q", "∀q. ∃p. q ∧ ¬p", true)]
#[case::other_binder("∀p. ∃q. p", "∀p. ∃q. q", false)]
#[case::other_quantifier("∀p. p", "∃p. p", false)]
#[case::free_names("p", "q", false)]
#[case::captured("∀p. q", "∀q. q", false)]
#[case::one_side("p ∧ q", "p ∧ p", false)]
#[case::constants("¬⊤", "¬⊥", false)]
fn formulas_up_to_renaming(#[case] one: &str, #[case] other: &str, #[case] alike: bool) {
    let (one, other) = (state("prop", one), state("prop", other));
    assert_eq!((one.is_like(&other), other.is_like(&one), one.is_like(&one)), (alike, alike, true));
}

#[test]
fn bindings_reach_the_rules() {
    let expr = catalog::find("expr").unwrap().open(&Choice::default(), &["x=1/2"]).unwrap();
    assert_eq!(expr.parse("x * 4").unwrap().run(9).end().to_string(), "2");
}

#[rstest]
#[case("bool", "if(true, false, true)")]
#[case("arith", "pred 1")]
#[case("expr", "1 + 2")]
#[case("janken", "Play Rock Paper")]
#[case("prop", "¬⊤")]
#[case("rpn", "1")]
#[case("rewrite", "1 + 2")]
#[case("machine", "1")]
#[case("nano1", "1 + 2")]
#[case("nano2", "1 + 2")]
fn a_redex_is_no_value_and_its_result_is(#[case] language: &str, #[case] text: &str) {
    let start = state(language, text);
    let run = start.run(1);
    assert_eq!((start.is_value(), run.outcome.to_string()), (false, "value".into()));
    assert_eq!((start.is_like(&start), start.is_like(run.end())), (true, false));
}

#[rstest]
#[case::last_argument(r"f (\x -> x)", r"f \x -> x")]
#[case::earlier_argument(r"f (\x -> x) y", r"f (\x -> x) y")]
#[case::function_before_an_operator(r"(f \x -> x) + 1", r"f (\x -> x) + 1")]
#[case::plain_argument("f (x)", "f x")]
fn an_argument_has_only_the_parentheses_it_needs(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(state("nano2", text).to_string(), printed);
}

#[test]
fn a_context_lists_its_entries() {
    let tree = &state("nano2", r"\x y -> x").derive("type").unwrap().unwrap()[0];
    assert_eq!(tree.premises[0].premises[0].conclusion.to_string(), "x : Nat, y : Nat ⊢ x : Nat");
}

#[test]
fn only_expr_takes_bindings() {
    assert!(catalog::find("bool").unwrap().open(&Choice::default(), &["x=1"]).is_err());
    assert!(state("expr", "1").derive("big").is_err());
}

#[test]
fn big_steps_start_from_an_empty_stack() {
    let why = state("rpn", "1 |> o |- 2").derive("big").unwrap().unwrap_err();
    assert!(why.to_string().contains("`2`"), "{why}");
}

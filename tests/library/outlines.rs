//! Derivations that are written by hand.

use fastrand::Rng;
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::collections::BTreeSet;
use stepbook::catalog::{self, Listing, Opened};
use stepbook::lang::LANGUAGES;
use stepbook::outline::{self, Checked, Verdict, verify};
use stepbook::render::{html::Linked, text};
use stepbook::semantics::{Choice, ProofTree};

/// `nano2 type`, or `expr step x=2` with bindings.
fn open(setup: &str) -> (Opened, &str) {
    let words = Vec::from_iter(setup.split(' '));
    let listing = catalog::find(words[0]).copied().unwrap_or(Listing::of::<own::Semantics>());
    (listing.open(&Choice::default(), &words[2..]).unwrap(), words[1])
}

fn check(setup: &str, text: &str) -> Checked {
    let (language, judgment) = open(setup);
    verify(&language, judgment, text).unwrap_or_else(|error| panic!("{error}"))
}

/// A reader's language, with results that have no parser and symbols that the book does not use.
mod own {
    use stepbook::declare::*;

    language! {
        "own": "counting";

        pub enum Count as c {
            Zero = "z",
            Next(c) = tight(1, "s {c}"),
        }

        fn not(b: bool) -> bool { !*b }
        fn marked(marks: Vec<usize>) -> Vec<usize> { [&marks[..], &[marks.len()]].concat() }
        fn unmarked() -> Vec<usize> { Vec::new() }

        judgment step: Step = "{c} ⇝ {c}" until Zero {
            "Down" (Even: c => b) : Next(c) => c;
        }
        judgment even: Even = "even({c}) = {b: bool}" {
            "Even-Z" : Zero => (true);
            "Even-S" (c => b) : Next(c) => not(b);
        }
        judgment marks: Marks = "{c} ⊳ {marks: Vec<usize>}" {
            "Marks-Z" : Zero => unmarked();
            "Marks-S" (c => marks) : Next(c) => marked(marks);
        }
    }
}

#[rstest]
#[case::ascii(
    "arith big",
    "if(true, pred 0, 0) || 0 [B-IfTrue]\n true || true [B-Value]\n pred 0 || 0 [B-PredZero]\n  0 || 0 [B-Value]"
)]
#[case::any_order(
    "arith big",
    "if true then 1 else 0 ⇓ succ 0 [B-IfTrue]\n\tsucc 0 ⇓ 1 [B-Value]\n\ttrue ⇓ true [B-Value]"
)]
#[case::not_the_one_we_find("arith big", "succ 0 ⇓ succ 0 [B-Succ]\n    0 ⇓ 0 [B-Value]")]
#[case::loose_names("arith big", "pred 0 ⇓ 0 (predzero)\n  0 ⇓ 0 by rule b_value")]
#[case::bare_names("arith big", "pred 0 ==> 0  B-PredZero\n  0 ⇓ 0 -- B-Value")]
#[case::names_first("arith big", "[B-PredZero] pred 0 ⇓ 0\n  B-Value: 0 ⇓ 0")]
#[case::remarks(
    "arith big",
    "```\n# mine\n// really\npred 0 ⇓ 0 [B-PredZero] so we are done\n\n  0 ⇓ 0 [B-Value, as 0 is a value] # (easy)\n```"
)]
#[case::windows(
    "arith big",
    "\u{feff}  pred 0 ⇓ 0 [B–PredZero]\r\n  \u{a0}\u{a0}0 ⇓ 0 [B-Value]\r\n"
)]
#[case::bullets("expr step", "- 1 + 2 + 3 --> 3 + 3 [E-AddL]\n  - 1 + 2 --> 3 [E-Add]")]
#[case::numbers("arith big", "1. pred 0 ⇓ 0 [B-PredZero]\n2.   0 ⇓ 0 [B-Value]")]
#[case::branches("arith big", "pred 0 ⇓ 0 [B-PredZero]\n└── 0 ⇓ 0 [B-Value]")]
#[case::no_output("arith term", "succ 0 in T [Term-Succ]\n  0 ∈ 𝒯 [Term-Zero]")]
#[case::a_condition("expr step", "|- 1 / 2 -> 0.5 [E-Div]\n  2 != 0")]
#[case::turned_round("nano1 step", "1 + 2 => 3 [Add]\n  2 + 1 = 3  [arithmetic]")]
#[case::a_numeral("arith step", "pred 2 -> 1 [E-PredSucc]\n  1 is numeric")]
#[case::the_env("expr step x=2", "Γ ⊢ x + 1 → 2 + 1 [E-AddL]\n  x → 2 [E-Var]\n    Γ(x) = 2")]
#[case::a_store_once("expr step", "x = 2 |- x + 1 -> 2 + 1 [E-AddL]\n  x -> 2 [E-Var]")]
#[case::sets(
    "prop ok",
    "{} |- forall p. exists q. p ok [Forall]\n ∅, p |- exists q. p Ok [Exists]\n  {q} ∪ {p} |- p Ok [LookupEnv]\n   p in {p, q}"
)]
#[case::a_result_that_names_a_rule("prop big", "not true || False Not1\n true || True True")]
#[case::stacks(
    "rpn big",
    "1 2 - || -1 |> o [BS-Op]\n 1 2 || 2 |> 1 |> o [BS-Num]\n  1 || 1 |> o [BS-Num]\n   ε || o [BS-Empty]"
)]
#[case::a_turnstile_in_the_term("rpn step", "o |- 1 2 + |-> 1 |> o |- 2 + [SS-Num]")]
#[case::arrows_in_the_term("nano2 step", r"(\x -> x) (\y -> y) -> \z -> z [App]")]
#[case::pending("nano1 step", "let x = 2 in x + 1 ⇒ (x + 1)[x := 2] [Let]")]
#[case::beta("lambda step", r"(λx. x) y → y [β]")]
#[case::not_principal(
    "nano2 type",
    "|- \\x -> x : (Nat -> Nat) -> Nat -> Nat [T-Abs]\n x : Nat -> Nat |- x : Nat -> Nat [T-Var]"
)]
#[case::a_type_that_the_conclusion_hides(
    "nano2 type",
    "(\\f -> 1) (\\x -> x) : Nat [T-App]\n \\x -> x : A -> A [T-Abs]\n  x : A |- x : A [T-Var]\n . |- \\f -> 1 : (A -> A) -> Nat [T-Abs]\n  [f : A -> A] |- 1 : Nat [T-Num]\nwhere A = Nat -> Nat"
)]
#[case::entries_in_any_order(
    "nano2 type",
    "x : Nat ⊢ \\y -> x : Nat → Nat [T-Abs]\n y : Nat, x : Nat ⊢ x : Nat [T-Var]"
)]
#[case::a_hidden_entry(
    "nano2 type",
    "x : Nat -> Nat ⊢ \\x -> x : Nat → Nat [T-Abs]\n x : Nat ⊢ x : Nat [T-Var]"
)]
#[case::a_renamed_binder(
    "nano2 type",
    "x : Nat ⊢ \\x -> x : Nat → Nat [T-Abs]\n Γ, y : Nat ⊢ y : Nat [T-Var]"
)]
#[case::a_named_context(
    "nano2 type",
    "G = x : Nat\nG ⊢ x + 1 : Nat [T-Add]\n G ⊢ x : Nat [T-Var]\n G ⊢ 1 : Nat [T-Num]"
)]
#[case::other_judgments(
    "imp big",
    "<x := 1 + y, s> || s[x -> 3] [B-Assign]\n s |- 1 + y || 3 [V-Add]\n  s |- y || 2 [V-Var]\n  s |- 1 || 1 [V-Num]\nwhere s = {y = 2}"
)]
#[case::an_update("imp step", "<x := 1, {y = 2}> -> <skip, {}[y -> 2][x -> 1]> [Assign]")]
#[case::no_program("rpn ok", "1 |- Ok [Empty]")]
#[case::a_zero_left_out("imp big", "(x := 0, {}) ⇓ {} [B-Assign]\n 0 ⇓ 0 [V-Num]")]
#[case::no_parser(
    "own step",
    "s (s z) ~> s z [Down]\n even(s z) = false [Even-S]\n  even (z) = true [Even-Z]"
)]
#[case::a_list("own marks", "s (s z) ⊳ [0,1] [Marks-S]\n s z ⊳ [0] [Marks-S]\n  z ⊳ ∅ [Marks-Z]")]
#[case::a_subscript("lambda step", "(λx. x) y →β y [Beta]\n(λx. x) y ->_β y [Beta]")]
#[case::after_the_empty_context(
    "nano2 type",
    "·, x : Nat ⊢ x : Nat [T-Var]\n., x : Nat |- 1 : Nat [T-Num]"
)]
#[case::a_member(
    "nano2 type",
    "x : Nat ⊢ x : Nat [T-Var]\n x : Nat ∈ Γ\n (x : Nat) in G\n x : Nat"
)]
#[case::another_letter("expr step x=2", "x → 2 [E-Var]\n σ(x) = 2")]
#[case::an_ascii_gamma(
    "nano2 type",
    "G |- \\x -> x : Nat -> Nat [T-Abs]\n G, x : Nat |- x : Nat [T-Var]\n  (G, x : Nat)(x) = Nat"
)]
fn right_work_is_right(#[case] setup: &str, #[case] text: &str) {
    let checked = check(setup, text);
    assert!(checked.remarks.is_empty(), "{checked}");
}

#[rstest]
#[case::another_rule(
    "bool big",
    "if(true, true, true) ⇓ true [B-IfFalse]\n true ⇓ true [B-Value]\n true ⇓ true [B-Value]",
    "1 WrongRule",
    "follows by B-IfTrue"
)]
#[case::another_form(
    "arith big",
    "0 ⇓ 0 [B-Succ]\n 0 ⇓ 0 [B-Value]",
    "1 WrongRule",
    "concludes `succ t1 ⇓ succ nv1`"
)]
#[case::another_judgment("arith big", "pred 0 ⇓ 0 [E-PredZero]", "1 WrongRule", "another judgment")]
#[case::misspelt("arith big", "0 ⇓ 0 [B-Valeu]", "1 WrongRule", "did you mean `B-Value`")]
#[case::missing(
    "bool big",
    "if(true, false, true) ⇓ false [B-IfTrue]\n false ⇓ false [B-Value]",
    "1 MissingPremise",
    "needs `true ⇓ true`"
)]
#[case::one_line_for_two(
    "bool big",
    "if(true, true, true) ⇓ true [B-IfTrue]\n true ⇓ true [B-Value]",
    "1 MissingPremise",
    "needs `true ⇓ true`"
)]
#[case::of_another_judgment(
    "imp big",
    "⟨x := 1, ∅⟩ ⇓ {x ↦ 1} [B-Assign]",
    "1 MissingPremise",
    "needs `∅ ⊢ 1 ⇓ n`"
)]
#[case::too_many(
    "prop big",
    "⊥ ∧ ⊤ ⇓ False [And1]\n ⊥ ⇓ False [False]\n ⊤ ⇓ True [True]",
    "3 ExtraPremise",
    "only one premise"
)]
#[case::another_term(
    "arith big",
    "iszero 0 ⇓ true [B-IsZeroZero]\n true ⇓ true [B-Value]",
    "2 UnfitPremise",
    "needs `0 ⇓ 0`"
)]
#[case::a_small_step(
    "arith big",
    "pred (pred 0) ⇓ 0 [B-PredZero]\n pred 0 → 0 [E-PredZero]",
    "2 UnfitPremise",
    "needs `pred 0 ⇓ 0`"
)]
#[case::another_result(
    "nano2 type",
    "f : Nat -> Nat ⊢ f f : Nat [T-App]\n Γ ⊢ f : Nat -> Nat [T-Var]\n Γ ⊢ f : Nat -> Nat [T-Var]",
    "3 UnfitPremise",
    "⊢ f : Nat`"
)]
#[case::a_context_left_out(
    "nano2 type",
    "\\x -> 1 : Nat -> Nat [T-Abs]\n 1 : Nat [T-Num]",
    "2 UnfitPremise",
    "`x : Nat ⊢ 1 : Nat`"
)]
#[case::a_hidden_entry(
    "nano2 type",
    "x : Nat, x : Nat -> Nat ⊢ x : Nat [T-Var]",
    "1 FalseCondition",
    "`Γ(x) = Nat`"
)]
#[case::a_binder_that_captures(
    "nano2 type",
    "y : Nat ⊢ \\x -> y : (Nat -> Nat) -> Nat -> Nat [T-Abs]\n y : Nat -> Nat ⊢ y : Nat -> Nat [T-Var]",
    "2 UnfitPremise",
    "x : Nat -> Nat ⊢ y"
)]
#[case::a_test("expr step", "1 / 0 → 0 [E-Div]", "1 FalseCondition", "`0 ≠ 0`")]
#[case::a_sum(
    "nano1 step",
    "1 + 2 + 3 ⇒ 4 + 3 [Add-L]\n 1 + 2 ⇒ 4 [Add]",
    "2 FalseCondition",
    "`4 = 1 + 2`"
)]
#[case::as_written("nano1 step", "1 + 2 ⇒ 3 [Add]\n 3 = 1 + 1", "2 FalseCondition", "`3 = 1 + 2`")]
#[case::a_conclusion(
    "janken step",
    "Play Rock Paper ↦ Rock [Play]",
    "1 WrongConclusion",
    "gives `Paper`"
)]
#[case::only_where_it_starts(
    "arith big",
    "succ 0 ⇓ 1 [B-Succ]\n 0 ⇓ 1 [B-Value]",
    "2 WrongConclusion",
    "gives `0`"
)]
#[case::no_parser(
    "own even",
    "even(s z) = true [Even-S]\n even(z) = true [Even-Z]",
    "1 WrongConclusion",
    "gives `false`"
)]
#[case::not_as_printed(
    "own marks",
    "s z ⊳ (0) [Marks-S]\n z ⊳ ∅ [Marks-Z]",
    "1 Undecided",
    "`[0]`"
)]
#[case::a_hole(
    "arith big",
    "if(true, pred 0, 0) ⇓ 0 [B-IfTrue]\n ?\n true ⇓ true [B-Value]",
    "2 Hole",
    "show `pred 0 ⇓ 0`"
)]
#[case::a_hole_for_two(
    "nano2 type",
    "(\\f -> f 1) (\\x -> x) : Nat [T-App]\n ?",
    "2 Hole",
    "f 1 : τ1 -> Nat` and `∅ ⊢ \\x -> x : τ1`"
)]
#[case::no_guess_is_given_away(
    "nano2 type",
    "\\f -> f 1 : ? [T-Abs]\n ?",
    "1 Hole, 2 Hole",
    "`f : τ1 ⊢ f 1 : τ2`"
)]
#[case::for_a_rule("arith big", "pred 0 ⇓ 0 [B-PredZero]\n 0 ⇓ 0 [?]", "2 Hole", "show `0 ⇓ 0`")]
#[case::for_a_condition("expr step", "4 / 2 → 2 [E-Div]\n ?", "2 Hole", "`2 ≠ 0`")]
#[case::no_rule("arith big", "0 ⇓ 0", "1 Hole", "name a rule")]
#[case::hopeless("arith big", "pred 0 ⇓ 1 ?", "1 Hole", "has no derivation")]
#[case::beside_a_hole(
    "bool big",
    "if(true, true, false) ⇓ true [B-IfTrue]\n ?\n false ⇓ false [B-Value]",
    "2 Hole, 3 UnfitPremise",
    "line 3"
)]
#[case::not_indented(
    "arith big",
    "pred 0 ⇓ 0 [B-PredZero]\n0 ⇓ 0 [B-Value]",
    "1 MissingPremise",
    "if line 2 is meant"
)]
#[case::too_many_with_no_rule(
    "bool big",
    "true ⇓ true [B-Value]\n true ⇓ true",
    "2 ExtraPremise, 2 Hole",
    "no premise"
)]
#[case::working(
    "janken step",
    "Play Rock Paper ↦ Paper [Play]\n match(Rock, Paper) = Paper",
    "2 Unchecked",
    "a remark"
)]
#[case::in_other_words(
    "nano2 type",
    "x : Nat ⊢ x : Nat [T-Var]\n Γ has x",
    "2 Unchecked",
    "a derivation of"
)]
#[case::no_member(
    "nano2 type",
    "x : Nat ⊢ x : Nat [T-Var]\n x : Nat -> Nat ∈ Γ",
    "2 FalseCondition",
    "`Γ(x) = Nat`"
)]
#[case::another_letter("expr step x=2", "x → 2 [E-Var]\n σ(x) = 3", "2 FalseCondition", "(x) = 2`")]
#[case::shuffled("nano1 step", "1 + 2 ⇒ 3 [Add]\n 1 = 3 + 2", "2 FalseCondition", "`3 = 1 + 2`")]
#[case::false_working(
    "expr step",
    "6 / 2 → 3 [E-Div]\n 6 / 2 = 4\n 2 = 0\n 2 <= 1",
    "2 FalseCondition, 3 FalseCondition, 4 FalseCondition",
    "does not hold"
)]
#[case::true_working("expr step", "1 / 2 → 0.5 [E-Div]\n 1 / 2 = 0.5", "2 Unchecked", "a remark")]
#[case::a_judgment_is_no_remark(
    "nano2 type",
    "x : Nat ⊢ x : Nat [T-Var]\n y : Nat |- y : Nat",
    "2 ExtraPremise, 2 Hole",
    "no premise"
)]
#[case::below_a_condition(
    "arith big",
    "0 ⇓ 0 [B-Value]\n 0 is a value\n  true ⇓ false [B-Succ]\n  ?",
    "3 ExtraPremise, 4 Hole",
    "line 2 takes no premise"
)]
#[case::a_hole_after_an_ascii_turnstile(
    "nano2 type",
    "\\x -> x : Nat -> Nat [T-Abs]\n x : Nat |- x : ? [T-Var]",
    "2 Hole",
    "`x : Nat ⊢ x : ?`"
)]
#[case::a_hole_before_an_ascii_turnstile(
    "nano2 type",
    "\\x -> x : Nat -> Nat [T-Abs]\n ? |- x : Nat [T-Var]",
    "2 Hole",
    "`? ⊢ x : Nat`"
)]
#[case::the_other_variable(
    "lambda parallel",
    "(\\x -> x) y ⇒ y [P-Beta]\n z ⇒ z [P-Var]\n y ⇒ y [P-Var]",
    "2 UnfitPremise",
    "needs `x ⇒"
)]
#[case::a_twin("nano2 type", "1 + 1 : Nat [Add]", "1 WrongRule", "did you mean `T-Add`")]
#[case::a_context_written_out(
    "nano2 type",
    "x : Nat ⊢ x : Nat [T-Var]\n (x : Nat)(x) = Nat -> Nat",
    "2 FalseCondition",
    "`Γ(x) = Nat`"
)]
#[case::a_root_of_another_judgment(
    "arith big",
    "0 ⇓ 0 [B-Value]\npred 0 → 0 [E-PredZero]",
    "2 ExtraPremise",
    "another judgment"
)]
fn a_remark_has_its_line_and_kind(
    #[case] setup: &str,
    #[case] text: &str,
    #[case] remarks: &str,
    #[case] words: &str,
) {
    let checked = check(setup, text);
    let found =
        Vec::from_iter(checked.remarks.iter().map(|it| format!("{} {:?}", it.line, it.kind)));
    assert_eq!(found.join(", "), remarks, "{checked}");
    assert!(checked.to_string().contains(words), "{checked}");
}

#[rstest]
#[case::nothing("# to do\n", 1, "no derivation here")]
#[case::a_term("pred 0 ⇓ 0 [B-PredZero]\n  pred (0 ⇓ 0 [B-Value]", 2, "expected `)`")]
#[case::with_no_rule("pred 0 ⇓ 0 [B-PredZero]\n  0 ⇓", 2, "expected a result")]
#[case::before_a_rule("0 ⇓ 0 + + B-Value", 1, "found `+`")]
#[case::no_side_condition("0 ⇓ 0 [B-Value]\n  so there", 2, "expected a line")]
#[case::upside_down("  0 ⇓ 0 [B-Value]\npred 0 ⇓ 0 [B-PredZero]", 2, "the conclusion comes first")]
#[case::ragged(
    "if(true, 0, 0) ⇓ 0 [B-IfTrue]\n    true ⇓ true [B-Value]\n  0 ⇓ 0 [B-Value]",
    3,
    "line up"
)]
#[case::bars("0 ⇓ 0\n------ B-PredZero\npred 0 ⇓ 0", 2, "no bars")]
#[case::another_judgment("pred 0 → 0 [E-PredZero]", 1, "the judgment `step`")]
#[case::a_lost_symbol("0 ? 0 [B-Value]", 1, "UTF-8")]
#[case::a_circle("t ⇓ 0 [B-Value]\nwhere t = succ t", 2, "by way of itself")]
fn what_cannot_be_read_is_not_called_wrong(
    #[case] text: &str,
    #[case] line: usize,
    #[case] words: &str,
) {
    let error = verify(&open("arith big").0, "big", text).unwrap_err();
    assert!(error.line() == Some(line) && error.to_string().contains(words), "{error}");
}

#[test]
fn a_height_to_which_nothing_could_be_added_is_not_read() {
    assert!(verify(&open("rpn ok").0, "ok", &format!("{} ⊢ 1 Ok [Num]", usize::MAX)).is_err());
}

#[test]
fn a_premise_that_is_repeated_many_times_is_judged() {
    let checked =
        check("nano2 type", &format!("1 + 1 : Nat [T-Add]{}", "\n 1 : Nat [T-Num]".repeat(50)));
    assert_eq!((checked.verdict(), checked.remarks.len()), (Verdict::Wrong, 48));
}

#[test]
fn an_answer_concludes_its_goal() {
    let (language, judgment) = open("nano2 type");
    let verdict =
        |goal, text: &str| outline::answer(&language, judgment, goal, text).unwrap().verdict();
    let goal = outline::goal(&language, judgment, r"\x -> x").unwrap().unwrap();
    let solution = outline::solution(&language, judgment, &goal).unwrap().unwrap();
    assert_eq!(verdict(&goal, &solution), Verdict::Right);
    assert_eq!(
        verdict(&goal, &outline::starter(&language, judgment, &goal).unwrap()),
        Verdict::Unfinished
    );
    assert_eq!(verdict(r"\y -> y : Nat -> Nat", &solution), Verdict::Right);
    for other in
        [r"\x -> 1 : ?", r"y : Nat |- \x -> x : ?", r"\x -> x : (Nat -> Nat) -> Nat -> Nat"]
    {
        assert_eq!(verdict(other, &solution), Verdict::Wrong, "{other}");
    }
    assert_eq!(outline::goal(&language, judgment, r"\x -> x x").unwrap(), None);
}

#[test]
fn the_tree_is_drawn_as_it_is_written() {
    let checked = check("arith big", "if(true, 0, 0) ⇓ 0 [B-IfTrue]\n true ⇓ true [a<b>]\n ?");
    let page = Linked::default().outline(&checked) + &Linked::default().remarks(&checked);
    for marks in [
        r#"inference" data-line="1""#,
        r#"mistake" data-line="2""#,
        r#"hole" data-line="3""#,
        "&lt;b&gt;",
    ] {
        assert!(page.contains(marks), "{page}");
    }
}

/// Derivations of every judgment that are found for random terms, and the trees above their roots.
fn derivations(language: &Opened, samples: u64) -> Vec<(&'static str, ProofTree)> {
    let terms = (0..samples).filter_map(|seed| language.sample(1 + seed as usize % 9, seed));
    let mut pending = Vec::new();
    // Some searches for a term that runs for ever would take long to give up.
    for term in terms.filter(|term| term.run(30).steps.len() < 30) {
        for (judgment, _) in language.judgments() {
            let derived = language.derive(judgment, &term.to_string(), None).ok();
            pending.extend(derived.and_then(|it| it.1.ok()).into_iter().flatten());
        }
    }
    let (mut seen, mut found) = (BTreeSet::new(), Vec::new());
    while let Some(tree) = pending.pop() {
        if seen.insert(text::outline(&tree)) {
            pending.extend(tree.premises.clone());
            let has_rule = |it: &&(_, Vec<stepbook::semantics::Figure>)| {
                it.1.iter().any(|it| it.name == tree.rule)
            };
            found.push((language.judgments().iter().find(has_rule).unwrap().0, tree));
        }
    }
    found
}

/// With its premises backwards, its side conditions, tabs, and ASCII for the judgments' symbols.
fn retyped(tree: &ProofTree, depth: usize) -> String {
    let conclusion = tree.conclusion.to_string().replace('⊢', "|-").replace('⇓', "||");
    let conclusion = conclusion.trim_start_matches("∅ |- ").replace(['→', '⇒'], "->");
    let margin = "\t".repeat(depth);
    let conditions = tree.conditions.iter().map(|condition| format!("{margin}\t{condition}\n"));
    let premises = tree.premises.iter().rev().map(|premise| retyped(premise, depth + 1));
    format!(
        "{margin}{conclusion} [{}]\n{}",
        tree.rule,
        String::from_iter(conditions.chain(premises))
    )
}

#[test]
fn every_outline_that_is_printed_is_right() {
    for listing in LANGUAGES.iter().chain([&Listing::of::<own::Semantics>()]) {
        let variants =
            listing.variants().into_iter().map(|it| (Choice::default().variant(it.0), 12));
        for (choice, samples) in variants.chain([(Choice::default(), 100)]) {
            let language = listing.open(&choice, &[""; 0]).unwrap();
            let derivations = derivations(&language, samples);
            for (judgment, tree) in &derivations {
                for text in [text::outline(tree), retyped(tree, 0)] {
                    let checked = verify(&language, judgment, &text);
                    let shown = checked.as_ref().map(Checked::to_string);
                    assert!(
                        checked.as_ref().is_ok_and(|it| it.remarks.is_empty()),
                        "{choice:?}\n{text}{shown:?}"
                    );
                }
            }
            for (judgment, _) in language.judgments().iter().filter(|_| choice == Choice::default())
            {
                assert!(
                    derivations.iter().any(|it| it.0 == *judgment),
                    "{} {judgment}",
                    listing.name
                );
            }
        }
    }
}

/// Some tree within this one.
fn somewhere<'a>(tree: &'a mut ProofTree, random: &mut Rng) -> &'a mut ProofTree {
    match random.usize(..=tree.premises.len()) {
        0 => tree,
        next => somewhere(&mut tree.premises[next - 1], random),
    }
}

#[test]
fn a_damaged_outline_is_wrong_and_one_with_a_hole_is_unfinished() {
    use stepbook::syntax::{Kind, Tree};
    let random = &mut Rng::with_seed(16);
    for listing in LANGUAGES {
        let (language, mut tried) = (listing.standard(), 0);
        let derivations = derivations(&language, 70);
        let is_derived = |tree: &ProofTree, judgment| {
            let goal = tree.conclusion.to_string();
            outline::solution(&language, judgment, &goal).is_ok_and(|found| found.is_some())
        };
        for ((judgment, tree), damage) in
            derivations.iter().flat_map(|it| (0..7).map(move |n| (it, n)))
        {
            let (mut tree, other) =
                (tree.clone(), &derivations[random.usize(..derivations.len())].1);
            let part = somewhere(&mut tree, random);
            let hole = Tree::leaf(Kind::Symbol, "?");
            let has_output = !["term", "ok"].contains(judgment);
            let mut expected = Verdict::Wrong;
            match (damage, &mut part.conclusion, &other.conclusion) {
                (0, ..) if part.premises.pop().is_some() => {}
                (1, ..) => part.premises.push(other.clone()),
                (2, ..) if part.rule != other.rule => part.rule = other.rule,
                (3, Tree::Node(form, parts), Tree::Node(same, others))
                    if form == same && has_output =>
                {
                    parts[2] = others[2].clone();
                    let form_name = form.name();
                    if is_derived(part, form_name) {
                        continue;
                    }
                }
                (4, ..) => {
                    (part.rule, part.premises, expected) = ("?", Vec::new(), Verdict::Unfinished)
                }
                (5, ..) => {
                    (part.conclusion, part.rule, part.premises, expected) =
                        (hole, "?", Vec::new(), Verdict::Unfinished)
                }
                (6, Tree::Node(_, parts), _) if has_output => {
                    (parts[2], expected) = (hole, Verdict::Unfinished)
                }
                _ => continue,
            }
            let text = text::outline(&tree);
            let checked =
                verify(&language, judgment, &text).unwrap_or_else(|it| panic!("{text}{it}"));
            assert_eq!(checked.verdict(), expected, "{}\n{text}{checked}", listing.name);
            tried += 1;
        }
        assert!(tried > 50, "{}: {tried}", listing.name);
    }
}

#[test]
fn no_text_makes_it_panic() {
    let random = &mut Rng::with_seed(16);
    for listing in LANGUAGES {
        let language = listing.standard();
        for (judgment, tree) in derivations(&language, 60) {
            let text = crate::properties::mangled(&retyped(&tree, 0), random);
            match verify(&language, judgment, &text) {
                Ok(checked) => {
                    assert!(Linked::default().outline(&checked).contains("data-line"), "{text}")
                }
                Err(error) => assert!(error.line().is_some(), "{error}"),
            }
        }
    }
}

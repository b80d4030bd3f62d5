//! Sequences as courses write them. In these tables `⏎` is a line break.

use crate::support::{Scratch, command, run};
use crate::verify::verified;
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::collections::BTreeSet;
use stepbook::lang::LANGUAGES;
use stepbook::semantics::Choice;
use stepbook::sequence::Slip::{self, *};
use stepbook::sequence::verify;

fn lines(text: &str) -> String {
    text.replace(" ⏎ ", "\n")
}

#[rstest]
#[case::pending("nano1", "let y = 2 in y + 5 ⏎ => (y + 5)[y := 2] ⏎ = 2 + 5 ⏎ => 7", 2)]
#[case::pending_on_one_line("nano1", "let y = 2 in y + 5 => (y + 5)[y := 2] = 2 + 5 => 7", 2)]
#[case::never_carried_out("nano1", "let y = 2 in y + 5 ⏎ => (y + 5) [y ↦ 2] [Let] ⏎ => 7", 2)]
#[case::carried_out_by_an_arrow("nano1", "let y = 2 in y ⏎ => y[2/y] ⏎ => 2 (substitution)", 1)]
#[case::carried_out_in_stages(
    "nano1",
    "let y = 2 in y + y ⏎ => (y + y){2/y} ⏎ = y[2/y] + y[y/2] ⏎ = 2 + 2 [Let]",
    1
)]
#[case::pending_inside("nano1", "1 + let y = 2 in y + 5 ⏎ => 1 + (y + 5)[y := 2] [Add-R, Let]", 1)]
#[case::pending_in_front("nano2", r"(\y -> y + 5) 2 + 1 -> [y -> 2](y + 5) + 1 -> 7 + 1", 2)]
#[case::chained("nano2", r"(\x y -> x + y) 1 2 ⏎ =*> (x + y)[x := 1][y := 2]", 1)]
#[case::pending_in_pending("nano2", r"(\f -> f 1) (\a -> 2) => (f 1)[f := \a -> b[b := 2]]", 1)]
#[case::avoids_capture("nano2 by-name", r"(\x y -> x) y => (\y -> x)[x := y] = \z -> y", 1)]
#[case::name_for_a_name("nano2 by-name", r"(\x -> x) y => x[y/x] = y", 1)]
#[case::as_the_variant_substitutes("nano2 capturing", r"(\y -> x)[x := y] = \z -> z", 0)]
#[case::renamed(
    "nano2",
    r"(\x -> x) 1 ⏎ =a> (\y -> y) 1 ⏎ =α (\z -> z) 1 ⏎ => (\w -> w) 1 ⏎ =b> 1",
    1
)]
#[case::pending_loop(
    "nano2",
    r"(\x -> x x) (\x -> x x) => (x x)[x := \x -> x x] => (\x -> x x) (\x -> x x) ⏎ diverges",
    1
)]
#[case::rule_in_parentheses("nano2", "2 + 3 ⏎ => 5 (Add)", 1)]
#[case::argument_in_parentheses("nano2", "(2 + 3) Add ⏎ => 5 (Add)", 1)]
#[case::argument_and_rule("nano2", "(2 + 3) Add ⏎ => 5 (Add) (App-L, Add)", 1)]
#[case::beta("nano2", r"(\a -> a) 7 ⏎ →β 7", 1)]
#[case::more_betas("nano2", r"(\a b c -> a) 1 2 3 ->_β (\b c -> 1) 2 3 [App-L, App-L, β] →β* 1", 2)]
#[case::variable_called_beta("nano2 by-name", r"(\a -> a) (β 7) →β 7", 1)]
#[case::lecture(
    "nano2",
    "1 + 2 + 3 ⏎ => 3 + 3   -- [Add-L], [Add] ⏎ => 6 -- [Add] as 3 + 3 -> 6",
    2
)]
#[case::other_notes(
    "nano2",
    "1+1+1+1+1 ⏎ => 2+1+1+1 by Add ⏎ => 3+1+1 // a remark ⏎ => 4+1 [Add-L] [Add] ⏎ => 5 Add.",
    4
)]
#[case::prose_after_by("nano2", "1 + 2 + 3 => 3 + 3 by add-l, add => 6 by the Add rule", 2)]
#[case::sum_in_a_remark("expr", "1 + 2 -> 3 -- 1 + 2 = 3", 1)]
#[case::spaced_beta("nano2", r"(\a -> a) ((\a -> a) 7) → β (\a -> a) 7 =β 7", 2)]
#[case::variable_called_add("nano2", r"(\add -> add) 7 => add[7/add]", 1)]
#[case::long_argument("nano2", "(1 + 1) next => 2 (next)", 1)]
#[case::numbered_arrows("nano2", "1 + 2 + 3 ⏎  (1) => 3 + 3 ⏎  (2) => 6", 2)]
#[case::by_let("nano2", "let x = 1 in x ⏎ => 1 by Let ⏎ value", 1)]
#[case::remark_lines(
    "expr",
    "-- mine ⏎ (1 + // one ⏎ 2) ⏎ -- so ⏎ -> 3 ⏎ value -- done ⏎ // bye",
    1
)]
#[case::two_minus_signs("expr", "1 -- 2 -- 3 -- a remark ⏎ --> 3 -- 3 [E-Sub] ⏎ --> 6", 2)]
#[case::dashes_that_start_no_remark("expr", "1 -- ⏎ 2 ⏎ -> 3 [E--Sub] -- ⏎ value", 1)]
#[case::wrapped_at_a_word("prop", "true and ⏎ false ⏎ -> false", 1)]
#[case::postfix_operators(
    "rpn",
    "8 4 2 // ⏎ -> 8 |> o |- 4 2 // -- [SS-Num] ⏎ -> 4 |> 8 |> o |- 2 // // next",
    2
)]
#[case::functions_in_words("nano2", "let f = fun a -> a in f -> fun b -> b ⏎ value: fn c => c", 1)]
#[case::variable_called_fun("nano2", "let fun = 1 in let a = 2 in fun a -> let a = 2 in 1 a", 1)]
#[case::any_steps("expr", "1 + 1 + 1 + 1 ⏎ =*> 3 + 1 ⏎ =~> 4", 2)]
#[case::stuck_is_normal("expr", "(1 + 2) / 0 =~> 3 / 0 (stuck)", 1)]
#[case::numbered("expr", "1. 3 * (3 + 4) ⏎ 2. -> 3 * 7 ⏎ 3. -> 21 ⏎ 4. value: 21", 2)]
#[case::numbered_in_parentheses("nano2", "(1) 2 + 3 => ⏎ (2) 5", 1)]
#[case::numbered_steps("bool", "if true then false else true ⏎ Step 1: -> false (E-IfTrue)", 1)]
#[case::bare_numbers("rpn", "1  2 ⏎ 2  ↦ 2 ▷ ∘ ⊢", 1)]
#[case::not_numbered("nano2", r"(\x y -> x) ⏎   (1) ⏎   (2) ⏎ =*> 1", 1)]
#[case::empty_program("rpn", "1 2 + ⏎ ->* 3 |> o |- ⏎ value: 3", 1)]
#[case::program_on_the_next_line("rpn", "1 2 ⏎ -> 1 |> o |- ⏎ 2", 1)]
#[case::stated_fraction("expr", "1 - 1.5 ⏎ -> const(-1/2) ⏎ value: -1/2", 1)]
#[case::stated_result("machine", "1 + 2 ⏎ ->* [], [3] ⏎ Value = 3.", 1)]
#[case::stated_numeral("arith", "pred 3 ⏎ -> 2 ⏎ value 2", 1)]
#[case::stated_reason("nano2", "1 2 ⏎ stuck: a number is no function", 0)]
#[case::stated_part("expr", "1 + 3 / 0 ⏎ stuck: 3/0", 0)]
#[case::prose_in_brackets(
    "nano1",
    "let y = 2 in y + 5 => 2 + 5 [by the Let rule] => 7 (Add: 2 + 5)",
    2
)]
#[case::reasons(
    "nano1",
    "let y = 2 in y + 5 => 2 + 5 [Let, y := 2] => 7 [Add, since 2 + 5 = 7]",
    2
)]
#[case::names_of_two_words(
    "nano2",
    r"(\a -> a) (1 + 2) => (\a -> a) 3 [App R with Add] => 3 [beta reduction]",
    2
)]
#[case::counted_rules(
    "nano2",
    "1+1+1+1+1 => 2+1+1+1 [Add-L x3, Add] => 3+1+1 by Add-L twice and Add",
    2
)]
#[case::let_called_a_substitution("nano1", "let y = 2 in y => 2 (substitution)", 1)]
#[case::without_the_prefix("expr", "3 * (3 + 4) -> 3 * 7 [MulR, Add] -> 21 E-MUL ∎", 2)]
#[case::remark_on_no_step("expr", "3 / (1 - 1) ⏎ -> 3 / 0 [E-Sub] -- [E-Div] does not apply", 1)]
#[case::remark_on_the_next_step(
    "nano1",
    "let y = 2 in y + 5 ⏎ => 2 + 5 -- by Let; next is [Add]",
    1
)]
#[case::citation("nano2", "2 + 5 => 7 -- see [Pierce]", 1)]
#[case::a_line_a_step("expr", "3 * (3 + 4) -> 3 * 7 [E-Add] ⏎ 3 * 7 -> 21 [E-Mul]", 2)]
#[case::arrow_to_stuck("expr", "3 / (1 - 1) ⏎ -> 3 / 0 ⏎ -> stuck", 1)]
#[case::variable_called_stuck("nano2 by-name", r"(\a -> a) stuck ⏎ -> stuck", 1)]
#[case::bare_outcome("nano2", "2 + 5 => 7 value", 1)]
#[case::smolkas_arrow("rewrite", "(1 + 2) * 3 ≻ 3 * 3 ≻* 9", 2)]
#[case::long_new_binder("nano2", r"(\a -> \b -> b b) 1 => \new -> new new", 1)]
fn right(#[case] setup: &str, #[case] text: &str, #[case] steps: usize) {
    let verified = verified(setup, &lines(text)).unwrap();
    assert_eq!(verified.mistake.map(|mistake| mistake.to_string()), None);
    assert_eq!(verified.steps.len(), steps);
}

#[rstest]
#[case::pending(
    "nano1",
    "let y = 2 in y + 5 => (y + 5)[y := 3]",
    WrongTerm,
    "no rule gives `3 + 5`"
)]
#[case::carried_out(
    "nano1",
    "let y = 2 in y + 5 => (y + 5)[y := 2] = 3 + 5",
    WrongTerm,
    "gives `2 + 5`"
)]
#[case::rule_of_the_result("nano1", "let y = 2 in y => y[y := 2] = 2 [Add]", WrongRule, "by Let")]
#[case::captured("nano2", r"\x -> y = \y -> y", WrongTerm, "no renaming")]
#[case::repeated("nano2", r"(\x -> x) 1 => (\x -> x) 1", WrongTerm, "the same term again")]
#[case::rule_for_a_renaming("nano2", r"(\x -> x) 1 => (\y -> y) 1 [App]", WrongRule, "no step")]
#[case::renaming_is_no_loop(
    "nano2",
    r"(\x -> x) 1 = (\y -> y) 1 ⏎ diverges",
    NotFinished,
    "comes back"
)]
#[case::step_called_a_substitution("nano2", "2 + 3 => 5 [subst]", WrongRule, "`subst`")]
#[case::rule_in_parentheses("nano2", "2 + 3 => 5 (App)", WrongRule, "App is the wrong rule")]
#[case::misspelt("nano2", "2 + 3 => 5 (Ad)", WrongRule, "did you mean `Add`")]
#[case::term_before_parentheses("nano2", "2 + 3 => 6 (Add)", WrongTerm, "no rule gives `6`")]
#[case::argument("nano2", "2 + 3 => 5 (x)", WrongTerm, "no rule gives `5 x`")]
#[case::beta("nano2", "2 + 3 →β 5", WrongRule, "β is the wrong rule")]
#[case::beta_and_a_rule("nano2", r"(\a -> a) 7 →β 7 [Add]", WrongRule, "Add is the wrong rule")]
#[case::in_a_remark("nano2", "1 + 2 + 3 => 3 + 3 -- [Add-R], [Add]", WrongRule, "Add-R")]
#[case::bare_in_a_remark("expr", "1 + 2 -> 3 // E-Mul", WrongRule, "E-Mul")]
#[case::by("nano2", "2 + 3 => 5 by Let", WrongRule, "Let")]
#[case::by_in_a_remark("nano2", "2 + 3 => 5 -- by App, of course", WrongRule, "App")]
#[case::prose_after_by("nano2", "2 + 3 => 5 by the App rule", WrongRule, "App")]
#[case::two_brackets("nano2", "1 + 2 + 3 => 3 + 3 [Add-R] [Add]", WrongRule, "Add-R")]
#[case::after_operators("rpn", "1 2 + -> 1 |> o |- 2 + -- [SS-Op]", WrongRule, "SS-Op")]
#[case::no_remark("expr", "1 + 1 -> 2 -- 1", WrongTerm, "`2 - -1`")]
#[case::not_normal("expr", "1 + 1 + 1 =~> 2 + 1", NotFinished, "normal form")]
#[case::numbered("expr", "1) 1 + 2 ⏎ 2) -> 4", WrongTerm, "line 2")]
#[case::value("expr", "3 * 7 -> 21 ⏎ value: 22", WrongEnding, "the value is `21`, not `22`")]
#[case::result("rpn", "1 2 + ->* 3 |> o |- ⏎ value: 4", WrongEnding, "the value is `3`, not `4`")]
#[case::truth_value("bool", "true ⏎ value: false", WrongEnding, "not `false`")]
#[case::stuck_term("expr", "3 / 0 ⏎ stuck: 4 / 0", WrongEnding, "not `4 / 0`")]
#[case::not_stuck("expr", "3 ⏎ stuck: no rule applies", WrongEnding, "is a value")]
#[case::not_out_of_fuel("expr", "3 ⏎ out-of-fuel", WrongEnding, "is a value")]
#[case::fraction("expr", "1 - 1.5 -> -1/2", WrongTerm, "is written `const(-1/2)`")]
#[case::fraction_inside("expr", "1 / 2 + 1 -> 1/2 + 1", WrongTerm, "as in `const(1/2) + 1`")]
#[case::fraction_as_a_value("expr", "0 - 1/2 ->* -1/2", WrongTerm, "is a division")]
#[case::prose_in_brackets(
    "nano2",
    "2 + 3 => 5 [by the App rule, since 2 + 3 = 5]",
    WrongRule,
    "App"
)]
#[case::prose_in_a_remark("nano2", "2 + 3 => 5 -- by the App rule", WrongRule, "App")]
#[case::label_in_a_remark("nano2", "2 + 3 => 5 -- rule: App", WrongRule, "App")]
#[case::before_a_hedge("nano2", "2 + 3 => 5 -- [App], now a value", WrongRule, "App")]
#[case::misspelt_in_a_remark("expr", "2 * 3 -> 6 -- by E-Times", WrongRule, "`E-Times`")]
#[case::miscounted("nano2", "1 + 2 + 3 => 3 + 3 [Add-L twice, Add]", WrongRule, "too often")]
#[case::without_the_prefix("expr", "2 * 3 -> 6 [Add]", WrongRule, "E-Add is the wrong rule")]
#[case::call_called_a_renaming("nano2", r"(\a -> a) 7 => 7 (alpha)", WrongRule, "`alpha`")]
#[case::a_line_a_step("expr", "3 * (3 + 4) -> 3 * 7 ⏎ 3 * 7 -> 22", WrongTerm, "line 2")]
#[case::arrow_to_stuck("expr", "1 + 2 -> stuck", NotFinished, "can still step")]
#[case::bare_outcome("nano2", "2 + 5 => 7 stuck", WrongEnding, "is a value")]
#[case::before_a_stray_word("nano2", "2 + 5 => 8 done", WrongTerm, "no rule gives")]
#[case::letters_run_together("nano2", "(λxy.x) 1 → λy.1", WrongTerm, "`xy` is read as one name")]
fn wrong(#[case] setup: &str, #[case] text: &str, #[case] kind: Slip, #[case] why: &str) {
    let mistake = verified(setup, &lines(text)).unwrap().mistake.unwrap();
    assert!(mistake.kind == kind && mistake.to_string().contains(why), "{mistake:?}: {mistake}");
}

#[rstest]
#[case::how_far("nano1", "let y = 2 in y + 5 ⏎ => y + 5 [y := 2]", 10, "put parentheses")]
#[case::which_way("nano2", "1 ⏎ => (x y)[x/y]", 9, "read both ways")]
#[case::no_substitution("expr", "x + 1 ⏎ -> (x + 1)[x := 2]", 11, "no substitution")]
#[case::bad_replacement("nano1", "1 ⏎ => y[y := 2 * 3]", 13, "found `*`")]
#[case::bad_term_around("nano1", "1 ⏎ => y[y ↦ 2] * 3", 13, "found `*`")]
#[case::prose("nano2", "2 + 3 ⏎ => 5 (addition)", 6, "name no rule")]
#[case::step_as_an_equation("nano1", "2 + 5 ⏎ = 7", 1, "expected an arrow")]
#[case::value("expr", "3 ⏎ value: 3 +", 11, "expected an expression")]
#[case::after_a_reason("expr", "y ⏎ stuck: y is free ⏎ -> 3", 1, "nothing may follow")]
#[case::numbered("expr", "1. 1 + 2 ⏎ 2. -> 3 $", 9, "found `$`")]
#[case::prose_in_brackets("nano2", "2 + 3 ⏎ => 5 [normal form]", 6, "name no rule")]
#[case::value_in_brackets("nano2", "2 + 3 ⏎ => 5 [value: 6]", 6, "name no rule")]
#[case::stray_word("nano2", "2 + 3 ⏎ => 5 done", 6, "part of the term")]
#[case::stray_words("nano2", "1 + 2 + 3 ⏎ =*> 6 (2 steps)", 7, "part of the term")]
#[case::unknown_arrow("nano2", r"(\a -> a) 7 ⏎ →v 7", 2, "part of the term")]
#[case::named_term("nano2", "e = 1 + 2", 1, "not a name")]
#[case::another_term_restated("expr", "1 + 2 + 3 -> 3 + 3 ⏎ 3 + 4 -> 7", 1, "expected an arrow")]
fn unreadable(#[case] setup: &str, #[case] text: &str, #[case] column: usize, #[case] why: &str) {
    let text = lines(text);
    let error = verified(setup, &text).unwrap_err();
    assert!(error.message.contains(why), "{error}");
    assert_eq!((error.line, error.column), (text.lines().count(), column), "{error}");
}

#[test]
fn rules_written_before_their_steps_are_not_called_wrong() {
    let text = lines("let y = 2 in y + 5 -- [Let] ⏎ => 2 + 5 -- [Add] ⏎ => 7");
    assert!(verified("nano1", &text).unwrap_err().message.contains("rules go after"));
}

#[test]
fn substitutions_cannot_grow_without_limit() {
    let text = format!("x{}", "[x := x + x + x]".repeat(60));
    assert!(verified("nano1", &text).is_err());
}

#[test]
fn what_trace_prints_is_right() {
    let mut outcomes = BTreeSet::new();
    for listing in LANGUAGES {
        let variants = listing.variants().into_iter().map(|(name, _)| Some(name));
        for variant in variants.chain([None]) {
            let choice = variant.map_or(Choice::default(), |it| Choice::default().variant(it));
            let language = listing.open(&choice, listing.checked_under).unwrap();
            let terms = (0..80).filter_map(|seed| language.sample(1 + seed as usize % 12, seed));
            let terms = Vec::from_iter(terms.map(|term| term.to_string()));
            let traced = |file: &[String]| {
                let mut trace = command(&["trace", listing.name, "--file", "-", "--fuel", "7"]);
                trace.args(variant.iter().flat_map(|name| ["--variant", name]));
                trace.args(listing.checked_under.iter().flat_map(|binding| ["--env", binding]));
                run(&mut trace, file.join("\n").as_bytes()).stdout
            };
            // Where there is a store, a file holds one program.
            let has_store = language.parse(&terms[0]).unwrap().store().is_some();
            let (terms, each) =
                if has_store { (&terms[..12], 1) } else { (&terms[..], terms.len()) };
            let stdout = Vec::from_iter(terms.chunks(each).map(traced)).join("\n");
            assert_eq!(stdout.split("\n\n").count(), terms.len());
            for printed in stdout.split("\n\n") {
                let read = verify(&language, printed).unwrap_or_else(|e| panic!("{printed}\n{e}"));
                assert!(read.mistake.is_none(), "{printed}\n{read}");
                assert_eq!(read.steps.len(), printed.matches("   [").count(), "{printed}");
                outcomes.insert(read.ending.unwrap().1.to_string());
            }
        }
    }
    assert_eq!(Vec::from_iter(outcomes), ["diverges", "out-of-fuel", "stuck", "value"]);
}

/// `@` stands for the rules. Each spelling takes a step's own, and refuses another.
#[rstest]
fn rules_are_checked_in_every_language(
    #[values("(@)", "by @", "-- [@]", "// @", "[@] -- a remark", "{@}")] spelling: &str,
) {
    for listing in LANGUAGES {
        let language = listing.standard();
        let starts = (0..200).filter_map(|seed| language.sample(2 + seed as usize % 9, seed));
        let mut tried = 0;
        for start in starts {
            let [step] = &start.moves()[..] else { continue };
            let slip = |rules: &str| {
                let text = format!("{start}\n--> {} {}", step.to, spelling.replace('@', rules));
                let read = verify(&language, &text).unwrap_or_else(|error| panic!("{error}"));
                read.mistake.map(|mistake| mistake.kind)
            };
            assert_eq!(slip(&step.rules.join(", ")), None, "{start}");
            let mut rules = language.judgments()[0].1.iter().map(|rule| rule.name);
            if let Some(other) = rules.find(|rule| !step.rules.contains(rule)) {
                assert_eq!(slip(other), Some(WrongRule), "{start}");
            }
            tried += 1;
        }
        assert!(tried > 0, "no sample of {} steps", listing.name);
    }
}

#[rstest]
#[case::pending("=> (y + 5)[y := 2] (Let) ⏎ = 2 + 5 ⏎ => 7 by Add ⏎ value: 7", "")]
#[case::rule_beside_the_result("=> (y + 5)[2/y] ⏎ => 2 + 5 -- [Let] ⏎ => 7 [Add] (value)", "")]
#[case::no_rule("=> (y + 5)[y := 2] ⏎ = 2 + 5 ⏎ => 7 [Add] ⏎ value", "name the rules")]
#[case::all_at_once("=~> 7 ⏎ value", "write out every step")]
#[case::given_up("=> 2 + 5 [Let] ⏎ out-of-fuel", "not finished")]
#[case::unreadable("=> 2 + ⏎ => 7", "cannot be read")]
fn as_an_answer(#[case] steps: &str, #[case] feedback: &str) {
    let start = "let y = 2 in y + 5";
    let scratch = Scratch::book(&[("tasks.md", "# Tasks\n\n{{#exercise nano1/run}}\n")]);
    let settings = format!("kind = 'sequence'\nstars = 1\nstart = '{start}'");
    let exercise = format!("+++\n{settings}\n+++\n# Run\nDo it.\n## Hint\nThink.\n");
    scratch.write("book/exercises/nano1/run/exercise.md", exercise);
    scratch.write("answers/nano1-run.txt", lines(&format!("{start} ⏎ {steps}")));
    let grade = &scratch.stepbook(&["grade", "run", "--json"]).json()[0];
    assert_eq!(grade["status"] == "done", feedback.is_empty(), "{grade}");
    assert!(grade["feedback"].as_str().unwrap_or_default().contains(feedback), "{grade}");
}

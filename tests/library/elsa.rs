//! Elsa files: each step of the format, the reasons, and the search behind `=*>`.

use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog::{self, State};
use stepbook::limits;
use stepbook::semantics::{Choice, Finding, Ruling};

const DEFINITIONS: &str = r"
let I = \x -> x
let K = \x y -> x
let zero = \f x -> x
let one = \f x -> f x
let two = \f x -> f (f x)
let three = \f x -> f (f (f x))
let six = \f x -> f (f (f (f (f (f x)))))
let iszero = \n -> n (\z -> zero) K
let pred = \n f x -> n (\g h -> h (g f)) (\u -> x) (\u -> u)
let times = \m n f -> m (n f)
let omega = (\x -> x x) (\x -> x x)
let Y = \f -> (\x -> f (x x)) (\x -> f (x x))
let fact = Y (\f n -> iszero n one (times n (f (pred n))))
";

fn check(text: &str) -> Vec<Finding> {
    catalog::find("lambda").unwrap().standard().check_file(text).expect("an Elsa file")
}

/// The kind of each mistake, or else the verdict.
fn kinds(text: &str) -> Vec<&'static str> {
    let kind = |found: &Finding| match found.ruling {
        Ruling::Wrong(kind) => kind,
        other => other.word(),
    };
    check(text).iter().map(kind).collect()
}

fn conf(steps: &str) -> String {
    format!("{DEFINITIONS} conf it : {steps}")
}

#[rstest]
#[case::renaming(r"\x y -> x z =a> \y x -> y z", "right")]
#[case::renaming_that_captures(r"\x -> y =a> \y -> y", "wrong-term")]
#[case::renaming_expands_nothing(r"I =a> \x -> x", "wrong-step")]
#[case::definitions(r"K I =d> (\x y -> x) I =d> K (\x -> x)", "right")]
#[case::definitions_keep_names(r"I =d> \y -> y", "wrong-step")]
#[case::a_binder_hides_a_definition(r"\I -> I =d> \I -> \x -> x", "wrong-term")]
#[case::beta_anywhere(r"(\x -> a) (\z -> (\y -> y) z) =b> (\x -> a) (\z -> z) =b> a", "right")]
#[case::beta_stops_at_its_own_name(r"(\x -> \x -> x) y =b> \x -> x", "right")]
#[case::beta_passes_an_idle_binder(r"(\x -> x (\y -> y)) y =b> y (\y -> y)", "right")]
#[case::beta_to_itself(r"(\x -> x x) (\x -> x x) =b> (\x -> x x) (\x -> x x)", "right")]
#[case::beta_that_captures(r"(\x y -> x) y =b> \y -> y", "capture")]
#[case::beta_that_avoids_capture(r"(\x y -> x) y =b> \z -> y", "capture")]
#[case::beta_that_captures_a_definition(r"(\x I -> x) I =b> \I -> I", "capture")]
#[case::beta_that_renames(r"(\x y -> x) a =b> \z -> a", "renamed")]
#[case::beta_that_expands("I a =b> a", "definition")]
#[case::beta_that_folds(r"(\y -> y) (\x -> x) =b> I", "definition")]
#[case::beta_twice(r"(\x y -> x) a b =b> a", "several-steps")]
#[case::beta_of_nothing("a =b> a", "wrong-term")]
#[case::eta(r"\f -> one f =e> one =e> \f -> f", "right")]
#[case::eta_needs_a_new_variable(r"\x -> x x =e> x", "wrong-term")]
#[case::eta_keeps_names(r"\x -> I x =e> \y -> y", "renamed")]
#[case::normal_order(r"K (I a) =n> \y -> I a =n> \y -> a", "right")]
#[case::normal_order_goes_left_first("f (I a) (I b) =n> f (I a) b", "wrong-order")]
#[case::normal_order_goes_outside_first("K (I a) =n> K a", "wrong-order")]
#[case::normal_order_that_captures(r"K y =n> \z -> y", "capture")]
#[case::applicative_order(r"(\x -> I x) (I a) =p> I (I a) =p> I a =p> a", "right")]
#[case::applicative_order_goes_inside_first(r"K (I a) =p> \y -> I a", "wrong-order")]
#[case::another_order_looks_like_renaming(r"I ((\y -> y) a) =p> (\y -> y) a", "wrong-order")]
#[case::no_steps(r"I =*> \y -> y =n*> I =p*> I", "right")]
#[case::steps_in_no_fixed_order("f (I a) (I (I b)) =*> f (I a) b", "right")]
#[case::steps_rename(r"K y =*> \z -> y", "right")]
#[case::steps_are_not_eta(r"\x -> f x =*> f", "wrong-step")]
#[case::steps_backwards("a =*> I a", "wrong-step")]
#[case::normal_steps("K a omega =n*> a", "right")]
#[case::applicative_steps_that_loop("K a omega =p*> a", "wrong-order")]
#[case::normal_steps_out_of_order("f (I a) (I b) =n*> f (I a) b", "wrong-order")]
#[case::normal_form("times two three =~> six", "right")]
#[case::not_yet_the_normal_form("I (I a) =~> I a", "not-normal")]
#[case::weak(r"K (I a) =n:w> \y -> I a", "right")]
#[case::weak_looks_at_arguments("I f (I a) =n:w> f (I a)", "not-normal")]
#[case::head("I f (I a) =n:h> f (I a)", "right")]
#[case::head_looks_under_binders(r"K (I a) =n:h> \y -> I a", "not-normal")]
#[case::strong(r"I I =*:s> I =d:s> \x -> x", "right")]
#[case::strong_sees_definitions("omega =a:s> omega", "not-normal")]
#[case::backwards(r"a <b= (\x -> x) a <n= I I a <p= I I I a <e= (\y -> I y) I I a", "right")]
#[case::many_backwards("a <*= I a <n*= K I omega a <p*= K I omega a", "right")]
#[case::backwards_is_not_forwards(r"(\x -> x) a <b= a", "wrong-step")]
fn each_step(#[case] steps: &str, #[case] kind: &str) {
    assert_eq!(kinds(&conf(steps)), [kind], "{:?}", check(&conf(steps)));
}

#[rstest]
#[case::factorial("fact three =*> six <n*= fact three =~> six", "right")]
#[case::large("fact (times two three) (\\x -> x) a =~> a", "right")]
#[case::wrong_factorial("fact three =*> three", "wrong-term")]
#[case::deep_inside(r"K (fact three) omega =*> K six omega", "right")]
#[case::unfolding(r"Y g =*> g (g ((\x -> g (x x)) (\x -> g (x x))))", "right")]
#[case::curry_s_y_does_not_come_back("Y g =*> g (Y g)", "wrong-term")]
#[case::endless_but_different("Y g =~> g", "wrong-term")]
#[case::a_loop("omega =~> I", "wrong-term")]
#[case::a_growing_loop(r"(\x -> x x x) (\x -> x x x) =*> I", "wrong-term")]
#[case::an_endless_part_comes_first(r"f (Y (\g n -> g (K n)) I) a =*> f I f", "wrong-term")]
#[case::an_endless_head(r"Y (\g n -> g (K n)) I =*> I", "undecided")]
#[case::applicative_order_unfolds_y("fact one =p*> one", "undecided")]
fn recursion(#[case] steps: &str, #[case] kind: &str) {
    assert_eq!(on_a_large_stack(conf(steps)), [kind]);
}

fn on_a_large_stack(text: String) -> Vec<&'static str> {
    let thread = std::thread::Builder::new().stack_size(limits::STACK_BYTES);
    thread.spawn(move || kinds(&text)).unwrap().join().unwrap()
}

#[rstest]
#[case(r"(\x y -> x) y =b> \y -> y", "rename the bound `y` with an `=a>` first")]
#[case(r"(\x y -> x) a =b> \z -> a", r"this one gives `\y -> a`")]
#[case(r"f ((\x -> x) a) ((\x -> x x) b) =b> f ((\x -> x) a) b", r"at `(\x -> x x) b` gives")]
#[case("times two three =~> three", "which is `six` and the Church numeral 6")]
#[case("I two =*> tow", "`tow` is not defined")]
#[case(r"I =d> \y -> y", "takes a `=d>` and an `=a>`")]
#[case("K a b =*> I a", "though both have the normal form `a`")]
#[case("I a =b:x> a", "found `=b:x>`, which is none")]
#[case("omega =*> I", "it runs for ever")]
#[case("I one =~> one", "it ends at `one`, which is the Church numeral 1")]
fn reasons(#[case] steps: &str, #[case] words: &str) {
    let why = &check(&conf(steps))[0].why;
    assert!(why.contains(words), "{why}");
}

#[rstest]
#[case::an_eval_must_finish(r"let I = \x -> x eval a : I I conf b : I I", &["not-finished", "right"])]
#[case::a_capturing_redex_is_one(r"eval a : (\x y -> x) y", &["not-finished"])]
#[case::a_block_sees_later_definitions(r"eval a : I =d> \x -> x let I = \x -> x", &["right"])]
#[case::a_definition_does_not(r"let J = I let I = \x -> x eval a : I", &["unbound-variable", "right"])]
#[case::recursion(r"let f = \x -> f let g = f eval a : g", &["unbound-variable", "undecided"])]
#[case::two_definitions(r"let I = \x -> x let I = \x -> x", &["duplicate-definition"])]
#[case::two_blocks("eval a : x conf a : x", &["right", "duplicate-block"])]
#[case::a_block_and_a_definition(r"let a = \x -> x eval a : a", &["right"])]
#[case::only_definitions(r"let I = \x -> x", &[])]
#[case::definitions_over_lines("let\nK\n=\n\\x\ny\n->\n(x\nx\n)\nlet J = K", &[])]
#[case::nothing("", &[])]
#[case::only_comments("-- to do\n{- later -}", &[])]
#[case::names(r"eval a#1' : (\fun lambda in -> fun) Let letter eval_ =~> Let", &["right"])]
#[case::comments("{- eval b :\n -} eval -- x\n a{--}:x--y\n=a>x -->", &["right"])]
#[case::pasted("\u{feff}eval a :\r\n\t(λx. x)\u{a0}y₁\r\n =b> y1\r\n", &["right"])]
#[case::a_bad_block_hides_no_other("eval a : (x eval b : x =q> x eval c : x", &["unreadable", "unreadable", "right"])]
#[case::a_definition_left_blank("let a = -- to do\neval b : a x =~> x", &["unreadable", "undecided"])]
#[case::a_misspelt_let("eval a : x\nLet I = \\x -> x\neval b : I x =~> x", &["unreadable", "undecided"])]
#[case::no_colon("eval a\n x =a> x", &["unreadable"])]
#[case::no_backward_renaming("eval a : x <a= x", &["unreadable"])]
#[case::an_open_comment(r"eval a : I x =~> x {- let I = \x -> x", &["unreadable"])]
fn files(#[case] text: &str, #[case] expected: &[&str]) {
    assert_eq!(kinds(text), expected, "{:?}", check(text));
}

#[rstest]
#[case("(\\x -> x) y\n=b> y")]
#[case("let I = \\x -> x\nI y\n=b> y\nvalue: y")]
#[case("let I = \\x -> x\nI y")]
#[case("(\\x -> x) eval\n-> eval\nvalue: eval")]
fn a_sequence_is_no_elsa_file(#[case] text: &str) {
    assert!(catalog::find("lambda").unwrap().standard().check_file(text).is_none());
}

#[test]
fn what_is_past_the_limits_is_never_wrong() {
    let nested = |depth| format!("{}x{}", "f (".repeat(depth), ")".repeat(depth));
    let (deep, deeper) = (nested(limits::NESTING - 5), nested(limits::NESTING + 5));
    let text = format!(r"eval a : (\x -> {deep}) x =*> {deep} eval b : {deeper}");
    assert_eq!(on_a_large_stack(text), ["right", "unreadable"]);
    let doubling = String::from_iter((0..40).map(|n| format!("let d{} = d{n} d{n}\n", n + 1)));
    let text = format!(r"let d0 = \x -> x {doubling} eval a : d40 =~> d0 eval b : d3 =~> d0");
    assert_eq!(on_a_large_stack(text), ["undecided", "right"]);
}

#[test]
fn no_mangled_text_panics() {
    let text = "-- é\nlet K = \\x y -> x {- λ -}\nlet J = K K;\n  J a\n->* K\neval e : K y =n:w> \\y -> y <*= J";
    let (lambda, random) =
        (catalog::find("lambda").unwrap().standard(), &mut fastrand::Rng::with_seed(2));
    let (mut blocks, mut terms) = (0, 0);
    for _ in 0..1_000 {
        let mut letters = Vec::from_iter(text.chars().take(random.usize(40..140)));
        for _ in 0..random.usize(..3) {
            let (from, to) = (random.usize(..letters.len()), random.usize(..letters.len()));
            letters[to] = letters[from];
        }
        let mangled = String::from_iter(letters);
        blocks += lambda.check_file(&mangled).map_or(0, |found| found.len());
        terms += lambda.parse_each(&mangled).chain([lambda.parse(&mangled)]).flatten().count();
        terms += usize::from(stepbook::sequence::verify(&lambda, &mangled).is_ok());
    }
    assert!(blocks > 100 && terms > 100, "{blocks} {terms}");
}

fn random_term(random: &mut fastrand::Rng, size: usize) -> String {
    let leaves = ["x", "y", "z", r"(\x -> x)", r"(\x y -> x)", r"(\x -> x x)"];
    let left = random.usize(0..size);
    match size {
        1 => leaves[random.usize(..leaves.len())].to_owned(),
        _ if left == 0 => {
            format!(r"(\{} -> {})", leaves[random.usize(..3)], random_term(random, size - 1))
        }
        _ => format!("({} {})", random_term(random, left), random_term(random, size - left)),
    }
}

/// All that the language's own rules reach, if that is little.
fn reached(start: State) -> Option<Vec<State>> {
    let (mut all, mut done) = (vec![start], 0);
    while let Some(state) = all.get(done) {
        for step in state.moves() {
            if !all.iter().any(|known| known.is_like(&step.to)) {
                all.push(step.to);
            }
        }
        done += 1;
        if all.len() > 12 {
            return None;
        }
    }
    Some(all)
}

#[test]
fn the_search_agrees_with_the_rules_on_every_pair_of_reducts() {
    let (lambda, random) = (catalog::find("lambda").unwrap(), &mut fastrand::Rng::with_seed(1));
    let variant = |name| lambda.open(&Choice::default().variant(name), &[""; 0]).unwrap();
    let any = lambda.standard();
    let orders =
        [("*", any.clone()), ("n*", variant("normal-order")), ("p*", variant("applicative-order"))];
    let mut tally = [0, 0];
    for _ in 0..60 {
        let Some(terms) = reached(any.parse(&random_term(random, 7)).unwrap()) else { continue };
        for (from, (sign, rules)) in
            terms.iter().flat_map(|it| orders.iter().map(move |order| (it, order)))
        {
            let reducts = reached(rules.parse(&from.to_string()).unwrap()).unwrap();
            let block = |(n, to)| format!("conf c{n} : {from} ={sign}> {to}\n");
            let found = check(&String::from_iter(terms.iter().enumerate().map(block)));
            for (to, found) in terms.iter().zip(found) {
                let leads = reducts.iter().any(|it| it.is_like(to));
                let due = if leads { "right" } else { "wrong" };
                assert_eq!(found.ruling.word(), due, "{from} ={sign}> {to}");
                tally[usize::from(leads)] += 1;
            }
        }
    }
    assert!(tally.iter().all(|count| *count > 300), "{tally:?}");
}

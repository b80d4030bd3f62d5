//! The rules and functions that the proofs are about give the same results as those that run.
//!
//! `export --executable` proves each judgment equal to a function, and Coq computes that function.

use crate::exported;
use crate::support::CHECKOUT;
use crate::table::{Table, annotated, disagreements, rational, some, written};
use rstest::rstest;
use std::fs;
use std::path::Path;
use stepbook::lang::nano1::Binding;
use stepbook::lang::{arith, bool, expr, janken, machine, nano1, nano2, prop, rewrite, rpn};
use stepbook::lang::{imp, lambda};
use stepbook::prelude::*;
use stepbook::semantics::{Choice, Outcome};
use stepbook_tools::export::files::path_of;

/// How many terms each judgment is asked about, and each function.
const MANY: usize = 2000;
const FEW: usize = 600;

/// What only the tables need. The algebra is Rust's `Integers`.
fn preamble(language: &str) -> String {
    let integers = "
        Inductive operator := Operator_Add | Operator_Sub | Operator_Mul.
        #[export] Instance integers : Algebra := {| V := Z; F := operator; phi f :=
          match f with Operator_Add => Z.add | Operator_Sub => Z.sub | Operator_Mul => Z.mul end |}.
        #[export] Instance V_eq : DecEq V := Z_eq.
        #[export] Instance F_eq : DecEq F. Proof. compare_fields. Defined.
        Notation Val v := (@Val integers v%Z).
        Notation App := (@App integers).";
    match language {
        "rewrite" => format!("{integers} Open Scope Z_scope."),
        "machine" => format!(
            "{integers} Open Scope Z_scope.
            Notation Op := (@Op integers). Notation Stacks := (@Stacks integers)."
        ),
        "janken" => "
            Definition place v := match v with Rock => 0 | Paper => 1 | Scissors => 2 end.
            Definition of_rows rows : table :=
              fun v1 v2 => nth (place v2) (nth (place v1) rows []) Rock."
            .into(),
        "lambda" => {
            ["Runs", "lambda.Nameless", "lambda.Definitions"].map(saved).concat()
                + "
            #[export] Instance variable_eq : DecEq variable. Proof. compare_fields. Defined.
            #[export] Instance nameless_eq : DecEq nameless. Proof. compare_fields. Defined."
        }
        // Coq's store is a list that keeps hidden entries, and Rust's is sorted.
        "imp" => r#"
            Definition entries (sigma : store string Z) := map (entry sigma) ["i"; "x"; "y"]%string.
            Definition seen (s : state) := let (c, sigma) := s in (c, entries sigma).
            Open Scope Z_scope."#
            .into(),
        _ => String::new(),
    }
}

/// A file of the proofs, less the line that requires others.
fn saved(module: &str) -> String {
    let text = fs::read_to_string(Path::new(CHECKOUT).join(path_of(module))).unwrap();
    text.split_inclusive('\n').filter(|line| !line.starts_with("From Stepbook")).collect()
}

fn pair(first: &impl Syntax, second: &impl Syntax) -> String {
    format!("({}, {})", written(first), written(second))
}

/// Each input with one of the contexts, in turn.
fn under<C: Clone, I: Clone>(contexts: &[C], inputs: &[I]) -> Vec<(C, I)> {
    contexts.iter().cloned().cycle().zip(inputs.iter().cloned()).collect()
}

fn number(q: Option<BigRational>) -> String {
    q.map_or("None".into(), |q| format!("Some {}", rational(&q.to_string())))
}

fn bool_tables(language: bool::Semantics) -> Vec<Table> {
    let terms = some(bool::terms(), MANY);
    vec![
        Table::judgment("step", &language.step, &terms),
        Table::judgment("big", &language.big, &terms),
        Table::function("is_value", &terms[..FEW], bool::is_value),
    ]
}

fn arith_tables(language: arith::Semantics) -> Vec<Table> {
    let (terms, few) = (some(arith::terms(), MANY), some(arith::terms(), FEW));
    vec![
        Table::judgment("step", &language.step, &terms),
        Table::judgment("big", &language.big, &terms),
        Table::judgment("is_term", &language.term, &few),
        Table::function("is_value", &few, arith::is_value),
        Table::function("size", &few, arith::size),
        Table::function("depth", &few, arith::depth),
        Table::function("constants", &few, arith::constants).unordered(),
    ]
}

fn expr_tables(language: expr::Semantics) -> Vec<Table> {
    let both = [("x", "0"), ("y", "-2/3")].map(|(x, q)| (x.into(), q.parse().unwrap()));
    let environments = [expr::sample_env(), both.into(), [].into()];
    let questions = under(&environments, &some(expr::expressions(), MANY));
    let write = |gamma: &expr::Env, e: &expr::Expr| {
        let entry = |(x, q): (&Name, &BigRational)| {
            format!("({}, {})", written(x), rational(&q.to_string()))
        };
        format!("([{}], {})", Vec::from_iter(gamma.iter().map(entry)).join("; "), written(e))
    };
    let terms = some(expr::expressions(), FEW);
    vec![
        Table::questions("uncurry (run_step 60)", &language.step, &questions, write),
        Table::of(
            "fun '(gamma, e) => eval e gamma",
            &under(&environments, &terms),
            |(gamma, e)| (write(gamma, e), number(expr::eval(e, gamma))),
        ),
        Table::function("is_value", &terms, expr::Step::is_value),
    ]
}

fn janken_tables(language: janken::Semantics) -> Vec<Table> {
    let tables: Vec<_> = janken::Table::all().step_by(997).collect();
    let questions = under(&tables, &some(janken::tournaments(), MANY / 2));
    let run = |name| format!("fun '(rows, e) => run_{name} 60 (of_rows rows) e");
    vec![
        Table::questions(&run("step"), &language.step, &questions, pair),
        Table::questions(&run("big"), &language.big, &questions, pair),
        Table::function("is_value", &some(janken::tournaments(), FEW), janken::Step::is_value),
    ]
}

fn prop_tables(language: prop::Semantics) -> Vec<Table> {
    let quantified = some(prop::quantified_formulas(), MANY);
    let formulas = [&some(prop::formulas(), MANY / 2), &quantified[..FEW]].concat();
    let scopes = [&[][..], &["p"], &["q"], &["p", "q"], &["q", "r"]];
    let scopes = scopes.map(|names| prop::Names::from_iter(names.iter().map(|&x| x.into())));
    vec![
        Table::judgment("step", &language.step, &formulas),
        Table::judgment("big", &language.big, &formulas),
        Table::questions(
            "uncurry (run_scoped 60)",
            &language.ok,
            &under(&scopes, &quantified),
            pair,
        ),
        Table::function("free_variables", &quantified, prop::free_variables).unordered(),
        Table::function("is_value", &quantified[..FEW], prop::Step::is_value),
    ]
}

fn rpn_tables(language: rpn::Semantics) -> Vec<Table> {
    let (states, mut programs) = (some(rpn::states(), MANY), some(rpn::programs(), MANY / 2));
    // A random program is seldom well formed.
    programs.extend(some(rpn::compilable(), FEW).iter().filter_map(rpn::compile));
    let backwards = Vec::from_iter(programs.iter().map(rpn::Program::backwards));
    let expressions =
        [some(rpn::compilable(), FEW / 2), some(expr::expressions(), FEW / 2)].concat();
    let heights = under(&[0, 1, 2, 0, 3], &programs);
    vec![
        Table::judgment("step", &language.step, &states),
        Table::judgment("big", &language.big, &backwards),
        Table::questions("uncurry (run_well_formed 60)", &language.ok, &heights, pair),
        Table::function("from_end", &programs[..FEW], rpn::Program::backwards),
        Table::function("compile", &expressions, rpn::compile),
        Table::function("is_value", &states[..FEW], rpn::Step::is_value),
    ]
}

fn rewrite_tables(language: rewrite::Semantics) -> Vec<Table> {
    let [terms, few] = [MANY, FEW].map(|count| some(rewrite::expressions(), count));
    vec![
        Table::judgment("step", &language.step, &terms),
        Table::function("eval", &few, rewrite::eval),
        Table::function("fun e => Z.of_nat (sigma e)", &few, rewrite::sigma),
        Table::function("is_value", &few, rewrite::Step::is_value),
    ]
}

fn machine_tables(language: machine::Semantics) -> Vec<Table> {
    let [states, few] = [MANY, FEW].map(|count| some(machine::states(), count));
    let tau = |machine::State::Stacks(control, _): &_| machine::tau(control);
    vec![
        Table::judgment("step", &language.step, &states),
        Table::function("fun s : state => let (A, _) := s in Z.of_nat (tau A)", &few, tau),
        Table::function("is_value", &few, machine::Step::is_value),
    ]
}

/// Small terms never make substitution rename a binder, let alone twice.
fn redexes_that_rename(bodies: &[lambda::Term]) -> Vec<lambda::Term> {
    let redexes = |(e, a)| {
        [format!(r"(\x -> {e}) ({a})"), format!(r"(\x y y' -> x y ({e})) ({a})")]
            .map(|text| lambda::parse(&text).unwrap())
    };
    let arguments = ["y", "y y'", r"\y -> x y''", r"(\x -> y') y"];
    bodies.iter().zip(arguments.iter().cycle()).flat_map(redexes).collect()
}

/// Each term beside three with other names in the same places, some of which are equal to it.
fn respelled(terms: &[lambda::Term]) -> Vec<(lambda::Term, lambda::Term)> {
    let changes = terms.iter().flat_map(|e| [("x", "z"), ("x", "y"), ("y", "x")].map(|it| (e, it)));
    let respell = |e: &lambda::Term, (old, new)| lambda::parse(&e.to_string().replace(old, new));
    changes.map(|(e, change): (_, (&str, _))| (e.clone(), respell(e, change).unwrap())).collect()
}

fn lambda_tables(language: lambda::Semantics) -> Vec<Table> {
    let few = some(lambda::terms(), FEW / 3);
    let nested =
        [some(lambda::terms_with_combinators(), FEW / 2), redexes_that_rename(&few)].concat();
    let terms = [some(lambda::terms(), MANY / 2), nested.clone()].concat();
    let contexts = few.iter().step_by(5).flat_map(lambda::splittings).map(|(c, _)| c);
    let (contexts, pairs) = (Vec::from_iter(contexts), respelled(&few));
    let named = [
        ("succ", lambda::succ()),
        ("plus", lambda::plus()),
        ("times", lambda::times()),
        ("y_combinator", lambda::y_combinator()),
    ];
    vec![
        // To Rust's search, outputs that differ only in bound names are one.
        Table::judgment("step", &language.step, &terms).seen_through("nameless_form"),
        Table::judgment("parallel", &language.parallel, &nested).seen_through("nameless_form"),
        // This compares the very names that substitution picks.
        Table::function("develop", &nested, lambda::develop),
        Table::of("fun '(a, b) => ⟦a⟧ == ⟦b⟧", &pairs, |(a, b)| {
            (pair(a, b), (a == b).to_string())
        }),
        Table::function("is_normal_form", &few, lambda::is_normal_form),
        Table::function("is_neutral", &few, lambda::is_neutral),
        Table::function("is_value", &few, lambda::is_value),
        Table::function("is_evaluation_context", &contexts, lambda::is_evaluation_context),
        Table::of("uncurry plug", &under(&contexts, &few), |(c, e)| {
            (pair(c, e), written(&lambda::plug(c, e)))
        }),
        Table::function("free_variables", &few, lambda::free_variables).unordered(),
        Table::function("church", &[0, 1, 2, 7], |&n| lambda::church(n)),
        Table::of("uncurry (iterate 3)", &pairs[..30], |(a, b)| {
            (pair(a, b), written(&lambda::iterate(a, 3, b)))
        }),
        Table::of("fun e : term => e", &named, |(name, e)| (name.to_string(), written(e))),
    ]
}

fn nano1_tables(language: nano1::Semantics) -> Vec<Table> {
    let [terms, few] = [MANY, FEW].map(|count| some(nano1::expressions(), count));
    let (x, v) = (Name::from("x"), nano1::parse("7").unwrap());
    let rho = nano1::Env::from([(x.clone(), 5_u8.into())]);
    vec![
        Table::judgment("step", &language.step, &terms),
        Table::function("fun e => substitute e \"x\" (Num 7)", &few, |e| {
            (language.substitute)(e, &x, &v)
        }),
        Table::function("fun e => eval e [(\"x\"%string, 5)]", &few, |e| nano1::eval(e, &rho)),
        Table::function("free_variables", &few, Binding::free_variables).unordered(),
        Table::function("size", &few, nano1::size),
    ]
}

fn nano2_tables(language: nano2::Semantics) -> Vec<Table> {
    let parse = |text: &str| nano2::parse(text).unwrap();
    let few = some(nano2::expressions(), FEW);
    // Small terms never make substitution rename a binder, let alone twice.
    let mut redexes = Vec::new();
    let arguments = [r"\z -> y", r"\z -> y y'", r"\y -> x y''"];
    for (e, v) in few.iter().zip(arguments.iter().cycle()) {
        redexes.push(parse(&format!(r"(\x -> {e}) ({v})")));
        redexes.push(parse(&format!(r"let x = {v} in \y -> let y' = x y in {e}")));
    }
    let terms = [some(nano2::expressions(), MANY / 2), redexes].concat();

    let function = nano2::parse_type("Nat -> Nat").unwrap();
    let bind = |gamma: nano2::Context, (x, tau): (&str, _)| {
        nano2::Context::Bind(gamma.into(), x.into(), tau)
    };
    let entries = [("x", nano2::Type::Nat), ("y", nano2::Type::Nat), ("x", function)];
    let contexts =
        [0, 1, 2, 3].map(|n| entries[..n].iter().cloned().fold(Default::default(), bind));
    let typed = under(
        &contexts,
        &[some(nano2::expressions(), MANY / 2), some(nano2::calls(), FEW)].concat(),
    );
    let guess = |(gamma, e): &(_, nano2::Expr)| nano2::annotate(gamma, e, None).unwrap();
    let questions = Vec::from_iter(typed.iter().map(|asked| (asked.0.clone(), guess(asked))));
    let write = |gamma: &_, e: &_| format!("({}, {})", written(gamma), annotated(e));
    vec![
        Table::judgment("step", &language.step, &terms),
        Table::questions("uncurry (run_typing 60)", &language.typing, &questions, write),
        Table::of("erase", &typed[..FEW], |asked| (annotated(&guess(asked)), written(&asked.1))),
        Table::function("free_variables", &few, Binding::free_variables).unordered(),
        Table::function("names", &few, Binding::names).unordered(),
    ]
}

fn imp_tables(language: imp::Semantics) -> Vec<Table> {
    let stores = [&imp::sample_stores()[..], &[[("x".into(), (-3).into())].into()]].concat();
    let (sums, tests) = (some(imp::expressions(), FEW / 2), some(imp::tests(), FEW));
    let (on_sums, on_tests) = (under(&stores, &sums), under(&stores, &tests));
    let commands = [some(imp::commands(), FEW), some(imp::counting_loops(), FEW / 6)].concat();
    let start = |(sigma, c)| imp::State::At(c, sigma);
    let states = Vec::from_iter(under(&stores, &commands).into_iter().map(start));
    // Coq's search would not end on a loop that does not.
    let ends = |s: &&imp::State| language.step.walk(s, imp::STEPS, &mut drop) == Outcome::Value;
    let ending = Vec::from_iter(states.iter().filter(ends).cloned());
    let few = some(imp::commands(), FEW / 2);
    vec![
        Table::judgment("step", &language.step, &states).seen_through("seen"),
        Table::judgment("big", &language.big, &ending).seen_through("entries"),
        Table::questions("uncurry (run_a_step 60)", &language.astep, &on_sums, pair),
        Table::questions("uncurry (run_b_step 60)", &language.bstep, &on_tests, pair),
        Table::questions("uncurry (run_a_eval 60)", &language.aeval, &on_sums, pair),
        Table::questions("uncurry (run_b_eval 60)", &language.beval, &on_tests, pair),
        Table::function("loop_free", &few, imp::loop_free),
        Table::function("fun c => Z.of_nat (work c)", &few, imp::work),
        Table::function("fold", &few, imp::fold),
        Table::function("bfold", &tests[tests.len() - FEW / 2..], imp::bfold),
        Table::function("is_value", &states[..FEW / 2], imp::Step::is_value),
    ]
}

/// A language's tables, of which the first is that of its steps.
fn tables(language: &str, choice: &Choice) -> Vec<Table> {
    match language {
        "bool" => bool_tables(choice.apply().unwrap()),
        "arith" => arith_tables(choice.apply().unwrap()),
        "expr" => expr_tables(choice.apply().unwrap()),
        "janken" => janken_tables(choice.apply().unwrap()),
        "prop" => prop_tables(choice.apply().unwrap()),
        "rpn" => rpn_tables(choice.apply().unwrap()),
        "rewrite" => rewrite_tables(choice.apply().unwrap()),
        "machine" => machine_tables(choice.apply().unwrap()),
        "lambda" => lambda_tables(choice.apply().unwrap()),
        "nano1" => nano1_tables(choice.apply().unwrap()),
        "nano2" => nano2_tables(choice.apply().unwrap()),
        "imp" => imp_tables(choice.apply().unwrap()),
        _ => panic!("{language} has no tables"),
    }
}

/// The first row on which the exported `source` and Rust disagree.
fn compare(language: &str, source: &str, tables: &[Table]) -> Option<String> {
    let source =
        format!("{source} Module Tables. {} End Tables. Import Tables.", preamble(language));
    disagreements(&source, tables).into_iter().next()
}

#[rstest]
#[ignore = "needs Coq"]
fn coq_computes_what_rust_does(
    #[values(
        "bool", "arith", "expr", "janken", "prop", "rpn", "rewrite", "machine", "lambda", "nano1",
        "nano2", "imp"
    )]
    language: &str,
) {
    let source = exported(&format!("{language} --executable"));
    assert_eq!(compare(language, &source, &tables(language, &Choice::default())), None);
}

/// These variants have a function, or a form of rule, that no standard rule has.
#[rstest]
#[case::repeated_metavariable("bool", "same-branches")]
#[case::quotient_or_zero("expr", "div-total")]
#[case::zero("rpn", "div-total")]
#[case::same_text_other_function("nano1", "no-shadow")]
#[case::capturing("nano2", "capturing")]
#[case::a_theorem_is_about_it("nano2", "by-name")]
#[case::normal_order("lambda", "normal-order")]
#[case::applicative_order("lambda", "applicative-order")]
#[case::head_steps("lambda", "by-name")]
#[case::by_value("lambda", "by-value")]
#[case::variable_that_is_not_free("lambda", "eta")]
#[ignore = "needs Coq"]
fn and_so_it_does_under_a_variant(#[case] language: &str, #[case] variant: &str) {
    let source = exported(&format!("{language} --executable --variant {variant}"));
    let tables = tables(language, &Choice::default().variant(variant));
    assert_eq!(compare(language, &source, &tables[..1]), None);
}

#[rstest]
#[case::helper_with_a_name_that_is_taken(
    "lambda",
    "(union (free_names a) (names e))",
    "(free_names a)"
)]
#[case::helper_that_captures("nano2", "if contains (free_variables v) y &&", "if false &&")]
#[case::helper_with_operands_swapped("rpn", "Some (q1 - q2)%Qc", "Some (q2 - q1)%Qc")]
#[case::translation_of_a_rule("nano1", "n1 + n2", "n1 * n2")]
#[case::translation_of_an_update("imp", "update sigma x n", "sigma")]
#[case::translation_of_a_subset("arith", "Succ nv => is_numeric nv", "Succ nv => true")]
#[ignore = "needs Coq"]
fn a_mistake_is_caught(#[case] language: &str, #[case] right: &str, #[case] wrong: &str) {
    let source = exported(&format!("{language} --executable")).replace(right, wrong);
    assert!(compare(language, &source, &tables(language, &Choice::default())[..1]).is_some());
}

/// The tables test only the function, so it is the proof that ties the relation to them.
#[test]
#[ignore = "needs Coq"]
#[should_panic(expected = "run_step")]
fn a_mistake_in_the_relation_alone_is_caught() {
    crate::coq(
        &exported("bool --executable").replace("If False_ t2 t3 → t3", "If False_ t2 t3 → t2"),
    );
}

//! `derive --format latex`. The test that needs TeX runs with `-- --ignored latex`.

use std::collections::{BTreeSet, VecDeque};
use std::process::Command;

use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog::{self, State};
use stepbook::lang::LANGUAGES;
use stepbook::render::latex;
use stepbook::semantics::ProofTree;

use crate::support::{Scratch, stepbook};

const NAMES: [&str; 12] =
    ["_", "a_b_", "x''", "x'1'", "_'", "x₁′", "été", "Straße", "αΩς", "ℕ", "þорт", "変数"];

/// Derivations of every judgment of every language.
fn derivations() -> Vec<ProofTree> {
    let mut all = Vec::new();
    for listing in LANGUAGES {
        let language = listing.standard();
        let states = (1..12).flat_map(|size| (0..8).map(move |seed| (size, seed)));
        let states: Vec<_> =
            states.filter_map(|(size, seed)| language.sample(size, seed)).collect();
        for (judgment, _) in language.judgments() {
            // A judgment may be about another sort, of which a state has some among its parts.
            let derived = |state: &State| {
                let mut parts = VecDeque::from([state.tree()]);
                while let Some(part) = parts.pop_front() {
                    match language.derive(judgment, &part.to_string(), None) {
                        Ok((_, derived)) => return derived.unwrap_or_default(),
                        Err(_) => parts.extend(part.children().iter().cloned()),
                    }
                }
                Vec::new()
            };
            let trees = states.iter().flat_map(derived);
            let before = all.len();
            all.extend(trees);
            assert!(all.len() > before, "nothing derives {judgment} in {}", listing.name);
        }
    }
    all
}

fn derive(arguments: &[&str]) -> String {
    let ran = stepbook(&[&["derive", "--format", "latex"], arguments].concat());
    assert_eq!(ran.code, Some(0), "{}", ran.stderr);
    ran.stdout
}

/// A rule of a reader's own language may have more premises than bussproofs has room for.
fn seven_premises() -> ProofTree {
    let term = catalog::find("expr").unwrap().standard().parse("1 + 1").unwrap();
    let mut tree = term.derive("step").unwrap().unwrap().remove(0);
    tree.premises = vec![tree.clone(); 7];
    tree.rule = "R_1 <&%#> {é}\\^~→";
    tree
}

#[test]
fn a_derivation_is_written_from_its_leaves_down() {
    let expected = r"% \usepackage{amssymb,bussproofs}
\begin{prooftree}
\AxiomC{${2}\;{{\neq}}\;{0}$}
\RightLabel{\textsc{E-Div}}
\UnaryInfC{${{\emptyset}}\;\;{{\vdash}}\;\;{-1}\;{/}\;{2}\;\;{{\to}}\;\;{-\frac{1}{2}}$}
\end{prooftree}
";
    assert_eq!(derive(&["expr", "-1 / 2"]), expected);
}

#[rstest]
#[case::underscore("a_b", r"\mathit{a{\_}b}")]
#[case::primes("x₁″", r"\mathit{x1''}")]
#[case::accent("né", r"\mathit{n\textit{\'{e}}}")]
#[case::greek("αΩ", r"\mathit{{\alpha}{\Omega}}")]
#[case::beyond_the_fonts("変", r"\mathit{\textit{[U+5909]}}")]
fn a_name_stays_text(#[case] name: &str, #[case] expected: &str) {
    let term = catalog::find("expr").unwrap().standard().parse(name).unwrap();
    assert_eq!(latex::term(&term.tree()), expected);
}

#[test]
fn every_symbol_of_every_language_has_a_command() {
    for written in derivations().iter().map(latex::proof_tree) {
        assert!(written.is_ascii() && !written.contains("[U+"), "{written}");
    }
}

#[test]
fn premises_beyond_five_are_grouped() {
    let written = latex::proof_tree(&seven_premises());
    assert_eq!(written.matches(r"\noLine\BinaryInfC{}").count(), 2);
    assert_eq!(written.matches(r"\QuinaryInfC").count(), 1);
}

#[test]
#[ignore = "needs pdflatex and bussproofs"]
fn pdflatex_compiles_every_judgment_and_any_name() {
    let mut trees: BTreeSet<String> = derivations().iter().map(latex::proof_tree).collect();
    trees.insert(latex::proof_tree(&seven_premises()));
    for name in NAMES {
        trees.insert(derive(&["expr", &format!("{name} + 1"), "--env", &format!("{name}=-2/3")]));
        trees.insert(derive(&["nano2", &format!("\\{name} -> {name}"), "--judgment", "type"]));
        trees.insert(derive(&["prop", &format!("∀{name}. ¬{name}"), "--judgment", "ok"]));
    }
    let body: String = trees.into_iter().collect();
    let preamble = r"\documentclass{article}\usepackage{amssymb,bussproofs}\tracinglostchars=3";
    let scratch = Scratch::new();
    scratch.write("trees.tex", format!("{preamble}\n\\begin{{document}}\n{body}\\end{{document}}"));
    let mut pdflatex = Command::new("pdflatex");
    pdflatex.args(["-halt-on-error", "-interaction=nonstopmode", "trees.tex"]);
    let ran = pdflatex.current_dir(scratch.path("")).output().expect("pdflatex is installed");
    let log = String::from_utf8_lossy(&ran.stdout);
    assert!(ran.status.success() && !log.contains("Hypotheses"), "{log}");
}

#[test]
fn a_variable_of_any_name_has_a_type() {
    for name in NAMES {
        let tree = derive(&["nano2", &format!("\\{name} -> {name}"), "--judgment", "type"]);
        assert!(tree.contains("T-Var"), "{tree}");
    }
}

//! The figures of a language's page, for LaTeX.

use stepbook_core::catalog::Opened;
use stepbook_core::render::latex::term;
use stepbook_core::semantics::{Figure, Production};
use stepbook_core::syntax::{Kind, Tree};

/// The grammar, and then the rules of each judgment. Each rule can be copied by itself.
pub fn figures(language: &Opened) -> String {
    let rows: String = language.grammar().iter().map(production).collect();
    let mut text = format!(
        "% \\usepackage{{amssymb}}\n\n% Grammar\n\\[\\begin{{array}}{{rcl}}\n{rows}\\end{{array}}\\]\n"
    );
    for (judgment, rules) in language.judgments() {
        let rules: String = rules.iter().map(rule).collect();
        text += &format!(
            "\n% Judgment: {judgment}\n\\begin{{center}}\\lineskip=3ex\n{rules}\\end{{center}}\n"
        );
    }
    text
}

fn production(production: &Production) -> String {
    let forms: Vec<String> = production.alternatives.iter().map(term).collect();
    let lines: Vec<String> = forms.chunks(4).map(|forms| forms.join(" \\;\\mid\\; ")).collect();
    format!("{} & ::= & {} \\\\\n", term(&production.letter), lines.join(" \\\\\n  & \\mid & "))
}

fn rule(figure: &Figure) -> String {
    let premises: Vec<String> = figure.premises.iter().map(term).collect();
    let (above, below) = (premises.join(" \\qquad "), term(&figure.conclusion));
    let name = term(&Tree::leaf(Kind::Prose, figure.name));
    format!(
        "\\mbox{{\\quad$\\displaystyle\\frac{{{above}}}{{{below}}}$\\ \\textsc{{{name}}}\\quad}}\n"
    )
}

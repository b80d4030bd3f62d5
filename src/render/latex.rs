//! Derivations for LaTeX, with the `bussproofs` and `amssymb` packages.

use crate::semantics::ProofTree;
use crate::syntax::{Kind, Style, Token, Tree};

/// A `prooftree` environment.
pub fn proof_tree(tree: &ProofTree) -> String {
    let mut out = String::from("\\begin{prooftree}\n");
    inference(tree, &mut out);
    out + "\\end{prooftree}\n"
}

fn inference(tree: &ProofTree, out: &mut String) {
    tree.premises.iter().for_each(|premise| inference(premise, out));
    // Side conditions share one leaf, since bussproofs takes at most five premises.
    let conditions: Vec<String> =
        tree.conditions.iter().map(|tree| format!("${}$", term(tree))).collect();
    let has_leaf = !conditions.is_empty() || tree.premises.is_empty();
    if has_leaf {
        *out += &format!("\\AxiomC{{{}}}\n", conditions.join("\\quad "));
    }
    let arities = ["Unary", "Binary", "Trinary", "Quaternary", "Quinary"];
    let arity = arities[(tree.premises.len() + usize::from(has_leaf)).min(arities.len()) - 1];
    *out += &format!("\\RightLabel{{\\textsc{{{}}}}}\n", escape(tree.rule, "$"));
    *out += &format!("\\{arity}InfC{{${}$}}\n", term(&tree.conclusion));
}

/// A term or judgment, for math mode.
pub fn term(tree: &Tree) -> String {
    tree.print(Style::Typeset, None).tokens.iter().map(token).collect()
}

fn token(token: &Token) -> String {
    let text = token.text.as_str();
    match token.kind {
        Kind::Space => "\\;".to_owned(),
        Kind::Number => match text.split_once('/') {
            Some((numerator, denominator)) => {
                format!("\\frac{{{}}}{{{}}}", escape(numerator, ""), escape(denominator, ""))
            }
            None => format!("{{{}}}", escape(text, "")),
        },
        Kind::Keyword | Kind::Prose => format!("\\mathsf{{{}}}", escape(text, "")),
        Kind::Name => format!("\\mathit{{{}}}", escape(text, "")),
        Kind::Meta => {
            let (letter, subscript, primes) = token.metavariable();
            format!("\\mathit{{{}}}_{{{subscript}}}{}", escape(letter, ""), "'".repeat(primes))
        }
        // Braces stop TeX from adding its own spaces to those of the notation.
        Kind::Symbol => match text.strip_suffix('*').filter(|arrow| !arrow.is_ascii()) {
            Some(arrow) => format!("{{{}}}^*", escape(arrow, "")),
            None => format!("{{{}}}", escape(&text.replace("->", "→"), "")),
        },
    }
}

/// Characters that plain LaTeX cannot read become their code points. Outside mathematics,
/// `shift` is `$`.
fn escape(text: &str, shift: &str) -> String {
    let one = |c: char| match command(c) {
        Some(command) => format!("{shift}{{{command}}}{shift}"),
        None if c.is_ascii_graphic() || c == ' ' => c.to_string(),
        None => format!("\\mbox{{[U+{:04X}]}}", u32::from(c)),
    };
    text.chars().map(one).collect()
}

fn command(c: char) -> Option<&'static str> {
    Some(match c {
        '\\' => "\\backslash",
        '{' => "\\{",
        '}' => "\\}",
        '_' => "\\_",
        '#' => "\\#",
        '$' => "\\$",
        '%' => "\\%",
        '&' => "\\&",
        '^' => "\\wedge",
        '~' => "\\sim",
        '→' => "\\to",
        '↦' => "\\mapsto",
        '⇒' => "\\Rightarrow",
        '⇓' => "\\Downarrow",
        '⇝' => "\\rightsquigarrow",
        '≻' => "\\succ",
        '⊢' => "\\vdash",
        '▷' => "\\triangleright",
        '∘' => "\\circ",
        '⊙' => "\\odot",
        '∅' => "\\emptyset",
        '∈' => "\\in",
        '∉' => "\\notin",
        '∪' => "\\cup",
        '≠' => "\\neq",
        '≤' => "\\leq",
        '≥' => "\\geq",
        '⊤' => "\\top",
        '⊥' => "\\bot",
        '¬' => "\\neg",
        '∧' => "\\land",
        '∨' => "\\lor",
        '∀' => "\\forall",
        '∃' => "\\exists",
        'ℕ' => "\\mathbb{N}",
        '𝒯' => "\\mathcal{T}",
        'Γ' => "\\Gamma",
        'α' => "\\alpha",
        'β' => "\\beta",
        'ε' => "\\varepsilon",
        'λ' => "\\lambda",
        'σ' => "\\sigma",
        'τ' => "\\tau",
        'φ' => "\\varphi",
        _ => return None,
    })
}

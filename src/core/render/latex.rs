//! Derivations for LaTeX, with the `bussproofs` and `amssymb` packages. The output is ASCII.

use crate::semantics::ProofTree;
use crate::syntax::{Kind, Style, Token, Tree};

/// The inferences of bussproofs, by their number of premises.
const ARITIES: [&str; 5] = ["Unary", "Binary", "Trinary", "Quaternary", "Quinary"];

/// A `prooftree` environment.
pub fn proof_tree(tree: &ProofTree) -> String {
    let mut out = String::from("\\begin{prooftree}\n");
    inference(tree, &mut out);
    out + "\\end{prooftree}\n"
}

fn inference(tree: &ProofTree, out: &mut String) {
    tree.premises.iter().for_each(|premise| inference(premise, out));
    let mut above = tree.premises.len();
    if !tree.conditions.is_empty() || above == 0 {
        let conditions: Vec<String> =
            tree.conditions.iter().map(|tree| format!("${}$", term(tree))).collect();
        *out += &format!("\\AxiomC{{{}}}\n", conditions.join("\\quad "));
        above += 1;
    }
    // An inference with no line and no conclusion makes two premises count as one.
    while above > ARITIES.len() {
        *out += "\\noLine\\BinaryInfC{}\n";
        above -= 1;
    }
    *out += &format!("\\RightLabel{{\\textsc{{{}}}}}\n", text(tree.rule));
    *out += &format!("\\{}InfC{{${}$}}\n", ARITIES[above - 1], term(&tree.conclusion));
}

/// A term or judgment, for math mode.
pub fn term(tree: &Tree) -> String {
    tree.print(Style::Typeset, None).tokens.iter().map(token).collect()
}

fn token(token: &Token) -> String {
    let written = token.text.as_str();
    match token.kind {
        Kind::Space => "\\;".to_owned(),
        Kind::Gap => "\\;\\;".to_owned(),
        Kind::Number => {
            let (sign, digits) = written.split_at(usize::from(written.starts_with('-')));
            match digits.split_once('/') {
                Some((above, below)) => {
                    format!("{{{sign}\\frac{{{}}}{{{}}}}}", math(above), math(below))
                }
                None => format!("{{{}}}", math(written)),
            }
        }
        Kind::Keyword => format!("\\mathsf{{{}}}", math(written)),
        Kind::Prose => format!("\\mbox{{{}}}", text(written)),
        Kind::Name => format!("\\mathit{{{}}}", math(written)),
        Kind::Meta => {
            let (letter, subscript, primes) = token.metavariable();
            let subscript =
                if subscript.is_empty() { String::new() } else { format!("_{{{subscript}}}") };
            format!("\\mathit{{{}}}{subscript}{}", math(letter), "'".repeat(primes))
        }
        // Braces stop TeX from adding its own spaces to those of the notation.
        Kind::Symbol => match written.strip_suffix('*').filter(|arrow| !arrow.is_ascii()) {
            Some(arrow) => format!("{{{}}}^*", math(arrow)),
            None => format!("{{{}}}", math(&written.replace("->", "→"))),
        },
    }
}

/// Any characters, for math mode.
fn math(written: &str) -> String {
    let one = |c: char| match symbol(c) {
        Some(symbol) => format!("{{{symbol}}}"),
        None if c == ' ' => "\\ ".to_owned(),
        None if c.is_ascii_graphic() => c.to_string(),
        None => format!("\\textit{{{}}}", letter(c)),
    };
    written.chars().map(one).collect()
}

/// Any characters, for text mode.
fn text(written: &str) -> String {
    let one = |c: char| match symbol(c) {
        Some(symbol) => format!("${symbol}$"),
        // The text fonts have other signs in these places.
        None if "<>|".contains(c) => format!("${c}$"),
        None if c.is_ascii_graphic() || c == ' ' => c.to_string(),
        None => letter(c),
    };
    written.chars().map(one).collect()
}

/// A letter beyond ASCII, or its code point if the standard fonts cannot make it.
fn letter(c: char) -> String {
    const ACCENTS: &[(&str, &str, &str)] = &[
        ("`", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
        ("'", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ", "aeiouycnszAEIOUYCNSZ"),
        ("^", "âêîôûÂÊÎÔÛ", "aeiouAEIOU"),
        ("\"", "äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"),
        ("~", "ãñõÃÑÕ", "anoANO"),
        ("v", "čěňřšžČĚŇŘŠŽ", "cenrszCENRSZ"),
        ("c", "çşÇŞ", "csCS"),
        ("r", "åůÅŮ", "auAU"),
    ];
    const LETTERS: (&str, &str) = ("ßæœøłÆŒØŁ", "ss ae oe o l AE OE O L");
    let accented = ACCENTS.iter().find_map(|(accent, letters, bare)| {
        let (_, bare) = letters.chars().zip(bare.chars()).find(|&(letter, _)| letter == c)?;
        Some(format!("\\{accent}{{{bare}}}"))
    });
    let named = || name_in(LETTERS, c).map(|name| format!("{{\\{name}}}"));
    accented.or_else(named).unwrap_or_else(|| format!("[U+{:04X}]", u32::from(c)))
}

/// The math-mode command for a character that cannot stand for itself.
fn symbol(c: char) -> Option<String> {
    const NAMED: &[(&str, &str)] = &[
        ("{}_#$%&", "{ } _ # $ % &"),
        ("\\^~", "backslash wedge sim"),
        (
            "→←↔↦⇒⇐⇔⇓⇑⇝",
            "to gets leftrightarrow mapsto Rightarrow Leftarrow Leftrightarrow Downarrow Uparrow rightsquigarrow",
        ),
        ("≻≺⊢⊨≠≤≥≡≈", "succ prec vdash models neq leq geq equiv approx"),
        (
            "▷◁∘⊙⊕⊗×·÷□⟨⟩…",
            "triangleright triangleleft circ odot oplus otimes times cdot div square langle rangle ldots",
        ),
        ("∅∈∉∪∩⊆", "emptyset in notin cup cap subseteq"),
        ("⊤⊥¬∧∨∀∃", "top bot neg land lor forall exists"),
        ("ℕℤℚℝ𝒯ℓ", "mathbb{N} mathbb{Z} mathbb{Q} mathbb{R} mathcal{T} ell"),
        (
            "αβγδεϵζηθικλ",
            "alpha beta gamma delta varepsilon epsilon zeta eta theta iota kappa lambda",
        ),
        ("μνξπρσςτυφϕχψω", "mu nu xi pi rho sigma varsigma tau upsilon varphi phi chi psi omega"),
        ("ΓΔΘΛΞΠΣΥΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"),
    ];
    NAMED.iter().find_map(|&table| name_in(table, c)).map(|name| format!("\\{name}"))
}

/// Looks `c` up in a table of characters and, in the same order, their names.
fn name_in((characters, names): (&str, &'static str), c: char) -> Option<&'static str> {
    characters.chars().zip(names.split(' ')).find(|&(known, _)| known == c).map(|(_, name)| name)
}

//! TeX to MathML, so that a page needs neither scripts nor the network for its mathematics.

use anyhow::{Result, anyhow};
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

const MACROS: &[(&str, &str)] = &[("kw", r"\mathsf{#1}"), ("steps", r"\to^{*}")];

/// The converter's own macros cannot pass an argument on as text, so we expand these ourselves.
/// Each has its number of arguments, which must be in braces.
const TEXT_MACROS: &[(&str, usize, &str)] = &[
    (r"\infer", 3, r"\dfrac{#2}{#3}\;\rulename{#1}"),
    (r"\rulename", 1, r"\textsf{#1}"),
    (r"\fn", 1, r"\operatorname{#1}"),
];

/// Symbols that the style sheet adjusts. They get a class, since CSS cannot select by content.
const ADJUSTED: &[(char, &str)] =
    &[('′', "prime"), ('″', "prime"), ('‴', "prime"), ('▷', "triangle"), ('◁', "triangle")];

/// Converts formulas that may use the book's macros.
pub struct Math(LatexToMathML);

/// Why a formula cannot be typeset.
pub struct BadTex {
    /// The number of the formula's lines before the fault.
    pub lines_before: usize,
    /// What the fault is.
    pub cause: String,
}

impl Math {
    /// A converter that knows the macros.
    pub fn new() -> Result<Self> {
        let macros =
            MACROS.iter().map(|&(name, body)| (name.to_owned(), body.to_owned())).collect();
        let converter = LatexToMathML::new(MathCoreConfig { macros, ..MathCoreConfig::default() });
        converter.map(Self).map_err(|(error, _, body)| anyhow!("bad macro `{body}`: {error}"))
    }

    /// The `<math>` element for `tex`.
    pub fn convert(&self, tex: &str, display: MathDisplay) -> Result<String, BadTex> {
        let expanded = expand_text_macros(tex);
        let converted = self.0.convert_with_local_state(&expanded, display).map_err(|error| {
            let lines_before =
                expanded.get(..error.0.start).unwrap_or_default().matches('\n').count();
            let line = tex.lines().nth(lines_before).unwrap_or(tex).trim();
            BadTex {
                lines_before,
                cause: format!("bad TeX in `{line}`: {}", error.error_message()),
            }
        })?;
        Ok(ADJUSTED.iter().fold(converted.mathml, |mathml, (symbol, class)| {
            mathml.replace(&format!(">{symbol}</mo>"), &format!(" class=\"{class}\">{symbol}</mo>"))
        }))
    }
}

fn expand_text_macros(tex: &str) -> String {
    let mut tex = tex.to_owned();
    for &(name, arity, body) in TEXT_MACROS {
        // From the right, so that an inner use is expanded before the one around it.
        let starts: Vec<usize> = tex.rmatch_indices(name).map(|(start, _)| start).collect();
        for start in starts {
            if let Some(rest) = substitute(body, arity, &tex[start + name.len()..]) {
                tex.replace_range(start.., &rest);
            }
        }
    }
    tex
}

/// `tex` with its first `arity` groups replaced by `body`, in which they are `#1`, `#2` and so on.
fn substitute(body: &str, arity: usize, mut tex: &str) -> Option<String> {
    let mut body = body.to_owned();
    for number in 1..=arity {
        let group = tex.trim_start().strip_prefix('{')?;
        let mut open = 1;
        let end = group.find(|c| {
            open += i32::from(c == '{') - i32::from(c == '}');
            open == 0
        })?;
        body = body.replace(&format!("#{number}"), &group[..end]);
        tex = &group[end + 1..];
    }
    Some(body + tex)
}

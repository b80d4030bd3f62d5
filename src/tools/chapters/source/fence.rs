//! What the tag of a code fence means.

const LANGUAGES: &[&str] = &[
    "text", "sh", "console", "toml", "json", "markdown", "latex", "dot", "yaml", "html", "css",
    "js", "coq",
];

/// The role of a Rust block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `rust`: items and statements, which are run.
    Example,
    /// `rust,claim`: a claim, expected to hold.
    Claim,
    /// `rust,claim,refuted`: a claim, expected to have a counterexample.
    RefutedClaim,
    /// `rust,wrong`: a variation on a claim, expected to have a counterexample.
    Wrong,
    /// `rust,ignore`: code that Cargo compiles elsewhere.
    Listing,
}

impl Kind {
    /// Reads a fence's tag, and any `name=` that ends it. A known language other than Rust is `None`.
    pub fn from_tag(tag: &str) -> Result<Option<(Self, Option<String>)>, String> {
        let mut words: Vec<&str> =
            tag.split([',', ' ', '\t']).filter(|word| !word.is_empty()).collect();
        let is_named = |words: &[&str]| matches!(words, ["rust", "claim" | "wrong", _, ..]);
        let name =
            words.last().and_then(|word| word.strip_prefix("name=")).filter(|_| is_named(&words));
        if let Some(name) = name {
            let is_plain = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '-';
            if name.is_empty() || !name.chars().all(is_plain) {
                return Err(format!(
                    "`{name}` cannot name a claim: use small letters, digits and hyphens"
                ));
            }
            words.pop();
        }
        let kind = |kind| Ok(Some((kind, name.map(str::to_owned))));
        let known = || format!("rust, {}", LANGUAGES.join(", "));
        match words[..] {
            ["rust"] => kind(Self::Example),
            ["rust", "claim"] => kind(Self::Claim),
            ["rust", "claim", "refuted"] => kind(Self::RefutedClaim),
            ["rust", "wrong"] => kind(Self::Wrong),
            ["rust", "ignore"] => kind(Self::Listing),
            ["rust", ..] => Err(format!(
                "`{tag}` is refused, since every block must compile, run and pass: use `rust`, \
                 `rust,claim`, `rust,claim,refuted`, `rust,wrong` or `rust,ignore`; a claim or a \
                 variation on one may end with `,name=…`"
            )),
            [language] if LANGUAGES.contains(&language) => Ok(None),
            [] => Err(format!("this fence names no language: use one of {}", known())),
            _ => Err(format!("unknown fence language `{tag}`: use one of {}", known())),
        }
    }

    /// Whether this is a block that states a claim.
    pub fn is_claim(self) -> bool {
        matches!(self, Self::Claim | Self::RefutedClaim)
    }
}

//! What the tag of a code fence means.

const LANGUAGES: &[&str] = &[
    "text", "sh", "console", "toml", "json", "markdown", "latex", "dot", "yaml", "html", "css",
    "js",
];

/// The role of a Rust block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `rust`: items and statements, which are run.
    Example,
    /// `rust,claim`: the chapter's claim, expected to hold.
    Claim,
    /// `rust,claim,refuted`: the chapter's claim, expected to have a counterexample.
    RefutedClaim,
    /// `rust,wrong`: a variation on the chapter's claim, expected to have a counterexample.
    Wrong,
    /// `rust,ignore`: code that Cargo compiles elsewhere.
    Listing,
}

impl Kind {
    /// Reads a fence's tag. A known language other than Rust is `None`.
    pub fn from_tag(tag: &str) -> Result<Option<Self>, String> {
        let words: Vec<&str> =
            tag.split([',', ' ', '\t']).filter(|word| !word.is_empty()).collect();
        let known = || format!("rust, {}", LANGUAGES.join(", "));
        match words[..] {
            ["rust"] => Ok(Some(Self::Example)),
            ["rust", "claim"] => Ok(Some(Self::Claim)),
            ["rust", "claim", "refuted"] => Ok(Some(Self::RefutedClaim)),
            ["rust", "wrong"] => Ok(Some(Self::Wrong)),
            ["rust", "ignore"] => Ok(Some(Self::Listing)),
            ["rust", ..] => Err(format!(
                "`{tag}` is refused, since every block must compile, run and pass: use `rust`, \
                 `rust,claim`, `rust,claim,refuted`, `rust,wrong` or `rust,ignore`"
            )),
            [language] if LANGUAGES.contains(&language) => Ok(None),
            [] => Err(format!("this fence names no language: use one of {}", known())),
            _ => Err(format!("unknown fence language `{tag}`: use one of {}", known())),
        }
    }

    /// Whether this is the block that states a chapter's claim.
    pub fn is_claim(self) -> bool {
        matches!(self, Self::Claim | Self::RefutedClaim)
    }
}

//! What may stand between two terms, and what each spelling says.

use super::source::{is_among, is_name, symbol, touches, word};
use crate::syntax::Lexeme;

/// What an arrow says of the terms on either side.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Link {
    /// They are the same term.
    Same,
    Step,
    Steps,
    /// Any number of steps, after which there are no more.
    NormalForm,
}

/// A spelling comes before any with which it starts. Word turns `-->` and `==>` into the last two
/// steps, which are characters of its Wingdings font.
const SPELLINGS: [(&str, Link); 6] = [
    ("=~>", Link::NormalForm),
    ("=*> -*> ->> -->> ↠", Link::Steps),
    ("-> → => ⇒ ↦ --> ---> ==> |-> |--> ⟶ ⟹ ⟼ ≻ ➔ \u{f0e0} \u{f0e8}", Link::Step),
    ("=b>", Link::Step),
    ("=e>", Link::Step),
    ("=a> =d> == = ≡", Link::Same),
];
const STARS: &str = "* ^* ⋆ ^{*}";
const BETAS: &str = "β βv β_v _βv ᵦ _β _{β} beta _beta _{beta} _b";
const ETAS: &str = "η _η _{η} eta _eta _{eta}";
const ALPHAS: &str = "α _α _{α} alpha _alpha _{alpha}";

#[derive(Clone, Copy)]
pub(super) struct Arrow {
    pub link: Link,
    /// It says that its step is a β-reduction.
    pub is_beta: bool,
    /// It names the rule Eta.
    pub is_eta: bool,
    /// The position after it.
    pub after: usize,
}

pub(super) fn at(words: &[Lexeme], at: usize) -> Option<Arrow> {
    SPELLINGS.into_iter().find_map(|(spellings, link)| {
        let after = symbol(words, at, spellings)?;
        Some(Arrow { link, is_beta: spellings == "=b>", is_eta: spellings == "=e>", after })
    })
}

impl Arrow {
    /// With the Greek letter that follows it, unless that `is_variable`.
    pub fn with_letter(self, words: &[Lexeme], is_variable: impl Fn(&str) -> bool) -> Arrow {
        if !touches(words, self.after) && !is_among("β α", word(words, self.after)) {
            return self;
        }
        let letter = |spellings| {
            symbol(words, self.after, spellings).filter(|_| !is_variable(word(words, self.after)))
        };
        match (letter(BETAS), letter(ALPHAS), self.link) {
            (Some(after), _, Link::Step | Link::Steps) => Arrow { is_beta: true, after, ..self },
            (Some(after), _, Link::Same) => Arrow { link: Link::Steps, after, ..self },
            (_, Some(after), Link::Step | Link::Same) => Arrow { link: Link::Same, after, ..self },
            (_, _, Link::Step | Link::Steps) if let Some(after) = letter(ETAS) => {
                Arrow { is_eta: true, after, ..self }
            }
            _ => self,
        }
    }

    /// With the star that follows it, if one does.
    pub fn with_star(self, words: &[Lexeme]) -> Option<Arrow> {
        let after = symbol(words, self.after, STARS).filter(|_| self.link == Link::Step)?;
        Some(Arrow { link: Link::Steps, after, ..self })
    }
}

/// Whether these lexemes end in `fun x y`, so that an arrow after them is the function's own. Its
/// word is no keyword, and may have been bound as a variable.
pub(super) fn awaits_a_body(words: &[Lexeme]) -> bool {
    let is_parameter = |word: &&Lexeme| is_name(&word.text) && !is_among("let in", &word.text);
    let head = words.len() - words.iter().rev().take_while(is_parameter).count();
    let is_bound = |name: &str| {
        words.windows(2).any(|pair| is_among("let \\ λ", &pair[0].text) && pair[1].text == name)
    };
    let mut heads = words[head..].iter().rev().skip(1);
    heads.find(|word| is_among("fun fn lambda", &word.text)).is_some_and(|it| !is_bound(&it.text))
}

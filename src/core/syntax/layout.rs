//! How a constructor is written, and when it needs parentheses.

use super::Tree;

/// The notation of one constructor or function.
#[derive(Debug)]
pub struct Form {
    pub(crate) name: &'static str,
    pub(crate) fields: &'static [&'static str],
    pub(crate) layout: Layout,
}

impl Form {
    /// The notation for `name(fields…)`. In the layout's template, `{field}` is a hole.
    pub const fn new(name: &'static str, fields: &'static [&'static str], layout: Layout) -> Form {
        Form { name, fields, layout }
    }

    /// The name of its constructor or function.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// How many fields it has.
    pub const fn arity(&self) -> usize {
        self.fields.len()
    }

    /// Whether each `{word}` of the template is a field. A mistyped one would print as it stands.
    #[doc(hidden)]
    pub const fn fills_every_hole(&self) -> bool {
        let mut rest = self.layout.template.as_bytes();
        while let [first, after @ ..] = rest {
            let mut length = 0;
            while length < after.len()
                && (after[length].is_ascii_alphanumeric() || after[length] == b'_')
            {
                length += 1;
            }
            if let (b'{', (word @ [_, ..], [b'}', ..])) = (*first, after.split_at(length))
                && !is_among(word, self.fields)
            {
                return false;
            }
            rest = after;
        }
        true
    }
}

const fn is_among(word: &[u8], fields: &[&str]) -> bool {
    const fn same(one: &[u8], other: &[u8]) -> bool {
        match (one, other) {
            ([a, one @ ..], [b, other @ ..]) => *a == *b && same(one, other),
            _ => one.is_empty() && other.is_empty(),
        }
    }
    match fields {
        [first, rest @ ..] => same(word, first.as_bytes()) || is_among(word, rest),
        [] => false,
    }
}

impl PartialEq for Form {
    fn eq(&self, other: &Form) -> bool {
        self.name == other.name && self.fields == other.fields
    }
}

impl Eq for Form {}

/// A template with a precedence level. Higher levels bind tighter.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub(crate) template: &'static str,
    pub(super) typeset: &'static str,
    pub(crate) level: u8,
    /// The least level that needs no parentheses in a hole at the start, the middle or the end.
    pub(crate) holes: [u8; 3],
    pub(super) reaches_right: bool,
    /// Its symbols part whole terms, so the page gives them more room.
    pub(super) spacious: bool,
    pub(super) choose: Option<fn(&[Tree]) -> Layout>,
}

pub(crate) const ATOM: u8 = u8::MAX;

const fn layout(template: &'static str, level: u8, holes: [u8; 3]) -> Layout {
    Layout {
        template,
        typeset: template,
        level,
        holes,
        reaches_right: false,
        spacious: false,
        choose: None,
    }
}

/// Needs no parentheses, inside or out: `if({t1}, {t2}, {t3})`.
pub const fn closed(template: &'static str) -> Layout {
    layout(template, ATOM, [0, 0, 0])
}

/// Groups to the left: `{e1} + {e2}`.
pub const fn left(level: u8, template: &'static str) -> Layout {
    layout(template, level, [level, 0, level + 1])
}

/// Groups to the right, as a prefix operator does: `{t1} → {t2}`, `¬{x}`.
pub const fn right(level: u8, template: &'static str) -> Layout {
    layout(template, level, [level + 1, 0, level])
}

/// Puts every compound argument in parentheses: `succ {t}`.
pub const fn tight(level: u8, template: &'static str) -> Layout {
    layout(template, level, [ATOM, ATOM, ATOM])
}

/// Reaches as far right as it can, so it needs parentheses whenever something follows it:
/// `let {x} = {e1} in {e2}`.
pub const fn open(level: u8, template: &'static str) -> Layout {
    Layout { reaches_right: true, ..layout(template, level, [0, 0, 0]) }
}

impl Layout {
    /// A layout that depends on the arguments, such as the operator in `f e1 e2`.
    pub const fn chosen_by(choose: fn(&[Tree]) -> Layout) -> Layout {
        Layout { choose: Some(choose), ..closed("") }
    }

    /// Is read as it stands, but printed in a layout that depends on the arguments.
    pub const fn printed_by(self, choose: fn(&[Tree]) -> Layout) -> Layout {
        Layout { choose: Some(choose), ..self }
    }

    /// Gives its symbols more room on the page, since they part whole terms.
    pub const fn spacious(self) -> Layout {
        Layout { spacious: true, ..self }
    }

    /// Uses another template on the page, where the result need not be read back.
    pub const fn typeset_as(self, template: &'static str) -> Layout {
        Layout { typeset: template, ..self }
    }
}

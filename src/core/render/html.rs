//! Terms, rules and derivations as HTML, styled by the book's `figures.css`.

use crate::outline::{Checked, SHOWN_REMARKS, Verdict, Written};
use crate::semantics::{Figure, Production, ProofTree, Sentence, WhyNot};
use crate::syntax::{Kind, Style, Token, Tree};

/// Text that is safe between tags and in a quoted attribute.
pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '"' => out += "&quot;",
            '\'' => out += "&#39;",
            '\n' => out += "&#10;",
            c => out.push(c),
        }
    }
    out
}

/// A term or judgment.
pub fn term(tree: &Tree) -> String {
    with_redexes(tree, &[])
}

/// A term, with the subterm that each of `marks` leads to highlighted. Where there are several,
/// each has its position among them as its `data-move`.
pub fn with_redexes(tree: &Tree, marks: &[Vec<usize>]) -> String {
    let mut pieces: Vec<String> =
        tree.print(Style::Typeset, None).tokens.iter().map(token).collect();
    // Inner marks go on first, so that outer ones enclose them.
    let mut order: Vec<usize> = (0..marks.len()).collect();
    order.sort_by_key(|&position| std::cmp::Reverse(marks[position].len()));
    for position in order {
        let tokens = tree.print(Style::Typeset, Some(&marks[position])).mark;
        let Some(tokens) = tokens.filter(|tokens| !tokens.is_empty()) else { continue };
        let choice =
            if marks.len() > 1 { format!(" data-move=\"{position}\"") } else { String::new() };
        pieces[tokens.start].insert_str(0, &format!("<span class=\"redex\"{choice}>"));
        pieces[tokens.end - 1] += "</span>";
    }
    format!("<span class=\"term\">{}</span>", pieces.concat())
}

fn token(token: &Token) -> String {
    let text = escape(&token.text);
    match token.kind {
        Kind::Space => text,
        Kind::Gap => "<span class=\"gap\"> </span>".to_owned(),
        Kind::Prose => format!("<span class=\"words\">{text}</span>"),
        Kind::Keyword => format!("<span class=\"kw\">{text}</span>"),
        Kind::Name => format!("<span class=\"name\">{text}</span>"),
        Kind::Number => {
            let (sign, digits) =
                text.strip_prefix('-').map_or(("", &*text), |digits| ("−", digits));
            match digits.split_once('/') {
                Some((above, below)) => {
                    format!(
                        "{sign}<span class=\"frac\"><span>{above}</span><span>/</span><span>{below}</span></span>"
                    )
                }
                None => format!("{sign}{digits}"),
            }
        }
        Kind::Meta => {
            let (letter, subscript, primes) = token.metavariable();
            let letter = if ["Γ", "⊙"].contains(&letter) {
                letter.to_owned()
            } else {
                format!("<var>{}</var>", italic(letter))
            };
            let subscript = if subscript.is_empty() {
                String::new()
            } else {
                format!("<sub>{subscript}</sub>")
            };
            format!("{letter}{subscript}{}", "<span class=\"prime\">′</span>".repeat(primes))
        }
        Kind::Symbol => match text.strip_suffix('*').filter(|arrow| !arrow.is_ascii()) {
            Some(arrow) => format!("{arrow}<sup>∗</sup>"),
            None => text.replace("-&gt;", "→").chars().map(symbol).collect(),
        },
    }
}

fn symbol(c: char) -> String {
    match c {
        '-' => "−".to_owned(),
        '*' => "∗".to_owned(),
        '▷' => "<span class=\"triangle\">▷</span>".to_owned(),
        'α'..='ω' => italic(&c.to_string()),
        _ => c.to_string(),
    }
}

/// The math font keeps its italics at their own code points, as MathML does.
fn italic(letters: &str) -> String {
    let shifted = |c: char, from: char, to: u32| {
        char::from_u32(to + u32::from(c) - u32::from(from)).unwrap_or(c)
    };
    let one = |c: char| match c {
        'h' => 'ℎ',
        'a'..='z' => shifted(c, 'a', 0x1d44e),
        'A'..='Z' => shifted(c, 'A', 0x1d434),
        'α'..='ω' => shifted(c, 'α', 0x1d6fc),
        _ => c,
    };
    escape(&letters.chars().map(one).collect::<String>())
}

/// A term in a sentence, where a short one is kept on one line.
pub fn term_in_text(tree: &Tree) -> String {
    match tree.to_string().chars().count() {
        ..=24 => format!("<span class=\"unbroken\">{}</span>", term(tree)),
        _ => term(tree),
    }
}

/// English with terms in it.
pub fn sentence(sentence: &Sentence) -> String {
    let piece = |piece: &Tree| match piece {
        Tree::Leaf(Kind::Prose, words) => escape(words),
        tree => term_in_text(tree),
    };
    sentence.0.iter().map(piece).collect()
}

/// The lines of a grammar.
pub fn grammar(productions: &[Production]) -> String {
    let line = |production: &Production| {
        let alternatives: Vec<String> = production.alternatives.iter().map(term).collect();
        let alternatives = alternatives.join(" <span class=\"or\">|</span> ");
        format!(
            "{}<span class=\"term\">::=</span><div>{alternatives}</div>",
            term(&production.letter)
        )
    };
    format!("<div class=\"grammar\">{}</div>", productions.iter().map(line).collect::<String>())
}

/// The equations of a function, each with its condition, lined up at their `=`.
pub fn equations(equations: &[(Tree, Option<Tree>)]) -> String {
    let line = |(equation, condition): &(Tree, Option<Tree>)| {
        let sides = Vec::from_iter(equation.children().iter().map(term));
        let condition = match condition {
            Some(words @ Tree::Leaf(Kind::Prose, _)) => term(words),
            Some(test) => format!(
                "<span class=\"term\"><span class=\"words\">if </span></span>{}",
                term(test)
            ),
            None => String::new(),
        };
        format!("{} <span>{condition}</span> ", sides.join(" <span class=\"term\">=</span> "))
    };
    let lines = String::from_iter(equations.iter().map(line));
    format!("<div class=\"equations\" tabindex=\"0\">{lines}</div>")
}

/// The `id` of a rule's figure on its language's page.
pub fn rule_id(rule: &str) -> String {
    format!("rule-{}", rule.replace(|c: char| !c.is_alphanumeric(), "-"))
}

/// A generous guess at a derivation's width in em, from which a printed page scales it to fit.
fn width(tree: &ProofTree) -> f32 {
    let letters = |term: &Tree| term.print(Style::Typeset, None).to_string().chars().count() as f32;
    let premises = tree.premises.iter().map(width);
    let above: f32 =
        premises.chain(tree.conditions.iter().map(|term| 0.5 * letters(term) + 1.2)).sum();
    let name = 0.4 * tree.rule.len() as f32 + 1.6;
    above.max(0.5 * letters(&tree.conclusion) + name)
}

/// The most lines of an outline that are drawn.
const DRAWN_LINES: usize = 1_000;
/// Each rule nests two elements, and a browser's parser flattens what is deeper than 512.
const DRAWN_DEPTH: usize = 200;

/// Each of the outermost lines, with those below it.
fn subtrees(lines: &[Written]) -> Vec<&[Written]> {
    lines.chunk_by(|_, next| next.depth > lines[0].depth).collect()
}

/// Views in which a rule's name links to its figure.
#[derive(Clone, Debug, Default)]
pub struct Linked {
    page: String,
    rules: Vec<&'static str>,
}

impl Linked {
    /// `page` is the address of the page that has the figures of `rules`.
    pub fn new(page: impl Into<String>, rules: impl IntoIterator<Item = &'static str>) -> Linked {
        Linked { page: page.into(), rules: rules.into_iter().collect() }
    }

    /// A rule's name.
    pub fn rule(&self, name: &str) -> String {
        if !self.rules.contains(&name) {
            return format!("<span class=\"rule-name\">{}</span>", escape(name));
        }
        format!(
            "<a class=\"rule-name\" href=\"{}#{}\">{}</a>",
            escape(&self.page),
            rule_id(name),
            escape(name)
        )
    }

    /// Several names, with commas between them.
    pub fn rules(&self, names: &[&str]) -> String {
        names.iter().map(|name| self.rule(name)).collect::<Vec<_>>().join(", ")
    }

    /// A rule, with its bar and its name. With `anchored`, it is the one that links lead to.
    pub fn figure(&self, figure: &Figure, anchored: bool) -> String {
        let id = if anchored { format!(" id=\"{}\"", rule_id(figure.name)) } else { String::new() };
        let above: String = figure.premises.iter().map(|premise| term(premise) + " ").collect();
        format!(
            "<div class=\"rule\"{id}>{}</div> ",
            self.inference("", figure.name, &above, &figure.conclusion, None)
        )
    }

    /// A derivation, which scrolls if it is wide.
    pub fn proof_tree(&self, tree: &ProofTree) -> String {
        let (width, inside) = (width(tree).ceil(), self.subtree(tree, true));
        format!("<div class=\"derivation\" tabindex=\"0\" style=\"--width:{width}\">{inside}</div>")
    }

    /// The tree of an outline as it was written. Each inference has its `data-line`, and the class
    /// `mistake` or `hole` if it has one.
    pub fn outline(&self, checked: &Checked) -> String {
        let lines = &checked.lines;
        if lines.len() > DRAWN_LINES || lines.iter().any(|line| line.depth > DRAWN_DEPTH) {
            return "<p class=\"small-print\">This tree is too large to draw.</p>".to_owned();
        }
        let tree = |lines| {
            let inside = self.written(lines, checked, true);
            format!("<div class=\"derivation\" tabindex=\"0\">{inside}</div>")
        };
        subtrees(lines).into_iter().map(tree).collect()
    }

    /// The verdict on an outline, with each mistake and hole.
    pub fn remarks(&self, checked: &Checked) -> String {
        let mut out = String::new();
        if checked.verdict() == Verdict::Right {
            let summary = sentence(&checked.summary());
            out += &format!("<div class=\"accepted\"><b>Right:</b> {summary}.</div>");
        }
        for remark in checked.remarks.iter().take(SHOWN_REMARKS) {
            let class = match remark.kind.verdict() {
                Verdict::Right => "small-print",
                Verdict::Unfinished => "refusal hole",
                _ => "refusal",
            };
            let (line, reason) = (remark.line, sentence(&remark.reason));
            let stop = if reason.ends_with('?') { "" } else { "." };
            out += &format!("<div class=\"{class}\"><b>Line {line}:</b> {reason}{stop}</div>");
        }
        out
    }

    /// The first line, with all the others above it.
    fn written(&self, lines: &[Written], checked: &Checked, keeps_room: bool) -> String {
        let Written { line, statement, rule, .. } = &lines[0];
        let remarks = checked.remarks.iter().filter(|remark| remark.line == *line);
        let class = match remarks.map(|remark| remark.kind.verdict()).max() {
            Some(Verdict::Wrong) => " mistake",
            Some(Verdict::Unfinished) => " hole",
            _ => "",
        };
        let Some(rule) = rule else {
            return format!(
                "<span class=\"aside{class}\" data-line=\"{line}\">{}</span>",
                term(statement)
            );
        };
        let premises = subtrees(&lines[1..]);
        let above =
            (1..).zip(&premises).map(|(n, it)| self.written(it, checked, n < premises.len()));
        let right_side = std::iter::successors(Some(lines), |it| subtrees(&it[1..]).pop());
        let names = right_side.map_while(|it| Some(it[0].rule.as_ref()?.chars().count()));
        let room = keeps_room.then(|| names.max()).flatten();
        let marks = format!("{class}\" data-line=\"{line}");
        self.inference(&marks, rule, &above.collect::<String>(), statement, room)
    }

    /// Why a term is stuck, or has no derivation.
    pub fn why_not(&self, why: &WhyNot) -> String {
        let misses = why
            .misses
            .iter()
            .map(|miss| format!("<li>{} {}.</li>", self.rule(miss.rule), sentence(&miss.reason)));
        let list = if why.misses.is_empty() {
            String::new()
        } else {
            format!("<ul>{}</ul>", misses.collect::<String>())
        };
        format!("{}.{list}", sentence(&why.summary))
    }

    /// A box that says why `underived` has no derivation, and names that term once.
    pub fn no_derivation(&self, underived: &Tree, why: &WhyNot) -> String {
        let is_named = why.summary.0.contains(underived);
        let subject = if is_named { String::new() } else { format!(" for {}", term(underived)) };
        let why = self.why_not(why);
        format!("<div class=\"no-derivation\"><b>No derivation</b>{subject}: {why}</div>")
    }

    /// Names hang outside their bars, so that premises are centred over their conclusion. A tree
    /// that has something on its right `keeps_room` for the longest name down that side.
    fn subtree(&self, tree: &ProofTree, keeps_room: bool) -> String {
        let items = tree.premises.len() + tree.conditions.len();
        let premises = (1..).zip(&tree.premises).map(|(n, tree)| self.subtree(tree, n < items));
        let above: String = premises.chain(tree.conditions.iter().map(term)).collect();
        let right_side = std::iter::successors(Some(tree), |tree| {
            tree.premises.last().filter(|_| tree.conditions.is_empty())
        });
        let room = keeps_room.then(|| right_side.map(|tree| tree.rule.chars().count()).max());
        self.inference("", tree.rule, &above, &tree.conclusion, room.flatten())
    }

    /// `marks` goes on from its class, within the quotes.
    fn inference(
        &self,
        marks: &str,
        rule: &str,
        above: &str,
        conclusion: &Tree,
        room: Option<usize>,
    ) -> String {
        let style = room.map(|letters| format!(" style=\"--room:{letters}\"")).unwrap_or_default();
        format!(
            "<div class=\"inference{marks}\"{style}><div class=\"above\">{above}</div> <div class=\"below\">{}</div> <div class=\"label\">{}</div></div>",
            term(conclusion),
            self.rule(rule)
        )
    }
}

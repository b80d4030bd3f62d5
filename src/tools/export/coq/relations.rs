//! Judgments as inductive relations, with a constructor for each rule.

use super::Translator;
use super::rules::{Premise, Rule, places, relation};
use super::text::{apply, identifier, operand};
use stepbook_core::catalog::JudgmentText;

/// A judgment with its rules read.
pub type Judged<'a> = (&'a JudgmentText, Vec<Rule<'a>>);

const HOLES: [&str; 3] = ["{context}", "{input}", "{output}"];

/// The words of a judgment's layout. A context that the book leaves out goes before a `⊢`.
fn words(judgment: &JudgmentText) -> Vec<&'static str> {
    let mut words: Vec<&str> = judgment.layout.split_whitespace().collect();
    if places(judgment)[0].is_some() && !words.contains(&HOLES[0]) {
        words.splice(..0, [HOLES[0], "⊢"]);
    }
    words.into_iter().map(|word| if word == "{arrow}" { judgment.arrow } else { word }).collect()
}

fn holes(judgment: &JudgmentText) -> Vec<&'static str> {
    HOLES.into_iter().zip(places(judgment)).filter_map(|(hole, of)| of.map(|_| hole)).collect()
}

impl Translator<'_> {
    /// The book's notation, if it is infix, is the first of its form and cannot clash with Coq's.
    fn notation(&self, judgment: &JudgmentText) -> Option<Vec<&'static str>> {
        let own = words(judgment);
        let first = self.declaration.judgments.iter().find(|other| words(other) == own)?;
        let is_safe = |(position, word): (usize, &&str)| match position {
            1 => word.chars().all(|c| !c.is_ascii() && !c.is_alphanumeric()),
            _ if position % 2 == 0 && HOLES.contains(word) => true,
            _ => {
                position > 0 && (*word == ":" || !word.contains(|c: char| c.is_ascii_punctuation()))
            }
        };
        let shown = own.iter().copied().filter(|word| HOLES.contains(word));
        let fits =
            own.len() > 1 && own.iter().enumerate().all(is_safe) && shown.eq(holes(judgment));
        (fits && first.name == judgment.name).then_some(own)
    }

    /// The judgment about these terms.
    fn statement(&self, judgment: &JudgmentText, terms: &[String]) -> String {
        let Some(words) = self.notation(judgment) else { return apply(&relation(judgment), terms) };
        let mut terms = terms.iter().map(|term| operand(term));
        let fill = |word: &str| HOLES.contains(&word).then(|| terms.next())?;
        let filled = words.iter().copied().map(fill).zip(&words);
        Vec::from_iter(filled.map(|(term, word)| term.unwrap_or(word.to_string()))).join(" ")
    }

    /// Judgments that are defined together. `taken` holds the names that rules cannot have.
    pub(super) fn relations(&self, group: &[&Judged], taken: &mut Vec<String>) -> String {
        let (mut reserved, mut bodies, mut clauses) = (String::new(), Vec::new(), Vec::new());
        for (judgment, rules) in group {
            let name = relation(judgment);
            let types = places(judgment).into_iter().flatten();
            let types: String = types.map(|of| self.sorts.name(&of) + " -> ").collect();
            let mut body = format!("{name}{} : {types}Prop :=", self.sorts.generic_binder());
            for rule in rules {
                let mut own = identifier(rule.name);
                if own.ends_with('_') || taken.contains(&own) {
                    own = identifier(&format!("{name}_{}", rule.name));
                }
                while taken.contains(&own) {
                    own.push('\'');
                }
                body += &format!("\n  | {own} :{}", self.constructor(judgment, rule));
                taken.push(own);
            }
            bodies.push(body);
            if let Some(words) = self.notation(judgment) {
                let bare = |word: &&str| match HOLES.contains(word) {
                    true => word[1..2].to_owned(),
                    false => format!("'{word}'"),
                };
                let key = Vec::from_iter(words.iter().map(bare)).join(" ");
                let holes = Vec::from_iter(holes(judgment).iter().map(bare));
                let levels = holes[1..].iter().map(|hole| format!(", {hole} at next level"));
                let levels: String = levels.collect();
                reserved += &format!("Reserved Notation \"{key}\" (at level 70{levels}).\n\n");
                clauses.push(format!("\nwhere \"{key}\" := ({})", apply(&name, &holes)));
            }
        }
        let clauses = clauses.concat().replace("\nwhere", "\nand").replacen("and", "where", 1);
        format!("{reserved}Inductive {}{clauses}.", bodies.join("\nwith "))
    }

    fn constructor(&self, judgment: &JudgmentText, rule: &Rule) -> String {
        let premises = rule.premises.iter().map(|premise| match premise {
            Premise::If(test) => format!("{} = true", operand(test)),
            Premise::Let(pattern, value) if pattern.is_total => {
                format!("{} = {value}", pattern.term)
            }
            Premise::Let(pattern, value) => format!("{} = {}", operand(value), pattern.term),
            Premise::Derives(other, question, output) => {
                let output = output.iter().map(|pattern| pattern.term.clone());
                self.statement(other, &Vec::from_iter(question.iter().cloned().chain(output)))
            }
        });
        let question = rule.question.iter().map(|pattern| pattern.term.clone());
        let conclusion =
            self.statement(judgment, &Vec::from_iter(question.chain(rule.output.clone())));
        let lines: Vec<String> = premises.chain([conclusion]).collect();
        let variables = match rule.variables.join(" ") {
            none if none.is_empty() => none,
            some => format!(" forall {some},"),
        };
        format!("{variables}\n      {}", lines.join(" ->\n      "))
    }
}

//! Saying what is wrong with one use of a rule, and what remains to be shown.

use super::bindings::{Bindings, clash};
use super::instance::{Fit, Instance, Slot};
use super::labels::Label;
use super::lines::Content;
use super::statement::{CONTEXT, INPUT, OUTPUT, Part, Statement, hole};
use super::words::has_turnstile;
use super::{Flaw, Remark, say};
use crate::semantics::Sentence;
use crate::semantics::trial::{End, Trial};
use crate::syntax::sort::Value;
use crate::syntax::{Kind, Tree};

impl Instance<'_> {
    pub fn diagnose(&self, slots: &[Slot], trial: &Trial) -> Fit {
        let mut fit = Fit { slots: slots.to_vec(), ..Fit::default() };
        let spare = self.spare(slots);
        let is_complete = spare.is_empty() && slots.iter().all(|slot| slot.answer.is_some());
        if is_complete && matches!(&trial.end, End::Gives(output) if self.concludes(output)) {
            return fit;
        }
        let mut known = self.known(trial);
        let last = slots.last().and_then(|slot| slot.answer.as_ref());
        let condition = |position| self.sketch.conditions.iter().find(|it| it.0 == position);
        match (&trial.end, self.misshapen(trial)) {
            (End::Gives(output), _) if self.concludes(output) => {}
            (End::Gives(output), _) => fit.remarks.push(self.wrong_output(output, slots, trial)),
            (_, Some(remark)) => {
                fit.remarks.push(remark);
                return fit;
            }
            (End::Refuses(position), _) => fit.remarks.push(match condition(*position) {
                Some((_, condition)) => self.false_condition(known.fill(condition)),
                None => {
                    // The failed pattern has bound nothing, so this shows what it needs.
                    let needed = self.premise(slots.len().saturating_sub(1), slots, &known);
                    self.unfit(last.map(|it| it.0), needed)
                }
            }),
            (End::Asks(_), _) if last.is_some_and(|it| !it.1.has_hole()) => {
                fit.remarks.push(self.remark(
                    Flaw::Undecided,
                    say("a premise has a result that cannot be read or derived"),
                ));
            }
            _ => {}
        }
        self.pair_up(spare, &mut known, &mut fit);
        fit.conditions = (self.sketch.conditions.iter().map(|it| it.1.clone()).collect(), known);
        fit
    }

    fn remark(&self, kind: Flaw, reason: Sentence) -> Remark {
        Remark { line: self.line.number, kind, reason }
    }

    /// Whether a side condition is about the context.
    fn asks_the_context(&self) -> bool {
        let context = self.sketch.conclusion[CONTEXT].to_string();
        self.sketch.conditions.iter().any(|(_, condition)| condition.to_string().contains(&context))
    }

    fn concludes(&self, output: &Value) -> bool {
        self.statement.relation.is_same(OUTPUT, &self.statement.parts[OUTPUT], output)
    }

    /// A conclusion that the rule cannot have, whatever its premises are.
    fn misshapen(&self, trial: &Trial) -> Option<Remark> {
        let (pattern, output) = (&self.sketch.conclusion, self.statement.part(OUTPUT));
        let concludes = |parts| {
            say(format!("{} concludes ", self.rule))
                .show(self.statement.relation.rules.statement(parts))
        };
        if matches!(trial.end, End::Unsuited) || clash(&pattern[OUTPUT], &output) {
            let reason = concludes(pattern.clone()).say(", and this line is not of that form");
            return Some(self.remark(Flaw::WrongRule, reason));
        }
        let needed = self.given().fill(&pattern[OUTPUT]);
        (clash(&needed, &output) && !matches!(trial.end, End::Refuses(_))).then(|| {
            let parts = [self.statement.part(CONTEXT), self.statement.part(INPUT), needed];
            self.remark(Flaw::WrongConclusion, concludes(parts).say(" here"))
        })
    }

    fn false_condition(&self, condition: Tree) -> Remark {
        let reason = say(format!("{} needs the side condition ", self.rule)).show(condition);
        self.remark(Flaw::FalseCondition, reason.say(", which does not hold"))
    }

    fn wrong_output(&self, output: &Value, slots: &[Slot], trial: &Trial) -> Remark {
        let (given, written) =
            (self.statement.relation.tree(OUTPUT, output), self.statement.part(OUTPUT));
        if matches!(&self.statement.parts[OUTPUT], Part::Text(text) if text.contains(|c: char| !c.is_alphanumeric()))
        {
            let reason =
                say("results of this sort have no parser, so write this one as it is printed: ");
            return self.remark(Flaw::Undecided, reason.show(given));
        }
        // If an equation such as `n = 1 + 2` defines the output, it is that which fails.
        let pattern = &self.sketch.conclusion[OUTPUT];
        let (mut claimed, mut actual) = (self.given(), self.given());
        for (slot, (.., parts)) in slots.iter().zip(&self.sketch.judgments) {
            slot.answer.as_ref().map(|it| claimed.bind(&parts[OUTPUT], &it.1.part(OUTPUT)));
        }
        let is_formed = claimed.bind(pattern, &written);
        claimed.0.extend(trial.values.iter().cloned());
        actual.0.extend(trial.values.iter().cloned());
        actual.bind(pattern, &given);
        let mut equations = self.sketch.conditions.iter().map(|it| &it.1).filter(|it| it.is("="));
        if is_formed && let Some(failed) = equations.find(|it| claimed.fill(it) != actual.fill(it))
        {
            return self.false_condition(claimed.fill(failed));
        }
        let from = if slots.is_empty() { "here" } else { "from these premises" };
        let reason = say(format!("{from}, {} gives ", self.rule)).show(given).say(", not ");
        self.remark(Flaw::WrongConclusion, reason.show(written))
    }

    /// A premise as far as it is known, with the rule's metavariables for the rest.
    fn premise(&self, position: usize, slots: &[Slot], known: &Bindings) -> Tree {
        let Some((_, judgment, patterns)) = self.sketch.judgments.get(position) else {
            return hole();
        };
        let Some(relation) = self.relation(judgment) else { return hole() };
        let mut parts = patterns.each_ref().map(|pattern| known.fill(pattern));
        if let Some(Slot { question, .. }) = slots.get(position) {
            for (part, value) in [(CONTEXT, &question.context), (INPUT, &question.input)] {
                // A guess that the conclusion does not show is only the one that was tried.
                if !self.statement.relation.has_guesses() || known.settle(&patterns[part]) {
                    parts[part] = relation.tree(part, value);
                }
            }
        }
        if parts[OUTPUT] == Tree::leaf(Kind::Keyword, "") {
            parts[OUTPUT] = hole();
        }
        relation.rules.statement(parts)
    }

    fn unfit(&self, line: Option<usize>, needed: Tree) -> Remark {
        let (rule, number) = (self.rule, self.line.number);
        let reason = say(format!("this premise does not fit: {rule} on line {number} needs "));
        let line = line.map_or(number, |at| self.lines[at].number);
        Remark { line, kind: Flaw::UnfitPremise, reason: reason.show(needed) }
    }

    /// Pairs the premises that have no line with the lines that answer no premise.
    fn pair_up(&self, spare: Vec<usize>, known: &mut Bindings, fit: &mut Fit) {
        let (rule, lines, premises) = (self.rule, self.lines, &self.sketch.judgments);
        let (holes, mut spare): (Vec<usize>, Vec<usize>) =
            spare.into_iter().partition(|&at| matches!(lines[at].content, Content::Hole));
        fit.asides = spare.extract_if(.., |at| lines[*at].readings().is_empty()).collect();
        let is_open = |at: &usize| fit.slots.get(*at).is_none_or(|slot| slot.answer.is_none());
        let mut open = Vec::from_iter((0..premises.len()).filter(is_open));
        // The rule did not get as far as some premises, so a line need only be of their form.
        open.retain(|&at| {
            let (_, judgment, parts) = &premises[at];
            let fits = |it: &&Statement| {
                it.relation.text.name == *judgment
                    && !clash(&known.fill(&parts[INPUT]), &it.part(INPUT))
            };
            let fitting =
                spare.iter().map(|&line| lines[line].readings().iter().find(fits)).enumerate();
            let found = fitting
                .filter_map(|(index, it)| Some((index, it?)))
                .min_by_key(|(_, it)| it.part(INPUT) != known.fill(&parts[INPUT]))
                .filter(|_| at >= fit.slots.len());
            found.is_none_or(|(index, statement)| {
                spare.remove(index);
                if !statement.has_hole() {
                    known.bind(&parts[OUTPUT], &statement.part(OUTPUT));
                }
                false
            })
        });
        let needed = |at: usize| self.premise(at, &fit.slots, known);
        spare.sort_by_key(|&at| matches!(lines[at].label, Label::Absent));
        for at in spare {
            let place = self.line.premises.partition_point(|it| *it < at);
            match (0..open.len()).min_by_key(|&index| open[index].abs_diff(place)) {
                Some(index) => fit.remarks.push(self.unfit(Some(at), needed(open.remove(index)))),
                // `x : Nat` may be a way to write `Γ(x) = Nat`.
                None if matches!(lines[at].label, Label::Absent)
                    && self.asks_the_context()
                    && !has_turnstile(&lines[at].words) =>
                {
                    fit.asides.push(at);
                }
                None => {
                    let has = match premises.len() {
                        0 => "no premise to derive".to_owned(),
                        1 => "only one premise to derive".to_owned(),
                        count => format!("only {count} premises to derive"),
                    };
                    let reason = format!(
                        "this premise is one too many: {rule} on line {} has {has}",
                        self.line.number
                    );
                    fit.remarks.push(Remark {
                        line: lines[at].number,
                        kind: Flaw::ExtraPremise,
                        reason: reason.into(),
                    });
                }
            }
        }
        let mut open = Vec::from_iter(open.into_iter().map(needed));
        if holes.is_empty() && !open.is_empty() {
            let reason = listing(say(format!("a premise is missing: {rule} needs ")), open);
            let later = &lines[lines.partition_point(|line| line.number <= self.line.number)..];
            let is_wanted = |it: &Statement| {
                fit.slots.iter().any(|slot| slot.answer.is_none() && it.answers(&slot.question))
            };
            let next = later.iter().find(|line| line.depth <= self.line.depth);
            let reason = match next.filter(|next| next.readings().iter().any(is_wanted)) {
                Some(next) => {
                    reason.say(format!("; if line {} is meant, indent it further", next.number))
                }
                None => reason,
            };
            return fit.remarks.push(self.remark(Flaw::MissingPremise, reason));
        }
        let conditions = self.sketch.conditions.iter().map(|it| known.fill(&it.1));
        open.extend(conditions.take(holes.len().saturating_sub(open.len())));
        for (index, &at) in holes.iter().enumerate() {
            // The last hole stands for all that is left.
            let count = if index + 1 == holes.len() { open.len() } else { open.len().min(1) };
            let reason = match count {
                0 => say(format!("{rule} has no further premise, so take this `?` out")),
                _ => listing(say("it remains to show "), open.drain(..count)),
            };
            fit.remarks.push(Remark { line: lines[at].number, kind: Flaw::Hole, reason });
        }
    }
}

fn listing(opening: Sentence, trees: impl IntoIterator<Item = Tree>) -> Sentence {
    let add = |sentence: Sentence, (at, tree)| {
        sentence.say(if at == 0 { "" } else { " and " }).show(tree)
    };
    trees.into_iter().enumerate().fold(opening, add)
}

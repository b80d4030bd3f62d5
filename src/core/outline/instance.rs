//! Finding the way in which the lines below a conclusion best fit the premises of a rule.

use super::bindings::Bindings;
use super::guesses;
use super::lines::Line;
use super::read::Reader;
use super::statement::{CONTEXT, INPUT, OUTPUT, Part, Relation, Statement};
use super::words::{Budget, spelled};
use super::{Flaw, Remark, Verdict};
use crate::semantics::trial::{End, Question, Sketch, Trial};
use crate::semantics::within_fuel;
use crate::syntax::Tree;
use crate::syntax::sort::Value;
use std::collections::HashSet;
use std::rc::Rc;

/// One line, as the conclusion of one rule.
pub(super) struct Instance<'a> {
    pub reader: &'a Reader,
    pub lines: &'a [Line],
    pub line: &'a Line,
    pub statement: &'a Statement,
    pub rule: &'static str,
    pub sketch: Sketch,
    /// In runs of a rule.
    pub budget: &'a Budget,
}

/// A premise that the rule has put, and the position and reading of the line that answers it.
#[derive(Clone)]
pub(super) struct Slot {
    pub question: Question,
    pub answer: Option<(usize, Statement)>,
}

/// One way to fit the lines to the premises.
#[derive(Default)]
pub(super) struct Fit {
    pub slots: Vec<Slot>,
    pub remarks: Vec<Remark>,
    /// The positions of the lines that are left over, and may be side conditions.
    pub asides: Vec<usize>,
    /// The rule's side conditions, and what their metavariables stand for.
    pub conditions: (Vec<Tree>, Bindings),
}

impl Fit {
    /// Its mistakes, and then its other remarks and the lines that it has no use for.
    pub fn cost(&self) -> (usize, usize) {
        let mistakes = self.remarks.iter().filter(|it| it.kind.verdict() == Verdict::Wrong).count();
        (mistakes, self.remarks.len() - mistakes)
    }

    pub fn has(&self, kind: Flaw) -> bool {
        self.remarks.iter().any(|remark| remark.kind == kind)
    }

    /// Keeps the better of the two, and says whether that is perfect.
    pub fn improve(best: &mut Option<Fit>, other: Fit) -> bool {
        if best.as_ref().is_none_or(|best| other.cost() < best.cost()) {
            *best = Some(other);
        }
        best.as_ref().is_some_and(|best| best.remarks.is_empty())
    }
}

impl Instance<'_> {
    /// `None` if a limit was reached before a perfect fit was found.
    pub fn best(&self) -> Option<Fit> {
        let [context, _] = self.statement.subject()?;
        let shown = || {
            let premises = self.line.premises.iter().flat_map(|&at| self.lines[at].readings());
            let parts = |it: &Statement| [OUTPUT, CONTEXT].map(|part| it.part(part));
            [self.statement].into_iter().chain(premises).flat_map(parts).collect()
        };
        let (mut best, judgment) = (None, self.statement.relation.text.name);
        for input in guesses::inputs(self.statement, &self.sketch.conclusion[INPUT], shown) {
            let goal = Question { judgment, context: context.clone(), input };
            if self.search(&goal, &mut Vec::new(), &mut Vec::new(), &mut best)? {
                break;
            }
        }
        best
    }

    /// Tries each line that answers the next premise, and then none. Says whether one is perfect.
    fn search(
        &self,
        goal: &Question,
        slots: &mut Vec<Slot>,
        outputs: &mut Vec<Value>,
        best: &mut Option<Fit>,
    ) -> Option<bool> {
        let family = self.reader.language.family();
        let run = || self.statement.relation.rules.trial(family, self.rule, goal, outputs);
        self.budget.spend(1 + self.line.premises.len()).then_some(())?;
        let trial = within_fuel(run)??;
        let End::Asks(question) = &trial.end else {
            return Some(Fit::improve(best, self.diagnose(slots, &trial)));
        };
        let mut free = self.spare(slots);
        // Of lines that are written alike, one need be tried.
        let mut seen = HashSet::new();
        free.retain(|&at| seen.insert(spelled(&self.lines[at].words)));
        // A line that is filled in is a better answer than one that could be any.
        free.sort_by_key(|&at| self.lines[at].readings().iter().all(Statement::has_hole));
        let answers = free.into_iter().flat_map(|at| {
            let mut readings =
                Vec::from_iter(self.lines[at].readings().iter().filter(|it| it.answers(question)));
            readings.dedup_by_key(|it| it.part(OUTPUT));
            readings.into_iter().map(move |it| Some((at, it.clone())))
        });
        for answer in answers.chain([None]) {
            let output =
                self.output(question, answer.as_ref().map(|it| &it.1), slots.len(), &trial);
            slots.push(Slot { question: question.clone(), answer });
            let is_perfect = match output {
                Some(output) => {
                    outputs.push(output);
                    let is_perfect = self.search(goal, slots, outputs, best)?;
                    outputs.pop();
                    is_perfect
                }
                None => Fit::improve(best, self.diagnose(slots, &trial)),
            };
            slots.pop();
            if is_perfect {
                return Some(true);
            }
        }
        Some(false)
    }

    /// The output of a premise: what its line says, or else the only one that the rule would take.
    fn output(
        &self,
        question: &Question,
        answer: Option<&Statement>,
        premise: usize,
        trial: &Trial,
    ) -> Option<Value> {
        let relation = self.relation(question.judgment)?;
        let language = &self.reader.language;
        match answer.map(|it| &it.parts[OUTPUT]) {
            _ if !relation.fields.contains(&OUTPUT) => Some(Rc::new(())),
            Some(Part::Term(output)) => Some(output.clone()),
            Some(text @ Part::Text(_)) => {
                let outputs =
                    within_fuel(|| relation.rules.outputs_for(language.family(), question));
                outputs?.into_iter().find(|output| relation.is_same(OUTPUT, text, output))
            }
            _ => {
                let (pattern, known) =
                    (&self.sketch.judgments.get(premise)?.2[OUTPUT], self.known(trial));
                let text = known.settle(pattern).then(|| known.fill(pattern).to_string())?;
                language.read(relation.sorts[OUTPUT], &text)?.ok()
            }
        }
    }

    /// The positions of the lines below that answer none of these premises.
    pub fn spare(&self, slots: &[Slot]) -> Vec<usize> {
        let is_taken = |at: &usize| slots.iter().flat_map(|it| &it.answer).any(|it| it.0 == *at);
        self.line.premises.iter().copied().filter(|at| !is_taken(at)).collect()
    }

    pub fn relation(&self, judgment: &str) -> Option<&Relation> {
        self.reader.relations.iter().find(|it| it.text.name == judgment).map(Rc::as_ref)
    }

    /// What the conclusion's context and input give the metavariables.
    pub fn given(&self) -> Bindings {
        let mut given = Bindings::default();
        for part in [CONTEXT, INPUT] {
            given.bind(&self.sketch.conclusion[part], &self.statement.part(part));
        }
        given
    }

    /// That, with what the premises have given so far, and what the conclusion's output demands.
    pub fn known(&self, trial: &Trial) -> Bindings {
        let mut known = self.given();
        known.0.extend(trial.values.iter().cloned());
        let mut demanded = known.clone();
        let is_term = matches!(self.statement.parts[OUTPUT], Part::Term(_));
        if is_term && demanded.bind(&self.sketch.conclusion[OUTPUT], &self.statement.part(OUTPUT)) {
            return demanded;
        }
        known
    }
}

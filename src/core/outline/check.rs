//! Checking each line of an outline, from the top. A rule settles how the lines below it are read.

use super::conditions::is_false_arithmetic;
use super::guesses::renamings;
use super::instance::{Fit, Instance};
use super::labels::{Label, Rule};
use super::lines::{Content, Line};
use super::read::Reader;
use super::statement::{CONTEXT, INPUT, OUTPUT, Part, Statement, hole};
use super::words::{Budget, Fault, spelled};
use super::{Checked, Flaw, Remark, Verdict, Written, say};
use crate::semantics::trial::Question;
use crate::semantics::{Sentence, Unknown, within_fuel};
use crate::syntax::{Kind, Tree};

/// The most runs of a rule for one line, each weighted by the lines below it.
const TRIALS: usize = 5_000;
/// The most holes for which a search sees whether they can be filled.
const SEARCHES: usize = 5;

/// What the line above has made of a line.
#[derive(Clone)]
enum Role {
    Unclaimed,
    Premise(Question, Statement),
    /// A side condition, or a line below one.
    Aside,
    /// A hole that has been told what remains.
    Told,
}

struct Checker<'a> {
    reader: &'a Reader,
    lines: &'a [Line],
    roles: Vec<Role>,
    remarks: Vec<Remark>,
    searches: Budget,
}

pub(super) fn all(
    reader: &Reader,
    lines: &[Line],
    goal: Option<&Statement>,
) -> Result<Checked, Fault> {
    let (roles, searches) = (vec![Role::Unclaimed; lines.len()], Budget::of(SEARCHES + 1));
    let mut checker = Checker { reader, lines, roles, remarks: Vec::new(), searches };
    let written = (0..lines.len()).map(|at| checker.line(at, goal)).collect::<Result<_, _>>()?;
    let mut remarks = checker.remarks;
    // A wrong result is passed on to the line above, which is not to blame for that.
    let is_result = |it: &Remark| {
        matches!(it.kind, Flaw::WrongConclusion | Flaw::FalseCondition | Flaw::WrongRule)
    };
    let wrong = std::collections::HashSet::<usize>::from_iter(
        remarks.iter().filter(|it| is_result(it)).map(|it| it.line),
    );
    remarks.retain(|remark| {
        let line = &lines[lines.partition_point(|line| line.number < remark.line)];
        !matches!(remark.kind, Flaw::WrongConclusion | Flaw::FalseCondition)
            || line.premises.iter().all(|&at| !wrong.contains(&lines[at].number))
    });
    remarks.sort_by_key(|remark| remark.line);
    Ok(Checked { lines: written, remarks })
}

impl Checker<'_> {
    fn note(&mut self, line: &Line, kind: Flaw, reason: Sentence) {
        self.remarks.push(Remark { line: line.number, kind, reason });
    }

    fn line(&mut self, at: usize, goal: Option<&Statement>) -> Result<Written, Fault> {
        let line = &self.lines[at];
        let written =
            |statement, rule| Written { line: line.number, depth: line.depth, statement, rule };
        let (asked, readings) = match (self.roles[at].clone(), &line.content) {
            (Role::Premise(question, statement), _) => (Some(question), vec![statement]),
            (Role::Unclaimed, Content::Readings(_)) => (None, self.readings(at, goal)?),
            (role @ (Role::Unclaimed | Role::Told), Content::Hole) => {
                if line.depth == 0 {
                    let goal = goal.map_or_else(|| self.reader.asked.form(), Statement::tree);
                    self.note(line, Flaw::Hole, say("it remains to show ").show(goal));
                } else if matches!(role, Role::Unclaimed) {
                    self.note(line, Flaw::Hole, say("what remains here depends on the line above"));
                }
                return Ok(written(hole(), Some("?".to_owned())));
            }
            (Role::Unclaimed, Content::Other(fault))
                if line.depth == 0 || !self.may_be_aside(line) =>
            {
                return Err(fault.clone());
            }
            _ => {
                for &below in &line.premises {
                    let reason = || {
                        say(format!(
                            "line {} takes no premise: indent this less or remove it",
                            line.number
                        ))
                    };
                    self.roles[below] = Role::Aside;
                    match &self.lines[below].content {
                        Content::Other(_) => {}
                        Content::Hole => self.note(&self.lines[below], Flaw::Hole, reason()),
                        _ => self.note(&self.lines[below], Flaw::ExtraPremise, reason()),
                    }
                }
                return Ok(written(Tree::leaf(Kind::Prose, spelled(&line.words)), None));
            }
        };
        let readings = Vec::from_iter(readings.iter().map(|it| (it, it.completed(asked.as_ref()))));
        let (mut shown, mut completed) = (readings[0].0, &readings[0].1);
        let mut name = "?";
        match &line.label {
            Label::Rules(rules) => {
                let mut best: Option<Fit> = None;
                name = rules[0].1;
                for (reading, statement) in &readings {
                    for rule in
                        rules.iter().filter(|it| it.0.text.name == reading.relation.text.name)
                    {
                        let fit = self.judge(line, statement, rule);
                        if best.as_ref().is_none_or(|best| fit.cost() < best.cost()) {
                            (shown, completed, name, best) =
                                (reading, statement, rule.1, Some(fit));
                        }
                    }
                }
                match best {
                    Some(fit) => self.accept(line, fit)?,
                    None => {
                        let reason = say(format!("{name} is a rule for ")).show(rules[0].0.form());
                        let mut own = shown.relation.text.rules.iter().map(|rule| rule.name);
                        let stem =
                            |rule: &'static str| rule.split_once('-').map_or(rule, |it| it.1);
                        let twin = own.find(|rule| stem(rule) == stem(rules[0].1));
                        let advice =
                            twin.map_or(String::new(), |it| format!("; did you mean `{it}`?"));
                        let reason =
                            reason.say(", and this line is of another judgment").say(advice);
                        self.note(line, Flaw::WrongRule, reason);
                    }
                }
                if shown.has_hole() {
                    self.hole(line, completed, "it remains to fill in ", shown.tree());
                }
            }
            Label::Unknown(unknown) => {
                let known = shown.relation.text.rules.iter().map(|rule| rule.name);
                self.note(line, Flaw::WrongRule, say(Unknown::new("rule", unknown, known)));
                name = unknown;
            }
            Label::Hole => self.hole(line, completed, "it remains to show ", completed.tree()),
            Label::Absent if shown.has_hole() => {
                self.hole(line, completed, "it remains to show ", completed.tree())
            }
            Label::Absent => {
                self.hole(
                    line,
                    completed,
                    "it remains to name a rule, in brackets, for ",
                    completed.tree(),
                );
            }
        }
        Ok(written(shown.tree(), Some(name.to_owned())))
    }

    fn may_be_aside(&self, line: &Line) -> bool {
        !matches!(line.label, Label::Rules(_))
    }

    /// The readings of a line that answers no premise. The first line is of the judgment asked for.
    fn readings(&mut self, at: usize, goal: Option<&Statement>) -> Result<Vec<Statement>, Fault> {
        let (line, asked) = (&self.lines[at], &self.reader.asked);
        let only = |test: &dyn Fn(&Statement) -> bool| {
            Some(Vec::from_iter(line.readings().iter().filter(|it| test(it)).cloned()))
                .filter(|it| !it.is_empty())
        };
        let all = line.readings().to_vec();
        let is_asked = |it: &Statement| it.relation.text.name == asked.text.name;
        if at > 0 {
            if line.depth == 0 && !all.iter().any(is_asked) {
                let reason = "this is another judgment than was asked for: indent it or remove it";
                self.note(line, Flaw::ExtraPremise, say(reason));
            }
            return Ok(all);
        } else if let Some(goal) = goal {
            return Ok(only(&|it| it.meets(goal)).unwrap_or_else(|| {
                self.note(
                    line,
                    Flaw::WrongGoal,
                    say("the derivation must conclude ").show(goal.tree()),
                );
                all
            }));
        }
        only(&is_asked)
            .or_else(|| self.reader.statements(&line.words, std::slice::from_ref(asked)).ok())
            .ok_or_else(|| {
                let (found, asked) = (all[0].relation.text.name, asked.text.name);
                Fault::at(
                    &line.words[0],
                    format!("this is the judgment `{found}`, and `{asked}` was asked for"),
                )
            })
    }

    fn fit(&self, line: &Line, statement: &Statement, rule: &'static str) -> Option<Fit> {
        let (reader, lines, budget) = (self.reader, self.lines, &Budget::of(TRIALS));
        let sketch = statement.relation.rules.sketch(rule)?;
        Instance { reader, lines, line, statement, rule, sketch, budget }.best()
    }

    /// The best fit of the named rule. If that has a mistake, another rule may be the one meant.
    fn judge(&self, line: &Line, statement: &Statement, (relation, rule): &Rule) -> Fit {
        let only = |kind, reason| Fit {
            remarks: vec![Remark { line: line.number, kind, reason }],
            ..Fit::default()
        };
        let Some(fit) = self.fit(line, statement, rule) else {
            return match statement.subject() {
                None if statement.has_hole() => Fit::default(),
                None => only(
                    Flaw::Undecided,
                    say("terms of this sort have no parser, so this line cannot be checked"),
                ),
                Some(_) => only(
                    Flaw::Undecided,
                    say("a limit was reached before this line could be judged"),
                ),
            };
        };
        if fit.cost().0 == 0 {
            return fit;
        }
        let premises = line.premises.iter().flat_map(|&at| self.lines[at].readings().first());
        let premises = Vec::from_iter(premises.flat_map(|it| [it.part(INPUT), it.part(CONTEXT)]));
        let renamed = renamings(statement, &premises).into_iter();
        if let Some(fit) =
            renamed.filter_map(|it| self.fit(line, &it, rule)).find(|it| it.cost().0 == 0)
        {
            return fit;
        }
        let is_miscount =
            |it: &Remark| matches!(it.kind, Flaw::MissingPremise | Flaw::ExtraPremise);
        let others = relation.text.rules.iter().map(|it| it.name).filter(|other| other != rule);
        let mut others =
            others.filter_map(|other| Some((other, self.fit(line, statement, other)?)));
        let is_settled = fit.remarks.iter().all(is_miscount) || statement.has_hole();
        match (!is_settled).then(|| others.find(|it| it.1.remarks.is_empty())).flatten() {
            Some((other, better)) => {
                let reason = say(format!("{rule} is the wrong rule: this line follows by {other}"));
                Fit { remarks: only(Flaw::WrongRule, reason).remarks, ..better }
            }
            None => fit,
        }
    }

    /// Takes a fit's remarks, and hands the lines below their roles.
    fn accept(&mut self, line: &Line, fit: Fit) -> Result<(), Fault> {
        let (conditions, known) = &fit.conditions;
        let is_short = fit.has(Flaw::MissingPremise);
        for &at in &fit.asides {
            let aside = &self.lines[at];
            self.roles[at] = Role::Aside;
            let states = |condition| self.reader.states(&aside.words, condition, known);
            let verdict =
                conditions.iter().filter_map(|it| Some((states(it)?, it))).max_by_key(|it| it.0);
            // A remark has some word of a side condition, or works out the rule's result.
            let filled =
                String::from_iter(conditions.iter().map(|it| format!("{} ", known.fill(it))));
            let words =
                Vec::from_iter(self.reader.language.lexicon().lexemes(&filled).map(|it| it.text));
            let is_remark =
                aside.words.iter().any(|word| word.text == "=" || words.contains(&word.text));
            match (verdict, &aside.content) {
                (Some((true, _)), _) => {}
                (Some((false, _)), _) if fit.cost().0 > 0 => {}
                (Some((false, condition)), _) => {
                    let reason = say(format!("the side condition of line {} is ", line.number));
                    self.note(
                        aside,
                        Flaw::FalseCondition,
                        reason.show(known.fill(condition)).say(", not this"),
                    );
                }
                (None, _) if is_false_arithmetic(&aside.words) => {
                    if fit.cost().0 == 0 {
                        self.note(aside, Flaw::FalseCondition, say("this does not hold"));
                    }
                }
                (None, Content::Other(fault))
                    if is_short || !self.may_be_aside(aside) || !is_remark =>
                {
                    return Err(fault.clone());
                }
                (None, _) => {
                    let reason =
                        "this was taken for a remark: the rule's own side conditions were checked";
                    self.note(aside, Flaw::Unchecked, say(reason));
                }
            }
        }
        for remark in fit.remarks.iter().filter(|remark| remark.kind == Flaw::Hole) {
            self.roles[self.lines.partition_point(|line| line.number < remark.line)] = Role::Told;
        }
        for slot in fit.slots {
            if let Some((at, statement)) = slot.answer {
                self.roles[at] = Role::Premise(slot.question, statement);
            }
        }
        self.remarks.extend(fit.remarks);
        Ok(())
    }

    /// Says what remains, and warns if no derivation could fill the hole.
    fn hole(&mut self, line: &Line, statement: &Statement, opening: &str, shown: Tree) {
        let is_wrong = |it: &Remark| it.line == line.number && it.kind.verdict() == Verdict::Wrong;
        let is_hopeless = self.searches.spend(1)
            && !self.remarks.iter().any(is_wrong)
            && within_fuel(|| is_hopeless(statement)) == Some(true);
        let warning = if is_hopeless { ", but that has no derivation" } else { "" };
        self.note(line, Flaw::Hole, say(opening).show(shown).say(warning));
    }
}

fn is_hopeless(statement: &Statement) -> bool {
    let relation = &statement.relation;
    let Some([context, input]) = statement.subject().map(|it| it.map(Clone::clone)) else {
        return false;
    };
    if relation.has_guesses() {
        return statement.explain().is_some_and(|it| it.is_err());
    }
    let question = Question { judgment: relation.text.name, context, input };
    let outputs = relation.rules.outputs_for(relation.language.family(), &question);
    let written = &statement.parts[OUTPUT];
    !matches!(written, Part::Text(_))
        && !outputs.iter().any(|it| relation.is_same(OUTPUT, written, it))
}

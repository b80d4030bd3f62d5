//! Judging one step of a block, and working out what the writer of a wrong one had in mind.

use super::Term::{self, *};
use super::named::{self, Hole, NormalForm, beta_redex, difference, eta_redex, quoted, size};
use super::nameless::Pool;
use super::search;
use super::tokens::{Order, Relation, Step};
use crate::limits;
use crate::semantics::Ruling;
use crate::syntax::{Binding, Name, Substitute, fits_limits};
use std::collections::BTreeMap;

/// A search that only improves a message gets one part in so many of the work.
const FOR_ADVICE: usize = 10;
/// The most nodes of a normal form that is worked out to be shown.
const SHOWN_NODES: usize = 1_000;

/// A ruling and its reason.
pub struct Verdict(pub Ruling, pub String);

impl Verdict {
    pub fn wrong(kind: &'static str, why: String) -> Verdict {
        Verdict(Ruling::Wrong(kind), why)
    }

    fn undecided(why: &str) -> Verdict {
        Verdict(Ruling::Undecided, format!("{why}, so it may be right or wrong"))
    }

    fn out_of_work() -> Verdict {
        Verdict::undecided("this step could not be checked within the limits on steps and size")
    }
}

pub struct Judge {
    /// Each is expanded, unless it is then past the limits.
    definitions: BTreeMap<Name, Option<Term>>,
    /// How many more nodes may be visited, in the whole file.
    work: usize,
}

/// One step that a term can take.
struct Contraction<'a> {
    redex: &'a Term,
    /// The whole term after it, with a binder renamed if one would capture.
    result: Term,
    /// That binder, and the whole term if it does capture.
    capture: Option<(&'a Name, Term)>,
}

impl Judge {
    pub fn new() -> Judge {
        Judge { definitions: BTreeMap::new(), work: limits::ELSA_FILE_NODES }
    }

    pub fn is_defined(&self, name: &Name) -> bool {
        self.definitions.contains_key(name)
    }

    /// Every free variable of `term` must be defined.
    pub fn define(&mut self, name: &Name, term: &Term) {
        let expanded = self.expanded(term).ok();
        self.definitions.insert(name.clone(), expanded);
    }

    /// No one step gets more than half of what is left, so that the later ones are checked too.
    fn allowance(&self) -> usize {
        limits::ELSA_STEP_NODES.min(self.work / 2)
    }

    fn expanded(&mut self, e: &Term) -> Result<Term, Verdict> {
        fn expand<'a>(judge: &Judge, e: &'a Term, bound: &mut Vec<&'a Name>) -> Option<Term> {
            Some(match e {
                Var(x) => match judge.definitions.get(x) {
                    Some(definition) if !bound.contains(&x) => definition.clone()?,
                    _ => e.clone(),
                },
                Abs(x, body) => {
                    bound.push(x);
                    let body = expand(judge, body, bound)?;
                    Abs(bound.pop()?.clone(), body.into())
                }
                App(e1, e2) => {
                    App(expand(judge, e1, bound)?.into(), expand(judge, e2, bound)?.into())
                }
            })
        }
        if self.work == 0 {
            return Err(Verdict::out_of_work());
        }
        let expanded = expand(self, e, &mut Vec::new()).filter(|e| fits_limits(e));
        self.work = self.work.saturating_sub(expanded.as_ref().map_or(limits::GROWN_NODES, size));
        expanded.ok_or_else(|| {
            Verdict::undecided("with its definitions, a term here is past the limits on size")
        })
    }

    /// The two terms as `relation` compares them.
    fn sides(&mut self, relation: Relation, from: &Term, to: &Term) -> Result<[Term; 2], Verdict> {
        Ok(match relation {
            Relation::Renaming | Relation::Beta(Order::Any) => [from.clone(), to.clone()],
            _ => [self.expanded(from)?, self.expanded(to)?],
        })
    }

    pub fn step(&mut self, left: &Term, step: Step, right: &Term) -> Result<(), Verdict> {
        let (from, to) = if step.is_backward { (right, left) } else { (left, right) };
        let holds = self.holds(step.relation, from, to, 1);
        if let Ok(false) = holds {
            let Verdict(ruling, why) = self.mistake(step, from, to);
            let direction = if step.is_backward { ", from right to left," } else { "" };
            return Err(Verdict(ruling, format!("`{step}`{direction} does not hold: {why}")));
        }
        step.form.map_or(Ok(()), |form| self.is_in(form, right))?;
        holds.map(drop)
    }

    pub fn is_in(&mut self, form: NormalForm, e: &Term) -> Result<(), Verdict> {
        let expanded = self.expanded(e)?;
        let Some(redex) = form.obstacle(&expanded) else { return Ok(()) };
        let (name, place) = match form {
            NormalForm::Strong => ("normal form", ""),
            NormalForm::Weak => ("weak normal form", " outside every `\\`"),
            NormalForm::Head => ("head normal form", " at its head"),
        };
        let when = if form.obstacle(e).is_none() { "once definitions are expanded, " } else { "" };
        let (e, redex) = (quoted(e), quoted(redex));
        let why = format!("{e} is not in {name}: {when}it has the redex {redex}{place}");
        Err(Verdict::wrong("not-normal", why))
    }

    /// ", which is `two` and the Church numeral 2", or nothing.
    pub fn also_called(&mut self, e: &Term) -> String {
        let Ok(expanded) = self.expanded(e) else { return String::new() };
        self.work = self.work.saturating_sub(self.definitions.len());
        let is_other = |name: &Name| !matches!(e, Var(x) if x == name);
        let equal = self.definitions.iter().filter(|(name, it)| {
            is_other(name) && it.as_ref().is_some_and(|it| it.same_up_to_renaming(&expanded))
        });
        let names = equal.take(3).map(|(name, _)| format!("`{name}`"));
        match &Vec::from_iter(names.chain(named::numeral(&expanded)))[..] {
            [] => String::new(),
            [only] => format!(", which is {only}"),
            [most @ .., last] => format!(", which is {} and {last}", most.join(", ")),
        }
    }

    /// It gets one part in `share` of the work that a step may take.
    fn holds(
        &mut self,
        relation: Relation,
        from: &Term,
        to: &Term,
        share: usize,
    ) -> Result<bool, Verdict> {
        let [from, to] = &self.sides(relation, from, to)?;
        let order = match relation {
            Relation::Renaming => return Ok(from.same_up_to_renaming(to)),
            Relation::Definitions => return Ok(difference(from, to).is_none()),
            Relation::Eta | Relation::Beta(_) => {
                let is_it =
                    |it: &Contraction| it.capture.is_none() && difference(&it.result, to).is_none();
                return Ok(self.contraction(relation, from, is_it)?.is_some());
            }
            Relation::Normalising if NormalForm::Strong.obstacle(to).is_some() => return Ok(false),
            Relation::Normalising => Order::Normal,
            Relation::Betas(order) => order,
        };
        let mut leads =
            |order| self.spending(share, |work| search::leads_in(order, from, to, work));
        match leads(order) {
            Some(answer) => Ok(answer),
            None if order != Order::Applicative => Err(Verdict::out_of_work()),
            None => match leads(Order::Any) {
                Some(false) => Ok(false),
                Some(true) => Err(Verdict::undecided(
                    "`=*>` holds here, but applicative order did not get there within the limits",
                )),
                None => Err(Verdict::out_of_work()),
            },
        }
    }

    fn spending<T>(&mut self, share: usize, search: impl FnOnce(&mut usize) -> T) -> T {
        let mut work = self.allowance() / share;
        self.work -= work;
        let result = search(&mut work);
        self.work += work;
        result
    }

    /// The first step that `relation` allows from `e`, of those that are `wanted`.
    fn contraction<'a>(
        &mut self,
        relation: Relation,
        e: &'a Term,
        mut is_wanted: impl FnMut(&Contraction<'a>) -> bool,
    ) -> Result<Option<Contraction<'a>>, Verdict> {
        let (cost, least) = (size(e), self.work - self.allowance());
        let has_choice = matches!(relation, Relation::Eta | Relation::Beta(Order::Any));
        let mut visit = |redex: &'a Term, hole: Hole| {
            let Some(step) = contracted(relation, redex, hole) else { return Ok(()) };
            match self.work.checked_sub(cost).filter(|left| *left >= least) {
                Some(left) => self.work = left,
                None => return Err(Err(Verdict::out_of_work())),
            }
            match is_wanted(&step) {
                false if has_choice => Ok(()),
                is_it => Err(Ok(is_it.then_some(step))),
            }
        };
        let is_inside_out = relation == Relation::Beta(Order::Applicative);
        named::each_part(e, &|whole| whole, is_inside_out, &mut visit).err().unwrap_or(Ok(None))
    }

    /// Why a step that is known to be wrong is so.
    fn mistake(&mut self, step: Step, from: &Term, to: &Term) -> Verdict {
        let (kind, why) = self.reason(step, from, to).unwrap_or_else(|_| {
            ("wrong-term", format!("it does not lead from {} to {}", quoted(from), quoted(to)))
        });
        Verdict::wrong(kind, why)
    }

    fn reason(&mut self, step: Step, from: &Term, to: &Term) -> Result<Reason, Verdict> {
        let relation = step.relation;
        let known = from.free_variables();
        let is_new = |x: &&Name| !known.contains(x) && !self.is_defined(x);
        if let Some(x) = to.free_variables().iter().find(is_new) {
            let why = format!(
                "`{x}` is not defined, and is free in {} but not in {}",
                quoted(to),
                quoted(from)
            );
            return Ok(("wrong-term", why));
        }
        let [left, right] = &self.sides(relation, from, to)?;
        // Another redex may give this very term, and the right one a renaming of it.
        let is_out_of_order =
            matches!(relation, Relation::Beta(Order::Normal | Order::Applicative))
                && self.holds(Relation::Beta(Order::Any), left, right, FOR_ADVICE)?;
        if let Relation::Eta | Relation::Beta(_) = relation
            && !is_out_of_order
            && let Some(reason) = self.near_miss(relation, left, right)?
        {
            return Ok(reason);
        }
        if relation == Relation::Normalising
            && let Err(Verdict(Ruling::Wrong(kind), why)) = self.is_in(NormalForm::Strong, to)
        {
            return Ok((kind, why));
        }
        if let Some(reason) = self.other_step(step, from, to) {
            return Ok(reason);
        }
        let (shown_from, shown_to) = (quoted(from), quoted(to));
        let why = match relation {
            Relation::Renaming => {
                match left.free_variables().difference(&right.free_variables()).next() {
                    Some(x) => format!("`{x}` is free in {shown_from}, but not in {shown_to}"),
                    None => format!("{shown_from} and {shown_to} differ in more than bound names"),
                }
            }
            Relation::Definitions => {
                let [one, other] = difference(left, right).unwrap_or([left, right]).map(quoted);
                format!(
                    "once definitions are expanded, one side has {one} where the other has {other}"
                )
            }
            Relation::Eta | Relation::Beta(_) => self.nearest_step(relation, left, right)?,
            Relation::Betas(_) | Relation::Normalising => {
                format!(
                    "no steps lead from {shown_from} to {shown_to}{}",
                    self.where_it_ends(left, right)
                )
            }
        };
        Ok(("wrong-term", why))
    }

    /// What becomes of `from`, which does not lead to `to`, if that is soon known.
    fn where_it_ends(&mut self, from: &Term, to: &Term) -> String {
        let normal_form = self.spending(FOR_ADVICE, |work| {
            let mut pool = Pool::new(work);
            let start = pool.add(from, &mut Vec::new())?;
            match pool.weak_head(start, usize::MAX)? {
                Some(_) => pool.normal_form(start, &mut Vec::new(), &mut { SHOWN_NODES }).map(Some),
                None => Some(None),
            }
        });
        match normal_form {
            None => String::new(),
            Some(None) => "; it runs for ever, and has no normal form".to_owned(),
            Some(Some(e)) => {
                let shared = self.spending(FOR_ADVICE, |work| search::leads(to, &e, work));
                let whose = if shared == Some(true) {
                    ", though both have the normal form"
                } else {
                    "; its normal form is"
                };
                format!("{whose} {}{}", quoted(&e), self.also_called(&e))
            }
        }
    }

    /// The reason, if the single step is right but for names.
    fn near_miss(
        &mut self,
        relation: Relation,
        from: &Term,
        to: &Term,
    ) -> Result<Option<Reason>, Verdict> {
        let is_near = |it: &Contraction| {
            it.result.same_up_to_renaming(to)
                || it.capture.as_ref().is_some_and(|(_, captured)| captured.same_up_to_renaming(to))
        };
        Ok(self.contraction(relation, from, is_near)?.map(|step| match step.capture {
            Some((x, _)) => ("capture", captures(step.redex, x)),
            None => {
                let why = "a step changes no name, and renaming needs an `=a>` of its own";
                ("renamed", format!("{why}; this one gives {}", quoted(&step.result)))
            }
        }))
    }

    /// The reason, if another step, or two, would be right.
    fn other_step(&mut self, step: Step, from: &Term, to: &Term) -> Option<Reason> {
        use Relation::*;
        let written = |relation| Step { relation, form: None, ..step };
        let plain = |relation| Step { relation, form: None, is_backward: false };
        let mut holds =
            |relation, from, to| matches!(self.holds(relation, from, to, FOR_ADVICE), Ok(true));
        if difference(from, to).is_none() {
            return Some(("wrong-term", "this is the same term again".to_owned()));
        }
        let has_order = matches!(step.relation, Beta(order) | Betas(order) if order != Order::Any);
        let is_beta = matches!(step.relation, Beta(_) | Betas(_));
        for other in [plain(Renaming), plain(Definitions), written(Beta(Order::Any)), written(Eta)]
        {
            if !(is_beta && other.relation == Beta(Order::Any)) && holds(other.relation, from, to) {
                return Some(("wrong-step", format!("this step is written `{other}`")));
            }
        }
        let leads = holds(Betas(Order::Any), from, to);
        if !leads && is_beta && holds(Betas(Order::Any), to, from) {
            return Some(("wrong-step", "the steps lead the other way".to_owned()));
        } else if !leads {
            return None;
        }
        let [left, right] = &self.sides(Definitions, from, to).ok()?;
        if left.same_up_to_renaming(right) {
            let why = "the sides differ both in definitions and in bound names, which takes a `=d>` and an `=a>`";
            return Some(("wrong-step", why.to_owned()));
        }
        let is_it = |it: &Contraction| it.result.same_up_to_renaming(right);
        let is_one_step = self.contraction(Beta(Order::Any), left, is_it).ok()?.is_some();
        let (Beta(order) | Betas(order)) = step.relation else {
            let why = format!("this takes β-reduction, as in `{}`", written(Betas(Order::Any)));
            return Some(("wrong-step", why));
        };
        if is_one_step && !has_order {
            let why = "a β step expands and folds no definition; that needs a `=d>` of its own";
            return Some(("definition", why.to_owned()));
        }
        let first = self.contraction(Beta(order), left, |_| true).ok()??;
        let is_in_order = matches!(self.holds(Betas(order), from, to, FOR_ADVICE), Ok(true));
        if has_order && !is_in_order || is_one_step {
            let name = if order == Order::Normal { "normal" } else { "applicative" };
            let (redex, result) = (quoted(first.redex), quoted(&first.result));
            let why = format!(
                "only another order leads there; {name} order starts at {redex}, and gives {result}"
            );
            return Some(("wrong-order", why));
        }
        let why = format!(
            "this is several steps at once; write each, or use `{}`",
            written(Betas(order))
        );
        Some(("several-steps", why))
    }

    /// What the step does give, at the redex where that looks most like `to`.
    fn nearest_step(
        &mut self,
        relation: Relation,
        from: &Term,
        to: &Term,
    ) -> Result<String, Verdict> {
        let goal = quoted(to);
        let likeness = |text: &String| {
            let pairs = text.bytes().zip(goal.bytes());
            let from_the_end = text.bytes().rev().zip(goal.bytes().rev());
            pairs.take_while(|(a, b)| a == b).count()
                + from_the_end.take_while(|(a, b)| a == b).count()
        };
        let mut steps = Vec::new();
        self.contraction(relation, from, |step| {
            let why = match step.capture {
                Some((x, _)) => captures(step.redex, x),
                None => {
                    format!("the step at {} gives {}", quoted(step.redex), quoted(&step.result))
                }
            };
            steps.push((likeness(&quoted(&step.result)), why));
            false
        })?;
        let shown = quoted(from);
        Ok(match steps.into_iter().rev().max_by_key(|(likeness, _)| *likeness) {
            Some((_, why)) => format!("no step gives {goal}; {why}"),
            None if relation == Relation::Eta => {
                format!("{shown} has no part `\\x -> f x` in which `f` does without `x`")
            }
            None if NormalForm::Strong.obstacle(&self.expanded(from)?).is_some() => {
                format!("{shown} has no redex until a `=d>` expands a definition")
            }
            None => format!("{shown} is a normal form, so it takes no step"),
        })
    }
}

/// The kind of a mistake, and a sentence.
type Reason = (&'static str, String);

fn captures(redex: &Term, x: &Name) -> String {
    let advice = format!("rename the bound `{x}` with an `=a>` first");
    format!("the step at {} would capture the free `{x}` of its argument; {advice}", quoted(redex))
}

fn contracted<'a>(relation: Relation, redex: &'a Term, hole: Hole) -> Option<Contraction<'a>> {
    if relation == Relation::Eta {
        return Some(Contraction { redex, result: hole(eta_redex(redex)?.clone()), capture: None });
    }
    let (x, body, argument) = beta_redex(redex)?;
    let captor = named::captor(body, x, &argument.free_variables(), None);
    let capture = captor.map(|y| (y, hole(body.substitute_capturing(x, argument))));
    Some(Contraction { redex, result: hole(body.substitute(x, argument)), capture })
}

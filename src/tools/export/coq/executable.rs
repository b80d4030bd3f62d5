//! Each judgment as a function that lists its outputs, with a proof that it agrees with the relation.

use super::Translator;
use super::relations::Judged;
use super::rules::{Premise, Rule, places, relation};
use super::terms::Pattern;
use super::text::apply;

/// The search that goes on with `rest` if `value` fits the pattern.
fn matching(value: &str, pattern: &Pattern, rest: String) -> String {
    let rest =
        pattern.repeats.iter().rfold(rest, |rest, (a, b)| provided(&format!("{a} == {b}"), rest));
    let otherwise = if pattern.is_total { "" } else { " | _ => give_up" };
    format!("match {value} with {} =>\n        {rest}{otherwise} end", pattern.linear)
}

fn provided(test: &str, rest: String) -> String {
    format!("if {test} then {rest} else give_up")
}

fn search(rule: &Rule, question: &[&str]) -> String {
    let found = apply("answer", &[rule.output.as_deref().unwrap_or("tt")]);
    let premises = rule.premises.iter().rfold(found, |rest, premise| match premise {
        Premise::If(test) => provided(test, rest),
        Premise::Let(pattern, value) => matching(value, pattern, rest),
        Premise::Derives(other, question, output) => {
            let asked = apply(&format!("run_{} fuel", relation(other)), question);
            let rest = output.iter().fold(rest, |rest, pattern| matching("output", pattern, rest));
            format!("for_each ({asked}) (fun output => {rest})")
        }
    });
    let patterns = question.iter().zip(&rule.question);
    patterns.rfold(premises, |rest, (value, pattern)| matching(value, pattern, rest))
}

impl Translator<'_> {
    pub(super) fn executable(&self, (judgment, rules): &Judged) -> String {
        let [context, input, output] = places(judgment);
        let given = [("input_context", context), ("input", input)];
        let given = Vec::from_iter(given.into_iter().filter_map(|(name, of)| Some((name, of?))));
        let question: Vec<&str> = given.iter().map(|(name, _)| *name).collect();
        let binders = given.iter().map(|(name, of)| format!(" ({name} : {})", self.sorts.name(of)));
        let (binders, generic) = (binders.collect::<String>(), self.sorts.equality_binders());
        let (name, asked) = (relation(judgment), question.join(" "));
        let holds = format!("{name} {asked}{}", if output.is_some() { " output" } else { "" });
        let output = output.map_or("unit".to_owned(), |of| self.sorts.name(&of));
        let (answers, run) = (apply("answers", &[output]), format!("run_{name} fuel {asked}"));
        let each = |rule| format!("      also ({}) (\n", search(rule, &question));
        let (searches, closing) =
            (rules.iter().map(each).collect::<String>(), ")".repeat(rules.len()));
        format!(
            "Fixpoint run_{name}{generic} (fuel : nat){binders} {{struct fuel}} : {answers} :=
  match fuel with
  | 0 => None
  | S fuel =>
{searches}      give_up{closing}
  end.

Lemma run_{name}_sound{generic} : forall fuel {asked} output,
  is_found output ({run}) -> {holds}.
Proof. induction fuel; [contradiction | cbn [run_{name}]; search_is_sound]. Qed.

Lemma run_{name}_complete{generic} : forall fuel {asked} output,
  {holds} -> is_not_missed output ({run}).
Proof. induction fuel; [constructor | cbn [run_{name}]; search_is_complete]. Qed.

#[export] Hint Resolve run_{name}_sound run_{name}_complete : search.

Theorem run_{name}_correct{generic} : forall fuel {asked} outputs,
  {run} = Some outputs ->
  forall output, In output outputs <-> {holds}.
Proof. intros fuel {asked} outputs. apply exactly; eauto with search. Qed."
        )
    }
}

//! The rules of any judgment, for tools that know it only by name.

use super::schema::Shape;
use super::trial::{Question, Sketch, Trial};
use super::watch::Watch;
use super::{Family, Judgment, JudgmentText, ProofTree, Rules, WhyNot};
use crate::syntax::sort::{Value, short_name};
use crate::syntax::{Sort, Syntax, Tree};
use std::any::{Any, type_name};
use std::rc::Rc;

/// A derivation for each output, or the reason why there is none.
pub type Explained = Result<Vec<ProofTree>, WhyNot>;

/// [`Rules`] without their type.
pub trait AnyRules: Any {
    /// The judgment and its rules, as they were written.
    fn text(&self) -> JudgmentText;
    /// Its context, input and output, and then its [`subject`](Judgment::subject).
    fn sorts(&self) -> [Sort; 4];
    /// `None` if the subject or the context is of another sort.
    fn explain(
        &self,
        family: &Family,
        context: Option<&dyn Any>,
        subject: &dyn Any,
    ) -> Option<Explained>;
    /// The context in which they are asked, and the empty one.
    fn contexts(&self) -> [Value; 2];
    /// The judgment with this context, input and output, written out.
    fn statement(&self, parts: [Tree; 3]) -> Tree;
    /// Whether the two are equal contexts, inputs or outputs.
    fn are_equal(&self, one: &dyn Any, other: &dyn Any) -> bool;
    /// See [`Judgment::guessing`].
    fn input(
        &self,
        subject: &dyn Any,
        next: &mut dyn FnMut(Sort) -> Option<Value>,
    ) -> Option<Value>;
    /// Every output that can be derived.
    fn outputs_for(&self, family: &Family, question: &Question) -> Vec<Value>;
    /// The named rule, as trees.
    fn sketch(&self, rule: &str) -> Option<Sketch>;
    /// Runs the named rule, with these outputs for its first premises.
    fn trial(&self, family: &Family, rule: &str, on: &Question, outputs: &[Value])
    -> Option<Trial>;
}

impl<J: Judgment> AnyRules for Rules<J> {
    fn text(&self) -> JudgmentText {
        let [context, input, output, _] = self.sorts();
        JudgmentText {
            name: J::NAME,
            type_name: short_name(type_name::<J>()),
            layout: J::LAYOUT,
            arrow: J::ARROW,
            types: [context, input, output].map(|sort| sort.name()),
            values: J::VALUES,
            rules: self.table.all.iter().map(|rule| rule.about.text.clone()).collect(),
        }
    }

    fn sorts(&self) -> [Sort; 4] {
        [J::Context::sort(), J::Input::sort(), J::Output::sort(), J::subject()]
    }

    fn explain(
        &self,
        family: &Family,
        context: Option<&dyn Any>,
        subject: &dyn Any,
    ) -> Option<Explained> {
        let context = context.map_or(Some(&self.context), <dyn Any>::downcast_ref)?;
        J::explain(&Rules { family: family.clone(), ..self.under(context.clone()) }, subject)
    }

    fn contexts(&self) -> [Value; 2] {
        [Rc::new(self.context.clone()), Rc::new(J::Context::default())]
    }

    fn statement(&self, parts: [Tree; 3]) -> Tree {
        Shape::of::<J>().statement(parts)
    }

    fn are_equal(&self, one: &dyn Any, other: &dyn Any) -> bool {
        fn equal<T: PartialEq + 'static>(one: &dyn Any, other: &dyn Any) -> bool {
            one.downcast_ref::<T>().is_some_and(|one| other.downcast_ref() == Some(one))
        }
        [equal::<J::Context>, equal::<J::Input>, equal::<J::Output>]
            .iter()
            .any(|equal| equal(one, other))
    }

    fn input(
        &self,
        subject: &dyn Any,
        next: &mut dyn FnMut(Sort) -> Option<Value>,
    ) -> Option<Value> {
        Some(Rc::new(J::guessing(subject, next)?))
    }

    fn outputs_for(&self, family: &Family, question: &Question) -> Vec<Value> {
        let outputs = self.asked(family, question).map(|(rules, input)| rules.outputs(input));
        outputs.into_iter().flatten().map(|output| Rc::new(output) as Value).collect()
    }

    fn sketch(&self, rule: &str) -> Option<Sketch> {
        Some(Sketch::of(&self.table.find(rule)?.about))
    }

    fn trial(
        &self,
        family: &Family,
        rule: &str,
        on: &Question,
        outputs: &[Value],
    ) -> Option<Trial> {
        let (rules, input) = self.asked(family, on)?;
        Some(Watch::trial(&rules, self.table.find(rule)?, input, outputs))
    }
}

impl<J: Judgment> Rules<J> {
    /// These rules in the context of a question, with its input, if it is one for them.
    fn asked<'a>(&self, family: &Family, it: &'a Question) -> Option<(Rules<J>, &'a J::Input)> {
        let context = it.context.downcast_ref::<J::Context>()?.clone();
        Some((Rules { family: family.clone(), ..self.under(context) }, it.input.downcast_ref()?))
    }

    /// The rules that answer a premise about `J`.
    pub(super) fn among(family: &Family) -> &Rules<J> {
        let found = family.iter().find_map(|rules| (&**rules as &dyn Any).downcast_ref());
        found.unwrap_or_else(|| {
            panic!(
                "a premise asks about `{}`, and has no rules for it: see `Rules::using`",
                J::NAME
            )
        })
    }
}

//! The rules of any judgment, for tools that know it only by name.

use super::{Family, Judgment, JudgmentText, ProofTree, Rules, WhyNot};
use crate::syntax::sort::short_name;
use crate::syntax::{Sort, Syntax};
use std::any::{Any, type_name};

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
}

impl<J: Judgment> Rules<J> {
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

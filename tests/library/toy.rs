//! A language defined outside the crate, with a term for each thing that a run can do.

use stepbook::prelude::*;
use stepbook::semantics::{RuleSet, Variant};
use stepbook::syntax::parse::*;

pub use Term::*;

syntax! {
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Term {
        Done = closed("done"),
        Jam = closed("jam"),
        Tick(t: Rc<Term>) = right(2, "tick {t}"),
        Or(t1: Rc<Term>, t2: Rc<Term>) = left(1, "{t1} + {t2}"),
        Spin = closed("spin"),
        Grow(t: Rc<Term>) = right(2, "grow {t}"),
        Inside(t: Rc<Term>) = closed("[{t}]"),
    }
}

#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = Term;
    type Output = Term;
    const NAME: &str = "step";

    fn is_value(t: &Term) -> bool {
        *t == Done
    }
}

pub fn step() -> Rules<Step> {
    rules! { for Step;
        "Tick"           : Tick(t) => t;
        "Left"           : Or(t1, t2) => t1;
        "Right"          : Or(t1, t2) => t2;
        "Spin"           : Spin => Spin;
        "Grow"           : Grow(t) => Grow(Or(t, t));
        "In"   (t => t_) : Inside(t) => Inside(t_);
        "Out"            : Inside(Done) => Done;
    }
}

pub struct Toy(pub Rules<Step>);

impl Language for Toy {
    const NAME: &str = "toy";
    const ABOUT: &str = "a language for tests";
    type State = Term;
    type Step = Step;

    fn standard() -> Toy {
        Toy(step())
    }

    fn step(&self) -> &Rules<Step> {
        &self.0
    }

    fn rule_sets(&mut self) -> Vec<&mut dyn RuleSet> {
        vec![&mut self.0]
    }

    fn parse(text: &str) -> Result<Term, ParseError> {
        whole(text, choice)
    }

    fn states() -> Space<Term> {
        terms()
    }

    fn variants() -> Vec<Variant<Toy>> {
        vec![Variant::new("unjam", "A jam clears.", |toy| {
            toy.0 = toy.0.with(rules! { for Step; "Unjam" : Jam => Done; });
        })]
    }
}

/// There are 2, 2, 6, 14, 42 and 122 of sizes 1 to 6.
pub fn terms() -> Space<Term> {
    Grammar::new().leaves([Done, Jam]).unary(Tick).binary(Or).space()
}

pub fn t(text: &str) -> Term {
    Toy::parse(text).unwrap()
}

fn choice(input: &mut Input) -> Parsed<Term> {
    chain(input, atom, token("+").value(Or))
}

fn atom(input: &mut Input) -> Parsed<Term> {
    let forms = (
        token("done").value(Done),
        token("jam").value(Jam),
        token("spin").value(Spin),
        preceded(token("tick"), atom).map(|t| Tick(t.into())),
        preceded(token("grow"), atom).map(|t| Grow(t.into())),
        delimited(token("["), choice, token("]")).map(|t| Inside(t.into())),
        parenthesised(choice),
    );
    nested(input, "a term", alt(forms))
}

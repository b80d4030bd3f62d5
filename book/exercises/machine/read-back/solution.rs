use stepbook::lang::machine::{Item, State};
use stepbook::lang::rewrite::{Exp, Integers};

pub fn read_back(State::Stacks(control, values): &State<Integers>) -> Option<Exp<Integers>> {
    let mut operands: Vec<_> = values.iter().cloned().map(Exp::Val).collect();
    operands.reverse();
    for item in control.iter() {
        let e = match item {
            Item::Term(e) => e.clone(),
            Item::Op(f) => {
                let (e1, e2) = (operands.pop()?, operands.pop()?);
                Exp::app(f, &e1, &e2)
            }
        };
        operands.push(e);
    }
    operands.pop().filter(|_| operands.is_empty())
}

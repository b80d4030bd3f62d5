use stepbook::exercise::*;
use stepbook::lang::prop::*;
use stepbook::prelude::*;

pub fn check(e: &Formula) -> Graded {
    let prop = Semantics::variant("keep-right")?;
    let [v] = prop.big.outputs(e)[..] else {
        return require(false, "it has no value: leave out variables and quantifiers");
    };
    let run = prop.step.run(e).path;
    let end = run.end();
    require(*end == v.state(), format!("its value is {v}, but its run ends at `{end}`"))?;

    let mut values = run.steps.iter().flat_map(|step| prop.big.outputs(&step.output));
    require(values.any(|other| other != v), format!("every formula of its run has the value {v}"))
}

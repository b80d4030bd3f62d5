//! Imp: assignments and loops over a store.

mod lemmas;
mod parse;

pub use crate::syntax::Store;
pub use lemmas::{
    GOALS, STEPS, agree, counting_loops, end_alike, final_stores, loops, sample_stores, states,
};
pub use parse::{parse, parse_command};

use crate::declare::*;

language! {
    "imp": "assignments and loops over a store";

    // ANCHOR: cases
    n: BigInt in [0, 1];
    x: Name in [x, y];
    sigma: Store;
    // ANCHOR_END: cases

    // ANCHOR: terms
    pub enum Aexp as a, "an expression" in expressions {
        Num(n) = "{n}",
        Var(x) = "{x}",
        Add(a1, a2) = left(4, "{a1} + {a2}"),
        Sub(a1, a2) = left(4, "{a1} - {a2}"),
        Mul(a1, a2) = left(5, "{a1} * {a2}"),
    }
    pub enum Comparison as op, "a comparison" {
        Equal = "=" or "==",
        Unequal = closed("<>").typeset_as("≠") or "≠" or "!=",
        AtMost = closed("<=").typeset_as("≤") or "≤",
        Less = "<",
        Greater = ">",
        AtLeast = closed(">=").typeset_as("≥") or "≥",
    }
    pub enum Bexp as b, "a test" in tests {
        True = "true",
        False = "false",
        Compare(a1, op, a2) = left(3, "{a1} {op} {a2}"),
        Not(b) = tight(9, "~{b}").typeset_as("¬{b}") or "not" or "¬" or "!",
        And(b1, b2) = left(2, "{b1} && {b2}").typeset_as("{b1} ∧ {b2}") or "and" or "∧",
    }
    pub enum Com as c, "a command" in commands {
        Skip = "skip",
        Assign(x, a) = "{x} := {a}",
        Seq(c1, c2) = right(1, "{c1}; {c2}"),
        If(b, c1, c2) = "if {b} then {c1} else {c2} end" or parse::conditional,
        While(b, c) = "while {b} do {c} end" or parse::repetition,
    }
    pub enum State as s {
        At(c, sigma) = "⟨{c}, {sigma}⟩" or "<{c}, {sigma}>" or "{c}, {sigma}" or "<{ {c} }>",
    }
    // ANCHOR_END: terms

    /// Whether the comparison holds of two numbers.
    pub fn truth(op, n1, n2) -> b = "truth({n1} {op} {n2})" {
        Equal if n1 == n2 => True;
        Equal => False;
        Unequal if n1 != n2 => True;
        Unequal => False;
        AtMost if n1 <= n2 => True;
        AtMost => False;
        Less if n1 < n2 => True;
        Less => False;
        Greater if n1 > n2 => True;
        Greater => False;
        AtLeast if n1 >= n2 => True;
        AtLeast => False;
    }

    // ANCHOR: rules
    judgment step: Step = "{s} → {s}" until At(Skip, sigma) {
        "Assign-Step" (AStep: sigma |- a => a_) : At(Assign(x, a), sigma) => At(Assign(x, a_), sigma);
        "Assign" : At(Assign(x, Num(n)), sigma) => At(Skip, update(sigma, x, n));
        "Seq-Step" (At(c1, sigma) => At(c1_, sigma_))
            : At(Seq(c1, c2), sigma) => At(Seq(c1_, c2), sigma_);
        "Seq-Skip" : At(Seq(Skip, c2), sigma) => At(c2, sigma);
        "If-Step" (BStep: sigma |- b => b_) : At(If(b, c1, c2), sigma) => At(If(b_, c1, c2), sigma);
        "If-True"  : At(If(True, c1, c2), sigma)  => At(c1, sigma);
        "If-False" : At(If(False, c1, c2), sigma) => At(c2, sigma);
        "While" : At(While(b, c), sigma) => At(If(b, Seq(c, While(b, c)), Skip), sigma);
    }
    // ANCHOR_END: rules

    judgment astep: AStep = "{sigma} ⊢ {a} → {a}" until Num(n) {
        "Var" (let n = lookup(sigma, x)) : sigma |- Var(x) => Num(n);
        "Add-L" (a1 => a1_)       : Add(a1, a2)           => Add(a1_, a2);
        "Add-R" (a2 => a2_)       : Add(Num(n1), a2)      => Add(Num(n1), a2_);
        "Add"   (let n = n1 + n2) : Add(Num(n1), Num(n2)) => Num(n);
        "Sub-L" (a1 => a1_)       : Sub(a1, a2)           => Sub(a1_, a2);
        "Sub-R" (a2 => a2_)       : Sub(Num(n1), a2)      => Sub(Num(n1), a2_);
        "Sub"   (let n = n1 - n2) : Sub(Num(n1), Num(n2)) => Num(n);
        "Mul-L" (a1 => a1_)       : Mul(a1, a2)           => Mul(a1_, a2);
        "Mul-R" (a2 => a2_)       : Mul(Num(n1), a2)      => Mul(Num(n1), a2_);
        "Mul"   (let n = n1 * n2) : Mul(Num(n1), Num(n2)) => Num(n);
    }

    judgment bstep: BStep = "{sigma} ⊢ {b} → {b}" until True | False {
        "Compare-L" (AStep: sigma |- a1 => a1_) : sigma |- Compare(a1, op, a2) => Compare(a1_, op, a2);
        "Compare-R" (AStep: a2 => a2_) : Compare(Num(n1), op, a2) => Compare(Num(n1), op, a2_);
        "Compare" (let b = truth(op, n1, n2)) : Compare(Num(n1), op, Num(n2)) => b;
        "Not-Step" (b => b_) : Not(b) => Not(b_);
        "Not-True"  : Not(True)  => False;
        "Not-False" : Not(False) => True;
        "And-Step" (b1 => b1_) : And(b1, b2) => And(b1_, b2);
        "And-True"  : And(True, b2)  => b2;
        "And-False" : And(False, b2) => False;
    }

    judgment big: Big = "{s} ⇓ {sigma}" {
        "B-Skip" : At(Skip, sigma) => sigma;
        "B-Assign" (AEval: sigma |- a => n) : At(Assign(x, a), sigma) => update(sigma, x, n);
        "B-Seq" (At(c1, sigma) => sigma1) (At(c2, sigma1) => sigma_) : At(Seq(c1, c2), sigma) => sigma_;
        "B-IfTrue" (BEval: sigma |- b => True) (At(c1, sigma) => sigma_)
            : At(If(b, c1, c2), sigma) => sigma_;
        "B-IfFalse" (BEval: sigma |- b => False) (At(c2, sigma) => sigma_)
            : At(If(b, c1, c2), sigma) => sigma_;
        "B-WhileFalse" (BEval: sigma |- b => False) : At(While(b, c), sigma) => sigma;
        "B-WhileTrue" (BEval: sigma |- b => True) (At(c, sigma) => sigma1) (At(While(b, c), sigma1) => sigma_)
            : At(While(b, c), sigma) => sigma_;
    }

    judgment aeval: AEval = "{sigma} ⊢ {a} ⇓ {n}" {
        "V-Num" : Num(n) => n;
        "V-Var" (let n = lookup(sigma, x)) : sigma |- Var(x) => n;
        "V-Add" (a1 => n1) (a2 => n2) (let n = n1 + n2) : Add(a1, a2) => n;
        "V-Sub" (a1 => n1) (a2 => n2) (let n = n1 - n2) : Sub(a1, a2) => n;
        "V-Mul" (a1 => n1) (a2 => n2) (let n = n1 * n2) : Mul(a1, a2) => n;
    }

    judgment beval: BEval = "{sigma} ⊢ {b} ⇓ {b}" {
        "T-True"  : True  => True;
        "T-False" : False => False;
        "T-Compare" (AEval: sigma |- a1 => n1) (AEval: sigma |- a2 => n2) (let b = truth(op, n1, n2))
            : sigma |- Compare(a1, op, a2) => b;
        "T-NotTrue"  (b => True)  : Not(b) => False;
        "T-NotFalse" (b => False) : Not(b) => True;
        "T-AndTrue"  (b1 => True) (b2 => b) : And(b1, b2) => b;
        "T-AndFalse" (b1 => False)          : And(b1, b2) => False;
    }

    /// Whether a command has no `while` in it.
    pub fn loop_free(c) -> bool = "{c} is loop-free" {
        Skip => true;
        Assign(x, a) => true;
        Seq(c1, c2) => loop_free(c1) && loop_free(c2);
        If(b, c1, c2) => loop_free(c1) && loop_free(c2);
        While(b, c) => false;
    }

    /// The number of steps that an expression takes.
    pub fn awork(a) -> usize = "work({a})" {
        Num(n) => 0;
        Var(x) => 1;
        Add(a1, a2) => 1 + awork(a1) + awork(a2);
        Sub(a1, a2) => 1 + awork(a1) + awork(a2);
        Mul(a1, a2) => 1 + awork(a1) + awork(a2);
    }

    /// A bound on the steps that a test takes.
    pub fn bwork(b) -> usize = "work({b})" {
        True => 0;
        False => 0;
        Compare(a1, op, a2) => 1 + awork(a1) + awork(a2);
        Not(b) => 1 + bwork(b);
        And(b1, b2) => 1 + bwork(b1) + bwork(b2);
    }

    /// A bound on the steps that a command takes, if it is loop-free.
    pub fn work(c) -> usize {
        Skip => 0;
        Assign(x, a) => 1 + awork(a);
        Seq(c1, c2) => 1 + work(c1) + work(c2);
        If(b, c1, c2) => 1 + bwork(b) + work(c1) + work(c2);
        While(b, c) => 1 + bwork(b) + work(c);
    }

    /// Whether an expression has no variable in it.
    pub fn constant(a) -> bool = "{a} is constant" {
        Num(n) => true;
        Var(x) => false;
        Add(a1, a2) => constant(a1) && constant(a2);
        Sub(a1, a2) => constant(a1) && constant(a2);
        Mul(a1, a2) => constant(a1) && constant(a2);
    }

    /// The value of an expression when every variable is 0.
    pub fn number(a) -> n {
        Num(n) => n;
        Var(x) => 0;
        Add(a1, a2) => number(a1) + number(a2);
        Sub(a1, a2) => number(a1) - number(a2);
        Mul(a1, a2) => number(a1) * number(a2);
    }

    /// An expression with its constant parts worked out.
    pub fn afold(a) -> a = "fold({a})" {
        Num(n) => Num(n);
        Var(x) => Var(x);
        Add(a1, a2) if constant(a1) && constant(a2) => Num(number(Add(a1, a2)));
        Add(a1, a2) => Add(afold(a1), afold(a2));
        Sub(a1, a2) if constant(a1) && constant(a2) => Num(number(Sub(a1, a2)));
        Sub(a1, a2) => Sub(afold(a1), afold(a2));
        Mul(a1, a2) if constant(a1) && constant(a2) => Num(number(Mul(a1, a2)));
        Mul(a1, a2) => Mul(afold(a1), afold(a2));
    }

    /// A test with its constant expressions and comparisons worked out.
    pub fn bfold(b) -> b = "fold({b})" {
        True => True;
        False => False;
        Compare(a1, op, a2) if constant(a1) && constant(a2) => truth(op, number(a1), number(a2));
        Compare(a1, op, a2) => Compare(afold(a1), op, afold(a2));
        Not(b) => Not(bfold(b));
        And(b1, b2) => And(bfold(b1), bfold(b2));
    }

    /// A command with its constants worked out, and without the parts that they rule out.
    pub fn fold(c) -> c {
        Skip => Skip;
        Assign(x, a) => Assign(x, afold(a));
        Seq(c1, c2) => Seq(fold(c1), fold(c2));
        If(b, c1, c2) if bfold(b) == True => fold(c1);
        If(b, c1, c2) if bfold(b) == False => fold(c2);
        If(b, c1, c2) => If(bfold(b), fold(c1), fold(c2));
        While(b, c) if bfold(b) == False => Skip;
        While(b, c) => While(bfold(b), fold(c));
    }

    parse = parse;
    alike = |State::At(c1, sigma1), State::At(c2, sigma2)| c1 == c2 && agree(sigma1, sigma2);

    variant "any-order": "The right operand of a sum need not wait for the left."
        "Add-R" (a2 => a2_) : Add(a1, a2) => Add(a1, a2_);
    variant "parallel": "The second command of a sequence need not wait for the first."
        "Seq-Right" (At(c2, sigma) => At(c2_, sigma_))
            : At(Seq(c1, c2), sigma) => At(Seq(c1, c2_), sigma_);
    variant "unset-stuck": "A variable that was never assigned does not step."
        "Var" (let Some(n) = sigma.get(x).cloned()) : sigma |- Var(x) => Num(n);
    variant "small-once": "In small steps, a loop does not come back to its test."
        "While" : At(While(b, c), sigma) => At(If(b, c, Skip), sigma);
    variant "big-once": "In big steps, a loop does not come back to its test."
        "B-WhileTrue" (BEval: sigma |- b => True) (At(c, sigma) => sigma_)
            : At(While(b, c), sigma) => sigma_;
    variant "forgetful": "In big steps, both commands of a sequence start in the same store."
        "B-Seq" (At(c1, sigma) => sigma1) (At(c2, sigma) => sigma_) : At(Seq(c1, c2), sigma) => sigma_;
    variant "naturals": "Subtraction stops at 0, in both kinds of step."
        "Sub" (if n1 >= n2) (let n = n1 - n2) : Sub(Num(n1), Num(n2)) => Num(n);
        astep: "Sub-Zero" (if n1 < n2) : Sub(Num(n1), Num(n2)) => Num(0);
        "V-Sub" (a1 => n1) (a2 => n2) (if n1 >= n2) (let n = n1 - n2) : Sub(a1, a2) => n;
        aeval: "V-SubZero" (a1 => n1) (a2 => n2) (if n1 < n2) : Sub(a1, a2) => 0;
}

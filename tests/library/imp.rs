//! A language with a store and several sorts, as a reader of the manual would declare it.

use stepbook::declare::*;

language! {
    "imp": "commands over a store";

    n: BigInt in [0, 1];
    x: Name in [x];
    sigma: Store;

    pub enum Aexp as a, "an expression" {
        Num(n) = "{n}",
        Var(x) = "{x}",
        Add(a1, a2) = left(1, "{a1} + {a2}"),
        Sub(a1, a2) = left(1, "{a1} - {a2}"),
        Mul(a1, a2) = left(2, "{a1} * {a2}"),
    }
    pub enum Bexp as b, "a test" {
        True = "true",
        False = "false",
        Less(a1, a2) = "{a1} < {a2}",
        Le(a1, a2) = "{a1} <= {a2}",
        Not(b) = right(2, "~{b}") or "not",
        And(b1, b2) = left(1, "{b1} && {b2}"),
    }
    pub enum Com as c, "a command" {
        Skip = "skip",
        Assign(x, a) = "{x} := {a}",
        Seq(c1, c2) = right(1, "{c1}; {c2}"),
        If(b, c1, c2) = "if {b} then {c1} else {c2} end" or "if {b} then {c1} end",
        While(b, c) = "while {b} do {c} end",
    }
    pub enum State as s {
        At(c, sigma) = "⟨{c}, {sigma}⟩",
    }

    fn truth(holds: bool) -> b = "{holds}" { if *holds { Bexp::True } else { Bexp::False } }

    judgment step: Step = "{s} → {s}" until At(Skip, sigma) {
        "Assign-A" (AStep: sigma |- a => a_) : At(Assign(x, a), sigma) => At(Assign(x, a_), sigma);
        "Assign" : At(Assign(x, Num(n)), sigma) => At(Skip, update(sigma, x, n));
        "Seq-Step" (At(c1, sigma) => At(c1_, sigma_))
            : At(Seq(c1, c2), sigma) => At(Seq(c1_, c2), sigma_);
        "Seq-Skip" : At(Seq(Skip, c2), sigma) => At(c2, sigma);
        "If-True"  (Test: sigma |- b => True)  : At(If(b, c1, c2), sigma) => At(c1, sigma);
        "If-False" (Test: sigma |- b => False) : At(If(b, c1, c2), sigma) => At(c2, sigma);
        "While" : At(While(b, c), sigma) => At(If(b, Seq(c, While(b, c)), Skip), sigma);
    }

    judgment astep: AStep = "{sigma} ⊢ {a} → {a}" until Num(n) {
        "Var" (let n = lookup(sigma, x)) : sigma |- Var(x) => Num(n);
        "Add" : Add(Num(n1), Num(n2)) => Num(n1 + n2);
        "Sub" : Sub(Num(n1), Num(n2)) => Num(n1 - n2);
        "Mul" : Mul(Num(n1), Num(n2)) => Num(n1 * n2);
        "Add-L" (a1 => a1_) : Add(a1, a2)     => Add(a1_, a2);
        "Add-R" (a2 => a2_) : Add(Num(n), a2) => Add(Num(n), a2_);
        "Sub-L" (a1 => a1_) : Sub(a1, a2)     => Sub(a1_, a2);
        "Sub-R" (a2 => a2_) : Sub(Num(n), a2) => Sub(Num(n), a2_);
        "Mul-L" (a1 => a1_) : Mul(a1, a2)     => Mul(a1_, a2);
        "Mul-R" (a2 => a2_) : Mul(Num(n), a2) => Mul(Num(n), a2_);
    }

    judgment value: Value = "{sigma} ⊢ {a} ⇓ {n}" {
        "V-Num" : Num(n) => n;
        "V-Var" : sigma |- Var(x) => lookup(sigma, x);
        "V-Add" (a1 => n1) (a2 => n2) : Add(a1, a2) => (n1 + n2);
        "V-Sub" (a1 => n1) (a2 => n2) : Sub(a1, a2) => (n1 - n2);
        "V-Mul" (a1 => n1) (a2 => n2) : Mul(a1, a2) => (n1 * n2);
    }

    judgment test: Test = "{sigma} ⊢ {b} ⇓ {b}" {
        "T-True"  : True  => True;
        "T-False" : False => False;
        "T-Less" (Value: a1 => n1) (Value: a2 => n2) : Less(a1, a2) => truth(n1 < n2);
        "T-Le"   (Value: a1 => n1) (Value: a2 => n2) (if n1 <= n2) : Le(a1, a2) => True;
        "T-Gt"   (Value: a1 => n1) (Value: a2 => n2) (if n1 > n2)  : Le(a1, a2) => False;
        "T-NotTrue"  (b => True)  : Not(b) => False;
        "T-NotFalse" (b => False) : Not(b) => True;
        "T-AndFalse" (b1 => False)          : And(b1, b2) => False;
        "T-AndTrue"  (b1 => True) (b2 => b) : And(b1, b2) => b;
    }

    judgment big: Big = "{s} ⇓ {sigma}" {
        "B-Skip" : At(Skip, sigma) => sigma;
        "B-Assign" (Value: sigma |- a => n) : At(Assign(x, a), sigma) => update(sigma, x, n);
        "B-Seq" (At(c1, sigma) => sigma1) (At(c2, sigma1) => sigma2) : At(Seq(c1, c2), sigma) => sigma2;
        "B-Then" (Test: sigma |- b => True)  (At(c1, sigma) => sigma1) : At(If(b, c1, c2), sigma) => sigma1;
        "B-Else" (Test: sigma |- b => False) (At(c2, sigma) => sigma1) : At(If(b, c1, c2), sigma) => sigma1;
        "B-Done" (Test: sigma |- b => False) : At(While(b, c), sigma) => sigma;
        "B-Loop" (Test: sigma |- b => True) (At(c, sigma) => sigma1) (At(While(b, c), sigma1) => sigma2)
            : At(While(b, c), sigma) => sigma2;
    }

    variant "off-by-one": "A sum is one too large."
        "Add" : Add(Num(n1), Num(n2)) => Num(n1 + n2 + 1);
}

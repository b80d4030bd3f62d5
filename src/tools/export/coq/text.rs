//! Coq's names and parentheses, and the order that it needs definitions in.

/// Keywords, and names that the exported text or a proof about it cannot do without.
const RESERVED: &str = "as at by cofix else end exists fix for forall fun if in let match mod \
    return then using where with Axiom Definition Fixpoint Hypothesis Parameter Prop Set Theorem \
    Type Variable True False Some None O S I Z bool nat list option set store string unit \
    nil cons pair left right tt fuel input output";

/// A Rust name in a form that Coq accepts: `e1_` is `e1'`, `E-If` is `E_If`, `True` is `True_`.
pub fn identifier(name: &str) -> String {
    let stem = name.trim_end_matches('_');
    let mut word = stem.replace(|c: char| !c.is_alphanumeric() && c != '\'', "_");
    if !word.starts_with(char::is_alphabetic) {
        word.insert(0, 'R');
    }
    if RESERVED.split_whitespace().any(|reserved| reserved == word) {
        word.push('_');
    }
    word + &"'".repeat(name.len() - stem.len())
}

/// `WellFormed` is `well_formed`.
pub fn lower_case(name: &str) -> String {
    let words = name.chars().enumerate().flat_map(|(position, c)| {
        (position > 0 && c.is_uppercase()).then_some('_').into_iter().chain(c.to_lowercase())
    });
    identifier(&words.collect::<String>())
}

/// The text as an argument of a function: in parentheses, unless it is one word or has them.
pub fn argument(text: &str) -> String {
    if outer_words(text).len() > 1 { format!("({text})") } else { text.to_owned() }
}

/// The text as an operand: in parentheses if it has an operator of its own.
pub fn operand(text: &str) -> String {
    let is_operator = |word: &&str| *word == "if" || word.starts_with(|c| "+-*/=<&|".contains(c));
    if outer_words(text).iter().any(is_operator) { format!("({text})") } else { text.to_owned() }
}

fn outer_words(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_outer_space = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ' ' && depth == 0
    };
    text.split(is_outer_space).collect()
}

pub fn apply(function: &str, arguments: &[impl AsRef<str>]) -> String {
    let each = arguments.iter().map(|text| format!(" {}", argument(text.as_ref())));
    function.to_owned() + &each.collect::<String>()
}

/// The items in groups that use each other, with each group after those that it uses.
pub fn in_order_of_use<T>(items: &[T], uses: impl Fn(&T, &T) -> bool) -> Vec<Vec<&T>> {
    let all = || 0..items.len();
    let direct = |a: usize| all().map(|b| a == b || uses(&items[a], &items[b])).collect();
    let mut reaches: Vec<Vec<bool>> = all().map(direct).collect();
    for (via, a, b) in all().flat_map(|v| all().flat_map(move |a| all().map(move |b| (v, a, b)))) {
        reaches[a][b] |= reaches[a][via] && reaches[via][b];
    }
    let (mut left, mut groups): (Vec<usize>, _) = (all().collect(), Vec::new());
    while let Some(&a) =
        left.iter().find(|&&a| left.iter().all(|&b| !reaches[a][b] || reaches[b][a]))
    {
        groups.push(left.extract_if(.., |b| reaches[a][*b]).map(|b| &items[b]).collect());
    }
    groups
}

/// Whether `word` occurs in `text` as a whole name.
pub fn mentions(text: &str, word: &str) -> bool {
    text.split(|c: char| !c.is_alphanumeric() && !"_'".contains(c)).any(|found| found == word)
}

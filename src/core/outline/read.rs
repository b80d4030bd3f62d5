//! Reading what a line states, as any judgment of the language.

use super::Unread;
use super::statement::{CONTEXT, INPUT, OUTPUT, Part, Relation, Statement};
use super::words::{Budget, Care, Cutter, Fault, Piece, is_among, nesting, place, spelled, word};
use crate::catalog::Opened;
use crate::limits;
use crate::semantics::Unknown;
use crate::sequence;
use crate::syntax::sort::Value;
use crate::syntax::{Kind, Lexeme, Sort, Tree};
use std::cell::OnceCell;
use std::rc::Rc;

/// The lexer turns `·` into `*`.
const EMPTY: &str = "∅ Ø ø ⌀ {} [] () . * • ε empty nil \\emptyset";
/// Unless a line defines it, each stands for the context of the whole derivation.
pub(super) const LETTERS: &str = "Γ Δ σ ρ gamma sigma \\gamma \\sigma";

/// How often a long text may be read, in all.
const READINGS: usize = 10;

pub(super) struct Reader {
    pub language: Opened,
    pub relations: Vec<Rc<Relation>>,
    /// The judgment that the derivation should conclude.
    pub asked: Rc<Relation>,
    /// The context of its first line.
    pub ambient: OnceCell<Value>,
    /// In bytes. An arrow may be part of a term, so a line can be read many times.
    pub budget: Budget,
}

impl Reader {
    pub fn new(language: &Opened, judgment: &str, text: &str) -> Result<Reader, Unread> {
        let relation = |rules| Rc::new(Relation::new(language, rules));
        let relations = Vec::from_iter(language.family().iter().map(relation));
        let names = relations.iter().map(|it| it.text.name);
        let unknown = || Unread::because(Unknown::new("judgment", judgment, names));
        let asked =
            relations.iter().find(|it| it.text.name == judgment).ok_or_else(unknown)?.clone();
        let budget = Budget::of(limits::SEQUENCE_BYTES + READINGS * text.len());
        Ok(Reader {
            language: language.clone(),
            relations,
            asked,
            ambient: OnceCell::new(),
            budget,
        })
    }

    /// Every reading as one of these judgments, or else the fault that is furthest to the right.
    pub fn statements(
        &self,
        words: &[Lexeme],
        relations: &[Rc<Relation>],
    ) -> Result<Vec<Statement>, Fault> {
        let (mut readings, mut faults) = (Vec::new(), Vec::new());
        for relation in relations {
            let (known, forms) = (readings.len(), relation.forms());
            let cuts = |care, pieces| Cutter { budget: &self.budget, care }.cuts(words, pieces);
            // A `?` makes any words a hole, so it must not swallow a context and its `|-`.
            let has_context = forms.len() > 1 && !cuts(Care::Spelled, &forms[0].0).is_empty();
            let cares = [Care::Exact, Care::Spelled, Care::Anywhere];
            for (care, (pieces, fields)) in
                cares.iter().flat_map(|&care| forms.iter().map(move |form| (care, form)))
            {
                let is_unlikely = has_context && !fields.contains(&CONTEXT);
                for cut in cuts(care, pieces) {
                    let of = |part| fields.iter().position(|it| *it == part).map(|at| cut[at]);
                    match self.statement(relation, [CONTEXT, INPUT, OUTPUT].map(of), words) {
                        Ok(found) if is_unlikely && found.iter().any(Statement::has_hole) => {}
                        Ok(found) => readings.extend(found),
                        Err(_) if is_unlikely => {}
                        Err(fault) => faults.push(fault),
                    }
                    if self.budget.is_spent() {
                        break;
                    }
                }
                if readings.len() > known {
                    break;
                }
            }
        }
        if self.budget.is_spent() {
            return Err(Fault::after(words, "this outline is too long to be read to its end"));
        } else if !readings.is_empty() {
            return Ok(readings);
        }
        let furthest =
            faults.into_iter().rev().max_by_key(|fault| (fault.offset, !fault.incomplete));
        Err(furthest.unwrap_or_else(|| {
            let form = relations.first().map_or(String::new(), |it| it.form().to_string());
            let lost = match words.iter().any(|word| is_among("? \u{fffd}", &word.text)) {
                true => " (if a symbol was lost when the text was saved, save it as UTF-8)",
                false => "",
            };
            let offset = words.first().map_or(0, |first| first.span.start);
            Fault::new(offset, format!("expected a line such as `{form}   [RULE]`{lost}"))
        }))
    }

    fn statement(
        &self,
        relation: &Rc<Relation>,
        cut: [Option<&[Lexeme]>; 3],
        line: &[Lexeme],
    ) -> Result<Vec<Statement>, Fault> {
        let part = |part: usize| match cut[part] {
            None => Ok(Part::Hidden),
            Some([]) if part == OUTPUT => Err(Fault::after(line, "expected a result, or `?`")),
            // An empty list may be left out. It is no variable, as it has no fields.
            Some([]) => match self.language.read(relation.written[part], "ε") {
                Some(Ok(empty)) if (relation.written[part].tree)(&*empty).children().is_empty() => {
                    Ok(Part::Term(empty))
                }
                _ => Err(Fault::at(&line[0], "a term is missing from this line")),
            },
            Some(words) => self.part(relation.written[part], words),
        };
        let contexts = match relation.fields.contains(&CONTEXT) {
            true => self.contexts(relation, cut[CONTEXT].unwrap_or_default())?,
            false => vec![Part::Hidden],
        };
        let (input, output) = (part(INPUT)?, part(OUTPUT)?);
        let statement = |context| Statement {
            relation: relation.clone(),
            parts: [context, input.clone(), output.clone()],
        };
        Ok(contexts.into_iter().map(statement).collect())
    }

    /// A context that is left out is the one that `--env` gave, or the empty one. A store is the
    /// same all the way up, so it need be written only once.
    fn contexts(&self, relation: &Relation, words: &[Lexeme]) -> Result<Vec<Part>, Fault> {
        let (sort, [usual, empty]) = (relation.sorts[CONTEXT], relation.rules.contexts());
        let ambient = self.ambient.get().filter(|it| (***it).type_id() == sort.id).cloned();
        // `G` is the ASCII for `Γ`, unless it is a variable.
        let is_letter =
            |text: &str| is_among(LETTERS, text) || text == "G" && self.part(sort, words).is_err();
        let values = match words {
            [] => [usual, empty].into_iter().chain(ambient.filter(|_| sort.is_store)).collect(),
            _ if is_among(EMPTY, &spelled(words).replace(' ', "")) && sort.forms.is_empty() => {
                vec![empty]
            }
            _ if is_letter(&spelled(words)) => vec![ambient.unwrap_or(usual)],
            [letter, rest @ ..] if is_letter(&letter.text) && is_among(", [ ∪", word(rest, 0)) => {
                let ambient = relation.tree(CONTEXT, &ambient.unwrap_or(usual)).to_string();
                let mut all = Vec::from_iter(self.language.lexicon().lexemes(&ambient));
                all.iter_mut().for_each(|word| word.span = letter.span.clone());
                return Ok(vec![self.part(sort, &[&all, rest].concat())?]);
            }
            _ => match self.part(sort, words) {
                Err(_) if is_among(EMPTY, word(words, 0)) && word(words, 1) == "," => {
                    return Ok(vec![self.part(sort, &words[2..])?]);
                }
                Err(_) if is_among(EMPTY, &spelled(words).replace(' ', "")) => vec![empty],
                part => return Ok(vec![part?]),
            },
        };
        Ok(values.into_iter().map(Part::Term).collect())
    }

    pub fn part(&self, sort: Sort, words: &[Lexeme]) -> Result<Part, Fault> {
        let text = spelled(words);
        if !self.budget.spend(text.len()) {
            return Err(Fault::after(words, ""));
        }
        let has = |spellings| words.iter().any(|word| is_among(spellings, &word.text));
        let error = match self.language.read(sort, &text) {
            Some(Ok(value)) => return Ok(Part::Term(value)),
            _ if has("?") => return Ok(Part::Hole),
            Some(Err(error)) => error,
            None => return Ok(Part::Text(text)),
        };
        // A sequence of one term is that term, with any substitution carried out.
        let substituted = || {
            let is_pending = text.contains(":=") || has("/ ↦ ≔");
            let read = (has("[") && is_pending).then(|| sequence::verify(&self.language, &text));
            Some(read?.ok().filter(|it| it.steps.is_empty())?.start.to_string())
        };
        let others = [angled(words), listed(words), updated(words)]
            .into_iter()
            .chain(std::iter::once_with(substituted));
        let mut others = others.flatten().filter(|other| self.budget.spend(other.len()));
        let found = others.find_map(|other| self.language.read(sort, &other)?.ok());
        let offset = place(words, error.offset()).unwrap_or_default();
        found.map(Part::Term).ok_or(Fault {
            offset,
            message: error.message,
            incomplete: error.incomplete,
        })
    }
}

impl Relation {
    /// Its pieces and fields, and then those that are left without the context and its symbol.
    fn forms(&self) -> Vec<(Vec<Piece>, &[usize])> {
        let Relation { pieces, fields, .. } = self;
        let mut forms = vec![(pieces.clone(), &fields[..])];
        let mut places = (0..pieces.len()).filter(|&at| pieces[at] == Piece::Field);
        if let ([CONTEXT, later @ ..], Some(context), Some(next)) =
            (&fields[..], places.next(), places.next())
        {
            forms.push(([&pieces[..context], &pieces[next..]].concat(), later));
        }
        forms
    }

    /// The judgment with a word for each part.
    pub fn form(&self) -> Tree {
        let words = ["CONTEXT", "TERM", "RESULT"];
        self.rules.statement(words.map(|word| Tree::leaf(Kind::Keyword, word)))
    }
}

/// `<c, σ>` or `(c, σ)` as `⟨c, σ⟩`.
fn angled(words: &[Lexeme]) -> Option<String> {
    let [open, inside @ .., close] = words else { return None };
    is_among("<> ()", &format!("{}{}", open.text, close.text))
        .then(|| format!("⟨{}⟩", spelled(inside)))
}

/// A context such as `[x : Nat]`, `∅, p`, `{p} ∪ {q}` or `{x ↦ 1}[y ↦ 2]` as a list of its entries.
fn listed(words: &[Lexeme]) -> Option<String> {
    let is_between = |word: &Lexeme| is_among("{ } [ ] ∅ ∪ ,", &word.text);
    let is_balanced = words.iter().map(|word| nesting(&word.text)).sum::<isize>() == 0;
    let entries = words.split(is_between).filter(|entry| !entry.is_empty());
    let entries = Vec::from_iter(entries.map(spelled));
    let is_list = is_balanced && is_among("{ [ ∅", word(words, 0));
    is_list.then(|| if entries.is_empty() { "∅".to_owned() } else { entries.join(", ") })
}

/// `⟨c, {x ↦ 1}[y ↦ 2]⟩` with each update as a further entry of its store.
fn updated(words: &[Lexeme]) -> Option<String> {
    let (mut texts, mut is_update) = (Vec::<&str>::new(), false);
    for word in words {
        match (texts.as_slice(), word.text.as_str()) {
            ([.., "}" | "∅"], "[") => {
                let is_empty = matches!(texts[..], [.., "{", "}"] | [.., "∅"]);
                texts.truncate(texts.len() - 1 - usize::from(matches!(texts[..], [.., "{", "}"])));
                texts.push(if is_empty { "{" } else { "," });
                is_update = true;
            }
            (_, "]") if std::mem::take(&mut is_update) => texts.push("}"),
            (_, text) => texts.extend(
                (!word.touches && text != "[" && text != "}")
                    .then_some(" ")
                    .into_iter()
                    .chain([text]),
            ),
        }
    }
    words.iter().any(|word| word.text == "[").then(|| texts.concat())
}

//! Solving equations between types that have unknown parts.

use super::Type;
use crate::limits;
use crate::prelude::*;
use crate::syntax::{Kind, Tree};

/// A type that may have unknown parts: a position in [`Guesses`].
pub(super) type Guess = usize;

#[derive(Clone, Copy)]
enum Shape {
    Nat,
    Fun(Guess, Guess),
    Unknown,
    /// An unknown that has been solved.
    SameAs(Guess),
}

/// Why two types cannot be made equal.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mismatch {
    /// One has `Nat` where the other has an arrow.
    Shapes,
    /// One would have to be a part of itself.
    Circular,
    /// They are past [`limits::TYPE_NODES`], so nothing is known.
    TooLarge,
}

/// Every type met so far, with what is known about it.
#[derive(Clone, Default)]
pub(super) struct Guesses(Vec<Shape>);

impl Guesses {
    pub fn unknown(&mut self) -> Guess {
        self.add(Shape::Unknown)
    }

    pub fn nat(&mut self) -> Guess {
        self.add(Shape::Nat)
    }

    pub fn fun(&mut self, parameter: Guess, result: Guess) -> Guess {
        self.add(Shape::Fun(parameter, result))
    }

    pub fn known(&mut self, tau: &Type) -> Guess {
        match tau {
            Type::Nat => self.nat(),
            Type::Fun(tau1, tau2) => {
                let (parameter, result) = (self.known(tau1), self.known(tau2));
                self.fun(parameter, result)
            }
        }
    }

    /// Solves as few unknowns as make the two equal.
    pub fn unify(&mut self, a: Guess, b: Guess) -> Result<(), Mismatch> {
        self.unify_within(a, b, &mut { limits::TYPE_NODES })
    }

    /// What every guess comes to when each unknown is taken to be `Nat`, unless one is too large.
    pub fn settle(&self) -> Option<Vec<Rc<Type>>> {
        let mut settled = vec![None; self.0.len()];
        (0..self.0.len()).map(|guess| Some(self.settle_one(guess, 0, &mut settled)?.0)).collect()
    }

    /// A guess for a message. Unknowns are numbered by their place in `named`.
    pub fn tree(&self, guess: Guess, named: &mut Vec<Guess>) -> Tree {
        match self.find(guess) {
            (_, Shape::Nat) => Type::Nat.tree(),
            (_, Shape::Fun(a, b)) => {
                Tree::Node(&Type::forms()[1], vec![self.tree(a, named), self.tree(b, named)])
            }
            (unknown, _) => {
                named.extend((!named.contains(&unknown)).then_some(unknown));
                let before = named.iter().take_while(|other| **other != unknown).count();
                Tree::leaf(Kind::Meta, format!("tau{}", before + 1))
            }
        }
    }

    fn add(&mut self, shape: Shape) -> Guess {
        self.0.push(shape);
        self.0.len() - 1
    }

    fn find(&self, mut guess: Guess) -> (Guess, Shape) {
        while let Shape::SameAs(other) = self.0[guess] {
            guess = other;
        }
        (guess, self.0[guess])
    }

    fn unify_within(&mut self, a: Guess, b: Guess, nodes: &mut usize) -> Result<(), Mismatch> {
        match (self.find(a), self.find(b)) {
            ((a, _), (b, _)) if a == b => spend(nodes),
            ((_, Shape::Nat), (_, Shape::Nat)) => spend(nodes),
            ((_, Shape::Fun(a1, a2)), (_, Shape::Fun(b1, b2))) => {
                spend(nodes)?;
                self.unify_within(a1, b1, nodes)?;
                self.unify_within(a2, b2, nodes)
            }
            ((other, _), (unknown, Shape::Unknown)) | ((unknown, Shape::Unknown), (other, _)) => {
                self.check_absent(unknown, other, nodes)?;
                self.0[unknown] = Shape::SameAs(other);
                Ok(())
            }
            _ => Err(Mismatch::Shapes),
        }
    }

    fn check_absent(&self, unknown: Guess, from: Guess, nodes: &mut usize) -> Result<(), Mismatch> {
        spend(nodes)?;
        match self.find(from) {
            (found, _) if found == unknown => Err(Mismatch::Circular),
            (_, Shape::Fun(a, b)) => {
                self.check_absent(unknown, a, nodes)?;
                self.check_absent(unknown, b, nodes)
            }
            _ => Ok(()),
        }
    }

    /// A type with its size. Each is built once and shared, as sizes can double at every step.
    fn settle_one(
        &self,
        guess: Guess,
        depth: usize,
        settled: &mut [Option<(Rc<Type>, usize)>],
    ) -> Option<(Rc<Type>, usize)> {
        let (guess, shape) = self.find(guess);
        if settled[guess].is_none() && 2 * depth < limits::TYPE_NODES {
            settled[guess] = Some(match shape {
                Shape::Fun(a, b) => {
                    let (tau1, size1) = self.settle_one(a, depth + 1, settled)?;
                    let (tau2, size2) = self.settle_one(b, depth + 1, settled)?;
                    (Type::Fun(tau1, tau2).into(), 1 + size1 + size2)
                }
                _ => (Type::Nat.into(), 1),
            });
        }
        settled[guess].clone().filter(|(_, size)| *size <= limits::TYPE_NODES)
    }
}

fn spend(nodes: &mut usize) -> Result<(), Mismatch> {
    *nodes = nodes.checked_sub(1).ok_or(Mismatch::TooLarge)?;
    Ok(())
}

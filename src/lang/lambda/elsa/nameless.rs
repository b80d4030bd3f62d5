//! Terms without bound names, each stored once.
//!
//! Two are equal up to renaming just when their ids are equal, and each remembers its weak head
//! normal form. So an argument is worked out once however often it is copied, and a loop shows.
//! Every `None` here means that a limit was reached.

use super::Term;
use crate::syntax::Name;
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Id(u32);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Shape {
    /// It has so many binders between it and its own.
    Bound(u32),
    /// By its place among the pool's names.
    Free(u32),
    /// It stands for the parameter of a function that has so many others around it.
    Opened(u32),
    Abs(Id),
    App(Id, Id),
}

struct Node {
    shape: Shape,
    /// How many binders it needs around it.
    loose: u16,
    height: u16,
    is_normal: bool,
    head: Head,
}

/// What is known of a weak head normal form.
#[derive(Clone, Copy)]
enum Head {
    Unknown,
    /// There is none, or it is being looked for. A term that needs its own has none.
    Missing,
    Found(Id),
}

enum Frame {
    Argument(Id),
    Remember(Id),
}

pub struct Pool<'work> {
    nodes: Vec<Node>,
    ids: HashMap<Shape, Id, BuildHasherDefault<Mixer>>,
    names: Vec<Name>,
    places: HashMap<Name, u32>,
    /// How many more nodes may be visited.
    work: &'work mut usize,
}

impl<'work> Pool<'work> {
    pub fn new(work: &'work mut usize) -> Self {
        let (nodes, ids, names, places) = Default::default();
        Pool { nodes, ids, names, places, work }
    }

    pub fn is_spent(&self) -> bool {
        *self.work == 0
    }

    fn spend(&mut self, nodes: usize) -> Option<()> {
        let left = self.work.checked_sub(nodes);
        *self.work = left.unwrap_or(0);
        left.map(drop)
    }

    fn node(&self, id: Id) -> &Node {
        &self.nodes[id.0 as usize]
    }

    pub fn shape(&self, id: Id) -> Shape {
        self.node(id).shape
    }

    pub fn is_normal(&self, id: Id) -> bool {
        self.node(id).is_normal
    }

    pub fn height(&self, id: Id) -> usize {
        self.node(id).height.into()
    }

    pub fn make(&mut self, shape: Shape) -> Option<Id> {
        // This also bounds the memory, so it costs more than a visit.
        self.spend(2)?;
        let next = Id(self.nodes.len() as u32);
        let id = *self.ids.entry(shape).or_insert(next);
        if id == next {
            let (loose, below, is_normal) = match shape {
                Shape::Bound(index) => (index as u16 + 1, 0, true),
                Shape::Free(_) | Shape::Opened(_) => (0, 0, true),
                Shape::Abs(body) => {
                    let body = self.node(body);
                    (body.loose.saturating_sub(1), body.height, body.is_normal)
                }
                Shape::App(e1, e2) => {
                    let (e1, e2) = (self.node(e1), self.node(e2));
                    let is_normal =
                        e1.is_normal && e2.is_normal && !matches!(e1.shape, Shape::Abs(_));
                    (e1.loose.max(e2.loose), e1.height.max(e2.height), is_normal)
                }
            };
            let height = below.saturating_add(1);
            self.nodes.push(Node { shape, loose, height, is_normal, head: Head::Unknown });
        }
        Some(id)
    }

    /// Takes in `e`, around which the `binders` stand.
    pub fn add<'a>(&mut self, e: &'a Term, binders: &mut Vec<&'a Name>) -> Option<Id> {
        let shape = match e {
            Term::Var(x) => match binders.iter().rev().position(|y| *y == x) {
                Some(index) => Shape::Bound(index as u32),
                None => Shape::Free(*self.places.entry(x.clone()).or_insert_with(|| {
                    self.names.push(x.clone());
                    self.names.len() as u32 - 1
                })),
            },
            Term::Abs(x, body) => {
                binders.push(x);
                let body = self.add(body, binders)?;
                binders.pop();
                Shape::Abs(body)
            }
            Term::App(e1, e2) => Shape::App(self.add(e1, binders)?, self.add(e2, binders)?),
        };
        self.make(shape)
    }

    /// What is left once at most `most` arguments are taken off, and those from first to last.
    pub fn spine(&mut self, mut id: Id, most: usize) -> Option<(Id, Vec<Id>)> {
        let mut arguments = Vec::new();
        while arguments.len() < most
            && let Shape::App(function, argument) = self.shape(id)
        {
            arguments.push(argument);
            id = function;
        }
        arguments.reverse();
        self.spend(1 + arguments.len()).map(|()| (id, arguments))
    }

    /// The body of a function, with `argument` for its parameter.
    pub fn instantiate(&mut self, body: Id, argument: Id) -> Option<Id> {
        self.with_loose(body, 0, &|pool, index, depth| match index == depth {
            true => pool
                .with_loose(argument, 0, &|pool, index, _| pool.make(Shape::Bound(index + depth))),
            false => pool.make(Shape::Bound(index - 1)),
        })
    }

    /// Replaces each variable that is bound outside, given its index and the binders passed.
    fn with_loose(
        &mut self,
        id: Id,
        depth: u32,
        new: &dyn Fn(&mut Pool, u32, u32) -> Option<Id>,
    ) -> Option<Id> {
        let shape = match self.shape(id) {
            _ if u32::from(self.node(id).loose) <= depth => return Some(id),
            Shape::Bound(index) => return new(self, index, depth),
            Shape::Abs(body) => Shape::Abs(self.with_loose(body, depth + 1, new)?),
            Shape::App(e1, e2) => {
                Shape::App(self.with_loose(e1, depth, new)?, self.with_loose(e2, depth, new)?)
            }
            other => other,
        };
        self.make(shape)
    }

    /// Where at most so many `steps` at the head lead, or `Some(None)` if they go on for ever.
    pub fn weak_head(&mut self, id: Id, steps: usize) -> Option<Option<Id>> {
        let mut frames = Vec::new();
        let end = self.run(id, steps, &mut frames);
        for frame in frames.into_iter().filter(|_| end.is_none()) {
            if let Frame::Remember(Id(at)) = frame {
                self.nodes[at as usize].head = Head::Unknown;
            }
        }
        end
    }

    fn run(&mut self, mut id: Id, mut steps: usize, frames: &mut Vec<Frame>) -> Option<Option<Id>> {
        loop {
            self.spend(1)?;
            match *self.node(id) {
                Node { head: Head::Missing, .. } => return Some(None),
                Node { head: Head::Found(end), .. } => id = end,
                Node { shape: Shape::App(function, argument), is_normal: false, .. } => {
                    self.nodes[id.0 as usize].head = Head::Missing;
                    frames.extend([Frame::Remember(id), Frame::Argument(argument)]);
                    id = function;
                    continue;
                }
                _ => {}
            }
            loop {
                match (frames.pop(), self.shape(id)) {
                    (None, _) => return Some(Some(id)),
                    (Some(Frame::Remember(Id(at))), _) => {
                        self.nodes[at as usize].head = Head::Found(id)
                    }
                    (Some(Frame::Argument(argument)), Shape::Abs(body)) => {
                        steps = steps.checked_sub(1)?;
                        id = self.instantiate(body, argument)?;
                        break;
                    }
                    (Some(Frame::Argument(argument)), _) => {
                        id = self.make(Shape::App(id, argument))?
                    }
                }
            }
        }
    }

    /// The normal form with new names, if it has at most `room` nodes.
    pub fn normal_form(
        &mut self,
        id: Id,
        binders: &mut Vec<Name>,
        room: &mut usize,
    ) -> Option<Term> {
        *room = room.checked_sub(1)?;
        let end = self.weak_head(id, usize::MAX)??;
        Some(match self.shape(end) {
            Shape::Bound(_) => return None,
            Shape::Free(place) => Term::Var(self.names[place as usize].clone()),
            Shape::Opened(depth) => Term::Var(binders[depth as usize].clone()),
            Shape::App(e1, e2) => {
                let function = self.normal_form(e1, binders, room)?;
                Term::App(function.into(), self.normal_form(e2, binders, room)?.into())
            }
            Shape::Abs(body) => {
                let depth = binders.len();
                let mut x =
                    ["x", "y", "z"].get(depth).map_or(format!("x{depth}"), |x| x.to_string());
                while self.places.contains_key(&x.as_str().into()) {
                    x.push('\'');
                }
                let parameter = self.make(Shape::Opened(depth as u32))?;
                let body = self.instantiate(body, parameter)?;
                binders.push(x.as_str().into());
                let body = self.normal_form(body, binders, room)?;
                Term::Abs(binders.pop()?, body.into())
            }
        })
    }
}

/// The keys are the pool's own small numbers, on which the standard hasher would spend most of the time.
#[derive(Default)]
struct Mixer(u64);

impl Hasher for Mixer {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|byte| self.write_u32((*byte).into()));
    }

    fn write_u32(&mut self, word: u32) {
        self.0 = (self.0 ^ u64::from(word)).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(26);
    }

    fn write_usize(&mut self, word: usize) {
        self.write_u32(word as u32);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

//! Compares two complete DFAs by running them side by side.
//!
//! The search is breadth first, so each kind of pair is first met by a shortest word. The variant
//! that merges states is Hopcroft and Karp's (1971).

use super::explorer::{Event, Explorer, Order, Parent, Searched};
use super::sink::Sink;
use crate::automaton::{Dfa, StateId};
use crate::error::Result;

#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    /// Find the first pair that disagrees. This takes up to m · n pairs.
    Difference,
    /// Do the same, but merge the states of each pair. A pair whose states are already in one class
    /// is dropped, so fewer than m + n pairs are followed.
    DifferenceByMerging,
    /// Find a pair that only A accepts and one that only B accepts.
    Relation,
}

/// Classes of states, joined by union–find with path halving. Each state holds its parent.
pub struct Classes(Vec<usize>);

impl Classes {
    pub fn new(states: usize) -> Self {
        Self((0..states).collect())
    }

    /// The first state of the state's class.
    pub fn find(&mut self, mut state: usize) -> usize {
        while self.0[state] != state {
            self.0[state] = self.0[self.0[state]];
            state = self.0[state];
        }
        state
    }

    /// Joins the classes of the two states, and returns whether they were different.
    pub fn join(&mut self, a: usize, b: usize) -> bool {
        let a = self.find(a);
        let b = self.find(b);
        self.0[a.max(b)] = a.min(b);
        a != b
    }
}

pub struct Compared {
    pub searched: Searched,
    /// The first pairs that only A accepts and that only B accepts.
    pub only: [Option<StateId>; 2],
}

pub fn compare([a, b]: [&Dfa; 2], goal: Goal, sink: &mut impl Sink<Event>) -> Result<Compared> {
    let mut comparison = Comparison {
        a,
        b,
        goal,
        pairs: Explorer::search(Order::Queue, sink),
        classes: Classes::new(a.len() + b.len()),
        only: [None; 2],
    };
    comparison.run()?;
    let Comparison { pairs, only, .. } = comparison;
    let first_found = only.into_iter().flatten().min();
    Ok(Compared {
        searched: pairs.end(first_found),
        only,
    })
}

struct Comparison<'a, S> {
    a: &'a Dfa,
    b: &'a Dfa,
    goal: Goal,
    pairs: Explorer<'a, S>,
    /// Here the states of B come after those of A.
    classes: Classes,
    only: [Option<StateId>; 2],
}

impl<S: Sink<Event>> Comparison<'_, S> {
    fn run(&mut self) -> Result<()> {
        self.visit(None, self.a.initial(), self.b.initial())?;
        while !self.is_done()
            && let Some(from) = self.pairs.take()
        {
            let p = self.pairs.key(from)[0];
            let q = self.pairs.key(from)[1];
            for symbol in self.a.symbols() {
                self.visit(
                    Some((from, symbol)),
                    self.a.next(p, symbol),
                    self.b.next(q, symbol),
                )?;
                if self.is_done() {
                    break;
                }
            }
        }
        Ok(())
    }

    fn visit(&mut self, parent: Parent, p: StateId, q: StateId) -> Result<()> {
        let is_implied = self.goal == Goal::DifferenceByMerging
            && !self.classes.join(p.index(), self.a.len() + q.index());
        // No one earlier pair implies it, so a dropped pair names itself as the reason.
        let pair = self
            .pairs
            .reach_or_drop(parent, &[p, q], |_, new| is_implied.then_some(new))?;
        if self.a.is_final(p) != self.b.is_final(q) {
            let side = if self.a.is_final(p) { 0 } else { 1 };
            self.only[side].get_or_insert(pair);
        }
        Ok(())
    }

    fn is_done(&self) -> bool {
        match self.goal {
            Goal::Relation => self.only.iter().all(Option::is_some),
            Goal::Difference | Goal::DifferenceByMerging => self.only.iter().any(Option::is_some),
        }
    }
}

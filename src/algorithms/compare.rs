//! Two complete DFAs run side by side, breadth first, so each kind of pair is first met by a shortest word.

use super::explorer::{Event, Explorer, Order, Searched};
use super::sink::Sink;
use crate::automaton::{Dfa, StateId};
use crate::error::Result;

#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    /// The first pair that disagrees. Up to m · n pairs.
    Difference,
    /// The same by Hopcroft and Karp's merging: a pair whose states are already in one class is
    /// dropped, so fewer than m + n pairs are followed.
    DifferenceByMerging,
    /// A pair that only A accepts and one that only B accepts.
    Relation,
}

/// Classes of states, joined by union–find with path halving.
pub struct Classes(Vec<usize>);

impl Classes {
    pub fn new(states: usize) -> Self {
        Self((0..states).collect())
    }

    pub fn find(&mut self, mut state: usize) -> usize {
        while self.0[state] != state {
            self.0[state] = self.0[self.0[state]];
            state = self.0[state];
        }
        state
    }

    /// Whether they were in different classes.
    pub fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.find(a), self.find(b));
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
    let mut pairs = Explorer::search(Order::Queue, false, sink);
    let (mut classes, mut only) = (Classes::new(a.len() + b.len()), [None; 2]);
    let mut visit = |pairs: &mut Explorer<_>, by, [p, q]: [StateId; 2]| {
        let follows =
            goal == Goal::DifferenceByMerging && !classes.join(p.index(), a.len() + q.index());
        let pair = pairs.reach(by, &[p, q], |keys| {
            follows.then(|| StateId::new(keys.len() - 1))
        })?;
        if a.is_final(p) != b.is_final(q) {
            only[usize::from(b.is_final(q))].get_or_insert(pair);
        }
        Result::Ok(only.iter().flatten().count() > usize::from(goal == Goal::Relation))
    };
    let mut done = visit(&mut pairs, None, [a.initial(), b.initial()])?;
    while let Some(from) = (!done).then(|| pairs.take()).flatten() {
        let (p, q) = (pairs.key(from)[0], pairs.key(from)[1]);
        for symbol in a.symbols() {
            done = done
                || visit(
                    &mut pairs,
                    Some((from, symbol)),
                    [a.next(p, symbol), b.next(q, symbol)],
                )?;
        }
    }
    Ok(Compared {
        searched: pairs.end(only.into_iter().flatten().min()),
        only,
    })
}

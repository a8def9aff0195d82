//! Inclusion and universality, by subsets of the right-hand automaton built on the fly.
//!
//! A key is a state of A, if there is an A, followed by a subset of B. It is *bad* if A accepts there
//! and B does not. A key whose subset contains a known one with the same A-state is dropped: any word
//! that makes it bad makes the known one bad too, and that was found no later.

use super::explorer::{Event, Explorer, Order, Searched};
use super::interner::Interner;
use super::sink::Sink;
use crate::automaton::{Nfa, StateId, Successors, Symbol};
use crate::error::Result;

/// Whether L(A) ⊆ L(B). Without an A, whether B accepts every word. A has no ε-moves.
#[derive(Clone, Copy)]
pub struct Inclusion<'a> {
    pub a: Option<&'a Nfa>,
    pub b: &'a Nfa,
}

impl Inclusion<'_> {
    pub fn split<'k>(&self, key: &'k [StateId]) -> (Option<StateId>, &'k [StateId]) {
        if self.a.is_some() {
            (Some(key[0]), &key[1..])
        } else {
            (None, key)
        }
    }

    pub fn is_bad(&self, key: &[StateId]) -> bool {
        let (state, subset) = self.split(key);
        self.a.zip(state).is_none_or(|(a, state)| a.is_final(state)) && !self.b.any_final(subset)
    }
}

/// For each A-state, the known subsets that contain no other, each with its members folded into 64 bits.
struct Antichains {
    minimal: Vec<Vec<(u64, StateId)>>,
    work: usize,
}

/// Both are sorted.
pub fn is_subset(small: &[StateId], large: &[StateId]) -> bool {
    let mut large = large.iter();
    small
        .iter()
        .all(|state| large.find(|&other| other >= state) == Some(state))
}

impl Antichains {
    /// A known key that subsumes the new one. If there is none, the new one becomes known.
    fn subsume(&mut self, question: Inclusion, keys: &Interner, new: StateId) -> Option<StateId> {
        let (state, subset) = question.split(keys.key(new));
        let bits = subset
            .iter()
            .fold(0, |bits, state| bits | 1 << (state.0 % 64));
        let (minimal, of) = (&mut self.minimal[state.map_or(0, StateId::index)], |id| {
            question.split(keys.key(id)).1
        });
        self.work += minimal.len();
        let known = minimal
            .iter()
            .find(|&&(other, id)| other & !bits == 0 && is_subset(of(id), subset))
            .map(|known| known.1);
        if known.is_none() {
            minimal.retain(|&(other, id)| bits & !other != 0 || !is_subset(subset, of(id)));
            minimal.push((bits, new));
        }
        known
    }
}

/// Stops at the first bad key.
pub fn search(
    question: Inclusion,
    subsumption: bool,
    order: Order,
    sink: &mut impl Sink<Event>,
) -> Result<Searched> {
    let Inclusion { a, b } = question;
    let mut explorer = Explorer::search(order, false, sink);
    let mut known = Antichains {
        minimal: vec![Vec::new(); a.map_or(1, Nfa::len)],
        work: 0,
    };
    let (mut successors, mut key) = (Successors::new(b), Vec::new());
    let mut visit = |explorer: &mut Explorer<_>,
                     by: Option<(StateId, Symbol)>,
                     states: &[Option<StateId>],
                     subset: &[StateId]| {
        for state in states {
            key.clear();
            key.extend(state.iter().chain(subset));
            let id = explorer.reach(by, &key, |keys| {
                subsumption.then(|| known.subsume(question, keys, StateId::new(keys.len() - 1)))?
            })?;
            explorer.spend(std::mem::take(&mut known.work))?;
            if question.is_bad(&key) {
                return Ok(Some(id));
            }
        }
        Result::Ok(None)
    };
    let mut states: Vec<Option<StateId>> = a.map_or(vec![None], |a| {
        a.initial().iter().copied().map(Some).collect()
    });

    let mut found = visit(&mut explorer, None, &states, successors.start())?;
    while let Some(from) = found.is_none().then(|| explorer.take()).flatten() {
        for symbol in b.symbols() {
            let (state, members) = question.split(explorer.key(from));
            if let Some((a, state)) = a.zip(state) {
                states.clear();
                states.extend(a.targets(state, symbol).map(Some));
            }
            if states.is_empty() {
                explorer.stuck(from, symbol);
                explorer.spend(1)?;
                continue;
            }
            let (subset, work) = successors.step(members, symbol);
            explorer.spend(work)?;
            found = visit(&mut explorer, Some((from, symbol)), &states, subset)?;
            if found.is_some() {
                break;
            }
        }
    }
    Ok(explorer.end(found))
}

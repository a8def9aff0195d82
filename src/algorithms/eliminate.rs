//! State elimination. Arrows carry expressions; a state goes once each path in · loop* · out through
//! it has an arrow of its own. The expression can grow exponentially with the states.

use super::sink::Sink;
use super::trim::{BOTH_WAYS, reached};
use crate::automaton::{Nfa, StateId};
use crate::error::Result;
use crate::regex::{TermId, Terms};
use std::collections::{BTreeMap, BTreeSet};

/// The new start and end come after the automaton's own states.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    Arrow(StateId, StateId, TermId),
    Normalized,
    /// `cycle` is its loop's label, or ∅.
    Chosen {
        state: StateId,
        by_user: bool,
        useful: bool,
        cycle: TermId,
    },
    Bypassed(Bypass),
    Removed(StateId),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bypass {
    pub from: StateId,
    pub to: StateId,
    /// The labels in, of the loop, and out.
    pub path: [TermId; 3],
    pub old: TermId,
    pub new: TermId,
}

struct Graph {
    leaving: Vec<BTreeMap<StateId, TermId>>,
    entering: Vec<BTreeSet<StateId>>,
}

impl Graph {
    fn label(&self, from: StateId, to: StateId) -> TermId {
        self.leaving[from.index()]
            .get(&to)
            .copied()
            .unwrap_or(Terms::EMPTY)
    }

    fn add(
        &mut self,
        terms: &mut Terms,
        from: StateId,
        to: StateId,
        term: TermId,
    ) -> Result<TermId> {
        let label = terms.tidy_union(&[self.label(from, to), term])?;
        self.leaving[from.index()].insert(to, label);
        self.entering[to.index()].insert(from);
        Ok(label)
    }

    fn neighbours(&self, state: StateId) -> [Vec<(StateId, TermId)>; 2] {
        let ins = self.entering[state.index()]
            .iter()
            .map(|&from| (from, self.label(from, state)));
        let outs = self.leaving[state.index()]
            .iter()
            .map(|(&to, &label)| (to, label));
        [
            ins.filter(|arrow| arrow.0 != state).collect(),
            outs.filter(|arrow| arrow.0 != state).collect(),
        ]
    }

    /// By how much removing the state lengthens all labels together.
    fn weight(&self, terms: &mut Terms, state: StateId) -> Result<u64> {
        let [ins, outs] = self.neighbours(state);
        terms.spend((ins.len() + outs.len()) / 4)?;
        let length = |arrows: &[(StateId, TermId)]| {
            arrows
                .iter()
                .map(|arrow| terms.length(arrow.1) as u64)
                .sum::<u64>()
        };
        let (m, n) = (ins.len() as u64, outs.len() as u64);
        let cycle = self.leaving[state.index()]
            .get(&state)
            .map_or(0, |&label| terms.length(label) as u64);
        Ok(length(&ins) * n.saturating_sub(1)
            + length(&outs) * m.saturating_sub(1)
            + cycle * (m * n).saturating_sub(1))
    }
}

/// Removes the states of `first` in that order, then useless ones, then always the lightest.
pub fn eliminate(
    nfa: &Nfa,
    first: &[StateId],
    terms: &mut Terms,
    sink: &mut impl Sink<Event>,
) -> Result<TermId> {
    let (start, end) = (StateId::new(nfa.len()), StateId::new(nfa.len() + 1));
    let mut graph = Graph {
        leaving: vec![BTreeMap::new(); nfa.len() + 2],
        entering: vec![BTreeSet::new(); nfa.len() + 2],
    };
    let ends = nfa
        .initial()
        .iter()
        .map(|&state| (start, state))
        .chain(nfa.finals().map(|state| (state, end)));
    for (from, to, term) in nfa
        .transitions()
        .map(|(p, x, q)| (p, q, Terms::symbol(x)))
        .chain(ends.map(|(p, q)| (p, q, Terms::EPSILON)))
    {
        graph.add(terms, from, to, term)?;
    }
    for (from, arrows) in StateId::all(nfa.len() + 2).zip(&graph.leaving) {
        arrows
            .iter()
            .for_each(|(&to, &label)| sink.emit(Event::Arrow(from, to, label)));
    }
    sink.emit(Event::Normalized);

    let useful = reached(nfa, &BOTH_WAYS);
    let is_useful = |state: StateId| useful.binary_search(&state).is_ok();
    // Of equally light states the last goes first: a chain is then built from its tail, at no cost in copying.
    let rank = |graph: &Graph, terms: &mut Terms, state: StateId| {
        Result::Ok((
            is_useful(state),
            graph.weight(terms, state)?,
            std::cmp::Reverse(state),
        ))
    };
    let mut ranks: Vec<_> = nfa
        .states()
        .map(|state| rank(&graph, terms, state))
        .collect::<Result<_>>()?;
    // `collect` would compile in a sort of its own.
    let mut waiting = BTreeSet::new();
    waiting.extend(ranks.iter().copied());
    let mut first = first.iter().copied();
    while let Some(lightest) = waiting.first().map(|rank| rank.2.0) {
        let chosen = first.next();
        let state = chosen.unwrap_or(lightest);
        let (cycle, [ins, outs]) = (graph.label(state, state), graph.neighbours(state));
        sink.emit(Event::Chosen {
            state,
            by_user: chosen.is_some(),
            useful: is_useful(state),
            cycle,
        });
        let repeated = terms.tidy_star(cycle)?;
        for &(from, before) in ins.iter().filter(|_| is_useful(state)) {
            for &(to, after) in &outs {
                let (old, through) = (
                    graph.label(from, to),
                    terms.tidy_concat(&[before, repeated, after])?,
                );
                let new = graph.add(terms, from, to, through)?;
                sink.emit(Event::Bypassed(Bypass {
                    from,
                    to,
                    path: [before, cycle, after],
                    old,
                    new,
                }));
            }
        }
        waiting.remove(&ranks[state.index()]);
        for &(other, _) in ins.iter().chain(&outs) {
            graph.leaving[other.index()].remove(&state);
            graph.entering[other.index()].remove(&state);
            if other < start && waiting.remove(&ranks[other.index()]) {
                ranks[other.index()] = rank(&graph, terms, other)?;
                waiting.insert(ranks[other.index()]);
            }
        }
        sink.emit(Event::Removed(state));
    }
    Ok(graph.label(start, end))
}

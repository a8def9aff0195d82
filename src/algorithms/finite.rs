//! Finiteness of an NFA without ε-moves. Linear time.
//!
//! Among the useful states, one whose moves all lead to states already set aside lies on no cycle, and
//! is set aside too. If any state remains, a walk through the remaining ones must repeat.

use super::sink::Sink;
use super::trim::{BOTH_WAYS, reached};
use crate::automaton::{Nfa, StateId, StateSet, Transition, Word};
use std::collections::VecDeque;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    Useless(StateId),
    Acyclic(StateId),
}

/// A path to a state, a cycle through it, and a path on to a final state.
pub struct Lasso {
    pub knot: StateId,
    pub parts: [Vec<Transition>; 3],
}

impl Lasso {
    pub fn words(&self) -> [Word; 3] {
        self.parts
            .each_ref()
            .map(|path| path.iter().map(|step| step.1).collect())
    }
}

pub fn find_lasso(nfa: &Nfa, sink: &mut impl Sink<Event>) -> Option<Lasso> {
    let mut remains = vec![false; nfa.len()];
    reached(nfa, &BOTH_WAYS)
        .into_iter()
        .for_each(|state| remains[state.index()] = true);
    nfa.states()
        .filter(|state| !remains[state.index()])
        .for_each(|state| sink.emit(Event::Useless(state)));

    let mut exits: Vec<usize> = nfa
        .states()
        .map(|p| {
            nfa.moves(p)
                .iter()
                .filter(|(_, q)| remains[q.index()])
                .count()
        })
        .collect();
    let mut ends: VecDeque<StateId> = nfa
        .states()
        .filter(|state| remains[state.index()] && exits[state.index()] == 0)
        .collect();
    let entering = nfa.reversed();
    while let Some(state) = ends.pop_front() {
        remains[state.index()] = false;
        sink.emit(Event::Acyclic(state));
        for &(_, source) in entering.moves(state) {
            exits[source.index()] -= 1;
            ends.extend((remains[source.index()] && exits[source.index()] == 0).then_some(source));
        }
    }

    let mut knot = *nfa.initial().iter().find(|state| remains[state.index()])?;
    let mut walked = StateSet::new(nfa.len());
    while walked.insert(knot) {
        knot = nfa
            .moves(knot)
            .iter()
            .find(|(_, target)| remains[target.index()])?
            .1;
    }
    let mut cycle = shortest_path(nfa, &[knot], |p| {
        nfa.moves(p).iter().any(|step| step.1 == knot)
    })?;
    let last = cycle.last().map_or(knot, |step| step.2);
    cycle.extend(
        nfa.moves(last)
            .iter()
            .find(|step| step.1 == knot)
            .map(|&(symbol, _)| (last, symbol, knot)),
    );
    let parts = [
        shortest_path(nfa, nfa.initial(), |state| state == knot)?,
        cycle,
        shortest_path(nfa, &[knot], |state| nfa.is_final(state))?,
    ];
    Some(Lasso { knot, parts })
}

fn shortest_path(
    nfa: &Nfa,
    from: &[StateId],
    is_goal: impl Fn(StateId) -> bool,
) -> Option<Vec<Transition>> {
    let (mut found, mut entered) = (StateSet::new(nfa.len()), vec![None; nfa.len()]);
    found.extend(from.iter().copied());
    let mut next = 0;
    loop {
        let state = *found.members().get(next)?;
        if is_goal(state) {
            let mut path: Vec<Transition> =
                std::iter::successors(entered[state.index()], |step: &Transition| {
                    entered[step.0.index()]
                })
                .collect();
            path.reverse();
            return Some(path);
        }
        for &(symbol, target) in nfa.moves(state).iter().filter(|step| found.insert(step.1)) {
            entered[target.index()] = Some((state, symbol, target));
        }
        next += 1;
    }
}

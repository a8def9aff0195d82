//! The searches forwards and backwards, and what is built on them: trimming, prefixes and suffixes.
//! Linear time.

use super::nfa_builder::{Built, Event, NfaBuilder, Origin};
use super::sink::Sink;
use crate::automaton::{Nfa, StateId, StateSet};
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    /// From the initial states: finds the accessible ones.
    Forwards,
    /// From the final states, against the arrows: finds the co-accessible ones.
    Backwards,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Copied,
    /// The states found from a state, or at the outset.
    Found(Direction, Option<StateId>, Vec<StateId>),
    /// A state goes, as the search in this direction missed it.
    Missed(StateId, Direction),
    MadeFinal(StateId),
    Started(StateId),
    Entered(StateId),
}

/// Breadth first. `found` gets each state looked at, and the new states next to it.
pub fn search(
    nfa: &Nfa,
    direction: Direction,
    mut found: impl FnMut(Option<StateId>, &[StateId]),
) -> StateSet {
    let reversed = (direction == Direction::Backwards).then(|| nfa.reversed());
    let nfa = reversed.as_ref().unwrap_or(nfa);
    let mut set = StateSet::new(nfa.len());
    set.extend(nfa.initial().iter().copied());
    found(None, set.members());
    let mut next = 0;
    while let Some(&state) = set.members().get(next) {
        let known = set.members().len();
        set.extend(nfa.moves(state).iter().map(|&(_, target)| target));
        found(Some(state), &set.members()[known..]);
        next += 1;
    }
    set
}

/// The states that the searches in all these directions find, in order of their ids.
pub fn reached(nfa: &Nfa, directions: &[Direction]) -> Vec<StateId> {
    let sets: Vec<StateSet> = directions
        .iter()
        .map(|&direction| search(nfa, direction, |_, _| ()))
        .collect();
    nfa.states()
        .filter(|&state| sets.iter().all(|set| set.contains(state)))
        .collect()
}

pub const BOTH_WAYS: [Direction; 2] = [Direction::Forwards, Direction::Backwards];

/// Only the `kept` states, renumbered in that order, and the moves between them.
pub fn restrict(nfa: &Nfa, kept: &[StateId]) -> Nfa {
    let mut renamed = vec![None; nfa.len()];
    for (index, state) in kept.iter().enumerate() {
        renamed[state.index()] = Some(StateId::new(index));
    }
    nfa.map_states(kept.len(), |state| renamed[state.index()])
}

/// Starts from a copy, and searches in each direction.
fn searched<'a, S: Sink<Event<Reason>>>(
    nfa: &Nfa,
    directions: &[Direction],
    sink: &'a mut S,
) -> Result<(NfaBuilder<'a, Reason, S>, Vec<StateSet>)> {
    let mut shop = NfaBuilder::new(nfa.symbol_count(), sink);
    shop.copy(0, nfa)?;
    shop.because(Reason::Copied);
    let run = |&direction: &Direction| {
        search(nfa, direction, |from, new| {
            shop.because_with(new.len(), || Reason::Found(direction, from, new.to_vec()))
        })
    };
    let sets = directions.iter().map(run).collect();
    Ok((shop, sets))
}

pub fn trim(
    nfa: &Nfa,
    directions: &[Direction],
    sink: &mut impl Sink<Event<Reason>>,
) -> Result<Built> {
    let (mut shop, sets) = searched(nfa, directions, sink)?;
    for state in nfa.states() {
        if let Some(missed) = sets.iter().position(|set| !set.contains(state)) {
            shop.because(Reason::Missed(state, directions[missed]));
            shop.remove(state);
        }
    }
    Ok(shop.finish())
}

pub fn prefix(nfa: &Nfa, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let (mut shop, sets) = searched(nfa, &BOTH_WAYS, sink)?;
    for state in nfa
        .states()
        .filter(|&state| !nfa.is_final(state) && sets.iter().all(|set| set.contains(state)))
    {
        shop.set_final(state, true);
        shop.because(Reason::MadeFinal(state));
    }
    Ok(shop.finish())
}

pub fn suffix(nfa: &Nfa, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let (mut shop, sets) = searched(nfa, &[Direction::Forwards], sink)?;
    let start = shop.state(Origin::Start)?;
    shop.set_initial(start, true);
    nfa.initial()
        .iter()
        .for_each(|&state| shop.set_initial(state, false));
    shop.because(Reason::Started(start));
    for &state in sets[0].members() {
        shop.link(start, state)?;
        shop.because(Reason::Entered(state));
    }
    Ok(shop.finish())
}

pub fn accepts_nothing(nfa: &Nfa) -> bool {
    !nfa.any_final(search(nfa, Direction::Forwards, |_, _| ()).members())
}

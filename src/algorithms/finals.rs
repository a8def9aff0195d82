//! Constructions that only change which states are final, in linear time: the complement of a
//! complete DFA, after Rabin and Scott (1959), and the textbook form with a single final state.

use super::nfa_builder::{Built, Event, NfaBuilder, Origin};
use super::sink::Sink;
use crate::automaton::{Nfa, StateId};
use crate::error::Result;

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Copied,
    Swapped(StateId),
    /// The new final state was added.
    Ended(StateId),
    /// An old final state leads to the new one.
    Handed(StateId, StateId),
}

/// Gives the complement, provided that the automaton is a complete DFA.
pub fn swap_finals(nfa: &Nfa, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let mut builder = NfaBuilder::new(nfa.symbol_count(), sink);
    builder.copy(0, nfa)?;
    builder.because(Reason::Copied);
    for state in nfa.states() {
        builder.set_final(state, !nfa.is_final(state));
        builder.because(Reason::Swapped(state));
    }
    Ok(builder.finish())
}

pub fn single_final(nfa: &Nfa, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let mut builder = NfaBuilder::new(nfa.symbol_count(), sink);
    builder.copy(0, nfa)?;
    builder.because(Reason::Copied);
    let end = builder.state(Origin::End)?;
    builder.set_final(end, true);
    builder.because(Reason::Ended(end));
    for state in nfa.finals() {
        builder.set_final(state, false);
        builder.link(state, end)?;
        builder.because(Reason::Handed(state, end));
    }
    Ok(builder.finish())
}

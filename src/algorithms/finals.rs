//! Constructions that only change which states are final: the complement of a complete DFA, and a
//! single final state. Linear time.

use super::nfa_builder::{Built, Event, NfaBuilder, Origin};
use super::sink::Sink;
use crate::automaton::{Nfa, StateId};
use crate::error::Result;

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Copied,
    Swapped(StateId),
    Ended(StateId),
    /// An old final state leads to the new one.
    Handed(StateId, StateId),
}

/// The complement, provided that the automaton is a complete DFA.
pub fn swap_finals(nfa: &Nfa, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let mut shop = NfaBuilder::new(nfa.symbol_count(), sink);
    shop.copy(0, nfa)?;
    shop.because(Reason::Copied);
    for state in nfa.states() {
        shop.set_final(state, !nfa.is_final(state));
        shop.because(Reason::Swapped(state));
    }
    Ok(shop.finish())
}

pub fn single_final(nfa: &Nfa, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let mut shop = NfaBuilder::new(nfa.symbol_count(), sink);
    shop.copy(0, nfa)?;
    shop.because(Reason::Copied);
    let end = shop.state(Origin::End)?;
    shop.set_final(end, true);
    shop.because(Reason::Ended(end));
    for state in nfa.finals() {
        shop.set_final(state, false);
        shop.link(state, end)?;
        shop.because(Reason::Handed(state, end));
    }
    Ok(shop.finish())
}

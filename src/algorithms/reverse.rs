//! Reversal, after Rabin and Scott (1959). It turns every move round and exchanges the initial and
//! the final states, in linear time.

use super::nfa_builder::{Built, Event, NfaBuilder};
use super::sink::Sink;
use crate::automaton::{Nfa, StateId};
use crate::error::Result;

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Copied,
    /// The moves that left the state now enter it.
    Turned(StateId),
    /// The old final states became initial.
    FinalsStart,
    /// The old initial states became final.
    InitialsEnd,
}

pub fn reverse(nfa: &Nfa, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let mut builder = NfaBuilder::new(nfa.symbol_count(), sink);
    builder.copy_bare_states(0, nfa)?;
    builder.because(Reason::Copied);
    for state in nfa.states().filter(|&state| !nfa.moves(state).is_empty()) {
        for &(symbol, target) in nfa.moves(state) {
            builder.connect(target, symbol, state)?;
        }
        builder.because(Reason::Turned(state));
    }
    for state in nfa.finals() {
        builder.set_initial(state, true);
    }
    builder.because(Reason::FinalsStart);
    for &state in nfa.initial() {
        builder.set_final(state, true);
    }
    builder.because(Reason::InitialsEnd);
    Ok(builder.finish())
}

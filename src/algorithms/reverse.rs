//! Reversal: every move turned round, and initial and final exchanged. Linear time.

use super::nfa_builder::{Built, Event, NfaBuilder};
use super::sink::Sink;
use crate::automaton::{Nfa, StateId};
use crate::error::Result;

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Copied,
    Turned(StateId),
    FinalsStart,
    InitialsEnd,
}

pub fn reverse(nfa: &Nfa, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let mut shop = NfaBuilder::new(nfa.symbol_count(), sink);
    shop.copy_bare_states(0, nfa)?;
    shop.because(Reason::Copied);
    for state in nfa.states().filter(|&state| !nfa.moves(state).is_empty()) {
        nfa.moves(state)
            .iter()
            .try_for_each(|&(symbol, target)| shop.connect(target, symbol, state))?;
        shop.because(Reason::Turned(state));
    }
    nfa.finals().for_each(|state| shop.set_initial(state, true));
    shop.because(Reason::FinalsStart);
    nfa.initial()
        .iter()
        .for_each(|&state| shop.set_final(state, true));
    shop.because(Reason::InitialsEnd);
    Ok(shop.finish())
}

//! ε-removal on the same states: a state takes over the moves of its closure, and is final if its
//! closure holds a final state. Up to one pass over all moves for each state.

use super::nfa_builder::{Built, Event, NfaBuilder};
use super::sink::Sink;
use crate::automaton::{Nfa, StateId, StateSet, Symbol};
use crate::error::Result;

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Copied,
    Closure(StateId, Vec<StateId>),
    /// The first state took over the moves of the second.
    Inherited(StateId, StateId),
    /// The first state is final because the second is.
    Accepts(StateId, StateId),
}

pub fn remove_epsilon(nfa: &Nfa, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let mut shop = NfaBuilder::new(nfa.symbol_count(), sink);
    let reading = |state: StateId| {
        nfa.moves(state)
            .iter()
            .copied()
            .filter(|&(symbol, _)| symbol != Symbol::EPSILON)
    };
    shop.copy_states(0, nfa)?;
    for state in nfa.states() {
        reading(state).try_for_each(|(symbol, target)| shop.connect(state, symbol, target))?;
    }
    shop.because(Reason::Copied);
    let mut closure = StateSet::new(nfa.len());
    for state in nfa.states() {
        closure.clear();
        closure.insert(state);
        // Each member is gone over several times below.
        shop.spend(12 * nfa.close(&mut closure))?;
        let members = closure.members();
        shop.because_with(members.len(), || Reason::Closure(state, members.to_vec()));
        for &other in members[1..].iter().filter(
            |&&other| matches!(nfa.moves(other), [(first, _), ..] if *first != Symbol::EPSILON),
        ) {
            reading(other).try_for_each(|(symbol, target)| shop.connect(state, symbol, target))?;
            shop.because(Reason::Inherited(state, other));
        }
        if let Some(&other) = members
            .iter()
            .find(|&&other| nfa.is_final(other))
            .filter(|&&other| other != state)
        {
            shop.set_final(state, true);
            shop.because(Reason::Accepts(state, other));
        }
    }
    Ok(shop.finish())
}

//! Concatenation, power and star by ε-moves. Each joint goes through one hub, so the ε-moves number
//! the final plus the initial states, not their product.

use super::explorer::too_large;
use super::nfa_builder::{Built, Event, NfaBuilder, Origin};
use super::sink::Sink;
use crate::automaton::{Nfa, StateId};
use crate::error::Result;
use crate::limits;

/// Each has the position of a part, and the hub that it concerns.
#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Copied(usize),
    /// The part's final states lead to the hub.
    Left(usize, StateId),
    /// The hub leads to the part's initial states.
    Entered(usize, StateId),
    /// A state that is initial and final, for the empty word.
    Started(StateId),
}

/// Each part is an input's index and its automaton. No parts give {ε}.
pub fn concat<'a>(
    parts: impl Iterator<Item = (usize, &'a Nfa)>,
    symbols: usize,
    sink: &mut impl Sink<Event<Reason>>,
) -> Result<Built> {
    let mut shop = NfaBuilder::new(symbols, sink);
    let mut finals: Option<Vec<StateId>> = None;
    for (part, (input, nfa)) in parts.enumerate() {
        let copy = shop.copy(input, nfa)?;
        shop.because(Reason::Copied(part));
        if let Some(before) = finals.replace(nfa.finals().map(|state| copy.of(state)).collect()) {
            let hub = shop.state(Origin::Hub)?;
            for state in before {
                shop.set_final(state, false);
                shop.link(state, hub)?;
            }
            shop.because(Reason::Left(part - 1, hub));
            for &state in nfa.initial() {
                shop.set_initial(copy.of(state), false);
                shop.link(hub, copy.of(state))?;
            }
            shop.because(Reason::Entered(part, hub));
        }
    }
    if finals.is_none() {
        start_for_empty_word(&mut shop)?;
    }
    Ok(shop.finish())
}

pub fn power(nfa: &Nfa, n: usize, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    if n.saturating_mul(nfa.len() + 1) > limits::STATES {
        return Err(too_large("states", limits::STATES));
    }
    concat(std::iter::repeat_n((0, nfa), n), nfa.symbol_count(), sink)
}

/// The new start is the hub: it is the only initial and the only final state.
pub fn star(nfa: &Nfa, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let mut shop = NfaBuilder::new(nfa.symbol_count(), sink);
    shop.copy(0, nfa)?;
    shop.because(Reason::Copied(0));
    let hub = start_for_empty_word(&mut shop)?;
    for &state in nfa.initial() {
        shop.set_initial(state, false);
        shop.link(hub, state)?;
    }
    shop.because(Reason::Entered(0, hub));
    for state in nfa.finals() {
        shop.set_final(state, false);
        shop.link(state, hub)?;
    }
    shop.because(Reason::Left(0, hub));
    Ok(shop.finish())
}

fn start_for_empty_word(
    shop: &mut NfaBuilder<Reason, impl Sink<Event<Reason>>>,
) -> Result<StateId> {
    let start = shop.state(Origin::Start)?;
    shop.set_initial(start, true);
    shop.set_final(start, true);
    shop.because(Reason::Started(start));
    Ok(start)
}

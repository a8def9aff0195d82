//! Completion: each missing move goes to one new trap state, which is added only if one is missing.
//!
//! This textbook construction takes one lookup for each state and symbol.

use super::budget::too_large;
use super::sink::Sink;
use crate::automaton::{Nfa, StateId, Symbol};
use crate::error::Result;
use crate::limits;

/// A state had no move on a symbol.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Missing(pub StateId, pub Symbol);

/// The trap, if there is one, is the last state.
pub fn complete(nfa: &Nfa, sink: &mut impl Sink<Missing>) -> Result<Nfa> {
    if (nfa.len() + 1).saturating_mul(nfa.symbol_count()) > limits::MOVES {
        return Err(too_large("moves", limits::MOVES));
    }
    let trap = StateId::new(nfa.len());
    let mut moves: Vec<_> = nfa.transitions().collect();
    for state in nfa.states() {
        for symbol in nfa.symbols() {
            if nfa.moves_on(state, symbol).is_empty() {
                sink.emit(Missing(state, symbol));
                moves.push((state, symbol, trap));
            }
        }
    }
    if moves.len() == nfa.move_count() {
        return Ok(nfa.clone());
    }
    moves.extend(nfa.symbols().map(|symbol| (trap, symbol, trap)));
    Ok(Nfa::new(
        nfa.len() + 1,
        nfa.symbol_count(),
        nfa.initial().iter().copied(),
        nfa.finals(),
        moves,
    ))
}

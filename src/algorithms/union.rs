//! Union by a new initial state. Linear in the inputs.

use super::nfa_builder::{Built, Event, NfaBuilder, Origin};
use super::sink::Sink;
use crate::automaton::{Nfa, StateId};
use crate::error::Result;

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Copied(usize),
    Started(StateId),
    /// An input's old initial state got an ε-move from the start.
    Linked(usize, StateId),
    /// The start took over the moves of an input's old initial state, and whether that is final.
    Imitated(usize, StateId),
    /// An old initial state stays if something leads to it.
    Judged {
        state: StateId,
        stays: bool,
    },
}

/// Without `epsilon`, the start copies the old initial states' moves, and the inputs have no ε-moves.
pub fn union(nfas: &[&Nfa], epsilon: bool, sink: &mut impl Sink<Event<Reason>>) -> Result<Built> {
    let mut shop = NfaBuilder::new(nfas[0].symbol_count(), sink);
    let mut copies = Vec::new();
    for (input, nfa) in nfas.iter().enumerate() {
        copies.push(shop.copy(input, nfa)?);
        shop.because(Reason::Copied(input));
    }
    let start = shop.state(Origin::Start)?;
    shop.set_initial(start, true);
    shop.because(Reason::Started(start));
    for (input, (nfa, copy)) in nfas.iter().zip(&copies).enumerate() {
        for &old in nfa.initial() {
            shop.set_initial(copy.of(old), false);
            if epsilon {
                shop.link(start, copy.of(old))?;
                shop.because(Reason::Linked(input, copy.of(old)));
            } else {
                nfa.moves(old).iter().try_for_each(|&(symbol, target)| {
                    shop.connect(start, symbol, copy.of(target))
                })?;
                if nfa.is_final(old) {
                    shop.set_final(start, true);
                }
                shop.because(Reason::Imitated(input, old));
            }
        }
    }
    for (nfa, copy) in nfas.iter().zip(&copies).filter(|_| !epsilon) {
        let entering = nfa.reversed();
        for &old in nfa.initial() {
            let stays = !entering.moves(old).is_empty();
            if !stays {
                shop.remove(copy.of(old));
            }
            shop.because(Reason::Judged {
                state: copy.of(old),
                stays,
            });
        }
    }
    Ok(shop.finish())
}

/// The inputs as one automaton, with the initial states of all.
pub fn side_by_side(nfas: &[&Nfa]) -> Result<Built> {
    let mut silent = super::sink::Silent;
    let mut shop = NfaBuilder::<Reason, _>::new(nfas[0].symbol_count(), &mut silent);
    for (input, nfa) in nfas.iter().enumerate() {
        shop.copy(input, nfa)?;
    }
    Ok(shop.finish())
}

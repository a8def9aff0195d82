//! The image of a language under a map from symbols to words, and the inverse image.

use super::nfa_builder::{Built, Event, NfaBuilder, Origin};
use super::sink::Sink;
use crate::automaton::{Nfa, StateId, StateSet, Symbol, Transition, Word};
use crate::error::Result;

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Copied,
    Replaced(Transition),
    /// From the state, the symbol's image leads to these.
    Jumped(StateId, Symbol, Vec<StateId>),
}

/// `images` has a word over `symbols` new symbols for each symbol of the automaton.
pub fn image(
    nfa: &Nfa,
    images: &[Word],
    symbols: usize,
    sink: &mut impl Sink<Event<Reason>>,
) -> Result<Built> {
    let mut shop = NfaBuilder::new(symbols, sink);
    shop.copy_states(0, nfa)?;
    shop.because(Reason::Copied);
    for (from, symbol, to) in nfa.transitions() {
        let word = if symbol == Symbol::EPSILON {
            &[]
        } else {
            images[symbol.index()].as_slice()
        };
        let (&last, rest) = word.split_last().unwrap_or((&Symbol::EPSILON, &[]));
        let mut state = from;
        for &letter in rest {
            let next = shop.state(Origin::Fresh)?;
            shop.connect(std::mem::replace(&mut state, next), letter, next)?;
        }
        shop.connect(state, last, to)?;
        shop.because(Reason::Replaced((from, symbol, to)));
    }
    Ok(shop.finish())
}

/// `images` has a word of the automaton's symbols for each new symbol, or `None` if it uses any other.
/// The automaton has no ε-moves.
pub fn inverse_image(
    nfa: &Nfa,
    images: &[Option<Word>],
    sink: &mut impl Sink<Event<Reason>>,
) -> Result<Built> {
    let mut shop = NfaBuilder::new(images.len(), sink);
    shop.copy_states(0, nfa)?;
    shop.because(Reason::Copied);
    let mut next = StateSet::new(nfa.len());
    for state in nfa.states() {
        for (symbol, image) in Symbol::all(images.len()).zip(images) {
            let mut reached = if image.is_some() {
                vec![state]
            } else {
                Vec::new()
            };
            for &letter in image.iter().flatten() {
                shop.spend(1 + nfa.step(&reached, letter, &mut next))?;
                next.sorted().clone_into(&mut reached);
            }
            shop.spend(8)?;
            reached
                .iter()
                .try_for_each(|&target| shop.connect(state, symbol, target))?;
            shop.because_with(reached.len(), || Reason::Jumped(state, symbol, reached));
        }
    }
    Ok(shop.finish())
}

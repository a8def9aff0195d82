//! Lists the accepted words up to a length, by length and then in alphabet order.
//!
//! A prefix is followed only if a final state is still within reach, so each one leads to a word, and
//! the cost is that of the output.

use super::explorer::spend;
use super::interner::Interner;
use super::sink::Sink;
use crate::automaton::{Nfa, StateId, StateSet, Symbol, Word};
use crate::error::{Error, Result};
use crate::limits;
use crate::wording::grouped;
use std::collections::VecDeque;

/// Symbols in all words together, which also bounds the prefixes.
const SYMBOLS: usize = 6_000_000;

/// A prefix was tried: the empty one, or a kept one and a symbol.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tried {
    pub extends: Option<(usize, Symbol)>,
    pub set: StateId,
    /// The fewest symbols that must follow.
    pub distance: Option<usize>,
    pub kept: bool,
}

pub struct Listing {
    pub sets: Interner,
    /// The kept prefixes, each with its length.
    pub prefixes: Vec<(Tried, usize)>,
    pub words: Vec<Word>,
}

impl Listing {
    pub fn spell(&self, prefix: Tried) -> Word {
        let links = std::iter::successors(prefix.extends, |&(shorter, _)| {
            self.prefixes[shorter].0.extends
        });
        let mut word: Word = links.map(|(_, symbol)| symbol).collect();
        word.reverse();
        word
    }
}

/// The fewest symbols from each state to a final one.
fn distances(nfa: &Nfa) -> Vec<Option<usize>> {
    let (entering, mut distances) = (nfa.reversed(), vec![None; nfa.len()]);
    let mut queue: VecDeque<(StateId, usize)> = nfa.finals().map(|state| (state, 0)).collect();
    while let Some((state, distance)) = queue.pop_front() {
        if distances[state.index()].is_none() {
            distances[state.index()] = Some(distance);
            for &(symbol, source) in entering.moves(state) {
                if symbol == Symbol::EPSILON {
                    queue.push_front((source, distance))
                } else {
                    queue.push_back((source, distance + 1))
                }
            }
        }
    }
    distances
}

pub fn words(nfa: &Nfa, longest: usize, sink: &mut impl Sink<Tried>) -> Result<Listing> {
    let distances = distances(nfa);
    let mut listing = Listing {
        sets: Interner::new(),
        prefixes: Vec::new(),
        words: Vec::new(),
    };
    let (mut set, mut symbols, mut work) = (StateSet::new(nfa.len()), 0, 0);
    let mut attempt = |listing: &mut Listing, extends, length: usize, set: &[StateId]| {
        let distance = set
            .iter()
            .filter_map(|state| distances[state.index()])
            .min();
        let kept = distance.is_some_and(|distance| distance <= longest - length);
        let tried = Tried {
            extends,
            set: listing.sets.intern(set).0,
            distance,
            kept,
        };
        sink.emit(tried);
        listing.prefixes.extend(kept.then_some((tried, length)));
        if distance == Some(0) {
            symbols += length;
            listing.words.push(listing.spell(tried));
        }
        if listing.words.len() > limits::WORDS
            || symbols.max(listing.prefixes.len()) > SYMBOLS
            || listing.sets.member_count() > limits::MEMBERS
        {
            let (words, symbols) = (grouped(limits::WORDS), grouped(SYMBOLS));
            return Err(Error::limit(format!(
                "The list would pass {words} words or {symbols} symbols, which is the limit. Try a smaller max_length."
            )));
        }
        Ok(())
    };
    nfa.start(&mut set);
    attempt(&mut listing, None, 0, set.sorted())?;
    let mut next = 0;
    while let Some(&(prefix, length)) = listing
        .prefixes
        .get(next)
        .filter(|prefix| prefix.1 < longest)
    {
        for symbol in nfa.symbols() {
            spend(
                &mut work,
                8 + nfa.step(listing.sets.key(prefix.set), symbol, &mut set),
            )?;
            attempt(&mut listing, Some((next, symbol)), length + 1, set.sorted())?;
        }
        next += 1;
    }
    Ok(listing)
}

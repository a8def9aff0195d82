//! The DFA of the typed interface.

use super::Nfa;
use crate::automaton::{self, Alphabet, StateId};

/// A complete DFA, all of whose states are reachable. [`determinize`](super::determinize) makes
/// one.
///
/// Its states are numbered from 0.
///
/// ```
/// # use statewalk::{Nfa, determinize};
/// let even = determinize(&Nfa::new([0], [0], [(0, "a", 1), (1, "a", 0)])?)?;
/// let after_one = even.next(even.initial(), "a").unwrap();
/// assert!(even.is_final(even.initial()) && !even.is_final(after_one));
/// assert_eq!(even.to_nfa().moves().count(), 2);
/// # Ok::<(), statewalk::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Dfa {
    pub(super) alphabet: Alphabet,
    pub(super) inner: automaton::Dfa,
}

impl Dfa {
    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.inner.len()
    }

    /// The symbols, sorted by code point.
    pub fn alphabet(&self) -> &[String] {
        self.alphabet.spellings()
    }

    /// The initial state.
    pub fn initial(&self) -> usize {
        self.inner.initial().index()
    }

    /// Whether this is a final state.
    pub fn is_final(&self, state: usize) -> bool {
        state < self.state_count() && self.inner.is_final(StateId::new(state))
    }

    /// Where the symbol leads from the state, or `None` if the DFA has no such state or symbol.
    pub fn next(&self, state: usize, symbol: &str) -> Option<usize> {
        if state >= self.state_count() {
            return None;
        }
        let symbol = self.alphabet.find(symbol)?;
        Some(self.inner.next(StateId::new(state), symbol).index())
    }

    /// Whether it accepts the word. A word with a symbol outside the alphabet is rejected.
    pub fn accepts(&self, word: impl IntoIterator<Item = impl AsRef<str>>) -> bool {
        let step = |state, symbol: _| self.next(state, AsRef::as_ref(&symbol));
        let end = word.into_iter().try_fold(self.initial(), step);
        end.is_some_and(|state| self.is_final(state))
    }

    /// The same states and moves, for the functions that take any automaton.
    pub fn to_nfa(&self) -> Nfa {
        Nfa {
            alphabet: self.alphabet.clone(),
            inner: self.inner.to_nfa(),
        }
    }
}

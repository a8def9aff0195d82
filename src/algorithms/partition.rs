//! A partition of a DFA's states into classes, and the DFA with each class merged.

use crate::automaton::{Dfa, StateId};

/// Classes are numbered in order of their first states, so equal partitions are equal values.
#[derive(Clone, Debug, PartialEq)]
pub struct Partition {
    class_of: Vec<StateId>,
    len: usize,
}

impl Partition {
    /// States with equal labels share a class. Each label is below the number of states.
    pub fn from_labels(labels: impl ExactSizeIterator<Item = usize>) -> Self {
        let mut numbers = vec![None; labels.len()];
        let mut len = 0;
        let mut number = |label: usize| {
            *numbers[label].get_or_insert_with(|| {
                len += 1;
                StateId::new(len - 1)
            })
        };
        Self {
            class_of: labels.map(&mut number).collect(),
            len,
        }
    }

    pub fn by_finality(dfa: &Dfa) -> Self {
        Self::from_labels((0..dfa.len()).map(|state| {
            usize::from(dfa.is_final(StateId::new(state)) != dfa.is_final(StateId(0)))
        }))
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn class_of(&self, state: StateId) -> StateId {
        self.class_of[state.index()]
    }

    pub fn classes(&self) -> Vec<Vec<StateId>> {
        let mut classes = vec![Vec::new(); self.len];
        for state in StateId::all(self.class_of.len()) {
            classes[self.class_of(state).index()].push(state);
        }
        classes
    }

    /// The members of a class must agree on being final and on the classes that they move to.
    pub fn quotient(&self, dfa: &Dfa) -> Dfa {
        let (mut table, mut finals) = (Vec::new(), Vec::new());
        for state in dfa.states() {
            if self.class_of(state).index() == finals.len() {
                finals.push(dfa.is_final(state));
                table.extend(
                    dfa.symbols()
                        .map(|symbol| self.class_of(dfa.next(state, symbol))),
                );
            }
        }
        Dfa::new(
            dfa.symbol_count(),
            table,
            self.class_of(dfa.initial()),
            finals,
        )
    }
}

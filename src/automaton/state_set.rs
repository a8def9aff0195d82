//! Sets of states: one that is filled and cleared again and again, and tests on sorted lists.

use super::StateId;

/// A set that holds at least one in so many of all states is sorted by a pass over all of them.
const DENSE: usize = 24;

/// A set with insertion in constant time, which is cleared in the time of its members.
pub struct StateSet {
    members: Vec<StateId>,
    present: Vec<bool>,
}

impl StateSet {
    /// An empty set, for an automaton with so many states.
    pub fn new(states: usize) -> Self {
        Self {
            members: Vec::new(),
            present: vec![false; states],
        }
    }

    /// Returns whether the state is new.
    #[inline(always)]
    pub fn insert(&mut self, state: StateId) -> bool {
        let was_present = std::mem::replace(&mut self.present[state.index()], true);
        if !was_present {
            self.members.push(state);
        }
        !was_present
    }

    pub fn contains(&self, state: StateId) -> bool {
        self.present.get(state.index()) == Some(&true)
    }

    pub fn clear(&mut self) {
        for state in &self.members {
            self.present[state.index()] = false;
        }
        self.members.clear();
    }

    /// The members in order of insertion, which lets a search use the set as its own queue.
    #[inline(always)]
    pub fn members(&self) -> &[StateId] {
        &self.members
    }

    /// Sorts the members, and returns them.
    pub fn sorted(&mut self) -> &[StateId] {
        if self.members.len() * DENSE < self.present.len() {
            self.members.sort_unstable();
            return &self.members;
        }
        // Each state is written to the next free place, which it keeps only if it is present. That
        // needs no branch on the flags, which a processor could not predict.
        let mut state = 0;
        let mut kept = 0;
        while kept < self.members.len() {
            self.members[kept] = StateId::new(state);
            kept += usize::from(self.present[state]);
            state += 1;
        }
        &self.members
    }
}

impl Extend<StateId> for StateSet {
    fn extend<I: IntoIterator<Item = StateId>>(&mut self, states: I) {
        for state in states {
            self.insert(state);
        }
    }
}

/// Whether each state of `small` is in `large`. Both lists are sorted.
pub fn is_subset(small: &[StateId], large: &[StateId]) -> bool {
    let mut next = 0;
    for state in small {
        while next < large.len() && large[next].0 < state.0 {
            next += 1;
        }
        if next == large.len() || large[next].0 != state.0 {
            return false;
        }
        next += 1;
    }
    true
}

/// Folds the states into 64 bits. A subset's bits are among those of its superset, so comparing two
/// signatures rules out most pairs of sets without reading their members.
pub fn signature(states: &[StateId]) -> u64 {
    let mut bits = 0;
    for state in states {
        bits |= 1 << (state.0 % 64);
    }
    bits
}

//! A reusable set of states: constant-time insertion, and clearing in the time of its members.

use super::StateId;

pub struct StateSet {
    members: Vec<StateId>,
    present: Vec<bool>,
}

impl StateSet {
    pub fn new(states: usize) -> Self {
        Self {
            members: Vec::new(),
            present: vec![false; states],
        }
    }

    /// Whether the state is new.
    #[inline(always)]
    pub fn insert(&mut self, state: StateId) -> bool {
        let new = !std::mem::replace(&mut self.present[state.index()], true);
        if new {
            self.members.push(state);
        }
        new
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

    /// In order of insertion, which lets a search use the set as its own queue.
    #[inline(always)]
    pub fn members(&self) -> &[StateId] {
        &self.members
    }

    pub fn sorted(&mut self) -> &[StateId] {
        self.members.sort_unstable();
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

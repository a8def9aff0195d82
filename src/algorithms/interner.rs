//! Numbers sequences of states in order of discovery. All lie in one array, so a lookup allocates nothing.

use crate::automaton::StateId;
use hashbrown::HashTable;

const GRID_CELLS: usize = 1 << 22;

pub struct Interner {
    members: Vec<StateId>,
    offsets: Vec<u32>,
    /// The hash is kept beside the id so that growing the table reads no key.
    ids: HashTable<(u32, StateId)>,
    /// For tuples, if there are few enough: each part's range, and each tuple's id plus 1. No hashing then.
    ranges: Vec<u32>,
    grid: Vec<u32>,
}

fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Interner {
    pub fn new() -> Self {
        Self {
            members: Vec::new(),
            offsets: vec![0],
            ids: HashTable::new(),
            ranges: Vec::new(),
            grid: Vec::new(),
        }
    }

    /// For keys that have one state of each of some automata of these sizes.
    pub fn for_tuples(sizes: impl Iterator<Item = usize>) -> Self {
        let ranges: Vec<u32> = sizes.map(|size| size as u32).collect();
        match ranges.iter().fold(1, |cells: usize, &range| {
            cells.saturating_mul(range as usize)
        }) {
            cells @ ..=GRID_CELLS => Self {
                ranges,
                grid: vec![0; cells],
                ..Self::new()
            },
            _ => Self::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    pub fn member_count(&self) -> usize {
        self.members.len()
    }

    #[inline(always)]
    pub fn key(&self, id: StateId) -> &[StateId] {
        slice(&self.members, &self.offsets, id)
    }

    pub fn keys(&self) -> impl Iterator<Item = &[StateId]> {
        StateId::all(self.len()).map(|id| self.key(id))
    }

    /// The key's id, and whether it is new.
    #[inline(always)]
    pub fn intern(&mut self, key: &[StateId]) -> (StateId, bool) {
        let fresh = StateId::new(self.len());
        let id = if self.grid.is_empty() {
            self.by_hash(key, fresh)
        } else {
            self.by_place(key, fresh)
        };
        if id == fresh {
            self.members.extend_from_slice(key);
            self.offsets.push(self.members.len() as u32);
        }
        (id, id == fresh)
    }

    /// The key's id, which is `fresh` if it had none.
    fn by_hash(&mut self, key: &[StateId], fresh: StateId) -> StateId {
        let mut hash = 0_u64;
        for state in key {
            hash = (hash ^ u64::from(state.0 + 1))
                .wrapping_mul(0xf135_7aea_2e62_a9c5)
                .rotate_left(26);
        }
        let hash = (hash ^ hash >> 32) as u32;
        let same = |&(other, id): &(u32, StateId)| {
            other == hash && slice(&self.members, &self.offsets, id) == key
        };
        self.ids
            .entry(spread(hash), same, |&(hash, _)| spread(hash))
            .or_insert((hash, fresh))
            .get()
            .1
    }

    #[inline(always)]
    fn by_place(&mut self, key: &[StateId], fresh: StateId) -> StateId {
        let mut place = 0;
        for (index, state) in key.iter().enumerate() {
            place = place * self.ranges[index] + state.0;
        }
        let cell = &mut self.grid[place as usize];
        if *cell == 0 {
            *cell = fresh.0 + 1;
        }
        StateId(*cell - 1)
    }
}

#[inline(always)]
fn slice<'a>(members: &'a [StateId], offsets: &[u32], id: StateId) -> &'a [StateId] {
    &members[offsets[id.index()] as usize..offsets[id.index() + 1] as usize]
}

//! Steps from one set of states to the next, for the constructions that take millions of them.

use super::{Nfa, StateId, StateSet, Symbol};

/// Up to this many states and symbols, a table of bits is faster than following the moves.
const STATES: usize = 256;
const SYMBOLS: usize = 64;
const BITS: usize = u64::BITS as usize;

pub struct Successors<'a> {
    nfa: &'a Nfa,
    set: StateSet,
    /// For each symbol, each block of 64 target states and each source, this holds the bits of
    /// closure(δ(source, symbol)). It is empty for a larger automaton.
    rows: Vec<u64>,
    /// Room for the result of a step through `rows`.
    members: Vec<StateId>,
}

impl<'a> Successors<'a> {
    pub fn new(nfa: &'a Nfa) -> Self {
        let is_small = nfa.len() <= STATES && nfa.symbol_count() <= SYMBOLS;
        Self {
            nfa,
            set: StateSet::new(nfa.len()),
            rows: if is_small {
                rows_of_bits(nfa)
            } else {
                Vec::new()
            },
            members: vec![StateId(0); nfa.len().min(STATES)],
        }
    }

    /// The closure of the initial states, sorted.
    pub fn start(&mut self) -> &[StateId] {
        self.nfa.start(&mut self.set);
        self.set.sorted()
    }

    /// Gives closure(δ(from, symbol)), sorted, and the work that it took.
    pub fn step(&mut self, from: &[StateId], symbol: Symbol) -> (&[StateId], usize) {
        if self.rows.is_empty() {
            let work = self.nfa.step(from, symbol, &mut self.set);
            return (self.set.sorted(), work);
        }
        let states = self.nfa.len();
        let blocks = states.div_ceil(BITS);
        let mut count = 0;
        for block in 0..blocks {
            let row = &self.rows[(symbol.index() * blocks + block) * states..];
            let mut bits = 0;
            for source in from {
                bits |= row[source.index()];
            }
            while bits != 0 {
                self.members[count] = StateId::new(block * BITS + bits.trailing_zeros() as usize);
                count += 1;
                // This clears the lowest bit that is set.
                bits &= bits - 1;
            }
        }
        (&self.members[..count], from.len() * blocks + count)
    }
}

fn rows_of_bits(nfa: &Nfa) -> Vec<u64> {
    let blocks = nfa.len().div_ceil(BITS);
    let mut rows = vec![0; nfa.symbol_count() * blocks * nfa.len()];
    let mut targets = StateSet::new(nfa.len());
    for source in nfa.states() {
        for symbol in nfa.symbols() {
            nfa.step(&[source], symbol, &mut targets);
            for target in targets.members() {
                let row = symbol.index() * blocks + target.index() / BITS;
                rows[row * nfa.len() + source.index()] |= 1 << (target.index() % BITS);
            }
        }
    }
    rows
}

#[test]
fn rows_of_bits_agree_with_the_moves() {
    for mut rng in crate::testing::seeds(40) {
        let states = rng.usize(1..=STATES + 20);
        let mut state = || StateId::new(rng.usize(..states));
        let moves = [Symbol(0), Symbol(1), Symbol(1), Symbol::EPSILON]
            .repeat(states / 2 + 1)
            .into_iter()
            .map(|symbol| (state(), symbol, state()));
        let nfa = Nfa::new(states, 2, [], [], moves.collect());
        let from = [state(), state(), state()];
        let mut set = StateSet::new(states);
        nfa.step(&from, Symbol(1), &mut set);
        assert_eq!(Successors::new(&nfa).step(&from, Symbol(1)).0, set.sorted());
    }
}

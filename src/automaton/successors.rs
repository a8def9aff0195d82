//! Steps from one set of states to the next, for the constructions that take millions of them.

use super::{Nfa, StateId, StateSet, Symbol};

/// Up to this many states and symbols, a row of bits for each state and symbol is faster than the moves.
const STATES: usize = 256;
const SYMBOLS: usize = 64;

pub struct Successors<'a> {
    nfa: &'a Nfa,
    set: StateSet,
    /// For each symbol, each 64 target states and each source: the bits of closure(δ(source, symbol)).
    /// Empty for a larger automaton.
    rows: Vec<u64>,
    members: Vec<StateId>,
}

impl<'a> Successors<'a> {
    pub fn new(nfa: &'a Nfa) -> Self {
        let (mut set, mut rows, words) =
            (StateSet::new(nfa.len()), Vec::new(), nfa.len().div_ceil(64));
        if nfa.len() <= STATES && nfa.symbol_count() <= SYMBOLS {
            rows.resize(nfa.symbol_count() * words * nfa.len(), 0);
            for (source, symbol) in itertools::iproduct!(nfa.states(), nfa.symbols()) {
                nfa.step(&[source], symbol, &mut set);
                for target in set.members() {
                    rows[(symbol.index() * words + target.index() / 64) * nfa.len()
                        + source.index()] |= 1 << (target.0 % 64);
                }
            }
        }
        Self {
            nfa,
            set,
            rows,
            members: vec![StateId(0); nfa.len().min(STATES)],
        }
    }

    /// The closure of the initial states, sorted.
    pub fn start(&mut self) -> &[StateId] {
        self.nfa.start(&mut self.set);
        self.set.sorted()
    }

    /// closure(δ(from, symbol)), sorted, and the work that it took.
    pub fn step(&mut self, from: &[StateId], symbol: Symbol) -> (&[StateId], usize) {
        if self.rows.is_empty() {
            let work = self.nfa.step(from, symbol, &mut self.set);
            return (self.set.sorted(), work);
        }
        let (states, mut count) = (self.nfa.len(), 0);
        let words = states.div_ceil(64);
        for word in 0..words {
            let (row, mut bits) = (&self.rows[(symbol.index() * words + word) * states..], 0);
            for source in from {
                bits |= row[source.index()];
            }
            while bits != 0 {
                self.members[count] = StateId(64 * word as u32 + bits.trailing_zeros());
                bits &= bits - 1;
                count += 1;
            }
        }
        (&self.members[..count], from.len() * words + count)
    }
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
        let (from, mut set) = ([state(), state(), state()], StateSet::new(states));
        nfa.step(&from, Symbol(1), &mut set);
        assert_eq!(Successors::new(&nfa).step(&from, Symbol(1)).0, set.sorted());
    }
}

//! Runs a word, keeping the set of states that the automaton can be in. One pass over the moves per symbol.

use super::interner::Interner;
use super::sink::Sink;
use crate::automaton::{Nfa, StateId, StateSet, Symbol, Transition};
use crate::error::{Error, Result};
use crate::limits;
use rustc_hash::FxHashMap;

/// The set of current states after one more prefix of the word, starting with the empty prefix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reached(pub StateId);

pub struct Run {
    pub sets: Interner,
    /// The set at the end.
    pub last: StateId,
    pub accepted: bool,
}

/// `None` stands for a symbol outside the alphabet, on which there is no move.
pub fn member(nfa: &Nfa, word: &[Option<Symbol>], sink: &mut impl Sink<Reached>) -> Result<Run> {
    let mut sets = Interner::new();
    let mut next = StateSet::new(nfa.len());
    nfa.start(&mut next);
    let (mut current, _) = sets.intern(next.sorted());
    sink.emit(Reached(current));
    let mut work = 0;
    for &symbol in word {
        match symbol {
            Some(symbol) => work += nfa.step(sets.key(current), symbol, &mut next),
            None => next.clear(),
        }
        if work > limits::WORK || sets.member_count() > limits::MEMBERS {
            return Err(Error::limit(
                "The run is past the limit on work for an automaton of this size. Try a shorter word.",
            ));
        }
        (current, _) = sets.intern(next.sorted());
        sink.emit(Reached(current));
    }
    Ok(Run {
        accepted: nfa.any_final(sets.key(current)),
        last: current,
        sets,
    })
}

/// One accepting path, found backwards through `sets`: the current states after each prefix of `word`.
/// Returns its first state and its moves.
pub fn accepting_path(
    nfa: &Nfa,
    word: &[Symbol],
    sets: &[&[StateId]],
) -> Option<(StateId, Vec<Transition>)> {
    let mut state = *sets.last()?.iter().find(|&&state| nfa.is_final(state))?;
    let mut path = Vec::new();
    for read in (0..=word.len()).rev() {
        // The move that first put each state into this set; initial states need none.
        let mut entered: FxHashMap<StateId, Transition> = FxHashMap::default();
        let mut set = StateSet::new(nfa.len());
        let mut follow = |set: &mut StateSet, p: StateId, symbol: Symbol| {
            entered.extend(
                nfa.targets(p, symbol)
                    .filter(|&q| set.insert(q))
                    .map(|q| (q, (p, symbol, q))),
            );
        };
        match read.checked_sub(1) {
            Some(before) => sets[before]
                .iter()
                .for_each(|&p| follow(&mut set, p, word[before])),
            None => set.extend(nfa.initial().iter().copied()),
        }
        let mut next = 0;
        while let Some(&p) = set.members().get(next) {
            follow(&mut set, p, Symbol::EPSILON);
            next += 1;
        }
        while let Some(&(p, symbol, q)) = entered.get(&state) {
            path.push((p, symbol, q));
            state = p;
            if symbol != Symbol::EPSILON {
                break;
            }
        }
    }
    path.reverse();
    Some((state, path))
}

//! Constructions that look right and are not, and the means to show it.

use super::antichains::{Inclusion, search};
use super::determinize::determinize;
use super::explorer::{Order, spend, too_large};
use super::hopcroft::hopcroft;
use super::interner::Interner;
use super::partition::Partition;
use super::remove_epsilon::remove_epsilon;
use super::sink::Silent;
use super::trim::{BOTH_WAYS, reached, restrict};
use crate::automaton::{Nfa, StateId, Symbol, Word};
use crate::error::Result;
use crate::limits;
use itertools::Itertools;

/// With more states than this, `smaller_nfa` does not try merging each pair.
const SEARCHED: usize = 12;

/// A shortest word that the first accepts and the second does not.
pub fn only_in(a: &Nfa, b: &Nfa) -> Result<Option<Word>> {
    let a = remove_epsilon(a, &mut Silent)?.nfa;
    Ok(search(
        Inclusion { a: Some(&a), b },
        true,
        Order::Queue,
        &mut Silent,
    )?
    .witness())
}

/// A shortest word that exactly one of the two accepts, and whether that one is the first.
pub fn difference(first: &Nfa, second: &Nfa) -> Result<Option<(Word, bool)>> {
    let words = [
        (only_in(first, second)?, true),
        (only_in(second, first)?, false),
    ];
    Ok(words
        .into_iter()
        .filter_map(|(word, in_first)| Some((word?, in_first)))
        .min_by_key(|(word, _)| word.len()))
}

/// The old initial states made final, and ε-moves back to them from the final states.
pub fn star_in_place(nfa: &Nfa) -> Result<Nfa> {
    if nfa.finals().count().saturating_mul(nfa.initial().len()) > limits::MOVES {
        return Err(too_large("moves", limits::MOVES));
    }
    let initial = || nfa.initial().iter().copied();
    let back = nfa.finals().flat_map(|p| {
        initial()
            .filter(move |&q| q != p)
            .map(move |q| (p, Symbol::EPSILON, q))
    });
    Ok(Nfa::new(
        nfa.len(),
        nfa.symbol_count(),
        initial(),
        nfa.finals().chain(initial()),
        nfa.transitions().chain(back).collect(),
    ))
}

/// Regroups states by being final and by the classes that they move to, until nothing changes.
///
/// From single states it merges those with identical successors. From one class it splits, which on a
/// DFA is table filling, and on an NFA is what table filling would do.
pub fn regroup(nfa: &Nfa, from_singles: bool) -> Result<Partition> {
    let mut partition =
        Partition::from_labels((0..nfa.len()).map(|state| if from_singles { state } else { 0 }));
    let mut work = 0;
    loop {
        spend(&mut work, 16 * (nfa.len() + nfa.move_count()))?;
        let mut signatures = Interner::new();
        let next = Partition::from_labels((0..nfa.len()).map(StateId::new).map(|state| {
            let moves = nfa
                .moves(state)
                .iter()
                .map(|&(symbol, target)| [StateId(symbol.0), partition.class_of(target)])
                .sorted()
                .dedup();
            signatures
                .intern(
                    &moves
                        .flatten()
                        .chain([StateId(nfa.is_final(state).into())])
                        .collect_vec(),
                )
                .0
                .index()
        }));
        if next.len() == partition.len() {
            return Ok(next);
        }
        partition = next;
    }
}

/// An equivalent NFA that is as small as a few cheap attempts can make it. It need not be the smallest.
pub fn smaller_nfa(nfa: &Nfa) -> Result<Nfa> {
    let trimmed = |nfa: &Nfa| restrict(nfa, &reached(nfa, &BOTH_WAYS));
    let minimal = |nfa: &Nfa| {
        let dfa = determinize(nfa, Order::Queue, false, &mut Silent)?.dfa;
        Result::Ok(trimmed(
            &hopcroft(&dfa, &mut Silent).quotient(&dfa).to_nfa(),
        ))
    };
    let mut best = trimmed(nfa);
    'shrink: while best.len() <= SEARCHED {
        for (p, q) in best.states().tuple_combinations() {
            let merged = best.map_states(best.len() - 1, |state| {
                Some(if state == q {
                    p
                } else {
                    StateId(state.0 - u32::from(state > q))
                })
            });
            if difference(&merged, &best)?.is_none() {
                best = merged;
                continue 'shrink;
            }
        }
        break;
    }
    let others = [minimal(nfa)?, minimal(&nfa.reversed())?.reversed()];
    Ok(others.into_iter().fold(best, |best, other| {
        if other.len() < best.len() {
            other
        } else {
            best
        }
    }))
}

//! Pairing of NFAs without ε-moves: a tuple moves wherever all of its parts can move on one symbol.
//!
//! At most the product of the sizes. The search for a final tuple also decides emptiness.

use super::explorer::{Event, Explorer, Order, Searched};
use super::sink::Sink;
use crate::automaton::{Nfa, StateId, Symbol};
use crate::error::Result;
use itertools::Itertools;

pub fn all_final(nfas: &[&Nfa], tuple: &[StateId]) -> bool {
    nfas.iter()
        .zip(tuple)
        .all(|(nfa, &state)| nfa.is_final(state))
}

/// The moves that one part of a tuple can take, and the one that it takes now.
#[derive(Clone, Copy, Default)]
struct Choice<'a> {
    moves: &'a [(Symbol, StateId)],
    taken: usize,
}

/// Moves on to the next tuple, as an odometer does. False after the last.
#[inline(always)]
fn advance(choices: &mut [Choice], tuple: &mut [StateId]) -> bool {
    let mut part = choices.len();
    while part > 0 {
        part -= 1;
        let Choice { moves, taken } = &mut choices[part];
        *taken = if *taken + 1 < moves.len() {
            *taken + 1
        } else {
            0
        };
        tuple[part] = moves[*taken].1;
        if *taken > 0 {
            return true;
        }
    }
    false
}

/// With `until_final`, it stops at the first final tuple and keeps no moves.
pub fn intersect(
    nfas: &[&Nfa],
    order: Order,
    until_final: bool,
    sink: &mut impl Sink<Event>,
) -> Result<Searched> {
    let mut tuples =
        Explorer::search(order, !until_final, sink).of_tuples(nfas.iter().map(|nfa| nfa.len()));
    for start in nfas
        .iter()
        .map(|nfa| nfa.initial().iter().copied())
        .multi_cartesian_product()
    {
        let state = tuples.reach(None, &start, |_| None)?;
        if until_final && all_final(nfas, &start) {
            return Ok(tuples.end(Some(state)));
        }
    }
    let (mut choices, mut tuple) = (
        vec![Choice::default(); nfas.len()],
        vec![StateId(0); nfas.len()],
    );
    while let Some(from) = tuples.take() {
        'symbols: for symbol in nfas[0].symbols() {
            tuples.spend(nfas.len())?;
            for part in 0..nfas.len() {
                let moves = nfas[part].moves_on(tuples.key(from)[part], symbol);
                let Some(&(_, first)) = moves.first() else {
                    tuples.stuck(from, symbol);
                    continue 'symbols;
                };
                (choices[part], tuple[part]) = (Choice { moves, taken: 0 }, first);
            }
            loop {
                let state = tuples.reach(Some((from, symbol)), &tuple, |_| None)?;
                if until_final && all_final(nfas, &tuple) {
                    return Ok(tuples.end(Some(state)));
                } else if !advance(&mut choices, &mut tuple) {
                    break;
                }
            }
        }
    }
    Ok(tuples.end(None))
}

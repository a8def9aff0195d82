//! The product of complete DFAs. A state of the result is a tuple with one state of each.
//!
//! At most the product of their sizes, each tuple costing one lookup per input and symbol.

use super::explorer::{Event, Explored, Explorer, Order, too_large};
use super::formula::Formula;
use super::sink::Sink;
use crate::automaton::{Dfa, StateId};
use crate::error::Result;
use crate::limits;
use itertools::Itertools;

/// There is at least one DFA, and all have one alphabet.
pub fn product(
    dfas: &[Dfa],
    formula: &Formula,
    order: Order,
    full: bool,
    sink: &mut impl Sink<Event>,
) -> Result<Explored> {
    if full
        && dfas
            .iter()
            .fold(1, |size: usize, dfa| size.saturating_mul(dfa.len()))
            > limits::STATES
    {
        return Err(too_large("states", limits::STATES));
    }
    let mut tuples =
        Explorer::new(dfas[0].symbol_count(), order, sink).of_tuples(dfas.iter().map(Dfa::len));
    tuples.start(&dfas.iter().map(Dfa::initial).collect_vec())?;
    explore(dfas, &mut tuples)?;
    if full {
        for tuple in dfas.iter().map(Dfa::states).multi_cartesian_product() {
            tuples.add_unreachable(&tuple)?;
        }
        explore(dfas, &mut tuples)?;
    }
    Ok(tuples.finish(|tuple| formula.holds(verdicts(dfas, tuple))))
}

/// Bit i is set if the tuple's state of DFA i is final.
pub fn verdicts(dfas: &[Dfa], tuple: &[StateId]) -> u32 {
    dfas.iter()
        .zip(tuple)
        .enumerate()
        .map(|(i, (dfa, &state))| u32::from(dfa.is_final(state)) << i)
        .sum()
}

fn explore(dfas: &[Dfa], tuples: &mut Explorer<impl Sink<Event>>) -> Result<()> {
    let mut target = Vec::new();
    while let Some(tuple) = tuples.take() {
        for symbol in dfas[0].symbols() {
            target.clear();
            target.extend(
                dfas.iter()
                    .zip(tuples.key(tuple))
                    .map(|(dfa, &state)| dfa.next(state, symbol)),
            );
            tuples.connect(tuple, symbol, &target)?;
        }
    }
    Ok(())
}

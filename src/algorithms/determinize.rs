//! The subset construction of Rabin and Scott (1959).
//!
//! A state of the result is the set of states that the NFA can be in. There are up to 2ⁿ subsets,
//! and each costs one pass over the moves of its members.

use super::budget::too_large;
use super::explorer::{Event, Explored, Explorer, Order};
use super::sink::Sink;
use crate::automaton::{Nfa, Successors};
use crate::error::Result;
use crate::limits;
use itertools::Itertools;

/// With `full`, the subsets that no word reaches are built too.
pub fn determinize(
    nfa: &Nfa,
    order: Order,
    full: bool,
    sink: &mut impl Sink<Event>,
) -> Result<Explored> {
    if full && nfa.len() > limits::STATES.ilog2() as usize {
        return Err(too_large("states", limits::STATES));
    }
    let mut subsets = Explorer::new(nfa.symbol_count(), order, sink);
    let mut successors = Successors::new(nfa);
    subsets.start(successors.start())?;
    explore(nfa, &mut subsets, &mut successors)?;
    if full {
        for subset in nfa.states().powerset() {
            subsets.add_unreachable(&subset)?;
        }
        explore(nfa, &mut subsets, &mut successors)?;
    }
    Ok(subsets.finish(|subset| nfa.any_final(subset)))
}

fn explore(
    nfa: &Nfa,
    subsets: &mut Explorer<impl Sink<Event>>,
    successors: &mut Successors,
) -> Result<()> {
    while let Some(subset) = subsets.take() {
        for symbol in nfa.symbols() {
            let (target, work) = successors.step(subsets.key(subset), symbol);
            subsets.spend(work)?;
            subsets.connect(subset, symbol, target)?;
        }
    }
    Ok(())
}

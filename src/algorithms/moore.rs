//! Moore's refinement (1956): each round splits the classes whose states move to different classes.
//!
//! There are at most n rounds, and each is one pass over the moves.

use super::budget::Work;
use super::partition::Partition;
use super::sink::Sink;
use crate::automaton::Dfa;
use crate::error::Result;

/// Hashing a state's signature costs about this much work for each of its entries.
const WORK_OF_AN_ENTRY: usize = 4;

/// Reports the partition of each round, the last of which repeats the one before it.
pub fn moore(dfa: &Dfa, sink: &mut impl Sink<Partition>) -> Result<Partition> {
    let mut partition = Partition::by_finality(dfa);
    let mut work = Work::default();
    sink.emit_with(dfa.len(), || partition.clone());
    loop {
        work.spend(WORK_OF_AN_ENTRY * dfa.len() * (dfa.symbol_count() + 1))?;
        let refined = Partition::by_signature(dfa.len(), |state, signature| {
            signature.push(partition.class_of(state));
            for symbol in dfa.symbols() {
                signature.push(partition.class_of(dfa.next(state, symbol)));
            }
        });
        sink.emit_with(dfa.len(), || refined.clone());
        if refined.len() == partition.len() {
            return Ok(refined);
        }
        partition = refined;
    }
}

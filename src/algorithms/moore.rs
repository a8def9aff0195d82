//! Moore's refinement: each round splits the classes whose states move to different classes.
//! At most n rounds of one pass over the moves.

use super::explorer::spend;
use super::interner::Interner;
use super::partition::Partition;
use super::sink::Sink;
use crate::automaton::{Dfa, StateId};
use crate::error::Result;

/// Reports the partition of each round, the last of which repeats the one before it.
pub fn moore(dfa: &Dfa, sink: &mut impl Sink<Partition>) -> Result<Partition> {
    let mut partition = Partition::by_finality(dfa);
    let (mut signature, mut work) = (Vec::new(), 0);
    sink.emit_with(dfa.len(), || partition.clone());
    loop {
        spend(&mut work, 4 * dfa.len() * (dfa.symbol_count() + 1))?;
        let mut signatures = Interner::new();
        let refined = Partition::from_labels((0..dfa.len()).map(StateId::new).map(|state| {
            signature.clear();
            signature.push(partition.class_of(state));
            signature.extend(
                dfa.symbols()
                    .map(|symbol| partition.class_of(dfa.next(state, symbol))),
            );
            signatures.intern(&signature).0.index()
        }));
        sink.emit_with(dfa.len(), || refined.clone());
        if refined.len() == partition.len() {
            return Ok(refined);
        }
        partition = refined;
    }
}

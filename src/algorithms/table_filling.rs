//! Table filling: marks, in rounds, the pairs of states that some word tells apart.
//!
//! Round k uses only the marks of earlier rounds, so it marks exactly the pairs whose shortest
//! distinguishing word has k symbols. At most n rounds, each over the pairs still unmarked.

use super::partition::Partition;
use super::sink::Sink;
use crate::automaton::{Dfa, StateId, Symbol, Word};
use crate::error::{Error, Result};
use crate::limits;
use crate::wording::grouped;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    /// Round 0 is done: final against non-final.
    Seeded {
        marked: usize,
    },
    Round {
        round: u32,
        unmarked: usize,
    },
    Marked(StateId, StateId, Symbol),
    Failed(StateId, StateId),
    RoundEnded {
        round: u32,
        marked: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mark {
    pub round: u32,
    /// The first symbol of the word; ε in round 0.
    pub symbol: Symbol,
}

pub struct PairTable {
    states: usize,
    marks: Vec<Option<Mark>>,
}

/// The place of a pair of different states in the triangle, read row by row.
pub fn cell(p: StateId, q: StateId) -> usize {
    let (column, row) = (p.min(q).index(), p.max(q).index());
    row * (row - 1) / 2 + column
}

/// Each pair once, the earlier state first, in the order of `cell`.
pub fn pairs(states: usize) -> impl Iterator<Item = (StateId, StateId)> {
    StateId::all(states).flat_map(|q| StateId::all(q.index()).map(move |p| (p, q)))
}

fn too_large(what: &str) -> Error {
    Error::limit(format!(
        "Table filling is limited to {what}. Minimizing without a trace or a method has no such limit."
    ))
}

pub fn fill_table(dfa: &Dfa, sink: &mut impl Sink<Event>) -> Result<PairTable> {
    if dfa.len() > limits::PAIR_TABLE_STATES {
        let (limit, states) = (grouped(limits::PAIR_TABLE_STATES), grouped(dfa.len()));
        return Err(too_large(&format!(
            "{limit} states, and this DFA has {states}"
        )));
    }
    let seed = |(p, q)| {
        (dfa.is_final(p) != dfa.is_final(q)).then_some(Mark {
            round: 0,
            symbol: Symbol::EPSILON,
        })
    };
    let mut table = PairTable {
        states: dfa.len(),
        marks: pairs(dfa.len()).map(seed).collect(),
    };
    let mut unmarked: Vec<_> = pairs(dfa.len())
        .filter(|&(p, q)| table.mark(p, q).is_none())
        .collect();
    sink.emit(Event::Seeded {
        marked: table.marks.len() - unmarked.len(),
    });

    let mut work: usize = 0;
    for round in 1.. {
        let before = unmarked.len();
        work = work.saturating_add(before.saturating_mul(dfa.symbol_count()));
        if work > limits::WORK {
            return Err(too_large(&format!(
                "{} tries, and this DFA needs more",
                grouped(limits::WORK)
            )));
        }
        sink.emit(Event::Round {
            round,
            unmarked: before,
        });
        unmarked.retain(|&(p, q)| {
            let earlier = |&x: &Symbol| {
                table
                    .mark(dfa.next(p, x), dfa.next(q, x))
                    .is_some_and(|mark| mark.round < round)
            };
            let found = dfa.symbols().find(earlier);
            table.marks[cell(p, q)] = found.map(|symbol| Mark { round, symbol });
            sink.emit(found.map_or(Event::Failed(p, q), |symbol| Event::Marked(p, q, symbol)));
            found.is_none()
        });
        sink.emit(Event::RoundEnded {
            round,
            marked: before - unmarked.len(),
        });
        if unmarked.len() == before {
            break;
        }
    }
    Ok(table)
}

impl PairTable {
    pub fn mark(&self, p: StateId, q: StateId) -> Option<Mark> {
        if p == q { None } else { self.marks[cell(p, q)] }
    }

    /// A shortest word that exactly one of the two states accepts.
    pub fn word(&self, dfa: &Dfa, mut p: StateId, mut q: StateId) -> Option<Word> {
        let mut word = Vec::new();
        while let Mark { round: 1.., symbol } = self.mark(p, q)? {
            word.push(symbol);
            (p, q) = (dfa.next(p, symbol), dfa.next(q, symbol));
        }
        Some(word)
    }

    /// The classes of states that no word of at most `round` symbols tells apart.
    pub fn classes_after(&self, round: u32) -> Partition {
        let together = |p: usize, q: usize| {
            self.mark(StateId::new(p), StateId::new(q))
                .is_none_or(|mark| mark.round > round)
        };
        Partition::from_labels(
            (0..self.states).map(|q| (0..q).find(|&p| together(p, q)).unwrap_or(q)),
        )
    }

    pub fn classes(&self) -> Partition {
        self.classes_after(u32::MAX)
    }
}

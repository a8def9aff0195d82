//! The worklist that every on-the-fly construction shares.
//!
//! A state of the result is a *key*: a subset or a tuple of input states. Keys get ids in order of
//! discovery, and each enters the worklist once. The limits on size and work are checked here alone.

use super::interner::Interner;
use super::sink::Sink;
use crate::automaton::{Dfa, StateId, Symbol, Transition, Word};
use crate::error::{Error, Result};
use crate::limits;
use crate::progress;
use crate::wording::grouped;
use std::collections::VecDeque;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    Queue,
    Stack,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    Start(StateId),
    /// A key that nothing reached, added because the full construction was asked for.
    Unreachable(StateId),
    Take(StateId),
    Move {
        from: StateId,
        symbol: Symbol,
        to: StateId,
        outcome: Outcome,
    },
    /// The key has no move on the symbol.
    Stuck(StateId, Symbol),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Known,
    New,
    /// New, but not worth following, because of this key.
    Dropped(StateId),
}

/// How far a search got.
pub struct Searched {
    pub keys: Interner,
    /// The move by which each key was first reached; `None` for a start.
    pub parents: Vec<Option<(StateId, Symbol)>>,
    /// Empty unless the search was asked to keep them.
    pub moves: Vec<Transition>,
    pub dropped: usize,
    /// The key at which it stopped.
    pub found: Option<StateId>,
}

impl Searched {
    /// With a queue, this is a shortest word.
    pub fn word_to(&self, state: StateId) -> Word {
        let links = std::iter::successors(self.parents[state.index()], |(parent, _)| {
            self.parents[parent.index()]
        });
        let mut word: Word = links.map(|(_, symbol)| symbol).collect();
        word.reverse();
        word
    }

    pub fn witness(&self) -> Option<Word> {
        self.found.map(|state| self.word_to(state))
    }

    pub fn starts(&self) -> impl Iterator<Item = StateId> {
        StateId::all(self.keys.len()).take_while(|state| self.parents[state.index()].is_none())
    }
}

pub struct Explorer<'a, S> {
    keys: Interner,
    worklist: VecDeque<StateId>,
    order: Order,
    symbols: usize,
    table: Vec<StateId>,
    reachable: Option<usize>,
    parents: Vec<Option<(StateId, Symbol)>>,
    moves: Option<Vec<Transition>>,
    dropped: usize,
    work: usize,
    sink: &'a mut S,
}

/// A DFA whose states are keys.
pub struct Explored {
    pub dfa: Dfa,
    pub keys: Interner,
    /// States from this id on are unreachable.
    pub reachable: usize,
}

pub fn too_large(what: &str, limit: usize) -> Error {
    Error::limit(format!(
        "The result would have more than {} {what}, which is the limit. Each state added to an input can \
         multiply the size of the result, so try the same idea on a smaller automaton.",
        grouped(limit)
    ))
}

/// Adds to the work done so far, which must stay within the limit.
#[inline(always)]
pub fn spend(done: &mut usize, work: usize) -> Result<()> {
    *done = done.saturating_add(work);
    if *done > limits::WORK {
        Err(too_much_work())
    } else {
        Ok(())
    }
}

fn too_much_work() -> Error {
    Error::limit(format!(
        "This would take more than {} elementary steps, which is the limit on work. Try a smaller automaton, or another method.",
        grouped(limits::WORK)
    ))
}

impl<'a, S: Sink<Event>> Explorer<'a, S> {
    pub fn new(symbols: usize, order: Order, sink: &'a mut S) -> Self {
        let (worklist, table) = (VecDeque::new(), Vec::new());
        Self {
            keys: Interner::new(),
            worklist,
            order,
            symbols,
            table,
            reachable: None,
            parents: Vec::new(),
            moves: None,
            dropped: 0,
            work: 0,
            sink,
        }
    }

    /// For keys that have one state of each of some automata of these sizes.
    pub fn of_tuples(self, sizes: impl Iterator<Item = usize>) -> Self {
        Self {
            keys: Interner::for_tuples(sizes),
            ..self
        }
    }

    /// For keys that may have any number of moves on a symbol. Use `reach` and `end` with it.
    pub fn search(order: Order, keep_moves: bool, sink: &'a mut S) -> Self {
        Self {
            moves: keep_moves.then(Vec::new),
            ..Self::new(0, order, sink)
        }
    }

    /// Arrives at a key, by a move or as a start. If it is new, `drop` may name a key that makes it
    /// needless; the new key is then the last of those that `drop` is shown.
    pub fn reach(
        &mut self,
        by: Option<(StateId, Symbol)>,
        key: &[StateId],
        drop: impl FnOnce(&Interner) -> Option<StateId>,
    ) -> Result<StateId> {
        self.spend(4 + key.len())?;
        let (to, new) = self.add(key)?;
        let outcome = if new {
            drop(&self.keys).map_or(Outcome::New, Outcome::Dropped)
        } else {
            Outcome::Known
        };
        if new {
            self.parents.push(by);
        }
        if let Outcome::Dropped(_) = outcome {
            self.worklist.pop_back();
            self.dropped += 1;
        }
        if let (Some(moves), Some((from, symbol))) = (&mut self.moves, by) {
            if moves.len() == limits::MOVES {
                return Err(too_large("moves", limits::MOVES));
            }
            moves.push((from, symbol, to));
        }
        self.sink
            .emit(by.map_or(Event::Start(to), |(from, symbol)| Event::Move {
                from,
                symbol,
                to,
                outcome,
            }));
        Ok(to)
    }

    pub fn stuck(&mut self, from: StateId, symbol: Symbol) {
        self.sink.emit(Event::Stuck(from, symbol));
    }

    pub fn end(self, found: Option<StateId>) -> Searched {
        Searched {
            keys: self.keys,
            parents: self.parents,
            moves: self.moves.unwrap_or_default(),
            dropped: self.dropped,
            found,
        }
    }

    #[inline(always)]
    pub fn key(&self, state: StateId) -> &[StateId] {
        self.keys.key(state)
    }

    pub fn start(&mut self, key: &[StateId]) -> Result<()> {
        let (state, _) = self.add(key)?;
        self.sink.emit(Event::Start(state));
        Ok(())
    }

    /// Call once the worklist has run empty, so that all reachable keys come first.
    pub fn add_unreachable(&mut self, key: &[StateId]) -> Result<()> {
        self.reachable.get_or_insert(self.keys.len());
        if let (state, true) = self.add(key)? {
            self.sink.emit(Event::Unreachable(state));
        }
        Ok(())
    }

    pub fn take(&mut self) -> Option<StateId> {
        let state = match self.order {
            Order::Queue => self.worklist.pop_front(),
            Order::Stack => self.worklist.pop_back(),
        }?;
        self.sink.emit(Event::Take(state));
        Some(state)
    }

    /// Adds the move, and puts its target on the worklist if it is new.
    pub fn connect(&mut self, from: StateId, symbol: Symbol, key: &[StateId]) -> Result<()> {
        let (to, new) = self.add(key)?;
        self.table[from.index() * self.symbols + symbol.index()] = to;
        self.sink.emit(Event::Move {
            from,
            symbol,
            to,
            outcome: if new { Outcome::New } else { Outcome::Known },
        });
        Ok(())
    }

    #[inline(always)]
    pub fn spend(&mut self, work: usize) -> Result<()> {
        spend(&mut self.work, work)
    }

    pub fn finish(self, is_final: impl Fn(&[StateId]) -> bool) -> Explored {
        let finals = self.keys.keys().map(is_final).collect();
        let reachable = self.reachable.unwrap_or(self.keys.len());
        Explored {
            dfa: Dfa::new(self.symbols, self.table, StateId(0), finals),
            keys: self.keys,
            reachable,
        }
    }

    #[inline(always)]
    fn add(&mut self, key: &[StateId]) -> Result<(StateId, bool)> {
        let (state, new) = self.keys.intern(key);
        if new {
            if self.keys.len() > limits::STATES {
                return Err(too_large("states", limits::STATES));
            } else if self.table.len() + self.symbols > limits::MOVES {
                return Err(too_large("moves", limits::MOVES));
            } else if self.keys.member_count() > limits::MEMBERS {
                return Err(too_large("members in its states", limits::MEMBERS));
            }
            if self.keys.len().is_multiple_of(progress::INTERVAL) {
                progress::report(self.keys.len());
            }
            if self.symbols > 0 {
                self.table.resize(self.table.len() + self.symbols, state);
            }
            self.worklist.push_back(state);
        }
        Ok((state, new))
    }
}

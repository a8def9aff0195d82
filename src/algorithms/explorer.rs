//! The worklist that every on-the-fly construction and search shares.
//!
//! A state of the result is a *key*: a subset or a tuple of input states. Keys get ids in order of
//! discovery, and each enters the worklist once. The limits on size and work are checked here.
//!
//! There are two ways to use an explorer. A construction of a DFA calls `new`, `start`, `connect`
//! and `finish`. A search, whose keys may have any number of moves on a symbol, calls `search`,
//! `reach` and `end`. Both call `take`.

use super::budget::{Work, too_large};
use super::interner::Interner;
use super::sink::Sink;
use crate::automaton::{Dfa, StateId, Symbol, Transition, Word};
use crate::error::Result;
use crate::limits;
use crate::progress;

/// Reaching a key costs this much work, beyond that of reading its members.
const WORK_OF_A_LOOKUP: usize = 4;

/// Which key the worklist gives out: the oldest, or the newest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    Queue,
    Stack,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    Start(StateId),
    /// A key that nothing reached was added, because the full construction was asked for.
    Unreachable(StateId),
    /// The key left the worklist.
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

/// What the target of a move turned out to be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Known,
    New,
    /// It is new, but the key given here makes it needless to follow.
    Dropped(StateId),
}

/// The key and the symbol from which a key was reached, or `None` for a start.
pub type Parent = Option<(StateId, Symbol)>;

/// A DFA whose states are keys.
pub struct Explored {
    pub dfa: Dfa,
    pub keys: Interner,
    /// The number of reachable states. They come before all others.
    pub reachable: usize,
}

/// What a search found before it ended.
pub struct Searched {
    pub keys: Interner,
    /// The move by which each key was first reached.
    pub parents: Vec<Parent>,
    /// All moves between keys, if the search was asked to keep them.
    pub moves: Vec<Transition>,
    /// The number of keys that were not followed.
    pub dropped: usize,
    /// The key at which it stopped, if it did not run out of keys.
    pub found: Option<StateId>,
}

impl Searched {
    /// The word by which the key was first reached. With a queue, it is a shortest one.
    pub fn word_to(&self, mut state: StateId) -> Word {
        let mut word = Word::new();
        while let Some((parent, symbol)) = self.parents[state.index()] {
            word.push(symbol);
            state = parent;
        }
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
    /// The entries from `taken` on are waiting. A queue advances `taken`, and a stack pops.
    worklist: Vec<StateId>,
    taken: usize,
    order: Order,
    work: Work,
    sink: &'a mut S,

    // A construction fills these three. A search has no symbols, and so an empty table.
    symbols: usize,
    table: Vec<StateId>,
    reachable: Option<usize>,

    // A search fills these three, which become the fields of `Searched`.
    parents: Vec<Parent>,
    moves: Option<Vec<Transition>>,
    dropped: usize,
}

impl<'a, S: Sink<Event>> Explorer<'a, S> {
    /// An explorer for the construction of a DFA over so many symbols.
    pub fn new(symbols: usize, order: Order, sink: &'a mut S) -> Self {
        Self {
            keys: Interner::new(),
            worklist: Vec::new(),
            taken: 0,
            order,
            work: Work::default(),
            sink,
            symbols,
            table: Vec::new(),
            reachable: None,
            parents: Vec::new(),
            moves: None,
            dropped: 0,
        }
    }

    /// An explorer for a search.
    pub fn search(order: Order, sink: &'a mut S) -> Self {
        Self::new(0, order, sink)
    }

    /// Makes a search keep all moves between its keys.
    pub fn keeping_moves(self) -> Self {
        Self {
            moves: Some(Vec::new()),
            ..self
        }
    }

    /// Speeds up the lookup of keys that have one state of each of some automata of these sizes.
    pub fn of_tuples(self, sizes: impl Iterator<Item = usize>) -> Self {
        Self {
            keys: Interner::for_tuples(sizes),
            ..self
        }
    }

    #[inline(always)]
    pub fn key(&self, state: StateId) -> &[StateId] {
        self.keys.key(state)
    }

    #[inline(always)]
    pub fn spend(&mut self, work: usize) -> Result<()> {
        self.work.spend(work)
    }

    /// Takes the next key off the worklist.
    #[inline(always)]
    pub fn take(&mut self) -> Option<StateId> {
        let state = match self.order {
            Order::Queue => {
                let state = *self.worklist.get(self.taken)?;
                self.taken += 1;
                state
            }
            Order::Stack => self.worklist.pop()?,
        };
        self.sink.emit(Event::Take(state));
        Some(state)
    }

    /// Gives the key's id and whether it is new. A new key joins the worklist.
    #[inline(always)]
    fn add(&mut self, key: &[StateId]) -> Result<(StateId, bool)> {
        let (state, is_new) = self.keys.intern(key);
        if !is_new {
            return Ok((state, false));
        }
        if self.keys.len() > limits::STATES {
            return Err(too_large("states", limits::STATES));
        }
        if self.table.len() + self.symbols > limits::MOVES {
            return Err(too_large("moves", limits::MOVES));
        }
        if self.keys.member_count() > limits::MEMBERS {
            return Err(too_large("members in its states", limits::MEMBERS));
        }
        if self.keys.len().is_multiple_of(progress::INTERVAL) {
            progress::report(self.keys.len());
        }
        if self.symbols > 0 {
            self.table.resize(self.table.len() + self.symbols, state);
        }
        self.worklist.push(state);
        self.sink.announce_key(state, key);
        Ok((state, true))
    }
}

/// The construction of a DFA.
impl<S: Sink<Event>> Explorer<'_, S> {
    pub fn start(&mut self, key: &[StateId]) -> Result<()> {
        let (state, _) = self.add(key)?;
        self.sink.emit(Event::Start(state));
        Ok(())
    }

    /// Adds the move, and puts its target on the worklist if it is new.
    pub fn connect(&mut self, from: StateId, symbol: Symbol, key: &[StateId]) -> Result<()> {
        let (to, is_new) = self.add(key)?;
        self.table[from.index() * self.symbols + symbol.index()] = to;
        let outcome = if is_new { Outcome::New } else { Outcome::Known };
        self.sink.emit(Event::Move {
            from,
            symbol,
            to,
            outcome,
        });
        Ok(())
    }

    /// Call this only once the worklist has run empty, so that all reachable keys come first.
    pub fn add_unreachable(&mut self, key: &[StateId]) -> Result<()> {
        self.reachable.get_or_insert(self.keys.len());
        let (state, is_new) = self.add(key)?;
        if is_new {
            self.sink.emit(Event::Unreachable(state));
        }
        Ok(())
    }

    pub fn finish(self, is_final: impl Fn(&[StateId]) -> bool) -> Explored {
        let finals = self.keys.keys().map(is_final).collect();
        Explored {
            dfa: Dfa::new(self.symbols, self.table, StateId(0), finals),
            reachable: self.reachable.unwrap_or(self.keys.len()),
            keys: self.keys,
        }
    }
}

/// A search.
impl<S: Sink<Event>> Explorer<'_, S> {
    /// Arrives at a key, by a move or as a start, and gives its id.
    #[inline(always)]
    pub fn reach(&mut self, parent: Parent, key: &[StateId]) -> Result<StateId> {
        self.reach_or_drop(parent, key, |_, _| None)
    }

    /// Does as `reach`, but first shows a new key's id to `drop_for`. If that names a key which
    /// makes the new one needless, the new one stays off the worklist.
    #[inline(always)]
    pub fn reach_or_drop(
        &mut self,
        parent: Parent,
        key: &[StateId],
        drop_for: impl FnOnce(&Interner, StateId) -> Option<StateId>,
    ) -> Result<StateId> {
        self.spend(WORK_OF_A_LOOKUP + key.len())?;
        let (to, is_new) = self.add(key)?;
        let mut outcome = Outcome::Known;
        if is_new {
            self.parents.push(parent);
            outcome = Outcome::New;
            if let Some(better) = drop_for(&self.keys, to) {
                self.worklist.pop();
                self.dropped += 1;
                outcome = Outcome::Dropped(better);
            }
        }
        let Some((from, symbol)) = parent else {
            self.sink.emit(Event::Start(to));
            return Ok(to);
        };
        if let Some(moves) = &mut self.moves {
            if moves.len() == limits::MOVES {
                return Err(too_large("moves", limits::MOVES));
            }
            moves.push((from, symbol, to));
        }
        self.sink.emit(Event::Move {
            from,
            symbol,
            to,
            outcome,
        });
        Ok(to)
    }

    pub fn stuck(&mut self, from: StateId, symbol: Symbol) {
        self.sink.emit(Event::Stuck(from, symbol));
    }

    /// Ends the search, at the key that it looked for or with none.
    pub fn end(self, found: Option<StateId>) -> Searched {
        Searched {
            keys: self.keys,
            parents: self.parents,
            moves: self.moves.unwrap_or_default(),
            dropped: self.dropped,
            found,
        }
    }
}

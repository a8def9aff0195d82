//! Builds an NFA by copying and changing, and reports each change.
//!
//! A construction makes some changes and then gives the reason for them, which ends a step.

use super::explorer::too_large;
use super::sink::Sink;
use crate::automaton::{Nfa, StateId, Symbol, Transition};
use crate::error::Result;
use crate::limits;
use std::marker::PhantomData;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// A state of an input, in one of the copies made so far.
    Copied {
        input: usize,
        copy: usize,
        state: StateId,
    },
    Start,
    Hub,
    End,
    /// Any other new state.
    Fresh,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Event<R> {
    State(StateId),
    Move(Transition),
    Initial(StateId, bool),
    Final(StateId, bool),
    Removed(StateId),
    Because(R),
}

/// Where a copy's states are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Offset(u32);

impl Offset {
    pub fn of(self, state: StateId) -> StateId {
        StateId(self.0 + state.0)
    }
}

#[derive(Clone, Copy)]
struct Flags {
    initial: bool,
    accepting: bool,
    removed: bool,
}

pub struct NfaBuilder<'a, R, S> {
    origins: Vec<Origin>,
    flags: Vec<Flags>,
    moves: Vec<Transition>,
    symbols: usize,
    copies: usize,
    work: usize,
    sink: &'a mut S,
    reason: PhantomData<R>,
}

pub struct Built {
    pub nfa: Nfa,
    /// Of all states, those that were removed too. Events use these ids.
    pub origins: Vec<Origin>,
    /// The id in events of each state of `nfa`.
    pub kept: Vec<StateId>,
}

impl<'a, R, S: Sink<Event<R>>> NfaBuilder<'a, R, S> {
    pub fn new(symbols: usize, sink: &'a mut S) -> Self {
        Self {
            origins: Vec::new(),
            flags: Vec::new(),
            moves: Vec::new(),
            symbols,
            copies: 0,
            work: 0,
            sink,
            reason: PhantomData,
        }
    }

    pub fn state(&mut self, origin: Origin) -> Result<StateId> {
        if self.origins.len() == limits::STATES {
            return Err(too_large("states", limits::STATES));
        }
        let state = StateId::new(self.origins.len());
        self.origins.push(origin);
        self.flags.push(Flags {
            initial: false,
            accepting: false,
            removed: false,
        });
        self.sink.emit(Event::State(state));
        Ok(state)
    }

    /// The states alone, neither initial nor final.
    pub fn copy_bare_states(&mut self, input: usize, nfa: &Nfa) -> Result<Offset> {
        let offset = Offset(self.origins.len() as u32);
        for state in nfa.states() {
            self.state(Origin::Copied {
                input,
                copy: self.copies,
                state,
            })?;
        }
        self.copies += 1;
        Ok(offset)
    }

    pub fn copy_states(&mut self, input: usize, nfa: &Nfa) -> Result<Offset> {
        let offset = self.copy_bare_states(input, nfa)?;
        nfa.initial()
            .iter()
            .for_each(|&state| self.set_initial(offset.of(state), true));
        nfa.finals()
            .for_each(|state| self.set_final(offset.of(state), true));
        Ok(offset)
    }

    pub fn copy(&mut self, input: usize, nfa: &Nfa) -> Result<Offset> {
        let offset = self.copy_states(input, nfa)?;
        nfa.transitions()
            .try_for_each(|(p, symbol, q)| self.connect(offset.of(p), symbol, offset.of(q)))?;
        Ok(offset)
    }

    pub fn connect(&mut self, from: StateId, symbol: Symbol, to: StateId) -> Result<()> {
        if self.moves.len() == limits::MOVES {
            return Err(too_large("moves", limits::MOVES));
        }
        self.moves.push((from, symbol, to));
        self.sink.emit(Event::Move((from, symbol, to)));
        Ok(())
    }

    pub fn link(&mut self, from: StateId, to: StateId) -> Result<()> {
        self.connect(from, Symbol::EPSILON, to)
    }

    pub fn set_initial(&mut self, state: StateId, initial: bool) {
        if std::mem::replace(&mut self.flags[state.index()].initial, initial) != initial {
            self.sink.emit(Event::Initial(state, initial));
        }
    }

    pub fn set_final(&mut self, state: StateId, accepting: bool) {
        if std::mem::replace(&mut self.flags[state.index()].accepting, accepting) != accepting {
            self.sink.emit(Event::Final(state, accepting));
        }
    }

    /// Its moves go with it.
    pub fn remove(&mut self, state: StateId) {
        self.flags[state.index()].removed = true;
        self.sink.emit(Event::Removed(state));
    }

    pub fn because(&mut self, reason: R) {
        self.sink.emit(Event::Because(reason));
    }

    /// For a reason that holds `size` states, which a silent run should not gather.
    pub fn because_with(&mut self, size: usize, reason: impl FnOnce() -> R) {
        self.sink.emit_with(size, || Event::Because(reason()));
    }

    pub fn spend(&mut self, work: usize) -> Result<()> {
        super::explorer::spend(&mut self.work, work)
    }

    pub fn finish(self) -> Built {
        let having = |flag: fn(Flags) -> bool| {
            StateId::all(self.flags.len())
                .zip(&self.flags)
                .filter(move |(_, flags)| flag(**flags))
                .map(|(state, _)| state)
        };
        let all = Nfa::new(
            self.flags.len(),
            self.symbols,
            having(|flags| flags.initial),
            having(|flags| flags.accepting),
            self.moves,
        );
        let kept: Vec<StateId> = having(|flags| !flags.removed).collect();
        Built {
            nfa: if kept.len() == all.len() {
                all
            } else {
                super::trim::restrict(&all, &kept)
            },
            origins: self.origins,
            kept,
        }
    }
}

//! Brzozowski's derivatives (1964). The derivative of r by x describes the words w for which xw is
//! a word of r.
//!
//! `Terms` takes unions as sets, so an expression has finitely many derivatives. They are the
//! states of a DFA, and can number exponentially many.

use super::explorer::{Event, Explored, Explorer, Order};
use super::sink::Sink;
use crate::automaton::{StateId, Symbol};
use crate::error::Result;
use crate::regex::{Term, TermId, Terms};
use rustc_hash::FxHashMap;

/// A derivative that is not yet known costs this much work, beyond that of the terms it makes.
const WORK_OF_A_DERIVATIVE: usize = 4;

/// Works out derivatives, and remembers each.
pub struct Deriver {
    pub terms: Terms,
    known: FxHashMap<(TermId, Symbol), TermId>,
}

/// The term that a state of the DFA stands for. Its key holds the term's id in place of a state.
pub fn term_of(key: &[StateId]) -> TermId {
    TermId(key[0].0)
}

impl Deriver {
    pub fn new(terms: Terms) -> Self {
        Self {
            terms,
            known: FxHashMap::default(),
        }
    }

    /// This recurses on the term's depth, which `Terms` bounds.
    pub fn derive(&mut self, term: TermId, symbol: Symbol) -> Result<TermId> {
        if let Some(&known) = self.known.get(&(term, symbol)) {
            return Ok(known);
        }
        self.terms.spend(WORK_OF_A_DERIVATIVE)?;
        let mut parts = Vec::new();
        match self.terms.get(term).clone() {
            Term::Symbol(own) if own == symbol => parts.push(Terms::EPSILON),
            Term::Empty | Term::Epsilon | Term::Symbol(_) => {}
            Term::Union(alternatives) => {
                for alternative in alternatives {
                    parts.push(self.derive(alternative, symbol)?);
                }
            }
            Term::Star(inner) => parts.push(self.derive_then(inner, symbol, term)?),
            Term::Concat(..) => {
                // The symbol may belong to any factor up to the first that cannot be empty.
                let mut rest = term;
                loop {
                    let (head, tail) = match *self.terms.get(rest) {
                        Term::Concat(head, tail) => (head, tail),
                        _ => (rest, Terms::EPSILON),
                    };
                    parts.push(self.derive_then(head, symbol, tail)?);
                    if tail == Terms::EPSILON || !self.terms.is_nullable(head) {
                        break;
                    }
                    rest = tail;
                }
            }
        }
        let derivative = self.terms.union(&parts)?;
        self.known.insert((term, symbol), derivative);
        Ok(derivative)
    }

    /// The term's derivative, followed by `tail`. The tail is put after each alternative by itself,
    /// which makes more states coincide.
    fn derive_then(&mut self, term: TermId, symbol: Symbol, tail: TermId) -> Result<TermId> {
        let derivative = self.derive(term, symbol)?;
        let mut parts = Vec::new();
        for alternative in self.terms.alternatives(derivative) {
            parts.push(self.terms.concat(&[alternative, tail])?);
        }
        self.terms.union(&parts)
    }

    /// The complete DFA whose states are the derivatives of `start`.
    pub fn explore(
        &mut self,
        start: TermId,
        symbols: usize,
        sink: &mut impl Sink<Event>,
    ) -> Result<Explored> {
        let mut states = Explorer::new(symbols, Order::Queue, sink);
        states.start(&[StateId(start.0)])?;
        while let Some(state) = states.take() {
            for symbol in Symbol::all(symbols) {
                let derivative = self.derive(term_of(states.key(state)), symbol)?;
                states.connect(state, symbol, &[StateId(derivative.0)])?;
            }
        }
        Ok(states.finish(|key| self.terms.is_nullable(term_of(key))))
    }

    /// Reports the derivative after each symbol. `None` is a symbol outside the alphabet.
    pub fn accepts(
        &mut self,
        mut term: TermId,
        word: &[Option<Symbol>],
        sink: &mut impl Sink<TermId>,
    ) -> Result<bool> {
        for symbol in word {
            term = match *symbol {
                Some(symbol) => self.derive(term, symbol)?,
                None => Terms::EMPTY,
            };
            sink.emit(term);
        }
        Ok(self.terms.is_nullable(term))
    }
}

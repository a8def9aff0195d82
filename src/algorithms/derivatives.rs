//! Brzozowski's derivatives. The derivative of r by x describes the w for which xw is a word of r.

use super::explorer::{Event, Explored, Explorer, Order};
use super::sink::Sink;
use crate::automaton::{StateId, Symbol};
use crate::error::Result;
use crate::regex::{Term, TermId, Terms};
use rustc_hash::FxHashMap;

pub struct Deriver {
    pub terms: Terms,
    known: FxHashMap<(TermId, Symbol), TermId>,
}

/// The key of a state is its term's id.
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

    /// Recurses on the term's depth, which `Terms` bounds.
    pub fn derive(&mut self, term: TermId, symbol: Symbol) -> Result<TermId> {
        if let Some(&known) = self.known.get(&(term, symbol)) {
            return Ok(known);
        }
        self.terms.spend(4)?;
        let mut parts = Vec::new();
        match self.terms.get(term).clone() {
            Term::Empty | Term::Epsilon => {}
            Term::Symbol(own) => parts.extend((own == symbol).then_some(Terms::EPSILON)),
            Term::Union(alternatives) => {
                for alternative in alternatives {
                    parts.push(self.derive(alternative, symbol)?);
                }
            }
            Term::Star(inner) => parts.push(self.derive_then(inner, symbol, term)?),
            Term::Concat(..) => {
                // The symbol may belong to any factor up to the first that cannot be empty.
                let mut rest = Some(term);
                while let Some(term) = rest {
                    let (head, tail) = if let Term::Concat(head, tail) = *self.terms.get(term) {
                        (head, tail)
                    } else {
                        (term, Terms::EPSILON)
                    };
                    parts.push(self.derive_then(head, symbol, tail)?);
                    rest = Some(tail)
                        .filter(|&tail| tail != Terms::EPSILON && self.terms.is_nullable(head));
                }
            }
        }
        let derivative = self.terms.union(&parts)?;
        self.known.insert((term, symbol), derivative);
        Ok(derivative)
    }

    /// Each alternative of the derivative, followed by `tail`. Spreading it makes more states coincide.
    fn derive_then(&mut self, term: TermId, symbol: Symbol, tail: TermId) -> Result<TermId> {
        let alternatives = self
            .derive(term, symbol)
            .map(|derivative| self.terms.alternatives(derivative))?;
        let parts: Vec<TermId> = alternatives
            .into_iter()
            .map(|part| self.terms.concat(&[part, tail]))
            .collect::<Result<_>>()?;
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
            term = symbol.map_or(Ok(Terms::EMPTY), |symbol| self.derive(term, symbol))?;
            sink.emit(term);
        }
        Ok(self.terms.is_nullable(term))
    }
}

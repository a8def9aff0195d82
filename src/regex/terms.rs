//! Expressions with one id for each distinct term, so that equality is a comparison of ids.
//!
//! A union is a sorted set and a concatenation is a list linked to the right. That is enough to make
//! the derivatives of any expression finitely many.

use super::{Op, Piece, Tree, push_joined, write_symbol};
use crate::automaton::{Alphabet, Symbol};
use crate::error::{Error, Result};
use crate::limits;
use crate::wording::grouped;
use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxBuildHasher;

/// Bounds recursion over terms.
const DEPTH: u32 = 1_000;
const TERMS: usize = 3_000_000;
const WORK: usize = 40_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TermId(pub u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    Empty,
    Epsilon,
    Symbol(Symbol),
    /// Two or more, none of them a union.
    Union(Box<[TermId]>),
    /// The first is not a concatenation.
    Concat(TermId, TermId),
    Star(TermId),
}

#[derive(Clone, Copy)]
struct Facts {
    nullable: bool,
    length: u32,
    depth: u32,
}

pub struct Terms {
    terms: IndexMap<Term, Facts, FxBuildHasher>,
    work: usize,
}

fn too_large(what: &str) -> Error {
    Error::limit(format!(
        "The expression would {what}. Expressions can grow very fast: try a smaller input, or minimize it first."
    ))
}

impl Terms {
    pub const EMPTY: TermId = TermId(0);
    pub const EPSILON: TermId = TermId(1);

    /// Symbols get their ids first, so that unions list them in alphabet order.
    pub fn new(symbols: usize) -> Self {
        let leaves = [Term::Empty, Term::Epsilon]
            .into_iter()
            .chain(Symbol::all(symbols).map(Term::Symbol));
        let facts = |term: Term| {
            (
                Facts {
                    nullable: term == Term::Epsilon,
                    length: 1,
                    depth: 0,
                },
                term,
            )
        };
        Self {
            terms: leaves
                .map(facts)
                .map(|(facts, term)| (term, facts))
                .collect(),
            work: 0,
        }
    }

    pub fn symbol(symbol: Symbol) -> TermId {
        if symbol == Symbol::EPSILON {
            Self::EPSILON
        } else {
            TermId(symbol.0 + 2)
        }
    }

    pub fn get(&self, id: TermId) -> &Term {
        self.terms
            .get_index(id.0 as usize)
            .map_or(&Term::Empty, |(term, _)| term)
    }

    fn facts(&self, id: TermId) -> Facts {
        self.terms[id.0 as usize]
    }

    pub fn is_nullable(&self, id: TermId) -> bool {
        self.facts(id).nullable
    }

    /// As printed, with each symbol counted as one character.
    pub fn length(&self, id: TermId) -> usize {
        self.facts(id).length as usize
    }

    pub fn spend(&mut self, work: usize) -> Result<()> {
        self.work += work;
        if self.work > WORK || self.terms.len() > TERMS {
            Err(too_large("take more work than the limit allows"))
        } else {
            Ok(())
        }
    }

    fn intern(&mut self, term: Term) -> Result<TermId> {
        let enclosed = |id: TermId, under_star: bool| {
            let brackets = matches!(self.get(id), Term::Union(_))
                || under_star && matches!(self.get(id), Term::Concat(..));
            self.facts(id).length + 2 * u32::from(brackets)
        };
        let facts = match term {
            Term::Union(ref parts) => Facts {
                nullable: parts.iter().any(|&part| self.is_nullable(part)),
                length: parts.iter().fold(0_u32, |sum, &part| {
                    sum.saturating_add(self.facts(part).length + 1)
                }) - 1,
                depth: parts
                    .iter()
                    .map(|&part| self.facts(part).depth + 1)
                    .max()
                    .unwrap_or(0),
            },
            Term::Concat(head, tail) => Facts {
                nullable: self.is_nullable(head) && self.is_nullable(tail),
                length: enclosed(head, false) + enclosed(tail, false),
                depth: (self.facts(head).depth + 1).max(self.facts(tail).depth),
            },
            Term::Star(inner) => Facts {
                nullable: true,
                length: enclosed(inner, true) + 1,
                depth: self.facts(inner).depth + 1,
            },
            _ => Facts {
                nullable: term == Term::Epsilon,
                length: 1,
                depth: 0,
            },
        };
        if facts.length as usize > limits::EXPRESSION {
            return Err(too_large(&format!(
                "have more than {} characters",
                grouped(limits::EXPRESSION)
            )));
        } else if facts.depth > DEPTH {
            return Err(too_large(&format!(
                "nest more than {} deep",
                grouped(DEPTH as usize)
            )));
        }
        self.spend(1)?;
        Ok(TermId(self.terms.insert_full(term, facts).0 as u32))
    }

    /// The term as the parts of a union: none for ∅.
    pub fn alternatives(&self, id: TermId) -> Vec<TermId> {
        match self.get(id) {
            Term::Empty => Vec::new(),
            Term::Union(parts) => parts.to_vec(),
            _ => vec![id],
        }
    }

    /// The term as the parts of a concatenation: none for ε.
    pub fn factors(&self, id: TermId) -> impl Iterator<Item = TermId> {
        let mut rest = id;
        std::iter::from_fn(move || {
            let factor;
            (factor, rest) = match *self.get(rest) {
                Term::Epsilon => return None,
                Term::Concat(head, tail) => (head, tail),
                _ => (rest, Self::EPSILON),
            };
            Some(factor)
        })
    }

    pub fn union(&mut self, parts: &[TermId]) -> Result<TermId> {
        let parts = parts
            .iter()
            .flat_map(|&part| self.alternatives(part))
            .sorted()
            .dedup()
            .collect_vec();
        self.spend(parts.len())?;
        match parts[..] {
            [] => Ok(Self::EMPTY),
            [only] => Ok(only),
            _ => self.intern(Term::Union(parts.into())),
        }
    }

    /// Costs the length of all parts but the last.
    pub fn concat(&mut self, parts: &[TermId]) -> Result<TermId> {
        let Some((&last, rest)) = parts.split_last() else {
            return Ok(Self::EPSILON);
        };
        if parts.contains(&Self::EMPTY) {
            return Ok(Self::EMPTY);
        }
        let factors = rest
            .iter()
            .flat_map(|&part| self.factors(part))
            .collect_vec();
        factors.into_iter().try_rfold(last, |tail, head| {
            if tail == Self::EPSILON {
                Ok(head)
            } else {
                self.intern(Term::Concat(head, tail))
            }
        })
    }

    pub fn star(&mut self, inner: TermId) -> Result<TermId> {
        match self.get(inner) {
            Term::Empty | Term::Epsilon => Ok(Self::EPSILON),
            Term::Star(_) => Ok(inner),
            _ => self.intern(Term::Star(inner)),
        }
    }

    /// The term of an expanded tree.
    pub fn add_tree(&mut self, tree: &Tree, alphabet: &Alphabet) -> Result<TermId> {
        let mut ids: Vec<TermId> = Vec::new();
        for node in &tree.nodes {
            let parts = node.children.iter().map(|&child| ids[child]).collect_vec();
            ids.push(match &node.op {
                Op::Symbol(symbol) => alphabet.find(symbol).map_or(Self::EMPTY, Self::symbol),
                Op::Epsilon | Op::Concat => self.concat(&parts)?,
                Op::Star => self.star(parts[0])?,
                Op::Plus => self
                    .star(parts[0])
                    .and_then(|star| self.concat(&[parts[0], star]))?,
                Op::Optional => self.union(&[parts[0], Self::EPSILON])?,
                _ => self.union(&parts)?,
            });
        }
        Ok(ids[tree.root()])
    }

    /// In textbook syntax, cut off after about `length` bytes.
    pub fn write(&self, id: TermId, alphabet: &Alphabet, length: usize) -> String {
        let (mut text, mut stack) = (String::new(), vec![Piece::Part(id, 0)]);
        while let Some(piece) = stack.pop() {
            if text.len() > length {
                return text + "…";
            }
            match piece {
                Piece::Text(piece) => text += piece,
                Piece::Part(id, around) => match *self.get(id) {
                    Term::Empty => text.push('∅'),
                    Term::Epsilon => text.push('ε'),
                    Term::Symbol(symbol) => {
                        // “eps” and “lambda” would read back as ε.
                        let spelling = alphabet.spell(symbol);
                        if spelling == "s" && text.ends_with("ep")
                            || spelling == "a" && text.ends_with("lambd")
                        {
                            text.push(' ');
                        }
                        write_symbol(spelling, &mut text);
                    }
                    Term::Union(ref parts) => {
                        push_joined(&mut stack, parts.iter().copied(), "+", 0, around)
                    }
                    Term::Concat(head, tail) => {
                        push_joined(&mut stack, [head, tail].into_iter(), "", 1, around)
                    }
                    Term::Star(inner) => stack.extend([Piece::Text("*"), Piece::Part(inner, 2)]),
                },
            }
        }
        text
    }
}

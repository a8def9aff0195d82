//! Glushkov's construction: a state for each symbol of the expression (a *position*), and a start.
//! It has no ε-moves, but up to the square of the positions in moves.

use super::nfa_builder::{Built, Event, NfaBuilder, Origin};
use super::sink::Sink;
use crate::automaton::{Alphabet, StateId, Symbol};
use crate::error::Result;
use crate::regex::{Op, Tree};
use itertools::Itertools;

/// The positions that can begin and end a word of a sub-expression, and whether it has the empty word.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ends {
    pub nullable: bool,
    pub first: Vec<StateId>,
    pub last: Vec<StateId>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Started,
    /// Each of the second list can follow each of the first, because of this node.
    Follows(usize, Vec<StateId>, Vec<StateId>),
    Node(usize, Ends),
    Entered(Vec<StateId>),
    Ended(Ends),
}

/// The tree is expanded. State 0 is the start, and state i is position i.
pub fn glushkov(
    tree: &Tree,
    alphabet: &Alphabet,
    sink: &mut impl Sink<Event<Reason>>,
) -> Result<Built> {
    let mut shop = NfaBuilder::new(alphabet.len(), sink);
    let start = shop.state(Origin::Start)?;
    shop.set_initial(start, true);
    shop.because(Reason::Started);
    let (mut symbols, mut ends): (Vec<Symbol>, Vec<Ends>) = (vec![Symbol::EPSILON], Vec::new());
    for (index, node) in tree.nodes.iter().enumerate() {
        let mut own = Ends {
            nullable: matches!(node.op, Op::Epsilon | Op::Concat | Op::Star | Op::Optional),
            ..Ends::default()
        };
        if let Op::Symbol(symbol) = &node.op {
            let position = shop.state(Origin::Fresh)?;
            symbols.extend(alphabet.find(symbol));
            (own.first, own.last) = (vec![position], vec![position]);
        }
        let mut follow = |last: &[StateId], first: &[StateId]| {
            last.iter()
                .cartesian_product(first)
                .try_for_each(|(&p, &q)| shop.connect(p, symbols[q.index()], q))?;
            if !last.is_empty() && !first.is_empty() {
                shop.because_with(last.len() + first.len(), || {
                    Reason::Follows(index, last.to_vec(), first.to_vec())
                });
            }
            Result::Ok(())
        };
        for part in node
            .children
            .iter()
            .map(|&child| std::mem::take(&mut ends[child]))
        {
            if node.op == Op::Concat {
                follow(&own.last, &part.first)?;
                own.first.extend(part.first.iter().filter(|_| own.nullable));
                if !part.nullable {
                    own.last.clear();
                }
                own.nullable &= part.nullable;
            } else {
                own.first.extend(part.first);
                own.nullable |= part.nullable;
            }
            own.last.extend(part.last);
        }
        if matches!(node.op, Op::Star | Op::Plus) {
            follow(&own.last, &own.first)?;
        }
        shop.spend(own.first.len() + own.last.len())?;
        shop.because_with(own.first.len() + own.last.len(), || {
            Reason::Node(index, own.clone())
        });
        ends.push(own);
    }
    let whole = ends.pop().unwrap_or_default();
    whole
        .first
        .iter()
        .try_for_each(|&position| shop.connect(start, symbols[position.index()], position))?;
    shop.because_with(whole.first.len(), || Reason::Entered(whole.first.clone()));
    whole
        .last
        .iter()
        .for_each(|&position| shop.set_final(position, true));
    shop.set_final(start, whole.nullable);
    shop.because(Reason::Ended(whole));
    Ok(shop.finish())
}

//! Thompson's construction. Each sub-expression gets a fragment with one way in and one way out, and
//! at most two new states, so the ε-NFA is linear in the expression.

use super::nfa_builder::{Built, Event, NfaBuilder, Origin};
use super::sink::Sink;
use crate::automaton::{Alphabet, StateId};
use crate::error::Result;
use crate::regex::{Op, Tree};
use itertools::Itertools;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fragment {
    pub node: usize,
    pub entry: StateId,
    pub exit: StateId,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    Built(Fragment),
    Finished(Fragment),
}

/// The tree is expanded.
pub fn thompson(
    tree: &Tree,
    alphabet: &Alphabet,
    sink: &mut impl Sink<Event<Reason>>,
) -> Result<Built> {
    let mut shop = NfaBuilder::new(alphabet.len(), sink);
    let mut fragments: Vec<Fragment> = Vec::new();
    for (index, node) in tree.nodes.iter().enumerate() {
        let parts = node
            .children
            .iter()
            .map(|&child| fragments[child])
            .collect_vec();
        let (entry, exit);
        if node.op == Op::Concat {
            (entry, exit) = (parts[0].entry, parts[parts.len() - 1].exit);
            parts
                .iter()
                .tuple_windows()
                .try_for_each(|(first, second)| shop.link(first.exit, second.entry))?;
        } else {
            (entry, exit) = (shop.state(Origin::Fresh)?, shop.state(Origin::Fresh)?);
            for part in &parts {
                shop.link(entry, part.entry)?;
                shop.link(part.exit, exit)?;
            }
            if let Op::Symbol(symbol) = &node.op {
                alphabet
                    .find(symbol)
                    .map_or(Ok(()), |symbol| shop.connect(entry, symbol, exit))?;
            }
            if matches!(node.op, Op::Star | Op::Plus) {
                shop.link(parts[0].exit, parts[0].entry)?;
            }
            if matches!(node.op, Op::Epsilon | Op::Star | Op::Optional) {
                shop.link(entry, exit)?;
            }
        }
        fragments.push(Fragment {
            node: index,
            entry,
            exit,
        });
        shop.because(Reason::Built(fragments[index]));
    }
    let whole = fragments[tree.root()];
    shop.set_initial(whole.entry, true);
    shop.set_final(whole.exit, true);
    shop.because(Reason::Finished(whole));
    Ok(shop.finish())
}

//! Small random problems that are worth doing. A seed in a link must give the same problem in every
//! release, so the generator is written out here and frozen by a test.

use crate::algorithms::antichains::{Inclusion, search};
use crate::algorithms::determinize::determinize;
use crate::algorithms::explorer::Order;
use crate::algorithms::sink::Silent;
use crate::algorithms::table_filling;
use crate::algorithms::trim::{BOTH_WAYS, Direction, reached};
use crate::automaton::{Alphabet, Dfa, Nfa, StateId, Symbol};
use crate::document::named_nfa::NamedNfa;
use crate::formats;
use crate::formats::link::Link;
use itertools::Itertools;
use std::rc::Rc;

/// Each condition is met by more than one try in a few hundred.
const TRIES: usize = 20_000;

/// SplitMix64.
struct SplitMix64(u64);

impl SplitMix64 {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    fn state(&mut self, states: usize) -> StateId {
        StateId::new(self.below(states))
    }

    fn finals(&mut self, states: usize) -> Vec<StateId> {
        let first = StateId::new(1 + self.below(states - 1));
        [first]
            .into_iter()
            .chain((states > 2 && self.below(2) == 0).then(|| self.state(states)))
            .collect()
    }

    fn nfa(&mut self, states: usize, moves: usize, epsilons: usize) -> Nfa {
        let mut all = (0..moves)
            .map(|_| {
                (
                    self.state(states),
                    Symbol(self.below(2) as u32),
                    self.state(states),
                )
            })
            .collect_vec();
        for _ in 0..epsilons {
            let from = self.below(states);
            all.push((
                StateId::new(from),
                Symbol::EPSILON,
                StateId::new((from + 1 + self.below(states - 1)) % states),
            ));
        }
        Nfa::new(states, 2, [StateId(0)], self.finals(states), all)
    }

    fn dfa(&mut self, states: usize) -> Nfa {
        let moves = StateId::all(states)
            .cartesian_product(Symbol::all(2))
            .map(|(p, x)| (p, x, self.state(states)))
            .collect();
        Nfa::new(states, 2, [StateId(0)], self.finals(states), moves)
    }
}

fn subsets(nfa: &Nfa) -> usize {
    determinize(nfa, Order::Queue, false, &mut Silent).map_or(0, |subsets| subsets.keys.len())
}

/// It has states to merge, and a pair that takes two rounds.
fn needs_rounds(nfa: &Nfa) -> bool {
    let Some(table) =
        Dfa::from_nfa(nfa).and_then(|dfa| table_filling::fill_table(&dfa, &mut Silent).ok())
    else {
        return false;
    };
    table.classes().len() < nfa.len() && table.classes_after(1) != table.classes()
}

/// It keeps a few sets, and drops one for a smaller one.
fn needs_subsumption(a: Option<&Nfa>, b: &Nfa) -> bool {
    search(Inclusion { a, b }, true, Order::Queue, &mut Silent)
        .is_ok_and(|searched| searched.dropped > 0 && (4..=6).contains(&searched.keys.len()))
}

/// One try, and whether it is worth doing.
fn attempt(op: &str, random: &mut SplitMix64, with_epsilon: usize) -> (Vec<Nfa>, bool) {
    let inputs = match op {
        "product" => vec![random.dfa(2), random.dfa(3)],
        "minimize" | "state-classes" => vec![random.dfa(5)],
        "member" => vec![random.nfa(4, 8, with_epsilon)],
        "remove-epsilon" => vec![random.nfa(4, 4, 2)],
        "universal" => vec![random.nfa(4, 9, 0).with_finals(|state| state.0 % 2 == 0)],
        "included" => vec![random.nfa(2, 4, 0), random.nfa(3, 7, 0)],
        "to-regex" => vec![random.nfa(3, 5, 0)],
        _ => vec![random.nfa(3 + with_epsilon, 6, with_epsilon)],
    };
    let (first, last) = (&inputs[0], &inputs[inputs.len() - 1]);
    let directions: &[Direction] = if matches!(op, "minimize" | "state-classes" | "product") {
        &[Direction::Forwards]
    } else {
        &BOTH_WAYS
    };
    let sound = |nfa: &Nfa| {
        reached(nfa, directions).len() == nfa.len()
            && nfa
                .symbols()
                .all(|x| nfa.transitions().any(|step| step.1 == x))
    };
    let worthwhile = inputs.iter().all(sound)
        && match op {
            "product" => crate::algorithms::intersect::intersect(
                &[first, last],
                Order::Queue,
                false,
                &mut Silent,
            )
            .is_ok_and(|pairs| (4..=5).contains(&pairs.keys.len())),
            "minimize" | "state-classes" => needs_rounds(first),
            "remove-epsilon" => first
                .transitions()
                .any(|(p, x, q)| x == Symbol::EPSILON && first.targets(q, x).any(|r| r != p)),
            "universal" => needs_subsumption(None, first),
            "included" => needs_subsumption(Some(first), last),
            "to-regex" => {
                first.transitions().any(|(p, _, q)| p == q)
                    && first.transitions().any(|(p, _, q)| p > q)
            }
            "member" => {
                first.states().all(|state| first.moves(state).len() > 1) && subsets(first) > 5
            }
            _ => {
                first.kind() != crate::automaton::Kind::PartialDfa
                    && (4..=5).contains(&subsets(first))
            }
        };
    (inputs, worthwhile)
}

pub fn problem(op: &str, seed: u32) -> Link {
    let mut random = SplitMix64(seed.into());
    let with_epsilon = random.below(2);
    let tries = (1..=TRIES).map(|count| (attempt(op, &mut random, with_epsilon), count));
    let inputs = tries
        .into_iter()
        .find(|((_, worthwhile), count)| *worthwhile || *count == TRIES)
        .map(|((inputs, _), _)| inputs)
        .unwrap_or_default();
    let stems = if inputs.len() > 1 {
        ["p", "q"]
    } else {
        ["q", "q"]
    };
    let text = |(nfa, stem): (Nfa, &str)| {
        let names = (0..nfa.len())
            .map(|state| format!("{stem}{state}"))
            .collect();
        let automaton = NamedNfa {
            nfa,
            alphabet: Rc::new(Alphabet::new(["a", "b"])),
            names,
            positions: None,
            bends: Vec::new(),
        };
        formats::write(&automaton.to_document(), &format!("# problem {seed}"))
    };
    let option = match op {
        "product" => Some((
            "formula",
            [
                "intersection",
                "union",
                "difference",
                "symmetric difference",
            ][random.below(4)]
            .to_owned(),
        )),
        "member" => Some((
            "word",
            (0..4).map(|_| ["a", "b"][random.below(2)]).collect(),
        )),
        _ => None,
    };
    let options = option
        .map(|(key, value)| (key.to_owned(), value))
        .into_iter()
        .collect();
    Link {
        op: Some(op.to_owned()),
        texts: inputs.into_iter().zip(stems).map(text).collect(),
        options,
        practise: true,
        ..Link::default()
    }
}

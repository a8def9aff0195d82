//! Seeded randomness and short cuts for the tests of private parts.

use crate::context::Given;
use crate::document::workspace::Entry;
use crate::document::{Document, Move, State, names};
use crate::export::{ExportRequest, Format, Subject};
use crate::formats::Written;
use crate::formats::link::Link;
use crate::operations::watch::Job;
use fastrand::Rng;
use itertools::Itertools;
use std::rc::Rc;

pub fn seeds(count: u64) -> impl Iterator<Item = Rng> {
    (0..count).map(Rng::with_seed)
}

pub fn pick<T: Clone>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())].clone()
}

/// The typed text of a complete DFA over a and b, all of whose states are reachable.
pub fn random_dfa(rng: &mut Rng, states: usize) -> String {
    let moves: String = (0..states)
        .map(|q| {
            format!(
                "q{q} a q{}\nq{q} b q{}\n",
                (q + 1) % states,
                rng.usize(..states)
            )
        })
        .collect();
    format!("initial: q0\nfinal: q{}\n{moves}", rng.usize(..states))
}

pub const AWKWARD: [&str; 30] = [
    "q0", "q_1", "7", "a", "b", "ab", "a b", "a,b", "\"", "it's", "<script>", "=1+1", "-", "@x",
    "é", "中", "🙂", "a_$%&{", "\\", "{1,2}", "(p,q)", "∅", "ε", "eps", "0-9", "*", "→ x", "a|b",
    ";", "#",
];

/// Any small automaton, with names and symbols from `words`.
pub fn random_document(rng: &mut Rng, words: &[&str]) -> Document {
    let some = |rng: &mut Rng, most: usize| {
        (0..rng.usize(1..=most))
            .map(|_| pick(rng, words).to_owned())
            .unique()
            .collect_vec()
    };
    let (names, symbols) = (some(rng, 4), some(rng, 3));
    let state = |(index, name): (usize, String)| State {
        name,
        initial: index == 0 || rng.u8(..6) == 0,
        accepting: rng.bool(),
        position: None,
    };
    let states: Vec<State> = names.into_iter().enumerate().map(state).collect();
    let step = |_| {
        let length = pick(rng, &[0, 1, 1, 1, 1, 1, 1, 2]);
        Move {
            from: rng.usize(..states.len()),
            label: (0..length).map(|_| pick(rng, &symbols)).collect(),
            to: rng.usize(..states.len()),
        }
    };
    Document {
        moves: (0..6).map(step).unique().collect(),
        states,
        ..Document::default()
    }
}

pub fn document(text: &str) -> Rc<Document> {
    Rc::new(crate::formats::read(text).unwrap().document)
}

pub fn same_language(a: &Rc<Document>, b: &Rc<Document>) -> bool {
    let both = crate::context::automata(&[a, b]).unwrap();
    crate::algorithms::pitfalls::difference(&both[0].nfa, &both[1].nfa)
        .unwrap()
        .is_none()
}

pub fn job(link: &Link) -> Job {
    let given = |(index, text): (usize, &String)| Given {
        letter: names::letters(index),
        document: document(text),
    };
    Job {
        op: link.op.clone().unwrap(),
        inputs: link.texts.iter().enumerate().map(given).collect(),
        options: link
            .options
            .iter()
            .map(|(key, value)| (key.clone(), value.as_str().into()))
            .collect(),
        display: Default::default(),
    }
}

pub fn export(document: &Rc<Document>, format: Format) -> Written {
    let subject = Subject::Automaton(Rc::new(Entry {
        document: document.clone(),
        ..Entry::default()
    }));
    ExportRequest {
        subject,
        format,
        clear: false,
    }
    .write()
    .unwrap()
}

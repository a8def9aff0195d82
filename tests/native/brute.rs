//! Random automata, and their languages by trying every word. Shares no code with the product.

use itertools::Itertools;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// Symbols are one character each here, so a word is a string.
pub type Language = BTreeSet<String>;
pub const LONGEST: usize = 5;
/// Names that collide when joined as text, or that break markup.
const NAMES: [&str; 10] = ["1", "12", "2", "23", "3", "1,2", "{1}", "<b>", "trap", "∅"];

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn strings(list: &Value) -> Vec<&str> {
    list.as_array()
        .unwrap()
        .iter()
        .map(|item| item.as_str().unwrap())
        .collect()
}

pub fn moves(automaton: &Value) -> Vec<Vec<&str>> {
    automaton["transitions"]
        .as_array()
        .unwrap()
        .iter()
        .map(strings)
        .collect()
}

/// Every word over a, b and c of up to `LONGEST` symbols, shortest first.
pub fn words() -> impl Iterator<Item = String> {
    (0..=LONGEST).flat_map(|length| {
        itertools::repeat_n("abc".chars(), length)
            .multi_cartesian_product()
            .map(String::from_iter)
    })
}

fn search(moves: &[Vec<&str>], automaton: &Value, word: &str) -> bool {
    let mut stack = strings(&automaton["initial"])
        .into_iter()
        .map(|state| (state, word))
        .collect_vec();
    let mut seen = BTreeSet::new();
    while let Some((state, rest)) = stack.pop() {
        if seen.insert((state, rest)) {
            stack.extend(
                moves
                    .iter()
                    .filter(|step| step[0] == state)
                    .filter_map(|step| Some((step[2], rest.strip_prefix(step[1])?))),
            );
        }
    }
    strings(&automaton["final"])
        .into_iter()
        .any(|state| seen.contains(&(state, "")))
}

pub fn accepts(automaton: &Value, word: &str) -> bool {
    search(&moves(automaton), automaton, word)
}

pub fn language(automaton: &Value) -> Language {
    let moves = moves(automaton);
    assert!(
        strings(&automaton["states"]).into_iter().all_unique(),
        "two states share a name"
    );
    words()
        .filter(|word| search(&moves, automaton, word))
        .collect()
}

pub fn starting_at(automaton: &Value, state: &str) -> Value {
    let mut moved = automaton.clone();
    moved["initial"] = json!([state]);
    moved
}

pub fn size(automaton: &Value) -> usize {
    strings(&automaton["states"]).len()
}

pub fn is_complete_dfa(automaton: &Value) -> bool {
    let wanted = strings(&automaton["states"])
        .into_iter()
        .cartesian_product(strings(&automaton["alphabet"]))
        .sorted();
    strings(&automaton["initial"]).len() == 1
        && moves(automaton)
            .iter()
            .map(|step| (step[0], step[1]))
            .sorted()
            .eq(wanted)
}

fn names(most: usize) -> impl Strategy<Value = Vec<&'static str>> {
    proptest::sample::subsequence(NAMES.to_vec(), 1..=most).prop_shuffle()
}

/// Any kind: partial, nondeterministic, with ε-moves, with no or several initial states.
pub fn nfa() -> impl Strategy<Value = Value> {
    let alphabets = proptest::sample::select(vec![
        vec!["a", "b"],
        vec!["a"],
        vec!["b", "c"],
        vec!["a", "b"],
    ]);
    (names(4), alphabets).prop_flat_map(|(states, alphabet)| {
        let state = || proptest::sample::select(states.clone());
        let label = proptest::sample::select([&alphabet[..], &alphabet, &[""]].concat());
        let some = |most| proptest::collection::vec(state(), 0..=most);
        let initial = prop_oneof![4 => Just(vec![states[0]]), 1 => some(2)];
        (initial, some(3), proptest::collection::vec((state(), label, state()), 0..=3 * states.len())).prop_map(move |(initial, finals, moves)| {
            json!({"alphabet": alphabet, "states": states, "initial": initial, "final": finals, "transitions": moves})
        })
    })
}

/// Complete, and small enough that words of `LONGEST` symbols tell all different states apart.
pub fn dfa() -> impl Strategy<Value = Value> {
    names(LONGEST + 2).prop_flat_map(|states| {
        let targets = proptest::collection::vec(proptest::sample::select(states.clone()), 2 * states.len());
        (targets, proptest::sample::subsequence(states.clone(), 0..=states.len())).prop_map(move |(targets, finals)| {
            let moves = states.iter().cartesian_product(["a", "b"]).zip(targets).map(|((p, x), q)| (p, x, q)).collect_vec();
            json!({"alphabet": ["a", "b"], "states": states, "initial": [states[0]], "final": finals, "transitions": moves})
        })
    })
}

pub fn any_automaton() -> impl Strategy<Value = Value> {
    prop_oneof![3 => nfa(), 1 => dfa()]
}

/// Every word over the inputs' symbols.
pub fn universe(inputs: &[&Value]) -> Language {
    let sigma: String = inputs
        .iter()
        .flat_map(|input| strings(&input["alphabet"]))
        .collect();
    words()
        .filter(|word| word.chars().all(|symbol| sigma.contains(symbol)))
        .collect()
}

pub fn concat(a: &Language, b: &Language) -> Language {
    a.iter()
        .cartesian_product(b)
        .filter(|(a, b)| a.len() + b.len() <= LONGEST)
        .map(|(a, b)| format!("{a}{b}"))
        .collect()
}

pub fn star(a: &Language) -> Language {
    (0..LONGEST).fold([String::new()].into(), |words, _| {
        &words | &concat(&words, a)
    })
}

/// The states that the moves lead to from `start`, or from which they lead there.
pub fn reach<'a>(automaton: &'a Value, start: &str, backwards: bool) -> BTreeSet<&'a str> {
    let (mut found, (from, to)) = (
        BTreeSet::from_iter(strings(&automaton[start])),
        if backwards { (2, 0) } else { (0, 2) },
    );
    for _ in 0..size(automaton) {
        found.extend(
            moves(automaton)
                .iter()
                .filter(|step| found.contains(step[from]))
                .map(|step| step[to])
                .collect_vec(),
        );
    }
    found
}

/// A textbook expression with its language.
pub fn expression() -> impl Strategy<Value = (String, Language)> {
    let leaves = [
        ("a", Some("a")),
        ("b", Some("b")),
        ("a", Some("a")),
        ("b", Some("b")),
        ("ε", Some("")),
        ("∅", None),
    ];
    let leaf = proptest::sample::select(leaves.to_vec()).prop_map(|(text, word)| {
        (
            text.to_owned(),
            word.map(str::to_owned).into_iter().collect(),
        )
    });
    leaf.prop_recursive(4, 12, 2, |inner| {
        (inner.clone(), inner, 0..7).prop_map(|((r, a), (s, b), op): ((String, Language), _, _)| {
            match op {
                0 | 1 => (format!("({r}+{s})"), &a | &b),
                2 | 3 => (format!("{r}{s}"), concat(&a, &b)),
                4 => (format!("({r})*"), star(&a)),
                5 => (format!("({r})^+"), concat(&a, &star(&a))),
                _ => (format!("({r})^2"), concat(&a, &a)),
            }
        })
    })
}

//! Finds the languages of random automata and expressions by trying every short word.
//!
//! This is what the operations are checked against, so it shares no code with them. An automaton
//! is the JSON of a request or a response.

use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::{RngSeed, TestRunner};
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// The words of a language that have at most [`LONGEST`] symbols. Each symbol is one character
/// here, so a word is a string.
pub type Language = BTreeSet<String>;
pub const LONGEST: usize = 5;
/// These names collide when they are joined as text, or break markup.
const NAMES: [&str; 10] = ["1", "12", "2", "23", "3", "1,2", "{1}", "<b>", "trap", "∅"];

/// Runs the check on this many random inputs, which are the same on every run. If the check
/// panics, the input is shrunk and reported.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, inputs: S, check: impl Fn(S::Value)) {
    // The browser's tests are not optimized, so they take the first eighth of the inputs.
    let cases = if cfg!(target_arch = "wasm32") {
        cases / 8
    } else {
        cases
    };
    let config = ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    let outcome = TestRunner::new(config).run(&inputs, |input| {
        check(input);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

pub fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

pub fn strings(list: &Value) -> Vec<&str> {
    let items = items(list).iter();
    items.map(|item| item.as_str().unwrap()).collect()
}

/// Joins a word of a response, which is a list of symbols, into a string.
pub fn joined(word: &Value) -> String {
    strings(word).concat()
}

pub struct Move<'a> {
    pub from: &'a str,
    /// This is empty for an ε-move.
    pub symbol: &'a str,
    pub to: &'a str,
}

pub fn moves(automaton: &Value) -> Vec<Move<'_>> {
    let mut moves = Vec::new();
    for transition in items(&automaton["transitions"]) {
        let [from, symbol, to] = strings(transition).try_into().unwrap();
        moves.push(Move { from, symbol, to });
    }
    moves
}

pub fn size(automaton: &Value) -> usize {
    strings(&automaton["states"]).len()
}

/// Lists each pair of a state and a symbol. A complete DFA has exactly one move for each.
pub fn states_and_symbols(automaton: &Value) -> Vec<(&str, &str)> {
    let states = strings(&automaton["states"]);
    let symbols = strings(&automaton["alphabet"]);
    states.into_iter().cartesian_product(symbols).collect()
}

pub fn is_complete_dfa(automaton: &Value) -> bool {
    let wanted = states_and_symbols(automaton).into_iter().sorted();
    let present = moves(automaton)
        .into_iter()
        .map(|step| (step.from, step.symbol))
        .sorted();
    strings(&automaton["initial"]).len() == 1 && present.eq(wanted)
}

pub fn starting_at(automaton: &Value, state: &str) -> Value {
    let mut moved = automaton.clone();
    moved["initial"] = json!([state]);
    moved
}

/// Finds the states to which some path leads from an initial state.
pub fn accessible(automaton: &Value) -> BTreeSet<&str> {
    let forwards = moves(automaton)
        .into_iter()
        .map(|step| (step.from, step.to));
    reachable(strings(&automaton["initial"]), &forwards.collect_vec())
}

/// Finds the states from which some path leads to a final state.
pub fn coaccessible(automaton: &Value) -> BTreeSet<&str> {
    let backwards = moves(automaton)
        .into_iter()
        .map(|step| (step.to, step.from));
    reachable(strings(&automaton["final"]), &backwards.collect_vec())
}

fn reachable<'a>(mut waiting: Vec<&'a str>, edges: &[(&'a str, &'a str)]) -> BTreeSet<&'a str> {
    let mut found = BTreeSet::new();
    while let Some(state) = waiting.pop() {
        if found.insert(state) {
            let leaving = edges.iter().filter(|&&(from, _)| from == state);
            waiting.extend(leaving.map(|&(_, to)| to));
        }
    }
    found
}

/// Lists every word over a, b and c of up to [`LONGEST`] symbols, shortest first.
pub fn words() -> impl Iterator<Item = String> {
    (0..=LONGEST).flat_map(|length| {
        itertools::repeat_n("abc".chars(), length)
            .multi_cartesian_product()
            .map(String::from_iter)
    })
}

/// Follows all paths that read the word. Each entry is a state and what is left to read there.
fn has_accepting_path(automaton: &Value, moves: &[Move], word: &str) -> bool {
    let initial = strings(&automaton["initial"]);
    let mut waiting = initial.into_iter().map(|state| (state, word)).collect_vec();
    let mut seen = BTreeSet::new();
    while let Some((state, unread)) = waiting.pop() {
        if !seen.insert((state, unread)) {
            continue;
        }
        for step in moves.iter().filter(|step| step.from == state) {
            if let Some(rest) = unread.strip_prefix(step.symbol) {
                waiting.push((step.to, rest));
            }
        }
    }
    let finals = strings(&automaton["final"]);
    finals.into_iter().any(|state| seen.contains(&(state, "")))
}

pub fn accepts(automaton: &Value, word: &str) -> bool {
    has_accepting_path(automaton, &moves(automaton), word)
}

pub fn language(automaton: &Value) -> Language {
    let states = strings(&automaton["states"]);
    assert!(states.iter().all_unique(), "two states share a name");
    let moves = moves(automaton);
    words()
        .filter(|word| has_accepting_path(automaton, &moves, word))
        .collect()
}

/// The language of all words over the inputs' symbols.
pub fn universe(inputs: &[&Value]) -> Language {
    let alphabet: String = inputs
        .iter()
        .flat_map(|input| strings(&input["alphabet"]))
        .collect();
    words()
        .filter(|word| word.chars().all(|symbol| alphabet.contains(symbol)))
        .collect()
}

/// The language that has this word and no other.
pub fn only(word: &str) -> Language {
    Language::from([word.to_owned()])
}

pub fn concat(first: &Language, second: &Language) -> Language {
    first
        .iter()
        .cartesian_product(second)
        .filter(|(start, end)| start.len() + end.len() <= LONGEST)
        .map(|(start, end)| format!("{start}{end}"))
        .collect()
}

pub fn star(language: &Language) -> Language {
    let mut words = only("");
    for _ in 0..LONGEST {
        words = &words | &concat(&words, language);
    }
    words
}

/// Makes at least one and at most `most` different names of states, in any order.
fn state_names(most: usize) -> impl Strategy<Value = Vec<&'static str>> {
    subsequence(NAMES.to_vec(), 1..=most).prop_shuffle()
}

/// Makes an automaton of any kind: it may be partial or nondeterministic, and may have ε-moves,
/// no initial state or several.
pub fn nfa() -> impl Strategy<Value = Value> {
    // In this file, a choice that is listed twice is twice as likely.
    let alphabets = select(vec![
        vec!["a", "b"],
        vec!["a"],
        vec!["b", "c"],
        vec!["a", "b"],
    ]);
    (state_names(4), alphabets).prop_flat_map(|(states, alphabet)| nfa_over(states, alphabet))
}

fn nfa_over(
    states: Vec<&'static str>,
    alphabet: Vec<&'static str>,
) -> impl Strategy<Value = Value> {
    let state = || select(states.clone());
    let label = select([&alphabet[..], &alphabet, &[""]].concat());
    let initial = prop_oneof![4 => Just(vec![states[0]]), 1 => vec(state(), 0..=2)];
    let finals = vec(state(), 0..=3);
    let moves = vec((state(), label, state()), 0..=3 * states.len());
    (initial, finals, moves).prop_map(move |(initial, finals, moves)| {
        json!({
            "alphabet": alphabet,
            "states": states,
            "initial": initial,
            "final": finals,
            "transitions": moves,
        })
    })
}

/// Makes a complete DFA over a and b. It is so small that any two states that are not equivalent
/// are told apart by a word of at most [`LONGEST`] symbols.
pub fn dfa() -> impl Strategy<Value = Value> {
    state_names(LONGEST + 2).prop_flat_map(dfa_over)
}

fn dfa_over(states: Vec<&'static str>) -> impl Strategy<Value = Value> {
    let targets = vec(select(states.clone()), 2 * states.len());
    let finals = subsequence(states.clone(), 0..=states.len());
    (targets, finals).prop_map(move |(targets, finals)| {
        let moves = states
            .iter()
            .cartesian_product(["a", "b"])
            .zip(targets)
            .map(|((from, symbol), to)| (from, symbol, to))
            .collect_vec();
        json!({
            "alphabet": ["a", "b"],
            "states": states,
            "initial": [states[0]],
            "final": finals,
            "transitions": moves,
        })
    })
}

pub fn any_automaton() -> impl Strategy<Value = Value> {
    prop_oneof![3 => nfa(), 1 => dfa()]
}

/// An expression in the textbook's dialect, with its language.
#[derive(Clone, Debug)]
pub struct Expression {
    pub text: String,
    pub language: Language,
}

pub fn expression() -> impl Strategy<Value = Expression> {
    const DEPTH: u32 = 4;
    const NODES: u32 = 12;
    const OPERANDS: u32 = 2;
    let leaf = select(vec!["a", "b", "a", "b", "ε", "∅"]).prop_map(leaf);
    leaf.prop_recursive(DEPTH, NODES, OPERANDS, |operand| {
        (operand.clone(), operand, 0..7)
            .prop_map(|(first, second, operator)| combine(operator, &first, &second))
    })
}

fn leaf(text: &str) -> Expression {
    let language = match text {
        "∅" => Language::new(),
        "ε" => only(""),
        symbol => only(symbol),
    };
    Expression {
        text: text.to_owned(),
        language,
    }
}

/// Applies the operator with this number. One that has a single operand ignores the second.
fn combine(operator: i32, first: &Expression, second: &Expression) -> Expression {
    let r = &first.text;
    let s = &second.text;
    let of_r = &first.language;
    let of_s = &second.language;
    let (text, language) = match operator {
        0 | 1 => (format!("({r}+{s})"), of_r | of_s),
        2 | 3 => (format!("{r}{s}"), concat(of_r, of_s)),
        4 => (format!("({r})*"), star(of_r)),
        5 => (format!("({r})^+"), concat(of_r, &star(of_r))),
        _ => (format!("({r})^2"), concat(of_r, of_r)),
    };
    Expression { text, language }
}

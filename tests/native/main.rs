//! Tests of the public interface and the command line, and of the layout of the source.
#![cfg(not(target_arch = "wasm32"))]

mod command_line;
mod known;
mod requests;
mod structure;
mod traces;

#[path = "../properties/mod.rs"]
mod properties;

use properties::{ask, brute, built, request, run};
use serde_json::{Value, json};

/// Makes an automaton whose states and symbols are one character each, as in
/// `small("0", "2", "0a1 1ε2")`.
fn small(initial: &str, finals: &str, moves: &str) -> Value {
    fn spaced(characters: &str) -> String {
        characters.chars().map(|c| format!("{c} ")).collect()
    }
    let mut text = format!("initial: {}\nfinal: {}\n", spaced(initial), spaced(finals));
    for line in moves.split(' ') {
        text += &spaced(line);
        text += "\n";
    }
    built("show", &[&json!(text)], json!({}))
}

/// Writes an NFA for the words whose k-th letter from the end is a. Its DFA has 2^k states.
fn kth_from_the_end(k: usize) -> Value {
    let mut text = format!("initial: 1\nfinal: {}\n1 -a,b-> 1\n1 -a-> 2\n", k + 1);
    for state in 2..=k {
        text += &format!("{state} -a,b-> {}\n", state + 1);
    }
    json!(text)
}

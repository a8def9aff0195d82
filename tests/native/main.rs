//! Tests of the public interface, through the JSON that every caller uses.
#![cfg(not(target_arch = "wasm32"))]

mod brute;
mod building;
mod command_line;
mod deciding;
mod expressions;
mod known;
mod properties;
mod requests;
mod traces;

use serde_json::{Value, json};

/// Answers one request, from JSON to JSON.
fn ask(request: Value) -> Value {
    let request = serde_json::from_value(request).unwrap();
    serde_json::to_value(statewalk::run(&request)).unwrap()
}

/// Makes a request. An input that is a string is pasted text, and any other is an automaton.
fn request(op: &str, inputs: &[&Value], options: Value, trace: bool) -> Value {
    let mut sources = Vec::new();
    for input in inputs {
        if input.is_string() {
            sources.push(json!({"text": input}));
        } else {
            sources.push(json!({"automaton": input}));
        }
    }
    json!({"op": op, "inputs": sources, "options": options, "trace": trace})
}

/// Runs the operation with and without a trace, checks that the two runs agree, and gives the
/// response of the one without.
fn run(op: &str, inputs: &[&Value], options: Value) -> Value {
    let mut silent = ask(request(op, inputs, options.clone(), false));
    let mut traced = ask(request(op, inputs, options, true));
    assert_eq!(silent["error"], Value::Null);

    let steps = traced.as_object_mut().unwrap().remove("steps").unwrap();
    let texts: Vec<&str> = steps
        .as_array()
        .unwrap()
        .iter()
        .map(|step| step["text"].as_str().unwrap())
        .collect();
    assert!(op == "show" || texts.len() >= 2, "{op} has no trace");
    assert!(
        texts.windows(2).all(|pair| pair[0] != pair[1]),
        "a step says nothing new: {texts:#?}"
    );

    silent["elapsed_ms"] = Value::Null;
    traced["elapsed_ms"] = Value::Null;
    assert_eq!(silent, traced);
    silent
}

/// Does as [`run`] does, and gives the automaton that the operation built.
fn built(op: &str, inputs: &[&Value], options: Value) -> Value {
    run(op, inputs, options)["automaton"].take()
}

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

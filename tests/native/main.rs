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

fn ask(request: Value) -> Value {
    serde_json::to_value(statewalk::run(&serde_json::from_value(request).unwrap())).unwrap()
}

/// A string is pasted text; anything else is an automaton.
fn request(op: &str, inputs: &[&Value], options: Value, trace: bool) -> Value {
    let source = |input: &&Value| {
        if input.is_string() {
            json!({"text": input})
        } else {
            json!({"automaton": input})
        }
    };
    json!({"op": op, "inputs": inputs.iter().map(source).collect::<Vec<_>>(), "options": options, "trace": trace})
}

/// Runs the operation with and without a trace, checks that both agree, and gives the silent response.
fn run(op: &str, inputs: &[&Value], options: Value) -> Value {
    let [mut silent, mut traced] =
        [false, true].map(|trace| ask(request(op, inputs, options.clone(), trace)));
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
    (silent["elapsed_ms"], traced["elapsed_ms"]) = (Value::Null, Value::Null);
    assert_eq!(silent, traced);
    silent
}

fn built(op: &str, inputs: &[&Value], options: Value) -> Value {
    run(op, inputs, options)["automaton"].take()
}

/// `small("0", "2", "0a1 1ε2")`: states and symbols of one character.
fn small(initial: &str, finals: &str, moves: &str) -> Value {
    let spaced = |states: &str| {
        states
            .chars()
            .map(|state| format!("{state} "))
            .collect::<String>()
    };
    let moves: String = moves.split(' ').map(|step| spaced(step) + "\n").collect();
    built(
        "show",
        &[&json!(format!(
            "initial: {}\nfinal: {}\n{moves}",
            spaced(initial),
            spaced(finals)
        ))],
        json!({}),
    )
}

fn kth_from_the_end(k: usize) -> Value {
    let chain: String = (2..=k).map(|q| format!("{q} -a,b-> {}\n", q + 1)).collect();
    json!(format!(
        "initial: 1\nfinal: {}\n1 -a,b-> 1\n1 -a-> 2\n{chain}",
        k + 1
    ))
}

//! Bad requests and the limits.

use crate::{ask, kth_from_the_end, request, small};
use serde_json::{Value, json};

#[track_caller]
pub fn refused(request: Value, kind: &str, cause: &str) {
    let response = ask(request);
    assert_eq!(response["error"]["kind"], kind, "{response}");
    assert!(
        response["error"]["message"]
            .as_str()
            .unwrap()
            .contains(cause),
        "{response}"
    );
    assert_eq!(response.as_object().unwrap().len(), 1);
}

#[test]
fn a_bad_request_names_its_cause() {
    let a = small("0", "1", "0a1");
    let product = |formula: &str| request("product", &[&a, &a], json!({"formula": formula}), false);
    refused(
        request("determinise", &[&a], json!({}), false),
        "request",
        "no operation “determinise”",
    );
    refused(
        request("determinize", &[&a, &a], json!({}), false),
        "request",
        "takes 1 input, but got 2",
    );
    refused(
        request("determinize", &[&a], json!({"ful": true}), false),
        "request",
        "no option “ful”",
    );
    refused(
        request("determinize", &[&a], json!({"order": "heap"}), false),
        "request",
        "one of queue, stack",
    );
    refused(
        request("member", &[&a], json!({}), false),
        "request",
        "“word” is missing",
    );
    refused(
        product("A & C"),
        "request",
        "names C, but the inputs are A, B",
    );
    refused(product("(A & B"), "request", "not closed");
    refused(product("A B"), "request", "before “B” (at character 3)");
    refused(product(&"(".repeat(500)), "limit", "200 deep");
    refused(
        json!({"op": "show", "inputs": [{"file": "a.txt"}]}),
        "request",
        "Only the command line",
    );
    refused(
        json!({"op": "show", "inputs": [{}]}),
        "request",
        "exactly one of",
    );
}

#[test]
fn an_automaton_that_contradicts_itself_is_refused() {
    for (field, value, cause) in [
        ("states", json!(["0", "1", "0"]), "listed twice"),
        ("final", json!(["7"]), "“7” is used under “final”"),
        (
            "transitions",
            json!([["0", "z", "1"]]),
            "not in the alphabet",
        ),
        ("alphabet", json!(["a", ""]), "stands for ε"),
    ] {
        let mut automaton = small("0", "1", "0a1");
        automaton[field] = value;
        refused(
            request("show", &[&automaton], json!({}), false),
            "request",
            cause,
        );
    }
}

#[test]
fn a_syntax_error_names_its_input_and_place() {
    let error = ask(request(
        "product",
        &[&json!("p a q"), &json!("initial: p\r\n\r\nδ(p, a) =")],
        json!({}),
        false,
    ))["error"]
        .take();
    assert_eq!(
        error,
        json!({"kind": "syntax", "message": "Input B: This move has no target state.", "line": 3, "column": 10})
    );
}

#[test]
fn an_explosion_ends_in_a_limit() {
    refused(
        request("determinize", &[&kth_from_the_end(40)], json!({}), true),
        "limit",
        "more than 2,100,000 states",
    );
    refused(
        request(
            "determinize",
            &[&kth_from_the_end(40)],
            json!({"full": true}),
            false,
        ),
        "limit",
        "states",
    );
    refused(
        request("state-classes", &[&kth_from_the_end(12)], json!({}), false),
        "limit",
        "2,000 states",
    );
}

#[test]
fn a_long_trace_is_cut_and_still_has_its_result() {
    let response = ask(request(
        "determinize",
        &[&kth_from_the_end(17)],
        json!({}),
        true,
    ));
    let steps = response["steps"].as_array().unwrap();
    assert_eq!(steps.len(), 200_001);
    assert!(
        steps[200_000]["text"]
            .as_str()
            .unwrap()
            .starts_with("The trace stops after 200,000 steps")
    );
    assert_eq!(crate::brute::size(&response["automaton"]), 1 << 17);
}

#[test]
fn bad_maps_orders_and_expressions_name_their_cause() {
    let a = small("0", "1", "0a1 1b1");
    refused(
        request("homomorphism", &[&a], json!({"map": {"a": "xy"}}), false),
        "request",
        "leaves out the symbol “b”",
    );
    refused(
        request("homomorphism", &[&a], json!({"map": "a=x, b"}), false),
        "syntax",
        "“b” gives no image",
    );
    refused(
        request("power", &[&a], json!({"n": -1}), false),
        "request",
        "a whole number",
    );
    refused(
        request("to-regex", &[&a], json!({"eliminate": ["7"]}), false),
        "request",
        "“7”, which is not a state of A",
    );
    refused(
        request("to-regex", &[&a], json!({"eliminate": "1 1"}), false),
        "request",
        "twice",
    );
    refused(
        request("equal", &[&a], json!({}), false),
        "request",
        "takes 2 inputs, but got 1",
    );
    refused(
        request("show", &[&json!("(a+b")], json!({}), false),
        "syntax",
        "not closed",
    );
    refused(
        json!({"op": "show", "inputs": [{"regex": "a", "dialect": "perl"}]}),
        "request",
        "textbook or programmer",
    );
}

#[test]
fn runaway_sizes_end_in_a_limit() {
    let all = json!("(a+b)*");
    refused(
        request(
            "show",
            &[&json!("((a{1000}){1000}){1000}")],
            json!({}),
            false,
        ),
        "limit",
        "1,000,000 parts",
    );
    refused(
        request("power", &[&all], json!({"n": 1_000_000_000}), false),
        "limit",
        "states",
    );
    refused(
        request("words", &[&all], json!({"max_length": 60}), false),
        "limit",
        "100,000 words",
    );
    let dense: String = (0..60)
        .flat_map(|q| (1..=4).map(move |x| format!("{q} {x} {}\n", (q * (2 * x + 5) + x * x) % 60)))
        .collect();
    refused(
        request(
            "to-regex",
            &[&json!(format!("initial: 0\nfinal: 1 2 3\n{dense}"))],
            json!({}),
            false,
        ),
        "limit",
        "expression would",
    );
}

//! Checks the constructions of DFAs, and runs of words, against brute force.
//!
//! Each call of `run` or `built` also checks that the runs with and without a trace agree.

use super::brute::*;
use super::{built, run};
use itertools::Itertools;
use proptest::prelude::any;
use serde_json::{Value, json};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

const CASES: u32 = 96;

#[test]
fn subsets_keep_the_language() {
    for_all(CASES, nfa(), |nfa| {
        let by_queue = built("determinize", &[&nfa], json!({}));
        let by_stack = built("determinize", &[&nfa], json!({"order": "stack"}));
        let full = built("determinize", &[&nfa], json!({"full": true}));
        for dfa in [&by_queue, &by_stack, &full] {
            assert!(is_complete_dfa(dfa));
            assert_eq!(language(dfa), language(&nfa));
        }
        assert_eq!(size(&by_queue), size(&by_stack));
        assert_eq!(size(&full), 1 << size(&nfa));
    });
}

#[test]
fn a_product_follows_its_formula() {
    type Meaning = fn([bool; 3]) -> bool;
    let formulas: [(&str, Meaning); 5] = [
        ("(A | B) - C", |[a, b, c]| (a || b) && !c),
        ("A | B & !C", |[a, b, c]| a || b && !c),
        ("!(a ^ b) - c", |[a, b, c]| a == b && !c),
        ("difference", |[a, b, c]| a && !b && !c),
        ("intersection", |[a, b, c]| a && b && c),
    ];
    let cases = (any_automaton(), any_automaton(), nfa(), any::<bool>());
    for_all(CASES, cases, |(a, b, c, full)| {
        let inputs = [&a, &b, &c];
        let languages = inputs.map(language);
        let accepted = |word: &str| languages.each_ref().map(|words| words.contains(word));
        for (formula, meaning) in formulas {
            let options = json!({"formula": formula, "full": full});
            let product = built("product", &inputs, options);
            let mut wanted = universe(&inputs);
            wanted.retain(|word| meaning(accepted(word)));
            assert!(is_complete_dfa(&product));
            assert_eq!(language(&product), wanted);
        }
    });
}

#[test]
fn the_full_product_has_every_pair() {
    for_all(CASES, (dfa(), dfa()), |(a, b)| {
        let product = built("product", &[&a, &b], json!({"full": true}));
        assert_eq!(size(&product), size(&a) * size(&b));
    });
}

#[test]
fn minimizing_keeps_the_language() {
    for_all(CASES, any_automaton(), |input| {
        let minimize = |options| built("minimize", &[&input], options);
        let minimal = minimize(json!({"method": "table"}));
        assert!(is_complete_dfa(&minimal));
        assert_eq!(language(&minimal), language(&input));

        assert_eq!(minimize(json!({})), minimal);
        assert_eq!(minimize(json!({"method": "moore"})), minimal);
        assert_eq!(minimize(json!({"method": "hopcroft"})), minimal);

        // Brzozowski's method gives the states other names.
        let by_reversing = minimize(json!({"method": "brzozowski"}));
        assert!(is_complete_dfa(&by_reversing));
        assert_eq!(size(&by_reversing), size(&minimal));
        assert_eq!(language(&by_reversing), language(&minimal));
    });
}

/// The words that lead from the state to a final state.
fn language_from(dfa: &Value, state: &str) -> Language {
    language(&starting_at(dfa, state))
}

#[test]
fn a_minimal_dfa_has_a_state_for_each_language_of_a_reachable_state() {
    for_all(CASES, dfa(), |dfa| {
        let states = accessible(&dfa);
        let languages = states.iter().map(|state| language_from(&dfa, state));
        let minimal = built("minimize", &[&dfa], json!({}));
        assert_eq!(size(&minimal), languages.unique().count());
    });
}

/// Checks what `state-classes` says of two states, given all words that tell them apart.
fn check_pair(response: &Value, p: &str, q: &str, differing: &Language) {
    let word = items(&response["distinguished"])
        .iter()
        .find(|pair| pair["states"] == json!([p, q]))
        .map(|pair| joined(&pair["word"]));
    let shortest_length = differing.iter().map(String::len).min();
    assert_eq!(word.as_ref().map(String::len), shortest_length);
    if let Some(word) = word {
        assert!(differing.contains(&word));
    }
    let share_a_class = items(&response["classes"])
        .iter()
        .map(strings)
        .any(|class| class.contains(&p) && class.contains(&q));
    assert_eq!(share_a_class, differing.is_empty());
}

#[test]
fn each_pair_gets_a_shortest_word_or_shares_a_class() {
    for_all(CASES, dfa(), |dfa| {
        let response = run("state-classes", &[&dfa], json!({}));
        let languages = strings(&dfa["states"])
            .into_iter()
            .map(|state| (state, language_from(&dfa, state)))
            .collect_vec();
        for ((p, from_p), (q, from_q)) in languages.iter().tuple_combinations() {
            check_pair(&response, p, q, &(from_p ^ from_q));
        }
    });
}

fn lacks_a_move(automaton: &Value) -> bool {
    let present = moves(automaton)
        .into_iter()
        .map(|step| (step.from, step.symbol))
        .collect_vec();
    let wanted = states_and_symbols(automaton);
    wanted.iter().any(|pair| !present.contains(pair))
}

#[test]
fn completing_adds_at_most_a_trap() {
    for_all(CASES, any_automaton(), |input| {
        let complete = built("complete", &[&input], json!({}));
        assert!(!lacks_a_move(&complete));
        let traps = usize::from(lacks_a_move(&input));
        assert_eq!(size(&complete), size(&input) + traps);
        assert_eq!(language(&complete), language(&input));
    });
}

#[test]
fn a_run_agrees_with_a_search_of_all_paths() {
    for_all(CASES, (any_automaton(), "[ab]{0,6}c?"), |(input, word)| {
        let response = run("member", &[&input], json!({"word": word}));
        assert_eq!(response["holds"], accepts(&input, &word));
    });
}

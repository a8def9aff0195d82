//! Checks the typed interface against brute force, and its runs with events against those without.

use super::brute::*;
use serde_json::Value;
use statewalk::{Dfa, ErrorKind, Event, Nfa, Verdict, with_events};
use statewalk::{determinize, equal, included, minimize, product};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

const CASES: u32 = 64;

fn typed(automaton: &Value) -> Nfa {
    let states = strings(&automaton["states"]);
    let number = |name: &str| states.iter().position(|&state| state == name).unwrap();
    let numbers = |field: &str| strings(&automaton[field]).into_iter().map(number);
    let transitions = items(&automaton["transitions"]).iter().map(strings);
    let moves = transitions.map(|parts| (number(parts[0]), parts[1], number(parts[2])));
    Nfa::new(numbers("initial"), numbers("final"), moves).unwrap()
}

fn symbols(word: &str) -> impl Iterator<Item = String> {
    word.chars().map(String::from)
}

fn language_of(dfa: &Dfa) -> Language {
    words().filter(|word| dfa.accepts(symbols(word))).collect()
}

#[test]
fn typed_constructions_give_the_right_languages() {
    for_all(CASES, (nfa(), any_automaton()), |(a, b)| {
        let nfa = typed(&a);
        let accepted: Language = words().filter(|word| nfa.accepts(symbols(word))).collect();
        assert_eq!(accepted, language(&a));

        let dfa = determinize(&nfa).unwrap();
        let minimal = minimize(&dfa);
        assert_eq!(language_of(&minimal), accepted);
        assert_eq!(minimize(&minimal).state_count(), minimal.state_count());

        let other = determinize(&typed(&b)).unwrap();
        let difference = product(&dfa, &other, |a, b| a && !b).unwrap();
        assert_eq!(language_of(&difference), &accepted - &language(&b));
    });
}

#[test]
fn a_typed_verdict_has_a_shortest_word_with_and_without_events() {
    for_all(CASES, (nfa(), any_automaton()), |(a, b)| {
        let first = typed(&a);
        let second = typed(&b);
        let inclusion = included(&first, &second).unwrap();
        let equality = equal(&first, &second).unwrap();
        assert_eq!(
            with_events::included(&first, &second, |_| ()).unwrap(),
            inclusion
        );
        assert_eq!(
            with_events::equal(&first, &second, |_| ()).unwrap(),
            equality
        );

        let only_in_a = &language(&a) - &language(&b);
        let in_one = &language(&a) ^ &language(&b);
        for (verdict, wrong) in [(inclusion, only_in_a), (equality, in_one)] {
            let shortest = wrong.iter().map(String::len).min();
            match verdict {
                Verdict::Fails(word) if word.len() <= LONGEST => {
                    assert!(wrong.contains(&word.concat()));
                    assert_eq!(Some(word.len()), shortest);
                }
                _ => assert_eq!(shortest, None),
            }
        }
    });
}

#[test]
fn the_events_of_a_subset_construction_add_up_to_its_result() {
    for_all(CASES, nfa(), |automaton| {
        let nfa = typed(&automaton);
        let mut finals = Vec::new();
        let mut moves = Vec::new();
        let listen = |event: Event| match event {
            Event::Found { members, .. } => finals.push(nfa.finals().any(|q| members.contains(&q))),
            Event::Move {
                from, symbol, to, ..
            } => moves.push((from, symbol.to_owned(), to)),
            _ => {}
        };
        let dfa = with_events::determinize(&nfa, listen).unwrap();
        let is_final = (0..dfa.state_count()).map(|state| dfa.is_final(state));
        assert!(is_final.eq(finals));
        let moves = moves
            .iter()
            .map(|(from, symbol, to)| (*from, symbol.as_str(), *to));
        assert!(dfa.to_nfa().moves().eq(moves));
    });
}

#[test]
fn numbers_that_are_no_states_cause_no_panic() {
    assert_eq!(
        Nfa::new([usize::MAX], [], []).unwrap_err().kind(),
        ErrorKind::Limit
    );
    let nothing = determinize(&Nfa::new([], [], [(0, "a", 0)]).unwrap()).unwrap();
    assert_eq!(nothing.next(usize::MAX, "a"), None);
    assert_eq!(nothing.next(0, ""), None);
    assert!(!nothing.is_final(usize::MAX));
}

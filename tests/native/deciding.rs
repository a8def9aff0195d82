//! Decisions: all methods agree with brute force, and every witness is shortest and replays.

use crate::brute::*;
use crate::{built, run};
use itertools::Itertools;
use proptest::prelude::*;
use serde_json::{Value, json};

/// The witness, if any, is one by `is_witness`, and no shorter word is. Without one, no short word is.
fn check_witness(witness: &Value, inputs: &[&Value], is_witness: impl Fn(&[bool]) -> bool) {
    let verdicts = |word: &str| {
        inputs
            .iter()
            .map(|input| accepts(input, word))
            .collect_vec()
    };
    let shortest = universe(inputs)
        .into_iter()
        .filter(|word| is_witness(&verdicts(word)))
        .map(|word| word.len())
        .min();
    if witness.is_null() {
        return assert_eq!(shortest, None);
    }
    let word = strings(witness).concat();
    assert!(is_witness(&verdicts(&word)), "{word} is no witness");
    assert_eq!(
        shortest,
        Some(word.len()).filter(|&length| length <= LONGEST)
    );
    assert_eq!(
        run("replay", inputs, json!({"word": witness}))["accepted"],
        json!(verdicts(&word))
    );
}

fn check(op: &str, inputs: &[&Value], options: Value, is_witness: impl Fn(&[bool]) -> bool) {
    let response = run(op, inputs, options);
    assert_eq!(response["holds"], response["witness"].is_null());
    check_witness(&response["witness"], inputs, is_witness);
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn one_language(a in any_automaton(), subsumption: bool) {
        check("empty", &[&a], json!({}), |accepts| accepts[0]);
        check("universal", &[&a], json!({"subsumption": subsumption}), |accepts| !accepts[0]);
        let listed = run("words", &[&a], json!({"max_length": LONGEST}));
        let listed = listed["words"].as_array().unwrap().iter().map(|word| strings(word).concat()).collect_vec();
        prop_assert_eq!(listed, words().filter(|word| accepts(&a, word)).collect_vec());
    }

    #[test]
    fn an_infinite_language_pumps(a in nfa()) {
        let response = run("finite", &[&a], json!({}));
        match response["pump"].as_array().map(|parts| parts.iter().map(|part| strings(part).concat()).collect_vec()).as_deref() {
            Some([x, y, z]) => prop_assert!(!y.is_empty() && (0..4).all(|times| accepts(&a, &(x.clone() + &y.repeat(times) + z)))),
            // A word with as many symbols as there are states would repeat a state.
            _ => prop_assert!(language(&a).iter().all(|word| word.len() < size(&a))),
        }
        prop_assert_eq!(&response["holds"], response["pump"].is_null());
    }

    #[test]
    fn two_languages(a in any_automaton(), other in any_automaton(), subsumption: bool) {
        // Random languages are seldom related, so a superset and an equal one are tried too.
        for b in [built("union", &[&a, &other], json!({})), built("minimize", &[&a], json!({})), other] {
            let inputs = [&a, &b];
            check("empty", &inputs, json!({}), |accepts| accepts[0] && accepts[1]);
            check("included", &inputs, json!({"subsumption": subsumption}), |accepts| accepts[0] && !accepts[1]);
            prop_assert_eq!(&run("included", &inputs, json!({"order": "stack"}))["holds"], &run("included", &inputs, json!({}))["holds"]);
            for method in ["product", "table", "union-find", "antichains"] {
                check("equal", &inputs, json!({"method": method}), |accepts| accepts[0] != accepts[1]);
            }
            let relation = run("relate", &inputs, json!({}));
            check_witness(&relation["only_first"], &inputs, |accepts| accepts == [true, false]);
            check_witness(&relation["only_second"], &inputs, |accepts| accepts == [false, true]);
            let kind = 2 * usize::from(relation["only_first"].is_array()) + usize::from(relation["only_second"].is_array());
            prop_assert_eq!(&relation["relation"], ["equal", "subset", "superset", "incomparable"][kind]);
        }
    }

    #[test]
    fn a_pitfall_answers_with_the_right_automaton(a in any_automaton(), b in nfa()) {
        let (first, second) = (language(&a), language(&b));
        for (pitfall, inputs, wanted) in [
            ("complement", &[&a][..], &universe(&[&a]) - &first),
            ("difference", &[&a], Language::new()),
            ("difference", &[&a, &b], &first - &second),
            ("union", &[&a, &b], &first | &second),
            ("fresh-start", &[&a, &b], &first | &second),
            ("star", &[&a], star(&first)),
            ("merge", &[&a], first.clone()),
            ("nfa-table", &[&a], first.clone()),
        ] {
            let response = run(&format!("pitfall-{pitfall}"), inputs, json!({}));
            prop_assert_eq!(language(&response["automaton"]), wanted, "{}", pitfall);
            match pitfall {
                "complement" if is_complete_dfa(&a) => prop_assert_eq!(&response["holds"], true),
                "fresh-start" => prop_assert_eq!(&response["holds"], !first.contains("") && !second.contains("")),
                _ => {}
            }
        }
        let mut all_final = a.clone();
        all_final["final"] = a["states"].clone();
        check_witness(&run("pitfall-universal", &[&a], json!({}))["witness"], &[&all_final], |accepts| !accepts[0]);
    }
}

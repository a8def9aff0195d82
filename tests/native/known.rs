//! Textbook values, and inputs on which other automata tools have gone wrong.

use crate::brute::*;
use crate::{built, kth_from_the_end, run, small};
use serde_json::json;

#[test]
fn third_letter_from_the_end_gives_the_textbook_order() {
    let dfa = built("determinize", &[&kth_from_the_end(3)], json!({}));
    assert_eq!(
        strings(&dfa["states"]).join(" "),
        "{1} {1,2} {1,2,3} {1,3} {1,2,3,4} {1,3,4} {1,2,4} {1,4}"
    );
    assert_eq!(strings(&dfa["final"]), strings(&dfa["states"])[4..]);
}

#[test]
fn minimizing_a_partial_dfa_keeps_its_ends_apart() {
    for moves in ["0a1 1a2", "0a1 1a2 2a3"] {
        let minimal = built("minimize", &[&small("0", "02", moves)], json!({}));
        assert_eq!(size(&minimal), 4);
        assert_eq!(Vec::from_iter(language(&minimal)), ["", "aa"]);
    }
    assert_eq!(
        Vec::from_iter(language(&built(
            "minimize",
            &[&small("0", "0", "0a1 1b2 2a1")],
            json!({})
        ))),
        [""]
    );
}

#[test]
fn the_first_subset_is_closed() {
    assert_eq!(
        built(
            "determinize",
            &[&small("0", "2", "0a0 1b1 2c2 0ε1 1ε2")],
            json!({})
        )["initial"],
        json!(["{0,1,2}"])
    );
}

#[test]
fn epsilon_cycles_chains_and_tails_are_followed() {
    let chain: String = (0..10_000).map(|q| format!("{q} ε {}\n", q + 1)).collect();
    let chain = json!(format!("initial: 0\nfinal: 10000\n0 a 0\n{chain}"));
    for input in [
        small("0", "2", "0ε1 1ε0 1a2"),
        chain,
        small("0", "2", "0a1 1ε2"),
    ] {
        assert_eq!(
            run("member", &[&input], json!({"word": ["a"]}))["holds"],
            true
        );
    }
}

#[test]
fn names_that_join_alike_stay_apart() {
    let (a, b) = (
        json!("initial: 1\nfinal: 12\n1 a 12\n12 a 1"),
        json!("initial: 23\nfinal: 3\n23 a 3\n3 a 23"),
    );
    assert_eq!(
        built("product", &[&a, &b], json!({}))["states"],
        json!(["(1,23)", "(12,3)"])
    );
    let commas = json!("initial: \"1,2\"\nfinal: 1\n\"1,2\" a {1, 2}\n1 a 1\n2 a 2");
    assert_eq!(
        built("determinize", &[&commas], json!({}))["states"],
        json!(["{‘1,2’}", "{1,2}"])
    );
}

#[test]
fn a_word_is_cut_into_the_symbols_of_the_alphabet() {
    let turnstile = json!("alphabet: coin push\ninitial: s\nfinal: s\ns coin t\nt push s");
    for word in [
        json!("coin push"),
        json!("coin, push"),
        json!("coinpush"),
        json!(["coin", "push"]),
        json!("ε"),
        json!(""),
    ] {
        let response = run("member", &[&turnstile], json!({"word": word}));
        assert_eq!(
            (&response["holds"], &response["warnings"]),
            (&json!(true), &json!([]))
        );
    }
    let stray = run("member", &[&turnstile], json!({"word": ["kick"]}));
    assert_eq!(
        (&stray["holds"], &stray["warnings"]),
        (
            &json!(false),
            &json!(["“kick” is not in the alphabet, so the word is rejected."])
        )
    );
}

fn words_of(automaton: &serde_json::Value) -> Vec<String> {
    language(automaton).into_iter().collect()
}

#[test]
fn minimizing_an_expression_adds_no_words() {
    for method in ["table", "moore", "hopcroft", "brzozowski"] {
        assert_eq!(
            words_of(&built(
                "minimize",
                &[&json!("ab+b")],
                json!({"method": method})
            )),
            ["ab", "b"]
        );
        assert_eq!(
            words_of(&built(
                "minimize",
                &[&json!("a+aa+aaa")],
                json!({"method": method})
            )),
            ["a", "aa", "aaa"]
        );
    }
}

#[test]
fn proper_inclusions_have_their_textbook_witnesses() {
    let relation = run("relate", &[&json!("a*"), &json!("(a+b)*")], json!({}));
    assert_eq!(
        (&relation["relation"], &relation["only_second"]),
        (&json!("subset"), &json!(["b"]))
    );
    let relation = run(
        "relate",
        &[&json!("a(a+b)*"), &json!("a+a(a+b)*a")],
        json!({}),
    );
    assert_eq!(
        (&relation["relation"], &relation["only_first"]),
        (&json!("superset"), &json!(["a", "b"]))
    );
}

#[test]
fn loops_do_not_leak_into_their_neighbours() {
    for method in ["epsilon", "pebbles"] {
        assert!(!accepts(
            &built(
                "concat",
                &[&json!("a*"), &json!("b*")],
                json!({"method": method})
            ),
            "ba"
        ));
    }
    for method in ["thompson", "glushkov", "derivatives"] {
        assert!(!accepts(
            &built(
                "from-regex",
                &[&json!("((aa)*)*b*")],
                json!({"method": method})
            ),
            "a"
        ));
        assert_eq!(
            words_of(&built(
                "from-regex",
                &[&json!("a{0}")],
                json!({"method": method})
            )),
            [""]
        );
    }
}

#[test]
fn state_elimination_gives_short_expressions() {
    let expression = |input| run("to-regex", &[&input], json!({}))["regex"].take();
    assert_eq!(
        expression(small("A", "C", "AaB AbC BbB BaC CaC CbC")),
        "(b+ab*a)(a+b)*"
    );
    assert_eq!(expression(json!("a*")), "a*");
    assert_eq!(expression(small("0", "", "0a0")), "∅");
    assert_eq!(
        expression(json!(
            "alphabet: coin +\ninitial: p\nfinal: r\np coin q\nq + r"
        )),
        "\"coin\"\"+\""
    );
}

#[test]
fn an_empty_language_keeps_its_alphabet() {
    let back = ["complement", "reverse", "complement"]
        .into_iter()
        .fold(json!("a*"), |input, op| built(op, &[&input], json!({})));
    assert_eq!(words_of(&back), ["", "a", "aa", "aaa", "aaaa", "aaaaa"]);
}

#[test]
fn an_expression_of_40000_symbols_works() {
    let (text, word) = (
        json!("(ab+b)".repeat(10_000) + &"a".repeat(10_000)),
        "b".repeat(10_000) + &"a".repeat(10_000),
    );
    for method in ["run", "derivatives"] {
        assert_eq!(
            crate::ask(crate::request(
                "member",
                &[&text],
                json!({"word": word, "method": method}),
                false
            ))["holds"],
            true
        );
    }
}

use super::exercise::{Conditions, Exercise};
use super::grade::{Grader, csv};
use super::ready::exercises;
use crate::formats;
use crate::operations::watch::verdicts;
use crate::testing::document;
use itertools::Itertools;

fn grader(reference: &str, require: Conditions) -> Grader {
    Grader::of(&Exercise {
        reference: reference.into(),
        require,
        ..Exercise::default()
    })
    .unwrap()
}

#[test]
fn each_ready_exercise_has_the_language_that_its_prompt_describes() {
    fn count(word: &str, part: &str) -> usize {
        (0..word.len())
            .filter(|&at| word[at..].starts_with(part))
            .count()
    }
    type Rule = fn(&str) -> bool;
    let rules: [(&str, Rule); 10] = [
        ("ab", |word| word.ends_with("ab")),
        ("ab", |word| count(word, "a") % 2 == 1),
        ("ab", |word| !word.contains("aa")),
        ("ab", |word| word.contains("aba")),
        ("ab", |word| !word.is_empty() && word.ends_with(&word[..1])),
        ("01", |word| {
            u32::from_str_radix(word, 2).unwrap_or(0) % 3 == 0
        }),
        ("ab", |word| word.chars().nth_back(2) == Some('b')),
        ("abc", |word| word.chars().unique().count() < 3),
        ("ab", |word| {
            (count(word, "a") % 2, count(word, "b") % 2) == (0, 1)
        }),
        ("01", |word| count(word, "11") <= 1),
    ];
    for (exercise, (letters, rule)) in exercises().zip_eq(rules) {
        let words = (0..=9 - letters.len())
            .flat_map(|length| {
                itertools::repeat_n(letters.chars(), length).multi_cartesian_product()
            })
            .map(String::from_iter)
            .collect_vec();
        for (word, verdict) in words
            .iter()
            .zip(verdicts(&document(&exercise.reference), &words))
        {
            assert_eq!(verdict, Ok(rule(word)), "{}: {word}", exercise.title);
        }
        assert_eq!(Grader::of(&exercise).unwrap().impossibility(), Ok(None));
    }
}

#[test]
fn a_verdict_gives_shortest_wrong_words_or_the_condition() {
    let [dfa, complete, minimal] = [0, 1, 2].map(|which| Conditions {
        dfa: which == 0,
        complete: which == 1,
        minimal: which == 2,
        most_states: None,
    });
    let two = Conditions {
        most_states: Some(2),
        ..Conditions::default()
    };
    let (partial, doubled) = (
        "initial: p\nfinal: q\np a q\nq a,b q",
        "initial: p\nfinal: q r\np a q\nq a,b r\nr a,b q",
    );
    for (answer, require, summary) in [
        (
            "(a+b)*a",
            Conditions::default(),
            "Wrongly accepts ba. Wrongly rejects ab.",
        ),
        ("a(a+b+c)*", Conditions::default(), "Wrongly accepts ac."),
        (
            "a(a+b)*",
            dfa,
            "It must be an automaton, not an expression.",
        ),
        (partial, minimal, "Correct."),
        (
            &format!("{partial}\np b trap\ntrap a,b trap"),
            minimal,
            "Correct.",
        ),
        (
            partial,
            complete,
            "It must be complete. p has no move on b.",
        ),
        (
            &format!("{doubled}\np a r"),
            dfa,
            "It must be a DFA. On a, p has a choice: q or r.",
        ),
        (
            doubled,
            minimal,
            "It must be minimal, but q and r are equivalent.",
        ),
        (
            &format!("{partial}\nz a p"),
            minimal,
            "It must be minimal, but no word reaches z.",
        ),
        (doubled, two, "It may have at most 2 states, and has 3."),
    ] {
        assert_eq!(
            grader("a(a+b)*", require)
                .grade(&document(answer))
                .unwrap()
                .summary(),
            summary
        );
    }
    assert!(
        grader(
            "a(a+b)*",
            Conditions {
                complete: true,
                ..two
            }
        )
        .impossibility()
        .unwrap()
        .unwrap()
        .contains("3 states")
    );
}

#[test]
fn a_broken_file_is_one_row_and_no_cell_is_a_formula() {
    let grader = grader("a*", Conditions::default());
    let rows = [
        ("=cmd()", "initial: p\nfinal: p\np a p"),
        ("b, c", "a+"),
        ("d", "initial: p\np -a->"),
    ]
    .map(|(file, text)| grader.row(file, formats::read(text)));
    assert_eq!(
        csv(&rows),
        "file,verdict,wrongly_accepted,wrongly_rejected,states,warnings\n'=cmd(),correct,,,1,\n\"b, c\",incorrect,,ε,,\"Each + was read as “one or more”, not as “or”.\"\n\
         d,error,,,,Line 2: This move has no target state.\n"
    );
}

//! Exercises that come with Statewalk, in the order of a course.

use super::exercise::{Conditions, Exercise};

const ANY: Conditions = Conditions {
    dfa: false,
    complete: false,
    minimal: false,
    most_states: None,
};
const DFA: Conditions = Conditions { dfa: true, ..ANY };
const MINIMAL: Conditions = Conditions {
    minimal: true,
    ..ANY
};

/// Title, prompt, reference and conditions.
const READY: [(&str, &str, &str, Conditions); 10] = [
    (
        "Ends in ab",
        "Accept the words over {a, b} that end in ab.",
        "(a+b)*ab",
        DFA,
    ),
    (
        "An odd number of a's",
        "Accept the words over {a, b} with an odd number of a's.",
        "b*a(b+ab*a)*",
        Conditions {
            most_states: Some(2),
            ..DFA
        },
    ),
    (
        "No aa",
        "Accept the words over {a, b} in which aa does not occur. Give every state a move on each symbol.",
        "(b+ab)*(ε+a)",
        Conditions {
            complete: true,
            ..DFA
        },
    ),
    (
        "Contains aba",
        "Accept the words over {a, b} that contain aba. Think about what a failed attempt still leaves you with.",
        "(a+b)*aba(a+b)*",
        MINIMAL,
    ),
    (
        "Same first and last letter",
        "Accept the non-empty words over {a, b} that begin and end with the same letter. A single letter counts.",
        "a+b+a(a+b)*a+b(a+b)*b",
        DFA,
    ),
    (
        "Multiples of 3",
        "Accept the binary numbers that are multiples of 3. Leading zeros are allowed, and the empty word counts as 0.",
        "(0+1(01*0)*1)*",
        MINIMAL,
    ),
    (
        "Third from the end",
        "Accept the words over {a, b} whose third letter from the end is b. A DFA needs 8 states, so guess.",
        "(a+b)*b(a+b)(a+b)",
        Conditions {
            most_states: Some(4),
            ..ANY
        },
    ),
    (
        "A letter is missing",
        "Accept the words over {a, b, c} in which at least one of the three letters does not occur.",
        "(a+b)*+(a+c)*+(b+c)*",
        Conditions {
            most_states: Some(4),
            ..ANY
        },
    ),
    (
        "Even a's, odd b's",
        "Accept the words over {a, b} with an even number of a's and an odd number of b's.",
        "(aa+bb+(ab+ba)(aa+bb)*(ab+ba))*(b+(ab+ba)(aa+bb)*a)",
        MINIMAL,
    ),
    (
        "At most one pair of 1s",
        "Describe the words over {0, 1} in which 11 occurs at most once. In 111 it occurs twice. Try an expression.",
        "(0+10)*(ε+1+11)(0+01)*",
        ANY,
    ),
];

pub fn exercises() -> impl Iterator<Item = Exercise> {
    READY
        .into_iter()
        .map(|(title, prompt, reference, require)| Exercise {
            title: title.to_owned(),
            prompt: prompt.to_owned(),
            reference: reference.to_owned(),
            require,
        })
}

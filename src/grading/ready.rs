//! The exercises that come with Statewalk, in the order of a course.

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

/// An [`Exercise`] whose texts are constants.
struct Ready {
    title: &'static str,
    prompt: &'static str,
    reference: &'static str,
    require: Conditions,
}

const READY: [Ready; 10] = [
    Ready {
        title: "Ends in ab",
        prompt: "Accept the words over {a, b} that end in ab.",
        reference: "(a+b)*ab",
        require: DFA,
    },
    Ready {
        title: "An odd number of a's",
        prompt: "Accept the words over {a, b} with an odd number of a's.",
        reference: "b*a(b+ab*a)*",
        require: Conditions {
            most_states: Some(2),
            ..DFA
        },
    },
    Ready {
        title: "No aa",
        prompt: "Accept the words over {a, b} in which aa does not occur. Give every state a \
                 move on each symbol.",
        reference: "(b+ab)*(ε+a)",
        require: Conditions {
            complete: true,
            ..DFA
        },
    },
    Ready {
        title: "Contains aba",
        prompt: "Accept the words over {a, b} that contain aba. Think about what a failed \
                 attempt still leaves you with.",
        reference: "(a+b)*aba(a+b)*",
        require: MINIMAL,
    },
    Ready {
        title: "Same first and last letter",
        prompt: "Accept the non-empty words over {a, b} that begin and end with the same \
                 letter. A single letter counts.",
        reference: "a+b+a(a+b)*a+b(a+b)*b",
        require: DFA,
    },
    Ready {
        title: "Multiples of 3",
        prompt: "Accept the binary numbers that are multiples of 3. Leading zeros are allowed, \
                 and the empty word counts as 0.",
        reference: "(0+1(01*0)*1)*",
        require: MINIMAL,
    },
    Ready {
        title: "Third from the end",
        prompt: "Accept the words over {a, b} whose third letter from the end is b. A DFA needs \
                 8 states, so guess.",
        reference: "(a+b)*b(a+b)(a+b)",
        require: Conditions {
            most_states: Some(4),
            ..ANY
        },
    },
    Ready {
        title: "A letter is missing",
        prompt: "Accept the words over {a, b, c} in which at least one of the three letters \
                 does not occur.",
        reference: "(a+b)*+(a+c)*+(b+c)*",
        require: Conditions {
            most_states: Some(4),
            ..ANY
        },
    },
    Ready {
        title: "Even a's, odd b's",
        prompt: "Accept the words over {a, b} with an even number of a's and an odd number of \
                 b's.",
        reference: "(aa+bb+(ab+ba)(aa+bb)*(ab+ba))*(b+(ab+ba)(aa+bb)*a)",
        require: MINIMAL,
    },
    Ready {
        title: "At most one pair of 1s",
        prompt: "Describe the words over {0, 1} in which 11 occurs at most once. In 111 it \
                 occurs twice. Try an expression.",
        reference: "(0+10)*(ε+1+11)(0+01)*",
        require: ANY,
    },
];

pub fn exercises() -> impl Iterator<Item = Exercise> {
    READY.into_iter().map(|ready| Exercise {
        title: ready.title.to_owned(),
        prompt: ready.prompt.to_owned(),
        reference: ready.reference.to_owned(),
        require: ready.require,
        alphabet: String::new(),
    })
}

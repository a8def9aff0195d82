//! What a JFLAP transition reads. JFLAP takes nearly all of it literally, and authors often mean more.

use crate::document::Label;
use crate::formats::draft::{Draft, letters};
use crate::formats::reading::Guess;
use crate::formats::typed::{is_epsilon, range};
use itertools::Itertools;

const CHOICE: Guess = Guess {
    usual: "a choice",
    other: "JFLAP's one word, commas and all",
};
const LAMBDA: Guess = Guess {
    usual: "ε",
    other: "the letter that JFLAP takes it for",
};
const CLASS: Guess = Guess {
    usual: "any one of the characters in the brackets",
    other: "a word with brackets in it",
};
const WORD: Guess = Guess {
    usual: "a word, letter by letter",
    other: "one symbol",
};
const WORD_OR_RANGE: Guess = Guess {
    usual: "a word, as JFLAP has it",
    other: "a range",
};
const WORD_OR_CHOICE: Guess = Guess {
    usual: "one word, as JFLAP 8 has it",
    other: "a choice",
};
const LETTER: Guess = Guess {
    usual: "a letter, as JFLAP 8 has it",
    other: "ε",
};
/// A wider range is a slip, and would make a move for each of its characters.
const WIDEST: u32 = 256;

/// The characters of `[a-z0-9_]`, and whether it is the one range that JFLAP 7 itself knows.
fn class(text: &str) -> Option<(Vec<char>, bool)> {
    let inner = text
        .strip_prefix('[')?
        .strip_suffix(']')?
        .chars()
        .collect_vec();
    let (mut members, mut rest) = (Vec::new(), &inner[..]);
    while let [first, tail @ ..] = rest {
        rest = match tail {
            ['-', last, tail @ ..] => {
                (*last as u32)
                    .checked_sub(*first as u32)
                    .filter(|&width| width <= WIDEST)?;
                members.extend(*first..=*last);
                tail
            }
            _ => {
                members.push(*first);
                tail
            }
        };
    }
    (!members.is_empty()).then_some((
        members.into_iter().unique().collect(),
        matches!(inner[..], [_, '-', _]),
    ))
}

fn each(characters: impl IntoIterator<Item = char>) -> Vec<Label> {
    characters
        .into_iter()
        .map(|c| vec![c.to_string()])
        .collect()
}

pub fn read(draft: &mut Draft, text: &str, version_8: bool) -> Vec<Label> {
    let parts = text.split(',').map(str::trim).collect_vec();
    if parts.len() == 1 || text == "," || class(text).is_some() {
        return item(draft, text, version_8);
    }
    if parts.contains(&"") {
        draft.warn(format!(
            "“{text}” was read as a word, commas and all, as JFLAP has it."
        ));
    } else if if version_8 {
        !draft.guess(WORD_OR_CHOICE, text)
    } else {
        draft.guess(CHOICE, text)
    } {
        return parts
            .into_iter()
            .flat_map(|part| item(draft, part, false))
            .collect();
    }
    vec![letters(text)]
}

fn item(draft: &mut Draft, text: &str, version_8: bool) -> Vec<Label> {
    if text.chars().nth(1).is_none() {
        let means_epsilon = is_epsilon(text)
            && if version_8 {
                !draft.guess(LETTER, text)
            } else {
                draft.guess(LAMBDA, text)
            };
        if text == "[" {
            draft.warn("“[” was read as a symbol. JFLAP takes it for the start of a range.");
        }
        return vec![if means_epsilon {
            Vec::new()
        } else {
            letters(text)
        }];
    }
    match (class(text), range(&text.replace("..", "-"))) {
        (Some((members, _)), _) if version_8 && !draft.guess(WORD_OR_RANGE, text) => each(members),
        (Some((members, native)), _) if !version_8 && (native || draft.guess(CLASS, text)) => {
            each(members)
        }
        (None, Some(range)) if !draft.guess(WORD_OR_RANGE, text) => each(range),
        (None, None) if !draft.guess(WORD, text) => vec![vec![text.to_owned()]],
        _ => vec![letters(text)],
    }
}

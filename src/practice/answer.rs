//! Answers as students give them: typed in any reasonable spelling, or put together by clicks.

use super::drill::{Checked, Mistake};
use crate::automaton::{Alphabet, StateId};
use crate::context::Input;
use crate::document::named_nfa::NamedNfa;
use crate::formats::typed::{canonical_name, quote, read_names};
use crate::formats::word;
use crate::trace::{Item, prose};
use crate::wording;
use itertools::Itertools;
use serde::{Deserialize, Serialize};

/// What clicking a state or a cell does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Click {
    /// Adds the name to the set in the field, or takes it out.
    Toggle(String),
    /// Puts the name in this place of a tuple of this length.
    Place(usize, usize, String),
    Submit(String),
    Choose(usize),
}

impl Click {
    /// The field's text after this click.
    pub fn edit(&self, field: &str) -> String {
        let mut names = tokens(field).unwrap_or_default();
        match self {
            Self::Toggle(name) if names.contains(name) => names.retain(|other| other != name),
            Self::Toggle(name) => names.push(name.clone()),
            Self::Place(index, length, name) => {
                names.resize(*length, "?".to_owned());
                name.clone_into(&mut names[*index]);
            }
            Self::Submit(_) | Self::Choose(_) => return field.to_owned(),
        }
        written(
            names.iter().map(String::as_str),
            matches!(self, Self::Place(..)),
        )
    }

    /// Whether the field's text has what this click would put there.
    pub fn is_in(&self, field: &str) -> bool {
        let names = tokens(field).unwrap_or_default();
        match self {
            Self::Toggle(name) => names.contains(name),
            Self::Place(index, _, name) => names.get(*index) == Some(name),
            Self::Submit(_) | Self::Choose(_) => false,
        }
    }
}

/// A set or a tuple, as text that reads back.
pub fn written<'a>(names: impl Iterator<Item = &'a str>, is_tuple: bool) -> String {
    let name = |name: &str| {
        if !name.contains(';') && read_names(name).is_ok_and(|read| read == [name]) {
            name.to_owned()
        } else {
            quote(name)
        }
    };
    match names.map(name).join(", ") {
        list if is_tuple => format!("({list})"),
        list if list.is_empty() => "{}".to_owned(),
        list => format!("{{{list}}}"),
    }
}

pub fn written_set(automaton: &NamedNfa, states: &[StateId]) -> String {
    written(states.iter().map(|&state| automaton.name(state)), false)
}

pub fn toggles(input: &Input) -> Vec<(Item, Click)> {
    input
        .nfa()
        .states()
        .map(|state| {
            (
                input.figure().state(state),
                Click::Toggle(input.automaton.name(state).to_owned()),
            )
        })
        .collect()
}

/// The names in a list, which may stand in any one pair of brackets.
pub fn tokens(text: &str) -> Checked<Vec<String>> {
    let text = if text.contains('"') {
        text.trim().to_owned()
    } else {
        text.trim().replace(';', ",")
    };
    let inner = [("{", "}"), ("(", ")"), ("[", "]"), ("⟨", "⟩"), ("<", ">")]
        .into_iter()
        .find_map(|(open, close)| read_names(text.strip_prefix(open)?.strip_suffix(close)?).ok());
    inner
        .map_or_else(|| read_names(&text), Ok)
        .map_err(|error| Mistake::Unclear(wording::clip(&error.message, 200)))
}

/// `q_0`, `Q0` and `q₀` are all `q0`.
fn loose(name: &str) -> String {
    let plain = |c: char| {
        "₀₁₂₃₄₅₆₇₈₉"
            .chars()
            .zip('0'..)
            .find(|pair| pair.0 == c)
            .map_or(if c == '′' { '\'' } else { c }, |pair| pair.1)
    };
    canonical_name(
        &name
            .chars()
            .filter(|&c| c != '_')
            .map(plain)
            .collect::<String>(),
    )
    .to_lowercase()
}

pub fn find(automaton: &NamedNfa, name: &str) -> Option<StateId> {
    let alike = || {
        automaton
            .names
            .iter()
            .positions(|known| loose(known) == loose(name))
            .exactly_one()
            .ok()
    };
    automaton
        .names
        .iter()
        .position(|known| known == name)
        .or_else(alike)
        .map(StateId::new)
}

pub fn unknown(input: &Input, name: &str) -> Mistake {
    Mistake::Unclear(format!(
        "{} has no state {}. Its states are {}.",
        input.letter,
        prose::name(name),
        input.names(input.nfa().states())
    ))
}

/// In the order given. Names may also be run together, as in `q1q2`.
pub fn states(input: &Input, text: &str) -> Checked<Vec<StateId>> {
    let automaton = &*input.automaton;
    if text.is_empty() {
        return Err(Mistake::Unclear(
            "Type the states, or click them. For none at all, press ∅.".to_owned(),
        ));
    }
    let names = tokens(text)?;
    // The whole text may be the name of one state, such as {1,2}.
    if let Some(state) =
        find(automaton, text).filter(|_| names.iter().any(|name| find(automaton, name).is_none()))
    {
        return Ok(vec![state]);
    }
    let mut states = Vec::new();
    for name in names {
        let cut = || {
            word::read(
                &name,
                &Alphabet::new(
                    automaton
                        .names
                        .iter()
                        .map(String::as_str)
                        .filter(|name| !name.is_empty()),
                ),
            )
            .ok()
            .filter(|parts| !parts.is_empty())
        };
        match find(automaton, &name) {
            Some(state) => states.push(state),
            None if ["∅", "ø", "-", "{}", "none", "empty", "nothing"]
                .contains(&name.to_lowercase().as_str()) => {}
            None => states.extend(
                cut()
                    .and_then(|parts| {
                        parts
                            .iter()
                            .map(|part| find(automaton, part))
                            .collect::<Option<Vec<_>>>()
                    })
                    .ok_or_else(|| unknown(input, &name))?,
            ),
        }
    }
    Ok(states)
}

pub fn set(input: &Input, text: &str) -> Checked<Vec<StateId>> {
    Ok(states(input, text)?.into_iter().sorted().dedup().collect())
}

pub fn yes(text: &str) -> Checked<bool> {
    match text.to_lowercase().as_str() {
        "final" | "accepted" | "yes" => Ok(true),
        "not final" | "rejected" | "no" => Ok(false),
        _ => Err(Mistake::Unclear("Answer yes or no.".to_owned())),
    }
}

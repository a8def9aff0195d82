//! automata-lib: `DFA(…)` or `NFA(…)` in Python, or the same keys as a dictionary or as JSON.

use super::draft::Draft;
use super::json::{self, entries, field};
use super::other_machines::{PUSHDOWN, TURING, refusal};
use super::python::{self, members, name};
use super::reading::Reading;
use super::source::{Cursor, at_first};
use crate::document::names::natural_key;
use crate::error::{Error, Result};
use indexmap::IndexSet;
use itertools::Itertools;
use serde_json::Value;

const CLASSES: [&str; 8] = ["DFA", "GNFA", "NFA", "DPDA", "NPDA", "DTM", "MNTM", "NTM"];

/// Each call of one of the library's classes outside a comment, with the offset after its bracket.
fn calls(text: &str) -> impl Iterator<Item = (&'static str, usize)> {
    text.lines().flat_map(move |line| {
        let (code, start) = (
            line.split('#').next().unwrap_or(line),
            line.as_ptr() as usize - text.as_ptr() as usize,
        );
        code.match_indices('(').find_map(|(at, _)| {
            Some((
                CLASSES
                    .into_iter()
                    .find(|class| code[..at].trim_end().ends_with(class))?,
                start + at + 1,
            ))
        })
    })
}

/// Whether text that starts as JSON does is a dictionary of Python's.
pub fn is_python(text: &str) -> bool {
    text.contains("input_symbols") && json::keys(text).is_err()
}

pub fn detect(text: &str) -> bool {
    let call = calls(text)
        .next()
        .is_some_and(|(_, at)| text[at..].contains("states") && text[at..].contains('='));
    call || text.contains("input_symbols") && text.trim_start().starts_with('{')
}

pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let (mut cursor, mut draft, mut class) = (Cursor::new(text), Draft::new(flipped), "");
    let arguments = match calls(text)
        .next()
        .filter(|_| !text.trim_start().starts_with('{'))
    {
        Some((called, _)) if called.ends_with("PDA") => return Err(refusal(PUSHDOWN)),
        Some((called, _)) if called.ends_with("TM") => return Err(refusal(TURING)),
        Some((called, at)) => {
            cursor.advance(at);
            class = called;
            python::arguments(&mut cursor)?
        }
        None => json::parse::<Value>(text).or_else(|_| python::value(&mut cursor, 0))?,
    };
    if cursor.rest.trim_start().starts_with('.') {
        draft.warn("A method is called on the automaton. Statewalk does not run Python, so it was read as it is before that.");
    }
    if calls(text).nth(1).is_some() {
        draft.warn("The text makes several automata, and the first was taken.");
    }
    for (key, automaton) in [("stack_symbols", PUSHDOWN), ("tape_symbols", TURING)] {
        arguments
            .get(key)
            .map_or(Ok(()), |_| Err(refusal(automaton)))?;
    }
    if class == "GNFA" {
        return Err(Error::unsupported(
            "This is a GNFA, whose labels are expressions. Open the NFA that it was made from.",
        ));
    }
    let names = members(field(&arguments, "states")?).iter().map(name);
    names
        .sorted_by(|a, b| natural_key(a).cmp(&natural_key(b)))
        .for_each(|name| _ = draft.state(&name));
    let alphabet: IndexSet<String> = members(field(&arguments, "input_symbols")?)
        .iter()
        .map(name)
        .filter(|symbol| !symbol.is_empty())
        .collect();
    let find = |draft: &Draft, id: &str, key: &str| {
        draft.find(id).map_err(|error| at_first(error, text, key))
    };

    let start = find(
        &draft,
        &name(field(&arguments, "initial_state")?),
        "initial_state",
    )?;
    draft.states[start].initial = true;
    for state in members(field(&arguments, "final_states")?) {
        let state = find(&draft, &name(state), "final_states")?;
        draft.states[state].accepting = true;
    }
    for (source, moves) in entries(field(&arguments, "transitions")?)? {
        for (symbol, targets) in entries(moves)? {
            if !symbol.is_empty() {
                Draft::check_symbol(&alphabet, symbol)
                    .map_err(|error| at_first(error, text, "transitions"))?;
            }
            // A DFA's one target may itself be a set or a tuple.
            let whole = class == "DFA" || class.is_empty() && draft.find(&name(targets)).is_ok();
            for target in if whole {
                std::slice::from_ref(targets)
            } else {
                members(targets)
            } {
                let (from, to) = (
                    find(&draft, source, "transitions")?,
                    find(&draft, &name(target), "transitions")?,
                );
                draft.connect(
                    from,
                    &[Vec::from_iter((!symbol.is_empty()).then(|| symbol.clone()))],
                    to,
                )?;
            }
        }
    }
    draft.alphabet = alphabet.into_iter().collect();
    Ok(draft.finish())
}

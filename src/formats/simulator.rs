//! The JSON of automatonsimulator.

use super::draft::{Draft, point};
use super::json::{self, entries, field, list, name};
use super::other_machines::{PUSHDOWN, refusal};
use super::reading::Reading;
use crate::error::Result;
use serde_json::Value;

/// The tool's start state cannot be moved, so its place is not stored.
const START: (f64, f64) = (55.0, 55.0);

pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let (file, mut draft) = (json::parse::<Value>(text)?, Draft::new(flipped));
    let kind = file["type"]
        .as_str()
        .map(str::to_lowercase)
        .filter(|kind| file[kind].is_object());
    let automaton = match kind.as_deref().or(["dfa", "nfa"]
        .into_iter()
        .find(|kind| file[kind].is_object()))
    {
        Some("pda") | None => return Err(refusal(PUSHDOWN)),
        Some(kind) => &file[kind],
    };
    if let Ok(start) = name(&automaton["startState"]) {
        let start = draft.state(&start);
        (draft.states[start].initial, draft.states[start].position) =
            (true, point(START.0, START.1));
    }
    for (id, object) in file["states"].as_object().into_iter().flatten() {
        let index = draft.state(id);
        let state = &mut draft.states[index];
        state.position = object["left"]
            .as_f64()
            .zip(object["top"].as_f64())
            .map_or(state.position, |(x, y)| point(x, y));
        object["displayId"]
            .as_str()
            .unwrap_or(id)
            .clone_into(&mut state.name);
    }
    for id in list(field(automaton, "acceptStates")?)? {
        let state = draft.state(&name(id)?);
        draft.states[state].accepting = true;
    }
    for (source, moves) in entries(field(automaton, "transitions")?)? {
        for (symbol, targets) in entries(moves)? {
            for target in json::one_or_many(targets) {
                let (from, to) = (draft.state(source), draft.state(&name(target)?));
                draft.connect(
                    from,
                    &[Vec::from_iter((!symbol.is_empty()).then(|| symbol.clone()))],
                    to,
                )?;
            }
        }
    }
    let tests = ["accept", "reject"]
        .into_iter()
        .filter_map(|key| file["bulkTests"][key].as_str())
        .filter(|words| !words.is_empty());
    draft.tests = tests
        .flat_map(|words| words.split('\n'))
        .map(str::to_owned)
        .collect();
    Ok(draft.finish())
}

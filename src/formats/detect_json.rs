//! Tells the JSON formats apart, and hands a text to the right reader.

use super::reading::Reading;
use super::{automata_lib, automatarium, json, saved, simulator};
use crate::document::Document;
use crate::error::{Error, Result};

/// The formats differ in the keys of the outermost object.
pub fn read_json(text: &str, flipped: &[String]) -> Result<Vec<Reading>> {
    let keys = json::keys(text)?;
    let has = |wanted: &str| keys.iter().any(|key| key == wanted);
    if has("statewalk") {
        return read_workspace(text, flipped);
    }
    let reading = if has("projectType") || (has("initialState") && has("states")) {
        automatarium::read(text, flipped)
    } else if has("dfa") || has("nfa") || has("pda") {
        simulator::read(text, flipped)
    } else if has("input_symbols") {
        automata_lib::read(text, flipped)
    } else if has("automaton") {
        json::parse::<json::Wrapped>(text)?.automaton.read(flipped)
    } else {
        json::parse::<json::Automaton>(text)?.read(flipped)
    };
    Ok(vec![reading?])
}

fn read_workspace(text: &str, flipped: &[String]) -> Result<Vec<Reading>> {
    let workspace = saved::read(text)?;
    if workspace.entries.is_empty() {
        return Err(Error::syntax("This workspace is empty."));
    }
    let mut readings = Vec::new();
    for entry in &workspace.entries {
        let mut reading = Reading::new(Document::clone(&entry.document), Vec::new());
        reading.title = entry.title.clone();
        reading.tests = entry.tests.clone();
        reading.check_initial_state(flipped);
        readings.push(reading);
    }
    Ok(readings)
}

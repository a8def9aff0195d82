//! Writes a document as typed text that reads back the same, without a warning about any guess.

use super::label::write_labels;
use super::scan::quote;
use crate::document::{Document, State, names};
use itertools::Itertools;

fn name(state: &State) -> String {
    let simple = state.name.starts_with(char::is_alphanumeric)
        && state
            .name
            .chars()
            .all(|c| c.is_alphanumeric() || "_.'′".contains(c));
    if simple {
        state.name.clone()
    } else {
        quote(&state.name)
    }
}

/// The lines of the text that are comments.
pub fn comments(text: &str) -> String {
    text.lines()
        .map(str::trim)
        .filter(|line| line.starts_with('#'))
        .map(|line| line.to_owned() + "\n")
        .collect()
}

/// The comments of `earlier`, the text that this one replaces, stay at the top.
pub fn write(document: &Document, earlier: &str) -> String {
    let mut lines = Vec::new();
    let declared = !document.alphabet.is_empty();
    if declared {
        let symbols = document
            .alphabet
            .iter()
            .map(|symbol| vec![symbol.clone()])
            .collect_vec();
        lines.push(format!("alphabet: {}", write_labels(symbols.iter(), true)));
    }
    let mut connected = vec![false; document.states.len()];
    for step in &document.moves {
        (connected[step.from], connected[step.to]) = (true, true);
    }
    let list = |key: &str, keep: fn(&State) -> bool| {
        format!(
            "{key}: {}",
            document
                .states
                .iter()
                .filter(|state| keep(state))
                .map(name)
                .join(" ")
        )
        .trim_end()
        .to_owned()
    };
    if connected.contains(&false)
        || !document
            .states
            .is_sorted_by_key(|state| names::natural_key(&state.name))
    {
        lines.push(list("states", |_| true));
    }
    if !document.states.is_empty() {
        lines.extend([
            list("initial", |state| state.initial),
            list("final", |state| state.accepting),
        ]);
    }
    for ((from, to), labels) in document.arrows() {
        let (from, to) = (name(&document.states[from]), name(&document.states[to]));
        lines.push(format!(
            "{from} -{}-> {to}",
            write_labels(labels.into_iter(), declared)
        ));
    }
    lines
        .into_iter()
        .fold(comments(earlier), |text, line| text + &line + "\n")
}

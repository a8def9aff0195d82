//! Writing Forlan, which has one start state and few characters.

use super::enclose;
use crate::document::{Document, Label};
use crate::formats::reading::Written;
use itertools::Itertools;

pub fn write(given: &Document) -> Written {
    let one_start = given.states.iter().filter(|state| state.initial).count() == 1;
    let document = if one_start {
        given.clone()
    } else {
        given.with_new_start()
    };
    // `{1,2}` reads better as `<1,2>` than in codes, if that keeps the names apart.
    let bare = |name: &str| {
        name.chars()
            .filter(|&c| c.is_ascii_alphanumeric() || c == ',')
            .collect::<String>()
    };
    let mut names = document
        .states
        .iter()
        .map(|state| enclose(&bare(&state.name)))
        .collect_vec();
    if !names.iter().all_unique() {
        names = document
            .states
            .iter()
            .map(|state| enclose(&state.name))
            .collect();
    }
    let having = |flag: fn(&crate::document::State) -> bool| {
        document
            .states
            .iter()
            .zip(&names)
            .filter(|(state, _)| flag(state))
            .map(|(_, name)| name)
            .join(", ")
    };
    let word = |label: &Label| {
        if label.is_empty() {
            "%".to_owned()
        } else {
            label.iter().map(|symbol| enclose(symbol)).collect()
        }
    };
    let moves = document
        .moves
        .iter()
        .map(|step| {
            format!(
                "{}, {} -> {}",
                names[step.from],
                word(&step.label),
                names[step.to]
            )
        })
        .join(";\n");
    let mut written = Written::from(format!(
        "{{states}}\n{}\n{{start state}}\n{}\n{{accepting states}}\n{}\n{{transitions}}\n{moves}\n",
        having(|_| true),
        having(|state| state.initial),
        having(|state| state.accepting)
    ));
    written.warn_if(
        !one_start,
        "Forlan has exactly one start state, so a new one was added.",
    );
    written.warn_if(
        document.states.iter().any(|state| bare(&state.name) != state.name) || written.text.contains("<u"),
        "Forlan allows only letters, digits and commas. Other characters are left out of names, and written as codes in symbols.",
    );
    written.warn_of_unused_symbols(&document);
    written.warn_of_notes(&document);
    written
}

//! Reads a table that has a row for each move, with the columns state, input and next state.

use super::cell::{StateCell, means_no_move};
use super::grid::Row;
use crate::error::{Error, Result};
use crate::formats::draft::Draft;
use crate::formats::typed::{canonical_name, read_columns, read_names};

/// Recognizes such a table by the headings after its corner.
pub fn detect(headings: &[String]) -> bool {
    let [input, target] = headings else {
        return false;
    };
    starts_with_any(input, &["input", "symbol", "read"])
        && starts_with_any(target, &["next", "new state", "target"])
}

fn starts_with_any(heading: &str, words: &[&str]) -> bool {
    let heading = heading.to_lowercase();
    words.iter().any(|word| heading.starts_with(word))
}

pub fn add_row(draft: &mut Draft, row: &Row) -> Result<()> {
    let [source, input, targets] = &row.cells[..row.width()] else {
        return Err(Error::syntax(
            "This row does not have a state, an input and a next state.",
        ));
    };
    let from = add_state(draft, source);
    if means_no_move(targets) {
        return Ok(());
    }
    for target in read_names(targets.trim_matches(['{', '}']))? {
        let to = add_state(draft, &target);
        draft.connect(from, &read_columns(input)?, to)?;
    }
    Ok(())
}

/// A state appears in many cells, and a mark in any one of them counts.
fn add_state(draft: &mut Draft, cell: &str) -> usize {
    let cell = StateCell::parse(cell);
    let state = draft.find_or_add(&canonical_name(cell.name));
    draft.states[state].initial |= cell.initial;
    draft.states[state].accepting |= cell.accepting;
    state
}

//! The warnings above a trace.

use crate::ui::Bench;
use crate::ui::worker::use_remarks;
use itertools::Itertools;
use yew::prelude::*;

/// Lists the warnings about the inputs' texts, and after them those in `more`.
#[hook]
pub fn use_notes(bench: &Bench, more: Vec<Html>) -> Html {
    let letters = bench.view.setup.inputs.iter().unique();
    let entries = letters
        .filter_map(|letter| bench.workspace().get(letter))
        .collect_vec();
    let remarks = use_remarks(entries.iter().map(|entry| entry.text.clone()).collect());

    let mut notes = Vec::new();
    for (entry, remarks) in entries.iter().zip(&*remarks) {
        let letter = &entry.letter;
        for warning in &remarks.warnings {
            notes.push(Html::from(format!("{letter}: {}", warning.text)));
        }
        if let Some(error) = &remarks.error {
            notes.push(Html::from(format!(
                "The text of {letter} has an error, so its last good drawing is used. {}",
                error.message
            )));
        }
    }
    notes.extend(more);
    html! {
        if !notes.is_empty() {
            <div class="notes" tabindex="0">
                for note in notes {
                    <p class="warning">{note}</p>
                }
            </div>
        }
    }
}

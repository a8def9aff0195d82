//! What a reader gives: a document, and a warning for each guess or doubt.

use super::guess::{Guess, QUOTE_LENGTH};
use crate::document::Document;
use crate::wording::clip;
use serde::{Deserialize, Serialize};

const NO_INITIAL_STATE: Guess = Guess {
    usual: "having no initial state",
    other: "starting in the first state",
};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub document: Document,
    pub title: String,
    /// The words that the file lists for trying the automaton on.
    pub tests: Vec<String>,
    /// Whether it came as typed text or an expression, which the editor can show as it is.
    pub typed: bool,
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Warning {
    pub text: String,
    /// A warning about a guess has the guess's name, which `read_with` can flip, and a description
    /// of the reading that flipping it gives.
    pub other: Option<(String, String)>,
}

impl From<String> for Warning {
    fn from(text: String) -> Self {
        Self { text, other: None }
    }
}

impl Reading {
    pub(super) fn new(document: Document, warnings: Vec<Warning>) -> Self {
        Self {
            document,
            warnings,
            ..Self::default()
        }
    }

    /// Warns if there are states but none is initial. Flipping that guess makes the first initial.
    pub(super) fn check_initial_state(&mut self, flipped: &[String]) {
        let states = &mut self.document.states;
        if states.is_empty() || states.iter().any(|state| state.initial) {
            return;
        }
        let outcome = if NO_INITIAL_STATE.is_flipped(flipped) {
            let first = &mut states[0];
            first.initial = true;
            format!("{} was made initial", clip(&first.name, QUOTE_LENGTH))
        } else {
            "the automaton accepts nothing".to_owned()
        };
        let text = format!("No state is initial, so {outcome}.");
        self.warnings.push(NO_INITIAL_STATE.warning(text, flipped));
    }
}

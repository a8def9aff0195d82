//! Where the user is. This is stored beside the workspace, so that a reload returns there.
//!
//! The names of these fields and variants are part of the stored format and of shared links.

use super::setup::Setup;
use crate::context::drawn_trace::Display;
use serde::{Deserialize, Serialize};

const VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Mode {
    Edit,
    #[default]
    Watch,
    Practise,
    Teach,
}

impl Mode {
    /// Whether the mode shows an operation at work on its inputs.
    pub fn has_operation(self) -> bool {
        matches!(self, Self::Watch | Self::Practise)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct View {
    pub mode: Mode,
    /// The letter of the automaton in the editor.
    pub current: String,
    pub setup: Setup,
    pub display: Display,
}

#[derive(Serialize, Deserialize)]
struct Saved {
    version: u32,
    view: View,
}

impl View {
    pub fn write(&self) -> String {
        let saved = Saved {
            version: VERSION,
            view: self.clone(),
        };
        serde_json::to_string(&saved).expect("plain data always serializes")
    }

    /// A view holds no work, so one that cannot be read is simply not used.
    pub fn read(text: &str) -> Option<Self> {
        let saved: Saved = serde_json::from_str(text).ok()?;
        (saved.version == VERSION).then_some(saved.view)
    }

    /// Whether the automaton with this letter is on view.
    pub fn shows(&self, letter: &String) -> bool {
        if self.mode.has_operation() {
            self.setup.inputs.contains(letter)
        } else {
            self.current == *letter
        }
    }

    /// Whether the two show the same mode, automata and operation, whatever the options and step.
    pub fn is_same_place(&self, other: &Self) -> bool {
        if self.mode != other.mode {
            false
        } else if self.mode.has_operation() {
            self.setup.op == other.setup.op && self.setup.inputs == other.setup.inputs
        } else {
            self.current == other.current
        }
    }
}

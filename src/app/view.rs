//! Where the user is. It is stored beside the workspace so that a reload returns there.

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
    /// Writing an exercise, and grading.
    Teach,
}

impl Mode {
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
        serde_json::to_string(&Saved {
            version: VERSION,
            view: self.clone(),
        })
        .expect("plain data always serializes")
    }

    /// A view holds no work, so one that cannot be read is simply not used.
    pub fn read(text: &str) -> Option<Self> {
        serde_json::from_str::<Saved>(text)
            .ok()
            .filter(|saved| saved.version == VERSION)
            .map(|saved| saved.view)
    }
}

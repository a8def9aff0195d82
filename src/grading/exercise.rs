//! An exercise. These types are the format of its link: change them only with a new version.

use crate::error::Result;
use crate::formats::{json, packed};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    pub title: String,
    pub prompt: String,
    /// Typed text or an expression.
    pub reference: String,
    pub require: Conditions,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Conditions {
    /// Missing moves are allowed, unless it must also be `complete`.
    pub dfa: bool,
    pub complete: bool,
    pub minimal: bool,
    pub most_states: Option<usize>,
}

impl Exercise {
    /// All that grading depends on.
    pub fn without_wording(&self) -> Self {
        Self {
            title: String::new(),
            prompt: String::new(),
            ..self.clone()
        }
    }

    pub fn pack(&self) -> String {
        packed::pack(&serde_json::to_string(self).expect("plain data always serializes"))
    }

    pub fn unpack(text: &str) -> Result<Self> {
        json::parse(&packed::unpack(text)?)
    }
}

impl Conditions {
    pub fn needs_dfa(self) -> bool {
        self.dfa || self.complete || self.minimal
    }

    pub fn describe(self) -> String {
        let size = self
            .most_states
            .map(|most| format!(" with at most {}", crate::wording::count(most, "state")));
        let kind = match (self.minimal, self.complete) {
            (true, true) => "a minimal complete DFA",
            (true, false) => "a minimal DFA",
            (false, true) => "a complete DFA",
            _ if self.dfa => "a DFA",
            _ if size.is_some() => "an automaton",
            _ => "any automaton or expression",
        };
        format!("Answer with {kind}{}.", size.unwrap_or_default())
    }
}

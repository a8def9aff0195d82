//! What a user edits and saves: named, placed and maybe unfinished automata.

pub mod edit;
pub mod history;
pub mod named_nfa;
pub mod names;
mod normalize;
mod point;
pub mod workspace;

use crate::regex::{Dialect, Parsed, parse};
pub use point::Point;
use serde::{Deserialize, Serialize};

/// Names are unique, and moves refer to states by index.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Document {
    /// The declared symbols, if any. They include all that moves read.
    pub alphabet: Vec<String>,
    pub states: Vec<State>,
    pub moves: Vec<Move>,
    pub bends: Vec<Bend>,
    pub notes: Vec<Note>,
    /// A document that is an expression has no states.
    pub expression: Option<Expression>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Expression {
    pub text: String,
    pub dialect: Dialect,
}

impl Expression {
    pub fn parse(&self) -> crate::error::Result<Parsed> {
        parse(&self.text, Some(self.dialect))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct State {
    pub name: String,
    pub initial: bool,
    pub accepting: bool,
    pub position: Option<Point>,
}

/// An arrow's shape, where the user has chosen it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bend {
    pub from: usize,
    pub to: usize,
    /// How far its control points lie to the left; for a loop, its direction in radians.
    pub amount: f32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub text: String,
    pub at: Point,
}

/// A word of symbols: usually one, and none for ε.
pub type Label = Vec<String>;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Move {
    pub from: usize,
    pub label: Label,
    pub to: usize,
}

impl Document {
    /// Declared and used symbols, with repeats.
    pub fn symbols(&self) -> impl Iterator<Item = &str> {
        self.alphabet
            .iter()
            .chain(self.moves.iter().flat_map(|step| &step.label))
            .map(String::as_str)
    }

    /// Only if every state has one.
    pub fn positions(&self) -> Option<Vec<Point>> {
        self.states.iter().map(|state| state.position).collect()
    }

    /// The labels of each ordered pair of states that has any.
    pub fn arrows(&self) -> indexmap::IndexMap<(usize, usize), Vec<&Label>> {
        let mut arrows = indexmap::IndexMap::<_, Vec<_>>::new();
        self.moves.iter().for_each(|step| {
            arrows
                .entry((step.from, step.to))
                .or_default()
                .push(&step.label)
        });
        arrows
    }

    pub fn labels(&self, from: usize, to: usize) -> impl Iterator<Item = &Label> {
        self.moves
            .iter()
            .filter(move |step| (step.from, step.to) == (from, to))
            .map(|step| &step.label)
    }
}

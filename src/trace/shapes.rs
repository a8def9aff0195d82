//! The shapes that a lesson shows beside its figures. All text in them is prose.

use super::text::Text;
use super::{Item, StepRange};
use crate::algorithms::table_filling;
use crate::automaton::StateId;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Table {
    /// No header if empty.
    pub columns: Vec<Text>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Row {
    pub visible: StepRange,
    /// Each with the step that fills it. A row may be shorter than the header.
    pub cells: Vec<(Text, u32)>,
    /// The state that the row is about.
    pub state: Option<Item>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Worklist {
    pub is_stack: bool,
    /// In order of arrival.
    pub entries: Vec<Waiting>,
}

impl Worklist {
    /// The entries that are on it at this step, next out first.
    pub fn waiting(&self, step: u32) -> Vec<usize> {
        let present =
            (0..self.entries.len()).filter(|&entry| self.entries[entry].visible.covers(step));
        if self.is_stack {
            present.rev().collect()
        } else {
            present.collect()
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Waiting {
    pub text: Text,
    pub visible: StepRange,
    pub state: Option<Item>,
}

/// The pairs of a figure's states. Cells are in the order of `table_filling::cell`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Triangle {
    pub figure: usize,
    pub symbols: Vec<String>,
    pub cells: Vec<Option<Marking>>,
    /// From this step on, a pair without a mark is known to be equivalent.
    pub settled: StepRange,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Marking {
    pub step: u32,
    /// The word's first symbol, and the cell that holds the rest of it. `None` for ε.
    pub first: Option<(u32, u32)>,
}

impl Triangle {
    /// The place in `cells` of the pair of two different states, given in either order.
    pub fn cell(p: usize, q: usize) -> usize {
        table_filling::cell(StateId::new(p), StateId::new(q))
    }

    /// Its length is the round that marked the cell.
    pub fn word(&self, cell: usize) -> Vec<&str> {
        let first = |cell: usize| self.cells[cell]?.first;
        let links = std::iter::successors(first(cell), |&(_, rest)| first(rest as usize));
        links
            .map(|(symbol, _)| self.symbols[symbol as usize].as_str())
            .collect()
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Tape {
    /// Each with the step that reads it.
    pub letters: Vec<(Text, u32)>,
}

/// In post-order: the last node is the root.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SyntaxTree {
    pub nodes: Vec<Branch>,
}

/// Its texts are plain, not prose.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Branch {
    pub label: String,
    pub children: Vec<u32>,
    /// With the step that writes it.
    pub note: Option<(String, u32)>,
}

/// A partition of states into blocks.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Blocks {
    /// The row's heading; or, of a row that stands alone, the stem of its blocks' numbered names.
    pub label: String,
    pub alone: bool,
    pub blocks: Vec<Vec<Item>>,
    pub visible: StepRange,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Venn {
    pub letters: [String; 2],
    /// A word only in the first, one in both and one only in the second, each with the step that finds it.
    pub words: [Option<(Text, u32)>; 3],
    /// The step from which a side without a word is known to be empty.
    pub settled: u32,
}

/// The words x, y and z, as plain symbols.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Pump {
    pub parts: [Vec<String>; 3],
}

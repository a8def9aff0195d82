//! Turns an algorithm's events into a lesson: panels whose parts know when they appear, and steps
//! that say what happens and what is lit. Any step is drawn without replaying the ones before it.

pub mod builder;
pub mod figure;
pub mod frame;
mod packed;
pub mod prose;
pub mod shapes;
pub mod text;

use figure::Figure;
use packed::Packed;
use serde::{Deserialize, Serialize};
use shapes::{Blocks, Pump, SyntaxTree, Table, Tape, Triangle, Venn, Worklist};
use text::Text;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Trace {
    /// Pseudocode, as prose. Steps number its lines from 1.
    pub code: Vec<Text>,
    pub cost: String,
    pub panels: Vec<Panel>,
    pub figures: Vec<Figure>,
    pub tables: Vec<Table>,
    pub worklists: Vec<Worklist>,
    pub triangles: Vec<Triangle>,
    pub tapes: Vec<Tape>,
    pub trees: Vec<SyntaxTree>,
    /// The rows of each panel of partitions.
    pub partitions: Vec<Vec<Blocks>>,
    pub venns: Vec<Venn>,
    pub pumps: Vec<Pump>,
    pub picks: Option<Picks>,
    /// Never empty once the lesson is finished.
    pub steps: Packed<Step>,
    /// The steps at which a round starts, and what a round is called: "round", "subset", "pair".
    pub ticks: Vec<u32>,
    pub round_name: String,
}

impl Trace {
    /// What lights up with a state.
    pub fn links(&self, item: Item) -> &[Item] {
        match item {
            Item::State(figure, state) => &self.figures[figure].nodes[state as usize].links,
            _ => &[],
        }
    }

    /// Empty for what is not a state.
    pub fn state_name(&self, item: Item) -> &str {
        if let Item::State(figure, state) = item {
            &self.figures[figure].nodes[state as usize].name
        } else {
            ""
        }
    }

    /// Whether the item is a state that is on view at the step.
    pub fn shows(&self, item: Item, step: u32) -> bool {
        let Item::State(figure, state) = item else {
            return false;
        };
        let has_panel = self
            .panels
            .iter()
            .any(|panel| panel.shape == Shape::Figure(figure) && panel.visible.covers(step));
        has_panel
            && self.figures[figure]
                .nodes
                .get(state as usize)
                .is_some_and(|node| node.visible.covers(step))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub sentence: Text,
    /// What to ask before this step, if there is something better than "what happens next?".
    pub cue: Text,
    /// 0 if no line of the pseudocode applies.
    pub line: u8,
    pub round: u32,
    /// Whether the algorithm itself counts this round, so that its number is worth showing.
    pub numbered: bool,
    pub highlights: Vec<(Item, Highlight)>,
    pub detours: Vec<Detour>,
}

/// An order of states that the user can change by clicking one in the result.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Picks {
    /// The option that takes the order, as a list of these names.
    pub option: String,
    pub names: Vec<String>,
    /// The states in this run's order, each with the step that picks it.
    pub made: Vec<(u32, u32)>,
}

impl Picks {
    /// The order in which the state is the next one picked after `step`, and the step that then picks it.
    pub fn choose(&self, state: u32, step: u32) -> Option<(Vec<&str>, u32)> {
        let (done, later) = self
            .made
            .split_at(self.made.partition_point(|pick| pick.1 <= step));
        later.iter().find(|pick| pick.0 == state)?;
        let order = done.iter().map(|pick| pick.0).chain([state]);
        Some((
            order
                .map(|state| self.names[state as usize].as_str())
                .collect(),
            later[0].1,
        ))
    }
}

/// Another trace that a step offers to open.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Detour {
    pub label: String,
    pub op: String,
    /// Positions among this lesson's inputs.
    pub inputs: Vec<usize>,
    /// Values as JSON text.
    pub options: Vec<(String, String)>,
}

/// A part of a shape. The first field says which figure, table and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Item {
    State(usize, u32),
    Arrow(usize, u32, u32),
    Row(usize, u32),
    Cell(usize, u32, u32),
    Entry(usize, u32),
    /// A triangle's cell, by `table_filling::cell`.
    Pair(usize, u32),
    Letter(usize, u32),
    Branch(usize, u32),
    /// By row and place in the row.
    Block(usize, u32, u32),
    Group(usize, u32),
    /// A pebble on the last state, which came from the other or has just dropped.
    Pebble(usize, Option<u32>, u32),
}

impl Item {
    /// Its row and column, if it is a part of this table.
    pub fn place_in_table(self, index: usize) -> Option<(u32, usize)> {
        match self {
            Self::Row(table, row) if table == index => Some((row, 0)),
            Self::Cell(table, row, column) if table == index => Some((row, column as usize)),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Highlight {
    /// Blue: where we are.
    Here,
    /// Amber: what this step reaches or adds.
    Reached,
    /// What the pointer is on, and what belongs to it; or a third thing that a step refers to.
    Pointed,
}

/// The steps `from..until`, during which something is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct StepRange {
    pub from: u32,
    pub until: u32,
}

impl StepRange {
    pub const NEVER: Self = Self { from: 0, until: 0 };
    pub const ALWAYS: Self = Self::since(0);

    pub const fn since(from: u32) -> Self {
        Self {
            from,
            until: u32::MAX,
        }
    }

    pub fn when(condition: bool) -> Self {
        if condition { Self::ALWAYS } else { Self::NEVER }
    }

    pub fn covers(self, step: u32) -> bool {
        (self.from..self.until).contains(&step)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Panel {
    pub title: String,
    pub note: Text,
    /// Whether the note counts the states, so that the page need not.
    pub note_has_size: bool,
    pub place: Place,
    pub shape: Shape,
    pub visible: StepRange,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Place {
    Source,
    Work,
    Result,
    Side,
}

/// An index into the lesson's list of that shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Shape {
    Figure(usize),
    Table(usize),
    Worklist(usize),
    Triangle(usize),
    Tape(usize),
    Tree(usize),
    Blocks(usize),
    Venn(usize),
    Pump(usize),
}

//! What every kind of practice has to provide.

use super::answer::Click;
use crate::automaton::{StateId, Symbol};
use crate::context::{Context, Input};
use crate::error::{Error, Result};
use crate::trace::builder::TraceBuilder;
use crate::trace::{Item, Line, StepRange, prose};
use crate::wording;

/// The most states, symbols or letters that anyone works through by hand.
const LARGEST: usize = 40;
/// What is not found yet. It is laid out with the rest, so that nothing moves when it appears.
const UNFOUND: StepRange = StepRange::since(u32::MAX / 2);

pub fn check_size(size: usize, what: &str) -> Result<()> {
    match size {
        0..=LARGEST => Ok(()),
        _ => Err(Error::limit(format!(
            "Practice takes at most {LARGEST} {what}, and this has more. Try a new problem, or watch this one."
        ))),
    }
}

pub fn visible(found: bool) -> StepRange {
    if found { StepRange::ALWAYS } else { UNFOUND }
}

/// Names a question.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Start,
    Closure(StateId),
    Move(StateId, Symbol),
    Final(StateId),
    Arrow(StateId, StateId),
    /// The only question that is open.
    Next,
}

/// Prose, and the evidence that lights up with it.
#[derive(Clone, Debug, Default)]
pub struct Feedback {
    pub text: String,
    pub highlights: Vec<Item>,
}

impl Feedback {
    pub fn new(text: impl Into<String>, highlights: impl IntoIterator<Item = Item>) -> Self {
        Self {
            text: text.into(),
            highlights: highlights.into_iter().collect(),
        }
    }
}

#[derive(Debug)]
pub enum Mistake {
    Wrong(Feedback),
    Unclear(String),
}

pub type Checked<T = Feedback> = std::result::Result<T, Mistake>;

pub fn wrong<T>(text: String, highlights: impl IntoIterator<Item = Item>) -> Checked<T> {
    Err(Mistake::Wrong(Feedback::new(text, highlights)))
}

#[derive(Default)]
pub struct Question {
    pub title: String,
    pub prompt: String,
    /// Of the pseudocode.
    pub line: Option<Line>,
    pub here: Vec<Item>,
    /// The cell that it fills. A click there chooses this question.
    pub spot: Option<Item>,
    pub field: Option<&'static str>,
    pub buttons: &'static [&'static str],
    pub clicks: Vec<(Item, Click)>,
    /// A nudge, then the evidence. The answer itself comes third.
    pub hints: [Feedback; 2],
    /// A right answer, as it could be typed.
    pub solution: String,
}

pub trait Drill {
    /// The questions that can be answered now, in the order of the trace.
    fn open(&self) -> Vec<Key>;

    fn ask(&self, key: Key) -> Question;

    /// A right answer moves the work on, and a wrong one changes nothing.
    fn answer(&mut self, key: Key, text: &str) -> Checked;

    /// Adds the work so far, in the shapes that `Slots` promised.
    fn draw(&self, builder: &mut TraceBuilder);

    /// Needed where the student's choices can lead to another ending than the trace's.
    fn conclusion(&self) -> Option<String> {
        None
    }
}

/// The places that the next figure and table of the lesson will have.
#[derive(Clone, Copy)]
pub struct Slots {
    pub figure: usize,
    pub table: usize,
}

impl Slots {
    pub fn of(context: &Context) -> Self {
        let trace = context.builder.as_ref().map(|builder| &builder.trace);
        Self {
            figure: trace.map_or(0, |trace| trace.figures.len()),
            table: trace.map_or(0, |trace| trace.tables.len()),
        }
    }

    pub fn cell(self, row: usize, column: usize) -> Item {
        Item::Cell(self.table, row as u32, column as u32)
    }
}

/// The words and items by which questions refer to an input.
impl Input {
    pub(super) fn name(&self, state: StateId) -> String {
        prose::name(self.automaton.name(state))
    }

    pub(super) fn names(&self, states: impl IntoIterator<Item = StateId>) -> String {
        wording::list(states.into_iter().map(|state| self.name(state)))
    }

    pub(super) fn set(&self, states: &[StateId]) -> String {
        prose::name(&self.set_name(states))
    }

    pub(super) fn symbol(&self, symbol: Symbol) -> String {
        self.figure().symbol(symbol).to_string()
    }

    pub(super) fn items(&self, states: &[StateId]) -> Vec<Item> {
        states
            .iter()
            .map(|&state| self.figure().state(state))
            .collect()
    }

    /// An arrow and its target.
    pub(super) fn hop(&self, from: StateId, to: StateId) -> [Item; 2] {
        [self.figure().arrow(from, to), self.figure().state(to)]
    }
}

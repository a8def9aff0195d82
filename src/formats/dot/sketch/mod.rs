//! Finds the automaton in a picture of nodes and links.
//!
//! Languages for diagrams have no notion of an initial state. People draw an arrow to it from a
//! node that is invisible or has no label, so `roles` must tell such nodes from the states. Where
//! nothing is drawn to mark a state, `unmarked` goes by what is written on it.

mod roles;
mod unmarked;
pub mod words;

pub use roles::is_move_at_mark;

use crate::document::{Document, Point, State};
use crate::error::{Error, Result};
use crate::formats::draft::Draft;
use crate::formats::picture_label::{self, Arrow};
use crate::formats::reading::Reading;
use crate::limits;
use itertools::Itertools;
use roles::Role;

/// A text with this comment has no initial or no final state on purpose.
const FULLY_MARKED: &str = "Only the marked states are initial or final.";

#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    /// It has a border, as a state has.
    Outlined,
    /// It is mere text, or a note.
    Text,
    /// It is a dot, or cannot be seen at all.
    Mark,
}

pub struct Node {
    pub id: String,
    pub label: String,
    pub look: Look,
    /// Whether the language itself marks it as initial, which an arrow from a marker does not.
    pub is_initial: bool,
    pub is_accepting: bool,
    /// Some people give a final state a thick border in place of a second ring.
    pub has_thick_border: bool,
    /// What is said of it besides its label, such as a note beside it or the name of its style.
    pub remarks: Vec<String>,
    pub position: Option<Point>,
    pub line: usize,
}

/// A line between two nodes, which are given by their indices.
pub struct Link {
    pub from: usize,
    pub to: usize,
    pub label: String,
    pub has_head: bool,
    pub line: usize,
}

pub struct Sketch {
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
}

/// Gives the comment that a written file needs, if a reader would otherwise guess what it lacks.
pub fn comment_against_guessing(document: &Document) -> Option<&'static str> {
    let has_initial = document.states.iter().any(|state| state.initial);
    let has_final = document.states.iter().any(|state| state.accepting);
    (!has_initial || !has_final).then_some(FULLY_MARKED)
}

/// Counts the bytes of labels, as a short text can put one long label on very many things.
#[derive(Default)]
pub struct LabelBudget {
    spent: usize,
}

impl LabelBudget {
    pub fn spend(&mut self, bytes: usize) -> Result<()> {
        self.spent = self.spent.saturating_add(bytes);
        if self.spent > limits::NAME_BYTES {
            return Err(Error::limit(format!(
                "The labels of a picture can have at most {} MB together.",
                limits::NAME_BYTES >> 20
            )));
        }
        Ok(())
    }
}

impl Node {
    /// Makes a node that has a border and shows its id.
    pub fn new(id: &str, line: usize) -> Self {
        Self {
            id: id.to_owned(),
            label: id.to_owned(),
            look: Look::Outlined,
            is_initial: false,
            is_accepting: false,
            has_thick_border: false,
            remarks: Vec::new(),
            position: None,
            line,
        }
    }

    /// Gives its label on one line, or its id if it has no label.
    fn name(&self) -> String {
        if self.label.trim().is_empty() {
            return self.id.clone();
        }
        self.label.split('\n').map(str::trim).join(" ")
    }
}

impl Link {
    pub fn reversed(&self) -> Self {
        Self {
            from: self.to,
            to: self.from,
            label: self.label.clone(),
            ..*self
        }
    }
}

impl Sketch {
    /// Fills the draft and finishes it. `text` is the source of the picture.
    pub fn read(mut self, mut draft: Draft, text: &str) -> Result<Reading> {
        for node in &mut self.nodes {
            if node.look == Look::Text && node.label.trim().is_empty() {
                node.look = Look::Mark;
            }
        }
        let links = roles::without_mere_lines(&mut draft, &self.nodes, self.links);
        let roles = roles::assign(&mut draft, &self.nodes, &links);
        let state_of_node = add_nodes(&mut draft, &self.nodes, &roles);

        let mut arrows = Vec::new();
        for link in links {
            match (state_of_node[link.from], state_of_node[link.to]) {
                (Some(from), Some(to)) => arrows.push(Arrow {
                    from,
                    label: link.label,
                    to,
                }),
                (None, Some(to)) if roles[link.from] == Role::StartMarker => {
                    draft.states[to].initial = true;
                }
                (Some(from), None) if roles[link.to] == Role::EndMarker => {
                    draft.states[from].accepting = true;
                }
                _ => {}
            }
        }
        picture_label::connect(&mut draft, &arrows)?;
        if text.contains(FULLY_MARKED) {
            return Ok(draft.finish());
        }
        self.nodes
            .retain(|node| draft.states.contains_key(&node.id));
        unmarked::guess(&mut draft, &self.nodes);
        Ok(draft.finish_guessing_start())
    }
}

/// Adds the states and the notes. It gives the state that each node became, if it became one.
fn add_nodes(draft: &mut Draft, nodes: &[Node], roles: &[Role]) -> Vec<Option<usize>> {
    let mut state_of_node = vec![None; nodes.len()];
    for (index, node) in nodes.iter().enumerate() {
        match roles[index] {
            Role::State | Role::InitialState => {
                let state = draft.find_or_add(&node.id);
                draft.states[state] = State {
                    name: node.name(),
                    initial: node.is_initial || roles[index] == Role::InitialState,
                    accepting: node.is_accepting,
                    position: node.position,
                };
                state_of_node[index] = Some(state);
            }
            Role::Note => draft.add_note(&node.label, node.position),
            Role::StartMarker | Role::EndMarker | Role::Spacer => {}
        }
    }
    state_of_node
}

//! An automaton as a lesson shows it: each state and move knows when it appears.

use super::text::{self, Text, text};
use super::{Item, StepRange};
use crate::automaton::{StateId, Symbol};
use crate::document::named_nfa::NamedNfa;
use crate::document::{Bend, Document, Note, Point};
use crate::formats::word;
use crate::wording;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    pub placement: Placement,
    pub bends: Vec<Bend>,
    pub notes: Vec<Note>,
    /// What the pane says while no state is there yet.
    pub promise: String,
    /// Inner ones first.
    pub groups: Vec<Group>,
    /// Whether its labels are expressions and not symbols.
    pub has_expressions: bool,
}

/// A labelled box around a range of states.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Group {
    pub states: (u32, u32),
    pub label: String,
    pub visible: StepRange,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Node {
    pub name: String,
    pub visible: StepRange,
    pub initial: StepRange,
    pub accepting: StepRange,
    pub waiting: StepRange,
    pub greyed: StepRange,
    pub trap: bool,
    /// Short tags, each with the step that attaches it.
    pub badges: Vec<(String, u32)>,
    /// What lights up with this state: its members in the sources, its row in a table.
    pub links: Vec<Item>,
    /// Whether the linked states glide together into this one as it appears.
    pub merges: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edge {
    pub from: u32,
    pub to: u32,
    /// Empty for ε.
    pub label: String,
    pub visible: StepRange,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Placement {
    #[default]
    Free,
    Given(Vec<Point>),
    /// A row and a column for each state, used if that reads well.
    Grid(Vec<(u32, u32)>),
    /// A half row and a column for each state, which the structure dictates.
    Lattice(Vec<(u32, u32)>),
}

impl Node {
    pub fn of(automaton: &NamedNfa, state: StateId, name: String, visible: StepRange) -> Self {
        let nfa = &automaton.nfa;
        let (initial, accepting) = (
            StepRange::when(nfa.is_initial(state)),
            StepRange::when(nfa.is_final(state)),
        );
        Self {
            name,
            visible,
            initial,
            accepting,
            trap: nfa.is_trap(state) && !nfa.is_initial(state),
            ..Self::default()
        }
    }
}

impl Edge {
    pub fn of(
        automaton: &NamedNfa,
        (from, symbol, to): (StateId, Symbol, StateId),
        visible: StepRange,
    ) -> Self {
        Self {
            from: from.0,
            to: to.0,
            label: automaton.alphabet.spell(symbol).to_owned(),
            visible,
        }
    }
}

impl Figure {
    pub fn of_document(document: &Document) -> Self {
        let nodes = document.states.iter().map(|state| Node {
            name: state.name.clone(),
            visible: StepRange::ALWAYS,
            initial: StepRange::when(state.initial),
            accepting: StepRange::when(state.accepting),
            ..Node::default()
        });
        let edges = document.moves.iter().map(|step| Edge {
            from: step.from as u32,
            to: step.to as u32,
            label: if step.label.is_empty() {
                String::new()
            } else {
                word::write(&step.label)
            },
            visible: StepRange::ALWAYS,
        });
        let placement = document
            .positions()
            .map_or(Placement::Free, Placement::Given);
        Self {
            nodes: nodes.collect(),
            edges: edges.collect(),
            placement,
            bends: document.bends.clone(),
            notes: document.notes.clone(),
            ..Self::default()
        }
    }

    /// A shortest word from an initial state, over the moves of the finished figure.
    pub fn shortest_word(&self, target: u32) -> Option<Vec<&str>> {
        let last = u32::MAX - 1;
        let mut leaving = vec![Vec::new(); self.nodes.len()];
        self.edges
            .iter()
            .filter(|edge| edge.visible.covers(last))
            .for_each(|edge| leaving[edge.from as usize].push(edge));
        let initial = (0..self.nodes.len()).filter(|&state| self.nodes[state].initial.covers(last));
        let mut queue: VecDeque<(usize, Option<&Edge>)> =
            initial.map(|state| (state, None)).collect();
        let mut entered: Vec<Option<Option<&Edge>>> = vec![None; self.nodes.len()];
        while let Some((state, by)) = queue.pop_front() {
            if entered[state].is_none() {
                entered[state] = Some(by);
                for &edge in &leaving[state] {
                    let push = if edge.label.is_empty() {
                        VecDeque::push_front
                    } else {
                        VecDeque::push_back
                    };
                    push(&mut queue, (edge.to as usize, Some(edge)));
                }
            }
        }
        let path = std::iter::successors(entered[target as usize]?, |edge| {
            entered[edge.from as usize]?
        });
        let mut word: Vec<&str> = path
            .map(|edge| edge.label.as_str())
            .filter(|label| !label.is_empty())
            .collect();
        word.reverse();
        Some(word)
    }
}

/// The line under a figure's title, such as "NFA · 4 states · Σ = {a, b}".
pub fn summary(automaton: &NamedNfa) -> Text {
    let symbols = crate::formats::typed::shorten_runs(automaton.alphabet.spellings(), '–');
    text!(
        "{kind} · {states} · Σ = {{{alphabet}}}",
        kind = automaton.nfa.kind().name(),
        states = wording::count(automaton.nfa.len(), "state"),
        alphabet = wording::join(
            symbols.iter().map(|symbol| text::symbol(symbol)),
            ", ",
            ", "
        ),
    )
}

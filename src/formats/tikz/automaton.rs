//! Finds the automaton among the nodes and arrows of a TikZ picture.

use super::options::Options;
use super::placement;
use crate::document::{Point, State};
use crate::error::{Error, Result};
use crate::formats::draft::Draft;
use crate::formats::guess::Guess;
use crate::formats::other_machines::OtherMachine;
use crate::formats::picture_label::{self, Arrow};
use crate::formats::reading::Reading;
use crate::formats::source::Cursor;
use indexmap::IndexMap;

const PLAIN_NODE: Guess = Guess {
    usual: "a state, though it lacks the style “state”",
    other: "a remark",
};

/// A node whose styles are expanded and whose position is worked out.
pub struct Placed<'a> {
    pub options: Options,
    pub text: String,
    pub position: Option<Point>,
    /// Where the node is written, for an error to point at.
    pub at: Cursor<'a>,
}

/// Each end is the index of a node, or `None` if it is a bare coordinate.
pub struct NodeArrow {
    pub from: Option<usize>,
    pub label: String,
    pub to: Option<usize>,
    pub options: Options,
}

pub fn read(
    mut draft: Draft,
    nodes: &IndexMap<String, Placed>,
    node_arrows: Vec<NodeArrow>,
) -> Result<Reading> {
    let mut has_move = vec![false; nodes.len()];
    for arrow in &node_arrows {
        if !arrow.label.is_empty() && !arrow.label.eq_ignore_ascii_case("start") {
            for node in [arrow.from, arrow.to].into_iter().flatten() {
                has_move[node] = true;
            }
        }
    }
    let mut state_of_node = Vec::new();
    for ((id, node), has_move) in nodes.iter().zip(has_move) {
        if node.options.has("state with output") {
            return Err(node.at.locate(OtherMachine::Moore.refusal()));
        }
        if has_state_style(&node.options) || (has_move && draft.takes_usual(PLAIN_NODE, id)) {
            state_of_node.push(Some(add_state(&mut draft, id, node)));
        } else {
            state_of_node.push(None);
            if !node.text.eq_ignore_ascii_case("start") {
                draft.add_note(&node.text, node.position);
            }
        }
    }
    if draft.states.is_empty() && !nodes.is_empty() {
        return Err(Error::syntax(
            "No node of this picture has the style “state”, so it holds no automaton.",
        ));
    }
    add_moves(&mut draft, node_arrows, &state_of_node)?;
    Ok(draft.finish())
}

fn is_accepting(options: &Options) -> bool {
    options.marks("accepting") || options.has("double")
}

fn has_state_style(options: &Options) -> bool {
    let styles = ["state", "state without output", "circle"];
    let is_styled = options.marks("initial")
        || is_accepting(options)
        || styles.iter().any(|style| options.has(style));
    is_styled && options.get("draw") != Some("none")
}

fn add_state(draft: &mut Draft, id: &str, node: &Placed) -> usize {
    // The id of a node without a name is its number after a backslash.
    let index = draft.find_or_add(id.trim_start_matches('\\'));
    draft.states[index] = State {
        name: node.text.clone(),
        initial: node.options.marks("initial"),
        accepting: is_accepting(&node.options),
        position: node.position,
    };
    index
}

fn add_moves(
    draft: &mut Draft,
    node_arrows: Vec<NodeArrow>,
    state_of_node: &[Option<usize>],
) -> Result<()> {
    let state_at = |end: Option<usize>| state_of_node[end?];
    let mut arrows = Vec::new();
    for arrow in node_arrows {
        match (state_at(arrow.from), state_at(arrow.to)) {
            (Some(from), Some(to)) => {
                if let Some(start) = draft.states[from].position
                    && let Some(end) = draft.states[to].position
                    && let Some(amount) = placement::bend(&arrow.options, start, end, from == to)
                {
                    draft.set_bend(from, to, amount);
                }
                let label = arrow.label;
                arrows.push(Arrow { from, label, to });
            }
            (None, Some(to)) if !draft.states[to].initial => {
                draft.states[to].initial = true;
                draft.warn(format!(
                    "An arrow from no state leads to {}, so that was made initial.",
                    draft.states[to].name
                ));
            }
            (Some(from), None) => draft.warn(format!(
                "An arrow from {} leads to no state, and was left out.",
                draft.states[from].name
            )),
            (None, _) => {}
        }
    }
    picture_label::connect(draft, &arrows)
}

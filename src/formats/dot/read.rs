//! Finds the automaton in a DOT graph.
//!
//! DOT has no notion of an initial state. People draw an arrow to it from a node that is invisible
//! or has no label, so the main task is to tell such nodes from the states.

use super::UNITS_PER_POINT;
use super::graph::{Attributes, Graph};
use super::parse::parse;
use crate::document::{Point, State};
use crate::error::Result;
use crate::formats::draft::{Draft, point};
use crate::formats::guess::Guess;
use crate::formats::other_machines::OtherMachine;
use crate::formats::picture_label::{self, Arrow};
use crate::formats::reading::Reading;
use itertools::Itertools;

const START_MARKER: Guess = Guess {
    usual: "the mark of an initial state",
    other: "a state",
};
const POINTS_PER_INCH: f64 = 72.0;
/// Positions are in inches if all coordinates are below this, and otherwise in points.
const MAX_INCHES: f64 = 25.0;

/// Which arrows touch a node.
#[derive(Clone, Copy, Default)]
struct Connections {
    has_incoming: bool,
    has_outgoing: bool,
    /// Whether some outgoing arrow has a label, other than a word such as "start".
    reads_symbols: bool,
}

/// What a node is drawn for.
enum Role {
    State,
    Note,
    /// The tail of the arrow to an initial state, or a node that only steers the layout.
    Marker,
}

pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let graph = parse(text)?;
    let mut draft = Draft::new(flipped);
    let node_arrows = visible_arrows(&graph);
    let state_of_node = add_nodes(&mut draft, &graph, &node_arrows)?;

    let mut state_arrows = Vec::new();
    for Arrow { from, label, to } in node_arrows {
        match (state_of_node[from], state_of_node[to]) {
            (Some(from), Some(to)) => state_arrows.push(Arrow { from, label, to }),
            (None, Some(to)) => draft.states[to].initial = true,
            (_, None) => {}
        }
    }
    picture_label::connect(&mut draft, &state_arrows)?;
    if let Some(label) = &graph.label {
        draft.title = label.shown("").replace('\n', " ");
    }
    Ok(draft.finish())
}

/// Gives an arrow between nodes for each way in which an edge points.
/// Invisible edges only steer the layout, and are left out.
fn visible_arrows(graph: &Graph) -> Vec<Arrow> {
    let mut arrows = Vec::new();
    for edge in &graph.edges {
        let attributes = &edge.attributes;
        if is_invisible(attributes) {
            continue;
        }
        let arrow = |from: usize, to: usize| Arrow {
            from,
            label: edge_label(attributes),
            to,
        };
        if !has_value(attributes, "dir", &["back"]) {
            arrows.push(arrow(edge.from, edge.to));
        }
        if has_value(attributes, "dir", &["back", "both"]) {
            arrows.push(arrow(edge.to, edge.from));
        }
    }
    arrows
}

fn edge_label(edge: &Attributes) -> String {
    ["label", "xlabel", "taillabel"]
        .into_iter()
        .filter_map(|key| edge.get(key))
        .find(|label| !label.raw.is_empty())
        .map(|label| label.shown(""))
        .unwrap_or_default()
}

/// Adds the states and the notes. It gives the state that each node became, if it became one.
fn add_nodes(draft: &mut Draft, graph: &Graph, arrows: &[Arrow]) -> Result<Vec<Option<usize>>> {
    let connections = connections(graph, arrows);
    let scale = scale(graph);
    let mut state_of_node = vec![None; graph.nodes.len()];
    for (index, (id, node)) in graph.nodes.iter().enumerate() {
        let label = match node.get("label") {
            Some(label) => label.shown(id),
            None => id.to_string(),
        };
        // A record with two fields shows a state's name and its output.
        if has_value(node, "shape", &["record", "Mrecord"]) && label.contains('|') {
            return Err(OtherMachine::Moore.refusal());
        }
        let position = position(node, scale);
        match role(draft, node, &label, connections[index]) {
            Role::State => {
                let state = draft.find_or_add(id);
                draft.states[state] = State {
                    name: label.split('\n').map(str::trim).join(" "),
                    initial: has_value(node, "root", &["true", "yes", "1"]),
                    accepting: is_accepting(node),
                    position,
                };
                state_of_node[index] = Some(state);
            }
            Role::Note => draft.add_note(&label, position),
            Role::Marker => {}
        }
    }
    Ok(state_of_node)
}

fn connections(graph: &Graph, arrows: &[Arrow]) -> Vec<Connections> {
    let mut connections = vec![Connections::default(); graph.nodes.len()];
    for arrow in arrows {
        connections[arrow.to].has_incoming = true;
        connections[arrow.from].has_outgoing = true;
        let label = arrow.label.trim().to_lowercase();
        if !matches!(label.as_str(), "" | "start" | "initial" | "init") {
            connections[arrow.from].reads_symbols = true;
        }
    }
    connections
}

fn role(draft: &mut Draft, node: &Attributes, label: &str, connections: Connections) -> Role {
    if connections.has_incoming || connections.reads_symbols || is_accepting(node) {
        return Role::State;
    }
    if has_value(node, "shape", &["point"]) || is_invisible(node) {
        return Role::Marker;
    }
    if !connections.has_outgoing {
        return if has_outline(node) {
            Role::State
        } else {
            Role::Note
        };
    }
    if !has_outline(node) || label.trim().is_empty() || draft.takes_usual(START_MARKER, label) {
        Role::Marker
    } else {
        Role::State
    }
}

/// Says whether the attribute, which may be a list with commas, has one of the wanted values.
fn has_value(attributes: &Attributes, key: &str, wanted: &[&str]) -> bool {
    let Some(given) = attributes.get(key) else {
        return false;
    };
    let is_wanted = |part: &str| wanted.iter().any(|value| value.eq_ignore_ascii_case(part));
    given.raw.split(',').map(str::trim).any(is_wanted)
}

fn is_invisible(attributes: &Attributes) -> bool {
    has_value(attributes, "style", &["invis", "invisible"])
}

fn ring_count(node: &Attributes) -> Option<u32> {
    node.get("peripheries")?.raw.parse().ok()
}

fn is_accepting(node: &Attributes) -> bool {
    has_value(node, "shape", &["doublecircle", "doubleoctagon"])
        || ring_count(node).is_some_and(|rings| rings >= 2)
}

/// Says whether the node is drawn with a border, as a state is, and not as mere text or a note.
fn has_outline(node: &Attributes) -> bool {
    !has_value(node, "shape", &["none", "plaintext", "plain", "note"])
        && ring_count(node) != Some(0)
        && !has_value(node, "color", &["white", "transparent", "none"])
}

/// Gives the x and y of an attribute such as `pos="1,2!"`, in the file's own unit.
fn coordinates(node: &Attributes) -> Option<(f64, f64)> {
    let mut numbers = node.get("pos")?.raw.trim_end_matches('!').split(',');
    let x = numbers.next()?.trim().parse().ok()?;
    let y = numbers.next()?.trim().parse().ok()?;
    Some((x, y))
}

/// Gives the number of units of the canvas in the file's own unit, which the file does not state.
fn scale(graph: &Graph) -> f64 {
    let mut positions = graph.nodes.values().filter_map(coordinates);
    let is_in_inches = positions.all(|(x, y)| x.abs().max(y.abs()) < MAX_INCHES);
    if is_in_inches {
        UNITS_PER_POINT * POINTS_PER_INCH
    } else {
        UNITS_PER_POINT
    }
}

/// In Graphviz y grows upwards, and on the canvas downwards.
fn position(node: &Attributes, scale: f64) -> Option<Point> {
    let (x, y) = coordinates(node)?;
    point(x * scale, -y * scale)
}

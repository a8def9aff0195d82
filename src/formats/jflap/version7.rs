//! Reads a finite automaton in the schema of JFLAP 4 to 7.

use super::xml::{
    child, child_point, child_text, children, content, locate, position, required_child,
};
use super::{Schema, transition};
use crate::error::{Error, Result};
use crate::formats::draft::Draft;
use crate::formats::reading::Reading;
use roxmltree::Node;

pub fn read(automaton: Node, flipped: &[String]) -> Result<Reading> {
    let mut draft = Draft::new(flipped);
    for node in children(automaton, "state") {
        add_state(&mut draft, node)?;
    }
    if draft.states.values().filter(|state| state.initial).count() > 1 {
        draft.warn(
            "Several states are marked initial, and all were kept so. JFLAP itself has only one.",
        );
    }
    for node in children(automaton, "transition") {
        add_transition(&mut draft, node)?;
    }
    for node in children(automaton, "note") {
        draft.add_note(&child_text(node, "text"), position(node));
    }
    Ok(draft.finish())
}

fn add_state(draft: &mut Draft, node: Node) -> Result<()> {
    let Some(id) = node.attribute("id").map(str::trim) else {
        return Err(locate(Error::syntax("This <state> has no id."), node));
    };
    let index = draft.declare(id).map_err(|error| locate(error, node))?;
    let state = &mut draft.states[index];
    state.name = match node.attribute("name") {
        Some(name) if !name.trim().is_empty() => name.to_owned(),
        _ => format!("q{id}"),
    };
    state.initial = child(node, "initial").is_some();
    state.accepting = child(node, "final").is_some();
    state.position = position(node);
    draft.add_caption(index, &child_text(node, "label"));
    Ok(())
}

fn add_transition(draft: &mut Draft, node: Node) -> Result<()> {
    let from = find_state(draft, required_child(node, "from")?)?;
    let to = find_state(draft, required_child(node, "to")?)?;
    let labels = transition::labels(draft, node, Schema::Version7)?;
    draft.connect(from, &labels, to)?;
    if let Some(control) = child_point(node, "controlx", "controly") {
        transition::bend(draft, from, to, control);
    }
    Ok(())
}

/// Finds the state whose id is the element's text.
fn find_state(draft: &Draft, node: Node) -> Result<usize> {
    let found = draft.find(content(node).trim());
    found.map_err(|error| locate(error, node))
}

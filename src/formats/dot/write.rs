//! Writing DOT. `dot` lays it out anew, and `neato -n` keeps the positions.

use super::SCALE;
use crate::document::{Document, Point};
use crate::formats::picture_label;
use crate::formats::reading::Written;

fn quoted(text: &str) -> String {
    let escaped = text
        .replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
        .replace(['\n', '\r'], "\\n");
    format!("\"{escaped}\"")
}

pub fn write(document: &Document) -> Written {
    let position = |at: Option<Point>| {
        at.map(|at| {
            format!(
                ", pos=\"{:.0},{:.0}\"",
                f64::from(at.x) / SCALE,
                0.0 - f64::from(at.y) / SCALE
            )
        })
        .unwrap_or_default()
    };
    let mut dot = "digraph automaton {\n  rankdir=LR;\n  node [shape=circle];\n".to_owned();
    // dot lays out from the first node on.
    for (id, state) in document
        .states
        .iter()
        .enumerate()
        .filter(|(_, state)| state.initial)
    {
        dot += &format!(
            "  start{id} [shape=point, style=invis{}];\n",
            position(state.position.map(|at| at - Point::new(70.0, 0.0)))
        );
    }
    for (id, state) in document.states.iter().enumerate() {
        let shape = if state.accepting {
            ", shape=doublecircle"
        } else {
            ""
        };
        dot += &format!(
            "  s{id} [label={}{shape}{}];\n",
            quoted(&state.name),
            position(state.position)
        );
        dot.extend(state.initial.then(|| format!("  start{id} -> s{id};\n")));
    }
    for ((from, to), labels) in document.arrows() {
        dot += &format!(
            "  s{from} -> s{to} [label={}];\n",
            quoted(&picture_label::write(labels.into_iter(), false))
        );
    }
    for (id, note) in document.notes.iter().enumerate() {
        dot += &format!(
            "  note{id} [shape=note, label={}{}];\n",
            quoted(&note.text),
            position(Some(note.at))
        );
    }
    let mut written = Written::from(dot + "}\n");
    written.warn_of_unused_symbols(document);
    written
}

//! Finds the automaton in a DOT graph.

use super::SCALE;
use super::parse::{Attributes, Text, parse};
use crate::document::Point;
use crate::error::Result;
use crate::formats::draft::{Draft, point};
use crate::formats::other_machines::{MOORE, refusal};
use crate::formats::picture_label;
use crate::formats::reading::{Guess, Reading};
use itertools::Itertools;

const MARKER: Guess = Guess {
    usual: "the mark of an initial state",
    other: "a state",
};

fn is(attributes: &Attributes, key: &str, values: &[&str]) -> bool {
    let given = attributes.get(key).map_or("", |value| &value.text);
    given.split(',').any(|part| {
        values
            .iter()
            .any(|value| value.eq_ignore_ascii_case(part.trim()))
    })
}

fn entity(name: &str) -> Option<char> {
    let named = [
        ("amp", '&'),
        ("lt", '<'),
        ("gt", '>'),
        ("quot", '"'),
        ("apos", '\''),
        ("nbsp", ' '),
        ("epsilon", 'ε'),
        ("lambda", 'λ'),
        ("empty", '∅'),
        ("rarr", '→'),
    ];
    match name.strip_prefix('#') {
        Some(number) => char::from_u32(number.strip_prefix(['x', 'X']).map_or_else(
            || number.parse().ok(),
            |hex| u32::from_str_radix(hex, 16).ok(),
        )?),
        None => named
            .into_iter()
            .find(|known| known.0 == name)
            .map(|known| known.1),
    }
}

/// The text as Graphviz would show it on the node called `id`.
fn shown(Text { text, is_html }: &Text, id: &str) -> String {
    let (mut shown, mut rest) = (String::new(), &**text);
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        let named = rest
            .bytes()
            .take(10)
            .position(|byte| byte == b';')
            .filter(|_| c == '&');
        if let Some((end, meant)) = named.and_then(|end| Some((end, entity(&rest[..end])?))) {
            shown.push(meant);
            rest = &rest[end + 1..];
        } else if c == '<' && *is_html {
            let (tag, after) = rest.split_once('>').unwrap_or((rest, ""));
            shown.extend(tag.to_lowercase().starts_with("br").then_some('\n'));
            rest = after;
        } else if c == '\\' && !is_html && rest.starts_with(['n', 'l', 'r', 'N', '\\']) {
            shown += match &rest[..1] {
                "N" => id,
                "\\" => "\\",
                _ => "\n",
            };
            rest = &rest[1..];
        } else {
            shown.push(c);
        }
    }
    shown
}

fn position(attributes: &Attributes) -> Option<(f64, f64)> {
    let coordinates = attributes
        .get("pos")?
        .text
        .trim_end_matches('!')
        .split(',')
        .map(|number| number.trim().parse().ok());
    let (x, y) = coordinates.take(2).collect_tuple()?;
    x.zip(y)
}

pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let (graph, mut draft) = (parse(text)?, Draft::new(flipped));
    let label_of = |attributes: &Attributes| {
        let mut labels = ["label", "xlabel", "taillabel"]
            .into_iter()
            .filter_map(|key| attributes.get(key));
        labels
            .find(|label| !label.text.is_empty())
            .map(|label| shown(label, ""))
            .unwrap_or_default()
    };
    // Invisible edges only steer the layout.
    let edges = graph
        .edges
        .iter()
        .filter(|(.., edge)| !is(edge, "style", &["invis", "invisible"]))
        .flat_map(|(from, to, edge)| {
            let (forwards, backwards) = (
                !is(edge, "dir", &["back"]),
                is(edge, "dir", &["back", "both"]),
            );
            [
                forwards.then(|| (*from, label_of(edge), *to)),
                backwards.then(|| (*to, label_of(edge), *from)),
            ]
        });
    let edges = edges.flatten().collect_vec();
    let (mut entered, mut left, mut reads) = (
        vec![false; graph.nodes.len()],
        vec![false; graph.nodes.len()],
        vec![false; graph.nodes.len()],
    );
    for (from, label, to) in &edges {
        (entered[*to], left[*from]) = (true, true);
        reads[*from] |= !label.trim().is_empty()
            && !["start", "initial", "init"].contains(&label.trim().to_lowercase().as_str());
    }
    // Pinned places are in inches, unless they are too large for that.
    let in_inches = graph
        .nodes
        .values()
        .filter_map(position)
        .all(|(x, y)| x.abs().max(y.abs()) < 25.0);
    let scale = SCALE * if in_inches { 72.0 } else { 1.0 };
    let place = |node: &Attributes| -> Option<Point> {
        position(node).and_then(|(x, y)| point(x * scale, -y * scale))
    };

    let mut states = Vec::new();
    for (index, (id, node)) in graph.nodes.iter().enumerate() {
        let label = node
            .get("label")
            .map_or_else(|| id.to_string(), |label| shown(label, id));
        if is(node, "shape", &["record", "Mrecord"]) && label.contains('|') {
            return Err(refusal(MOORE));
        }
        let rings = node
            .get("peripheries")
            .and_then(|rings| rings.text.parse::<u32>().ok());
        let accepting = is(node, "shape", &["doublecircle", "doubleoctagon"])
            || rings.is_some_and(|rings| rings >= 2);
        let unseen = is(node, "shape", &["point"]) || is(node, "style", &["invis", "invisible"]);
        let shapeless = is(node, "shape", &["none", "plaintext", "plain", "note"])
            || rings == Some(0)
            || is(node, "color", &["white", "transparent", "none"]);
        let could_mark = !entered[index] && !reads[index] && !accepting;
        let is_marker = could_mark
            && (unseen
                || shapeless
                || left[index] && (label.trim().is_empty() || draft.guess(MARKER, &label)));
        if is_marker && shapeless && !unseen && !left[index] {
            draft.note(&label, place(node));
        }
        states.push((!is_marker).then(|| {
            let index = draft.state(id);
            let state = &mut draft.states[index];
            (state.name, state.position) =
                (label.split('\n').map(str::trim).join(" "), place(node));
            (state.initial, state.accepting) = (is(node, "root", &["true", "yes", "1"]), accepting);
            index
        }));
    }
    let mut arrows = Vec::new();
    for (from, label, to) in edges {
        match (states[from], states[to]) {
            (Some(from), Some(to)) => arrows.push((from, label, to)),
            (None, Some(to)) => draft.states[to].initial = true,
            (_, None) => {}
        }
    }
    picture_label::connect(&mut draft, &arrows)?;
    draft.title = graph
        .label
        .map(|label| shown(&label, "").replace('\n', " "))
        .unwrap_or_default();
    Ok(draft.finish())
}

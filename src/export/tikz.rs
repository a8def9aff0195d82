//! An automaton in TikZ's `automata` library, as it is drawn, for people to edit further.

use crate::diagram::drawing::{Drawing, PlacedArrow};
use crate::diagram::geometry::{Outline, RADIUS};
use crate::diagram::text::runs;
use crate::document::{Document, Point};
use crate::formats::tikz::CENTIMETRE;
use crate::formats::{Written, picture_label, tex};
use itertools::Itertools;

/// TeX's lengths end at 575 cm.
const WIDEST: f32 = 500.0 * CENTIMETRE;

fn degrees(direction: Point) -> String {
    format!(
        "{:.0}",
        (-direction.y).atan2(direction.x).to_degrees().round() + 0.0
    )
}

/// A letter is set as a variable, as in a textbook.
fn variable(text: &str) -> String {
    match text.as_bytes() {
        [letter] if letter.is_ascii_alphabetic() => format!("${text}$"),
        _ => tex::escape_exactly(text),
    }
}

fn name(name: &str) -> String {
    let run = |(run, low): (&str, bool)| {
        if low {
            format!("$_{{{run}}}$")
        } else {
            variable(run)
        }
    };
    match runs(name)[..] {
        [(stem, false), (index, true)] if variable(stem).starts_with('$') && stem.len() == 1 => {
            format!("${stem}_{{{index}}}$")
        }
        ref runs => runs
            .iter()
            .copied()
            .map(run)
            .collect::<String>()
            .replace("$$", "${}$"),
    }
}

/// The options that give an edge the arrow's curve, and those that put its label on the same side.
fn shape(arrow: &PlacedArrow, from: Outline, to: Outline, unit: f32) -> (String, String) {
    let ([start, first, second, end], label) = (arrow.curve.0, arrow.label.center());
    let left = (to.center - from.center).unit().left();
    let straight = arrow.from != arrow.to
        && [first, second]
            .iter()
            .all(|&control| (control - from.center).dot(left).abs() < 3.0);
    let (out, into) = (degrees(first - from.center), degrees(second - to.center));
    let [near, far] = [
        (first - start).length() / unit,
        (second - end).length() / unit,
    ];
    let curve = if straight {
        String::new()
    } else {
        format!("[out={out}, in={into}, out distance={near:.2}cm, in distance={far:.2}cm]")
    };
    let away = |t: &f32| (arrow.curve.at(*t) - label).length();
    let t = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8]
        .into_iter()
        .min_by(|a, b| away(a).total_cmp(&away(b)))
        .unwrap_or(0.5);
    let on_right = (label - arrow.curve.at(t)).dot(arrow.curve.direction(t).left()) < 0.0;
    let options = on_right
        .then(|| "swap".to_owned())
        .into_iter()
        .chain((t != 0.5).then(|| format!("pos={t}")))
        .join(", ");
    (
        curve,
        if options.is_empty() {
            options
        } else {
            format!("[{options}]")
        },
    )
}

pub fn write(document: &Document, drawing: &Drawing) -> Written {
    let (origin, extent) = (
        Point::new(drawing.bounds.min.x, drawing.bounds.max.y),
        drawing.bounds.size(),
    );
    let unit = CENTIMETRE * (extent.x.max(extent.y) / WIDEST).max(1.0);
    let place = |at: Point| {
        format!(
            "({:.2}, {:.2})",
            (at.x - origin.x) / unit,
            (origin.y - at.y) / unit
        )
    };
    let mut text = "% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}\n\\begin{tikzpicture}[>=stealth, auto, initial text=]\n".to_owned();
    for (id, (state, placed)) in document.states.iter().zip(&drawing.states).enumerate() {
        let entry = placed
            .entry
            .map(|entry| match (entry.0[0] - entry.0[3]).unit().y {
                ..-0.9 => ", initial above",
                0.9.. => ", initial below",
                _ => ", initial",
            });
        let wide = (placed.outline.stretch > 0.0).then(|| {
            format!(
                ", rectangle, rounded corners={:.2}cm, inner xsep=0.25cm",
                RADIUS / CENTIMETRE - 0.02
            )
        });
        let options = [
            entry,
            state.accepting.then_some(", accepting"),
            wide.as_deref(),
        ]
        .into_iter()
        .flatten()
        .join("");
        text += &format!(
            "  \\node[state{options}] (s{id}) at {} {{{}}};\n",
            place(placed.outline.center),
            name(&state.name)
        );
    }
    let labels = document.arrows();
    for arrow in &drawing.arrows {
        let (from, to) = (arrow.from as usize, arrow.to as usize);
        let (curve, side) = shape(
            arrow,
            drawing.states[from].outline,
            drawing.states[to].outline,
            unit,
        );
        let label = picture_label::write(labels[&(from, to)].iter().copied(), true)
            .split(", ")
            .map(variable)
            .join(", ");
        text += &format!("  \\path[->] (s{from}) edge{curve} node{side} {{{label}}} (s{to});\n");
    }
    for note in &document.notes {
        text += &format!(
            "  \\node[font=\\small] at {} {{{}}};\n",
            place(note.at),
            tex::escape(&note.text.replace('\n', " "))
        );
    }
    let mut written = Written {
        warnings: Vec::from_iter(tex::lacks(&text)),
        text: text + "\\end{tikzpicture}\n",
    };
    written.warn_of_unused_symbols(document);
    written
}

//! The shapes that one step of a figure shows.

use super::drawing::{self, Drawing};
use super::geometry::{Curve, Outline, Rect};
use crate::document::{Note, Point};
use crate::trace::Item;
use crate::trace::figure::Figure;
use crate::trace::frame::{Frame, Highlights};
use itertools::Itertools;

const HEAD_LENGTH: f32 = 11.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub states: Vec<StateShape>,
    pub arrows: Vec<ArrowShape>,
    /// Outer ones first.
    pub groups: Vec<(Rect, String, Highlights)>,
    pub pebbles: Vec<PebbleShape>,
    pub notes: Vec<Note>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PebbleShape {
    pub at: Point,
    /// Where it comes from in this step.
    pub from: Point,
    pub dropped: bool,
    pub highlights: Highlights,
}

#[derive(Clone, Debug, PartialEq)]
pub struct StateShape {
    pub node: u32,
    pub name: String,
    pub outline: Outline,
    pub entry: Option<Stroke>,
    pub badge: String,
    pub accepting: bool,
    pub waiting: bool,
    pub greyed: bool,
    /// It appears at this very step.
    pub fresh: bool,
    pub highlights: Highlights,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ArrowShape {
    pub ends: (u32, u32),
    pub stroke: Stroke,
    pub label: String,
    pub label_at: Point,
    pub greyed: bool,
    pub fresh: bool,
    pub highlights: Highlights,
}

/// A line and its arrowhead.
#[derive(Clone, Debug, PartialEq)]
pub struct Stroke {
    pub line: Curve,
    pub head: [Point; 4],
}

fn path(commands: impl Iterator<Item = char>, points: &[Point]) -> String {
    commands
        .zip(points)
        .map(|(command, point)| format!("{command}{:.1} {:.1}", point.x, point.y))
        .collect()
}

/// As SVG path data.
pub fn curve_path(curve: Curve) -> String {
    path("MC  ".chars(), &curve.0)
}

pub fn polygon_path(points: &[Point]) -> String {
    path(['M'].into_iter().chain(std::iter::repeat('L')), points) + "Z"
}

impl Stroke {
    pub fn along(curve: Curve) -> Self {
        let tip = curve.0[3];
        // The line stops inside the head, so that a thick line does not blunt the tip.
        let line = curve.between(
            0.0,
            curve.boundary(1.0, 0.5, |point| (point - tip).length() < HEAD_LENGTH * 0.7),
        );
        let back = (line.0[3] - tip).unit();
        let wing = |side: f32| tip + back * HEAD_LENGTH + back.left() * (4.6 * side);
        Self {
            line,
            head: [
                tip,
                wing(1.0),
                tip + back * (HEAD_LENGTH * 0.76),
                wing(-1.0),
            ],
        }
    }
}

impl Scene {
    /// Lit arrows come after the others, so that they are on top.
    pub fn arrows_in_order(&self) -> impl Iterator<Item = &ArrowShape> {
        self.arrows
            .iter()
            .sorted_by_key(|arrow| arrow.highlights != Highlights::default())
    }

    /// `index` is the figure's place in its lesson.
    pub fn new(figure: &Figure, index: usize, drawing: &Drawing, frame: &Frame) -> Self {
        let (step, node) = (frame.index, |node: u32| &figure.nodes[node as usize]);
        let states = drawing
            .states
            .iter()
            .filter(|placed| node(placed.node).visible.covers(step))
            .map(|placed| {
                let state = node(placed.node);
                StateShape {
                    node: placed.node,
                    name: state.name.clone(),
                    outline: placed.outline,
                    entry: placed
                        .entry
                        .filter(|_| state.initial.covers(step))
                        .map(Stroke::along),
                    badge: state
                        .badges
                        .iter()
                        .filter(|badge| badge.1 <= step)
                        .map(|badge| badge.0.as_str())
                        .join(" "),
                    accepting: state.accepting.covers(step),
                    waiting: state.waiting.covers(step),
                    greyed: state.greyed.covers(step),
                    fresh: step > 0 && state.visible.from == step,
                    highlights: frame.highlights(Item::State(index, placed.node)),
                }
            });
        let arrows = drawing.arrows.iter().filter_map(|placed| {
            let label = drawing::label(figure, &placed.edges, step);
            let ends = [node(placed.from), node(placed.to)];
            (!label.is_empty() && ends.iter().all(|end| end.visible.covers(step))).then(|| {
                ArrowShape {
                    ends: (placed.from, placed.to),
                    stroke: Stroke::along(placed.curve),
                    label,
                    label_at: placed.label.center(),
                    greyed: ends.iter().any(|end| end.greyed.covers(step)),
                    fresh: step > 0 && figure.edges[placed.edges[0] as usize].visible.from == step,
                    highlights: frame.highlights(Item::Arrow(index, placed.from, placed.to)),
                }
            })
        });
        let groups = figure
            .groups
            .iter()
            .zip(&drawing.groups)
            .enumerate()
            .rev()
            .filter(|(_, (group, _))| group.visible.covers(step));
        let groups = groups.map(|(at, (group, &rect))| {
            (
                rect,
                group.label.clone(),
                frame.highlights(Item::Group(index, at as u32)),
            )
        });
        // A moved pebble lies on a state's upper right, and a dropped one on its lower right.
        let spot = |node: u32, dropped: bool| {
            let outline = drawing
                .states
                .iter()
                .find(|state| state.node == node)?
                .outline;
            Some(
                outline.center
                    + Point::new(outline.stretch + 17.0, if dropped { 17.0 } else { -17.0 }),
            )
        };
        let pebbles = frame
            .step
            .highlights
            .iter()
            .filter_map(|&(item, _)| match item {
                Item::Pebble(figure, from, to) if figure == index => {
                    let at = spot(to, from.is_none())?;
                    let start =
                        from.map_or(Some(at - Point::new(0.0, 60.0)), |from| spot(from, false))?;
                    Some(PebbleShape {
                        at,
                        from: start,
                        dropped: from.is_none(),
                        highlights: frame.highlights(item),
                    })
                }
                _ => None,
            });
        Self {
            states: states.collect(),
            arrows: arrows.collect(),
            groups: groups.collect(),
            pebbles: pebbles.collect(),
            notes: figure.notes.clone(),
        }
    }
}

//! Gives the states of a document their positions.

use super::drawing::Part;
use super::geometry::{RADIUS, Rect, distance_to_segment, segments_cross};
use super::layout::Graph;
use super::text::{note_bounds, stretch};
use crate::algorithms::nfa_builder::Origin;
use crate::document::named_nfa::NamedNfa;
use crate::document::{Bend, Document, Point};
use crate::trace::figure::Figure;
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

fn part(document: &Document) -> Option<Part> {
    (document.states.len() <= crate::limits::DRAWN_STATES)
        .then(|| Part::whole(&Figure::of_document(document), false))?
}

fn graph(document: &Document) -> Option<Graph> {
    part(document).map(|part| part.graph)
}

/// Lays all states out anew, unless there are too many to draw. Notes go underneath.
pub fn tidy(document: &mut Document) {
    document.bends.clear();
    let Some(drawing) = part(document).map(|part| part.draw_free()) else {
        return;
    };
    document.place(drawing.states.iter().map(|state| state.outline.center));
    let mut top = drawing.bounds.max.y;
    for note in &mut document.notes {
        let height = note_bounds(note).size().y + 8.0;
        note.at = Point::new(drawing.bounds.center().x, top + height / 2.0);
        top += height;
    }
}

pub fn tidied(document: &Document) -> Document {
    let mut document = document.clone();
    tidy(&mut document);
    document
}

/// Keeps the places that a file gave, spread as far as our states need, and finds those that are missing.
pub fn adopt(document: &mut Document) {
    let placed = document
        .states
        .iter()
        .filter_map(|state| Some((state.position?, stretch(&state.name))))
        .take(crate::limits::DRAWN_STATES)
        .collect_vec();
    let needed = |(&(a, own), &(b, other)): (&(Point, f32), &(Point, f32))| {
        let (room, Point { x, y }) = (2.0 * RADIUS + 14.0, a - b);
        1.0 / Point::new(x / (room + own + other), y / room).length()
    };
    let spread = placed
        .iter()
        .tuple_combinations()
        .map(needed)
        .fold(1.0, f32::max);
    if 2 * placed.len() < document.states.len().min(crate::limits::DRAWN_STATES)
        || spread > WIDEST_SPREAD
    {
        return tidy(document);
    }
    document
        .states
        .iter_mut()
        .for_each(|state| state.position = state.position.map(|at| at * spread));
    document
        .notes
        .iter_mut()
        .for_each(|note| note.at = note.at * spread);
    fill(document);
}

/// Places that would have to be spread further than this were not meant to be looked at.
const WIDEST_SPREAD: f32 = 6.0;

/// Places a document that was read from changed text. After a small change, the states that remain
/// stay where they were in `earlier`; another automaton altogether is laid out anew. Returns whether it was.
pub fn follow(document: &mut Document, earlier: &Document) -> bool {
    if document.states.iter().any(|state| state.position.is_some()) {
        adopt(document);
        return true;
    }
    if document.notes.is_empty() {
        document.notes.clone_from(&earlier.notes);
    }
    let Some(graph) = graph(document) else {
        return true;
    };
    let old: FxHashMap<&str, Option<Point>> = earlier
        .states
        .iter()
        .map(|state| (state.name.as_str(), state.position))
        .collect();
    let mut points = document
        .states
        .iter()
        .map(|state| old.get(state.name.as_str()).copied().flatten())
        .collect_vec();
    let arrows = |document: &Document| -> FxHashSet<(String, String)> {
        document
            .moves
            .iter()
            .map(|step| {
                (
                    document.states[step.from].name.clone(),
                    document.states[step.to].name.clone(),
                )
            })
            .collect()
    };
    let new_arrows = arrows(document).difference(&arrows(earlier)).count();
    let new_states = points.iter().filter(|point| point.is_none()).count();
    if new_states == points.len()
        || new_states > 2.max(points.len() / 3)
        || new_arrows > 3.max(graph.arrows.len() / 3)
    {
        tidy(document);
        return true;
    }
    // A renamed state takes the place of the one that went.
    let names: FxHashSet<&str> = document
        .states
        .iter()
        .map(|state| state.name.as_str())
        .collect();
    let mut vacated = earlier
        .states
        .iter()
        .filter(|state| !names.contains(state.name.as_str()))
        .filter_map(|state| state.position);
    points
        .iter_mut()
        .for_each(|point| *point = point.or_else(|| vacated.next()));
    document
        .states
        .iter_mut()
        .zip(points)
        .for_each(|(state, point)| state.position = point);
    fill(document);
    let index = |old: usize| {
        document
            .states
            .iter()
            .position(|state| state.name == earlier.states[old].name)
    };
    document.bends = earlier
        .bends
        .iter()
        .filter_map(|bend| {
            Some(Bend {
                from: index(bend.from)?,
                to: index(bend.to)?,
                ..*bend
            })
        })
        .collect();
    document.drop_stray_bends();
    false
}

/// Finds a place for each state that has none, and moves no other.
pub fn fill(document: &mut Document) {
    let Some(graph) = graph(document) else { return };
    let mut points = document
        .states
        .iter()
        .map(|state| state.position)
        .collect_vec();
    for state in 0..points.len() {
        points[state] = points[state].or_else(|| Some(free_spot(&graph, &points, state)));
    }
    document.place(points.into_iter().flatten());
}

/// A place near the state's neighbours, preferably to their right, that is clear of states and arrows.
fn free_spot(graph: &Graph, points: &[Option<Point>], state: usize) -> Point {
    let ends = graph
        .arrows
        .iter()
        .flat_map(|arrow| [(arrow.from, arrow.to), (arrow.to, arrow.from)]);
    let neighbours = ends
        .filter(|&(a, _)| a == state)
        .filter_map(|(_, other)| points[other])
        .collect_vec();
    let Some(anchor) = neighbours
        .first()
        .copied()
        .or(points.iter().rev().find_map(|&point| point))
    else {
        return Point::default();
    };
    let segments = graph
        .arrows
        .iter()
        .filter_map(|arrow| points[arrow.from].zip(points[arrow.to]))
        .collect_vec();
    let cost = |spot: &Point| {
        let crowds = |(other, point): (usize, &Option<Point>)| {
            let room = graph.stretches[state] + graph.stretches[other] + 4.0 * RADIUS;
            point.is_some_and(|point| {
                (point.x - spot.x).abs() < room && (point.y - spot.y).abs() < 4.0 * RADIUS
            })
        };
        let crowded = points
            .iter()
            .enumerate()
            .filter(|&other| crowds(other))
            .count();
        let on_arrows = segments
            .iter()
            .filter(|&&(a, b)| distance_to_segment(*spot, a, b) < 2.0 * RADIUS)
            .count();
        let crossings = neighbours
            .iter()
            .cartesian_product(&segments)
            .filter(|&(&to, &(a, b))| segments_cross(*spot, to, a, b))
            .count();
        let length: f32 = neighbours
            .iter()
            .chain([&anchor])
            .map(|&other| (other - *spot).length())
            .sum();
        (crowded * 5000 + on_arrows * 400 + crossings * 150) as f32 + length
            - (spot.x - anchor.x) * 0.4
            - (spot.y - anchor.y) * 0.05
    };
    let pitch = 120.0 + 2.0 * graph.stretches[state];
    let near = (-3..=3)
        .cartesian_product(-3..=3)
        .map(|(x, y)| anchor + Point::new(x as f32 * pitch, y as f32 * 104.0));
    let rightmost = points
        .iter()
        .flatten()
        .map(|point| point.x)
        .fold(anchor.x, f32::max);
    let spots = near
        .chain([Point::new(rightmost + 2.0 * pitch, anchor.y)])
        .map(|spot| (cost(&spot), spot));
    spots
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map_or(anchor, |(_, spot)| spot)
}

/// Room between the middle of a state and that of a neighbour beside it, apart from what their names add.
const PITCH: f32 = 112.0;

/// The box around a placed automaton's states, as wide as their names make them.
fn extent(automaton: &NamedNfa, positions: &[Point]) -> Rect {
    let ends = |(&at, name): (&Point, &String)| {
        [-1.0, 1.0].map(|side| at + Point::new(side * stretch(name), 0.0))
    };
    Rect::enclosing(positions.iter().zip(&automaton.names).flat_map(ends))
}

/// Places for an automaton made of copies of placed ones. Each copy keeps its shape, and they stand in
/// a row or `stacked`. `None` if a fresh layout would read better.
pub fn copies(
    origins: &[Origin],
    names: &[String],
    sources: &[&NamedNfa],
    stacked: bool,
) -> Option<Vec<Point>> {
    let copies = origins
        .iter()
        .filter_map(|origin| {
            if let Origin::Copied { input, copy, .. } = *origin {
                Some((copy, input))
            } else {
                None
            }
        })
        .dedup()
        .collect_vec();
    if origins.contains(&Origin::Fresh)
        || copies.is_empty()
        || copies.len() > 1 && origins.len() > 14
    {
        return None;
    }
    let (mut points, mut hubs, mut next) = (
        vec![Point::default(); origins.len()],
        Vec::new(),
        Point::default(),
    );
    for (copy, input) in copies {
        let members = origins
            .iter()
            .enumerate()
            .filter_map(|(index, origin)| match *origin {
                Origin::Copied {
                    copy: own, state, ..
                } if own == copy => Some((index, state)),
                _ => None,
            });
        let (members, source) = (members.collect_vec(), sources[input]);
        // Names that grew need the room between them to grow too.
        let growth = members
            .iter()
            .map(|&(index, state)| stretch(&names[index]) - stretch(source.name(state)))
            .fold(0.0, f32::max);
        let positions = source
            .positions
            .as_ref()?
            .iter()
            .map(|at| Point::new(at.x * (1.0 + 2.0 * growth / PITCH), at.y))
            .collect_vec();
        let extent = extent(source, &positions);
        let corner = next
            - Point::new(
                extent.min.x - growth,
                if stacked {
                    extent.min.y
                } else {
                    extent.center().y
                },
            );
        members
            .into_iter()
            .for_each(|(index, state)| points[index] = positions[state.index()] + corner);
        next = next
            + if stacked {
                Point::new(0.0, extent.size().y + 130.0)
            } else {
                Point::new(extent.size().x + 2.0 * (growth + PITCH), 0.0)
            };
        hubs.push(next - Point::new(PITCH, 0.0));
    }
    let placed = origins
        .iter()
        .zip(&points)
        .zip(names)
        .filter(|((origin, _), _)| matches!(origin, Origin::Copied { .. }));
    let all = Rect::enclosing(placed.flat_map(|((_, &at), name)| {
        [-1.0, 1.0].map(|side| at + Point::new(side * stretch(name), 0.0))
    }));
    // Beside a single row of states, a new one stands lower, so that its arrows pass none of them.
    let level = if all.size().y < 20.0 && origins.len() > 2 {
        all.max.y + 90.0
    } else {
        all.center().y
    };
    let mut hubs = hubs.into_iter();
    for (origin, point) in origins.iter().zip(&mut points) {
        match origin {
            Origin::Start => *point = Point::new(all.min.x - PITCH - 12.0, level),
            Origin::End => *point = Point::new(all.max.x + PITCH, level),
            Origin::Hub => *point = hubs.next()?,
            Origin::Copied { .. } | Origin::Fresh => {}
        }
    }
    Some(points)
}

/// The automaton's states spread out for long labels, then a start on their left and an end on their right.
pub fn between_start_and_end(automaton: &NamedNfa) -> Option<Vec<Point>> {
    let mut document =
        (automaton.nfa.len() <= crate::limits::DRAWN_STATES).then(|| automaton.to_document())?;
    if automaton.positions.is_none() {
        tidy(&mut document);
    }
    let mut points = document
        .positions()?
        .into_iter()
        .map(|at| Point::new(at.x * 1.6, at.y * 1.45))
        .collect_vec();
    let all = extent(automaton, &points);
    points.extend(
        [all.min.x - 1.4 * PITCH, all.max.x + 1.4 * PITCH].map(|x| Point::new(x, all.center().y)),
    );
    Some(points)
}

//! Places states on a lattice, left to right from the initial states.
//!
//! Breadth-first layers and graph distances give first placements, and annealing then trades crossings, arrows through
//! states, length and the shape of the pane against each other. Seeds and the amount of work are
//! fixed, so the same graph always gets the same picture.

mod anneal;
mod flow;
mod layers;
mod stress;

use super::geometry::RADIUS;
use crate::document::Point;
use itertools::Itertools;
use std::f32::consts::{PI, TAU};

/// Half the least distance between two states of a column.
const HALF_ROW: f32 = 52.0;
const COLUMN_GAP: f32 = 68.0;

/// What layout and routing need to know of an automaton.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub stretches: Vec<f32>,
    pub initial: Vec<usize>,
    /// One for each ordered pair of states.
    pub arrows: Vec<Arrow>,
    /// It has to be laid out between two frames.
    pub hurried: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: Point,
    /// As `document::Bend` has it, if the user chose one.
    pub bend: Option<f32>,
}

/// A column, and a row counted in half rows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Cell {
    column: i32,
    row: i32,
}

impl Graph {
    fn len(&self) -> usize {
        self.stretches.len()
    }

    /// Each pair of different states with an arrow between them, once.
    fn links(&self) -> Vec<(usize, usize)> {
        let ends = self.arrows.iter().filter(|arrow| arrow.from != arrow.to);
        ends.map(|arrow| (arrow.from.min(arrow.to), arrow.from.max(arrow.to)))
            .sorted()
            .dedup()
            .collect()
    }
}

pub fn layout(graph: &Graph) -> Vec<Point> {
    if graph.len() == 0 {
        Vec::new()
    } else if (9..=32).contains(&graph.len()) && graph.links().len() > 3 * graph.len() {
        ring(graph)
    } else {
        spread(
            graph,
            &anneal::improve(graph, &layers::Layers::of(graph)),
            HALF_ROW,
        )
    }
}

/// Another layout worth trying, if the automaton is sparse, not tiny, and branches.
pub fn flowing(graph: &Graph) -> Option<Vec<Point>> {
    let suits = (9..=40).contains(&graph.len()) && graph.links().len() * 10 <= graph.len() * 14;
    let layers = suits
        .then(|| layers::Layers::of(graph))
        .filter(|layers| layers.neighbours.iter().any(|near| near.len() > 2))?;
    Some(spread(graph, &flow::place(graph, &layers), HALF_ROW))
}

/// States at given rows and columns, with the unused ones closed up.
pub fn grid(graph: &Graph, places: &[(u32, u32)]) -> Vec<Point> {
    let rows = places
        .iter()
        .map(|place| place.0)
        .sorted()
        .dedup()
        .collect_vec();
    let cell = |&(row, column): &(u32, u32)| Cell {
        column: column as i32,
        row: 2 * rows.partition_point(|&other| other < row) as i32,
    };
    spread(
        graph,
        &places.iter().map(cell).collect_vec(),
        HALF_ROW * 1.1,
    )
}

/// States at given half rows and columns, close together, since such figures are long.
pub fn lattice(places: &[(u32, u32)]) -> Vec<Point> {
    places
        .iter()
        .map(|&(row, column)| Point::new(column as f32 * 92.0, row as f32 * HALF_ROW))
        .collect()
}

/// For graphs too dense to be drawn without crossings: on a ring no straight arrow passes through a state.
fn ring(graph: &Graph) -> Vec<Point> {
    let order = layers::Layers::of(graph).order;
    let widest = graph.stretches.iter().copied().fold(0.0, f32::max)
        + graph
            .arrows
            .iter()
            .map(|arrow| arrow.label.x / 4.0)
            .fold(0.0, f32::max);
    let radius = (graph.len() as f32 * 0.5).max(2.6) * graph.len() as f32 * 7.0 + 70.0;
    let mut points = vec![Point::default(); graph.len()];
    for (index, &state) in order.iter().enumerate() {
        let direction = Point::toward(PI + TAU * index as f32 / graph.len() as f32);
        points[state] = Point::new(
            direction.x * (radius * 1.35 + widest * graph.len() as f32 / 2.0),
            direction.y * radius,
        );
    }
    points
}

/// Gives each column the width of its widest state, and each gap room for the labels that cross it.
fn spread(graph: &Graph, cells: &[Cell], half_row: f32) -> Vec<Point> {
    let columns = cells
        .iter()
        .map(|cell| cell.column)
        .sorted()
        .dedup()
        .collect_vec();
    let column = |state: usize| columns.partition_point(|&other| other < cells[state].column);
    let (mut halves, mut gaps) = (vec![RADIUS; columns.len()], vec![COLUMN_GAP; columns.len()]);
    for (state, stretch) in graph.stretches.iter().enumerate() {
        halves[column(state)] = halves[column(state)].max(RADIUS + stretch);
    }
    for arrow in &graph.arrows {
        let (left, right) = (
            column(arrow.from).min(column(arrow.to)),
            column(arrow.from).max(column(arrow.to)),
        );
        let needed = match right - left {
            0 if arrow.from == arrow.to => arrow.label.x - 2.0 * halves[left] + 16.0,
            0 => arrow.label.x + 24.0,
            span => (arrow.label.x + 40.0) / span as f32,
        };
        let crossed = if left == right {
            left.saturating_sub(1)..left + 1
        } else {
            left..right
        };
        gaps[crossed]
            .iter_mut()
            .for_each(|gap| *gap = gap.max(needed));
    }
    let mut xs = vec![0.0; columns.len()];
    for index in 1..columns.len() {
        xs[index] = xs[index - 1] + halves[index - 1] + gaps[index - 1] + halves[index];
    }
    (0..graph.len())
        .map(|state| {
            Point::new(
                xs[column(state)].round(),
                (cells[state].row as f32 * half_row).round(),
            )
        })
        .collect()
}

//! Simulated annealing on the lattice. A move shifts one state or swaps two, and costs one pass over
//! the links for each link that it touches.

use super::layers::Layers;
use super::{COLUMN_GAP, Cell, Graph, HALF_ROW, stress};
use crate::diagram::geometry::{RADIUS, distance_to_segment, segments_cross};
use crate::document::Point;
use fastrand::Rng;

pub const PITCH: f32 = 116.0;
const CROSSING: f32 = 3.0;
const THROUGH_A_STATE: f32 = 2.2;
/// For a state that is not to the right of the one that it is first reached from.
const UPRIGHT: f32 = 0.8;
const BACKWARD: f32 = 1.5;
const OUTSIDE_THE_PANE: f32 = 0.9;
/// Width over height of a typical pane.
const ASPECT: f32 = 2.2;
/// Geometric tests for each state, over all runs.
const WORK_PER_STATE: usize = 600_000;
/// And in all. Past `POLISHED` states a picture is too busy to gain from the last ones.
const WORK: usize = 14_000_000;
const POLISHED: usize = 32;

struct Board<'a> {
    layers: &'a Layers,
    links: Vec<(usize, usize)>,
    pinned: Vec<bool>,
    columns: i32,
    rows: i32,
    cells: Vec<Cell>,
    points: Vec<Point>,
}

fn point(cell: Cell) -> Point {
    Point::new(cell.column as f32 * PITCH, cell.row as f32 * HALF_ROW)
}

pub fn improve(graph: &Graph, layers: &Layers) -> Vec<Cell> {
    let states = graph.len();
    let links = graph.links();
    let pitch = 2.0 * (RADIUS + graph.stretches.iter().sum::<f32>() / states as f32) + COLUMN_GAP;
    let room = states as f32
        * if links.len() <= states {
            1.25
        } else {
            (1.2 + states as f32 / 12.0).clamp(1.9, 3.0)
        };
    let columns = (room * ASPECT * 2.0 * HALF_ROW / pitch)
        .sqrt()
        .max(if links.len() < states { 1100.0 } else { 860.0 } / pitch)
        .round()
        .max(3.0) as usize;
    let rows = ((room / columns as f32).round() as usize).max(3);
    let mut pinned = vec![false; states];
    graph
        .initial
        .iter()
        .take(3)
        .for_each(|&state| pinned[state] = true);
    let mut board = Board {
        layers,
        links,
        pinned,
        columns: columns as i32,
        rows: rows as i32,
        cells: Vec::new(),
        points: Vec::new(),
    };

    // Bands of equal length; a cycle gets an even number of them, so that it ends near its start.
    let depth = layers.depth.iter().max().map_or(1, |deepest| deepest + 1);
    let bands = if board.links.len() == states && depth == states && states > 6 {
        2 * depth.div_ceil(4 * columns)
    } else {
        depth.div_ceil(columns)
    };
    let (plain, folded) = (
        layers.place(usize::MAX, usize::MAX),
        layers.place(
            if bands > 1 {
                depth.div_ceil(bands)
            } else {
                columns
            },
            rows + 1,
        ),
    );
    if board.links.len() <= states
        && depth == states
        && bands > 1
        && layers.neighbours.iter().all(|near| near.len() <= 2)
    {
        return folded;
    }
    let move_cost = 2 * (2 * board.links.len() / states + 2) * (board.links.len() + states);
    let moves = if states <= POLISHED && !graph.hurried {
        WORK.min(states * WORK_PER_STATE)
    } else {
        states * WORK_PER_STATE / 10
    } / move_cost;
    let runs = (moves / (250 * states)).clamp(1, if graph.hurried { 2 } else { 6 });
    // The plain layers show the order of discovery, so they win unless something is clearly better.
    board.load(&plain);
    let mut best = (board.total() * 0.93, plain);
    for run in 0..runs {
        let mut rng = Rng::with_seed(run as u64);
        // Even runs polish the best of a few placements by distance; odd ones melt the layers.
        let mut start = (if run % 2 == 1 { 0.0 } else { f32::MAX }, folded.clone());
        for _ in 0..if run % 2 == 0 {
            (120 / states).clamp(1, 5)
        } else {
            0
        } {
            board.load(&stress::place(
                layers,
                columns.min(states).max(2),
                rows,
                &mut rng,
            ));
            if board.total() < start.0 {
                start = (board.total(), board.cells.clone());
            }
        }
        board.load(&start.1);
        board.anneal(
            (moves / runs).min(if graph.hurried { 120 } else { 600 } * states),
            if run % 2 == 0 { 0.7 } else { 1.6 },
            &mut rng,
        );
        if board.total() < best.0 {
            best = (board.total(), board.cells.clone());
        }
    }
    // Mirror so that the first branch goes up, as the first symbol's does in the plain layers.
    let (mut cells, first) = (best.1, layers.order[0]);
    let branch = layers
        .order
        .iter()
        .map(|&state| cells[state].row - cells[first].row)
        .find(|&rise| rise != 0);
    if branch.is_some_and(|rise| rise > 0) && cells != folded {
        cells.iter_mut().for_each(|cell| cell.row = -cell.row);
    }
    cells
}

impl Board<'_> {
    fn load(&mut self, cells: &[Cell]) {
        self.cells = cells.to_vec();
        self.points = cells.iter().copied().map(point).collect();
    }

    fn put(&mut self, state: usize, cell: Cell) {
        (self.cells[state], self.points[state]) = (cell, point(cell));
    }

    fn anneal(&mut self, moves: usize, heat: f32, rng: &mut Rng) {
        let states = self.cells.len() as u32;
        for turn in 0..moves {
            let temperature = heat * (1.0 - turn as f32 / moves as f32).powi(2) + 0.01;
            let state = rng.u32(..states) as usize;
            let (old, neighbours) = (self.cells[state], &self.layers.neighbours[state]);
            let near = if neighbours.is_empty() || rng.bool() {
                old
            } else {
                self.cells[neighbours[rng.u32(..neighbours.len() as u32) as usize]]
            };
            let column = if self.pinned[state] {
                0
            } else {
                (near.column + rng.i32(-1..=1)).max(0)
            };
            let new = Cell {
                column,
                row: near.row + rng.i32(-2..=2),
            };
            let mut in_the_way = (0..self.cells.len()).filter(|&q| {
                q != state
                    && self.cells[q].column == column
                    && (self.cells[q].row - new.row).abs() < 2
            });
            let (moved, new) = match (in_the_way.next(), in_the_way.next()) {
                (None, _) if new != old => (&[state][..], new),
                (Some(other), None) if !self.pinned[other] || old.column == 0 => {
                    (&[state, other][..], self.cells[other])
                }
                _ => continue,
            };
            let before = self.cost(moved);
            moved
                .iter()
                .zip([new, old])
                .for_each(|(&state, cell)| self.put(state, cell));
            if self.cost(moved) - before > -temperature * rng.f32().ln() {
                moved
                    .iter()
                    .zip([old, new])
                    .for_each(|(&state, cell)| self.put(state, cell));
            }
        }
    }

    fn total(&self) -> f32 {
        let links = self
            .links
            .iter()
            .map(|&(a, b)| self.link_cost(a, b) - self.crossings(a, b) / 2.0);
        links.sum::<f32>()
            + (0..self.cells.len())
                .map(|state| self.place_cost(state))
                .sum::<f32>()
    }

    /// All that depends on where these states are.
    fn cost(&self, states: &[usize]) -> f32 {
        let of_state = |&state: &usize| {
            let own: f32 = self.layers.neighbours[state]
                .iter()
                .map(|&other| self.link_cost(state, other))
                .sum();
            let mut passing = 0_u32;
            for &(a, b) in &self.links {
                passing += u32::from(self.passes(a, b, state));
            }
            own + passing as f32 * THROUGH_A_STATE + self.place_cost(state)
        };
        states.iter().map(of_state).sum()
    }

    fn place_cost(&self, state: usize) -> f32 {
        let Cell { column, row } = self.cells[state];
        let outside = (column + 1 - self.columns).max(0) as f32
            + (row.abs() + 1 - self.rows).max(0) as f32 * 0.7;
        let beside_the_start = if column == 0 && !self.pinned[state] {
            0.3
        } else {
            0.0
        };
        outside * OUTSIDE_THE_PANE + beside_the_start + row.abs() as f32 * 0.01
    }

    fn link_cost(&self, a: usize, b: usize) -> f32 {
        let length = (self.points[a] - self.points[b]).length() / PITCH;
        let direction = |parent: usize, child: usize| match self.cells[child].column
            - self.cells[parent].column
        {
            _ if self.layers.parent[child] != Some(parent) => 0.0,
            0 => UPRIGHT,
            ..0 => BACKWARD,
            1.. => 0.0,
        };
        let mut passed = 0_u32;
        for state in 0..self.cells.len() {
            passed += u32::from(self.passes(a, b, state));
        }
        length * (1.0 + 0.1 * length)
            + direction(a, b)
            + direction(b, a)
            + passed as f32 * THROUGH_A_STATE
            + self.crossings(a, b)
    }

    fn crossings(&self, a: usize, b: usize) -> f32 {
        let (from, to) = (self.points[a], self.points[b]);
        let mut crossed = 0_u32;
        for &(c, d) in &self.links {
            crossed += u32::from(segments_cross(from, to, self.points[c], self.points[d]));
        }
        crossed as f32 * CROSSING
    }

    #[inline(always)]
    fn passes(&self, a: usize, b: usize, state: usize) -> bool {
        let (from, to, point) = (self.points[a], self.points[b], self.points[state]);
        (point.x - from.x) * (point.x - to.x) <= 0.0
            && state != a
            && state != b
            && distance_to_segment(point, from, to) < RADIUS + 16.0
    }
}

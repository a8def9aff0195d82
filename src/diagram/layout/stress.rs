//! A first placement in which distances on the page follow distances in the graph (stress
//! majorization). It untangles a graph as a whole, which moving one state at a time cannot.

use super::anneal::PITCH;
use super::layers::Layers;
use super::{Cell, HALF_ROW};
use crate::diagram::geometry::Rect;
use crate::document::Point;
use fastrand::Rng;
use itertools::Itertools;

/// Pairs visited over all sweeps.
const WORK: usize = 2_500_000;

/// Row by row. States that no path joins count as a little further apart than neighbours' neighbours.
fn distances(neighbours: &[Vec<usize>]) -> Vec<f32> {
    let from = |source: usize| {
        let (mut distance, mut queue, mut next) = (vec![None; neighbours.len()], vec![source], 0);
        distance[source] = Some(0.0);
        while let Some(&state) = queue.get(next) {
            for &other in &neighbours[state] {
                if distance[other].is_none() {
                    distance[other] = distance[state].map(|distance: f32| distance + 1.0);
                    queue.push(other);
                }
            }
            next += 1;
        }
        distance.into_iter().map(|distance| distance.unwrap_or(3.0))
    };
    (0..neighbours.len()).flat_map(from).collect()
}

/// Fills about this many columns and rows, with the first state on the left.
pub fn place(layers: &Layers, columns: usize, rows: usize, rng: &mut Rng) -> Vec<Cell> {
    let (states, distances) = (layers.order.len(), distances(&layers.neighbours));
    let mut points = layers
        .depth
        .iter()
        .map(|&depth| Point::new(depth as f32 * 0.3 + rng.f32() * 3.0, rng.f32() * 3.0))
        .collect_vec();
    for _ in 0..(WORK / (states * states)).min(40) {
        for (state, distances) in distances.chunks(states).enumerate() {
            let (mut sum, mut total) = (Point::default(), 1e-6);
            for (&other, &distance) in points.iter().zip(distances).filter(|pair| *pair.1 > 0.0) {
                let weight = 1.0 / (distance * distance);
                (sum, total) = (
                    sum + (other + (points[state] - other).unit() * distance) * weight,
                    total + weight,
                );
            }
            points[state] = sum * (1.0 / total);
        }
    }
    let middle = points
        .iter()
        .fold(Point::default(), |sum, &point| sum + point)
        * (1.0 / states as f32);
    let right = (middle - points[layers.order[0]]).unit();
    let points = points
        .iter()
        .map(|&point| Point::new(right.dot(point), right.cross(point)))
        .collect_vec();
    let bounds = Rect::enclosing(points.iter().copied());
    let scale = Point::new(
        (columns - 1) as f32 / bounds.size().x.max(0.1),
        2.0 * (rows - 1) as f32 / bounds.size().y.max(0.1),
    );

    let mut cells: Vec<(usize, Cell)> = Vec::new();
    for &state in &layers.order {
        let column = if cells.is_empty() {
            0.0
        } else {
            (points[state].x - bounds.min.x) * scale.x
        };
        let wanted = Point::new(column, (points[state].y - bounds.center().y) * scale.y);
        let is_free = |cell: &Cell| {
            cell.column >= 0
                && cells.iter().all(|(_, other)| {
                    other.column != cell.column || (other.row - cell.row).abs() >= 2
                })
        };
        let around = |reach: i32| {
            (-reach..=reach)
                .cartesian_product(-2 * reach..=2 * reach)
                .map(|(x, y)| Cell {
                    column: wanted.x.round() as i32 + x,
                    row: wanted.y.round() as i32 + y,
                })
        };
        let miss = |cell: &Cell| {
            Point::new(
                (cell.column as f32 - wanted.x) * PITCH,
                (cell.row as f32 - wanted.y) * HALF_ROW,
            )
            .length()
        };
        let nearest = (0..).find_map(|reach| {
            around(reach)
                .filter(is_free)
                .min_by(|a, b| miss(a).total_cmp(&miss(b)))
        });
        cells.extend(nearest.map(|cell| (state, cell)));
    }
    cells
        .into_iter()
        .sorted_by_key(|&(state, _)| state)
        .map(|(_, cell)| cell)
        .collect()
}

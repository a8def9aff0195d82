//! Puts each label beside its arrow, clear of states, arrows and other labels.

use super::geometry::{Curve, Outline, Rect};
use super::layout::Graph;
use super::route::Routes;
use crate::document::Point;

const SPOTS: [f32; 13] = [
    0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8, 0.14, 0.86, 0.08, 0.92,
];
const GAP: f32 = 3.0;

/// The box of that size that just clears the curve at `t`, on its left (`side` 1) or right (-1).
pub fn beside(curve: Curve, t: f32, side: f32, size: Point) -> Rect {
    let normal = curve.direction(t).left() * side;
    let reach = (normal.x.abs() * size.x + normal.y.abs() * size.y) / 2.0;
    Rect::around(curve.at(t) + normal * (reach + GAP), size)
}

/// The labels' boxes, and the sum of their costs.
pub fn place(graph: &Graph, outlines: &[Outline], routes: &Routes) -> (Vec<Rect>, f32) {
    let mut boxes: Vec<Option<Rect>> = vec![None; graph.arrows.len()];
    let mut costs = vec![f32::INFINITY; graph.arrows.len()];
    // Later passes let a label that was placed early make way.
    for _ in 0..if graph.arrows.len() <= 200 { 3 } else { 1 } {
        for (index, arrow) in graph.arrows.iter().enumerate() {
            let curve = routes.curves[index];
            let [start, .., end] = curve.0;
            let (bulge, normal) = (
                (curve.at(0.5) - start.lerp(end, 0.5)),
                curve.direction(0.5).left(),
            );
            // The outside of a bend, or else above.
            let outward = if bulge.length() > 2.0 {
                normal.dot(bulge)
            } else {
                -normal.y + normal.x * 0.01
            }
            .signum();
            boxes[index] = None;
            let mut best = (f32::INFINITY, beside(curve, 0.5, outward, arrow.label));
            for (t, side) in SPOTS
                .into_iter()
                .flat_map(|t| [(t, outward), (t, -outward)])
            {
                let own = (t - 0.5).abs() * 4.0 + if side == outward { 0.0 } else { 0.5 };
                if own < best.0 {
                    let rect = beside(curve, t, side, arrow.label);
                    let cost = own + clutter(rect, index, outlines, routes, &boxes);
                    if cost < best.0 {
                        best = (cost, rect);
                    }
                }
            }
            (costs[index], boxes[index]) = (best.0, Some(best.1));
        }
    }
    (
        boxes.into_iter().flatten().collect(),
        costs.into_iter().sum(),
    )
}

fn clutter(
    rect: Rect,
    own: usize,
    outlines: &[Outline],
    routes: &Routes,
    boxes: &[Option<Rect>],
) -> f32 {
    let near = rect.grown(7.0);
    let states = outlines
        .iter()
        .filter(|outline| near.meets(outline.bounds()) && outline.distance_to_rect(rect) < 2.0);
    let labels = boxes
        .iter()
        .flatten()
        .filter(|other| other.meets(near))
        .map(|other| {
            if other.meets(rect.grown(1.0)) {
                30.0
            } else {
                1.0
            }
        });
    // Another arrow that is merely near could be taken for the label's own.
    let arrows = routes
        .polylines
        .iter()
        .enumerate()
        .filter(|(_, trace)| trace.meets(near));
    let arrows = arrows.map(|(index, trace)| {
        if trace.meets(rect) {
            8.0
        } else {
            f32::from(index != own) * 1.4
        }
    });
    states.count() as f32 * 40.0 + labels.sum::<f32>() + arrows.sum::<f32>()
}

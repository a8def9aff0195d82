//! Gives each arrow a curve, wherever the states are.
//!
//! Short arrows go first. Each takes the cheapest of a fixed list of bends: straight if nothing is in
//! the way, and otherwise the least bend that clears all states with few crossings.

use super::geometry::{Curve, Outline, Polyline, RADIUS, Rect};
use super::layout::Graph;
use crate::document::Point;
use itertools::Itertools;
use rustc_hash::FxHashSet;
use std::f32::consts::FRAC_PI_4;

/// Odd, so that a line through the middle of a curve crosses a segment and not a joint.
const SEGMENTS: usize = 9;
const CLEARANCE: f32 = 10.0;
const BENDS: [f32; 9] = [24.0, 38.0, 54.0, 72.0, 94.0, 120.0, 155.0, 200.0, 270.0];
/// With more arrows than this, crossings are not weighed: that costs the square of their number.
const CAREFUL: usize = 90;
/// In eighths of a turn from the right, clockwise, each with its cost. Loops prefer the top.
const LOOP_SIDES: [(f32, f32); 8] = [
    (6.0, 0.0),
    (2.0, 0.4),
    (0.0, 0.9),
    (4.0, 1.0),
    (7.0, 1.2),
    (5.0, 1.2),
    (1.0, 1.3),
    (3.0, 1.3),
];
const ENTRY_SIDES: [(f32, f32); 5] = [(4.0, 0.0), (5.0, 1.0), (3.0, 1.1), (6.0, 1.5), (2.0, 1.6)];

pub struct Routes {
    pub curves: Vec<Curve>,
    /// The arrows into the initial states.
    pub entries: Vec<Curve>,
    /// Of the curves, then of the entries.
    pub polylines: Vec<Polyline>,
    /// The sum of all costs: how untidy the picture is.
    pub cost: f32,
}

struct Router<'a> {
    outlines: &'a [Outline],
    polylines: Vec<Option<Polyline>>,
    careful: bool,
    cost: f32,
}

pub fn route(graph: &Graph, outlines: &[Outline]) -> Routes {
    let arrows = &graph.arrows;
    let pairs: FxHashSet<(usize, usize)> =
        arrows.iter().map(|arrow| (arrow.from, arrow.to)).collect();
    let slots = arrows.len() + graph.initial.len();
    let mut router = Router {
        outlines,
        polylines: vec![None; slots],
        careful: arrows.len() <= CAREFUL,
        cost: 0.0,
    };
    let mut curves = vec![Curve([Point::default(); 4]); slots];
    let length = |&index: &usize| {
        (outlines[arrows[index].from].center - outlines[arrows[index].to].center).length()
    };
    let (loops, others): (Vec<_>, Vec<_>) =
        (0..arrows.len()).partition(|&index| arrows[index].from == arrows[index].to);

    for index in others
        .into_iter()
        .sorted_by(|a, b| length(a).total_cmp(&length(b)))
    {
        let (from, to) = (arrows[index].from, arrows[index].to);
        let chosen = arrows[index].bend.map(|bend| (bend, bend, 0.0));
        let candidates = chosen.into_iter().chain(
            bends(length(&index), pairs.contains(&(to, from))).take_while(|_| chosen.is_none()),
        );
        let arcs = candidates.map(|(first, second, cost)| {
            (arc(outlines[from], outlines[to], first, second), None, cost)
        });
        curves[index] = router.choose(index, [from, to], arcs);
    }
    for (index, &state) in graph.initial.iter().enumerate() {
        let sides = ENTRY_SIDES
            .into_iter()
            .map(|(side, cost)| (entry(outlines[state], side * FRAC_PI_4), None, cost));
        curves[arrows.len() + index] = router.choose(arrows.len() + index, [state, state], sides);
    }
    for index in loops {
        let (state, size) = (arrows[index].from, arrows[index].label);
        let chosen = arrows[index].bend.map(|angle| (angle / FRAC_PI_4, 0.0));
        let sides = chosen
            .into_iter()
            .chain(LOOP_SIDES.into_iter().take_while(|_| chosen.is_none()))
            .map(|(side, cost)| {
                let curve = self_loop(outlines[state], side * FRAC_PI_4);
                (
                    curve,
                    Some(super::labels::beside(curve, 0.5, 1.0, size)),
                    cost,
                )
            });
        curves[index] = router.choose(index, [state, state], sides);
    }
    let entries = curves.split_off(arrows.len());
    Routes {
        curves,
        entries,
        polylines: router.polylines.into_iter().flatten().collect(),
        cost: router.cost,
    }
}

/// How far each control point lies left of the straight line, and the cost, cheapest first.
/// Opposite arrows each prefer their own left, so they bend apart.
fn bends(length: f32, has_opposite: bool) -> impl Iterator<Item = (f32, f32, f32)> {
    let gentle = (length * 0.17).clamp(20.0, 34.0);
    let first = if has_opposite {
        (gentle, gentle, 0.0)
    } else {
        (0.0, 0.0, 0.0)
    };
    let arcs = BENDS.into_iter().flat_map(move |bend| {
        let cost = 0.5 + bend / 70.0 + 2.0 * (bend / length.max(1.0)).powi(2);
        [(bend, bend, cost), (-bend, -bend, cost + 0.05)]
    });
    let second = has_opposite.then_some((0.0, 0.0, 0.4));
    let skewed = [60.0, 110.0, 170.0].into_iter().cartesian_product([
        (1.0, 0.0),
        (0.0, 1.0),
        (1.0, -1.0),
        (1.6, 0.6),
        (0.6, 1.6),
    ]);
    let skewed = skewed.flat_map(|(bend, (a, b))| {
        [1.0, -1.0].map(|sign| (sign * a * bend, sign * b * bend, 5.0 + bend / 70.0))
    });
    [first].into_iter().chain(second).chain(arcs).chain(skewed)
}

fn arc(from: Outline, to: Outline, first: f32, second: f32) -> Curve {
    // A wide state is left from its near end, so that arrows do not cut across its neighbours.
    let lean = |own: Outline, other: Outline| {
        own.center
            + Point::new(
                ((other.center.x - own.center.x) * 0.2).clamp(-own.stretch, own.stretch),
                0.0,
            )
    };
    let (start, end) = (lean(from, to), lean(to, from));
    let left = (end - start).unit().left();
    let curve = Curve([
        start,
        start.lerp(end, 0.27) + left * first,
        start.lerp(end, 0.73) + left * second,
        end,
    ]);
    let leaves = curve.boundary(0.0, 0.5, |point| from.distance(point) < 1.0);
    curve.between(
        leaves,
        curve.boundary(1.0, 0.5, |point| to.distance(point) < 1.5),
    )
}

fn self_loop(outline: Outline, angle: f32) -> Curve {
    let hub = outline.hub(Point::toward(angle));
    let at = |turn: f32, distance: f32| hub + Point::toward(angle + turn) * distance;
    let curve = Curve([
        at(-0.42, RADIUS - 4.0),
        at(-0.52, 77.0),
        at(0.52, 77.0),
        at(0.42, RADIUS - 4.0),
    ]);
    let inside = |point| outline.distance(point) < 1.0;
    curve.between(
        curve.boundary(0.0, 0.5, inside),
        curve.boundary(1.0, 0.5, inside),
    )
}

fn entry(outline: Outline, angle: f32) -> Curve {
    let direction = Point::toward(angle);
    Curve::line(
        outline.hub(direction) + direction * (RADIUS + 36.0),
        outline.hub(direction) + direction * (RADIUS + 1.5),
    )
}

impl Router<'_> {
    /// A candidate is a curve, the room that its label needs if that is known, and a cost of its own.
    fn choose(
        &mut self,
        slot: usize,
        ends: [usize; 2],
        candidates: impl Iterator<Item = (Curve, Option<Rect>, f32)>,
    ) -> Curve {
        let mut best = (f32::INFINITY, Curve([self.outlines[ends[0]].center; 4]));
        for (curve, label, own) in candidates {
            if own < best.0 {
                let polyline = curve.polyline(SEGMENTS);
                let mut cost = own + self.against_states(&polyline, label, ends);
                if cost < best.0 && (self.careful || ends[0] == ends[1]) {
                    cost += self.against_arrows(&polyline, label, ends[0] == ends[1]);
                }
                if cost < best.0 {
                    best = (cost, curve);
                }
            }
        }
        self.cost += best.0;
        self.polylines[slot] = Some(best.1.polyline(SEGMENTS));
        best.1
    }

    fn against_states(&self, polyline: &Polyline, label: Option<Rect>, ends: [usize; 2]) -> f32 {
        let reach = polyline.bounds.grown(CLEARANCE);
        let cost = |(state, &outline): (usize, &Outline)| {
            let clearance = if ends.contains(&state) || !reach.meets(outline.bounds()) {
                CLEARANCE
            } else {
                polyline.clearance(outline)
            };
            let covered = label.is_some_and(|label| outline.distance_to_rect(label) < 4.0);
            (CLEARANCE - clearance).max(0.0) * 0.8
                + if clearance < 3.0 { 40.0 } else { 0.0 }
                + if covered { 12.0 } else { 0.0 }
        };
        self.outlines.iter().enumerate().map(cost).sum()
    }

    fn against_arrows(&self, polyline: &Polyline, label: Option<Rect>, is_short: bool) -> f32 {
        let reach = polyline.bounds.grown(9.0);
        let cost = |other: &Polyline| {
            let mut cost = if label.is_some_and(|label| other.meets(label.grown(2.0))) {
                3.0
            } else {
                0.0
            };
            if reach.meets(other.bounds) {
                // Arrows that run close together cannot be followed, and heads that touch hide each other.
                let near = other.bounds.grown(9.0);
                let close = polyline
                    .points
                    .iter()
                    .filter(|&&point| near.contains(point) && other.distance(point) < 8.0)
                    .count();
                let heads = (polyline.points[polyline.points.len() - 1]
                    - other.points[other.points.len() - 1])
                    .length()
                    < 9.0;
                cost += polyline.crossings(other) as f32 * if is_short { 4.0 } else { 1.1 };
                cost += close.saturating_sub(usize::from(!is_short)) as f32 * 0.7
                    + if heads { 1.5 } else { 0.0 };
            }
            cost
        };
        self.polylines.iter().flatten().map(cost).sum()
    }
}

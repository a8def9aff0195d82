//! The three shapes of arrow: an arc between two states, a loop, and the entry of an initial state.

use super::geometry::{Curve, Outline, RADIUS};
use crate::document::Point;

/// The room between a state and an arrow that leaves it, or either end of a loop.
const TAIL_GAP: f32 = 1.0;
/// The room between a state and the tip of an arrow that comes from elsewhere.
const TIP_GAP: f32 = 1.5;
/// An entry arrow starts this far from its state.
const ENTRY_LENGTH: f32 = 36.0;

/// How far each of an arc's two control points lies to the left of the straight line.
#[derive(Clone, Copy)]
pub struct Offsets {
    pub first: f32,
    pub second: f32,
}

impl Offsets {
    pub fn symmetric(offset: f32) -> Self {
        Self {
            first: offset,
            second: offset,
        }
    }
}

/// Makes the curve from one state's outline to another's.
pub fn arc(from: Outline, to: Outline, offsets: Offsets) -> Curve {
    let start = anchor(from, to);
    let end = anchor(to, from);
    let left = (end - start).unit().left();
    let first_control = start.lerp(end, 0.27) + left * offsets.first;
    let second_control = start.lerp(end, 0.73) + left * offsets.second;
    let curve = Curve([start, first_control, second_control, end]);
    let leaves = curve.boundary(0.0, 0.5, |point| from.distance(point) < TAIL_GAP);
    let arrives = curve.boundary(1.0, 0.5, |point| to.distance(point) < TIP_GAP);
    curve.between(leaves, arrives)
}

/// Returns the point inside a state at which an arc to or from `other` aims. In a wide state it
/// lies towards the near end, so that arrows do not cut across the state's neighbours.
fn anchor(own: Outline, other: Outline) -> Point {
    let towards_other = (other.center.x - own.center.x) * 0.2;
    own.center + Point::new(towards_other.clamp(-own.stretch, own.stretch), 0.0)
}

/// Makes a loop that points away from its state at this angle.
pub fn self_loop(outline: Outline, angle: f32) -> Curve {
    // The angles are to each side of the loop's direction, and the distances are from the centre.
    const END_ANGLE: f32 = 0.42;
    const END_DISTANCE: f32 = RADIUS - 4.0;
    const CONTROL_ANGLE: f32 = 0.52;
    const CONTROL_DISTANCE: f32 = 77.0;

    let center = outline.end_center(Point::toward(angle));
    let polar = |turn: f32, distance: f32| center + Point::toward(angle + turn) * distance;
    let curve = Curve([
        polar(-END_ANGLE, END_DISTANCE),
        polar(-CONTROL_ANGLE, CONTROL_DISTANCE),
        polar(CONTROL_ANGLE, CONTROL_DISTANCE),
        polar(END_ANGLE, END_DISTANCE),
    ]);
    let is_inside = |point| outline.distance(point) < TAIL_GAP;
    let leaves = curve.boundary(0.0, 0.5, is_inside);
    let arrives = curve.boundary(1.0, 0.5, is_inside);
    curve.between(leaves, arrives)
}

/// Makes the straight arrow into an initial state, on the side that lies at this angle.
pub fn entry(outline: Outline, angle: f32) -> Curve {
    let direction = Point::toward(angle);
    let center = outline.end_center(direction);
    let tail = center + direction * (RADIUS + ENTRY_LENGTH);
    let tip = center + direction * (RADIUS + TIP_GAP);
    Curve::line(tail, tip)
}

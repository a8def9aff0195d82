//! Boxes, state outlines and curves.

use crate::document::Point;
use serde::{Deserialize, Serialize};

pub const RADIUS: f32 = 22.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around(center: Point, size: Point) -> Self {
        Self {
            min: center - size * 0.5,
            max: center + size * 0.5,
        }
    }

    pub fn enclosing(points: impl IntoIterator<Item = Point>) -> Self {
        let grow = |a: Self, b: Self| Self {
            min: Point::new(a.min.x.min(b.min.x), a.min.y.min(b.min.y)),
            max: Point::new(a.max.x.max(b.max.x), a.max.y.max(b.max.y)),
        };
        points
            .into_iter()
            .map(|point| Self {
                min: point,
                max: point,
            })
            .reduce(grow)
            .unwrap_or_default()
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn center(self) -> Point {
        self.min.lerp(self.max, 0.5)
    }

    pub fn grown(self, margin: f32) -> Self {
        Self {
            min: self.min - Point::new(margin, margin),
            max: self.max + Point::new(margin, margin),
        }
    }

    pub fn meets(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    pub fn contains(self, point: Point) -> bool {
        self.meets(Self {
            min: point,
            max: point,
        })
    }

    pub fn meets_segment(self, a: Point, b: Point) -> bool {
        let (normal, half) = ((b - a).left(), self.size() * 0.5);
        self.meets(Self::enclosing([a, b]))
            && normal.dot(self.center() - a).abs()
                <= normal.x.abs() * half.x + normal.y.abs() * half.y
    }
}

pub fn distance_to_segment(point: Point, a: Point, b: Point) -> f32 {
    let along = b - a;
    let share = (point - a).dot(along) / along.dot(along).max(1e-6);
    (point - a.lerp(b, share.clamp(0.0, 1.0))).length()
}

/// Touching does not count.
#[inline(always)]
pub fn segments_cross(a: Point, b: Point, c: Point, d: Point) -> bool {
    // Both sides are worked out, as a branch here would be mispredicted half the time.
    ((b - a).cross(c - a) * (b - a).cross(d - a) < 0.0)
        & ((d - c).cross(a - c) * (d - c).cross(b - c) < 0.0)
}

/// A state's outline: a circle of `RADIUS`, stretched sideways to fit the name.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    pub center: Point,
    /// Half the length of the straight part.
    pub stretch: f32,
}

impl Outline {
    /// Negative inside.
    pub fn distance(self, point: Point) -> f32 {
        let offset = point - self.center;
        Point::new((offset.x.abs() - self.stretch).max(0.0), offset.y).length() - RADIUS
    }

    pub fn distance_to_rect(self, rect: Rect) -> f32 {
        self.distance(Point::new(
            self.center.x.clamp(rect.min.x, rect.max.x),
            self.center.y.clamp(rect.min.y, rect.max.y),
        ))
    }

    pub fn bounds(self) -> Rect {
        Rect::around(
            self.center,
            Point::new(2.0 * (RADIUS + self.stretch), 2.0 * RADIUS),
        )
    }

    /// The centre of the round end that faces this way, or of the whole for straight up and down.
    pub fn hub(self, direction: Point) -> Point {
        self.center
            + Point::new(
                if direction.x.abs() < 0.1 {
                    0.0
                } else {
                    self.stretch.copysign(direction.x)
                },
                0.0,
            )
    }
}

/// A cubic Bézier curve.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve(pub [Point; 4]);

impl Curve {
    pub fn line(from: Point, to: Point) -> Self {
        Self([from, from.lerp(to, 1.0 / 3.0), from.lerp(to, 2.0 / 3.0), to])
    }

    fn blossom(self, u: f32, v: f32, w: f32) -> Point {
        let [a, b, c, d] = self.0;
        let (a, b, c) = (a.lerp(b, u), b.lerp(c, u), c.lerp(d, u));
        a.lerp(b, v).lerp(b.lerp(c, v), w)
    }

    pub fn at(self, t: f32) -> Point {
        self.blossom(t, t, t)
    }

    pub fn direction(self, t: f32) -> Point {
        (self.blossom(t, t, 1.0) - self.blossom(t, t, 0.0)).unit()
    }

    pub fn between(self, s: f32, t: f32) -> Self {
        Self([
            self.at(s),
            self.blossom(s, s, t),
            self.blossom(s, t, t),
            self.at(t),
        ])
    }

    /// The parameter between `inside` and `outside` at which `is_inside` stops holding.
    pub fn boundary(
        self,
        mut inside: f32,
        mut outside: f32,
        is_inside: impl Fn(Point) -> bool,
    ) -> f32 {
        for _ in 0..12 {
            let middle = f32::midpoint(inside, outside);
            *(if is_inside(self.at(middle)) {
                &mut inside
            } else {
                &mut outside
            }) = middle;
        }
        outside
    }

    pub fn polyline(self, segments: usize) -> Polyline {
        let points: Vec<Point> = (0..=segments)
            .map(|index| self.at(index as f32 / segments as f32))
            .collect();
        Polyline {
            bounds: Rect::enclosing(points.iter().copied()),
            points,
        }
    }
}

/// A curve as straight segments, for measuring.
#[derive(Clone, Debug)]
pub struct Polyline {
    pub points: Vec<Point>,
    pub bounds: Rect,
}

impl Polyline {
    pub fn segments(&self) -> impl Iterator<Item = (Point, Point)> {
        self.points.windows(2).map(|pair| (pair[0], pair[1]))
    }

    pub fn distance(&self, point: Point) -> f32 {
        self.segments()
            .map(|(a, b)| distance_to_segment(point, a, b))
            .fold(f32::MAX, f32::min)
    }

    /// How far the curve stays from the state; negative if it passes through.
    pub fn clearance(&self, outline: Outline) -> f32 {
        let hubs = (outline.stretch / RADIUS).ceil() as i32;
        let hub = |index: i32| {
            outline.center + Point::new(outline.stretch * index as f32 / hubs.max(1) as f32, 0.0)
        };
        (-hubs..=hubs)
            .map(|index| self.distance(hub(index)))
            .fold(f32::MAX, f32::min)
            - RADIUS
    }

    pub fn meets(&self, rect: Rect) -> bool {
        self.bounds.meets(rect) && self.segments().any(|(a, b)| rect.meets_segment(a, b))
    }

    pub fn crossings(&self, other: &Self) -> usize {
        let near = self
            .segments()
            .filter(|&(a, b)| other.bounds.meets(Rect::enclosing([a, b])));
        near.map(|(a, b)| {
            other
                .segments()
                .filter(|&(c, d)| segments_cross(a, b, c, d))
                .count()
        })
        .sum()
    }
}

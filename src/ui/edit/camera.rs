//! Which part of the canvas is on the screen.

use crate::diagram::geometry::Rect;
use crate::document::Point;

#[derive(Clone, Copy, PartialEq)]
pub struct Camera {
    center: Point,
    pub scale: f32,
}

impl Camera {
    /// Leaves room for the toolbars, and does not blow a small automaton up.
    pub fn fit(bounds: Rect, screen: Point) -> Self {
        let scale = ((screen.x - 30.0) / bounds.size().x).min((screen.y - 110.0) / bounds.size().y);
        Self {
            center: bounds.center(),
            scale: if scale.is_nan() {
                1.0
            } else {
                scale.clamp(0.02, 1.3)
            },
        }
    }

    pub fn view(self, screen: Point) -> Rect {
        Rect::around(self.center, screen * (1.0 / self.scale))
    }

    pub fn to_canvas(self, pixel: Point, screen: Point) -> Point {
        self.view(screen).min + pixel * (1.0 / self.scale)
    }

    pub fn to_screen(self, point: Point, screen: Point) -> Point {
        (point - self.view(screen).min) * self.scale
    }

    pub fn panned(self, pixels: Point) -> Self {
        Self {
            center: self.center - pixels * (1.0 / self.scale),
            ..self
        }
    }

    /// What is under `pixel` stays there.
    pub fn zoomed(self, factor: f32, pixel: Point, screen: Point) -> Self {
        let (scale, fixed) = (
            (self.scale * factor).clamp(0.02, 4.0),
            self.to_canvas(pixel, screen),
        );
        Self {
            center: fixed.lerp(self.center, self.scale / scale),
            scale,
        }
    }
}

//! What is where on the canvas.

use super::{Canvas, End, Gesture};
use crate::diagram::drawing::PlacedArrow;
use crate::diagram::geometry::{Outline, RADIUS};
use crate::diagram::text::note_bounds;
use crate::document::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hit {
    Nothing,
    State(usize),
    Rim(usize),
    Arrow(usize, usize),
    /// A handle of the selected arrow.
    End(usize, usize, End),
    Note(usize),
}

impl Canvas {
    pub fn outline(&self, state: usize) -> Option<Outline> {
        Some(self.drawing.as_ref()?.states.get(state)?.outline)
    }

    pub fn arrow(&self, from: usize, to: usize) -> Option<&PlacedArrow> {
        self.drawing
            .as_ref()?
            .arrows
            .iter()
            .find(|arrow| (arrow.from as usize, arrow.to as usize) == (from, to))
    }

    /// The handles of the selected arrow.
    pub fn ends(&self) -> Vec<(Point, Hit)> {
        let Some(((from, to), arrow)) = self
            .selection
            .arrow
            .and_then(|(from, to)| Some(((from, to), self.arrow(from, to)?)))
        else {
            return Vec::new();
        };
        vec![
            (arrow.curve.0[0], Hit::End(from, to, End::Tail)),
            (arrow.curve.0[3], Hit::End(from, to, End::Head)),
        ]
    }

    pub fn hit(&self, at: Point) -> Hit {
        let Some(drawing) = &self.drawing else {
            return Hit::Nothing;
        };
        let nearest = |hits: &mut dyn Iterator<Item = (f32, Hit)>, reach: f32| {
            hits.filter(|hit| hit.0 < reach)
                .min_by(|a, b| a.0.total_cmp(&b.0))
                .map(|hit| hit.1)
        };
        let mut ends = self
            .ends()
            .into_iter()
            .filter(|_| self.gesture == Gesture::Idle)
            .map(|(end, hit)| ((end - at).length(), hit));
        let mut states = drawing.states.iter().map(|state| {
            let distance = state.outline.distance(at);
            (
                distance,
                if distance < -5.0 {
                    Hit::State
                } else {
                    Hit::Rim
                }(state.node as usize),
            )
        });
        let mut arrows = drawing.arrows.iter().map(|arrow| {
            let distance = if arrow.label.grown(2.0).contains(at) {
                0.0
            } else {
                arrow.curve.polyline(16).distance(at)
            };
            (distance, Hit::Arrow(arrow.from as usize, arrow.to as usize))
        });
        let note = || {
            self.preview
                .notes
                .iter()
                .rposition(|note| note_bounds(note).contains(at))
                .map(Hit::Note)
        };
        nearest(&mut ends, 11.0)
            .or_else(|| nearest(&mut states, 9.0))
            .or_else(note)
            .or_else(|| nearest(&mut arrows, 8.0))
            .unwrap_or(Hit::Nothing)
    }

    /// The middle of the thing.
    pub fn place_of(&self, hit: Hit) -> Option<Point> {
        match hit {
            Hit::State(state) | Hit::Rim(state) => Some(self.outline(state)?.center),
            Hit::Arrow(from, to) | Hit::End(from, to, _) => {
                Some(self.arrow(from, to)?.label.center())
            }
            Hit::Note(note) => Some(self.preview.notes.get(note)?.at),
            Hit::Nothing => None,
        }
    }

    /// Where the handle for connecting is: on the rim nearest to the pointer, or on a selected state's right.
    pub fn handle(&self) -> Option<Point> {
        let (state, toward) = match (self.gesture, self.hit(self.pointer)) {
            (Gesture::Idle, Hit::Rim(state)) => (state, Some(self.pointer)),
            (Gesture::Idle, Hit::State(state)) => (state, None),
            (Gesture::Idle, _) => (self.only_selected()?, None),
            _ => return None,
        };
        let Outline { center, stretch } = self.outline(state)?;
        let toward = toward.unwrap_or(center + Point::new(stretch + RADIUS, 0.0));
        let hub = Point::new(
            toward.x.clamp(center.x - stretch, center.x + stretch),
            center.y,
        );
        Some(hub + (toward - hub).unit() * RADIUS)
    }
}

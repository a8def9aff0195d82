//! Presses, drags and clicks, by mouse or finger.

use super::{Canvas, Command, Gesture, Hit};
use crate::diagram::geometry::Rect;
use crate::document::Point;
use crate::document::edit::Selection;

/// A press that moves less than this is a click.
const SLOP: f32 = 4.0;
const SNAP: f32 = 8.0;

impl Canvas {
    pub(super) fn press(&mut self, at: Point, shift: bool) {
        self.pointer = at;
        // After a click on a handle, the next click picks the state.
        if !matches!(
            self.gesture,
            Gesture::Connecting { .. } | Gesture::Retargeting { .. }
        ) {
            self.commit(|_| ());
            self.gesture = Gesture::Pressed {
                hit: self.hit(at),
                at,
                shift,
            };
        }
    }

    fn is_selected(&self, hit: Hit) -> bool {
        match hit {
            Hit::State(state) | Hit::Rim(state) => self.selection.states.contains(&state),
            Hit::Note(note) => self.selection.notes.contains(&note),
            _ => false,
        }
    }

    pub(super) fn select_for_menu(&mut self, at: Point) {
        self.commit(|_| ());
        if !self.is_selected(self.hit(at)) {
            self.select(self.hit(at));
        }
    }

    pub(super) fn drag(&mut self, to: Point) {
        self.pointer = to;
        if let Gesture::Pressed { hit, at, shift } = self.gesture
            && (to - at).length() > SLOP
        {
            if matches!(hit, Hit::State(_) | Hit::Note(_) | Hit::Arrow(..))
                && !self.is_selected(hit)
            {
                self.select(hit);
            }
            self.gesture = match hit {
                Hit::Rim(from) => Gesture::Connecting { from },
                Hit::State(from) if shift && !self.gathering => Gesture::Connecting { from },
                Hit::State(_) | Hit::Note(_) => Gesture::Moving {
                    grip: at,
                    anchor: self.place_of(hit).unwrap_or(at),
                },
                Hit::Arrow(from, to) => Gesture::Bending { from, to },
                Hit::End(from, to, end) => Gesture::Retargeting { from, to, end },
                Hit::Nothing => Gesture::Boxing { corner: at },
            };
        }
        match self.gesture {
            Gesture::Moving { grip, anchor } => {
                let offset = self.snapped(anchor + (to - grip)) - anchor;
                self.show_changed(|document, selection| document.shift(selection, offset));
            }
            Gesture::Bending { from, to: target } => {
                let bend = self.bend_through(from, target, to);
                self.show_changed(|document, _| document.bend(from, target, bend));
            }
            Gesture::Boxing { corner } => {
                let inside = |hit: Hit| {
                    self.place_of(hit)
                        .is_some_and(|at| Rect::enclosing([corner, to]).contains(at))
                };
                let states = (0..self.document.states.len())
                    .filter(|&state| inside(Hit::State(state)))
                    .collect();
                self.selection = Selection {
                    states,
                    notes: (0..self.document.notes.len())
                        .filter(|&note| inside(Hit::Note(note)))
                        .collect(),
                    arrow: None,
                };
            }
            _ => {}
        }
    }

    pub(super) fn release(&mut self, at: Point) {
        self.drag(at);
        let hit = self.hit(at);
        match std::mem::replace(&mut self.gesture, Gesture::Idle) {
            Gesture::Pressed {
                hit: Hit::Nothing, ..
            } => self.command(Command::Cancel),
            Gesture::Pressed {
                hit, shift: true, ..
            } => self.toggle(hit),
            Gesture::Pressed {
                hit: Hit::Rim(from),
                ..
            } if self.only_selected() == Some(from) => self.gesture = Gesture::Connecting { from },
            Gesture::Pressed {
                hit: Hit::End(from, to, end),
                ..
            } => self.gesture = Gesture::Retargeting { from, to, end },
            Gesture::Pressed { hit, .. } => self.select(hit),
            Gesture::Moving { .. } | Gesture::Bending { .. } => {
                self.document = self.preview.clone()
            }
            gesture @ (Gesture::Connecting { .. } | Gesture::Retargeting { .. }) => {
                self.choose(gesture, hit)
            }
            Gesture::Boxing { .. } | Gesture::Idle => {}
        }
    }

    pub(super) fn double_click(&mut self, at: Point) {
        // The click before may have chosen a target, which opened a field.
        if self.field.is_some() {
            return;
        }
        self.select(self.hit(at));
        match self.hit(at) {
            Hit::Nothing => self.add_state(Some(self.snapped(at))),
            Hit::State(_) | Hit::Rim(_) => self.command(Command::ToggleFinal),
            _ => self.command(Command::Edit),
        }
    }

    /// The bend that takes the arrow through the point. Nearly straight is straight.
    pub(super) fn bend_through(&self, from: usize, to: usize, point: Point) -> f32 {
        let [start, end] =
            [from, to].map(|state| self.place_of(Hit::State(state)).unwrap_or_default());
        if from == to {
            return (point.y - start.y).atan2(point.x - start.x);
        }
        let aside = (point - start).dot((end - start).unit().left());
        // The middle of a cubic curve lies three quarters of the way to its control points.
        if aside.abs() < SNAP {
            0.0
        } else {
            (aside / 0.75).round()
        }
    }

    /// The point, pulled into line with a state that is not selected.
    fn snapped(&self, point: Point) -> Point {
        let others = || {
            self.document
                .states
                .iter()
                .enumerate()
                .filter(|(state, _)| !self.selection.states.contains(state))
                .filter_map(|(_, state)| state.position)
        };
        let snap = |own: f32, axis: fn(Point) -> f32| {
            others()
                .map(axis)
                .find(|other| (other - own).abs() < SNAP)
                .unwrap_or(own.round())
        };
        Point::new(
            snap(point.x, |point| point.x),
            snap(point.y, |point| point.y),
        )
    }
}

//! The canvas as seen through a camera, with fingers on it.

use super::camera::Camera;
use super::keys::Effect;
use crate::app::canvas::{Canvas, Command, Hit, Input};
use crate::diagram::geometry::Rect;
use crate::document::{Document, Point};
use std::rc::Rc;
use yew::PointerEvent;

/// Two taps within this many milliseconds and pixels are a double tap.
const DOUBLE_TAP: (f64, f32) = (400.0, 24.0);

pub struct Surface {
    pub canvas: Canvas,
    /// `None` keeps the whole automaton in view.
    pub camera: Option<Camera>,
    pub screen: Point,
    pub space_held: bool,
    /// Where a context menu is open.
    pub menu: Option<Point>,
    refits: u32,
    /// The pointers that are down, each with its last pixel.
    pointers: Vec<(i32, Point)>,
    /// The pixel of the last press, and whether that drags the view.
    pressed: (Point, bool),
    /// Set while the last pointer was a finger, whose double taps browsers do not all report.
    pub touching: bool,
    last_tap: Option<(f64, Point)>,
}

impl Surface {
    pub fn new(document: Rc<Document>) -> Self {
        let (canvas, screen) = (Canvas::new(document), Point::default());
        Self {
            canvas,
            camera: None,
            screen,
            space_held: false,
            menu: None,
            refits: 0,
            pointers: Vec::new(),
            pressed: (screen, false),
            touching: false,
            last_tap: None,
        }
    }

    /// Follows the workbench, and shows the whole automaton again if it asks or if a change is out of view.
    pub fn update(&mut self, document: &Rc<Document>, refits: u32, screen: Point) {
        self.screen = screen;
        let changed_elsewhere = self.canvas.load(document);
        if std::mem::replace(&mut self.refits, refits) != refits
            || changed_elsewhere && !self.shows(self.bounds())
        {
            self.camera = None;
        }
    }

    fn bounds(&self) -> Rect {
        self.canvas
            .drawing
            .as_ref()
            .map(|drawing| drawing.bounds)
            .unwrap_or_default()
    }

    fn shows(&self, part: Rect) -> bool {
        let view = self.camera().view(self.screen);
        view.contains(part.min) && view.contains(part.max)
    }

    pub fn camera(&self) -> Camera {
        self.camera
            .unwrap_or_else(|| Camera::fit(self.bounds(), self.screen))
    }

    pub fn to_canvas(&self, pixel: Point) -> Point {
        self.camera().to_canvas(pixel, self.screen)
    }

    pub fn zoom(&mut self, factor: f32, pixel: Point) {
        self.camera = Some(self.camera().zoomed(factor, pixel, self.screen));
    }

    /// Returns the new document if the input completes a change.
    pub fn input(&mut self, input: Input) -> Option<Document> {
        let by_key_or_button = matches!(input, Input::Do(_) | Input::Paste(_));
        self.menu.take_if(|_| by_key_or_button);
        let changed = self.canvas.input(input);
        let current = self
            .canvas
            .field_view()
            .map(|field| field.0)
            .or(self.canvas.place_of(self.canvas.cursor));
        if by_key_or_button
            && current.is_some_and(|at| !self.shows(Rect::around(at, Point::new(90.0, 90.0))))
        {
            self.camera = None;
        }
        changed
    }

    /// What a key or button does to the view, or else its input for the canvas.
    pub fn apply(&mut self, effect: Effect) -> Option<Input> {
        match effect {
            Effect::Canvas(Command::Nudge(way)) if self.canvas.selection.is_empty() => {
                self.camera = Some(self.camera().panned(way * -60.0))
            }
            Effect::Canvas(command) => return Some(Input::Do(command)),
            Effect::Zoom(factor) => self.zoom(factor, self.screen * 0.5),
            Effect::Fit => self.camera = None,
            Effect::Undo | Effect::Redo | Effect::Tidy | Effect::Clipboard => {}
        }
        None
    }

    pub fn press(&mut self, event: &PointerEvent, pixel: Point) -> Option<Input> {
        // The view holds still under the hand.
        (self.camera, self.menu, self.touching) =
            (Some(self.camera()), None, event.pointer_type() == "touch");
        self.pointers.retain(|_| !event.is_primary());
        self.pointers.push((event.pointer_id(), pixel));
        let (at, canvas) = (self.to_canvas(pixel), &self.canvas);
        let touches_nothing = self.touching && canvas.hit(at) == Hit::Nothing && !canvas.gathering;
        self.pressed = (
            pixel,
            self.space_held || event.button() == 1 || touches_nothing || self.pointers.len() > 1,
        );
        if self.pressed.1 {
            return self.touching.then_some(Input::Do(Command::Cancel));
        }
        (event.button() == 0).then_some(Input::Down {
            at,
            shift: event.shift_key(),
        })
    }

    pub fn drag(&mut self, event: &PointerEvent, pixel: Point) -> Option<Input> {
        let moving = self
            .pointers
            .iter()
            .position(|pointer| pointer.0 == event.pointer_id())
            .filter(|_| self.pressed.1);
        let Some(moving) = moving else {
            return Some(Input::Move(self.to_canvas(pixel)));
        };
        let last = std::mem::replace(&mut self.pointers[moving].1, pixel);
        // With two fingers, the view follows the point between them and the distance between them.
        let other = self
            .pointers
            .iter()
            .find(|pointer| pointer.0 != event.pointer_id())
            .map(|pointer| pointer.1);
        self.camera = Some(
            self.camera()
                .panned((pixel - last) * if other.is_some() { 0.5 } else { 1.0 }),
        );
        if let Some(other) = other {
            self.zoom(
                (pixel - other).length().max(1.0) / (last - other).length().max(1.0),
                pixel.lerp(other, 0.5),
            );
        }
        None
    }

    pub fn release(&mut self, event: &PointerEvent, pixel: Point) -> Option<Input> {
        self.pointers
            .retain(|pointer| pointer.0 != event.pointer_id());
        let tap = (self.touching && event.is_primary() && (pixel - self.pressed.0).length() < 10.0)
            .then_some((event.time_stamp(), pixel));
        let earlier = std::mem::replace(&mut self.last_tap, tap);
        if earlier.zip(tap).is_some_and(|(first, second)| {
            second.0 - first.0 < DOUBLE_TAP.0 && (second.1 - first.1).length() < DOUBLE_TAP.1
        }) && !self.canvas.is_choosing()
            && !matches!(self.canvas.hit(self.to_canvas(pixel)), Hit::Rim(_))
        {
            self.last_tap = None;
            self.canvas.input(Input::Do(Command::Cancel));
            return Some(Input::DoubleClick(self.to_canvas(pixel)));
        }
        (!self.pressed.1).then(|| Input::Up(self.to_canvas(pixel)))
    }
}

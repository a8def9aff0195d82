//! Tests of the page's state, driven by actions and gestures as the page drives it.

mod editing;
mod opening;
mod undo;

use super::canvas::{Canvas, Input};
use super::edit::EditAction;
use super::{Action, Workbench};
use crate::document::Point;

/// In `two_states`, these are the centres of the states and a point on the first one's rim.
const FIRST: Point = Point::new(0.0, 0.0);
const SECOND: Point = Point::new(200.0, 0.0);
const FIRST_RIM: Point = Point::new(22.0, 0.0);

/// A workbench with a canvas wired to it, as in the page.
struct Editor {
    bench: Workbench,
    canvas: Canvas,
}

impl Editor {
    fn open(fragment: &str) -> Self {
        let bench = Workbench::open(None, None, fragment);
        let canvas = Canvas::new(bench.entry().document.clone());
        Self { bench, canvas }
    }

    fn apply(&mut self, action: impl Into<Action>) {
        self.bench.apply(action);
        self.canvas.load(&self.bench.entry().document);
    }

    fn input(&mut self, input: Input) {
        if let Some(document) = self.canvas.input(input) {
            self.apply(EditAction::Draw(document));
        }
    }

    fn drag(&mut self, from: Point, to: Point) {
        self.drag_with(from, to, false);
    }

    fn shift_drag(&mut self, from: Point, to: Point) {
        self.drag_with(from, to, true);
    }

    fn drag_with(&mut self, from: Point, to: Point, shift: bool) {
        self.input(Input::Down { at: from, shift });
        self.input(Input::Move(from.lerp(to, 0.5)));
        self.input(Input::Up(to));
    }

    fn text(&self) -> String {
        self.bench.entry().text.clone()
    }

    fn position(&self, state: usize) -> Point {
        self.bench.entry().document.states[state].position.unwrap()
    }
}

fn two_states() -> Editor {
    let mut editor = Editor::open("a=");
    editor.input(Input::DoubleClick(FIRST));
    // This is near enough to `SECOND` to snap there.
    editor.input(Input::DoubleClick(Point::new(200.0, 3.0)));
    editor
}

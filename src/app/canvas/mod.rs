//! Drawing with a pointer and keys. There are no tool modes: what is under the pointer decides.
//!
//! A gesture is a state machine whose variants hold the drag's data. It changes only a preview, and
//! hands back one new document when it ends, which makes it one undo step.

mod commands;
mod hit;
mod pointer;

pub use commands::Command;
pub use hit::Hit;

use crate::diagram::drawing::Drawing;
use crate::document::edit::Selection;
use crate::document::{Document, Point};
use crate::formats::typed;
use crate::trace::figure::Figure;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    Tail,
    Head,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    Idle,
    Pressed {
        hit: Hit,
        at: Point,
        shift: bool,
    },
    /// The selection follows the pointer. `anchor` is where the gripped part stood.
    Moving {
        grip: Point,
        anchor: Point,
    },
    Connecting {
        from: usize,
    },
    Bending {
        from: usize,
        to: usize,
    },
    Retargeting {
        from: usize,
        to: usize,
        end: End,
    },
    Boxing {
        corner: Point,
    },
}

/// A text field that is open on the canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Name(usize),
    Label(usize, usize),
    /// An index past the last note is a new one.
    Note(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Down {
        at: Point,
        shift: bool,
    },
    Move(Point),
    Up(Point),
    DoubleClick(Point),
    /// Selects what is there, for a context menu.
    Point(Point),
    Submit(String),
    Paste(Rc<Document>),
    Do(Command),
}

pub struct Canvas {
    document: Rc<Document>,
    /// The document with the gesture so far.
    pub preview: Rc<Document>,
    pub figure: Figure,
    /// `None` if there is too much to draw.
    pub drawing: Option<Drawing>,
    pub selection: Selection,
    /// While set, a click or Enter adds to the selection, as Shift-click does.
    pub gathering: bool,
    /// What the keyboard is on.
    pub cursor: Hit,
    pub gesture: Gesture,
    pub pointer: Point,
    pub field: Option<Field>,
    /// Why the field's text was refused, or what was guessed in reading it.
    pub message: Option<String>,
}

impl Canvas {
    pub fn new(document: Rc<Document>) -> Self {
        let figure = Figure::of_document(&document);
        Self {
            preview: document.clone(),
            drawing: Drawing::of(&figure, false),
            figure,
            document,
            selection: Selection::default(),
            gathering: false,
            cursor: Hit::Nothing,
            gesture: Gesture::Idle,
            pointer: Point::new(1e9, 0.0),
            field: None,
            message: None,
        }
    }

    /// Follows a change made elsewhere. Indices may mean other states now, so the selection goes.
    pub fn load(&mut self, document: &Rc<Document>) -> bool {
        let changed = self.document != *document;
        if changed {
            *self = Self::new(document.clone());
        }
        changed
    }

    pub fn only_selected(&self) -> Option<usize> {
        self.selection
            .states
            .first()
            .copied()
            .filter(|_| self.selection.states.len() == 1)
    }

    /// The selected states and notes, with the arrows between them.
    pub fn copy(&self) -> Option<Document> {
        (!self.selection.states.is_empty() || !self.selection.notes.is_empty())
            .then(|| self.document.part(&self.selection))
    }

    /// The open field's place and first text.
    pub fn field_view(&self) -> Option<(Point, String)> {
        match self.field? {
            Field::Name(state) => Some((
                self.outline(state)?.center,
                self.document.states[state].name.clone(),
            )),
            Field::Note(note) => self
                .preview
                .notes
                .get(note)
                .map(|note| (note.at, note.text.clone())),
            Field::Label(from, to) => {
                let labels = typed::write_labels(
                    self.document.labels(from, to),
                    !self.document.alphabet.is_empty(),
                );
                Some((self.arrow(from, to)?.label.center(), labels))
            }
        }
    }

    /// Returns the new document if the input completes a change.
    pub fn input(&mut self, input: Input) -> Option<Document> {
        let before = self.document.clone();
        if !matches!(input, Input::Move(_) | Input::Up(_)) {
            self.message = None;
        }
        match input {
            _ if self.drawing.is_none() => {}
            Input::Down { at, shift } => self.press(at, shift || self.gathering),
            Input::Move(at) => self.drag(at),
            Input::Up(at) => self.release(at),
            Input::DoubleClick(at) => self.double_click(at),
            Input::Point(at) => self.select_for_menu(at),
            Input::Submit(text) => self.submit(&text),
            Input::Paste(part) => self.selection = self.commit(|document| document.paste(&part)),
            Input::Do(command) => self.command(command),
        }
        (!Rc::ptr_eq(&before, &self.document) && before != self.document)
            .then(|| Document::clone(&self.document))
    }

    fn show(&mut self, preview: Rc<Document>) {
        if preview != self.preview {
            self.figure = Figure::of_document(&preview);
            self.drawing = Drawing::of(&self.figure, false);
            self.preview = preview;
        }
    }

    fn show_changed(&mut self, change: impl FnOnce(&mut Document, &Selection)) {
        let mut document = Document::clone(&self.document);
        change(&mut document, &self.selection);
        self.show(Rc::new(document));
    }

    /// Ends any gesture and closes the field.
    fn commit<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        let mut document = Document::clone(&self.document);
        let outcome = change(&mut document);
        (self.document, self.gesture, self.field) = (Rc::new(document), Gesture::Idle, None);
        self.show(self.document.clone());
        outcome
    }

    fn select(&mut self, hit: Hit) {
        (self.selection, self.cursor) = (Selection::default(), hit);
        self.toggle(hit);
    }

    fn toggle(&mut self, hit: Hit) {
        let Selection {
            states,
            notes,
            arrow,
        } = &mut self.selection;
        *arrow = None;
        match hit {
            Hit::State(state) | Hit::Rim(state) => *states = &*states ^ &[state].into(),
            Hit::Note(note) => *notes = &*notes ^ &[note].into(),
            Hit::Arrow(from, to) | Hit::End(from, to, _) => {
                self.selection = Selection {
                    arrow: Some((from, to)),
                    ..Selection::default()
                }
            }
            Hit::Nothing => {}
        }
    }

    /// A new arrow is in the preview only, until its label is submitted.
    fn open_label(&mut self, from: usize, to: usize) {
        if self.document.labels(from, to).next().is_none() {
            self.show_changed(|document, _| document.set_labels(from, to, vec![Vec::new()]));
        }
        (self.field, self.gesture, self.selection) = (
            Some(Field::Label(from, to)),
            Gesture::Idle,
            Selection::default(),
        );
    }

    /// Ends a gesture that was choosing a state.
    fn choose(&mut self, gesture: Gesture, hit: Hit) {
        match (gesture, hit) {
            (Gesture::Connecting { from }, Hit::State(to) | Hit::Rim(to)) => {
                self.open_label(from, to)
            }
            (Gesture::Retargeting { from, to, end }, Hit::State(state) | Hit::Rim(state)) => {
                let ends = if end == End::Head {
                    (from, state)
                } else {
                    (state, to)
                };
                self.commit(|document| document.retarget((from, to), ends));
                self.select(Hit::Arrow(ends.0, ends.1));
            }
            _ => self.commit(|_| ()),
        }
    }

    fn submit(&mut self, text: &str) {
        let mut document = Document::clone(&self.document);
        let guess = match self.field {
            None => return,
            Some(Field::Name(state)) => document.rename(state, text).map(|()| None),
            Some(Field::Note(note)) => {
                document.notes.clone_from(&self.preview.notes);
                text.trim().clone_into(&mut document.notes[note].text);
                document.notes.retain(|note| !note.text.is_empty());
                self.select(Hit::Nothing);
                Ok(None)
            }
            Some(Field::Label(from, to)) => {
                typed::read_labels(text, &document).map(|(labels, guess)| {
                    document.set_labels(from, to, labels);
                    // The target is selected, ready for the next arrow.
                    self.select(Hit::State(to));
                    guess
                })
            }
        };
        if guess.is_ok() {
            self.commit(|old| *old = document);
        }
        self.message = guess.unwrap_or_else(|error| Some(error.into_message()));
    }
}

//! The text field that opens on the canvas, for a state's name, an arrow's label or a note.

use super::{Canvas, Gesture, Hit};
use crate::document::edit::Selection;
use crate::document::{Document, Label, Point};
use crate::error::Result;
use crate::formats::typed;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Name(usize),
    /// The label of the arrow from the first state to the second.
    Label(usize, usize),
    /// An index past the last note stands for a new one.
    Note(usize),
}

impl Canvas {
    /// The position of the open field, and the text that it starts with.
    pub fn field_view(&self) -> Option<(Point, String)> {
        match self.field? {
            Field::Name(state) => {
                let center = self.outline(state)?.center;
                Some((center, self.document.states[state].name.clone()))
            }
            Field::Note(note) => {
                let note = self.preview.notes.get(note)?;
                Some((note.at, note.text.clone()))
            }
            Field::Label(from, to) => {
                let has_alphabet = !self.document.alphabet.is_empty();
                let labels = typed::write_labels(self.document.labels(from, to), has_alphabet);
                Some((self.arrow(from, to)?.label.center(), labels))
            }
        }
    }

    /// A new arrow is in the preview only, until its label is submitted.
    pub(super) fn open_label(&mut self, from: usize, to: usize) {
        if self.document.labels(from, to).next().is_none() {
            self.show_changed(|document, _| document.set_labels(from, to, vec![Label::new()]));
        }
        self.field = Some(Field::Label(from, to));
        self.gesture = Gesture::Idle;
        self.selection = Selection::default();
    }

    /// If the text is refused, the field stays open and the message says why.
    pub(super) fn submit(&mut self, text: &str) {
        if let Some(field) = self.field
            && let Err(error) = self.try_submit(field, text)
        {
            self.message = Some(error.into_message());
        }
    }

    fn try_submit(&mut self, field: Field, text: &str) -> Result<()> {
        let mut changed = Document::clone(&self.document);
        match field {
            Field::Name(state) => changed.rename(state, text)?,
            Field::Note(note) => {
                changed.notes.clone_from(&self.preview.notes);
                text.trim().clone_into(&mut changed.notes[note].text);
                changed.notes.retain(|note| !note.text.is_empty());
                self.select(Hit::Nothing);
            }
            Field::Label(from, to) => {
                let (labels, guess) = typed::read_labels(text, &changed)?;
                changed.set_labels(from, to, labels);
                self.message = guess;
                // The target is selected, ready for the next arrow.
                self.select(Hit::State(to));
            }
        }
        self.commit(|document| *document = changed);
        Ok(())
    }
}

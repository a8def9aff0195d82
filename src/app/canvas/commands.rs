//! What keys and buttons do to the canvas.

use super::{Canvas, End, Field, Gesture, Hit};
use crate::diagram::place;
use crate::document::edit::Selection;
use crate::document::{Document, Note, Point};
use crate::trace::prose::spelling;
use itertools::Itertools;

const NUDGE: f32 = 13.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    AddState,
    AddNote,
    ToggleInitial,
    ToggleFinal,
    /// Opens the field of the selected thing; or takes the state that the cursor is on.
    Edit,
    Connect,
    Loop,
    Retarget(End),
    /// Lets the router choose the arrow's bend again.
    Straighten,
    Delete,
    SelectAll,
    Gather,
    /// Moves the cursor to the next thing, or the previous one.
    Step {
        forwards: bool,
    },
    /// Moves the selection, or bends the selected arrow, one notch this way.
    Nudge(Point),
    Cancel,
}

impl Canvas {
    pub fn is_choosing(&self) -> bool {
        matches!(
            self.gesture,
            Gesture::Connecting { .. } | Gesture::Retargeting { .. }
        )
    }

    /// States, then arrows, then notes. `None` past either end, where the focus should leave the
    /// canvas; but while a state is being chosen, it goes round the states.
    pub fn next_stop(&self, forwards: bool) -> Option<Hit> {
        let mut stops = (0..self.document.states.len())
            .map(Hit::State)
            .collect_vec();
        if !self.is_choosing() {
            stops.extend(
                self.document
                    .moves
                    .iter()
                    .map(|step| (step.from, step.to))
                    .unique()
                    .map(|(from, to)| Hit::Arrow(from, to)),
            );
            stops.extend((0..self.document.notes.len()).map(Hit::Note));
        }
        match stops.iter().position(|&stop| stop == self.cursor) {
            Some(at) if self.is_choosing() => {
                Some(stops[(at + if forwards { 1 } else { stops.len() - 1 }) % stops.len()])
            }
            Some(at) => stops
                .get(if forwards { at + 1 } else { at.checked_sub(1)? })
                .copied(),
            None => stops
                .first()
                .copied()
                .filter(|_| forwards || self.is_choosing()),
        }
    }

    /// What the cursor is on, for a screen reader.
    pub fn describe_cursor(&self) -> Option<String> {
        let name = |state: usize| self.document.states.get(state).map(|state| &state.name);
        Some(match self.cursor {
            Hit::State(index) | Hit::Rim(index) => {
                let state = self.document.states.get(index)?;
                let facts = [
                    (state.initial, ", initial"),
                    (state.accepting, ", final"),
                    (self.selection.states.contains(&index), ", selected"),
                ];
                format!(
                    "State {}{}",
                    state.name,
                    facts
                        .iter()
                        .filter(|fact| fact.0)
                        .map(|fact| fact.1)
                        .join("")
                )
            }
            Hit::Arrow(from, to) | Hit::End(from, to, _) => {
                let labels = self
                    .document
                    .labels(from, to)
                    .map(|label| spelling(&label.concat()).to_owned())
                    .join(", ");
                format!("Arrow from {} to {} on {labels}", name(from)?, name(to)?)
            }
            Hit::Note(note) => format!("Note: {}", self.document.notes.get(note)?.text),
            Hit::Nothing => return None,
        })
    }

    pub(super) fn add_state(&mut self, position: Option<Point>) {
        self.commit(|document| {
            document.add_state(position);
            place::fill(document);
        });
        self.select(Hit::State(self.document.states.len() - 1));
    }

    fn change_selection(&mut self, change: impl FnOnce(&mut Document, &Selection)) {
        let selection = self.selection.clone();
        self.commit(|document| change(document, &selection));
    }

    fn start_choosing(&mut self, gesture: Gesture, state: usize) {
        (self.gesture, self.cursor) = (gesture, Hit::State(state));
        self.pointer = self.place_of(self.cursor).unwrap_or(self.pointer);
    }

    pub(super) fn command(&mut self, command: Command) {
        match (command, self.only_selected(), self.selection.arrow) {
            (Command::AddState, ..) => self.add_state(None),
            (Command::AddNote, ..) => {
                let bounds = self
                    .drawing
                    .as_ref()
                    .map(|drawing| drawing.bounds)
                    .unwrap_or_default();
                self.commit(|_| ());
                self.show_changed(|document, _| {
                    document.notes.push(Note {
                        text: String::new(),
                        at: Point::new(bounds.center().x, bounds.max.y + 24.0),
                    })
                });
                self.field = Some(Field::Note(self.document.notes.len()));
            }
            (Command::ToggleInitial, ..) => self.change_selection(|document, selection| {
                document.toggle(&selection.states, |state| &mut state.initial)
            }),
            (Command::ToggleFinal, ..) => self.change_selection(|document, selection| {
                document.toggle(&selection.states, |state| &mut state.accepting)
            }),
            (Command::Edit, ..) if self.is_choosing() => self.choose(self.gesture, self.cursor),
            (Command::Edit, ..) if self.gathering => self.toggle(self.cursor),
            (Command::Edit, _, Some((from, to))) => self.open_label(from, to),
            (Command::Edit, state, None) => {
                self.field = state.map(Field::Name).or(self
                    .selection
                    .notes
                    .first()
                    .copied()
                    .map(Field::Note))
            }
            (Command::Connect, Some(from), _) => {
                self.start_choosing(Gesture::Connecting { from }, from)
            }
            (Command::Loop, Some(state), _) => self.open_label(state, state),
            (Command::Retarget(end), _, Some((from, to))) => self.start_choosing(
                Gesture::Retargeting { from, to, end },
                if end == End::Head { to } else { from },
            ),
            (Command::Straighten, _, Some(ends)) => {
                self.commit(|document| document.bends.retain(|bend| (bend.from, bend.to) != ends))
            }
            (Command::Delete, ..) => {
                self.change_selection(Document::delete);
                self.select(Hit::Nothing);
            }
            (Command::SelectAll, ..) => {
                self.selection = Selection {
                    states: (0..self.document.states.len()).collect(),
                    notes: (0..self.document.notes.len()).collect(),
                    arrow: None,
                };
            }
            (Command::Gather, ..) => self.gathering = !self.gathering,
            (Command::Step { forwards }, ..) => {
                self.cursor = self.next_stop(forwards).unwrap_or(Hit::Nothing);
                self.pointer = self.place_of(self.cursor).unwrap_or(self.pointer);
                if !self.is_choosing() && !self.gathering {
                    self.select(self.cursor);
                }
            }
            (Command::Nudge(way), ..) if self.is_choosing() => self.command(Command::Step {
                forwards: way.x + way.y > 0.0,
            }),
            (Command::Nudge(way), _, Some((from, to))) => {
                let middle = self
                    .arrow(from, to)
                    .map(|arrow| arrow.curve.at(0.5))
                    .unwrap_or_default();
                let bend = self.bend_through(
                    from,
                    to,
                    middle + way * if from == to { 3.0 * NUDGE } else { NUDGE },
                );
                self.commit(|document| document.bend(from, to, bend));
            }
            (Command::Nudge(way), ..) => {
                self.change_selection(|document, selection| document.shift(selection, way * NUDGE))
            }
            (Command::Cancel, ..) if self.gesture == Gesture::Idle && self.field.is_none() => {
                self.gathering = false;
                self.select(Hit::Nothing);
            }
            (Command::Cancel, ..) => self.commit(|_| ()),
            // The rest need one state, or an arrow, to be selected.
            (Command::Connect | Command::Loop | Command::Retarget(_) | Command::Straighten, ..) => {
            }
        }
    }
}

//! The same language in a plainer form.

use super::named_nfa::NamedNfa;
use super::{Document, Move, Point, State, names};

impl Document {
    /// Without all that only the drawing has, so that moving a state changes nothing.
    pub fn without_places(&self) -> Self {
        let states = self
            .states
            .iter()
            .map(|state| State {
                position: None,
                ..state.clone()
            })
            .collect();
        Self {
            states,
            notes: Vec::new(),
            bends: Vec::new(),
            ..self.clone()
        }
    }

    /// With each move that reads a word led through fresh states. These have no places yet.
    pub fn without_words(&self) -> Self {
        let mut plain = NamedNfa::of(self).to_document();
        plain
            .states
            .iter_mut()
            .zip(&self.states)
            .for_each(|(state, own)| state.position = own.position);
        Self {
            notes: self.notes.clone(),
            ..plain
        }
    }

    /// With one initial state, which is new and leads by ε to the old ones.
    pub fn with_new_start(&self) -> Self {
        let (mut plain, start) = (self.clone(), self.states.len());
        for (to, state) in plain.states.iter_mut().enumerate() {
            plain
                .moves
                .extend(std::mem::take(&mut state.initial).then_some(Move {
                    from: start,
                    label: Vec::new(),
                    to,
                }));
        }
        let name = names::distinct(
            self.states
                .iter()
                .map(|state| state.name.clone())
                .chain(["start".to_owned()]),
        )
        .remove(start);
        let leftmost = self
            .states
            .iter()
            .filter_map(|state| state.position)
            .min_by(|a, b| a.x.total_cmp(&b.x));
        plain.states.push(State {
            name,
            initial: true,
            accepting: false,
            position: leftmost.map(|at| at + Point::new(-120.0, 60.0)),
        });
        plain
    }
}

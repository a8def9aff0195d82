//! The changes that drawing makes to a document. Each keeps names unique and indices in range.

use super::{Bend, Document, Label, Move, Note, Point, State, names};
use crate::error::{Error, Result};
use itertools::Itertools;
use std::collections::BTreeSet;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    pub states: BTreeSet<usize>,
    pub notes: BTreeSet<usize>,
    /// All moves from one state to another.
    pub arrow: Option<(usize, usize)>,
}

impl Selection {
    pub fn is_empty(&self) -> bool {
        self.states.is_empty() && self.notes.is_empty() && self.arrow.is_none()
    }
}

impl Document {
    /// The first state starts as initial.
    pub fn add_state(&mut self, position: Option<Point>) {
        let taken: rustc_hash::FxHashSet<&str> = self
            .states
            .iter()
            .map(|state| state.name.as_str())
            .collect();
        let name = (0..=taken.len())
            .map(|n| format!("q{n}"))
            .find(|name| !taken.contains(name.as_str()));
        let initial = self.states.is_empty();
        self.states.push(State {
            name: name.unwrap_or_default(),
            initial,
            accepting: false,
            position,
        });
    }

    pub fn rename(&mut self, state: usize, name: &str) -> Result<()> {
        let name = name.trim();
        if name.is_empty() {
            return Err(Error::request("A state needs a name."));
        }
        if self
            .states
            .iter()
            .enumerate()
            .any(|(other, known)| other != state && known.name == name)
        {
            return Err(Error::request(format!(
                "Another state is already called {name}."
            )));
        }
        name.clone_into(&mut self.states[state].name);
        Ok(())
    }

    /// Sets the flag on all of the states, or clears it if all have it.
    pub fn toggle(&mut self, states: &BTreeSet<usize>, flag: fn(&mut State) -> &mut bool) {
        let all = states.iter().all(|&state| *flag(&mut self.states[state]));
        states
            .iter()
            .for_each(|&state| *flag(&mut self.states[state]) = !all);
    }

    /// Replaces the moves from one state to another. A declared alphabet grows to hold their symbols.
    pub fn set_labels(&mut self, from: usize, to: usize, labels: Vec<Label>) {
        let on_arrow = |step: &Move| (step.from, step.to) == (from, to);
        let place = self
            .moves
            .iter()
            .position(on_arrow)
            .unwrap_or(self.moves.len());
        self.moves.retain(|step| !on_arrow(step));
        self.moves.splice(
            place..place,
            labels
                .into_iter()
                .unique()
                .map(|label| Move { from, label, to }),
        );
        if !self.alphabet.is_empty() {
            self.declare(Vec::new());
        }
    }

    /// Replaces the state's moves on the label. A name that no state has makes a new state.
    pub fn set_targets(&mut self, from: usize, label: &Label, names: Vec<String>) {
        // The column stays, even if its last move goes.
        if names.is_empty() {
            self.declare(Vec::new());
        }
        self.moves
            .retain(|step| step.from != from || step.label != *label);
        for name in names.into_iter().unique() {
            let to = self
                .states
                .iter()
                .position(|state| state.name == name)
                .unwrap_or(self.states.len());
            self.states
                .extend((to == self.states.len()).then_some(State {
                    name,
                    ..State::default()
                }));
            self.moves.push(Move {
                from,
                label: label.clone(),
                to,
            });
        }
        self.drop_stray_bends();
    }

    /// Declares the alphabet, as the symbols so far and these.
    pub fn declare(&mut self, symbols: Vec<String>) {
        self.alphabet = self
            .symbols()
            .map(str::to_owned)
            .chain(symbols)
            .unique()
            .collect();
    }

    /// The moves that read it go too.
    pub fn remove_symbol(&mut self, symbol: &String) {
        self.alphabet.retain(|other| other != symbol);
        self.moves.retain(|step| !step.label.contains(symbol));
        self.drop_stray_bends();
    }

    /// Gives an arrow other ends. Its labels join those of an arrow that is already there.
    pub fn retarget(&mut self, old: (usize, usize), new: (usize, usize)) {
        self.moves
            .iter_mut()
            .filter(|step| (step.from, step.to) == old)
            .for_each(|step| (step.from, step.to) = new);
        self.moves = self.moves.drain(..).unique().collect();
        self.drop_stray_bends();
    }

    pub fn bend(&mut self, from: usize, to: usize, amount: f32) {
        self.bends.retain(|bend| (bend.from, bend.to) != (from, to));
        self.bends.push(Bend { from, to, amount });
    }

    pub fn drop_stray_bends(&mut self) {
        if !self.bends.is_empty() {
            let arrows: rustc_hash::FxHashSet<_> =
                self.moves.iter().map(|step| (step.from, step.to)).collect();
            self.bends
                .retain(|bend| arrows.contains(&(bend.from, bend.to)));
        }
    }

    pub fn delete(&mut self, selection: &Selection) {
        self.moves
            .retain(|step| selection.arrow != Some((step.from, step.to)));
        let others = |count: usize, gone: &BTreeSet<usize>| {
            (0..count).filter(|index| !gone.contains(index)).collect()
        };
        let rest = Selection {
            states: others(self.states.len(), &selection.states),
            notes: others(self.notes.len(), &selection.notes),
            arrow: None,
        };
        *self = Self {
            alphabet: std::mem::take(&mut self.alphabet),
            ..self.part(&rest)
        };
        self.drop_stray_bends();
    }

    /// The selected states and notes, with the arrows between them.
    pub fn part(&self, selection: &Selection) -> Self {
        let kept = selection.states.iter().copied().collect_vec();
        let ends = |from: usize, to: usize| {
            kept.binary_search(&from)
                .ok()
                .zip(kept.binary_search(&to).ok())
        };
        Self {
            states: kept
                .iter()
                .map(|&state| self.states[state].clone())
                .collect(),
            moves: self
                .moves
                .iter()
                .filter_map(|step| {
                    ends(step.from, step.to).map(|(from, to)| Move {
                        from,
                        to,
                        label: step.label.clone(),
                    })
                })
                .collect(),
            bends: self
                .bends
                .iter()
                .filter_map(|bend| {
                    ends(bend.from, bend.to).map(|(from, to)| Bend { from, to, ..*bend })
                })
                .collect(),
            notes: selection
                .notes
                .iter()
                .map(|&note| self.notes[note].clone())
                .collect(),
            ..Self::default()
        }
    }

    /// Adds the part below all that is there, and returns it as a selection. Names that are taken get
    /// primes, and a document that has an initial state gets no other.
    pub fn paste(&mut self, part: &Self) -> Selection {
        let heights = |document: &Self| {
            document
                .states
                .iter()
                .filter_map(|state| state.position)
                .chain(document.notes.iter().map(|note| note.at))
                .map(|at| at.y)
                .collect_vec()
        };
        let drop = heights(self)
            .into_iter()
            .reduce(f32::max)
            .zip(heights(part).into_iter().reduce(f32::min))
            .map_or(0.0, |(bottom, top)| bottom + 130.0 - top);
        let (first, first_note, has_start) = (
            self.states.len(),
            self.notes.len(),
            self.states.iter().any(|state| state.initial),
        );
        let names = names::distinct(
            self.states
                .iter()
                .chain(&part.states)
                .map(|state| state.name.clone()),
        )
        .split_off(first);
        self.states
            .extend(part.states.iter().zip(names).map(|(state, name)| State {
                name,
                initial: state.initial && !has_start,
                ..state.clone()
            }));
        self.moves.extend(part.moves.iter().map(|step| Move {
            from: first + step.from,
            label: step.label.clone(),
            to: first + step.to,
        }));
        self.bends.extend(part.bends.iter().map(|bend| Bend {
            from: first + bend.from,
            to: first + bend.to,
            ..*bend
        }));
        self.notes.extend_from_slice(&part.notes);
        if !self.alphabet.is_empty() {
            self.declare(Vec::new());
        }
        let selection = Selection {
            states: (first..self.states.len()).collect(),
            notes: (first_note..self.notes.len()).collect(),
            arrow: None,
        };
        self.shift(&selection, Point::new(0.0, drop));
        selection
    }

    pub fn shift(&mut self, selection: &Selection, offset: Point) {
        for &state in &selection.states {
            self.states[state].position = self.states[state]
                .position
                .map(|position| position + offset);
        }
        for &note in &selection.notes {
            let Note { at, .. } = &mut self.notes[note];
            *at = *at + offset;
        }
    }

    pub fn place(&mut self, positions: impl IntoIterator<Item = Point>) {
        for (state, position) in self.states.iter_mut().zip(positions) {
            state.position = Some(position);
        }
    }
}

//! An automaton being read from another tool's file, where states have ids apart from their names.

use super::reading::{Guess, Guesses, Reading, Warning};
use crate::document::{Bend, Document, Label, Move, Note, Point, State, names};
use crate::error::{Error, Result};
use crate::limits;
use crate::wording::{clip, grouped};
use indexmap::{IndexMap, IndexSet};
use itertools::Itertools;
use rustc_hash::FxBuildHasher;

const EPSILON: Guess = Guess {
    usual: "a symbol",
    other: "the ε of some books",
};
/// More warnings than this say nothing new.
const WARNINGS: usize = 20;
/// A place further out than this is a fault of the file's.
const FARTHEST: f64 = 1e6;

pub struct Draft<'a> {
    /// By id.
    pub states: IndexMap<String, State, FxBuildHasher>,
    pub moves: IndexSet<Move, FxBuildHasher>,
    pub alphabet: Vec<String>,
    pub notes: Vec<Note>,
    pub title: String,
    pub tests: Vec<String>,
    bends: IndexMap<(usize, usize), f32>,
    guesses: Guesses<'a>,
    warnings: IndexSet<String>,
    connected: usize,
}

pub fn point(x: f64, y: f64) -> Option<Point> {
    (x.abs() < FARTHEST && y.abs() < FARTHEST).then(|| Point::new(x as f32, y as f32))
}

/// Each character as a symbol.
pub fn letters(text: &str) -> Label {
    text.chars().map(String::from).collect()
}

impl<'a> Draft<'a> {
    pub fn new(flipped: &'a [String]) -> Self {
        Self {
            states: IndexMap::default(),
            moves: IndexSet::default(),
            alphabet: Vec::new(),
            notes: Vec::new(),
            title: String::new(),
            tests: Vec::new(),
            bends: IndexMap::new(),
            guesses: Guesses::new(flipped),
            warnings: IndexSet::new(),
            connected: 0,
        }
    }

    /// The state with this id, made if it is new and then named as its id.
    pub fn state(&mut self, id: &str) -> usize {
        self.states.get_index_of(id).unwrap_or_else(|| {
            self.states
                .insert_full(
                    id.to_owned(),
                    State {
                        name: id.to_owned(),
                        ..State::default()
                    },
                )
                .0
        })
    }

    pub fn declare(&mut self, id: &str) -> Result<usize> {
        if self.states.contains_key(id) {
            return Err(Error::syntax(format!(
                "The state “{id}” is declared twice."
            )));
        }
        Ok(self.state(id))
    }

    pub fn find(&self, id: &str) -> Result<usize> {
        let missing = || {
            Error::syntax(format!(
                "The state “{id}” is used here, but is not declared."
            ))
        };
        self.states.get_index_of(id).ok_or_else(missing)
    }

    pub fn connect(&mut self, from: usize, labels: &[Label], to: usize) -> Result<()> {
        self.connected += labels.iter().map(|label| label.len().max(1)).sum::<usize>();
        if self.connected > limits::READ_MOVES {
            let limit = grouped(limits::READ_MOVES);
            return Err(Error::limit(format!(
                "A file can have at most {limit} moves. Try a smaller automaton."
            )));
        }
        self.moves.extend(labels.iter().map(|label| Move {
            from,
            label: label.clone(),
            to,
        }));
        Ok(())
    }

    pub fn bend(&mut self, from: usize, to: usize, amount: f32) {
        self.bends
            .extend((f64::from(amount.abs()) < FARTHEST).then_some(((from, to), amount)));
    }

    pub fn note(&mut self, text: &str, at: Option<Point>) {
        let note = Note {
            text: text.trim().to_owned(),
            at: at.unwrap_or_default(),
        };
        self.notes.extend((!note.text.is_empty()).then_some(note));
    }

    /// A state's second text becomes a note under it.
    pub fn caption(&mut self, state: usize, text: &str) {
        match self.states[state].position {
            _ if text.trim().is_empty() => {}
            Some(at) => self.note(text, Some(at + Point::new(0.0, 44.0))),
            None => self.note(&format!("{}: {text}", self.states[state].name), None),
        }
    }

    /// Whether to take the guess's usual side. Either way, there will be a warning.
    pub fn guess(&mut self, guess: Guess, subject: &str) -> bool {
        self.guesses.usual(guess, subject)
    }

    pub fn warn(&mut self, warning: impl Into<String>) {
        self.warnings
            .extend((self.warnings.len() < WARNINGS).then(|| warning.into()));
    }

    /// Says so if what was read as one symbol looks as if it stood for several.
    pub fn check_single(&mut self, symbol: &str) {
        let is_wildcard = ["σ", "…", "other", "others", "otherwise", "else", "any"]
            .contains(&symbol.to_lowercase().as_str());
        if is_wildcard
            || symbol.chars().nth(1).is_some()
                && symbol.contains(|c: char| !c.is_alphanumeric() && c != '_')
        {
            self.warn(format!(
                "“{}” was read as the name of one symbol. If it stands for several, write them out.",
                clip(symbol, 30)
            ));
        }
    }

    /// Some books write ε as a letter. It may be that, unless the letter's neighbours are symbols too.
    pub fn check_epsilon(&mut self) {
        for (letter, neighbours) in [
            ("e", "df"),
            ("E", "DFNWe"),
            ("Λ", ""),
            ("∈", ""),
            ("€", ""),
            ("Ɛ", ""),
            ("ɛ", ""),
        ] {
            let reads = |wanted: &str| self.moves.iter().any(|step| step.label == [wanted]);
            if reads(letter)
                && !letters(neighbours).iter().any(|other| reads(other))
                && !self.guess(EPSILON, letter)
            {
                let moves = self.moves.drain(..).map(|step| {
                    if step.label == [letter] {
                        Move {
                            label: Vec::new(),
                            ..step
                        }
                    } else {
                        step
                    }
                });
                self.moves = moves.collect();
                self.alphabet.retain(|symbol| symbol != letter);
            }
        }
    }

    /// Refuses a label that the declared alphabet does not have.
    pub fn check_symbol(alphabet: &IndexSet<String>, symbol: &str) -> Result<()> {
        match alphabet.contains(symbol) {
            true => Ok(()),
            false => Err(Error::syntax(format!(
                "A move reads “{symbol}”, which is not in the alphabet."
            ))),
        }
    }

    pub fn finish(mut self) -> Reading {
        if self.states.is_empty() {
            self.warn("There are no states, so the automaton accepts nothing.");
        }
        let given = self.states.iter().map(|(id, state)| {
            if state.name.trim().is_empty() {
                id
            } else {
                &state.name
            }
        });
        let given = given
            .map(|name| if name.trim().is_empty() { "q" } else { name }.to_owned())
            .collect_vec();
        if let Some(name) = given.iter().duplicates().next() {
            self.warn(format!(
                "Several states are called “{name}”. They stay apart, and were renamed to show it."
            ));
        }
        let states = self.states.into_values().zip(names::distinct(given));
        let mut document = Document {
            alphabet: self.alphabet,
            states: states
                .map(|(state, name)| State { name, ..state })
                .collect(),
            moves: self.moves.into_iter().collect(),
            bends: self
                .bends
                .into_iter()
                .map(|((from, to), amount)| Bend { from, to, amount })
                .collect(),
            notes: self.notes,
            expression: None,
        };
        document.drop_stray_bends();
        if !document.alphabet.is_empty() {
            document.declare(Vec::new());
        }
        let warnings = self
            .guesses
            .warnings()
            .chain(self.warnings.into_iter().map(Warning::from));
        let tests = self.tests.into_iter().unique().collect();
        Reading {
            title: self.title,
            tests,
            ..Reading::new(document, warnings)
        }
        .checked(self.guesses.flipped)
    }
}

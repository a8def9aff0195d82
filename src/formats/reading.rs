//! What reading and writing give: the content, and a warning for each guess or loss.

use crate::document::Document;
use crate::wording::clip;
use indexmap::{IndexMap, IndexSet};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

/// Of the places where one guess was made, this many are quoted.
const QUOTED: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub document: Document,
    pub title: String,
    pub tests: Vec<String>,
    /// Whether it came as typed text or an expression, which the editor can show as it is.
    pub typed: bool,
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Warning {
    pub text: String,
    /// The name of the guess, which `read_with` can flip, and the reading that flipping it gives.
    pub other: Option<(String, String)>,
}

impl From<String> for Warning {
    fn from(text: String) -> Self {
        Self { text, other: None }
    }
}

/// Two ways to read something. Each completes "read as …", and `other` is also the guess's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Guess {
    pub usual: &'static str,
    pub other: &'static str,
}

impl Guess {
    /// A warning that offers the reading that was not taken.
    pub fn warning(self, text: String, flipped: bool) -> Warning {
        let offered = if flipped { self.usual } else { self.other };
        Warning {
            text,
            other: Some((self.other.to_owned(), offered.to_owned())),
        }
    }

    pub fn is_among(self, flipped: &[String]) -> bool {
        flipped.iter().any(|name| name == self.other)
    }
}

/// The guesses made in one text.
pub struct Guesses<'a> {
    pub flipped: &'a [String],
    made: IndexMap<Guess, IndexSet<String>>,
}

impl<'a> Guesses<'a> {
    pub fn new(flipped: &'a [String]) -> Self {
        Self {
            flipped,
            made: IndexMap::new(),
        }
    }

    /// Notes that the guess is made about `subject`. Gives whether to take its usual side.
    pub fn usual(&mut self, guess: Guess, subject: &str) -> bool {
        let subjects = self.made.entry(guess).or_default();
        subjects.extend((subjects.len() <= QUOTED).then(|| clip(subject, 30)));
        !guess.is_among(self.flipped)
    }

    pub fn warnings(&self) -> impl Iterator<Item = Warning> {
        self.made.iter().map(|(guess, subjects)| {
            let flipped = guess.is_among(self.flipped);
            let (taken, left) = if flipped {
                (guess.other, guess.usual)
            } else {
                (guess.usual, guess.other)
            };
            let quoted = subjects
                .iter()
                .take(QUOTED)
                .map(|subject| format!("“{subject}”"))
                .join(", ");
            let subject = match subjects.len() {
                1 => quoted,
                2..=QUOTED => format!("Each of {quoted}"),
                _ => format!("Each of {quoted} and others"),
            };
            guess.warning(
                format!("{subject} was read as {taken}, not as {left}."),
                flipped,
            )
        })
    }
}

impl Reading {
    pub(super) fn new(document: Document, warnings: impl IntoIterator<Item = Warning>) -> Self {
        Self {
            document,
            warnings: warnings.into_iter().collect(),
            ..Self::default()
        }
    }

    /// Warns if no state is initial.
    pub(super) fn checked(mut self, flipped: &[String]) -> Self {
        const START: Guess = Guess {
            usual: "having no initial state",
            other: "starting in the first state",
        };
        let states = &mut self.document.states;
        let has_start = states.iter().any(|state| state.initial);
        if let Some(first) = states.first_mut().filter(|_| !has_start) {
            first.initial = START.is_among(flipped);
            let outcome = match first.initial {
                true => format!("{} was made initial", clip(&first.name, 30)),
                false => "the automaton accepts nothing".to_owned(),
            };
            self.warnings
                .push(START.warning(format!("No state is initial, so {outcome}."), first.initial));
        }
        self
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Written {
    pub text: String,
    /// What the format could not hold.
    pub warnings: Vec<String>,
}

impl From<String> for Written {
    fn from(text: String) -> Self {
        Self {
            text,
            warnings: Vec::new(),
        }
    }
}

impl Written {
    pub fn warn_if(&mut self, condition: bool, warning: &str) {
        self.warnings.extend(condition.then(|| warning.to_owned()));
    }

    /// For a format whose only symbols are those on its moves.
    pub fn warn_of_unused_symbols(&mut self, document: &Document) {
        let used: IndexSet<&String> = document.moves.iter().flat_map(|step| &step.label).collect();
        let unused = document
            .alphabet
            .iter()
            .filter(|symbol| !used.contains(symbol));
        let unused = crate::wording::list(unused.map(|symbol| format!("“{}”", clip(symbol, 30))));
        self.warn_if(
            !unused.is_empty(),
            &format!(
                "This format has no alphabet, so it leaves out {unused}, which no move reads."
            ),
        );
    }

    pub fn warn_of_notes(&mut self, document: &Document) {
        self.warn_if(
            !document.notes.is_empty(),
            "This format has no notes, so they are left out.",
        );
    }
}

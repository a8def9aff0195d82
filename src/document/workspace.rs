//! The user's automata, called A, B, C and so on.

use super::{Document, names};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Workspace {
    pub entries: Vec<Rc<Entry>>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub letter: String,
    pub title: String,
    /// As the user typed it, errors included.
    pub text: String,
    /// What the text last said when it had no error.
    pub document: Rc<Document>,
    /// Test words, as typed.
    pub tests: Vec<String>,
    /// The text is newer than the document, and waits to be read.
    pub unread: bool,
    /// The exercise that this is the answer to.
    pub assignment: Option<Assignment>,
}

/// This and `Attempt` are stored as they are: change them only with a new version of the format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assignment {
    /// Packed as in its link, so that a glance at saved work does not give the reference away.
    pub exercise: String,
    pub attempts: Vec<Attempt>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub text: String,
    pub verdict: String,
}

impl Entry {
    pub fn caption(&self) -> String {
        if self.title.is_empty() {
            self.letter.clone()
        } else {
            format!("{} · {}", self.letter, self.title)
        }
    }
}

impl Workspace {
    pub fn get(&self, letter: &str) -> Option<&Rc<Entry>> {
        self.entries.iter().find(|entry| entry.letter == letter)
    }

    pub fn free_letter(&self) -> String {
        (0..=self.entries.len())
            .map(names::letters)
            .find(|letter| self.get(letter).is_none())
            .unwrap_or_default()
    }

    /// Files the entry under the first free letter, and returns that letter.
    pub fn add(&mut self, entry: Entry) -> String {
        let letter = self.free_letter();
        self.set(
            &letter,
            Some(Rc::new(Entry {
                letter: letter.clone(),
                ..entry
            })),
        );
        letter
    }

    /// Puts the entry under its letter, or leaves that letter free.
    pub fn set(&mut self, letter: &str, entry: Option<Rc<Entry>>) {
        self.entries.retain(|entry| entry.letter != letter);
        self.entries.extend(entry);
        self.entries = self
            .entries
            .drain(..)
            .sorted_by_key(|entry| (entry.letter.len(), entry.letter.clone()))
            .collect();
    }

    /// The letters under which the two differ.
    pub fn differences<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a str> {
        let letters = self
            .entries
            .iter()
            .chain(&other.entries)
            .map(|entry| entry.letter.as_str());
        itertools::Itertools::unique(letters).filter(|letter| self.get(letter) != other.get(letter))
    }

    /// This workspace with the changes that lead from `base` to `theirs`. Where both changed one
    /// automaton, both versions stay.
    pub fn merged(&self, base: &Self, theirs: &Self) -> Self {
        let (mut merged, mut rivals) = (self.clone(), Vec::new());
        for letter in base.differences(theirs) {
            match (self.get(letter), theirs.get(letter)) {
                (mine, theirs) if mine == base.get(letter) || mine.is_none() => {
                    merged.set(letter, theirs.cloned())
                }
                (mine, theirs) => rivals.extend(theirs.filter(|&theirs| Some(theirs) != mine)),
            }
        }
        rivals
            .into_iter()
            .for_each(|entry| drop(merged.add(Entry::clone(entry))));
        merged
    }

    pub fn replace(&mut self, entry: Entry) {
        if let Some(old) = self
            .entries
            .iter_mut()
            .find(|old| old.letter == entry.letter)
        {
            *old = Rc::new(entry);
        }
    }
}

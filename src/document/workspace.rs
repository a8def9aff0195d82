//! The user's automata, called A, B, C and so on.

use super::{Document, names};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Workspace {
    /// The entries are in the order of their letters: A to Z, then AA and so on.
    pub entries: Vec<Rc<Entry>>,
}

/// One automaton or expression of the workspace.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub letter: String,
    pub title: String,
    /// The text as the user typed it, errors included.
    pub text: String,
    /// What the text last said when it had no error.
    pub document: Rc<Document>,
    /// The words that the user tests it with, as typed.
    pub tests: Vec<String>,
    /// Whether the text is newer than the document, and waits to be read.
    pub unread: bool,
    /// The exercise that this is the answer to.
    pub assignment: Option<Assignment>,
}

/// An exercise, with the attempts made at it.
///
/// This and `Attempt` are stored as they are: change them only with a new version of the format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assignment {
    /// The exercise is packed as in its link, so that a glance at saved work does not give the
    /// reference away.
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

    /// Returns the first letter that no entry has.
    pub fn free_letter(&self) -> String {
        (0..=self.entries.len())
            .map(names::letters)
            .find(|letter| self.get(letter).is_none())
            .unwrap_or_default()
    }

    /// Files the entry under the first free letter, and returns that letter.
    pub fn add(&mut self, entry: Entry) -> String {
        let letter = self.free_letter();
        let entry = Entry {
            letter: letter.clone(),
            ..entry
        };
        self.set(&letter, Some(Rc::new(entry)));
        letter
    }

    /// Puts the entry under its letter, or leaves that letter free.
    pub fn set(&mut self, letter: &str, entry: Option<Rc<Entry>>) {
        self.entries.retain(|entry| entry.letter != letter);
        if let Some(entry) = entry {
            self.entries.push(entry);
        }
        self.entries
            .sort_by_key(|entry| (entry.letter.len(), entry.letter.clone()));
    }

    /// Lists the letters under which the two workspaces differ.
    pub fn differences<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a str> {
        self.entries
            .iter()
            .chain(&other.entries)
            .map(|entry| entry.letter.as_str())
            .unique()
            .filter(|letter| self.get(letter) != other.get(letter))
    }

    /// Makes a three-way merge: this workspace, with the changes that lead from `base` to `theirs`.
    ///
    /// Where both changed one automaton, both versions stay, and theirs gets a new letter. Where
    /// one changed it and the other deleted it, the changed version stays.
    pub fn merged(&self, base: &Self, theirs: &Self) -> Self {
        let mut merged = self.clone();
        let mut conflicts = Vec::new();
        for letter in base.differences(theirs) {
            let my_entry = self.get(letter);
            let their_entry = theirs.get(letter);
            if my_entry == base.get(letter) || my_entry.is_none() {
                merged.set(letter, their_entry.cloned());
            } else if let Some(entry) = their_entry
                && their_entry != my_entry
            {
                conflicts.push(entry);
            }
        }
        for entry in conflicts {
            merged.add(Entry::clone(entry));
        }
        merged
    }

    /// Replaces the entry that has the same letter, if there is one.
    pub fn replace(&mut self, entry: Entry) {
        let mut entries = self.entries.iter_mut();
        if let Some(old) = entries.find(|old| old.letter == entry.letter) {
            *old = Rc::new(entry);
        }
    }
}

//! The stored form of a workspace. These types are the format: change them only with a new version.

use super::json::parse;
use crate::document::workspace::{Assignment, Entry, Workspace};
use crate::document::{Bend, Document, Expression, Move, Note, Point, State};
use crate::error::{Error, Result};
use crate::regex::Dialect;
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const VERSION: u32 = 1;

#[derive(Deserialize)]
struct Header {
    statewalk: u32,
}

#[derive(Serialize, Deserialize)]
struct Saved {
    statewalk: u32,
    automata: Vec<SavedEntry>,
}

#[derive(Serialize, Deserialize)]
struct SavedEntry {
    letter: String,
    title: String,
    text: String,
    alphabet: Vec<String>,
    states: Vec<SavedState>,
    moves: Vec<(usize, Vec<String>, usize)>,
    #[serde(default)]
    bends: Vec<(usize, usize, f32)>,
    #[serde(default)]
    notes: Vec<(String, f32, f32)>,
    #[serde(default)]
    tests: Vec<String>,
    /// The dialect's name and the text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    expression: Option<(Dialect, String)>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    assignment: Option<Assignment>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    unread: bool,
}

#[derive(Serialize, Deserialize)]
struct SavedState {
    name: String,
    initial: bool,
    r#final: bool,
    at: Option<(f32, f32)>,
}

pub fn write(workspace: &Workspace) -> String {
    let state = |state: &State| SavedState {
        name: state.name.clone(),
        initial: state.initial,
        r#final: state.accepting,
        at: state.position.map(|Point { x, y }| (x, y)),
    };
    let entry = |entry: &Rc<Entry>| SavedEntry {
        letter: entry.letter.clone(),
        title: entry.title.clone(),
        text: entry.text.clone(),
        expression: entry
            .document
            .expression
            .clone()
            .map(|Expression { text, dialect }| (dialect, text)),
        bends: entry
            .document
            .bends
            .iter()
            .map(|bend| (bend.from, bend.to, bend.amount))
            .collect(),
        notes: entry
            .document
            .notes
            .iter()
            .map(|note| (note.text.clone(), note.at.x, note.at.y))
            .collect(),
        tests: entry.tests.clone(),
        assignment: entry.assignment.clone(),
        unread: entry.unread,
        alphabet: entry.document.alphabet.clone(),
        states: entry.document.states.iter().map(state).collect(),
        moves: entry
            .document
            .moves
            .iter()
            .map(|step| (step.from, step.label.clone(), step.to))
            .collect(),
    };
    let saved = Saved {
        statewalk: VERSION,
        automata: workspace.entries.iter().map(entry).collect(),
    };
    serde_json::to_string(&saved).expect("strings, numbers and lists always serialize")
}

pub fn read(text: &str) -> Result<Workspace> {
    let Header { statewalk: version } = parse(text)?;
    if version != VERSION {
        return Err(Error::unsupported(format!(
            "It has format version {version}, and this release reads version {VERSION}."
        )));
    }
    let saved: Saved = parse(text)?;
    if !saved
        .automata
        .iter()
        .map(|entry| &entry.letter)
        .all_unique()
    {
        return Err(Error::syntax("Two of its automata have the same letter."));
    }
    Ok(Workspace {
        entries: saved.automata.into_iter().map(entry).try_collect()?,
    })
}

fn entry(saved: SavedEntry) -> Result<Rc<Entry>> {
    let SavedEntry {
        letter,
        title,
        text,
        alphabet,
        states,
        moves,
        bends,
        notes,
        tests,
        expression,
        assignment,
        unread,
    } = saved;
    let places = states
        .iter()
        .filter_map(|state| state.at)
        .chain(notes.iter().map(|note| (note.1, note.2)));
    if !places
        .flat_map(<[f32; 2]>::from)
        .chain(bends.iter().map(|bend| bend.2))
        .all(|length| length.abs() < 1e12)
    {
        return Err(Error::syntax(format!(
            "A place in {letter} is out of range."
        )));
    }
    if alphabet
        .iter()
        .chain(moves.iter().flat_map(|step| &step.1))
        .any(String::is_empty)
    {
        return Err(Error::syntax(format!("A symbol of {letter} is empty.")));
    }
    if moves
        .iter()
        .any(|&(from, _, to)| from.max(to) >= states.len())
        || !states.iter().map(|q| &q.name).all_unique()
    {
        return Err(Error::syntax(format!(
            "The states and moves of {letter} do not match."
        )));
    }
    let state = |SavedState {
                     name,
                     initial,
                     r#final,
                     at,
                 }| State {
        name,
        initial,
        accepting: r#final,
        position: at.map(|(x, y)| Point::new(x, y)),
    };
    let mut document = Document {
        bends: bends
            .into_iter()
            .map(|(from, to, amount)| Bend { from, to, amount })
            .collect(),
        notes: notes
            .into_iter()
            .map(|(text, x, y)| Note {
                text,
                at: Point::new(x, y),
            })
            .collect(),
        expression: expression.map(|(dialect, text)| Expression { text, dialect }),
        alphabet,
        states: states.into_iter().map(state).collect(),
        moves: moves
            .into_iter()
            .map(|(from, label, to)| Move { from, label, to })
            .collect(),
    };
    document.drop_stray_bends();
    Ok(Rc::new(Entry {
        letter,
        title,
        text,
        document: Rc::new(document),
        tests,
        assignment,
        unread,
    }))
}

//! Names for made-up states. Ids are identity; these only have to be readable and distinct.

use crate::automaton::StateId;
use crate::error::{Error, Result};
use crate::limits;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::borrow::Cow;

/// Collects names, adding primes to one that is taken.
#[derive(Default)]
pub struct Distinct(IndexSet<String, FxBuildHasher>);

impl Distinct {
    pub fn push(&mut self, mut name: String) {
        // Past a few primes comes a number, or many equal names would take quadratic room.
        for primes in 0.. {
            if !self.0.contains(&name) {
                break;
            }
            name += &if primes < 8 {
                "′".to_owned()
            } else {
                format!("_{}", self.0.len())
            };
        }
        self.0.insert(name);
    }

    pub fn finish(self) -> Vec<String> {
        self.0.into_iter().collect()
    }
}

pub fn distinct(names: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut all = Distinct::default();
    names.into_iter().for_each(|name| all.push(name));
    all.finish()
}

/// As `distinct`, for names whose total length the input does not bound.
pub fn distinct_within_limit(names: impl IntoIterator<Item = String>) -> Result<Vec<String>> {
    let (mut all, mut bytes) = (Distinct::default(), 0);
    for name in names {
        bytes += name.len();
        if bytes > limits::NAME_BYTES {
            let limit = limits::NAME_BYTES >> 20;
            return Err(Error::limit(format!(
                "The names of the result's states would take more than {limit} MB. Try fewer states or shorter names."
            )));
        }
        all.push(name);
    }
    Ok(all.finish())
}

/// A name as a member of a set or tuple: quoted if a comma of its own would look like a separator.
fn member(name: &str) -> Cow<'_, str> {
    let mut depth = 0;
    let splits = name.chars().any(|c| {
        depth += i32::from("{(".contains(c)) - i32::from("})".contains(c));
        c == ',' && depth <= 0
    });
    if splits {
        format!("‘{name}’").into()
    } else {
        name.into()
    }
}

fn enclosed<'a>(open: char, members: impl Iterator<Item = &'a str>, close: char) -> String {
    let mut text = String::from(open);
    for (index, name) in members.enumerate() {
        if index > 0 {
            text.push(',');
        }
        text += &member(name);
    }
    text.push(close);
    text
}

pub fn set(names: &[String], states: &[StateId]) -> String {
    if states.is_empty() {
        return "∅".to_owned();
    }
    enclosed(
        '{',
        states.iter().map(|state| names[state.index()].as_str()),
        '}',
    )
}

pub fn tuple<'a>(members: impl Iterator<Item = &'a str>) -> String {
    enclosed('(', members, ')')
}

/// A to Z, then AA, AB and so on.
pub fn letters(mut index: usize) -> String {
    let mut name = String::new();
    loop {
        name.insert(0, char::from(b'A' + (index % 26) as u8));
        if index < 26 {
            return name;
        }
        index = index / 26 - 1;
    }
}

/// Sorts `q2` before `q10`.
pub fn natural_key(name: &str) -> (&str, usize, &str) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    (stem, name.len() - stem.len(), name)
}

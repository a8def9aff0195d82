//! Automatarium's projects. What a move reads is a set of characters.

use super::draft::{Draft, point};
use super::json::{self, field, list, name};
use super::other_machines::refuse_type;
use super::reading::{Guess, Reading};
use super::source::at_first;
use crate::document::{Label, Point};
use crate::error::{Error, Result};
use indexmap::IndexSet;
use itertools::Itertools;
use serde_json::Value;

const NEGATION: Guess = Guess {
    usual: "any other symbol that the file names",
    other: "any other letter or digit",
};
const OR_SIGN: Guess = Guess {
    usual: "characters, the sign among them",
    other: "characters with a sign for “or” between them",
};

/// The order in which ranges run.
fn rangeable() -> impl Iterator<Item = char> {
    ('0'..='9').chain('a'..='z').chain('A'..='Z')
}

fn position(object: &Value) -> Option<Point> {
    point(object["x"].as_f64()?, object["y"].as_f64()?)
}

fn characters(read: &str) -> Result<Vec<char>> {
    let (all, mut members) = (read.chars().collect_vec(), Vec::new());
    let mut rest = &all[..];
    while let [next, tail @ ..] = rest {
        rest = match (next, tail) {
            ('[', [first, '-', last, ']', tail @ ..]) => {
                let [from, to] = [first, last].map(|end| rangeable().position(|c| c == *end));
                let (from, to) = from.zip(to).filter(|(from, to)| from <= to).ok_or_else(|| {
                    Error::syntax(format!(
                        "[{first}-{last}] is not a range. Ranges run through 0-9, a-z and A-Z, in that order."
                    ))
                })?;
                members.extend(rangeable().take(to + 1).skip(from));
                tail
            }
            _ => {
                members.push(*next);
                tail
            }
        };
    }
    Ok(members)
}

/// What `!a`, `![a-z]` or `!(a&b)` leaves out.
fn excluded(read: &str) -> Option<String> {
    let rest = read.strip_prefix('!').filter(|rest| !rest.is_empty())?;
    Some(
        rest.strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'))
            .map_or_else(|| rest.to_owned(), |list| list.replace('&', "")),
    )
}

pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let (project, mut draft) = (json::parse::<Value>(text)?, Draft::new(flipped));
    if let Some(kind) = project["projectType"]
        .as_str()
        .or(project["config"]["type"].as_str())
        .filter(|kind| !kind.eq_ignore_ascii_case("FSA"))
    {
        return Err(refuse_type(kind));
    }
    let prefix = project["config"]["statePrefix"].as_str().unwrap_or("q");
    for object in list(field(&project, "states")?)? {
        let id = name(field(object, "id")?)?;
        let index = draft
            .declare(&id)
            .map_err(|error| at_first(error, text, "\"states\""))?;
        let state = &mut draft.states[index];
        state.name = object["name"]
            .as_str()
            .filter(|name| !name.is_empty())
            .map_or_else(|| format!("{prefix}{id}"), str::to_owned);
        (state.accepting, state.position) = (object["isFinal"] == true, position(object));
        draft.caption(index, object["label"].as_str().unwrap_or_default());
    }
    // Deleting the initial state leaves its id behind.
    if let Ok(start) = name(&project["initialState"]).and_then(|id| draft.find(&id)) {
        draft.states[start].initial = true;
    }
    let mut moves = Vec::new();
    for object in list(field(&project, "transitions")?)? {
        let end = |key: &str| {
            draft
                .find(&name(field(object, key)?)?)
                .map_err(|error| at_first(error, text, "\"transitions\""))
        };
        let (from, to, read) = (end("from")?, end("to")?, name(field(object, "read")?)?);
        let negated = excluded(&read);
        let mut members = characters(negated.as_ref().unwrap_or(&read))
            .map_err(|error| at_first(error, text, &read))?;
        if members.len() > 2
            && members.iter().any(|c| "|,".contains(*c))
            && !draft.guess(OR_SIGN, &read)
        {
            members.retain(|c| !"|, ".contains(*c));
        }
        moves.push((from, to, negated.map(|_| read), members));
    }
    let named: IndexSet<char> = moves.iter().flat_map(|step| step.3.clone()).collect();
    for (from, to, negated, members) in moves {
        let label = |c: char| vec![c.to_string()];
        let labels: Vec<Label> = match negated {
            Some(read) => {
                let more = (!draft.guess(NEGATION, &read))
                    .then(rangeable)
                    .into_iter()
                    .flatten();
                named
                    .iter()
                    .copied()
                    .chain(more)
                    .filter(|c| !members.contains(c))
                    .map(label)
                    .collect()
            }
            None if members.is_empty() => vec![Vec::new()],
            None => members.into_iter().map(label).collect(),
        };
        draft.connect(from, &labels, to)?;
    }
    for comment in project["comments"].as_array().into_iter().flatten() {
        draft.note(
            comment["text"].as_str().unwrap_or_default(),
            position(comment),
        );
    }
    let tests = project["tests"]["batch"]
        .as_array()
        .into_iter()
        .flatten()
        .chain([&project["tests"]["single"]]);
    draft.tests = tests
        .filter_map(Value::as_str)
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect();
    project["meta"]["name"]
        .as_str()
        .unwrap_or_default()
        .clone_into(&mut draft.title);
    Ok(draft.finish())
}

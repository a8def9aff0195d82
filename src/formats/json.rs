//! The AUTOMATON object of requests and responses, and what all readers of JSON share.

use super::{Reading, source};
use crate::document::named_nfa::NamedNfa;
use crate::document::{Document, Move, State};
use crate::error::{Error, Result};
use crate::limits;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize, Serializer, ser::SerializeStruct};
use serde_json::{Map, Value};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Automaton {
    alphabet: Vec<String>,
    states: Vec<String>,
    initial: Vec<String>,
    r#final: Vec<String>,
    transitions: Vec<(String, String, String)>,
}

pub fn syntax_error(error: &serde_json::Error) -> Error {
    let hint = if error.is_eof() {
        " It may be cut off."
    } else {
        ""
    };
    let fault = Error::syntax(format!("This JSON cannot be read: {error}.{hint}"));
    if error.line() == 0 {
        fault
    } else {
        fault.at(error.line(), error.column().max(1))
    }
}

/// A response, whose other fields are passed over.
#[derive(Deserialize)]
pub struct Wrapped {
    pub automaton: Automaton,
}

/// The parser recurses, so the depth is checked first.
pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T> {
    let (mut depth, mut quoted, mut escaped) = (0_usize, false, false);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'"' if !escaped => quoted = !quoted,
            b'[' | b'{' if !quoted => depth += 1,
            b']' | b'}' if !quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        escaped = byte == b'\\' && !escaped;
        if depth > limits::NESTING + 10 {
            return Err(source::at(source::too_deep(), text, at));
        }
    }
    let mut parser = serde_json::Deserializer::from_str(text);
    parser.disable_recursion_limit();
    T::deserialize(&mut parser)
        .and_then(|value| parser.end().map(|()| value))
        .map_err(|error| syntax_error(&error))
}

pub fn keys(text: &str) -> Result<Vec<String>> {
    Ok(parse::<FxHashMap<String, IgnoredAny>>(text)?
        .into_keys()
        .collect())
}

fn misfit(wanted: &str, value: &Value) -> Error {
    Error::syntax(format!(
        "Expected {wanted}, not {}.",
        crate::wording::clip(&value.to_string(), 60)
    ))
}

pub fn field<'a>(object: &'a Value, key: &str) -> Result<&'a Value> {
    object
        .get(key)
        .ok_or_else(|| misfit(&format!("something with “{key}”"), object))
}

pub fn list(value: &Value) -> Result<&Vec<Value>> {
    value.as_array().ok_or_else(|| misfit("a list", value))
}

pub fn entries(value: &Value) -> Result<&Map<String, Value>> {
    value
        .as_object()
        .ok_or_else(|| misfit("keys with values", value))
}

pub fn one_or_many(value: &Value) -> &[Value] {
    match value {
        Value::Null => &[],
        Value::Array(items) => items,
        one => std::slice::from_ref(one),
    }
}

pub fn name(value: &Value) -> Result<String> {
    match value {
        Value::String(text) => Ok(text.clone()),
        Value::Number(number) => Ok(number.to_string()),
        _ => Err(misfit("a name or a number", value)),
    }
}

impl Automaton {
    pub fn read(&self, flipped: &[String]) -> Result<Reading> {
        let mut indices = FxHashMap::default();
        for (index, name) in self.states.iter().enumerate() {
            if indices.insert(name.as_str(), index).is_some() {
                return Err(Error::request(format!(
                    "The state “{name}” is listed twice under “states”."
                )));
            }
        }
        let find = |name: &String, field: &str| {
            let missing = || {
                Error::request(format!(
                    "The state “{name}” is used under “{field}” but is not in “states”."
                ))
            };
            indices.get(name.as_str()).copied().ok_or_else(missing)
        };
        let symbols: FxHashSet<&str> = self.alphabet.iter().map(String::as_str).collect();
        if symbols.contains("") {
            return Err(Error::request(
                "The alphabet holds \"\", which stands for ε and is not a symbol.",
            ));
        }
        let mut states: Vec<State> = self
            .states
            .iter()
            .map(|name| State {
                name: name.clone(),
                ..State::default()
            })
            .collect();
        for name in &self.initial {
            states[find(name, "initial")?].initial = true;
        }
        for name in &self.r#final {
            states[find(name, "final")?].accepting = true;
        }
        let mut moves = Vec::with_capacity(self.transitions.len());
        for (from, symbol, to) in &self.transitions {
            let label = match symbol.as_str() {
                "" => Vec::new(),
                known if symbols.contains(known) => vec![symbol.clone()],
                _ => {
                    return Err(Error::request(format!(
                        "The move from “{from}” to “{to}” reads “{symbol}”, which is not in the alphabet."
                    )));
                }
            };
            moves.push(Move {
                from: find(from, "transitions")?,
                label,
                to: find(to, "transitions")?,
            });
        }
        Ok(Reading::new(
            Document {
                alphabet: self.alphabet.clone(),
                states,
                moves,
                ..Document::default()
            },
            [],
        )
        .checked(flipped))
    }
}

/// Serializes what a closure yields, so that millions of moves are never copied as strings.
struct Sequence<F>(F);

impl<I: Iterator<Item: Serialize>, F: Fn() -> I> Serialize for Sequence<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

impl Serialize for NamedNfa {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let moves = || {
            self.nfa
                .transitions()
                .map(|(p, x, q)| (self.name(p), self.alphabet.spell(x), self.name(q)))
        };
        let mut object = serializer.serialize_struct("Automaton", 5)?;
        object.serialize_field("alphabet", self.alphabet.spellings())?;
        object.serialize_field("states", &self.names)?;
        object.serialize_field(
            "initial",
            &Sequence(|| self.nfa.initial().iter().map(|&q| self.name(q))),
        )?;
        object.serialize_field(
            "final",
            &Sequence(|| self.nfa.finals().map(|q| self.name(q))),
        )?;
        object.serialize_field("transitions", &Sequence(moves))?;
        object.end()
    }
}

//! The options that an operation takes, and their checked values.
//!
//! A value is JSON of the option's own type, or the text that a link or a field of the page gives.

use crate::algorithms::explorer::Order;
use crate::automaton::Alphabet;
use crate::error::{Error, Result};
use crate::formats::{typed, word};
use indexmap::IndexMap;
use itertools::Itertools;
use serde_json::{Map, Value};

#[derive(Debug, PartialEq)]
pub struct Spec {
    pub key: &'static str,
    pub label: &'static str,
    pub kind: Kind,
}

#[derive(Debug, PartialEq)]
pub enum Kind {
    /// Values with their labels. The first is the default.
    Choice(&'static [(&'static str, &'static str)]),
    Flag {
        default: bool,
    },
    Formula,
    Word,
    Symbols,
    Number {
        default: usize,
    },
    /// From symbols to words. An inverse one has its words over the input's alphabet.
    Map {
        inverse: bool,
    },
    /// Of states.
    Names,
}

/// Every operation takes this one.
pub const ALPHABET: Spec = Spec {
    key: "alphabet",
    label: "Extra symbols",
    kind: Kind::Symbols,
};
pub const ORDER: Spec = Spec {
    key: "order",
    label: "Worklist",
    kind: Kind::Choice(&[("queue", "queue"), ("stack", "stack")]),
};
/// The formulas that have a name, each with the operator that joins the inputs. The first is the default.
pub const NAMED_FORMULAS: [(&str, &str); 4] = [
    ("intersection", " & "),
    ("union", " | "),
    ("difference", " - "),
    ("symmetric difference", " ^ "),
];

pub struct Options<'a> {
    specs: &'static [Spec],
    values: &'a Map<String, Value>,
}

fn strings(value: &Value) -> Option<Vec<String>> {
    value
        .as_array()?
        .iter()
        .map(|item| {
            item.as_str()
                .filter(|text| !text.is_empty())
                .map(str::to_owned)
        })
        .collect()
}

fn as_flag(value: &Value) -> Option<bool> {
    value.as_bool().or_else(|| match value.as_str()? {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    })
}

/// Past the range of `usize`, a number means the same as its largest: more than any limit.
fn as_number(value: &Value) -> Option<usize> {
    let number = value
        .as_f64()
        .or_else(|| value.as_str()?.trim().parse().ok())?;
    (number >= 0.0 && number.fract() == 0.0).then_some(number as usize)
}

impl Spec {
    fn check(&self, value: &Value) -> Result<()> {
        let (fits, expected) = match self.kind {
            Kind::Choice(choices) => (
                choices.iter().any(|choice| value == choice.0),
                format!(
                    "one of {}",
                    choices.iter().map(|choice| choice.0).join(", ")
                ),
            ),
            Kind::Flag { .. } => (as_flag(value).is_some(), "true or false".to_owned()),
            Kind::Number { .. } => (
                as_number(value).is_some(),
                "a whole number, 0 or more".to_owned(),
            ),
            Kind::Names => (
                value.is_string()
                    || value
                        .as_array()
                        .is_some_and(|names| names.iter().all(Value::is_string)),
                "a list of state names".to_owned(),
            ),
            Kind::Map { .. } => {
                let is_entry = |(symbol, image): (&String, &Value)| {
                    !symbol.is_empty() && (image.is_string() || strings(image).is_some())
                };
                (
                    value.is_string()
                        || value
                            .as_object()
                            .is_some_and(|map| map.iter().all(is_entry)),
                    "a map from symbols to words".to_owned(),
                )
            }
            Kind::Formula => (value.is_string(), "a formula such as \"A & B\"".to_owned()),
            Kind::Word | Kind::Symbols => (
                value.is_string() || strings(value).is_some(),
                "a list of symbols, none of them empty".to_owned(),
            ),
        };
        let given = crate::wording::clip(&value.to_string(), 40);
        if fits {
            Ok(())
        } else {
            Err(Error::request(format!(
                "The option “{}” must be {expected}, not {given}.",
                self.key
            )))
        }
    }
}

impl<'a> Options<'a> {
    pub fn check(op: &str, specs: &'static [Spec], values: &'a Map<String, Value>) -> Result<Self> {
        let all = || specs.iter().chain([&ALPHABET]);
        for (key, value) in values {
            let unknown = || {
                Error::request(format!(
                    "{op} has no option “{key}”. It takes: {}.",
                    all().map(|spec| spec.key).join(", ")
                ))
            };
            all()
                .find(|spec| spec.key == key)
                .ok_or_else(unknown)?
                .check(value)?;
        }
        Ok(Self::unchecked(specs, values))
    }

    /// A value of the wrong type counts as not given.
    pub fn unchecked(specs: &'static [Spec], values: &'a Map<String, Value>) -> Self {
        Self { specs, values }
    }

    pub fn has(&self, key: &str) -> bool {
        self.values.contains_key(key)
    }

    fn kind(&self, key: &str) -> Option<&'static Kind> {
        self.specs
            .iter()
            .find(|spec| spec.key == key)
            .map(|spec| &spec.kind)
    }

    pub fn choice(&self, key: &str) -> &'a str {
        match (self.values.get(key).and_then(Value::as_str), self.kind(key)) {
            (Some(given), _) => given,
            (None, Some(Kind::Choice(choices))) => choices[0].0,
            _ => "",
        }
    }

    pub fn flag(&self, key: &str) -> bool {
        self.values
            .get(key)
            .and_then(as_flag)
            .unwrap_or(self.kind(key) == Some(&Kind::Flag { default: true }))
    }

    pub fn number(&self, key: &str) -> usize {
        let default = if let Some(&Kind::Number { default }) = self.kind(key) {
            default
        } else {
            0
        };
        self.values.get(key).and_then(as_number).unwrap_or(default)
    }

    pub fn names(&self, key: &str) -> Result<Vec<String>> {
        match self.values.get(key) {
            Some(Value::String(text)) => typed::read_names(text),
            list => Ok(list
                .and_then(Value::as_array)
                .into_iter()
                .flatten()
                .filter_map(Value::as_str)
                .map(str::to_owned)
                .collect()),
        }
    }

    /// An image given as text is cut into symbols of `alphabet`, or else into characters.
    pub fn map(&self, alphabet: &Alphabet) -> Result<IndexMap<String, Vec<String>>> {
        let entries: Vec<(String, Value)> = match self.values.get("map") {
            Some(Value::Object(map)) => map.clone().into_iter().collect(),
            Some(Value::String(text)) => typed::read_map(text)?
                .into_iter()
                .map(|(symbol, image)| (symbol, image.into()))
                .collect(),
            _ => {
                return Err(Error::request(
                    "The option “map” is missing. Give each symbol a word, as in a=01, b=ε.",
                ));
            }
        };
        let word = |image: &Value| {
            image.as_str().map_or_else(
                || Ok(strings(image).unwrap_or_default()),
                |text| word::read(text, alphabet),
            )
        };
        entries
            .into_iter()
            .map(|(symbol, image)| Ok((symbol, word(&image)?)))
            .collect()
    }

    pub fn order(&self) -> Order {
        if self.choice(ORDER.key) == "stack" {
            Order::Stack
        } else {
            Order::Queue
        }
    }

    /// The formula's text, with a named one written out over these inputs.
    pub fn formula(&self, letters: &[&str]) -> String {
        let text = self
            .values
            .get("formula")
            .and_then(Value::as_str)
            .unwrap_or(NAMED_FORMULAS[0].0)
            .trim();
        NAMED_FORMULAS
            .iter()
            .find(|named| named.0 == text)
            .map_or_else(|| text.to_owned(), |named| letters.join(named.1))
    }

    pub fn word(&self, alphabet: &Alphabet) -> Result<Vec<String>> {
        match self.values.get("word") {
            Some(Value::String(text)) => word::read(text, alphabet),
            Some(list) => Ok(strings(list).unwrap_or_default()),
            None => Err(Error::request(
                "The option “word” is missing. For the empty word give [] or \"\".",
            )),
        }
    }

    pub fn extra_symbols(&self) -> Result<Vec<String>> {
        match self.values.get(ALPHABET.key) {
            Some(Value::String(text)) => typed::read_symbols(text),
            list => Ok(list.and_then(strings).unwrap_or_default()),
        }
    }
}

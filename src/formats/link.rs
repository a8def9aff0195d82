//! The fields of a link. One can be written by hand: `#op=product&formula=A%20%26%20B&a=TEXT&b=TEXT&step=7`.

use crate::error::{Error, Result};
use indexmap::IndexMap;
use percent_encoding::percent_decode_str;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub op: Option<String>,
    pub texts: Vec<String>,
    pub options: IndexMap<String, String>,
    pub step: Option<u32>,
    pub practise: bool,
    /// Of a random problem.
    pub seed: Option<u32>,
    /// Packed text.
    pub share: Option<String>,
    pub exercise: Option<String>,
}

pub const SHARE: &str = "share";
pub const EXERCISE: &str = "exercise";
const EMBED: &str = "embed";

fn split(fragment: &str) -> impl Iterator<Item = (&str, &str)> {
    let fields = fragment
        .trim_start_matches('#')
        .split('&')
        .filter(|field| !field.is_empty());
    fields.map(|field| field.split_once('=').unwrap_or((field, "true")))
}

/// Whether the link asks for one trace alone, even if the rest of it is at fault.
pub fn is_embedded(fragment: &str) -> bool {
    split(fragment).any(|(key, value)| key == EMBED && !["false", "0"].contains(&value))
}

pub fn embedded(fragment: &str) -> String {
    format!("{EMBED}&{fragment}")
}

pub fn not_embedded(fragment: &str) -> String {
    itertools::Itertools::join(
        &mut split(fragment)
            .filter(|field| field.0 != EMBED)
            .map(|(key, value)| format!("{key}={value}")),
        "&",
    )
}

/// A `+` stays a plus, since expressions and symbols use it.
pub fn read(fragment: &str) -> Result<Link> {
    let mut fields = IndexMap::new();
    for (key, value) in split(fragment).filter(|field| field.0 != EMBED) {
        let damaged = |_| {
            Error::syntax(format!(
                "The link's “{key}” is not percent-encoded UTF-8. It may be cut off."
            ))
        };
        if fields
            .insert(
                key.to_owned(),
                percent_decode_str(value)
                    .decode_utf8()
                    .map_err(damaged)?
                    .into_owned(),
            )
            .is_some()
        {
            return Err(Error::syntax(format!(
                "The link gives “{key}” twice. Inside a value, write & as %26."
            )));
        }
    }
    let texts = ('a'..='z')
        .map_while(|key| fields.shift_remove(&key.to_string()))
        .collect();
    let mut number = |key: &str| {
        let not_a_number = |text: &str| {
            Error::syntax(format!(
                "The link's {key} is “{text}”, which is not a number."
            ))
        };
        fields
            .shift_remove(key)
            .map(|text| text.parse().map_err(|_| not_a_number(&text)))
            .transpose()
    };
    let (step, seed) = (number("step")?, number("seed")?);
    let practise = match fields.shift_remove("mode").as_deref() {
        None | Some("watch") => false,
        Some("practise" | "practice") => true,
        Some(mode) => {
            return Err(Error::syntax(format!(
                "The link's mode is “{mode}”, not watch or practise."
            )));
        }
    };
    let [op, share, exercise] = ["op", SHARE, EXERCISE].map(|key| fields.shift_remove(key));
    Ok(Link {
        op,
        texts,
        step,
        seed,
        practise,
        share,
        exercise,
        options: fields,
    })
}

//! Option lists, and the styles that a picture defines.

use crate::formats::tex;
use itertools::Itertools;
use std::collections::HashMap;

/// A style may use others this deep, and a list grow to this many options.
const STYLE_DEPTH: usize = 6;
const LONGEST: usize = 500;

#[derive(Clone, Default)]
pub struct Options(pub Vec<(String, String)>);

impl Options {
    pub fn parse(text: &str) -> Self {
        let option = |text: &str| {
            // A label in quotes may hold an equals sign.
            let sign = tex::top_level(text).find(|&(_, c)| c == '=' && !text.starts_with('"'));
            let (key, value) =
                sign.map_or((text, ""), |(at, _)| (&text[..at], text[at + 1..].trim()));
            let value = value
                .strip_prefix('{')
                .and_then(|value| value.strip_suffix('}'))
                .unwrap_or(value);
            (key.split_whitespace().join(" "), value.to_owned())
        };
        Self(
            tex::split(text, ',')
                .into_iter()
                .filter(|text| !text.is_empty())
                .take(LONGEST)
                .map(option)
                .collect(),
        )
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.0
            .iter()
            .rev()
            .find(|option| option.0.eq_ignore_ascii_case(key))
            .map(|option| option.1.as_str())
    }

    pub fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    /// `initial`, `initial above` and `initial by arrow` mark a state; `initial text` does not.
    pub fn marks(&self, mark: &str) -> bool {
        let endings = [
            "",
            " above",
            " below",
            " left",
            " right",
            " by arrow",
            " by diamond",
            " by double",
        ];
        endings
            .iter()
            .any(|ending| self.has(&format!("{mark}{ending}")))
    }

    pub fn followed_by(&self, later: &Self) -> Self {
        Self(
            self.0
                .iter()
                .chain(&later.0)
                .rev()
                .take(LONGEST)
                .cloned()
                .collect_vec()
                .into_iter()
                .rev()
                .collect(),
        )
    }
}

#[derive(Default)]
pub struct Styles(HashMap<String, Options>);

impl Styles {
    pub fn define(&mut self, name: &str, options: &str) {
        self.0
            .insert(name.trim().to_owned(), Options::parse(options));
    }

    /// The options, each followed by what its style stands for. Styles that they define are learnt.
    pub fn expand(&mut self, text: &str) -> Options {
        let mut options = Vec::new();
        let mut pending = Options::parse(text)
            .0
            .into_iter()
            .rev()
            .map(|option| (option, 0))
            .collect_vec();
        while let Some(((key, value), depth)) = pending.pop().filter(|_| options.len() < LONGEST) {
            if let Some(name) = key
                .strip_suffix("/.style")
                .or(key.strip_suffix("/.append style"))
            {
                self.define(name, &value);
            } else if let Some(style) = self.0.get(&key).filter(|_| depth < STYLE_DEPTH) {
                pending.extend(
                    style
                        .0
                        .iter()
                        .rev()
                        .map(|option| (option.clone(), depth + 1)),
                );
            }
            options.push((key, value));
        }
        Options(options)
    }
}

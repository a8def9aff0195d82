//! Option lists, and the styles that a picture defines.

use crate::formats::tex;
use itertools::Itertools;
use std::collections::HashMap;

/// A style may use others this deep.
const MAX_STYLE_DEPTH: usize = 6;
/// A list keeps at most this many options.
const MAX_OPTIONS: usize = 500;

/// Keys with their values. A later option overrides an earlier one with the same key.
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
                .take(MAX_OPTIONS)
                .map(option)
                .collect(),
        )
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.0
            .iter()
            .rev()
            .find(|(name, _)| name.eq_ignore_ascii_case(key))
            .map(|(_, value)| value.as_str())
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

    /// Joins two lists. If that makes too many options, the earliest are dropped.
    pub fn followed_by(&self, later: &Self) -> Self {
        let excess = (self.0.len() + later.0.len()).saturating_sub(MAX_OPTIONS);
        let joined = self.0.iter().chain(&later.0);
        Self(joined.skip(excess).cloned().collect())
    }
}

/// The options that each style stands for.
#[derive(Default)]
pub struct Styles(HashMap<String, Options>);

impl Styles {
    pub fn define(&mut self, name: &str, options: &str) {
        self.0
            .insert(name.trim().to_owned(), Options::parse(options));
    }

    /// Parses a list, and follows each style in it by the options that the style stands for.
    /// Any styles that the list defines are remembered.
    pub fn expand(&mut self, text: &str) -> Options {
        let mut options = Vec::new();
        let mut pending = Options::parse(text)
            .0
            .into_iter()
            .rev()
            .map(|option| (option, 0))
            .collect_vec();
        while options.len() < MAX_OPTIONS
            && let Some(((key, value), depth)) = pending.pop()
        {
            if let Some(name) = key
                .strip_suffix("/.style")
                .or(key.strip_suffix("/.append style"))
            {
                self.define(name, &value);
            } else if depth < MAX_STYLE_DEPTH
                && let Some(style) = self.0.get(&key)
            {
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

//! What an arrow reads: `a, b`, `0-9`, `ε`, `coin`, or the word `a·b`.

use super::scan::{Scanned, check_balance, fault, inside, is_dash, items, quote, split, unquote};
use crate::document::{Document, Label};
use crate::error::{Error, Result};
use itertools::Itertools;
use rustc_hash::FxHashSet;

pub fn is_epsilon(text: &str) -> bool {
    let spellings = [
        "ε",
        "ϵ",
        "𝜀",
        "𝜖",
        "λ",
        "eps",
        "epsilon",
        "lambda",
        "\\varepsilon",
        "\\epsilon",
        "\\lambda",
    ];
    spellings
        .iter()
        .any(|spelling| spelling.eq_ignore_ascii_case(text))
}

/// One item of a label, before the rest of the text is known.
pub enum Item<'a> {
    Clear(Label),
    /// Several characters without quotes: a symbol or a word.
    Long(&'a str),
}

fn same_class(first: char, last: char) -> bool {
    [
        char::is_ascii_digit,
        char::is_ascii_lowercase,
        char::is_ascii_uppercase,
    ]
    .iter()
    .any(|is| is(&first) && is(&last))
}

fn range_ends(item: &str) -> Option<(char, char)> {
    let inner = item
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
        .unwrap_or(item);
    let (first, dash, last) = inner.chars().collect_tuple()?;
    (is_dash(dash) && first.is_ascii_alphanumeric() && last.is_ascii_alphanumeric())
        .then_some((first, last))
}

/// The characters of `0-9` or `[a-f]`.
pub fn range(item: &str) -> Option<std::ops::RangeInclusive<char>> {
    range_ends(item)
        .filter(|&(first, last)| same_class(first, last) && first <= last)
        .map(|(first, last)| first..=last)
}

fn symbol(item: &str) -> Scanned<'_, String> {
    let text = unquote(item).unwrap_or_else(|| item.to_owned());
    if text.is_empty() {
        fault(
            item,
            "A symbol cannot be empty. Write ε for a move that reads nothing.",
        )
    } else {
        Ok(text)
    }
}

/// Each item with its place in the text.
pub fn parse(text: &str) -> Scanned<'_, Vec<(&str, Item<'_>)>> {
    let list = inside(text, '{', '}').unwrap_or(text);
    if let Some(gap) = split(list, |c| c == ',')
        .into_iter()
        .find(|part| part.is_empty())
    {
        return fault(
            gap,
            "A symbol is missing here. To read a comma or a dash, write \",\" or \"-\".",
        );
    }
    let mut parsed = Vec::new();
    for item in items(list) {
        let letters = split(item, |c| c == '·');
        match range_ends(item) {
            Some(_) => {
                let Some(range) = range(item) else {
                    return fault(
                        item,
                        format!(
                            "{item} is not a range. A range runs upwards within 0-9, a-z or A-Z."
                        ),
                    );
                };
                parsed.extend(range.map(|c| (item, Item::Clear(vec![c.to_string()]))));
            }
            _ if is_epsilon(item) => parsed.push((item, Item::Clear(Vec::new()))),
            _ if item.chars().count() == 1 => {
                parsed.push((item, Item::Clear(vec![item.to_owned()])))
            }
            _ if letters.len() > 1 || unquote(item).is_some() => {
                let word = letters
                    .into_iter()
                    .filter(|letter| !is_epsilon(letter))
                    .map(symbol)
                    .try_collect()?;
                parsed.push((item, Item::Clear(word)));
            }
            _ => parsed.push((item, Item::Long(item))),
        }
    }
    Ok(parsed)
}

/// The symbols of an `alphabet:` line. ε is skipped, as many people list it there.
pub fn parse_symbols(text: &str) -> Scanned<'_, Vec<String>> {
    let list = inside(text, '{', '}').unwrap_or(text).trim();
    if list.is_empty() || list == "∅" {
        return Ok(Vec::new());
    }
    let symbols = parse(list)?.into_iter().flat_map(|(_, item)| match item {
        Item::Clear(label) => label,
        Item::Long(symbol) => vec![symbol.to_owned()],
    });
    Ok(symbols.collect())
}

/// A long label is a word if it is not a known symbol and all its letters are.
pub fn resolve(long: &str, symbols: &FxHashSet<String>) -> Label {
    let letters: Label = long.chars().map(String::from).collect();
    if !symbols.contains(long) && letters.iter().all(|letter| symbols.contains(letter)) {
        letters
    } else {
        vec![long.to_owned()]
    }
}

pub fn read_field<'a, T>(text: &'a str, parse: fn(&'a str) -> Scanned<'a, T>) -> Result<T> {
    check_balance(text)
        .and_then(|()| parse(text.trim()))
        .map_err(|fault| Error::syntax(fault.message))
}

pub fn read_symbols(text: &str) -> Result<Vec<String>> {
    read_field(text, parse_symbols)
}

/// The labels that head one column of a table.
pub fn read_columns(text: &str) -> Result<Vec<Label>> {
    if text.chars().count() == 1 && !is_epsilon(text) {
        return Ok(vec![vec![text.to_owned()]]);
    } else if text.is_empty() {
        return Err(Error::syntax(
            "A column has no symbol above it. For ε-moves, write ε there.",
        ));
    }
    let label = |(_, item)| match item {
        Item::Clear(label) => label,
        Item::Long(symbol) => vec![symbol.to_owned()],
    };
    Ok(read_field(text, parse)?.into_iter().map(label).collect())
}

/// The labels typed on an arrow of the document, where an empty field is ε, and the guess made, if any.
pub fn read_labels(text: &str, document: &Document) -> Result<(Vec<Label>, Option<String>)> {
    if text.trim().is_empty() {
        return Ok((vec![Vec::new()], None));
    }
    let symbols: FxHashSet<String> = document.symbols().map(str::to_owned).collect();
    let mut guess = None;
    let labels = read_field(text, parse)?.into_iter().map(|(_, item)| match item {
        Item::Clear(label) => label,
        Item::Long(long) => {
            let label = resolve(long, &symbols);
            if !symbols.contains(long) {
                let (either, word) = (long.chars().join(", "), long.chars().join("·"));
                guess = Some(match label.len() {
                    1 => format!(
                        "“{long}” was read as one symbol. For a choice write {either}; for a word, {word}."
                    ),
                    _ => format!("“{long}” was read as the word {word}. For a choice write {either}."),
                });
            }
            label
        }
    });
    Ok((labels.collect(), guess))
}

/// Joins four or more neighbouring digits or letters into a range.
pub fn shorten_runs(symbols: &[impl AsRef<str>], dash: char) -> Vec<String> {
    let single = |symbol: &str| symbol.chars().exactly_one().ok();
    let follows = |a: &str, b: &str| {
        single(a)
            .zip(single(b))
            .is_some_and(|(a, b)| same_class(a, b) && a as u32 + 1 == b as u32)
    };
    let runs = symbols.chunk_by(|a, b| follows(a.as_ref(), b.as_ref()));
    runs.flat_map(|run| match run {
        [first, _, _, .., last] => vec![format!("{}{dash}{}", first.as_ref(), last.as_ref())],
        _ => run
            .iter()
            .map(|symbol| symbol.as_ref().to_owned())
            .collect(),
    })
    .collect()
}

/// Text that reads back as these labels. A long symbol goes without quotes only if `declared`.
pub fn write_labels<'a>(labels: impl Iterator<Item = &'a Label>, declared: bool) -> String {
    let symbol = |symbol: &String| {
        let simple = symbol
            .chars()
            .all(|c| c.is_alphanumeric() || "_+*/.$@!?%&<".contains(c));
        let clear = declared || symbol.chars().count() == 1;
        if simple && clear && !is_epsilon(symbol) {
            symbol.clone()
        } else {
            quote(symbol)
        }
    };
    let label = |label: &Label| {
        if label.is_empty() {
            "ε".to_owned()
        } else {
            label.iter().map(symbol).join("·")
        }
    };
    shorten_runs(&labels.sorted().map(label).collect_vec(), '-').join(",")
}

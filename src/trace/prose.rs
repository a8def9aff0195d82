//! Sentences with styled parts.
//!
//! Prose is a string in which a control character opens a style and `CLOSE` ends it, so that lessons
//! can use `format!`. Users' text gets in only through `name` and `symbol`, which drop control characters.

use crate::formats::word;
use crate::limits::grouped;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Name = 1,
    Symbol,
    Here,
    Reached,
    Strong,
    Pointed,
}

const STYLES: [Style; 6] = [
    Style::Name,
    Style::Symbol,
    Style::Here,
    Style::Reached,
    Style::Strong,
    Style::Pointed,
];
const CLOSE: char = '\u{f}';
/// A longer name or list would push the reason out of the sentence.
pub const NAME_LENGTH: usize = 60;
const LISTED: usize = 6;

#[derive(Debug, PartialEq)]
pub enum Span<'a> {
    Text(&'a str),
    Styled(Style, Vec<Span<'a>>),
}

fn styled(style: Style, prose: &str) -> String {
    let mut text = String::with_capacity(prose.len() + 2);
    text.push(char::from(style as u8));
    text.push_str(prose);
    text.push(CLOSE);
    text
}

/// At most `length` characters, the middle giving way to an ellipsis.
pub fn clip(text: &str, length: usize) -> String {
    let visible = |c: char| if c.is_control() { '�' } else { c };
    // A long trace has a million names, nearly all short and plain.
    if text.len() <= length && text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.to_owned();
    }
    if text.chars().nth(length).is_none() {
        return text.chars().map(visible).collect();
    }
    let tail: Vec<char> = text.chars().rev().take(length / 3).collect();
    text.chars()
        .take(length - tail.len() - 1)
        .chain(['…'])
        .chain(tail.into_iter().rev())
        .map(visible)
        .collect()
}

pub fn name(text: &str) -> String {
    styled(Style::Name, &clip(text, NAME_LENGTH))
}

/// For a table, which can scroll.
pub fn long_name(text: &str) -> String {
    styled(Style::Name, &clip(text, 400))
}

/// The empty string is ε.
pub fn symbol(text: &str) -> String {
    styled(Style::Symbol, &clip(spelling(text), NAME_LENGTH))
}

/// How a symbol is shown: ε for none, and in quotes if it could be taken for ε or for nothing.
pub fn spelling(symbol: &str) -> &str {
    match symbol {
        "" => "ε",
        "ε" => "‘ε’",
        " " => "␣",
        "," => "‘,’",
        _ => symbol,
    }
}

pub fn word(symbols: &[impl AsRef<str>]) -> String {
    let spelled: Vec<&str> = symbols
        .iter()
        .map(|symbol| spelling(symbol.as_ref()))
        .collect();
    styled(Style::Symbol, &clip(&word::write(&spelled), NAME_LENGTH))
}

pub fn expression(text: &str) -> String {
    styled(Style::Symbol, &clip(text, NAME_LENGTH))
}

pub fn long_expression(text: &str) -> String {
    styled(Style::Symbol, &clip(text, 400))
}

/// "A, B and C"
pub fn all(letters: &[&str]) -> String {
    list(letters.iter().map(|&letter| letter.to_owned()))
}

pub fn here(prose: &str) -> String {
    styled(Style::Here, prose)
}

pub fn reached(prose: &str) -> String {
    styled(Style::Reached, prose)
}

pub fn pointed(prose: &str) -> String {
    styled(Style::Pointed, prose)
}

pub fn strong(prose: &str) -> String {
    styled(Style::Strong, prose)
}

/// The sentence up to the first thing that it reaches, as a question, if that much says something.
pub fn lead_in(prose: &str) -> Option<String> {
    let (before, _) = prose.split_once(char::from(Style::Reached as u8))?;
    (plain(before).split_whitespace().count() >= 3).then(|| format!("{before}…?"))
}

/// A line of pseudocode, with its keywords in backticks.
pub fn code(line: &str) -> String {
    line.replace("  ", "\u{2003}")
        .split('`')
        .enumerate()
        .map(|(index, part)| {
            if index % 2 == 1 {
                strong(part)
            } else {
                part.to_owned()
            }
        })
        .collect()
}

/// "a, b and c", cut short with "and 7 more".
pub fn list(items: impl IntoIterator<Item = String>) -> String {
    join(items, ", ", " and ")
}

/// As `list`, for items that hold an "and" of their own.
pub fn clauses(items: impl IntoIterator<Item = String>) -> String {
    join(items, ", ", ", and ")
}

pub fn join(items: impl IntoIterator<Item = String>, between: &str, before_last: &str) -> String {
    let mut items = items.into_iter().fuse();
    let mut shown: Vec<String> = items.by_ref().take(LISTED).collect();
    match (items.next(), items.count()) {
        (Some(only), 0) => shown.push(only),
        (Some(_), more) => shown.push(format!("{} more", grouped(more + 1))),
        (None, _) => {}
    }
    match shown.split_last() {
        Some((last, rest)) if !rest.is_empty() => rest.join(between) + before_last + last,
        _ => shown.pop().unwrap_or_default(),
    }
}

/// "1 state", "2 states", "no states".
pub fn count(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {}", plural(noun)),
        1 => format!("1 {noun}"),
        _ => format!("{} {}", grouped(number), plural(noun)),
    }
}

fn plural(noun: &str) -> String {
    if noun.ends_with('s') {
        format!("{noun}es")
    } else {
        format!("{noun}s")
    }
}

/// The form that agrees with so many things.
pub fn agree<'a>(number: usize, one: &'a str, several: &'a str) -> &'a str {
    if number == 1 { one } else { several }
}

pub fn plain(prose: &str) -> String {
    prose.chars().filter(|c| !c.is_control()).collect()
}

/// Styles nest only as deep as lessons write them.
pub fn spans(prose: &str) -> Vec<Span<'_>> {
    fn until_close<'a>(rest: &mut &'a str) -> Vec<Span<'a>> {
        let mut spans = Vec::new();
        loop {
            let (text, tail) = rest.split_at(rest.find(|c: char| c <= CLOSE).unwrap_or(rest.len()));
            spans.extend((!text.is_empty()).then_some(Span::Text(text)));
            *rest = tail.get(1..).unwrap_or_default();
            match STYLES
                .into_iter()
                .find(|&style| tail.as_bytes().first() == Some(&(style as u8)))
            {
                Some(style) => spans.push(Span::Styled(style, until_close(rest))),
                None => return spans,
            }
        }
    }
    until_close(&mut { prose })
}

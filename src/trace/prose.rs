//! Sentences with styled parts.
//!
//! Prose is a string in which a control character opens a style and `CLOSE` ends it, so that lessons
//! can use `format!`. Users' text gets in only through `name` and `symbol`, which drop control characters.

use crate::formats::word;
use crate::wording::clip;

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

//! Sentences with styled parts.
//!
//! Prose is a string in which a control character opens a style and `CLOSE` ends it, so that lessons
//! can use `format!`. Users' text gets in only through `name` and `symbol`, which drop control characters.

pub use super::text::{NAME_LENGTH, Span, Style, spelling};
use crate::formats::word;
use crate::wording::clip;

const STYLES: [Style; 6] = [
    Style::Name,
    Style::Symbol,
    Style::Here,
    Style::Reached,
    Style::Strong,
    Style::Pointed,
];
const CLOSE: char = '\u{f}';

fn styled(style: Style, prose: &str) -> String {
    let mut text = String::with_capacity(prose.len() + 2);
    text.push(control(Some(style)));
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
                .find(|&style| tail.as_bytes().first() == Some(&(style as u8 + 1)))
            {
                Some(style) => spans.push(Span::Styled(style, until_close(rest))),
                None => return spans,
            }
        }
    }
    until_close(&mut { prose })
}

pub(super) fn control(style: Option<Style>) -> char {
    style.map_or(CLOSE, |style| char::from(style as u8 + 1))
}

pub(super) fn style(c: char) -> Option<Style> {
    STYLES.into_iter().find(|&style| control(Some(style)) == c)
}

//! Places in a text, for errors.

use crate::error::Error;
use crate::limits;

/// The error, placed at this byte of the text.
pub fn at(error: Error, text: &str, offset: usize) -> Error {
    let before = text.get(..offset).unwrap_or(text);
    let column = 1 + before.chars().rev().take_while(|&c| c != '\n').count();
    error.at(1 + before.matches('\n').count(), column)
}

/// The error, placed where the text first has `needle`, if it does.
pub fn at_first(error: Error, text: &str, needle: &str) -> Error {
    match text.find(needle) {
        Some(offset) => at(error, text, offset),
        None => error,
    }
}

pub fn too_deep() -> Error {
    Error::limit(format!(
        "This is nested more than {} deep, which is the limit. Try it with fewer brackets.",
        limits::NESTING
    ))
}

/// A place in a text that moves forwards.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    text: &'a str,
    pub rest: &'a str,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, rest: text }
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub fn advance(&mut self, bytes: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(bytes);
        taken
    }

    pub fn take_char(&mut self) -> Option<char> {
        self.peek()
            .inspect(|c| self.rest = &self.rest[c.len_utf8()..])
    }

    pub fn eat(&mut self, prefix: &str) -> bool {
        self.rest
            .strip_prefix(prefix)
            .map(|rest| self.rest = rest)
            .is_some()
    }

    pub fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        self.advance(self.rest.find(|c| !keep(c)).unwrap_or(self.rest.len()))
    }

    /// Passes white space, and comments that run from one of `marks` to the end of the line.
    pub fn skip(&mut self, marks: &[&str]) {
        self.take_while(char::is_whitespace);
        while marks.iter().any(|mark| self.rest.starts_with(mark)) {
            self.take_while(|c| c != '\n');
            self.take_while(char::is_whitespace);
        }
    }

    pub fn place(&self, error: Error) -> Error {
        at(error, self.text, self.text.len() - self.rest.len())
    }

    pub fn fault(&self, message: impl Into<String>) -> Error {
        self.place(Error::syntax(message))
    }

    pub fn expected(&self, wanted: &str) -> Error {
        let found: String = self
            .rest
            .chars()
            .take_while(|c| !c.is_whitespace())
            .take(16)
            .collect();
        self.fault(match self.rest {
            "" => format!("The text ends where {wanted} should come. It may be cut off."),
            _ => format!("Expected {wanted} here, not “{found}”."),
        })
    }
}

//! The text of a picture after its macros are expanded, and a scanner that knows its lines.

use crate::error::{Error, Result};
use crate::formats::source::{Cursor, offset_of};
use crate::formats::tex;

/// Each part of the text remembers the line on which the user wrote it.
#[derive(Default)]
pub struct Source {
    pub text: String,
    stretches: Vec<Stretch>,
}

/// A part of the text that comes from one line.
#[derive(Clone, Copy)]
struct Stretch {
    offset: usize,
    line: usize,
}

impl Source {
    pub fn push(&mut self, c: char, line: usize) {
        if self.stretches.last().is_none_or(|last| last.line != line) {
            let offset = self.text.len();
            self.stretches.push(Stretch { offset, line });
        }
        self.text.push(c);
    }

    fn stretch_at(&self, offset: usize) -> Stretch {
        let count = self.stretches.partition_point(|it| it.offset <= offset);
        let found = self.stretches[..count].last().copied();
        found.unwrap_or(Stretch { offset: 0, line: 1 })
    }
}

/// A place in a `Source`. Spaces mean nothing between the parts of a command, so it skips them.
#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    source: &'a Source,
    pub cursor: Cursor<'a>,
}

impl<'a> Scanner<'a> {
    pub fn new(source: &'a Source) -> Self {
        let cursor = Cursor::new(&source.text);
        Self { source, cursor }
    }

    /// Makes a scanner for one part of the text, which must be a slice of the source itself.
    pub fn within(&self, part: &'a str) -> Self {
        Self {
            source: self.source,
            cursor: Cursor::new(part),
        }
    }

    pub fn peek(&mut self) -> Option<char> {
        self.cursor.skip_whitespace();
        self.cursor.peek()
    }

    pub fn eat(&mut self, prefix: &str) -> bool {
        self.cursor.skip_whitespace();
        self.cursor.eat(prefix)
    }

    /// Reads the letters that come next, with no space before them.
    pub fn word(&mut self) -> &'a str {
        self.cursor.take_while(|c| c.is_ascii_alphabetic())
    }

    /// Reads what stands in the brackets that come next, if they start with `open`.
    pub fn argument(&mut self, open: char) -> Result<Option<&'a str>> {
        if self.peek() != Some(open) {
            return Ok(None);
        }
        match take_group(&mut self.cursor) {
            Some(inside) => Ok(Some(inside)),
            None => Err(self.syntax_error(format!("This {open} is not closed."))),
        }
    }

    /// Moves past any arguments in square brackets or braces that have no spaces between them.
    pub fn skip_arguments(&mut self) -> Result<()> {
        self.cursor.skip_whitespace();
        while let Some(open @ ('[' | '{')) = self.cursor.peek() {
            self.argument(open)?;
        }
        Ok(())
    }

    /// Moves past Beamer's choice of slides, such as `<2->`.
    pub fn skip_overlay(&mut self) {
        if self.eat("<") {
            self.cursor.take_while(|c| c != '>');
            self.cursor.eat(">");
        }
    }

    fn offset(&self) -> usize {
        offset_of(self.cursor.rest, &self.source.text)
    }

    pub fn line(&self) -> usize {
        self.source.stretch_at(self.offset()).line
    }

    pub fn locate(&self, error: Error) -> Error {
        let stretch = self.source.stretch_at(self.offset());
        let before = &self.source.text[stretch.offset..self.offset()];
        error.at(stretch.line, 1 + before.chars().count())
    }

    pub fn syntax_error(&self, message: impl Into<String>) -> Error {
        self.locate(Error::syntax(message))
    }

    pub fn expected(&self, wanted: &str) -> Error {
        self.locate(self.cursor.expected(wanted))
    }
}

/// Reads what stands between the bracket at the cursor and its partner, if it has one.
pub fn take_group<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    let open = cursor.peek()?;
    let close = match open {
        '[' => ']',
        '(' => ')',
        '{' => '}',
        _ => return None,
    };
    let mut depth = 0;
    for (offset, c) in tex::top_level(cursor.rest) {
        depth += i32::from(c == open) - i32::from(c == close);
        if c == close && depth <= 0 {
            return cursor.advance(offset + 1).get(1..offset);
        }
    }
    None
}

/// Gives the trimmed text, without the braces around it if they are a pair.
pub fn unbraced(text: &str) -> &str {
    let text = text.trim();
    let mut cursor = Cursor::new(text);
    if text.starts_with('{')
        && let Some(inside) = take_group(&mut cursor)
        && cursor.rest.is_empty()
    {
        return inside.trim();
    }
    text
}

/// Cuts the text at the first `sign` that stands outside braces.
pub fn split_once(text: &str, sign: char) -> Option<(&str, &str)> {
    let (offset, _) = tex::top_level(text).find(|&(_, c)| c == sign)?;
    Some((&text[..offset], &text[offset + sign.len_utf8()..]))
}

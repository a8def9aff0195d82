//! The strings of DOT, and what Graphviz shows for them.

use crate::formats::source::{Cursor, char_from_hex};
use std::rc::Rc;

/// The semicolon of an entity such as `&epsilon;` comes within this many bytes of the ampersand.
const MAX_ENTITY_BYTES: usize = 10;

/// An id or the value of an attribute, with its escapes still in it.
#[derive(Clone, Debug)]
pub struct Text {
    pub raw: Rc<str>,
    /// Whether it stood in angle brackets, and so may hold tags.
    pub is_html: bool,
}

impl Text {
    pub fn plain(raw: &str) -> Self {
        Self {
            raw: raw.into(),
            is_html: false,
        }
    }

    /// Gives the text as Graphviz would show it on the node with this id, which `\N` stands for.
    pub fn shown(&self, node_id: &str) -> String {
        let mut shown = String::new();
        let mut cursor = Cursor::new(&self.raw);
        while let Some(c) = cursor.take_char() {
            match c {
                '&' => shown.push(take_entity(&mut cursor).unwrap_or('&')),
                '<' if self.is_html => {
                    let tag = cursor.take_while(|c| c != '>');
                    cursor.eat(">");
                    if tag.to_lowercase().starts_with("br") {
                        shown.push('\n');
                    }
                }
                '\\' if !self.is_html => shown += take_escape(&mut cursor, node_id),
                _ => shown.push(c),
            }
        }
        shown
    }
}

/// Reads what follows a backslash. If that makes no escape, the backslash stands for itself.
fn take_escape<'a>(cursor: &mut Cursor, node_id: &'a str) -> &'a str {
    let meaning = match cursor.peek() {
        Some('n' | 'l' | 'r') => "\n",
        Some('N') => node_id,
        Some('\\') => "\\",
        _ => return "\\",
    };
    cursor.take_char();
    meaning
}

/// Reads what follows an ampersand, if that makes a known entity.
fn take_entity(cursor: &mut Cursor) -> Option<char> {
    let mut nearby = cursor.rest.bytes().take(MAX_ENTITY_BYTES);
    let semicolon = nearby.position(|byte| byte == b';')?;
    let c = entity(&cursor.rest[..semicolon])?;
    cursor.advance(semicolon + 1);
    Some(c)
}

fn entity(name: &str) -> Option<char> {
    if let Some(number) = name.strip_prefix('#') {
        return match number.strip_prefix(['x', 'X']) {
            Some(digits) => char_from_hex(digits),
            None => char::from_u32(number.parse().ok()?),
        };
    }
    match name {
        "amp" => Some('&'),
        "lt" => Some('<'),
        "gt" => Some('>'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        "nbsp" => Some(' '),
        "epsilon" => Some('ε'),
        "lambda" => Some('λ'),
        "empty" => Some('∅'),
        "rarr" => Some('→'),
        _ => None,
    }
}

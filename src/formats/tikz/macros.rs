//! Expands the commands that a document defines with `\newcommand`. Lines keep their numbers.

use super::path::group;
use crate::error::{Error, Result};
use crate::formats::source::Cursor;
use rustc_hash::FxHashMap;

/// Commands may use each other this deep.
const MAX_DEPTH: usize = 6;
/// Expanding may add this many bytes to the text.
const MAX_GROWTH: usize = 1 << 20;

struct Macro {
    argument_count: usize,
    body: String,
}

/// The keys are the commands' names, without the backslash.
type Macros = FxHashMap<String, Macro>;

/// Reads the argument that comes next, if it starts with the bracket `open`.
fn argument<'a>(cursor: &mut Cursor<'a>, open: char) -> Option<&'a str> {
    cursor.skip_whitespace();
    if cursor.peek() != Some(open) {
        return None;
    }
    let found = group(cursor).ok();
    if found.is_none() {
        // Stop here, or each further command would search the rest again for a closing bracket.
        cursor.advance(cursor.rest.len());
    }
    found
}

/// Reads what follows `\newcommand`, and gives the empty text that replaces the definition.
/// A definition with an optional argument is left as it is.
fn define(cursor: &mut Cursor, macros: &mut Macros) -> Option<String> {
    cursor.eat("*");
    let command = argument(cursor, '{')
        .unwrap_or_else(|| cursor.take_while(|c| c == '\\' || c.is_ascii_alphabetic()));
    let argument_count = match argument(cursor, '[') {
        Some(count) => count.parse().ok()?,
        None => 0,
    };
    let name = command.strip_prefix('\\')?.to_owned();
    let body = argument(cursor, '{')?.replace('\n', " ");
    macros.insert(
        name,
        Macro {
            argument_count,
            body,
        },
    );
    Some(String::new())
}

/// Reads the arguments of one use of the macro, and gives its body with them filled in.
fn apply(cursor: &mut Cursor, definition: &Macro) -> Option<String> {
    let mut body = definition.body.clone();
    for number in 1..=definition.argument_count {
        let parameter = format!("#{number}");
        let given = argument(cursor, '{')?.replace('\n', " ");
        if body.matches(&parameter).count().saturating_mul(given.len()) > MAX_GROWTH {
            return None;
        }
        body = body.replace(&parameter, &given);
    }
    Some(body)
}

pub fn expand(mut text: String) -> Result<String> {
    let mut macros = Macros::default();
    let max_length = text.len() + MAX_GROWTH;
    for _ in 0..MAX_DEPTH {
        text = expand_once(&text, &mut macros, max_length)?;
    }
    Ok(text)
}

fn expand_once(text: &str, macros: &mut Macros, max_length: usize) -> Result<String> {
    let mut cursor = Cursor::new(text);
    let mut expanded = String::new();
    while !cursor.rest.is_empty() {
        expanded += cursor.take_while(|c| c != '\\');
        let start = cursor.rest;
        cursor.eat("\\");
        let replacement = match cursor.take_while(|c| c.is_ascii_alphabetic()) {
            "" => {
                cursor.take_char();
                None
            }
            "newcommand" | "renewcommand" | "providecommand" | "def" => define(&mut cursor, macros),
            name => macros.get(name).and_then(|known| apply(&mut cursor, known)),
        };
        let taken = &start[..start.len() - cursor.rest.len()];
        if let Some(replacement) = replacement {
            expanded += &replacement;
            expanded += &"\n".repeat(taken.matches('\n').count());
        } else {
            expanded += taken;
        }
        if expanded.len() > max_length {
            return Err(Error::limit(
                "The document's own commands come to more than 1 MB. Write the picture out.",
            ));
        }
    }
    Ok(expanded)
}

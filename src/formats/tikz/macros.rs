//! The commands that a document defines with `\newcommand`, written out. Lines keep their numbers.

use super::path::group;
use crate::error::{Error, Result};
use crate::formats::source::Cursor;
use rustc_hash::FxHashMap;

/// Commands may use each other this deep, and add this many bytes.
const DEPTH: usize = 6;
const GROWTH: usize = 1 << 20;

/// For each name, the number of arguments and the body.
type Macros = FxHashMap<String, (usize, String)>;

fn argument<'a>(cursor: &mut Cursor<'a>, open: char) -> Option<&'a str> {
    cursor.skip(&[]);
    let found = (cursor.peek() == Some(open)).then(|| group(cursor))?;
    // Or each further command would search the rest again for a closing bracket.
    found.map_err(|_| cursor.advance(cursor.rest.len())).ok()
}

/// After `\newcommand`. One with an optional argument is left as it is.
fn define(cursor: &mut Cursor, macros: &mut Macros) -> Option<String> {
    cursor.eat("*");
    let name = argument(cursor, '{')
        .unwrap_or_else(|| cursor.take_while(|c| c == '\\' || c.is_ascii_alphabetic()));
    let count = argument(cursor, '[').map_or(Some(0), |count| count.parse().ok())?;
    macros.insert(
        name.strip_prefix('\\')?.to_owned(),
        (count, argument(cursor, '{')?.replace('\n', " ")),
    );
    Some(String::new())
}

fn apply(cursor: &mut Cursor, (count, body): &(usize, String)) -> Option<String> {
    (1..=*count).try_fold(body.clone(), |body, number| {
        let (mark, given) = (
            format!("#{number}"),
            argument(cursor, '{')?.replace('\n', " "),
        );
        (body.matches(&mark).count().saturating_mul(given.len()) <= GROWTH)
            .then(|| body.replace(&mark, &given))
    })
}

pub fn expand(mut text: String) -> Result<String> {
    let (mut macros, longest) = (Macros::default(), text.len() + GROWTH);
    for _ in 0..DEPTH {
        let (mut cursor, mut expanded) = (Cursor::new(&text), String::new());
        while !cursor.rest.is_empty() {
            expanded += cursor.take_while(|c| c != '\\');
            let start = cursor.rest;
            cursor.eat("\\");
            let name = cursor.take_while(|c| c.is_ascii_alphabetic());
            let replacement = match name {
                "" => cursor.take_char().and(None),
                "newcommand" | "renewcommand" | "providecommand" | "def" => {
                    define(&mut cursor, &mut macros)
                }
                _ => macros.get(name).and_then(|known| apply(&mut cursor, known)),
            };
            let taken = &start[..start.len() - cursor.rest.len()];
            expanded += &replacement.map_or_else(
                || taken.to_owned(),
                |new| new + &"\n".repeat(taken.matches('\n').count()),
            );
            if expanded.len() > longest {
                return Err(Error::limit(
                    "The document's own commands come to more than 1 MB. Write the picture out.",
                ));
            }
        }
        text = expanded;
    }
    Ok(text)
}

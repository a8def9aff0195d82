//! Python literals, parsed by recursive descent and never evaluated.
//!
//! The result is a JSON value, so that one reader serves for Python and for JSON. A dictionary
//! becomes an object, any other collection a list, and everything else a string. A tuple or a
//! frozenset can also be the name of a state, so its list starts with a boolean as a tag.

use super::source::{Cursor, char_from_hex, too_deep};
use crate::document::names::natural_key;
use crate::error::Result;
use crate::limits;
use itertools::Itertools;
use serde_json::{Map, Value};

const TUPLE_TAG: Value = Value::Bool(false);
const FROZENSET_TAG: Value = Value::Bool(true);

/// Writes a value as the name of a state or a symbol: `p`, `(p,q)` or `{p,q}`.
pub fn name(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) if items.first() == Some(&TUPLE_TAG) => {
            format!("({})", members(value).iter().map(name).join(","))
        }
        Value::Array(_) => format!("{{{}}}", sorted_names(value).join(",")),
        other => other.to_string(),
    }
}

/// Gives the names of a collection's members in natural order, since a set has no order of its own.
pub fn sorted_names(collection: &Value) -> Vec<String> {
    let mut names: Vec<String> = members(collection).iter().map(name).collect();
    names.sort_by(|a, b| natural_key(a).cmp(&natural_key(b)));
    names
}

/// Gives the members of any collection. A value that is no collection is its own only member.
pub fn members(value: &Value) -> &[Value] {
    match value {
        Value::Array(items) => match items.as_slice() {
            [Value::Bool(_), after_tag @ ..] => after_tag,
            untagged => untagged,
        },
        // `{}` is an empty dictionary, but people mean a set.
        Value::Object(entries) if entries.is_empty() => &[],
        one => std::slice::from_ref(one),
    }
}

/// Parses the keyword arguments of a call into an object, starting after the opening bracket.
pub fn arguments(cursor: &mut Cursor) -> Result<Value> {
    let mut arguments = Map::new();
    while !eat(cursor, ")") {
        let key = identifier(cursor);
        if key.is_empty() || !eat(cursor, "=") {
            return Err(cursor.expected("an argument such as states={…}"));
        }
        arguments.insert(key.to_owned(), literal(cursor, 0)?);
        end_item(cursor, ")")?;
    }
    Ok(arguments.into())
}

/// Parses one literal, which stands inside `depth` others.
pub fn literal(cursor: &mut Cursor, depth: usize) -> Result<Value> {
    skip(cursor);
    if depth > limits::NESTING {
        return Err(cursor.locate(too_deep()));
    }
    match cursor.peek() {
        Some('{') => collection(cursor, "}", depth),
        Some('[') => collection(cursor, "]", depth),
        Some('(') => collection(cursor, ")", depth),
        Some('\'' | '"') => string(cursor),
        _ => constant_or_call(cursor, depth),
    }
}

/// Parses a dictionary, a set, a list or a tuple, starting at its opening bracket.
fn collection(cursor: &mut Cursor, close: &str, depth: usize) -> Result<Value> {
    let start = *cursor;
    cursor.take_char();
    let mut items = Vec::new();
    let mut entries = Map::new();
    if close == ")" {
        items.push(TUPLE_TAG);
    }
    while !eat(cursor, close) {
        let item_start = *cursor;
        let item = literal(cursor, depth + 1)?;
        if eat(cursor, ":") {
            let key = name(&item);
            let value = literal(cursor, depth + 1)?;
            if entries.contains_key(&key) {
                return Err(item_start.syntax_error(format!("The key “{key}” is given twice.")));
            }
            entries.insert(key, value);
        } else {
            items.push(item);
        }
        end_item(cursor, close)?;
    }
    if close == "}" && items.is_empty() {
        Ok(entries.into())
    } else if entries.is_empty() {
        Ok(items.into())
    } else {
        Err(start.syntax_error("This has both keys with values, and items without."))
    }
}

fn constant_or_call(cursor: &mut Cursor, depth: usize) -> Result<Value> {
    let start = *cursor;
    let word = identifier(cursor);
    let is_constant = matches!(word, "True" | "False" | "None" | "true" | "false" | "null");
    if is_constant || word.parse::<i64>().is_ok() {
        return Ok(word.into());
    }
    let makes_collection = matches!(
        word,
        "set" | "frozenset" | "frozendict" | "frozendict.frozendict" | "dict" | "list"
    );
    if makes_collection && eat(cursor, "(") {
        return constructor_call(cursor, word, depth);
    }
    Err(start.expected("a literal, since Statewalk does not run Python,"))
}

/// Parses a call such as `set("ab")` or `frozenset({1, 2})`, starting after its opening bracket.
fn constructor_call(cursor: &mut Cursor, function: &str, depth: usize) -> Result<Value> {
    let mut argument = Value::Object(Map::new());
    while !eat(cursor, ")") {
        argument = literal(cursor, depth + 1)?;
        end_item(cursor, ")")?;
    }
    if let Value::String(text) = &argument {
        return Ok(text.chars().map(String::from).collect());
    }
    if function == "frozenset" {
        let mut items = vec![FROZENSET_TAG];
        items.extend_from_slice(members(&argument));
        return Ok(items.into());
    }
    Ok(argument)
}

/// Parses a string, starting at its opening quote.
fn string(cursor: &mut Cursor) -> Result<Value> {
    let start = *cursor;
    let unclosed = || start.syntax_error("This quote is not closed.");
    let quote = cursor.take_char();
    let mut text = String::new();
    loop {
        match cursor.take_char() {
            None | Some('\n') => return Err(unclosed()),
            next if next == quote => return Ok(text.into()),
            Some('\\') => match cursor.take_char().ok_or_else(unclosed)? {
                'n' => text.push('\n'),
                't' => text.push('\t'),
                'r' => text.push('\r'),
                'x' => text.push(character_code(cursor, 2)?),
                'u' => text.push(character_code(cursor, 4)?),
                'U' => text.push(character_code(cursor, 8)?),
                c @ ('\\' | '\'' | '"') => text.push(c),
                c => text.extend(['\\', c]),
            },
            Some(c) => text.push(c),
        }
    }
}

/// Parses the hexadecimal digits of an escape such as `\u03b5`.
fn character_code(cursor: &mut Cursor, digits: usize) -> Result<char> {
    let Some(c) = cursor.rest.get(..digits).and_then(char_from_hex) else {
        return Err(cursor.expected("a character's code"));
    };
    cursor.advance(digits);
    Ok(c)
}

/// Moves past the comma after an item. Only the last item, before `close`, may lack one.
fn end_item(cursor: &mut Cursor, close: &str) -> Result<()> {
    if !eat(cursor, ",") && !cursor.rest.starts_with(close) {
        return Err(cursor.expected(&format!("a comma or {close}")));
    }
    Ok(())
}

fn identifier<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    skip(cursor);
    cursor.take_while(|c| c.is_alphanumeric() || "_.-".contains(c))
}

fn eat(cursor: &mut Cursor, sign: &str) -> bool {
    skip(cursor);
    cursor.eat(sign)
}

fn skip(cursor: &mut Cursor) {
    cursor.skip_comments(&["#"]);
}

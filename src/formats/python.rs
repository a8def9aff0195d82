//! Python literals, parsed and never evaluated. Sets, lists and dictionaries become their like in JSON.

use super::source::{Cursor, too_deep};
use crate::error::Result;
use crate::limits;
use itertools::Itertools;
use serde_json::{Map, Value};

/// A tuple or frozenset is a list that starts with one of these, since it can also be a state's name.
const TUPLE: bool = false;
const FROZEN: bool = true;

/// The value as the name of a state or symbol.
pub fn name(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) if items.first() == Some(&TUPLE.into()) => {
            format!("({})", members(value).iter().map(name).join(","))
        }
        Value::Array(_) => {
            let names = members(value).iter().map(name).collect_vec();
            format!(
                "{{{}}}",
                names
                    .iter()
                    .sorted_by_key(|name| crate::document::names::natural_key(name))
                    .join(",")
            )
        }
        other => other.to_string(),
    }
}

/// Of any collection. `{}` is an empty dictionary, but people mean a set.
pub fn members(value: &Value) -> &[Value] {
    match value {
        Value::Array(items) => &items[usize::from(items.first().is_some_and(Value::is_boolean))..],
        Value::Object(entries) if entries.is_empty() => &[],
        one => std::slice::from_ref(one),
    }
}

fn eat(cursor: &mut Cursor, sign: &str) -> bool {
    cursor.skip(&["#"]);
    cursor.eat(sign)
}

fn identifier<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    cursor.skip(&["#"]);
    cursor.take_while(|c| c.is_alphanumeric() || "_.-".contains(c))
}

/// Calls `item` for each item up to the closing bracket.
fn items(
    cursor: &mut Cursor,
    close: &str,
    mut item: impl FnMut(&mut Cursor) -> Result<()>,
) -> Result<()> {
    while !eat(cursor, close) {
        item(cursor)?;
        if !eat(cursor, ",") && !cursor.rest.starts_with(close) {
            return Err(cursor.expected(&format!("a comma or {close}")));
        }
    }
    Ok(())
}

/// The keyword arguments of a call, from after its opening bracket.
pub fn arguments(cursor: &mut Cursor) -> Result<Value> {
    let mut arguments = Map::new();
    items(cursor, ")", |cursor| {
        let key = identifier(cursor);
        if key.is_empty() || !eat(cursor, "=") {
            return Err(cursor.expected("an argument such as states={…}"));
        }
        arguments.insert(key.to_owned(), value(cursor, 0)?);
        Ok(())
    })?;
    Ok(arguments.into())
}

fn string(cursor: &mut Cursor) -> Result<Value> {
    let (start, quote, mut text) = (*cursor, cursor.take_char(), String::new());
    let unclosed = || start.fault("This quote is not closed.");
    loop {
        match cursor
            .take_char()
            .filter(|&c| c != '\n')
            .ok_or_else(unclosed)?
        {
            c if Some(c) == quote => return Ok(text.into()),
            '\\' => match cursor.take_char().ok_or_else(unclosed)? {
                'n' => text.push('\n'),
                't' => text.push('\t'),
                'r' => text.push('\r'),
                kind @ ('x' | 'u' | 'U') => {
                    let digits = [('x', 2), ('u', 4)]
                        .into_iter()
                        .find(|known| known.0 == kind)
                        .map_or(8, |known| known.1);
                    let code = cursor
                        .rest
                        .get(..digits)
                        .and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?));
                    text.push(code.ok_or_else(|| cursor.expected("a character's code"))?);
                    cursor.advance(digits);
                }
                c @ ('\\' | '\'' | '"') => text.push(c),
                c => text.extend(['\\', c]),
            },
            c => text.push(c),
        }
    }
}

pub fn value(cursor: &mut Cursor, depth: usize) -> Result<Value> {
    cursor.skip(&["#"]);
    if depth > limits::NESTING {
        return Err(cursor.place(too_deep()));
    }
    let (start, mut list, mut entries) = (*cursor, Vec::new(), Map::new());
    if let Some((_, close)) = [("{", "}"), ("[", "]"), ("(", ")")]
        .into_iter()
        .find(|(open, _)| cursor.eat(open))
    {
        list.extend((close == ")").then_some(TUPLE.into()));
        items(cursor, close, |cursor| {
            cursor.skip(&["#"]);
            let (at, item) = (*cursor, value(cursor, depth + 1)?);
            if !eat(cursor, ":") {
                list.push(item);
            } else if entries
                .insert(name(&item), value(cursor, depth + 1)?)
                .is_some()
            {
                return Err(at.fault(format!("The key “{}” is given twice.", name(&item))));
            }
            Ok(())
        })?;
        return match (close, list.is_empty()) {
            ("}", true) => Ok(entries.into()),
            _ if entries.is_empty() => Ok(list.into()),
            _ => Err(start.fault("This has both keys with values, and items without.")),
        };
    }
    if cursor.rest.starts_with(['\'', '"']) {
        return string(cursor);
    }
    match identifier(cursor) {
        word @ ("True" | "False" | "None" | "true" | "false" | "null") => Ok(word.into()),
        number if number.parse::<i64>().is_ok() => Ok(number.into()),
        call @ ("set" | "frozenset" | "frozendict" | "frozendict.frozendict" | "dict" | "list")
            if eat(cursor, "(") =>
        {
            items(cursor, ")", |cursor| {
                value(cursor, depth + 1).map(|inner| list.push(inner))
            })?;
            Ok(match list.pop().unwrap_or_else(|| Map::new().into()) {
                Value::String(text) => text.chars().map(String::from).collect(),
                inner if call == "frozenset" => [FROZEN.into()]
                    .iter()
                    .chain(members(&inner))
                    .cloned()
                    .collect(),
                inner => inner,
            })
        }
        _ => Err(start.expected("a literal, since Statewalk does not run Python,")),
    }
}

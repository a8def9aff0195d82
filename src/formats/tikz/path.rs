//! The parts of one TikZ statement, up to its semicolon.

use crate::error::Result;
use crate::formats::source::Cursor;
use crate::formats::tex;

pub enum Part<'a> {
    Options(&'a str),
    /// What stands in round brackets: a node's name, or a coordinate.
    Place(&'a str),
    Node(Node<'a>),
    /// A line that leaves the current place as it is, so that a further edge has the same source.
    Edge,
    /// A line after which its target is the current place.
    Line,
    /// `controls` and `and`: the next place is not an end.
    Control,
}

#[derive(Default)]
pub struct Node<'a> {
    pub options: String,
    pub name: Option<&'a str>,
    pub at: Option<&'a str>,
    pub text: &'a str,
}

/// What stands between the bracket at the cursor and its partner.
pub fn group<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    let (start, open) = (*cursor, cursor.peek().unwrap_or('{'));
    let close = [('[', ']'), ('(', ')')]
        .into_iter()
        .find(|pair| pair.0 == open)
        .map_or('}', |pair| pair.1);
    let mut depth = 0;
    let closes = |&(_, c): &(usize, char)| {
        depth += i32::from(c == open) - i32::from(c == close);
        c == close && depth <= 0
    };
    let (end, _) = tex::top_level(cursor.rest)
        .find(closes)
        .ok_or_else(|| start.fault(format!("This {open} is not closed.")))?;
    Ok(cursor.advance(end + 1).get(1..end).unwrap_or_default())
}

/// After the word `node`, up to and with its text. A `coordinate` has none.
pub fn node<'a>(cursor: &mut Cursor<'a>, has_text: bool) -> Result<Node<'a>> {
    let mut node = Node::default();
    loop {
        cursor.skip(&[]);
        match cursor.peek() {
            Some('[') => node.options += &format!("{},", group(cursor)?),
            Some('(') => node.name = Some(group(cursor)?.trim()),
            // Beamer's overlays.
            Some('<') => _ = (cursor.take_while(|c| c != '>'), cursor.eat(">")),
            Some('{') => {
                return Ok(Node {
                    text: group(cursor)?,
                    ..node
                });
            }
            _ if cursor.eat("at") => {
                cursor.skip(&[]);
                if cursor.peek() != Some('(') {
                    return Err(cursor.expected("a coordinate in round brackets"));
                }
                node.at = Some(group(cursor)?);
            }
            _ if has_text => return Err(cursor.expected("the node's text in braces")),
            _ => return Ok(node),
        }
    }
}

/// `None` after the semicolon.
pub fn next<'a>(cursor: &mut Cursor<'a>) -> Result<Option<Part<'a>>> {
    loop {
        cursor.skip(&[]);
        return Ok(Some(match cursor.peek() {
            Some(';') => return Ok(cursor.take_char().and(None)),
            Some('[') => Part::Options(group(cursor)?),
            Some('(') => Part::Place(group(cursor)?.trim()),
            Some('\\') | None => return Err(cursor.expected("a semicolon")),
            Some('{') => {
                group(cursor)?;
                continue;
            }
            _ if ["--", "-|", "|-", ".."].iter().any(|line| cursor.eat(line)) => Part::Line,
            _ => match cursor.take_while(|c| c.is_ascii_alphabetic()) {
                word @ ("node" | "coordinate") => Part::Node(node(cursor, word == "node")?),
                "edge" => Part::Edge,
                "to" => Part::Line,
                "controls" | "and" => Part::Control,
                word @ ("circle" | "arc") => {
                    return Err(cursor.fault(format!(
                        "A hand-drawn {word} cannot be read. States must be nodes with the style “state”."
                    )));
                }
                word => {
                    word.is_empty().then(|| cursor.take_char());
                    continue;
                }
            },
        }));
    }
}

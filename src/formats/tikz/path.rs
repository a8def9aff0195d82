//! The parts of one TikZ statement, up to its semicolon.

use crate::error::Result;
use crate::formats::source::Cursor;
use crate::formats::tex;

pub enum Part<'a> {
    Options(&'a str),
    /// A node's name or a coordinate, which stands in round brackets.
    Place(&'a str),
    Node(Node<'a>),
    /// A line that leaves the current place as it is, so that a further edge has the same source.
    Edge,
    /// A line after which its target is the current place.
    Line,
    /// The word `controls` or `and`, after which the next place is not an end of the line.
    Control,
}

#[derive(Default)]
pub struct Node<'a> {
    pub options: String,
    pub name: Option<&'a str>,
    pub at: Option<&'a str>,
    pub text: &'a str,
}

/// Reads what stands between the bracket at the cursor and its partner.
pub fn group<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    let start = *cursor;
    let open = cursor.peek().unwrap_or('{');
    let close = match open {
        '[' => ']',
        '(' => ')',
        _ => '}',
    };
    let mut depth = 0;
    let closes = |&(_, c): &(usize, char)| {
        depth += i32::from(c == open) - i32::from(c == close);
        c == close && depth <= 0
    };
    let (end, _) = tex::top_level(cursor.rest)
        .find(closes)
        .ok_or_else(|| start.syntax_error(format!("This {open} is not closed.")))?;
    Ok(cursor.advance(end + 1).get(1..end).unwrap_or_default())
}

/// Reads what follows the word `node`, up to the end of its text. A `coordinate` has no text.
pub fn node<'a>(cursor: &mut Cursor<'a>, has_text: bool) -> Result<Node<'a>> {
    let mut node = Node::default();
    loop {
        cursor.skip_whitespace();
        match cursor.peek() {
            Some('[') => node.options += &format!("{},", group(cursor)?),
            Some('(') => node.name = Some(group(cursor)?.trim()),
            // Beamer's overlays, such as `<2->`, are skipped.
            Some('<') => {
                cursor.take_while(|c| c != '>');
                cursor.eat(">");
            }
            Some('{') => {
                return Ok(Node {
                    text: group(cursor)?,
                    ..node
                });
            }
            _ if cursor.eat("at") => {
                cursor.skip_whitespace();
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

/// Reads the next part of the statement, and gives `None` once it has passed the semicolon.
pub fn next<'a>(cursor: &mut Cursor<'a>) -> Result<Option<Part<'a>>> {
    loop {
        cursor.skip_whitespace();
        if cursor.eat(";") {
            return Ok(None);
        }
        let part = match cursor.peek() {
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
                    return Err(cursor.syntax_error(format!(
                        "A hand-drawn {word} cannot be read. \
                         States must be nodes with the style “state”."
                    )));
                }
                "" => {
                    cursor.take_char();
                    continue;
                }
                _ => continue,
            },
        };
        return Ok(Some(part));
    }
}

//! One line of typed text, cut into its parts.

use super::scan::{
    Scanned, check_balance, fault, inside, is_dash, items, split, top_level, unquoted,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Alphabet,
    States,
    Initial,
    Final,
    Moves,
}

#[derive(Clone, Copy)]
pub enum Line<'a> {
    List(Key, &'a str),
    /// `bare` is the form `p a q`, which three words of prose also fit.
    Move {
        source: &'a str,
        labels: &'a str,
        targets: &'a str,
        bare: bool,
    },
}

const EXAMPLE: &str = "Write a move as “p -a-> q”, or a list as “initial: p” or “final: q”.";

pub fn keyword(text: &str) -> Option<Key> {
    let lower = text.to_lowercase();
    let words: Vec<&str> = lower
        .split([' ', '\t', '\u{a0}', '_', '-'])
        .filter(|word| !word.is_empty())
        .collect();
    let head = match words[..] {
        [head] | [head, "state" | "states" | "state(s)"] => head,
        ["input", "alphabet" | "symbols"] => "alphabet",
        _ => return None,
    };
    match head {
        "alphabet" | "symbols" | "sigma" | "σ" => Some(Key::Alphabet),
        "states" => Some(Key::States),
        "initial" | "initials" | "start" | "starting" => Some(Key::Initial),
        "final" | "finals" | "accept" | "accepting" => Some(Key::Final),
        "transitions" | "moves" => Some(Key::Moves),
        _ => None,
    }
}

/// `#` starts a comment at the start of a line or after a space, unless it stands where a symbol would.
fn without_comment(line: &str) -> &str {
    let starts_comment = |&(at, c, _): &(usize, char, usize)| {
        c == '#' && {
            let (before, after) = (&line[..at], line[at + 1..].trim_start());
            let is_symbol = before.trim_end().ends_with(',')
                || after
                    .chars()
                    .next()
                    .is_none_or(|c| is_dash(c) || ",})→".contains(c));
            at == 0 || before.ends_with(char::is_whitespace) && !is_symbol
        }
    };
    unquoted(line)
        .find(starts_comment)
        .map_or(line, |(at, ..)| line[..at].trim_end())
}

/// `None` for a line that says nothing.
pub fn parse(line: &str) -> Scanned<'_, Option<Line<'_>>> {
    let line = without_comment(line.trim());
    let line = line.strip_suffix(';').unwrap_or(line).trim_end();
    if line.is_empty() {
        return Ok(None);
    }
    check_balance(line)?;
    let sign = top_level(line)
        .find(|&(_, c)| c == ':' || c == '=')
        .map(|(at, _)| (line[..at].trim(), line[at + 1..].trim()));
    if let Some((key, list)) = sign.and_then(|(head, list)| Some((keyword(head)?, list))) {
        return match key {
            Key::Moves if list.is_empty() => Ok(None),
            Key::Moves => fault(list, "Put each move on a line of its own."),
            _ => match arrows(list).next() {
                Some((at, _)) => fault(
                    &list[at..],
                    "A list cannot hold an arrow. Put each move on a line of its own.",
                ),
                None => Ok(Some(Line::List(key, list))),
            },
        };
    }
    let (source, labels, targets, bare) = match (arrows(line).collect::<Vec<_>>().as_slice(), sign)
    {
        ([_, (second, _), ..], _) => {
            return fault(
                &line[*second..],
                "This line has two arrows. Put each move on a line of its own.",
            );
        }
        (&[(start, end)], _) => {
            let (source, labels) = before_arrow(&line[..start])?;
            (source, labels, line[end..].trim(), false)
        }
        ([], Some((head, targets))) if head.ends_with(')') => match application(head) {
            Some((source, labels)) => (source, labels, targets, false),
            None => return fault(line, "Write this move as “δ(p, a) = q”."),
        },
        ([], Some((head, _))) if three_fields(line).get(1).is_none_or(|&label| label != ":") => {
            return fault(
                line,
                format!("“{head}” is not one of alphabet, states, initial and final. {EXAMPLE}"),
            );
        }
        ([], _) => match three_fields(line)[..] {
            [source, labels, targets] => (source, labels, targets, true),
            _ => {
                return fault(
                    line,
                    format!(
                        "This is not a move from a state, on a symbol, to a target state. {EXAMPLE}"
                    ),
                );
            }
        },
    };
    if source.is_empty() {
        fault(source, format!("This move has no source state. {EXAMPLE}"))
    } else if labels.is_empty() {
        fault(
            labels,
            "This move has no label. Write “p -a-> q”, or “p -ε-> q” (or eps) for a move that reads nothing.",
        )
    } else if targets.is_empty() {
        fault(targets, "This move has no target state.")
    } else {
        Ok(Some(Line::Move {
            source,
            labels,
            targets,
            bare,
        }))
    }
}

/// Whether the line is typed text, or the beginning of some.
pub fn looks_like_a_line(line: &str) -> bool {
    let dashed = line
        .split_whitespace()
        .nth(1)
        .is_some_and(|field| field.starts_with(is_dash));
    dashed
        || arrows(line).next().is_some()
        || top_level(line).any(|(_, c)| c == ':' || c == '=')
        || parse(line).is_ok()
}

/// The byte range of each `->` and `→`.
fn arrows(line: &str) -> impl Iterator<Item = (usize, usize)> {
    top_level(line).filter_map(|(at, c)| match c {
        '→' | '⟶' => Some((at, at + c.len_utf8())),
        _ if is_dash(c) && line[at + c.len_utf8()..].starts_with('>') => {
            Some((at, at + c.len_utf8() + 1))
        }
        _ => None,
    })
}

/// `δ(p, a)` or `(p, a)`.
fn application(text: &str) -> Option<(&str, &str)> {
    let name = ["δ", "\\delta", "delta", "Δ", "𝛿", "d", ""]
        .iter()
        .find_map(|name| text.strip_prefix(name))?;
    let arguments = inside(name.trim(), '(', ')')?;
    let (comma, _) = top_level(arguments).find(|&(_, c)| c == ',')?;
    Some((arguments[..comma].trim(), arguments[comma + 1..].trim()))
}

/// The source and labels of `p -a`, `p --a-`, `p-a`, `p, a ` or `δ(p, a) `.
fn before_arrow(text: &str) -> Scanned<'_, (&str, &str)> {
    if let Some(parts) = application(text.trim()) {
        return Ok(parts);
    }
    let spaced = text.ends_with(char::is_whitespace);
    let after_space =
        |&(at, c): &(usize, char)| is_dash(c) && text[..at].ends_with(char::is_whitespace);
    let separator = top_level(text).find(|&(_, c)| c == ',' || c.is_whitespace());
    // A dash inside a name, as in `even-a`, starts the label only if nothing else can.
    let shaft = top_level(text)
        .find(after_space)
        .or_else(|| top_level(text).find(|&(_, c)| is_dash(c) && !spaced));
    let comma_first = |&(at, _): &(usize, char)| split(text[..at].trim(), |c| c == ',').len() > 1;
    match (shaft.filter(|shaft| !comma_first(shaft)), separator) {
        (Some((at, _)), _) => Ok((
            text[..at].trim(),
            text[at..].trim().trim_matches(is_dash).trim(),
        )),
        (None, Some((at, _))) => {
            let labels = text[at..].trim();
            let labels = labels.strip_prefix(',').unwrap_or(labels).trim();
            if items(labels)
                .iter()
                .any(|item| item.chars().count() > 1 && item.starts_with(is_dash))
            {
                return fault(
                    text,
                    "A move has one source state. If the comma or dash is part of a name, put the name in quotes.",
                );
            }
            Ok((&text[..at], labels))
        }
        (None, None) => Ok((text, &text[text.len()..])),
    }
}

/// `p a q`, `p a, b q` or `p, a, q`.
fn three_fields(line: &str) -> Vec<&str> {
    let joins = |at: usize| {
        line[..at].trim_end().ends_with(',') || line[at..].trim_start().starts_with(',')
    };
    let (mut fields, mut start) = (Vec::new(), 0);
    for (at, _) in top_level(line).filter(|&(at, c)| {
        c.is_whitespace() && !line[..at].ends_with(char::is_whitespace) && !joins(at)
    }) {
        fields.push(line[start..at].trim());
        start = at;
    }
    fields.push(line[start..].trim());
    if fields.len() == 1 {
        split(line, |c| c == ',')
    } else {
        fields
    }
}

pub fn is_keyword(text: &str) -> bool {
    keyword(text).is_some()
}

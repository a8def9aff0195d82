//! How names and labels are set, and how much room they take in the bundled font.

use super::geometry::{RADIUS, Rect};
use crate::document::{Note, Point};
use crate::formats::typed::shorten_runs;
use crate::trace::prose::{NAME_LENGTH, spelling};
use crate::wording::clip;
use itertools::Itertools;

pub const FONT_SIZE: f32 = 16.0;
/// Of a name on two lines.
const SMALL_FONT_SIZE: f32 = 13.0;
/// The size of a subscript, as a share of its text's.
pub const SUBSCRIPT: f32 = 0.72;
/// A longer name goes on two lines.
const ONE_LINE: usize = 20;
const LABEL_LENGTH: usize = 36;

/// A name cut into runs, each with whether it is a subscript: `q0` and `q_0` show as q₀.
pub fn runs(name: &str) -> Vec<(&str, bool)> {
    let (mut runs, mut start, mut at) = (Vec::new(), 0, 0);
    while let Some(found) = name[at..].find(|c: char| c.is_ascii_digit()) {
        let digits = at + found;
        at = name[digits..]
            .find(|c: char| !c.is_ascii_digit())
            .map_or(name.len(), |length| digits + length);
        let stem = name[..digits].strip_suffix('_').unwrap_or(&name[..digits]);
        let mut before = stem.chars().rev();
        let after_letter = if stem.len() < digits {
            before.next().is_some_and(char::is_alphanumeric)
        } else {
            before.next().is_some_and(char::is_alphabetic)
                && !before.next().is_some_and(char::is_alphabetic)
        };
        if after_letter
            && stem.len() > start
            && !name[at..].starts_with(|c: char| c == '_' || c.is_alphabetic() && c != 'q')
        {
            runs.extend([(&name[start..stem.len()], false), (&name[digits..at], true)]);
            start = at;
        }
    }
    runs.extend((start < name.len()).then_some((&name[start..], false)));
    runs
}

/// In ems. A little generous, so that text never outgrows its room.
fn advance(c: char) -> f32 {
    match c {
        'i' | 'j' | 'l' | 'I' | ' ' | ',' | '.' | ':' | ';' | '\'' | '!' | '′' | '‘' | '’'
        | '·' => 0.29,
        'f' | 'r' | 't' | '(' | ')' | '[' | ']' | '/' | '|' => 0.38,
        '1' | '{' | '}' | '-' | '_' | '"' => 0.45,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' => 0.95,
        'a'..='z' | '*' | '–' | 'ε' => 0.59,
        '0'..='9' => 0.63,
        '\u{2e80}'.. => 1.2,
        _ => 0.73,
    }
}

/// In ems.
pub fn width(text: &str) -> f32 {
    text.chars().map(advance).sum()
}

/// In ems, on one line.
pub fn name_width(name: &str) -> f32 {
    runs(name)
        .into_iter()
        .map(|(run, low)| width(run) * if low { SUBSCRIPT } else { 1.0 })
        .sum()
}

/// One line, or two, broken near the middle after a comma if there is one.
fn name_lines(name: &str) -> Vec<String> {
    let name = clip(name, NAME_LENGTH).chars().collect_vec();
    let awkward = |&at: &usize| {
        at.abs_diff(name.len() / 2)
            + if name[at - 1] == ',' {
                0
            } else if name[at - 1].is_alphanumeric() {
                16
            } else {
                10
            }
    };
    match (1..name.len())
        .min_by_key(awkward)
        .filter(|_| name.len() > ONE_LINE)
    {
        Some(at) => vec![name[..at].iter().collect(), name[at..].iter().collect()],
        None => vec![name.into_iter().collect()],
    }
}

/// A name's font size, and its lines with their baselines below the state's middle.
pub fn set_name(name: &str) -> (f32, Vec<(String, f32)>) {
    let lines = name_lines(name);
    let (size, baselines) = if lines.len() > 1 {
        (SMALL_FONT_SIZE, [-4.0, 10.0])
    } else {
        (FONT_SIZE, [5.4, 0.0])
    };
    (size, lines.into_iter().zip(baselines).collect())
}

/// How far each run lies below the one before it, given which are subscripts.
pub fn baseline_shifts(low: impl Iterator<Item = bool>, size: f32) -> impl Iterator<Item = f32> {
    [false]
        .into_iter()
        .chain(low)
        .map(f32::from)
        .tuple_windows()
        .map(move |(before, own)| (own - before) * size / 4.0)
}

/// How far a state with this name is stretched to each side, with room for a final state's inner line.
pub fn stretch(name: &str) -> f32 {
    let lines = name_lines(name);
    let (size, margin) = if lines.len() > 1 {
        (SMALL_FONT_SIZE, 13.0)
    } else {
        (FONT_SIZE, 9.0)
    };
    let needed = lines
        .iter()
        .map(|line| name_width(line))
        .fold(0.0, f32::max)
        * size
        / 2.0
        + margin
        - RADIUS;
    if needed < 2.5 { 0.0 } else { needed + 2.0 }
}

/// One arrow's label: its symbols joined, runs shortened.
pub fn label<'a>(symbols: impl Iterator<Item = &'a str>) -> String {
    let symbols = symbols
        .sorted_by_key(|symbol| (symbol.is_empty(), *symbol))
        .dedup()
        .map(spelling)
        .collect_vec();
    clip(&shorten_runs(&symbols, '–').join(", "), LABEL_LENGTH)
}

pub fn label_size(label: &str) -> Point {
    Point::new(width(label) * FONT_SIZE * 1.04 + 3.0, FONT_SIZE + 1.0)
}

/// A note's text, broken at spaces into lines of moderate length.
fn note_lines(note: &Note) -> Vec<String> {
    let words = note
        .text
        .split_whitespace()
        .map(|word| clip(word, NAME_LENGTH));
    words
        .coalesce(|line, word| {
            if width(&line) + width(&word) < 18.0 {
                Ok(line + " " + &word)
            } else {
                Err((line, word))
            }
        })
        .collect()
}

const NOTE_LINE_HEIGHT: f32 = 19.0;

pub fn note_bounds(note: &Note) -> Rect {
    let lines = note_lines(note);
    let widest = lines.iter().map(|line| width(line)).fold(0.0, f32::max);
    Rect::around(
        note.at,
        Point::new(
            widest * 14.0 + 16.0,
            lines.len() as f32 * NOTE_LINE_HEIGHT + 10.0,
        ),
    )
}

/// Each line of the note, with the middle of its baseline.
pub fn placed_note_lines(note: &Note) -> impl Iterator<Item = (String, Point)> {
    let top = note_bounds(note).min.y;
    note_lines(note)
        .into_iter()
        .zip((1_u32..).map(move |line| Point::new(note.at.x, top + line as f32 * NOTE_LINE_HEIGHT)))
}

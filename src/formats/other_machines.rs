//! Recognizing machines that are not finite automata, so that they are refused by name.

use super::source;
use crate::error::{Error, Result};
use itertools::Itertools;

pub const PUSHDOWN: &str = "a pushdown automaton";
pub const TURING: &str = "a Turing machine";
pub const MEALY: &str = "a Mealy machine";
pub const MOORE: &str = "a Moore machine";
pub const GRAMMAR: &str = "a grammar";

pub fn refusal(machine: &str) -> Error {
    Error::unsupported(format!(
        "This is {machine}. Statewalk works on finite automata and regular expressions only."
    ))
}

/// For a kind of machine as some tool calls it.
pub fn refuse_type(kind: &str) -> Error {
    let lower = kind.to_lowercase();
    let names = [
        ("pda", PUSHDOWN),
        ("pushdown", PUSHDOWN),
        ("turing", TURING),
        ("tm", TURING),
        ("mealy", MEALY),
        ("moore", MOORE),
        ("grammar", GRAMMAR),
        ("lsystem", "an L-system, which is a grammar"),
        ("pumping", "a pumping lemma game"),
    ];
    let known = names.iter().find(|(key, _)| lower.contains(key));
    refusal(&known.map_or_else(
        || format!("of the type “{kind}”"),
        |known| known.1.to_owned(),
    ))
}

fn ends_in_direction(text: &str) -> bool {
    let (rest, last) = text
        .trim_end_matches([')', '}', ' '])
        .rsplit_once([',', ';', '/', '→', '>'])
        .unwrap_or_default();
    !rest.is_empty() && ["L", "R", "S", "N"].contains(&last.trim())
}

/// The machine that a label belongs to: `a, X → Y`, `a → b, R`, `a, b, R` or `a / 0`. Quotes make any label a symbol.
pub fn of_label(label: &str) -> Option<&'static str> {
    if let Some((read, _, "L" | "R")) = label
        .trim_matches(['(', ')'])
        .split(',')
        .map(str::trim)
        .collect_tuple()
    {
        return (!["L", "R", "U", "D", "F"].contains(&read)).then_some(TURING);
    }
    let (before, after) = ["→", "->", "/", ";"]
        .iter()
        .find_map(|sign| label.split_once(sign))?;
    let is_part = |part: &str| {
        part.trim().starts_with(|c: char| !",;/".contains(c)) && !part.trim().ends_with(',')
    };
    match () {
        () if label.contains('"') || !is_part(before) || !is_part(after) => None,
        () if ends_in_direction(label) => Some(TURING),
        () if before.contains(',') => Some(PUSHDOWN),
        () if label.contains(';') => None,
        () => Some(MEALY),
    }
}

/// A few labels with a slash may be odd symbols. If most have one, the machine has output.
pub fn check_labels<'a>(labels: impl Iterator<Item = &'a str>) -> Result<()> {
    let kinds: Vec<_> = labels.map(of_label).collect();
    let found = [TURING, PUSHDOWN, MEALY]
        .into_iter()
        .find(|&kind| kinds.contains(&Some(kind)));
    found
        .filter(|_| 2 * kinds.iter().flatten().count() > kinds.len())
        .map_or(Ok(()), |kind| Err(refusal(kind)))
}

/// `S -> aS | b`: one capital on the left, and no label.
fn production(line: &str) -> Option<&str> {
    let (head, body) = ["::=", "-->", "->", "→"]
        .iter()
        .find_map(|sign| line.split_once(sign))?;
    let head = head.trim();
    let is_variable = head.starts_with(|c: char| c.is_uppercase() || c == '<')
        && head
            .chars()
            .all(|c| c.is_alphanumeric() || "<>_'′".contains(c));
    is_variable.then_some(body.trim())
}

/// Refuses typed text that describes another kind of machine.
pub fn check_text(text: &str) -> Result<()> {
    let lines = || {
        text.lines()
            .map(str::trim)
            .filter(|line| !line.is_empty() && !line.starts_with('#'))
    };
    for line in lines() {
        let (head, body) = line.split_once(['=', ':']).unwrap_or_default();
        let (key, results) = (
            head.trim().to_lowercase(),
            body.trim().trim_start_matches(['{', ' ']),
        );
        let applies =
            head.trim_end().ends_with(')') && results.starts_with('(') && !line.contains('"');
        let found = match key.split([' ', '_']).next() {
            Some("stack") if !line.contains('>') => PUSHDOWN,
            Some("tape" | "blank") if !line.contains('>') => TURING,
            _ if !applies || head.matches(['(', '{']).count() > 1 => continue,
            _ if results.matches(',').count() >= 2 && ends_in_direction(results) => TURING,
            _ if head.matches(',').count() == 2 => PUSHDOWN,
            _ => continue,
        };
        return Err(source::at_first(refusal(found), text, line));
    }
    let rewrites = |body: &str| body.contains('|') || body.starts_with(|c: char| !c.is_uppercase());
    let bodies: Option<Vec<&str>> = lines()
        .filter(|line| line.contains(['>', '→']) || line.contains("::="))
        .map(production)
        .collect();
    match bodies {
        Some(bodies) if bodies.iter().any(|body| rewrites(body)) => Err(refusal(GRAMMAR)),
        _ => Ok(()),
    }
}

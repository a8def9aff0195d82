//! The text of noam, which the FSM Simulator uses.

use super::draft::Draft;
use super::reading::Reading;
use super::source;
use crate::error::{Error, Result};
use indexmap::IndexSet;

const SECTIONS: [&str; 6] = [
    "#states",
    "#initial",
    "#initials",
    "#accepting",
    "#alphabet",
    "#transitions",
];

fn section(line: &str) -> Option<&'static str> {
    SECTIONS
        .into_iter()
        .find(|section| section.eq_ignore_ascii_case(line.trim()))
}

/// Typed text may have such comments too, but then it has a list with a colon and no `>`.
pub fn detect(text: &str) -> bool {
    let is_typed = |line: &str| {
        line.contains("->")
            || line
                .split_once(':')
                .is_some_and(|(key, _)| super::typed::is_keyword(key) && !line.contains('>'))
    };
    text.lines().filter_map(section).count() >= 2
        && text.lines().any(|line| section(line) == Some("#states"))
        && !text.lines().any(is_typed)
}

pub fn read(text: &str, flipped: &[String]) -> Result<Reading> {
    let (mut draft, mut current, mut lines) = (Draft::new(flipped), None, Vec::new());
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let place = move |error: Error| {
            source::at(error, text, line.as_ptr() as usize - text.as_ptr() as usize)
        };
        match (section(line), current) {
            (Some(heading), _) => current = Some(heading),
            (None, Some(heading)) => lines.push((heading, line, place)),
            (None, None) if line.starts_with('#') => {}
            (None, None) => {
                return Err(place(Error::syntax(
                    "This line stands before the first section, such as #states.",
                )));
            }
        }
    }
    if !text
        .lines()
        .any(|line| section(line) == Some("#transitions"))
    {
        return Err(source::at(
            Error::syntax("There is no #transitions section. The text may be cut off."),
            text,
            text.trim_end().len(),
        ));
    }
    let under = |wanted: &'static str| {
        lines
            .iter()
            .filter(move |line| line.0.starts_with(wanted))
            .flat_map(|(_, line, place)| {
                line.split(';')
                    .map(str::trim)
                    .filter(|item| !item.is_empty())
                    .map(move |item| (item, place))
            })
    };
    under("#states").for_each(|(name, _)| _ = draft.state(name));
    let alphabet: IndexSet<String> = under("#alphabet")
        .map(|(symbol, _)| symbol.to_owned())
        .filter(|symbol| symbol != "$")
        .collect();
    let find_all = |draft: &Draft, list: &str| match draft.find(list.trim()) {
        Ok(state) => Ok(vec![state]),
        Err(_) => list
            .split(',')
            .map(|name| draft.find(name.trim()))
            .collect::<Result<Vec<_>>>(),
    };
    for (list, place) in under("#initial") {
        find_all(&draft, list)
            .map_err(place)?
            .into_iter()
            .for_each(|state| draft.states[state].initial = true);
    }
    for (list, place) in under("#accepting") {
        find_all(&draft, list)
            .map_err(place)?
            .into_iter()
            .for_each(|state| draft.states[state].accepting = true);
    }
    for (line, place) in under("#transitions") {
        let parts = line
            .split_once(':')
            .and_then(|(sources, rest)| Some((sources, rest.rsplit_once('>')?)));
        let (sources, (symbols, targets)) =
            parts.ok_or_else(|| place(Error::syntax("Write a move as “p:a>q”.")))?;
        let label = |symbol: &str| match symbol.trim() {
            "$" => Ok(Vec::new()),
            symbol => Draft::check_symbol(&alphabet, symbol).map(|()| vec![symbol.to_owned()]),
        };
        let labels = symbols
            .split(',')
            .map(label)
            .collect::<Result<Vec<_>>>()
            .map_err(place)?;
        for (from, to) in itertools::iproduct!(
            find_all(&draft, sources).map_err(place)?,
            find_all(&draft, targets).map_err(place)?
        ) {
            draft.connect(from, &labels, to)?;
        }
    }
    draft.alphabet = alphabet.into_iter().collect();
    Ok(draft.finish())
}

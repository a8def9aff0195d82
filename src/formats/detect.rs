//! Tells the formats apart by their content.

use super::reading::Reading;
use super::{
    automata_lib, automatarium, dot, expression, forlan, jflap, json, noam, other_machines, saved,
    simulator, table, tikz, too_long, typed,
};
use crate::document::Document;
use crate::error::{Error, Result};
use crate::limits;
use itertools::Itertools;

/// Without a byte-order mark or Markdown's fences and quote marks, and with one kind of line end.
/// Lines keep their numbers.
fn clean(text: &str) -> String {
    let is_fence = |line: &str| {
        let after = line
            .trim()
            .strip_prefix("```")
            .or(line.trim().strip_prefix("~~~"));
        after.is_some_and(|after| !after.trim_start_matches(['`', '~']).contains(['`', '~']))
    };
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let lines = || text.split(['\n', '\r']);
    let is_quoted = lines().all(|line| line.starts_with("> ") || ["", ">"].contains(&line.trim()));
    let unquoted = lines().map(|line| line.get(usize::from(is_quoted) * 2..).unwrap_or_default());
    unquoted
        .map(|line| if is_fence(line) { "" } else { line })
        .join("\n")
}

/// The one automaton of the text. `flipped` names the guesses whose other side is to be taken.
pub fn read_with(text: &str, flipped: &[String]) -> Result<Reading> {
    let mut readings = read_all(text, flipped)?;
    let count = readings.len();
    let mut first = readings.swap_remove(0);
    if count > 1 {
        first.warnings.push(
            format!("This workspace holds {count} automata, and the first was taken.").into(),
        );
    }
    Ok(first)
}

/// At least one reading. Only a workspace has more.
pub fn read_all(text: &str, flipped: &[String]) -> Result<Vec<Reading>> {
    if text.len() > limits::INPUT_BYTES {
        return Err(too_long());
    }
    let text = &clean(text);
    let start = text.trim_start();
    let is_object = |quote: char| {
        start
            .strip_prefix('{')
            .is_some_and(|rest| rest.trim_start().starts_with(quote))
    };
    if is_object('"') && !automata_lib::is_python(text) {
        return strictly(text, |text| read_json(text, flipped));
    }
    let reading = if jflap::detect(start) {
        strictly(text, |text| jflap::read(text, flipped))
    } else if forlan::detect(text) {
        forlan::read(text, flipped)
    } else if noam::detect(text) {
        noam::read(text, flipped)
    } else if dot::detect(text) {
        dot::read(text, flipped)
    } else if tikz::detect(text) {
        tikz::read(text, flipped)
    } else if automata_lib::detect(text) {
        automata_lib::read(text, flipped)
    } else if table::detect(text) {
        table::read(text, flipped)
    } else {
        other_machines::check_text(text)?;
        expression::detect(text, flipped)
            .unwrap_or_else(|| typed::read(text, flipped))
            .map(|reading| Reading {
                typed: true,
                ..reading
            })
    };
    Ok(vec![reading?])
}

/// XML and JSON allow no non-breaking space between their parts, but copying from a page leaves some.
fn strictly<T>(text: &str, read: impl Fn(&str) -> Result<T>) -> Result<T> {
    read(text).or_else(|error| {
        if text.contains('\u{a0}') {
            read(&text.replace('\u{a0}', " "))
        } else {
            Err(error)
        }
    })
}

fn read_json(text: &str, flipped: &[String]) -> Result<Vec<Reading>> {
    let keys = json::keys(text)?;
    let has = |key: &str| keys.iter().any(|other| other == key);
    if has("statewalk") {
        let entries = saved::read(text)?.entries;
        let readings = entries.iter().map(|entry| Reading {
            title: entry.title.clone(),
            tests: entry.tests.clone(),
            ..Reading::new(Document::clone(&entry.document), []).checked(flipped)
        });
        return if entries.is_empty() {
            Err(Error::syntax("This workspace is empty."))
        } else {
            Ok(readings.collect())
        };
    }
    let reading = if has("projectType") || has("initialState") && has("states") {
        automatarium::read(text, flipped)
    } else if has("dfa") || has("nfa") || has("pda") {
        simulator::read(text, flipped)
    } else if has("input_symbols") {
        automata_lib::read(text, flipped)
    } else if has("automaton") {
        json::parse::<json::Wrapped>(text)?.automaton.read(flipped)
    } else {
        json::parse::<json::Automaton>(text)?.read(flipped)
    };
    Ok(vec![reading?])
}

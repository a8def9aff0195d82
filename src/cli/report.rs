//! An answer in words. An automaton is printed as typed text, so it can be piped into the next command.

use crate::document::names;
use crate::formats::{self, word};
use crate::operations::Response;
use crate::operations::answer::Answer;
use crate::operations::operation::Operation;
use itertools::Itertools;
use std::io::{self, Write};

/// A name from a file must not be able to steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "�")
}

pub fn warn(warning: &str) {
    eprintln!("warning: {}", printable(warning));
}

pub fn json(response: &Response, output: &mut impl Write) -> io::Result<()> {
    serde_json::to_writer(&mut *output, response)?;
    writeln!(output)
}

fn verdict(operation: &Operation, holds: bool) -> String {
    match (operation.id, holds) {
        ("member", true) => "accepted".to_owned(),
        ("member", false) => "rejected".to_owned(),
        (id, true) if id.starts_with("pitfall") => "the obvious way works here".to_owned(),
        (id, false) if id.starts_with("pitfall") => "the obvious way fails here".to_owned(),
        (id, true) => id.to_owned(),
        (id, false) => format!("not {id}"),
    }
}

fn findings(operation: &Operation, answer: &Answer) -> Vec<String> {
    let yes = |holds: bool| if holds { "yes" } else { "no" };
    let mut lines = Vec::from_iter(answer.holds.map(|holds| verdict(operation, holds)));
    lines.extend(answer.relation.map(str::to_owned));
    let words = [
        ("witness", &answer.witness),
        ("only in A", &answer.only_first),
        ("only in B", &answer.only_second),
    ];
    lines.extend(
        words
            .into_iter()
            .filter_map(|(what, found)| Some(format!("{what}: {}", word::write(found.as_ref()?)))),
    );
    lines.extend(answer.pump.iter().map(|parts| {
        format!(
            "pump: {}",
            ["x", "y", "z"]
                .iter()
                .zip(parts)
                .map(|(name, part)| format!("{name} = {}", word::write(part)))
                .join(", ")
        )
    }));
    lines.extend(
        answer
            .accepted
            .iter()
            .flatten()
            .enumerate()
            .map(|(index, &accepts)| {
                format!(
                    "{} {}",
                    names::letters(index),
                    if accepts { "accepts" } else { "rejects" }
                )
            }),
    );
    lines.extend(
        answer
            .words
            .iter()
            .flatten()
            .map(|found| word::write(found)),
    );
    lines.extend(
        answer
            .classes
            .iter()
            .flatten()
            .map(|class| format!("class: {{{}}}", class.join(", "))),
    );
    lines.extend(answer.distinguished.iter().flatten().map(|pair| {
        format!(
            "{}: told apart by {}",
            pair.states.join(" and "),
            word::write(&pair.word)
        )
    }));
    let facts = answer
        .facts
        .iter()
        .flat_map(|facts| serde_json::to_value(facts).ok())
        .filter_map(|facts| facts.as_object().cloned())
        .flatten();
    lines.extend(
        facts.map(|(fact, holds)| format!("{}: {}", fact.replace('_', " "), yes(holds == true))),
    );
    lines
}

/// Beside an automaton or an expression, all else is a comment.
pub fn readable(
    operation: &Operation,
    answer: &Answer,
    steps: &[&str],
    with_result: bool,
    output: &mut impl Write,
) -> io::Result<()> {
    let mark = if answer.automaton.is_some() || answer.regex.is_some() {
        "# "
    } else {
        ""
    };
    let steps = steps
        .iter()
        .enumerate()
        .map(|(index, step)| format!("{index}. {step}"));
    for line in steps.chain(findings(operation, answer)) {
        writeln!(output, "{mark}{}", printable(&line).replace('\n', " "))?;
    }
    match (&answer.automaton, &answer.regex) {
        _ if !with_result => Ok(()),
        (Some(automaton), _) if automaton.names.is_empty() => {
            writeln!(
                output,
                "{}initial:",
                formats::write(&automaton.to_document(), "")
            )
        }
        (Some(automaton), _) => write!(
            output,
            "{}",
            printable(&formats::write(&automaton.to_document(), ""))
        ),
        (_, Some(regex)) => writeln!(output, "{}", printable(regex)),
        (None, None) => Ok(()),
    }
}

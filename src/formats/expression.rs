//! A regular expression as pasted text: one line, which may begin with the name of its dialect.

use super::{Guess, Reading, Warning};
use crate::document::{Document, Expression};
use crate::error::Result;
use crate::regex::{Dialect, parse, plus_is_ambiguous};
use itertools::Itertools;

const PLUS: Guess = Guess {
    usual: "programmers write, with + for “one or more”",
    other: "textbooks write, with + for “or”",
};

pub fn read(text: &str, dialect: Option<Dialect>) -> Result<Reading> {
    let parsed = parse(text, dialect)?;
    let expression = Some(Expression {
        text: text.trim().to_owned(),
        dialect: parsed.dialect,
    });
    Ok(Reading::new(
        Document {
            expression,
            ..Document::default()
        },
        parsed.warnings.into_iter().map(Warning::from),
    ))
}

/// `None` if the text is not an expression: it has several lines, or its line looks like typed text.
pub fn detect(text: &str, flipped: &[String]) -> Option<Result<Reading>> {
    let says_something =
        |line: &&str| !line.trim().is_empty() && !line.trim_start().starts_with('#');
    let (number, line) = text
        .lines()
        .enumerate()
        .filter(|(_, line)| says_something(line))
        .exactly_one()
        .ok()?;
    let labelled =
        line.split_once(':')
            .and_then(|(head, rest)| match head.trim().to_lowercase().as_str() {
                "regex" | "expression" => Some((None, rest)),
                head => Some((Some(Dialect::named(head)?), rest)),
            });
    // `a + b` also fits the form `p a q`, but only an expression has operators and none of these signs.
    let is_typed = super::typed::looks_like_a_line(line)
        && (line.contains(['>', '→', '=', ':']) || !line.contains(['+', '|', '*', '∪', '·', '?']));
    let (dialect, expression) = labelled.or((!is_typed).then_some((None, line)))?;
    let skipped = line.chars().count() - expression.chars().count();
    let guessed = dialect.is_none() && plus_is_ambiguous(expression);
    let reading = read(
        expression,
        dialect.or((guessed && PLUS.is_among(flipped)).then_some(Dialect::Textbook)),
    )
    .map(|mut reading| {
        if let Some(warning) = reading.warnings.first_mut().filter(|_| guessed) {
            *warning = PLUS.warning(std::mem::take(&mut warning.text), false);
        }
        Reading {
            title: super::typed::title(text).unwrap_or_default().to_owned(),
            ..reading
        }
    });
    Some(reading.map_err(|error| {
        let column = error.column.unwrap_or(1) + skipped;
        error.at(number + 1, column)
    }))
}

/// The comments of `earlier` stay. The dialect is named, so that nothing is left to guess.
pub fn write(expression: &Expression, earlier: &str) -> String {
    format!(
        "{}{}: {}\n",
        super::typed::comments(earlier),
        expression.dialect.name(),
        expression.text
    )
}

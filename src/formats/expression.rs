//! A regular expression as pasted text: one line, which may begin with the name of its dialect.

use super::guess::Guess;
use super::reading::{Reading, Warning};
use super::source::has_content;
use super::typed;
use crate::document::{Document, Expression};
use crate::error::{Error, Result};
use crate::regex::{Dialect, parse, plus_is_ambiguous};
use itertools::Itertools;

const PLUS: Guess = Guess {
    usual: "programmers write, with + for “one or more”",
    other: "textbooks write, with + for “or”",
};

/// Reads a bare expression. If no dialect is given, the parser chooses one.
pub fn read(text: &str, dialect: Option<Dialect>) -> Result<Reading> {
    let parsed = parse(text, dialect)?;
    let expression = Expression {
        text: text.trim().to_owned(),
        dialect: parsed.dialect,
    };
    let document = Document {
        expression: Some(expression),
        ..Document::default()
    };
    let warnings = parsed.warnings.into_iter().map(Warning::from).collect();
    Ok(Reading::new(document, warnings))
}

/// The line of a text that holds an expression.
pub(super) struct ExpressionLine<'a> {
    /// Lines count from 1.
    number: usize,
    /// The number of characters before the expression, as in `textbook:`.
    prefix_length: usize,
    /// The dialect that the prefix names, if it names one.
    dialect: Option<Dialect>,
    expression: &'a str,
}

/// Finds the expression in a text.
/// There is none if the text has several lines besides comments, or if its line is typed text.
pub(super) fn detect(text: &str) -> Option<ExpressionLine<'_>> {
    let (index, line) = text
        .lines()
        .enumerate()
        .filter(|(_, line)| has_content(line))
        .exactly_one()
        .ok()?;
    let (dialect, expression) = match split_prefix(line) {
        Some(parts) => parts,
        None if is_typed_line(line) => return None,
        None => (None, line),
    };
    Some(ExpressionLine {
        number: index + 1,
        prefix_length: line.chars().count() - expression.chars().count(),
        dialect,
        expression,
    })
}

/// Splits `textbook: a+b` or `regex: a+b` into the dialect that it names and the expression.
fn split_prefix(line: &str) -> Option<(Option<Dialect>, &str)> {
    let (prefix, expression) = line.split_once(':')?;
    let dialect = match prefix.trim().to_lowercase().as_str() {
        "regex" | "expression" => None,
        name => Some(Dialect::named(name)?),
    };
    Some((dialect, expression))
}

fn is_typed_line(line: &str) -> bool {
    // `a + b` also fits the form `p a q`, but only an expression has operators and no arrow or key.
    let has_arrow_or_key = line.contains(['>', '→', '=', ':']);
    let has_operator = line.contains(['+', '|', '*', '∪', '·', '?']);
    typed::looks_like_a_line(line) && (has_arrow_or_key || !has_operator)
}

impl ExpressionLine<'_> {
    pub(super) fn read(&self, flipped: &[String]) -> Result<Reading> {
        let is_guess = self.dialect.is_none() && plus_is_ambiguous(self.expression);
        let dialect = if is_guess && PLUS.is_flipped(flipped) {
            Some(Dialect::Textbook)
        } else {
            self.dialect
        };
        let mut reading = read(self.expression, dialect).map_err(|error| self.locate(error))?;
        // The parser warns first about the plus. That warning gets the offer of the other dialect.
        if is_guess && let Some(warning) = reading.warnings.first_mut() {
            *warning = PLUS.warning(std::mem::take(&mut warning.text), &[]);
        }
        Ok(reading)
    }

    /// Turns an error's place in the expression into its place in the whole text.
    fn locate(&self, error: Error) -> Error {
        let column = self.prefix_length + error.column.unwrap_or(1);
        error.at(self.number, column)
    }
}

/// Writes an expression under the comments of `earlier`, the text that it replaces.
/// The dialect is named, so that nothing is left to guess.
pub fn write(expression: &Expression, earlier: &str) -> String {
    let comments = typed::comments(earlier);
    let dialect = expression.dialect.name();
    format!("{comments}{dialect}: {}\n", expression.text)
}

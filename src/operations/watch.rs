//! The page's way in: the same operations, answered with a lesson and its geometry.

use super::table;
use crate::context::Context;
pub use crate::context::Given;
use crate::diagram::drawing::Drawing;
use crate::document::named_nfa::NamedNfa;
use crate::document::{Document, Expression};
use crate::error::Result;
use crate::limits;
use crate::regex::Dialect;
use crate::trace::{Place, Shape, Trace};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::rc::Rc;

/// A name longer than this makes it worth offering letters.
const LONG_NAME: usize = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub op: String,
    pub inputs: Vec<Given>,
    pub options: Map<String, Value>,
    pub display: Display,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Display {
    pub hide_trap: bool,
    pub letters: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct DrawnTrace {
    pub trace: Trace,
    /// For each figure, unless it is too large to draw whole.
    pub drawings: Vec<Option<Drawing>>,
    pub result: Keepable,
    /// The switches that make a difference to this lesson.
    pub worthwhile: Display,
    pub warnings: Vec<String>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Keepable {
    Nothing,
    TooLarge,
    Document(Document),
}

impl DrawnTrace {
    /// Lays out each figure.
    pub fn of(trace: Trace, hide_trap: bool, warnings: Vec<String>) -> Self {
        let drawings = trace
            .figures
            .iter()
            .map(|figure| Drawing::of(figure, hide_trap))
            .collect();
        Self {
            trace,
            drawings,
            result: Keepable::Nothing,
            worthwhile: Display::default(),
            warnings,
        }
    }
}

pub fn watch(job: &Job) -> Result<DrawnTrace> {
    let operation = table::find(&job.op)?;
    let mut context = Context::new(
        operation,
        &job.inputs,
        &job.options,
        Some(job.display.letters),
    )?;
    let answer = operation.run(&mut context)?;
    let drawn = DrawnTrace::of(
        context.builder.unwrap_or_default().trace,
        job.display.hide_trap,
        context.warnings,
    );
    let DrawnTrace {
        trace, drawings, ..
    } = &drawn;
    let result = match answer.automaton {
        None => answer
            .regex
            .filter(|regex| regex.len() <= limits::KEPT_MOVES)
            .map_or(Keepable::Nothing, |text| {
                Keepable::Document(Document {
                    expression: Some(Expression {
                        text,
                        dialect: Dialect::Textbook,
                    }),
                    ..Document::default()
                })
            }),
        Some(automaton)
            if automaton.nfa.move_count().max(automaton.nfa.len()) > limits::KEPT_MOVES =>
        {
            Keepable::TooLarge
        }
        Some(automaton) => {
            // It is kept as the user saw it.
            let mut document = automaton.to_document();
            let pane = trace
                .panels
                .iter()
                .rfind(|panel| panel.place == Place::Result);
            if let Some(Shape::Figure(figure)) = pane.map(|panel| panel.shape)
                && let Some(drawing) = drawings[figure]
                    .as_ref()
                    .filter(|drawing| drawing.states.len() == document.states.len())
            {
                document.place(drawing.states.iter().map(|state| state.outline.center));
            }
            Keepable::Document(document)
        }
    };
    let nodes = || trace.figures.iter().flat_map(|figure| &figure.nodes);
    let long_names =
        job.display.letters || nodes().any(|node| node.name.chars().count() > LONG_NAME);
    let worthwhile = Display {
        hide_trap: nodes().any(|node| node.trap),
        letters: long_names,
    };
    Ok(DrawnTrace {
        result,
        worthwhile,
        ..drawn
    })
}

/// Whether the document accepts each of the words, which are as the user typed them.
pub fn verdicts(
    document: &Rc<Document>,
    words: &[String],
) -> Vec<std::result::Result<bool, String>> {
    let verdict = |word: &String| -> Result<bool> {
        let (member, options) = (
            table::find("member")?,
            Map::from_iter([("word".to_owned(), word.as_str().into())]),
        );
        let given = Given {
            letter: String::new(),
            document: document.clone(),
        };
        Ok(member
            .run(&mut Context::new(member, &[given], &options, None)?)?
            .holds
            == Some(true))
    };
    words
        .iter()
        .map(|word| verdict(word).map_err(|error| error.into_message()))
        .collect()
}

/// The documents as automata over one alphabet.
pub fn automata(documents: &[&Rc<Document>]) -> Result<Vec<Rc<NamedNfa>>> {
    let given: Vec<_> = documents
        .iter()
        .map(|&document| Given {
            letter: String::new(),
            document: document.clone(),
        })
        .collect();
    let options = Map::new();
    let mut context = Context::new(table::find("replay")?, &given, &options, None)?;
    context.automata()?;
    Ok(context
        .inputs
        .into_iter()
        .map(|input| input.automaton)
        .collect())
}

/// The document itself, unless it is an expression.
pub fn automaton_of(document: &Rc<Document>) -> Result<Document> {
    Ok(if document.expression.is_some() {
        automata(&[document])?[0].to_document()
    } else {
        Document::clone(document)
    })
}

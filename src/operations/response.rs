//! What a caller gets back. Fields may be added; none is taken away.

use crate::algorithms::facts::Facts;
use crate::context::Context;
use crate::document::named_nfa::NamedNfa;
use crate::error::Error;
use crate::trace::{Step, prose};
use serde::Serialize;
use std::rc::Rc;

/// A result or an error. Read it by serializing it to the JSON of `docs/interface.md`.
#[derive(Debug, Serialize)]
#[serde(transparent)]
pub struct Response(Outcome);

#[derive(Debug, Serialize)]
#[serde(untagged)]
enum Outcome {
    Done {
        #[serde(flatten)]
        answer: Box<Answer>,
        #[serde(skip_serializing_if = "Option::is_none")]
        steps: Option<Vec<TraceStep>>,
        warnings: Vec<String>,
        elapsed_ms: f64,
    },
    Failed {
        error: Error,
    },
}

#[derive(Debug, Default, Serialize)]
pub struct Answer {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub automaton: Option<Rc<NamedNfa>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub holds: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub witness: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub regex: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub accepted: Option<Vec<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub relation: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub only_first: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub only_second: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pump: Option<[Vec<String>; 3]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub words: Option<Vec<Vec<String>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub facts: Option<Facts>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub classes: Option<Vec<Vec<String>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub distinguished: Option<Vec<Distinguished>>,
}

#[derive(Debug, Serialize)]
pub struct Distinguished {
    pub states: [String; 2],
    pub word: Vec<String>,
}

#[derive(Debug, Serialize)]
struct TraceStep {
    text: String,
    line: u8,
    round: u32,
}

impl From<NamedNfa> for Answer {
    fn from(automaton: NamedNfa) -> Self {
        Self {
            automaton: Some(Rc::new(automaton)),
            ..Self::default()
        }
    }
}

impl Response {
    /// The answer, the steps' sentences and the warnings.
    #[cfg(not(target_arch = "wasm32"))]
    pub(crate) fn parts(&self) -> crate::error::Result<(&Answer, Vec<&str>, &[String])> {
        match &self.0 {
            Outcome::Done {
                answer,
                steps,
                warnings,
                ..
            } => Ok((
                answer,
                steps
                    .iter()
                    .flatten()
                    .map(|step| step.text.as_str())
                    .collect(),
                warnings,
            )),
            Outcome::Failed { error } => Err(error.clone()),
        }
    }

    pub(super) fn new(answer: Answer, context: Context) -> Self {
        let said = |Step {
                        sentence,
                        line,
                        round,
                        ..
                    }| TraceStep {
            text: prose::plain(&sentence),
            line,
            round,
        };
        let steps = context
            .builder
            .map(|builder| builder.trace.steps.iter().map(said).collect());
        let elapsed_ms = context.elapsed.as_secs_f64() * 1000.0;
        Self(Outcome::Done {
            answer: Box::new(answer),
            steps,
            warnings: context.warnings,
            elapsed_ms,
        })
    }
}

impl From<Error> for Response {
    fn from(error: Error) -> Self {
        Self(Outcome::Failed { error })
    }
}

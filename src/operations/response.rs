//! What a caller gets back. Fields may be added; none is taken away.

use super::answer::Answer;
use crate::context::Context;
use crate::error::Error;
use crate::trace::Step;
use serde::Serialize;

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

#[derive(Debug, Serialize)]
struct TraceStep {
    text: String,
    line: u8,
    round: u32,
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
            text: sentence.plain().to_owned(),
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

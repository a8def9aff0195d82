//! The input as it was read, for converting files and for checking a reading.

use super::answer::Answer;
use super::operation::{OnAutomata, Operation};
use crate::context::Context;
use crate::error::Result;

pub static OPERATION: Operation = Operation {
    id: "show",
    title: "Show",
    noun: "reading",
    group: None,
    summary: "The input as it was read.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    Ok(Answer {
        automaton: Some(context.input(0).automaton),
        ..Answer::default()
    })
}

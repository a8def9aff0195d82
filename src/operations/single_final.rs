//! The normal form with one final state.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::reshaping;

pub static OPERATION: Operation = Operation {
    id: "single-final",
    title: "Single final state",
    noun: "one-exit form",
    group: Some(Group::Clean),
    summary: "One final state, not initial, with no way out.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Minimizing,
        rank: 3,
        title: "One way out",
        notice: "Two final states hand over to a single new one.",
        inputs: Inputs::Texts(&[samples::A_OR_AB]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    let input = context.input(0);
    let (built, events) = record!(context, |sink| algorithms::finals::single_final(
        input.nfa(),
        sink
    ))?;
    let assembled = context.name_copies(built)?;
    let result = context.finish(assembled, |builder, narrator| {
        reshaping::finals(builder, narrator, false, &events)
    });
    Ok(result.into())
}

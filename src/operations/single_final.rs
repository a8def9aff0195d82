//! The normal form with one final state.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::finals::single_final;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::finals::narrate_single_final;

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
    let (built, events) = record!(context, |sink| single_final(input.nfa(), sink))?;
    let assembled = context.name_copies(built)?;
    let result = context.narrate_build(assembled, |builder, narrator| {
        narrate_single_final(builder, narrator, &events);
    });
    Ok(result.into())
}

//! The reversal of a language.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::reverse::reverse;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::reverse::narrate;

pub static OPERATION: Operation = Operation {
    id: "reverse",
    title: "Reverse",
    noun: "reversal",
    group: Some(Group::Build),
    summary: "Each word read backwards.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Closure,
        rank: 0,
        title: "Backwards",
        notice: "Third from the end becomes third from the start, and the guessing is gone.",
        inputs: Inputs::Texts(&[samples::THIRD_LAST]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    let input = context.input(0);
    let (built, events) = record!(context, |sink| reverse(input.nfa(), sink))?;
    let assembled = context.name_copies(built)?;
    let result = context.narrate_build(assembled, |builder, narrator| {
        narrate(builder, narrator, &events);
    });
    Ok(result.into())
}

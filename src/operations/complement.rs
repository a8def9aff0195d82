//! The complement, by swapping the final states of a complete DFA.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::reshaping;

pub static OPERATION: Operation = Operation {
    id: "complement",
    title: "Complement",
    noun: "complement",
    group: Some(Group::Build),
    summary: "Determinize, complete, and swap the final states.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Closure,
        rank: 0,
        title: "Complement needs the trap",
        notice: "The missing moves lead to a trap, which then becomes final.",
        inputs: Inputs::Texts(&[samples::AS_THEN_B]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    context.introduce(|builder, letters| reshaping::introduce_complement(builder, letters[0]));
    context.dfa(0)?;
    let input = context.input(0);
    let (built, events) = record!(context, |sink| algorithms::finals::swap_finals(
        input.nfa(),
        sink
    ))?;
    let assembled = context.name_copies(built)?;
    let result = context.finish(assembled, |builder, narrator| {
        reshaping::finals(builder, narrator, true, &events)
    });
    Ok(result.into())
}

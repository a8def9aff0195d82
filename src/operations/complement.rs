//! The complement, by swapping the final states of a complete DFA.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::finals::swap_finals;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::finals::{introduce_complement, narrate_complement};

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
    context.introduce(|builder, letters| introduce_complement(builder, letters[0]));
    context.dfa(0)?;
    let input = context.input(0);
    let (built, events) = record!(context, |sink| swap_finals(input.nfa(), sink))?;
    let assembled = context.name_copies(built)?;
    let result = context.narrate_build(assembled, |builder, narrator| {
        narrate_complement(builder, narrator, &events);
    });
    Ok(result.into())
}

//! Completion with a trap state.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::complete::complete;
use crate::context::{Context, assemble, record};
use crate::error::Result;
use crate::narration::complete::narrate;

pub static OPERATION: Operation = Operation {
    id: "complete",
    title: "Complete",
    noun: "completion",
    group: Some(Group::Clean),
    summary: "Send each missing move to a trap state.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Minimizing,
        rank: 2,
        title: "The trap",
        notice: "One more state takes all the missing moves.",
        inputs: Inputs::Texts(&[samples::AS_THEN_B]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    let input = context.input(0);
    let (nfa, events) = record!(context, |sink| complete(input.nfa(), sink))?;
    let result = assemble::with_trap(&input.automaton, nfa);
    context.narrate(|builder| narrate(builder, input.source(), &result, &events));
    Ok(result.into())
}

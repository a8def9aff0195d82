//! The prefixes of the accepted words.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::trim::prefix;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::trim::narrate_prefix;

pub static OPERATION: Operation = Operation {
    id: "prefix",
    title: "Prefixes",
    noun: "prefixes",
    group: Some(Group::Build),
    summary: "Every beginning of an accepted word.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Closure,
        rank: 0,
        title: "All beginnings",
        notice: "Every state on the way to a final one becomes final: ε, a and ab.",
        inputs: Inputs::Texts(&[samples::JUST_AB]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    let input = context.input(0);
    let (built, events) = record!(context, |sink| prefix(input.nfa(), sink))?;
    let assembled = context.name_copies(built)?;
    let result = context.narrate_build(assembled, |builder, narrator| {
        narrate_prefix(builder, narrator, &events);
    });
    Ok(result.into())
}

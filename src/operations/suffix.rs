//! The suffixes of the accepted words.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::trim::suffix;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::trim::narrate_suffix;

pub static OPERATION: Operation = Operation {
    id: "suffix",
    title: "Suffixes",
    noun: "suffixes",
    group: Some(Group::Build),
    summary: "Every ending of an accepted word.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Closure,
        rank: 0,
        title: "All endings",
        notice: "A new start may jump to any reachable state: ε, b and ab.",
        inputs: Inputs::Texts(&[samples::JUST_AB]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    let input = context.input(0);
    let (built, events) = record!(context, |sink| suffix(input.nfa(), sink))?;
    let assembled = context.name_copies(built)?;
    let result = context.narrate_build(assembled, |builder, narrator| {
        narrate_suffix(builder, narrator, &events);
    });
    Ok(result.into())
}

//! The Kleene star.

use super::answer::Answer;
use super::concat::{Method, Options, pebbles};
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::joining;

pub static OPERATION: Operation = Operation {
    id: "star",
    title: "Star",
    noun: "star",
    group: Some(Group::Build),
    summary: "Kleene star: any number of words in a row, by ε-moves or pebbles.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Closure,
        rank: 0,
        title: "Any number of times",
        notice: "One new state both starts and ends each round.",
        inputs: Inputs::Texts(&[samples::JUST_AB]),
        options: &[],
    }],
};

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    if options.method == Method::Pebbles {
        return pebbles(context, true);
    }
    let input = context.input(0);
    let (built, events) = record!(context, |sink| algorithms::concat::star(input.nfa(), sink))?;
    let assembled = context.name_copies(built)?;
    let result = context.finish(assembled, |builder, narrator| {
        joining::star(builder, narrator, &events)
    });
    Ok(result.into())
}

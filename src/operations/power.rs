//! A fixed number of words in a row.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::concat::power;
use crate::context::options::{fields, options};
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::concat::narrate_power;

pub static OPERATION: Operation = Operation {
    id: "power",
    title: "Power",
    noun: "power",
    group: Some(Group::Build),
    summary: "Exactly n words in a row.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Closure,
        rank: 0,
        title: "Three in a row",
        notice: "Three copies in a chain accept just ababab.",
        inputs: Inputs::Texts(&[samples::JUST_AB]),
        options: &[("n", "3")],
    }],
};

options! {
    struct Options {
        n: usize = fields::number("n =", 2),
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let input = context.input(0);
    let (built, events) = record!(context, |sink| power(input.nfa(), options.n, sink))?;
    let assembled = context.name_copies(built)?;
    let result = context.narrate_build(assembled, |builder, narrator| {
        narrate_power(builder, narrator, options.n, &events);
    });
    Ok(result.into())
}

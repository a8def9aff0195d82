//! One word, run on several inputs side by side.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::member::warn_of_stray;
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::member::member;
use crate::algorithms::sink::Silent;
use crate::context::options::fields::{self, GivenWord};
use crate::context::options::options;
use crate::context::{Context, Input};
use crate::error::Result;
use crate::limits;
use crate::narration::replay::narrate;
use itertools::Itertools;

pub static OPERATION: Operation = Operation {
    id: "replay",
    title: "Run a word on several",
    noun: "runs",
    group: Some(Group::Decide),
    summary: "One word on several inputs side by side.",
    inputs: 1..=limits::INPUTS,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Running,
        rank: 0,
        title: "One word, two verdicts",
        notice: "ab begins with a, but does not end with it.",
        inputs: Inputs::Texts(&[samples::BEGINS_A, samples::ENDS_A]),
        options: &[("word", "ab")],
    }],
};

options! {
    struct Options {
        word: GivenWord = fields::WORD,
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let word = options.word;
    warn_of_stray(context, &word);
    let inputs = context.inputs.clone();
    let runs = match &mut context.builder {
        // The narration shows the runs in step with each other, so it makes them itself.
        Some(builder) => narrate(builder, &Input::sources(&inputs), &word.spelled)?,
        None => {
            let run_on = |input: &Input| member(input.nfa(), &word.symbols, &mut Silent);
            context.timed(|| inputs.iter().map(run_on).try_collect())?
        }
    };
    Ok(Answer {
        accepted: Some(runs.iter().map(|run| run.accepted).collect()),
        ..Answer::default()
    })
}

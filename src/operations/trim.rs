//! The removal of states that no word reaches, or that cannot accept.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::trim::{BOTH_WAYS, Direction, trim};
use crate::context::options::fields::{self, Choice};
use crate::context::options::options;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::trim::narrate_trim;

pub static OPERATION: Operation = Operation {
    id: "trim",
    title: "Trim",
    noun: "trimmed form",
    group: Some(Group::Clean),
    summary: "Drop unreachable states, dead states, or both.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Minimizing,
        rank: 1,
        title: "Useless states",
        notice: "One state is never reached and one never accepts. Two are left.",
        inputs: Inputs::Texts(&[samples::CLUTTERED]),
        options: &[],
    }],
};

#[derive(Clone, Copy, PartialEq)]
enum Keep {
    Useful,
    Accessible,
    Coaccessible,
}

impl Choice for Keep {
    const ALTERNATIVES: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Useful, "useful", "useful states"),
        (Self::Accessible, "accessible", "reachable states"),
        (Self::Coaccessible, "coaccessible", "states that can accept"),
    ];
}

options! {
    struct Options {
        keep: Keep = fields::choice("keeping"),
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let directions: &[Direction] = match options.keep {
        Keep::Useful => &BOTH_WAYS,
        Keep::Accessible => &[Direction::Forwards],
        Keep::Coaccessible => &[Direction::Backwards],
    };
    let input = context.input(0);
    let (built, events) = record!(context, |sink| trim(input.nfa(), directions, sink))?;
    let assembled = context.name_copies(built)?;
    let result = context.narrate_build(assembled, |builder, narrator| {
        narrate_trim(builder, narrator, directions, &events);
    });
    Ok(result.into())
}

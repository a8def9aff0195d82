//! What the syntax tree of an expression tells about its language.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{AsGiven, Group, Operation};
use super::samples;
use crate::algorithms::facts::facts;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::facts::{introduce, narrate};

pub static OPERATION: Operation = Operation {
    id: "regex-facts",
    title: "Facts of an expression",
    noun: "facts",
    group: Some(Group::Expressions),
    summary: "Empty, nullable, at most ε, infinite: worked up the syntax tree.",
    inputs: 1..=1,
    runner: &AsGiven(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Expressions,
        rank: 0,
        title: "Facts from the tree",
        notice: "It has ε, and it is infinite. No automaton is needed to see that.",
        inputs: Inputs::Texts(&[samples::NO_00]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    let expression = context.expression()?;
    context.introduce(|builder, letters| introduce(builder, letters[0]));
    let (of_root, events) = record!(context, |sink| Ok(facts(&expression.tree, sink)))?;
    context.narrate(|builder| narrate(builder, expression.syntax(), of_root, &events));
    Ok(Answer {
        facts: Some(of_root),
        ..Answer::default()
    })
}

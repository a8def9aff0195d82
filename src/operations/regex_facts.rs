//! What the syntax tree of an expression tells about its language.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{AsGiven, Group, Operation};
use super::samples;
use crate::algorithms;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration;
use crate::narration::syntax::Syntax;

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
    let (tree, shape) = context.expression()?;
    context.introduce(|builder, letters| narration::syntax::introduce_facts(builder, letters[0]));
    let (facts, events) = record!(context, |sink| Ok(algorithms::facts::facts(&tree, sink)))?;
    context.teach(|builder| {
        narration::syntax::facts(builder, Syntax { shape, tree: &tree }, facts, &events)
    });
    Ok(Answer {
        facts: Some(facts),
        ..Answer::default()
    })
}

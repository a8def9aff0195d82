//! Swapping the final states of an automaton that is not a complete DFA.

use super::{introduce, judge, quietly_as_dfa};
use crate::algorithms::finals::swap_finals;
use crate::algorithms::sink::Silent;
use crate::context::{Context, Input, assemble};
use crate::document::named_nfa::NamedNfa;
use crate::error::Result;
use crate::narration::pitfalls::stories;
use crate::operations::answer::Answer;
use crate::operations::example::{Chapter, Example, Inputs};
use crate::operations::operation::{Group, OnAutomata, Operation};
use crate::operations::samples;

pub static COMPLEMENT: Operation = Operation {
    id: "pitfall-complement",
    title: "Complement by swapping",
    noun: "complement",
    group: Some(Group::Pitfalls),
    summary: "Swap the final states of an NFA or a partial DFA.",
    inputs: 1..=1,
    runner: &OnAutomata(swap),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "Swapping an NFA",
        notice: "The swapped NFA still accepts a, which the original accepts too.",
        inputs: Inputs::Texts(&[samples::GUESS_A]),
        options: &[],
    }],
};

fn swap(context: &mut Context, (): ()) -> Result<Answer> {
    introduce(context, &stories::SWAP);
    let wrong = swapped(&context.inputs[0])?;
    let (_, complete_dfa) = quietly_as_dfa(context, 0)?;
    let right = swapped(&complete_dfa)?;
    judge(context, &stories::SWAP, &wrong, right)
}

fn swapped(input: &Input) -> Result<NamedNfa> {
    let built = swap_finals(input.nfa(), &mut Silent)?;
    Ok(assemble::with_nfa(&input.automaton, built.nfa))
}

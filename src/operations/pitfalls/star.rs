//! A star that makes the old initial state final, in place of adding a new one.

use super::{introduce, judge, name_stacked};
use crate::algorithms::concat;
use crate::algorithms::pitfalls::star_in_place;
use crate::algorithms::sink::Silent;
use crate::context::{Context, assemble};
use crate::error::Result;
use crate::narration::pitfalls::stories;
use crate::operations::answer::Answer;
use crate::operations::example::{Chapter, Example, Inputs};
use crate::operations::operation::{Group, OnAutomata, Operation};
use crate::operations::samples;

pub static STAR: Operation = Operation {
    id: "pitfall-star",
    title: "Star without a new state",
    noun: "star",
    group: Some(Group::Pitfalls),
    summary: "Make the old initial state final.",
    inputs: 1..=1,
    runner: &OnAutomata(star),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "A star that accepts too much",
        notice: "The loop returns to the initial state before a word is finished.",
        inputs: Inputs::Texts(&[samples::AS_THEN_B]),
        options: &[],
    }],
};

fn star(context: &mut Context, (): ()) -> Result<Answer> {
    introduce(context, &stories::STAR);
    let input = context.input(0);
    let right = name_stacked(context, concat::star(input.nfa(), &mut Silent)?)?;
    let wrong = assemble::with_nfa(&input.automaton, star_in_place(input.nfa())?);
    judge(context, &stories::STAR, &wrong, right)
}

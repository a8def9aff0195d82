//! The belief that an automaton whose states are all final accepts every word.

use super::{introduce, judge_against};
use crate::algorithms::determinize::determinize;
use crate::algorithms::explorer::Order;
use crate::algorithms::sink::Silent;
use crate::context::{Context, assemble};
use crate::error::Result;
use crate::narration::pitfalls::stories;
use crate::operations::answer::Answer;
use crate::operations::example::{Chapter, Example, Inputs};
use crate::operations::operation::{Group, OnAutomata, Operation};
use crate::operations::samples;

pub static UNIVERSAL: Operation = Operation {
    id: "pitfall-universal",
    title: "All final, so universal",
    noun: "subset DFA",
    group: Some(Group::Pitfalls),
    summary: "True of a complete DFA, but not of an NFA.",
    inputs: 1..=1,
    runner: &OnAutomata(all_final),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "All final, yet not universal",
        notice: "After b there is no move at all.",
        inputs: Inputs::Texts(&[samples::AS_THEN_B]),
        options: &[],
    }],
};

fn all_final(context: &mut Context, (): ()) -> Result<Answer> {
    introduce(context, &stories::ALL_FINAL);
    let input = context.input(0);
    let wrong = assemble::with_nfa(&input.automaton, input.nfa().clone().with_finals(|_| true));
    let subsets = context.timed(|| determinize(&wrong.nfa, Order::Queue, false, &mut Silent))?;
    let right = assemble::subsets(&wrong, &subsets)?;
    // The subset DFA is complete, so with every state final it does accept every word.
    let every_word = right.nfa.clone().with_finals(|_| true);
    judge_against(context, &stories::ALL_FINAL, &wrong, &every_word, right)
}

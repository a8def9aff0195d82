//! A union by a new initial state that is never made final.

use super::{introduce, judge, name_stacked};
use crate::algorithms::nfa_builder::Origin;
use crate::algorithms::sink::Silent;
use crate::algorithms::union::union;
use crate::context::{Context, Input, assemble};
use crate::error::Result;
use crate::narration::pitfalls::stories;
use crate::operations::answer::Answer;
use crate::operations::example::{Chapter, Example, Inputs};
use crate::operations::operation::{Group, OnAutomata, Operation};
use crate::operations::samples;

pub static FRESH_START: Operation = Operation {
    id: "pitfall-fresh-start",
    title: "Union that forgets ε",
    noun: "union",
    group: Some(Group::Pitfalls),
    summary: "A fresh start that is never final.",
    inputs: 2..=2,
    runner: &OnAutomata(fresh_start),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "A union without ε",
        notice: "Only the empty word goes missing.",
        inputs: Inputs::Texts(&[samples::AS_THEN_B, samples::ONLY_A]),
        options: &[],
    }],
};

fn fresh_start(context: &mut Context, (): ()) -> Result<Answer> {
    introduce(context, &stories::FRESH_START);
    context.remove_all_epsilon()?;
    let built = union(&Input::nfas(&context.inputs), false, &mut Silent)?;
    let start_not_final = built.nfa.clone().with_finals(|state| {
        let origin = built.origins[built.kept[state.index()].index()];
        built.nfa.is_final(state) && origin != Origin::Start
    });
    let right = name_stacked(context, built)?;
    let wrong = assemble::with_nfa(&right, start_not_final);
    judge(context, &stories::FRESH_START, &wrong, right)
}

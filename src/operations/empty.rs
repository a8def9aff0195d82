//! Whether a language, or the intersection of several, is empty.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms;
use crate::algorithms::explorer::Order;
use crate::algorithms::intersect::all_final;
use crate::context::{Context, Input, assemble, record};
use crate::error::Result;
use crate::limits;
use crate::narration;
use crate::narration::pairing::Pairing;

pub static OPERATION: Operation = Operation {
    id: "empty",
    title: "Is it empty?",
    noun: "emptiness",
    group: Some(Group::Decide),
    summary: "Emptiness of one language, or of the intersection of several.",
    inputs: 1..=limits::INPUTS,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Deciding,
        rank: 0,
        title: "Nothing in common",
        notice: "Only a's, and ending in b: the search runs out of pairs.",
        inputs: Inputs::Texts(&[samples::ONLY_A, samples::AS_THEN_B]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    context.introduce(|builder, letters| narration::pairing::introduce(builder, letters, true));
    context.remove_all_epsilon()?;
    let inputs = context.inputs.clone();
    let nfas = Input::nfas(&inputs);
    let (searched, events) = record!(context, |sink| algorithms::intersect::intersect(
        &nfas,
        Order::Queue,
        true,
        sink
    ))?;
    if let Some(builder) = &mut context.builder {
        let explored = assemble::recorded(
            &inputs[0].automaton,
            &searched,
            &events,
            |key| assemble::tuple_name(&inputs, key),
            |key| all_final(&nfas, key),
        )?;
        let (letters, sources) = inputs.iter().map(Input::side).unzip();
        Pairing {
            letters,
            sources,
            searched: &searched,
        }
        .tell_emptiness(builder, &explored, &events);
    }
    Ok(Answer::holds_unless(
        searched.witness(),
        &context.alphabet(),
    ))
}

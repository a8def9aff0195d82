//! Whether a language, or the intersection of several, is empty.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::explorer::Order;
use crate::algorithms::intersect::{all_final, intersect};
use crate::automaton::StateId;
use crate::context::{Context, Input, assemble, record};
use crate::error::Result;
use crate::limits;
use crate::narration::intersect::{Pairing, introduce_emptiness};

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
    context.introduce(introduce_emptiness);
    context.remove_all_epsilon()?;
    let inputs = context.inputs.clone();
    let nfas = Input::nfas(&inputs);
    let (searched, events) = record!(context, |sink| intersect(&nfas, Order::Queue, true, sink))?;
    if let Some(builder) = &mut context.builder {
        let is_final = |tuple: &[StateId]| all_final(&nfas, tuple);
        let explored = assemble::recorded_tuples(&inputs, &searched, &events, is_final)?;
        let pairing = Pairing {
            sources: &Input::sources(&inputs),
            searched: &searched,
        };
        pairing.narrate_emptiness(builder, &explored, &events);
    }
    let witness = searched.witness();
    Ok(Answer::holds_unless(witness, &context.alphabet()))
}

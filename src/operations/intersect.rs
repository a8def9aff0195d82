//! The intersection of NFAs, by pairing their moves.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms;
use crate::algorithms::explorer::Order;
use crate::algorithms::intersect::all_final;
use crate::context::options::{fields, options};
use crate::context::{Context, Input, assemble, record};
use crate::error::Result;
use crate::limits;
use crate::narration;
use crate::narration::pairing::Pairing;

pub static OPERATION: Operation = Operation {
    id: "intersect",
    title: "Intersection of NFAs",
    noun: "intersection",
    group: Some(Group::Build),
    summary: "Pair the moves of NFAs without determinizing them.",
    inputs: 2..=limits::INPUTS,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Closure,
        rank: 0,
        title: "Intersecting without subsets",
        notice: "NFAs can be paired as they are. The result still guesses, and has 4 states.",
        inputs: Inputs::Texts(&[samples::GUESS_A, samples::EVEN_B]),
        options: &[],
    }],
};

options! {
    struct Options {
        order: Order = fields::ORDER,
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    context.introduce(|builder, letters| narration::pairing::introduce(builder, letters, false));
    context.remove_all_epsilon()?;
    let Options { order } = options;
    let inputs = context.inputs.clone();
    let nfas = Input::nfas(&inputs);
    let (searched, events) = record!(context, |sink| algorithms::intersect::intersect(
        &nfas, order, false, sink
    ))?;
    let result = assemble::paired(&inputs, &searched, |tuple| all_final(&nfas, tuple))?;
    let (letters, sources) = inputs.iter().map(Input::side).unzip();
    context.teach(|builder| {
        Pairing {
            letters,
            sources,
            searched: &searched,
        }
        .tell_intersection(builder, &result, order, &events)
    });
    Ok(result.into())
}

//! Concatenation. Its options and its method of pebbles also serve the star.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms;
use crate::algorithms::pebbles::Board;
use crate::automaton::{Kind, StateId};
use crate::context::options::fields::{self, Choice};
use crate::context::options::options;
use crate::context::{Context, Input, assemble, record};
use crate::document::names;
use crate::error::Result;
use crate::limits;
use crate::narration::joining;
use crate::narration::pebbles::Pebbles;
use itertools::Itertools;

pub static OPERATION: Operation = Operation {
    id: "concat",
    title: "Concatenation",
    noun: "concatenation",
    group: Some(Group::Build),
    summary: "A word of each input in turn, by ε-moves or pebbles.",
    inputs: 2..=limits::INPUTS,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Closure,
        rank: 0,
        title: "Pebbles",
        notice: "Even a's, then even b's. A pebble drops each time the first part could end.",
        inputs: Inputs::Texts(&[samples::EVEN_A, samples::EVEN_B]),
        options: &[("method", "pebbles")],
    }],
};

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Epsilon,
    Pebbles,
}

impl Choice for Method {
    const ALTERNATIVES: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Epsilon, "epsilon", "ε-moves"),
        (Self::Pebbles, "pebbles", "pebbles"),
    ];
}

options! {
    pub struct Options {
        method: Method = fields::choice("by"),
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    if options.method == Method::Pebbles {
        return pebbles(context, false);
    }
    let inputs = context.inputs.clone();
    let nfas = Input::nfas(&inputs);
    let (built, events) = record!(context, |sink| algorithms::concat::concat(
        nfas.iter().copied().enumerate(),
        nfas[0].symbol_count(),
        sink
    ))?;
    let assembled = context.name_copies(built)?;
    let result = context.finish(assembled, |builder, narrator| {
        joining::concat(builder, narrator, None, &events)
    });
    Ok(result.into())
}

pub fn pebbles(context: &mut Context, repeats: bool) -> Result<Answer> {
    let inputs = context.inputs.clone();
    let board = &Board {
        parts: Input::nfas(&inputs),
        repeats,
    };
    let (positions, events) = record!(context, |sink| algorithms::pebbles::pebbles(board, sink))?;
    // The first DFA of a concatenation never has more than one pebble.
    let single = !repeats && matches!(inputs[0].nfa().kind(), Kind::Dfa | Kind::PartialDfa);
    let name = |key: &[StateId]| {
        let parts = inputs
            .iter()
            .enumerate()
            .map(|(part, input)| input.set_name(&board.on(key, part), single && part == 0))
            .collect_vec();
        match &parts[..] {
            _ if board.is_marked_start(key) => "start".to_owned(),
            [only] => only.clone(),
            _ => names::tuple(parts.iter().map(String::as_str)),
        }
    };
    let result = assemble::explored(&inputs[0].automaton, &positions, name)?;
    let (letters, sources) = inputs.iter().map(Input::side).unzip();
    context.teach(|builder| {
        Pebbles {
            letters,
            sources,
            board,
            keys: &positions.keys,
        }
        .tell(builder, &result, &events)
    });
    Ok(result.into())
}

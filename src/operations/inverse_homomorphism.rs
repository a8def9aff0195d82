//! The words whose image under a map is accepted.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms;
use crate::automaton::{Alphabet, Word};
use crate::context::assemble::Assembled;
use crate::context::options::fields::{self, SymbolMap};
use crate::context::options::options;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::reshaping;
use itertools::Itertools;
use std::rc::Rc;

pub static OPERATION: Operation = Operation {
    id: "inverse-homomorphism",
    title: "Inverse homomorphism",
    noun: "inverse image",
    group: Some(Group::Build),
    summary: "The words whose image is accepted.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Closure,
        rank: 0,
        title: "Replacing letters, backwards",
        notice: "x stands for aa and y for ab, so only the y's count.",
        inputs: Inputs::Texts(&[samples::EVEN_A]),
        options: &[("map", "x=aa, y=ab")],
    }],
};

options! {
    struct Options {
        map: SymbolMap = fields::INVERSE_MAP,
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let source = context.alphabet();
    let map = options.map.into_iter().sorted().collect_vec();
    let images: Vec<Option<Word>> = map
        .iter()
        .map(|(_, image)| image.iter().map(|letter| source.find(letter)).collect())
        .collect();
    let strays = map.iter().zip(&images).filter(|(_, image)| image.is_none());
    context.warnings.extend(strays.map(|((symbol, _), _)| {
        format!(
            "The image of “{symbol}” uses a symbol that is not in the alphabet, so no move reads “{symbol}”."
        )
    }));
    context.introduce(|builder, letters| reshaping::introduce_map(builder, letters[0], true));
    context.remove_epsilon(0)?;
    let (input, alphabet) = (
        context.input(0),
        Rc::new(Alphabet::new(map.iter().map(|(symbol, _)| symbol.as_str()))),
    );
    let (built, events) = record!(context, |sink| algorithms::homomorphism::inverse_image(
        input.nfa(),
        &images,
        sink
    ))?;
    let assembled = Assembled::of_copies(&context.inputs, built, alphabet, false)?;
    let result = context.finish(assembled, |builder, narrator| {
        reshaping::homomorphism(builder, narrator, &map, true, &events)
    });
    Ok(result.into())
}

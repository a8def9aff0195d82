//! The image of a language under a map from symbols to words.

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
use crate::error::{Error, Result};
use crate::narration::reshaping;
use itertools::Itertools;
use std::rc::Rc;

pub static OPERATION: Operation = Operation {
    id: "homomorphism",
    title: "Homomorphism",
    noun: "image",
    group: Some(Group::Build),
    summary: "Replace each symbol by a word.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Closure,
        rank: 0,
        title: "Replacing letters",
        notice: "a becomes 01 and b vanishes, which leaves (01)*.",
        inputs: Inputs::Texts(&[samples::AS_THEN_B]),
        options: &[("map", "a=01, b=ε")],
    }],
};

options! {
    struct Options {
        map: SymbolMap = fields::MAP,
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let (input, extra) = (context.input(0), context.extra_symbols.clone());
    let (source, mut given) = (context.alphabet(), options.map);
    let is_read = |symbol: &String| {
        input
            .nfa()
            .transitions()
            .any(|step| source.spell(step.1) == symbol)
    };
    // An extra symbol that no move reads needs no image: it joins the result's alphabet.
    let image = |symbol: &String| match given.swap_remove(symbol) {
        Some(image) => Ok((symbol.clone(), image)),
        None if extra.contains(symbol) && !is_read(symbol) => {
            Ok((symbol.clone(), vec![symbol.clone()]))
        }
        None => Err(Error::request(format!(
            "The map leaves out the symbol “{symbol}”. Give each symbol of the alphabet an image, which may be ε."
        ))),
    };
    let map: Vec<_> = source.spellings().iter().map(image).try_collect()?;
    context.warnings.extend(given.keys().map(|symbol| {
        format!("The map has an image for “{symbol}”, which is not in the alphabet.")
    }));
    let alphabet = Rc::new(Alphabet::new(
        map.iter().flat_map(|(_, image)| image).map(String::as_str),
    ));
    let images: Vec<Word> = map
        .iter()
        .map(|(_, image)| {
            image
                .iter()
                .filter_map(|letter| alphabet.find(letter))
                .collect()
        })
        .collect();
    context.introduce(|builder, letters| reshaping::introduce_map(builder, letters[0], false));
    let (built, events) = record!(context, |sink| algorithms::homomorphism::image(
        input.nfa(),
        &images,
        alphabet.len(),
        sink
    ))?;
    let assembled = Assembled::of_copies(&context.inputs, built, alphabet, false)?;
    let result = context.finish(assembled, |builder, narrator| {
        reshaping::homomorphism(builder, narrator, &map, false, &events)
    });
    Ok(result.into())
}

//! The accepted words up to a length.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::words::words;
use crate::context::options::{fields, options};
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::words::narrate;

pub static OPERATION: Operation = Operation {
    id: "words",
    title: "List the words",
    noun: "words",
    group: Some(Group::Decide),
    summary: "All accepted words up to a length.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Running,
        rank: 0,
        title: "The first few words",
        notice: "Up to length 3 there are seven: ε, 0, 00, 11, 000, 011 and 110.",
        inputs: Inputs::Texts(&[samples::MOD_THREE]),
        options: &[("max_length", "3")],
    }],
};

options! {
    struct Options {
        max_length: usize = fields::number("up to length", 4),
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let Options { max_length } = options;
    let input = context.input(0);
    let (listing, events) = record!(context, |sink| words(input.nfa(), max_length, sink))?;
    context.narrate(|builder| narrate(builder, input.source(), max_length, &listing, &events));
    let alphabet = context.alphabet();
    let spelled = listing.words.iter().map(|word| alphabet.spell_word(word));
    Ok(Answer {
        words: Some(spelled.collect()),
        ..Answer::default()
    })
}

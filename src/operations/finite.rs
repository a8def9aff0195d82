//! Whether a language is finite, with a word to pump if it is not.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration;

pub static OPERATION: Operation = Operation {
    id: "finite",
    title: "Is it finite?",
    noun: "finiteness",
    group: Some(Group::Decide),
    summary: "Finiteness, and a word to pump if the language is infinite.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Deciding,
        rank: 0,
        title: "Pumping",
        notice: "The idea of the pumping lemma: a cycle on an accepting run can be taken any \
              number of times.",
        inputs: Inputs::Texts(&[samples::THREE_STATES]),
        options: &[],
    }],
};

fn run(context: &mut Context, (): ()) -> Result<Answer> {
    context
        .introduce(|builder, letters| narration::counting::introduce_finite(builder, letters[0]));
    context.remove_epsilon(0)?;
    let input = context.input(0);
    let (lasso, events) = record!(context, |sink| Ok(algorithms::finite::find_lasso(
        input.nfa(),
        sink
    )))?;
    context.teach(|builder| {
        narration::counting::finite(
            builder,
            &input.letter,
            input.shown(),
            lasso.as_ref(),
            &events,
        )
    });
    let pump = lasso.map(|lasso| {
        lasso
            .words()
            .map(|word| input.automaton.alphabet.spell_word(&word))
    });
    Ok(Answer {
        holds: Some(pump.is_none()),
        pump,
        ..Answer::default()
    })
}

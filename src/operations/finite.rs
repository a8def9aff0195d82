//! Whether a language is finite, with a word to pump if it is not.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::finite::find_lasso;
use crate::context::{Context, record};
use crate::error::Result;
use crate::narration::finite::{introduce, narrate};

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
    context.introduce(|builder, letters| introduce(builder, letters[0]));
    context.remove_epsilon(0)?;
    let input = context.input(0);
    let (lasso, events) = record!(context, |sink| Ok(find_lasso(input.nfa(), sink)))?;
    context.narrate(|builder| narrate(builder, input.source(), lasso.as_ref(), &events));
    let alphabet = context.alphabet();
    let pump = lasso.map(|lasso| lasso.words().map(|word| alphabet.spell_word(&word)));
    Ok(Answer {
        holds: Some(pump.is_none()),
        pump,
        ..Answer::default()
    })
}

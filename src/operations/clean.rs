//! Operations that tidy an automaton and keep its language.

use super::response::Answer;
use crate::algorithms;
use crate::algorithms::trim::{BOTH_WAYS, Direction};
use crate::context::{Context, assemble, record, workshop};
use crate::error::Result;
use crate::narration::trim::Purpose;
use crate::narration::{self, reshaping};

pub fn show(context: &mut Context) -> Result<Answer> {
    Ok(Answer {
        automaton: Some(context.input(0).automaton),
        ..Answer::default()
    })
}

pub fn complete(context: &mut Context) -> Result<Answer> {
    let input = context.input(0);
    let (nfa, events) = record!(context, |sink| algorithms::complete::complete(
        input.nfa(),
        sink
    ))?;
    let result = assemble::with_trap(&input.automaton, nfa);
    context.teach(|builder| {
        narration::complete::tell(builder, &input.letter, input.shown(), &result, &events)
    });
    Ok(result.into())
}

pub fn remove_epsilon(context: &mut Context) -> Result<Answer> {
    workshop!(
        context,
        |nfas, sink| algorithms::remove_epsilon::remove_epsilon(nfas[0], sink),
        reshaping::remove_epsilon
    )
}

pub fn trim(context: &mut Context) -> Result<Answer> {
    let directions: &[Direction] = match context.options.choice("keep") {
        "accessible" => &[Direction::Forwards],
        "coaccessible" => &[Direction::Backwards],
        _ => &BOTH_WAYS,
    };
    workshop!(
        context,
        |nfas, sink| algorithms::trim::trim(nfas[0], directions, sink),
        |builder, narrator, events| narration::trim::tell(
            builder,
            narrator,
            Purpose::Trim,
            directions,
            events
        )
    )
}

pub fn single_final(context: &mut Context) -> Result<Answer> {
    workshop!(
        context,
        |nfas, sink| algorithms::finals::single_final(nfas[0], sink),
        |builder, narrator, events| reshaping::finals(builder, narrator, false, events)
    )
}

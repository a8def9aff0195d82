//! Operations that answer a question about one language, or about the words that several share.

use super::response::Answer;
use crate::algorithms;
use crate::algorithms::explorer::Order;
use crate::algorithms::intersect::all_final;
use crate::algorithms::sink::Silent;
use crate::automaton::Symbol;
use crate::context::{Context, Input, assemble, record};
use crate::error::Result;
use crate::narration;
use crate::narration::pairing::Pairing;
use itertools::Itertools;

/// The option `word`, as it is spelled and as symbols. `None` is a symbol outside the alphabet.
pub fn word(context: &mut Context) -> Result<(Vec<String>, Vec<Option<Symbol>>)> {
    let alphabet = context.alphabet();
    let word = context.options.word(&alphabet)?;
    let symbols = word
        .iter()
        .map(|letter| alphabet.find(letter))
        .collect_vec();
    if let Some(stray) = symbols.iter().position(Option::is_none) {
        context.warnings.push(format!(
            "“{}” is not in the alphabet, so the word is rejected.",
            word[stray]
        ));
    }
    Ok((word, symbols))
}

pub fn member(context: &mut Context) -> Result<Answer> {
    if context.options.choice("method") == "derivatives" {
        return super::expressions::member(context);
    }
    context.automata()?;
    let ((word, symbols), input) = (word(context)?, context.input(0));
    let (run, events) = record!(context, |sink| algorithms::member::member(
        input.nfa(),
        &symbols,
        sink
    ))?;
    context.teach(|builder| {
        narration::member::tell(builder, &input.letter, input.shown(), &word, &run, &events)
    });
    Ok(Answer {
        holds: Some(run.accepted),
        ..Answer::default()
    })
}

pub fn replay(context: &mut Context) -> Result<Answer> {
    let ((word, symbols), inputs) = (word(context)?, context.inputs.clone());
    let runs = match &mut context.builder {
        Some(builder) => narration::member::replay(
            builder,
            &inputs.iter().map(Input::side).collect_vec(),
            &word,
        )?,
        None => context.timed(|| {
            inputs
                .iter()
                .map(|input| algorithms::member::member(input.nfa(), &symbols, &mut Silent))
                .try_collect()
        })?,
    };
    Ok(Answer {
        accepted: Some(runs.iter().map(|run| run.accepted).collect()),
        ..Answer::default()
    })
}

pub fn empty(context: &mut Context) -> Result<Answer> {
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
    Ok(context.holds_unless(searched.witness()))
}

pub fn finite(context: &mut Context) -> Result<Answer> {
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

pub fn words(context: &mut Context) -> Result<Answer> {
    let (input, longest) = (context.input(0), context.options.number("max_length"));
    let (listing, events) = record!(context, |sink| algorithms::words::words(
        input.nfa(),
        longest,
        sink
    ))?;
    context.teach(|builder| {
        narration::counting::words(
            builder,
            &input.letter,
            input.shown(),
            longest,
            &listing,
            &events,
        )
    });
    Ok(Answer {
        words: Some(
            listing
                .words
                .iter()
                .map(|word| input.automaton.alphabet.spell_word(word))
                .collect(),
        ),
        ..Answer::default()
    })
}

//! Whether one language is included in another.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::antichains::{Inclusion, search};
use crate::algorithms::explorer::Order;
use crate::algorithms::sink::Silent;
use crate::automaton::{Kind, Nfa, StateId, Word};
use crate::context::options::{fields, options};
use crate::context::{Context, Input, assemble, record};
use crate::document::names;
use crate::error::Result;
use crate::narration;
use crate::narration::antichains::Search;
use crate::narration::member::offer_replay;
use crate::practice::Practice;
use crate::practice::antichain::Antichain;
use crate::practice::drill::Drill;
use crate::practice::problem::{self, Generator};

pub static OPERATION: Operation = Operation {
    id: "included",
    title: "Is one included?",
    noun: "inclusion",
    group: Some(Group::Decide),
    summary: "Inclusion of the first language in the second, with antichains.",
    inputs: 2..=2,
    runner: &OnAutomata(run),
    practice: Some(Practice {
        title: "Inclusion by antichains",
        drill: drill,
        generator: Generator {
            inputs: |random| vec![random.nfa(2, 4, 0), random.nfa(3, 7, 0)],
            is_worthwhile: |inputs| {
                inputs.iter().all(problem::is_trim)
                    && needs_subsumption(Some(&inputs[0]), &inputs[1])
            },
            option: None,
        },
    }),
    examples: &[Example {
        chapter: Chapter::Deciding,
        rank: 0,
        title: "A shortest counterexample",
        notice: "Third from the end is a, yet the word need not end with a: aab.",
        inputs: Inputs::Texts(&[samples::THIRD_LAST, samples::ENDS_A]),
        options: &[],
    }],
};

options! {
    pub struct Options {
        subsumption: bool = fields::flag("Subsumption", true).in_practice(),
        order: Order = fields::ORDER,
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let witness = counterexample(context, Some(0), 1, options, true)?;
    Ok(Answer::holds_unless(witness, &context.alphabet()))
}

/// Searches for a word of input `a`, or for any word, that input `b` rejects. `alone` says that the
/// search is the whole operation, and concludes it; otherwise its panels close again.
pub fn counterexample(
    context: &mut Context,
    a: Option<usize>,
    b: usize,
    options: Options,
    alone: bool,
) -> Result<Option<Word>> {
    let Options { subsumption, order } = options;
    let (first, second) = (a.map(|a| context.input(a).letter), context.input(b).letter);
    context.teach(|builder| {
        narration::antichains::introduce(builder, first.as_deref(), &second, subsumption)
    });
    a.map_or(Ok(()), |a| context.remove_epsilon(a))?;
    let (a, b) = (a.map(|a| context.input(a)), context.input(b));
    let question = Inclusion {
        a: a.as_ref().map(Input::nfa),
        b: b.nfa(),
    };
    let (searched, events) = record!(context, |sink| search(question, subsumption, order, sink))?;
    let (witness, inputs) = (searched.witness(), context.inputs.len());
    let Some(builder) = &mut context.builder else {
        return Ok(witness);
    };

    // Beside a DFA's one state, braces would only be noise.
    let single = a.is_some() && matches!(b.nfa().kind(), Kind::Dfa | Kind::PartialDfa);
    let name = |key: &[StateId]| {
        let (state, subset) = question.split(key);
        let subset = b.set_name(subset, single);
        a.as_ref().zip(state).map_or(subset.clone(), |(a, state)| {
            names::tuple([a.automaton.name(state), &subset].into_iter())
        })
    };
    let explored = assemble::recorded(&b.automaton, &searched, &events, name, |key| {
        a.is_none() && !question.is_bad(key)
    })?;
    let told = Search {
        question,
        a: a.as_ref().map(Input::side),
        b: b.side(),
        searched: &searched,
    };
    let exploration = told.tell(builder, &explored, order, &events);
    if alone {
        witness
            .iter()
            .for_each(|word| offer_replay(builder, b.shown(), inputs, word));
        told.conclude(
            builder,
            subsumption,
            search(question, !subsumption, order, &mut Silent)
                .ok()
                .as_ref(),
        );
    } else {
        builder.hold([]);
        builder.say(0, told.answer());
        builder.phase();
        exploration.close(builder);
    }
    Ok(witness)
}

pub fn drill(context: &mut Context) -> Result<Box<dyn Drill>> {
    let options: Options = context.options()?;
    Ok(Box::new(Antichain::new(context, options.subsumption)?))
}

/// A problem has a few sets to keep, and one to drop for a smaller one.
pub fn needs_subsumption(a: Option<&Nfa>, b: &Nfa) -> bool {
    search(Inclusion { a, b }, true, Order::Queue, &mut Silent)
        .is_ok_and(|searched| searched.dropped > 0 && (4..=6).contains(&searched.keys.len()))
}

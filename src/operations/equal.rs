//! Whether two languages are equal, by any of four methods.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::included::{self, counterexample};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::compare::{Goal, compare};
use crate::algorithms::explorer::Order;
use crate::algorithms::table_filling::fill_table;
use crate::algorithms::union::side_by_side;
use crate::automaton::{StateId, Word};
use crate::context::assemble::{self, Assembled};
use crate::context::options::fields::{self, Choice};
use crate::context::options::options;
use crate::context::{Context, Input, record};
use crate::error::Result;
use crate::narration;
use crate::narration::compare::conclude_equality;
use crate::narration::pairing::Pairing;
use crate::narration::table_filling::{Filling, LAST_LINE};
use crate::trace::{Highlight, Place, Shape};

pub static OPERATION: Operation = Operation {
    id: "equal",
    title: "Are they equal?",
    noun: "equality",
    group: Some(Group::Decide),
    summary: "Equivalence of two inputs, in four ways, with a counterexample.",
    inputs: 2..=2,
    runner: &OnAutomata(run),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Deciding,
        rank: 0,
        title: "With and without guessing",
        notice: "A DFA and an NFA that look different, and accept the same words.",
        inputs: Inputs::Texts(&[samples::ENDS_A, samples::GUESS_A]),
        options: &[],
    }],
};

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Product,
    Table,
    UnionFind,
    Antichains,
}

impl Choice for Method {
    const ALTERNATIVES: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Product, "product", "the product"),
        (Self::Table, "table", "table filling"),
        (Self::UnionFind, "union-find", "union–find"),
        (Self::Antichains, "antichains", "inclusion both ways"),
    ];
}

options! {
    struct Options {
        method: Method = fields::choice("by"),
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let witness = match options.method {
        Method::Table => equal_by_table(context)?,
        Method::Antichains => equal_by_inclusions(context)?,
        Method::UnionFind => side_by_side_search(context, Goal::DifferenceByMerging)?
            .into_iter()
            .flatten()
            .next(),
        Method::Product => side_by_side_search(context, Goal::Difference)?
            .into_iter()
            .flatten()
            .next(),
    };
    Ok(Answer::holds_unless(witness, &context.alphabet()))
}

/// A word that only the first accepts and one that only the second does, as far as the goal asks.
pub fn side_by_side_search(context: &mut Context, goal: Goal) -> Result<[Option<Word>; 2]> {
    context.introduce(|builder, letters| {
        narration::compare::introduce(builder, [letters[0], letters[1]], goal)
    });
    let (a, b, inputs) = (context.dfa(0)?, context.dfa(1)?, context.inputs.clone());
    let (compared, events) = record!(context, |sink| compare([&a, &b], goal, sink))?;
    if let Some(builder) = &mut context.builder {
        let explored = assemble::recorded(
            &inputs[0].automaton,
            &compared.searched,
            &events,
            |key| assemble::tuple_name(&inputs, key),
            |_| false,
        )?;
        let (letters, sources) = inputs.iter().map(Input::side).unzip();
        narration::compare::tell(
            builder,
            &Pairing {
                letters,
                sources,
                searched: &compared.searched,
            },
            &compared,
            goal,
            &explored,
            &events,
        );
    }
    Ok(compared
        .only
        .map(|pair| Some(compared.searched.word_to(pair?))))
}

fn equal_by_inclusions(context: &mut Context) -> Result<Option<Word>> {
    context.introduce(|builder, letters| {
        builder.say(
            0,
            format!(
                "{} and {} are equal if each is included in the other. We test one way and then the other.",
                letters[0], letters[1]
            ),
        )
    });
    let options = || included::Options {
        subsumption: true,
        order: Order::Queue,
    };
    let words = [
        (counterexample(context, Some(0), 1, options(), false)?, true),
        (
            counterexample(context, Some(1), 0, options(), false)?,
            false,
        ),
    ];
    let witness = words
        .into_iter()
        .filter_map(|(word, in_first)| Some((word?, in_first)))
        .min_by_key(|(word, _)| word.len());
    let (a, b) = (context.input(0), context.input(1));
    let shortest = witness.as_ref().map(|(word, in_first)| (word, *in_first));
    context.teach(|builder| {
        conclude_equality(
            builder,
            0,
            [&a.letter, &b.letter],
            a.shown(),
            shortest,
            "each is included in the other",
        )
    });
    Ok(witness.map(|(word, _)| word))
}

fn equal_by_table(context: &mut Context) -> Result<Option<Word>> {
    context.introduce(|builder, letters| {
        narration::table_filling::algorithm(builder, "equal `if` the initial pair is unmarked");
        builder.say(0, format!("{} and {} accept the same words if no word tells their initial states apart. We fill one table for the states of both.", letters[0], letters[1]));
    });
    let (a, b, inputs) = (context.dfa(0)?, context.dfa(1)?, context.inputs.clone());
    let (both, starts) = (
        a.beside(&b),
        [a.initial(), StateId::new(a.len() + b.initial().index())],
    );
    let (table, events) = record!(context, |sink| fill_table(&both, sink))?;
    let witness = table.word(&both, starts[0], starts[1]);
    if let Some(builder) = &mut context.builder {
        let automaton = Assembled::of_copies(
            &inputs,
            side_by_side(&Input::nfas(&inputs))?,
            inputs[0].automaton.alphabet.clone(),
            true,
        )?
        .result;
        let letters = [&*inputs[0].letter, &*inputs[1].letter];
        for input in &inputs {
            builder.retire(Shape::Figure(input.figure));
        }
        let shown = builder.whole(&automaton);
        builder.panel(
            &letters.join(" and "),
            "as one automaton",
            Place::Source,
            Shape::Figure(shown.figure),
        );
        let filling = Filling::open(builder, shown, &both, &table);
        filling.tell(builder, &events);
        builder.highlight(
            Highlight::Here,
            [
                filling.pair(starts[0], starts[1]),
                shown.state(starts[0]),
                shown.state(starts[1]),
            ],
        );
        let in_first = |word: &Word| {
            a.is_final(
                word.iter()
                    .fold(a.initial(), |state, &symbol| a.next(state, symbol)),
            )
        };
        conclude_equality(
            builder,
            LAST_LINE,
            letters,
            shown,
            witness.as_ref().map(|word| (word, in_first(word))),
            "the pair of their initial states is unmarked",
        );
    }
    Ok(witness)
}

//! Operations that compare a language with another, or with the set of all words.

use super::response::Answer;
use crate::algorithms::antichains::{Inclusion, search};
use crate::algorithms::compare::{Goal, compare};
use crate::algorithms::sink::Silent;
use crate::algorithms::table_filling::fill_table;
use crate::algorithms::union::side_by_side;
use crate::automaton::{Kind, StateId, Word};
use crate::context::assemble::{self, Assembled};
use crate::context::{Context, Input, record};
use crate::document::names;
use crate::error::Result;
use crate::narration;
use crate::narration::antichains::Search;
use crate::narration::compare::conclude_equality;
use crate::narration::member::offer_replay;
use crate::narration::pairing::Pairing;
use crate::narration::table_filling::{Filling, LAST_LINE};
use crate::trace::{Highlight, Place, Shape};

/// Searches for a word of input `a`, or for any word, that input `b` rejects. `alone` says that the
/// search is the whole operation, and concludes it; otherwise its panels close again.
fn counterexample(
    context: &mut Context,
    a: Option<usize>,
    b: usize,
    alone: bool,
) -> Result<Option<Word>> {
    let (subsumption, order) = (
        !alone || context.options.flag("subsumption"),
        context.options.order(),
    );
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

pub fn universal(context: &mut Context) -> Result<Answer> {
    counterexample(context, None, 0, true).map(|witness| context.holds_unless(witness))
}

pub fn included(context: &mut Context) -> Result<Answer> {
    counterexample(context, Some(0), 1, true).map(|witness| context.holds_unless(witness))
}

pub fn equal(context: &mut Context) -> Result<Answer> {
    let witness = match context.options.choice("method") {
        "table" => equal_by_table(context)?,
        "antichains" => equal_by_inclusions(context)?,
        "union-find" => side_by_side_search(context, Goal::DifferenceByMerging)?
            .into_iter()
            .flatten()
            .next(),
        _ => side_by_side_search(context, Goal::Difference)?
            .into_iter()
            .flatten()
            .next(),
    };
    Ok(context.holds_unless(witness))
}

pub fn relate(context: &mut Context) -> Result<Answer> {
    let [only_first, only_second] = side_by_side_search(context, Goal::Relation)?
        .map(|word| Some(context.alphabet().spell_word(&word?)));
    let relation = match (&only_first, &only_second) {
        (None, None) => "equal",
        (None, Some(_)) => "subset",
        (Some(_), None) => "superset",
        (Some(_), Some(_)) => "incomparable",
    };
    Ok(Answer {
        relation: Some(relation),
        only_first,
        only_second,
        ..Answer::default()
    })
}

/// A word that only the first accepts and one that only the second does, as far as the goal asks.
fn side_by_side_search(context: &mut Context, goal: Goal) -> Result<[Option<Word>; 2]> {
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
    let words = [
        (counterexample(context, Some(0), 1, false)?, true),
        (counterexample(context, Some(1), 0, false)?, false),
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

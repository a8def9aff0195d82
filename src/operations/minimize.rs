//! Operations on equivalent states.

use super::response::{Answer, Distinguished};
use crate::algorithms::determinize::determinize;
use crate::algorithms::explorer::Order;
use crate::algorithms::hopcroft::hopcroft;
use crate::algorithms::moore::moore;
use crate::algorithms::partition::Partition;
use crate::algorithms::table_filling::{fill_table, pairs};
use crate::automaton::{Dfa, StateId};
use crate::context::{Context, assemble, record};
use crate::document::named_nfa::NamedNfa;
use crate::error::{Error, Result};
use crate::limits;
use crate::narration::brzozowski::Pass;
use crate::narration::table_filling::{Filling, LAST_LINE};
use crate::narration::{self, merge, refinement};
use crate::trace::builder::TraceBuilder;
use crate::trace::{Item, Place, Shape};
use itertools::Itertools;

pub fn minimize(context: &mut Context) -> Result<Answer> {
    match context.options.choice("method") {
        // Nobody watches and no method was asked for, so the fastest is used.
        _ if context.builder.is_none() && !context.options.has("method") => by_hopcroft(context),
        "moore" => by_moore(context),
        "hopcroft" => by_hopcroft(context),
        "brzozowski" => by_reversing(context),
        _ => by_table(context),
    }
}

/// Merges the classes. `line` of the pseudocode says so, and `evidence` shows why a class belongs together.
fn finish(
    context: &mut Context,
    dfa: &Dfa,
    partition: &Partition,
    line: usize,
    evidence: impl Fn(&[StateId]) -> Vec<Item>,
) -> Answer {
    let (input, quotient) = (context.input(0), context.timed(|| partition.quotient(dfa)));
    let result = assemble::merged(&input.automaton, quotient.to_nfa(), &partition.classes());
    context.teach(|builder| {
        merge::tell(
            builder,
            line as u8,
            input.shown(),
            partition,
            &result,
            evidence,
        );
        merge::conclude(builder, &input.letter, dfa.len(), &result);
    });
    result.into()
}

/// Makes room for the result.
fn move_aside(builder: &mut TraceBuilder, shape: Shape) {
    builder.change_panel(shape, |panel| panel.place = Place::Side);
}

fn by_table(context: &mut Context) -> Result<Answer> {
    context.introduce(|builder, letters| {
        narration::table_filling::algorithm(builder, "`merge` the unmarked pairs");
        merge::introduce(
            builder,
            letters[0],
            "We mark the pairs that some word tells apart, and merge the rest.",
        );
    });
    let (dfa, input) = (context.reachable_dfa(0)?, context.input(0));
    let (table, events) = record!(context, |sink| fill_table(&dfa, sink))?;
    let partition = context.timed(|| table.classes());
    let filling = context.builder.as_mut().map(|builder| {
        let filling = Filling::open(builder, input.shown(), &dfa, &table);
        filling.tell(builder, &events);
        move_aside(builder, Shape::Triangle(filling.triangle));
        builder.retire(Shape::Table(filling.classes));
        filling
    });
    let evidence = |class: &[StateId]| {
        class
            .iter()
            .tuple_combinations()
            .filter_map(|(&p, &q)| Some(filling.as_ref()?.pair(p, q)))
            .collect()
    };
    Ok(finish(
        context,
        &dfa,
        &partition,
        LAST_LINE.into(),
        evidence,
    ))
}

fn by_moore(context: &mut Context) -> Result<Answer> {
    context.introduce(|builder, letters| {
        builder.algorithm(&refinement::MOORE, "up to n rounds over all moves", "round");
        merge::introduce(
            builder,
            letters[0],
            "We start from two classes, and split them round by round.",
        );
    });
    let (dfa, input) = (context.reachable_dfa(0)?, context.input(0));
    let (partition, events) = record!(context, |sink| moore(&dfa, sink))?;
    context.teach(|builder| {
        let panel = refinement::moore(builder, input.shown(), &dfa, &events);
        move_aside(builder, Shape::Blocks(panel));
    });
    Ok(finish(
        context,
        &dfa,
        &partition,
        refinement::MOORE.len(),
        |_| Vec::new(),
    ))
}

fn by_hopcroft(context: &mut Context) -> Result<Answer> {
    context.introduce(|builder, letters| {
        builder.algorithm(&refinement::HOPCROFT, "n log n for each symbol", "splitter");
        merge::introduce(
            builder,
            letters[0],
            "We split blocks of states, looking only at the moves into one small block at a time.",
        );
    });
    let (dfa, input) = (context.reachable_dfa(0)?, context.input(0));
    let (partition, events) = record!(context, |sink| Ok(hopcroft(&dfa, sink)))?;
    context.teach(|builder| {
        let (panel, worklist) = refinement::hopcroft(builder, input.shown(), &dfa, &events);
        move_aside(builder, Shape::Blocks(panel));
        builder.retire(Shape::Worklist(worklist));
    });
    Ok(finish(
        context,
        &dfa,
        &partition,
        refinement::HOPCROFT.len(),
        |_| Vec::new(),
    ))
}

fn by_reversing(context: &mut Context) -> Result<Answer> {
    let input = context.input(0);
    let mut pass = |automaton: NamedNfa| {
        let reversed = NamedNfa {
            nfa: context.timed(|| automaton.nfa.reversed()),
            bends: Vec::new(),
            ..automaton
        };
        let (subsets, events) = record!(context, |sink| determinize(
            &reversed.nfa,
            Order::Queue,
            false,
            sink
        ))?;
        Result::Ok(Pass {
            dfa: assemble::subsets(&reversed, &subsets)?,
            reversed,
            subsets,
            events,
        })
    };
    let first = pass(NamedNfa::clone(&input.automaton))?;
    let second = pass(
        first.dfa.derive(
            first.dfa.nfa.clone(),
            (0..first.dfa.nfa.len())
                .map(|state| format!("s{state}"))
                .collect(),
        ),
    )?;
    let passes = [first, second];
    context.teach(|builder| {
        narration::brzozowski::tell(builder, &input.letter, input.figure, &passes)
    });
    let [_, Pass { dfa, .. }] = passes;
    Ok(dfa.into())
}

pub fn state_classes(context: &mut Context) -> Result<Answer> {
    let given = context.input(0);
    context.teach(|builder| {
        narration::table_filling::algorithm(builder, "the unmarked pairs are `equivalent`");
        merge::introduce(
            builder,
            &given.letter,
            "We mark the pairs that some word tells apart, shortest words first.",
        );
    });
    let (dfa, input) = (context.dfa(0)?, context.input(0));
    if input.automaton != given.automaton {
        let (letter, kind) = (&given.letter, given.nfa().kind().name());
        context.warnings.push(format!(
            "{letter} ({kind}) was first made a complete DFA, and the classes are of that DFA's states."
        ));
    }
    let (table, events) = record!(context, |sink| fill_table(&dfa, sink))?;
    context.teach(|builder| {
        let filling = Filling::open(builder, input.shown(), &dfa, &table);
        filling.tell(builder, &events);
        filling.tell_classes(builder, &input.letter);
    });
    let name = |state: StateId| input.automaton.name(state).to_owned();
    let (mut distinguished, mut bytes) = (Vec::new(), 0);
    for (p, q, word) in pairs(dfa.len()).filter_map(|(p, q)| Some((p, q, table.word(&dfa, p, q)?)))
    {
        let pair = Distinguished {
            states: [name(p), name(q)],
            word: input.automaton.alphabet.spell_word(&word),
        };
        bytes += pair
            .states
            .iter()
            .chain(&pair.word)
            .map(|text| text.len() + 24)
            .sum::<usize>();
        if bytes > limits::NAME_BYTES {
            return Err(Error::limit(format!(
                "The words for all pairs would take more than {} MB. Try minimize, which does not list them.",
                limits::NAME_BYTES >> 20
            )));
        }
        distinguished.push(pair);
    }
    let classes = table
        .classes()
        .classes()
        .into_iter()
        .map(|class| class.into_iter().map(name).collect())
        .collect();
    Ok(Answer {
        classes: Some(classes),
        distinguished: Some(distinguished),
        ..Answer::default()
    })
}

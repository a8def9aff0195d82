//! The minimal DFA, by any of four methods.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::{samples, state_classes};
use crate::algorithms::determinize::determinize;
use crate::algorithms::explorer::Order;
use crate::algorithms::hopcroft::hopcroft;
use crate::algorithms::moore::moore;
use crate::algorithms::partition::Partition;
use crate::algorithms::table_filling::fill_table;
use crate::automaton::{Dfa, StateId};
use crate::context::options::fields::{self, Choice};
use crate::context::options::options;
use crate::context::{Context, assemble, record};
use crate::document::named_nfa::NamedNfa;
use crate::error::Result;
use crate::narration::brzozowski::Pass;
use crate::narration::table_filling::{Filling, LAST_LINE};
use crate::narration::{self, merge, refinement};
use crate::practice::Practice;
use crate::practice::drill::Drill;
use crate::practice::marking::Marking;
use crate::trace::builder::TraceBuilder;
use crate::trace::{Item, Place, Shape};
use itertools::Itertools;

pub static OPERATION: Operation = Operation {
    id: "minimize",
    title: "Minimize",
    noun: "minimal DFA",
    group: Some(Group::Clean),
    summary: "The smallest DFA, by table filling, Moore, Hopcroft or Brzozowski.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: Some(Practice {
        title: "Minimize by table filling",
        drill: drill,
        generator: state_classes::GENERATOR,
    }),
    examples: &[
        Example {
            chapter: Chapter::Minimizing,
            rank: 4,
            title: "Six states, four needed",
            notice: "Table filling. It takes the word aa to tell q0 from q3.",
            inputs: Inputs::Texts(&[samples::SIX]),
            options: &[],
        },
        Example {
            chapter: Chapter::Minimizing,
            rank: 6,
            title: "Binary multiples of 6",
            notice: "One state for each remainder is two too many: 1 merges with 4, and 2 with 5.",
            inputs: Inputs::Texts(&[samples::MOD_SIX]),
            options: &[("method", "moore")],
        },
        Example {
            chapter: Chapter::Minimizing,
            rank: 7,
            title: "Hopcroft's splitters",
            notice: "The same four classes as by table filling, with far fewer questions.",
            inputs: Inputs::Texts(&[samples::SIX]),
            options: &[("method", "hopcroft")],
        },
        Example {
            chapter: Chapter::Minimizing,
            rank: 8,
            title: "Reverse twice",
            notice: "Reversing and determinizing twice turns four states into two.",
            inputs: Inputs::Texts(&[samples::FOUR_CYCLE]),
            options: &[("method", "brzozowski")],
        },
    ],
};

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Table,
    Moore,
    Hopcroft,
    Brzozowski,
}

impl Choice for Method {
    const ALTERNATIVES: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Table, "table", "table filling"),
        (Self::Moore, "moore", "Moore's rounds"),
        (Self::Hopcroft, "hopcroft", "Hopcroft's splitters"),
        (Self::Brzozowski, "brzozowski", "Brzozowski's reversals"),
    ];
}

options! {
    struct Options {
        method: Option<Method> = fields::optional_choice("by"),
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    match options.method {
        // Nobody watches and no method was asked for, so the fastest is used.
        None if context.builder.is_none() => by_hopcroft(context),
        Some(Method::Moore) => by_moore(context),
        Some(Method::Hopcroft) => by_hopcroft(context),
        Some(Method::Brzozowski) => by_reversing(context),
        None | Some(Method::Table) => by_table(context),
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

fn drill(context: &mut Context) -> Result<Box<dyn Drill>> {
    Ok(Box::new(Marking::new(context, true)?))
}

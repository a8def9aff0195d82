//! Tempting constructions, each run on the inputs and compared with the right one.

use super::response::Answer;
use crate::algorithms::explorer::Order;
use crate::algorithms::finals::swap_finals;
use crate::algorithms::formula::Formula;
use crate::algorithms::hopcroft::hopcroft;
use crate::algorithms::nfa_builder::{Built, Origin};
use crate::algorithms::partition::Partition;
use crate::algorithms::sink::Silent;
use crate::algorithms::{self, pitfalls};
use crate::automaton::{Dfa, Nfa, StateId};
use crate::context::assemble::{self, Assembled};
use crate::context::{Context, Input};
use crate::document::named_nfa::NamedNfa;
use crate::error::Result;
use crate::narration::pitfall::{self, Story, Telling};
use itertools::Itertools;

fn introduce(context: &mut Context, story: &Story) {
    context.introduce(|builder, letters| {
        Telling {
            story,
            letters: letters.to_vec(),
        }
        .introduce(builder)
    });
}

/// `holds` says whether the obvious way works here. `wanted` has the language that it should have.
fn judge(
    context: &mut Context,
    story: &Story,
    wrong: &NamedNfa,
    wanted: &Nfa,
    right: NamedNfa,
) -> Result<Answer> {
    let (inputs, found) = (
        context.inputs.clone(),
        context.timed(|| pitfalls::difference(&wrong.nfa, wanted))?,
    );
    if let Some(builder) = &mut context.builder {
        let witness = found
            .as_ref()
            .map(|(word, accepted)| (wrong.alphabet.spell_word(word), *accepted));
        let sources = inputs.iter().map(Input::shown).collect_vec();
        Telling {
            story,
            letters: Input::letters(&inputs),
        }
        .tell_word(builder, &sources, wrong, &right, witness)?;
    }
    Ok(Answer {
        automaton: Some(right.into()),
        ..context.holds_unless(found.map(|(word, _)| word))
    })
}

fn judge_size(
    context: &mut Context,
    story: &Story,
    classes: &Partition,
    right: NamedNfa,
) -> Answer {
    let input = context.input(0);
    let wrong = assemble::merged(
        &input.automaton,
        input
            .nfa()
            .map_states(classes.len(), |state| Some(classes.class_of(state))),
        &classes.classes(),
    );
    let holds = wrong.nfa.len() <= right.nfa.len();
    let right = if holds { wrong.clone() } else { right };
    context.teach(|builder| {
        Telling {
            story,
            letters: vec![&input.letter],
        }
        .tell_size(builder, input.shown(), classes, &wrong, &right)
    });
    Answer {
        holds: Some(holds),
        ..right.into()
    }
}

fn with_nfa(automaton: &NamedNfa, nfa: Nfa) -> NamedNfa {
    NamedNfa {
        nfa,
        ..automaton.clone()
    }
}

fn named(context: &Context, built: Built) -> Result<NamedNfa> {
    Ok(Assembled::of_copies(&context.inputs, built, context.alphabet(), true)?.result)
}

/// The input as a complete DFA, without a step of the lesson.
fn quietly_as_dfa(context: &mut Context, index: usize) -> Result<(Dfa, Input)> {
    let (builder, given) = (context.builder.take(), context.input(index));
    let dfa = context.dfa(index);
    context.builder = builder;
    Ok((dfa?, std::mem::replace(&mut context.inputs[index], given)))
}

pub fn swap(context: &mut Context) -> Result<Answer> {
    introduce(context, &pitfall::SWAP);
    let swapped = |input: Input| {
        Result::Ok(with_nfa(
            &input.automaton,
            swap_finals(input.nfa(), &mut Silent)?.nfa,
        ))
    };
    let (wrong, right) = (
        swapped(context.input(0))?,
        swapped(quietly_as_dfa(context, 0)?.1)?,
    );
    judge(context, &pitfall::SWAP, &wrong, &right.nfa.clone(), right)
}

/// Pairs the inputs as they are, with the final pairs of the formula, beside the product of their DFAs.
fn pairing(context: &mut Context, story: &Story, formula: &str) -> Result<Answer> {
    introduce(context, story);
    context.remove_all_epsilon()?;
    let (last, formula) = (
        context.inputs.len() - 1,
        Formula::parse(formula, &["A", "B"])?,
    );
    let inputs = [context.input(0), context.input(last)];
    let nfas = Input::nfas(&inputs);
    let searched = context
        .timed(|| algorithms::intersect::intersect(&nfas, Order::Queue, false, &mut Silent))?;
    let is_final = |pair: &[StateId]| {
        formula
            .holds(u32::from(nfas[0].is_final(pair[0])) | u32::from(nfas[1].is_final(pair[1])) << 1)
    };
    let wrong = assemble::paired(&inputs, &searched, is_final)?;
    let (dfas, converted): (Vec<_>, Vec<_>) =
        [quietly_as_dfa(context, 0)?, quietly_as_dfa(context, last)?]
            .into_iter()
            .unzip();
    let product = context.timed(|| {
        algorithms::product::product(&dfas, &formula, Order::Queue, false, &mut Silent)
    })?;
    let right = assemble::explored(&wrong, &product, |pair| {
        assemble::tuple_name(&converted, pair)
    })?;
    judge(context, story, &wrong, &right.nfa.clone(), right)
}

pub fn difference(context: &mut Context) -> Result<Answer> {
    pairing(context, &pitfall::DIFFERENCE, "A - B")
}

pub fn paired_union(context: &mut Context) -> Result<Answer> {
    pairing(context, &pitfall::PAIRED_UNION, "A | B")
}

pub fn star(context: &mut Context) -> Result<Answer> {
    introduce(context, &pitfall::STAR);
    let input = context.input(0);
    let right = named(context, algorithms::concat::star(input.nfa(), &mut Silent)?)?;
    judge(
        context,
        &pitfall::STAR,
        &with_nfa(&input.automaton, pitfalls::star_in_place(input.nfa())?),
        &right.nfa.clone(),
        right,
    )
}

pub fn fresh_start(context: &mut Context) -> Result<Answer> {
    introduce(context, &pitfall::FRESH_START);
    context.remove_all_epsilon()?;
    let built = algorithms::union::union(&Input::nfas(&context.inputs), false, &mut Silent)?;
    let forgetful = built.nfa.clone().with_finals(|state| {
        built.nfa.is_final(state)
            && built.origins[built.kept[state.index()].index()] != Origin::Start
    });
    let right = named(context, built)?;
    judge(
        context,
        &pitfall::FRESH_START,
        &with_nfa(&right, forgetful),
        &right.nfa.clone(),
        right,
    )
}

pub fn all_final(context: &mut Context) -> Result<Answer> {
    introduce(context, &pitfall::ALL_FINAL);
    let input = context.input(0);
    let wrong = with_nfa(&input.automaton, input.nfa().clone().with_finals(|_| true));
    let subsets = context.timed(|| {
        algorithms::determinize::determinize(&wrong.nfa, Order::Queue, false, &mut Silent)
    })?;
    let right = assemble::subsets(&wrong, &subsets)?;
    judge(
        context,
        &pitfall::ALL_FINAL,
        &wrong,
        &right.nfa.clone().with_finals(|_| true),
        right,
    )
}

pub fn same_successors(context: &mut Context) -> Result<Answer> {
    introduce(context, &pitfall::SAME_SUCCESSORS);
    let (dfa, input) = (context.reachable_dfa(0)?, context.input(0));
    let (classes, partition) = (
        context.timed(|| pitfalls::regroup(input.nfa(), true))?,
        hopcroft(&dfa, &mut Silent),
    );
    let minimal = assemble::merged(
        &input.automaton,
        partition.quotient(&dfa).to_nfa(),
        &partition.classes(),
    );
    Ok(judge_size(
        context,
        &pitfall::SAME_SUCCESSORS,
        &classes,
        minimal,
    ))
}

pub fn nfa_table(context: &mut Context) -> Result<Answer> {
    introduce(context, &pitfall::NFA_TABLE);
    context.remove_epsilon(0)?;
    let input = context.input(0);
    let (classes, smaller) = (
        context.timed(|| pitfalls::regroup(input.nfa(), false))?,
        context.timed(|| pitfalls::smaller_nfa(input.nfa()))?,
    );
    let names = (0..smaller.len())
        .map(|state| format!("s{state}"))
        .collect();
    Ok(judge_size(
        context,
        &pitfall::NFA_TABLE,
        &classes,
        input.automaton.derive(smaller, names),
    ))
}

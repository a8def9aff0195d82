//! Tempting constructions, each run on the inputs and compared with the right one.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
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
        ..Answer::holds_unless(found.map(|(word, _)| word), &context.alphabet())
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

pub static COMPLEMENT: Operation = Operation {
    id: "pitfall-complement",
    title: "Complement by swapping",
    noun: "complement",
    group: Some(Group::Pitfalls),
    summary: "Swap the final states of an NFA or a partial DFA.",
    inputs: 1..=1,
    runner: &OnAutomata(swap),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "Swapping an NFA",
        notice: "The swapped NFA still accepts a, which the original accepts too.",
        inputs: Inputs::Texts(&[samples::GUESS_A]),
        options: &[],
    }],
};

fn swap(context: &mut Context, (): ()) -> Result<Answer> {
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

pub static DIFFERENCE: Operation = Operation {
    id: "pitfall-difference",
    title: "Difference by pairing",
    noun: "difference",
    group: Some(Group::Pitfalls),
    summary: "Pair NFAs as if they were DFAs: A − A is not empty.",
    inputs: 1..=2,
    runner: &OnAutomata(difference),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "A − A is not empty?",
        notice: "One run accepts while another does not, and the pair counts as final.",
        inputs: Inputs::Texts(&[samples::GUESS_A]),
        options: &[],
    }],
};

fn difference(context: &mut Context, (): ()) -> Result<Answer> {
    pairing(context, &pitfall::DIFFERENCE, "A - B")
}

pub static UNION: Operation = Operation {
    id: "pitfall-union",
    title: "Union by pairing",
    noun: "union",
    group: Some(Group::Pitfalls),
    summary: "Pair automata that have missing moves.",
    inputs: 2..=2,
    runner: &OnAutomata(paired_union),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "A union that loses words",
        notice: "When one automaton is stuck, the pair is stuck.",
        inputs: Inputs::Texts(&[samples::AS_THEN_B, samples::ONLY_A]),
        options: &[],
    }],
};

fn paired_union(context: &mut Context, (): ()) -> Result<Answer> {
    pairing(context, &pitfall::PAIRED_UNION, "A | B")
}

pub static STAR: Operation = Operation {
    id: "pitfall-star",
    title: "Star without a new state",
    noun: "star",
    group: Some(Group::Pitfalls),
    summary: "Make the old initial state final.",
    inputs: 1..=1,
    runner: &OnAutomata(star),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "A star that accepts too much",
        notice: "The loop returns to the initial state before a word is finished.",
        inputs: Inputs::Texts(&[samples::AS_THEN_B]),
        options: &[],
    }],
};

fn star(context: &mut Context, (): ()) -> Result<Answer> {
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

pub static FRESH_START: Operation = Operation {
    id: "pitfall-fresh-start",
    title: "Union that forgets ε",
    noun: "union",
    group: Some(Group::Pitfalls),
    summary: "A fresh start that is never final.",
    inputs: 2..=2,
    runner: &OnAutomata(fresh_start),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "A union without ε",
        notice: "Only the empty word goes missing.",
        inputs: Inputs::Texts(&[samples::AS_THEN_B, samples::ONLY_A]),
        options: &[],
    }],
};

fn fresh_start(context: &mut Context, (): ()) -> Result<Answer> {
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

pub static UNIVERSAL: Operation = Operation {
    id: "pitfall-universal",
    title: "All final, so universal",
    noun: "subset DFA",
    group: Some(Group::Pitfalls),
    summary: "True of a complete DFA, but not of an NFA.",
    inputs: 1..=1,
    runner: &OnAutomata(all_final),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "All final, yet not universal",
        notice: "After b there is no move at all.",
        inputs: Inputs::Texts(&[samples::AS_THEN_B]),
        options: &[],
    }],
};

fn all_final(context: &mut Context, (): ()) -> Result<Answer> {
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

pub static MERGE: Operation = Operation {
    id: "pitfall-merge",
    title: "Merging only twins",
    noun: "minimal DFA",
    group: Some(Group::Pitfalls),
    summary: "Merge just the states with identical successors.",
    inputs: 1..=1,
    runner: &OnAutomata(same_successors),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "States that must merge together",
        notice: "0 and 2 are equivalent only because 1 and 3 are, and the reverse.",
        inputs: Inputs::Texts(&[samples::FOUR_CYCLE]),
        options: &[],
    }],
};

fn same_successors(context: &mut Context, (): ()) -> Result<Answer> {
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

pub static NFA_TABLE: Operation = Operation {
    id: "pitfall-nfa-table",
    title: "Table filling on an NFA",
    noun: "smaller NFA",
    group: Some(Group::Pitfalls),
    summary: "It keeps the language, but need not give the smallest NFA.",
    inputs: 1..=1,
    runner: &OnAutomata(nfa_table),
    practice: None,
    examples: &[Example {
        chapter: Chapter::Pitfalls,
        rank: 0,
        title: "An NFA with nothing to merge",
        notice: "No two states are equivalent, yet three states are enough.",
        inputs: Inputs::Texts(&[samples::AB_OR_AC]),
        options: &[],
    }],
};

fn nfa_table(context: &mut Context, (): ()) -> Result<Answer> {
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

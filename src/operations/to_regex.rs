//! From an automaton to an expression, by state elimination.

use super::answer::Answer;
use super::example::{Chapter, Example, Inputs};
use super::operation::{Group, OnAutomata, Operation};
use super::samples;
use crate::algorithms::eliminate::eliminate;
use crate::algorithms::pitfalls::difference;
use crate::automaton::{Nfa, StateId};
use crate::context::conversions::automaton_of;
use crate::context::options::{fields, options};
use crate::context::{Context, assemble, record};
use crate::error::{Error, Result};
use crate::narration;
use crate::narration::derivatives::Writer;
use crate::practice::Practice;
use crate::practice::drill::Drill;
use crate::practice::elimination::Elimination;
use crate::practice::problem::{self, Generator};
use crate::regex::{Dialect, Terms, parse};
use itertools::Itertools;

pub static OPERATION: Operation = Operation {
    id: "to-regex",
    title: "Automaton to expression",
    noun: "expression",
    group: Some(Group::Expressions),
    summary: "To a regex by state elimination, in an order that you may choose.",
    inputs: 1..=1,
    runner: &OnAutomata(run),
    practice: Some(Practice {
        title: "State elimination",
        drill: drill,
        generator: Generator {
            inputs: |random| vec![random.nfa(3, 5, 0)],
            is_worthwhile: is_worthwhile,
            option: None,
        },
    }),
    examples: &[Example {
        chapter: Chapter::Expressions,
        rank: 0,
        title: "State elimination",
        notice: "Click a state to remove it next. The expressions differ, and the language \
              does not.",
        inputs: Inputs::Texts(&[samples::THREE_STATES]),
        options: &[],
    }],
};

/// A longer expression is not tested against its automaton, which could take longer than making it.
const CHECKED: usize = 5_000;

options! {
    struct Options {
        /// The states to remove first, in order.
        eliminate: Vec<String> = fields::state_names("removing first"),
    }
}

fn run(context: &mut Context, options: Options) -> Result<Answer> {
    let (input, alphabet) = (context.input(0), context.alphabet());
    let automaton = &*input.automaton;
    let order = options.eliminate;
    if let Some(twice) = order.iter().duplicates().next() {
        return Err(Error::request(format!(
            "“eliminate” names the state “{twice}” twice."
        )));
    }
    let states: rustc_hash::FxHashMap<&String, StateId> =
        automaton.names.iter().zip(automaton.nfa.states()).collect();
    let unknown = |name: &String| {
        Error::request(format!(
            "“eliminate” names “{name}”, which is not a state of {}.",
            input.letter
        ))
    };
    let order: Vec<StateId> = order
        .iter()
        .map(|name| states.get(name).copied().ok_or_else(|| unknown(name)))
        .try_collect()?;

    let mut terms = Terms::new(alphabet.len());
    let (term, events) = record!(context, |sink| eliminate(
        &automaton.nfa,
        &order,
        &mut terms,
        sink
    ))?;
    let regex = terms.write(term, &alphabet, usize::MAX);
    let differs = |regex: &str| {
        difference(
            &automaton_of(&parse(regex, Some(Dialect::Textbook))?.tree, &alphabet)?
                .1
                .nfa,
            &automaton.nfa,
        )
    };
    let checked = match (terms.length(term) <= CHECKED)
        .then(|| differs(&regex).ok())
        .flatten()
    {
        Some(Some((word, _))) => {
            return Err(Error::unsupported(format!(
                "Statewalk made an expression that is wrong on {:?}. This is a fault of its own.",
                alphabet.spell_word(&word)
            )));
        }
        outcome => outcome.is_some(),
    };
    let writer = Writer {
        terms: &terms,
        alphabet: &alphabet,
    };
    context.teach(|builder| {
        narration::eliminate::tell(
            builder,
            &input.letter,
            input.shown(),
            &assemble::normal_form(automaton),
            writer,
            (&regex, checked),
            &events,
        )
    });
    Ok(Answer {
        regex: Some(regex),
        ..Answer::default()
    })
}

fn drill(context: &mut Context) -> Result<Box<dyn Drill>> {
    Ok(Box::new(Elimination::new(context)?))
}

/// A problem has a loop and a move backwards, so that its expression needs stars.
fn is_worthwhile(inputs: &[Nfa]) -> bool {
    let nfa = &inputs[0];
    problem::is_trim(nfa)
        && nfa.transitions().any(|(p, _, q)| p == q)
        && nfa.transitions().any(|(p, _, q)| p > q)
}

//! Operations from, to and on regular expressions.

use super::response::Answer;
use crate::algorithms;
use crate::algorithms::derivatives::{Deriver, term_of};
use crate::algorithms::eliminate::eliminate;
use crate::algorithms::glushkov::glushkov;
use crate::algorithms::pitfalls::difference;
use crate::algorithms::thompson::thompson;
use crate::automaton::StateId;
use crate::context::conversions::{automaton_of, name_automaton};
use crate::context::{Context, assemble, record};
use crate::error::{Error, Result};
use crate::narration;
use crate::narration::derivatives::{Derivatives, Writer};
use crate::narration::syntax::Syntax;
use crate::regex::{Dialect, Terms, parse};
use itertools::Itertools;

/// A longer expression is not tested against its automaton, which could take longer than making it.
const CHECKED: usize = 5_000;

pub fn from_regex(context: &mut Context) -> Result<Answer> {
    let (method, alphabet) = (context.options.choice("method"), context.alphabet());
    let (tree, shape) = context.expression()?;
    let syntax = Syntax { shape, tree: &tree };
    if method == "derivatives" {
        context
            .introduce(|builder, letters| narration::derivatives::introduce(builder, letters[0]));
        let mut deriver = Deriver::new(Terms::new(alphabet.len()));
        let start = deriver.terms.add_tree(&tree, &alphabet)?;
        let (states, events) =
            record!(context, |sink| deriver.explore(start, alphabet.len(), sink))?;
        let result = assemble::explored(&context.inputs[0].automaton, &states, |key| {
            deriver.terms.write(term_of(key), &alphabet, 400)
        })?;
        let writer = Writer {
            terms: &deriver.terms,
            alphabet: &alphabet,
        };
        context.teach(|builder| {
            Derivatives {
                writer,
                keys: &states.keys,
            }
            .tell(builder, &result, &events)
        });
        return Ok(result.into());
    }
    context.introduce(|builder, letters| {
        narration::from_regex::introduce(builder, letters[0], method)
    });
    if method == "thompson" {
        let (built, events) = record!(context, |sink| thompson(&tree, &alphabet, sink))?;
        Ok(context.finish(
            name_automaton(&tree, method, built, alphabet),
            |builder, narrator| narration::from_regex::thompson(builder, narrator, syntax, &events),
        ))
    } else {
        let (built, events) = record!(context, |sink| glushkov(&tree, &alphabet, sink))?;
        Ok(context.finish(
            name_automaton(&tree, method, built, alphabet),
            |builder, narrator| narration::from_regex::glushkov(builder, narrator, syntax, &events),
        ))
    }
}

pub fn member(context: &mut Context) -> Result<Answer> {
    let ((tree, _), (word, symbols), alphabet) = (
        context.expression()?,
        super::decide::word(context)?,
        context.alphabet(),
    );
    context.introduce(|builder, letters| {
        narration::derivatives::introduce_member(builder, letters[0], &word)
    });
    let mut deriver = Deriver::new(Terms::new(alphabet.len()));
    let start = deriver.terms.add_tree(&tree, &alphabet)?;
    let (accepted, events) = record!(context, |sink| deriver.accepts(start, &symbols, sink))?;
    context.teach(|builder| {
        narration::derivatives::member(
            builder,
            Writer {
                terms: &deriver.terms,
                alphabet: &alphabet,
            },
            start,
            &word,
            accepted,
            &events,
        )
    });
    Ok(Answer {
        holds: Some(accepted),
        ..Answer::default()
    })
}

pub fn facts(context: &mut Context) -> Result<Answer> {
    let (tree, shape) = context.expression()?;
    context.introduce(|builder, letters| narration::syntax::introduce_facts(builder, letters[0]));
    let (facts, events) = record!(context, |sink| Ok(algorithms::facts::facts(&tree, sink)))?;
    context.teach(|builder| {
        narration::syntax::facts(builder, Syntax { shape, tree: &tree }, facts, &events)
    });
    Ok(Answer {
        facts: Some(facts),
        ..Answer::default()
    })
}

pub fn to_regex(context: &mut Context) -> Result<Answer> {
    let (input, alphabet) = (context.input(0), context.alphabet());
    let automaton = &*input.automaton;
    let order = context.options.names("eliminate")?;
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
